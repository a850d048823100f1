# A cantilever rolled up by an end moment.
# expect: path.cases.main.displacements.B.ux = -12 abs 0.036
# expect: path.cases.main.displacements.B.uy = 0 abs 0.036
# expect: path.cases.main.displacements.B.rz = 6.283185 rel 0.0001
materials: {m: {E: 1200000.0, nu: 0}}
sections: {s: {material: m, rectangle: {b: 1, h: 0.1}}}
nodes: {A: [0, 0], B: [12, 0]}
members: {AB: {nodes: [A, B], section: s, divisions: 40}}
supports: [{at: A, fix: clamped}]
loads: {main: [{at: B, mz: 52.35988}]}
analyses: {path: {type: nonlinear}}
