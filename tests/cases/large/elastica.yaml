# A cantilever bent far by a tip force.
# expect: path.cases.main.displacements.B.ux = -3.289412 rel 0.003
# expect: path.cases.main.displacements.B.uy = 6.699642 rel 0.003
# expect: path.cases.main.members.AB.start.M = 26.84235 rel 0.003
# quiet: yes
materials: {m: {E: 1200000.0, nu: 0}}
sections: {s: {material: m, rectangle: {b: 1, h: 0.1}}}
nodes: {A: [0, 0], B: [10, 0]}
members: {AB: {nodes: [A, B], section: s, divisions: 24}}
supports: [{at: A, fix: clamped}]
loads: {main: [{at: B, fy: 4}]}
analyses: {path: {type: nonlinear}}
