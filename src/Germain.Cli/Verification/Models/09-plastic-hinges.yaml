# Propped cantilever, loaded until it collapses | The mechanism, (6 + 4 √2) Mp / L²
# hinge 1 = 32.82222 within 0.01%
# hinge 2 = 47.82548 within 0.01%
materials: {m: {E: 2.1e+11}}
sections: {s: {material: m, A: 5.38e-3, I: 8.357e-5, plastic_moment: 147700}}
nodes: {A: [0, 0], B: [6, 0]}
members: {AB: {nodes: [A, B], section: s}}
supports: [{at: A, fix: clamped}, {at: B, fix: [uy]}]
loads: {main: [{at: AB, qy: -1000}]}
analyses: {path: {type: nonlinear, displacements: small, until: collapse}}
