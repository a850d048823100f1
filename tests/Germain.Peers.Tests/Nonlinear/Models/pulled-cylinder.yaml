# An eighth of an open cylinder pulled out by two forces. The values are CalculiX's, on 24 x 14 bricks.
materials: {m: {E: 1.05e7, nu: 0.3125}}
sections: {s: {material: m, thickness: 0.094}}
regions: {r: {type: shell, section: s, surface: {x: 5.175*u, y: 4.953*sin(pi*v/2), z: 4.953*cos(pi*v/2), divisions: [8, 12]}}}
supports: [{at: [{x: 0}, {y: 0}, {z: 0}], fix: symmetry}]
loads: {main: [{at: {x: 0, y: 0}, fz: 10000}]}
probes:
  A: {at: {x: 0, y: 0, z: 4.953}, value: uz}
  B: {at: {x: 0, y: 4.953, z: 0}, value: uy}
  C: {at: {x: 5.175, y: 4.953, z: 0}, value: uy}
analyses: {path: {type: nonlinear}}
