// A quarter of a bolted splice, in mm: half of the middle plate's thickness, one cover, and the bolt that clamps them.
SetFactory("OpenCASCADE");
Box(1) = {-20, 0, 0, 55, 18, 6};
Box(2) = {-35, 0, 6, 55, 18, 8};
Cylinder(3) = {0, 0, 0, 0, 0, 14, 7};
BooleanDifference{ Volume{1, 2}; Delete; }{ Volume{3}; Delete; }
Cylinder(4) = {0, 0, 0, 0, 0, 14, 6, Pi};
Cylinder(5) = {0, 0, 14, 0, 0, 8, 11, Pi};
BooleanUnion(3) = { Volume{4}; Delete; }{ Volume{5}; Delete; };
Physical Volume("middle") = {1};
Physical Volume("cover") = {2};
Physical Volume("bolt") = {3};
Mesh.MeshSizeMin = 7;
Mesh.MeshSizeMax = 7;
