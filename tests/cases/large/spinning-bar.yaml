# A mass on a spring of stiffness k, spun at half its own frequency, moves out by r m w² / (k - m w²) = r / 3.
# expect: path.cases.main.displacements.B.ux = 0.3333333 rel 1e-6
# quiet: yes
materials: {m: {E: 400, density: 0}}
sections: {s: {material: m, A: 1}}
nodes: {A: [0, 0], B: [1, 0]}
members: {AB: {nodes: [A, B], section: s, type: bar}}
masses: [{at: B, mass: 1}]
supports: [{at: A, fix: pinned}, {at: B, fix: [uy]}]
loads: {main: [{centrifugal: {omega: 10, axis: [0, 0, 1]}}]}
analyses: {path: {type: nonlinear}}
