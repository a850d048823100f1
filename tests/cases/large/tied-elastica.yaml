# The elastica again, as a solid that carries a shell, which is tied to one of another mesh, which carries a beam.
# expect: path.cases.main.displacements.T.ux = -3.289412 rel 0.01
# expect: path.cases.main.displacements.T.uz = 6.699642 rel 0.01
# expect: path.cases.main.cuts.c.fz = 4 rel 1e-6
materials: {m: {E: 1.2e+6, nu: 0}}
sections: {solid: {material: m}, sheet: {material: m, thickness: 0.1}, bar: {material: m, rectangle: {b: 1, h: 0.1}}}
nodes: {S: [7, 0.5, 0], T: [10, 0.5, 0]}
members: {ST: {nodes: [S, T], section: bar}}
regions:
  a: {type: solid, section: solid, box: {origin: [0, 0, -0.05], size: [2, 1, 0.1], divisions: [8, 1, 1]}}
  b: {type: shell, section: sheet, rectangle: {origin: [2, 0, 0], size: [2, 1], divisions: [3, 1]}}
  c: {type: shell, section: sheet, rectangle: {origin: [4, 0, 0], size: [3, 1], divisions: [3, 2]}}
ties: [{between: [a.right, b.left]}, {between: [b.right, c.left]}]
links: [{rigid: S, at: c.right}]
supports: [{at: a.left, fix: clamped}]
cuts: {c: {at: {x: 3.1}}}
loads: {main: [{at: T, fz: 4}]}
analyses: {path: {type: nonlinear}}
