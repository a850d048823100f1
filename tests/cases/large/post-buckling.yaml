# A column past its critical load must end on the stable branch.
# expect: path.cases.main.displacements.B.ux = -1.636308 rel 0.005
# expect: path.cases.main.displacements.B.uy = 3.248347 rel 0.005
materials: {m: {E: 210000000000.0, nu: 0}}
sections: {s: {material: m, rectangle: {b: 0.04, h: 0.02}}}
nodes: {A: [0, 0], B: [5, 0]}
members: {AB: {nodes: [A, B], section: s, divisions: 24}}
supports: [{at: A, fix: clamped}]
loads: {main: [{at: B, fx: -663.2374, fy: 0.6632374}]}
analyses: {path: {type: nonlinear}}
