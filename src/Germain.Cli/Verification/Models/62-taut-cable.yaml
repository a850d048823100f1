# Taut cable, vibrating about its prestressed state | Mersenne's law
# frequency 1 = 5 within 0.1%
materials: {m: {E: 2e11, density: 1e4}}
sections: {s: {material: m, A: 1e-4}}
nodes: {A: [0, 0], B: [10, 0]}
members: {AB: {nodes: [A, B], section: s, type: cable, divisions: 40}}
supports: [{at: A, fix: pinned}, {at: B, fix: [uy]}]
loads: {main: [{at: B, fx: 1e4}]}
analyses: {pull: {type: nonlinear}, modes: {type: modal, modes: 1, after: pull}}
