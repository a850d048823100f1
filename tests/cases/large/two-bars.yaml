# Two bars snap through.
# expect: path.peak_factor = 118.842 rel 0.0002
# expect: path.critical.*.factor = [118.842, -118.842] rel 0.0002
# expect: path.cases.main.factor = 178.263 rel 0.001
materials: {m: {E: 1}}
sections: {s: {material: m, A: 21000000.0}}
nodes: {A: [-2, 0], B: [0, 0.5], C: [2, 0]}
members: {AB: {nodes: [A, B], section: s, type: bar}, BC: {nodes: [B, C], section: s, type: bar}}
supports: [{at: [A, C], fix: pinned}, {at: B, fix: [ux]}]
loads: {main: [{at: B, fy: -1000}]}
probes: {w: {at: B, value: uy}}
analyses: {path: {type: nonlinear, until: {probe: w, value: -1.111749}}}
