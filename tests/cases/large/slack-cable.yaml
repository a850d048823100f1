# A slack straight cable with a force at its middle.
# expect: path.cases.main.displacements.B.uy = -0.3396931 rel 0.001
# expect: path.cases.main.members.AB.start.N = 36882.74 rel 0.001
materials: {m: {E: 1}}
sections: {s: {material: m, A: 16000000.0}}
nodes: {A: [0, 0], B: [5.0, 0], C: [10, 0]}
members: {AB: {nodes: [A, B], section: s, type: cable}, BC: {nodes: [B, C], section: s, type: cable}}
supports: [{at: [A, C], fix: pinned}]
loads: {main: [{at: B, fy: -5000.0}]}
analyses: {path: {type: nonlinear}}
