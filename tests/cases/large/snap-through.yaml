# Two bars under one and a half times their limit load jump to the far branch, and say so.
# expect: path.cases.main.displacements.B.uy = -1.111749 rel 1e-5
# expect: path.peak_factor = 0.666667 rel 1e-4
# warn: limit snaps
materials: {m: {E: 1}}
sections: {s: {material: m, A: 2.1e+7}}
nodes: {A: [-2, 0], B: [0, 0.5], C: [2, 0]}
members: {AB: {nodes: [A, B], section: s, type: bar, divisions: 3}, BC: {nodes: [B, C], section: s, type: bar}}
supports: [{at: [A, C], fix: pinned}]
loads: {main: [{at: B, fy: -178263}]}
analyses: {path: {type: nonlinear}}
