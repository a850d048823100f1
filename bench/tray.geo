// An open box with walls 1.5 mm thick, which hangs from its rim.
SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 0.2, 0.1, 0.16};
Box(2) = {0.0015, 0.0015, 0.0015, 0.197, 0.097, 0.2};
BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};
Physical Volume("part") = {3};
