# Williams's toggle, with one element a member. The values are those of the extensible elastica, by shooting.
# expect: path.critical.*.factor = [33.8704, 31.2818] rel 0.002
# expect: path.critical.*.probes.w = [-0.232157, -0.391594] rel 0.01
# expect: path.cases.main.factor = 48.3995 rel 0.002
# quiet: yes
materials: {m: {E: 1.03e+7}}
sections: {s: {material: m, rectangle: {b: 0.753, h: 0.243}}}
nodes: {A: [-12.943, 0], B: [0, 0.386], C: [12.943, 0]}
members: {AB: {nodes: [A, B], section: s}, BC: {nodes: [B, C], section: s}}
supports: [{at: [A, C], fix: clamped}]
loads: {main: [{at: B, fy: -1}]}
probes: {w: {at: B, value: uy}}
analyses: {path: {type: nonlinear, until: {probe: w, value: -0.579}}}
