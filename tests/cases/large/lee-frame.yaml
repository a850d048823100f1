# Lee's frame snaps back.
# expect: path.critical.0.factor = 1.855673 rel 0.005
# expect: path.critical.1.factor = -0.9414432 rel 0.015
materials: {m: {E: 720}}
sections: {s: {material: m, A: 6, I: 2}}
nodes: {A: [0, 0], B: [0, 120], C: [24, 120], D: [120, 120]}
members:
  AB: {nodes: [A, B], section: s, divisions: 30}
  BC: {nodes: [B, C], section: s, divisions: 8}
  CD: {nodes: [C, D], section: s, divisions: 24}
supports: [{at: [A, D], fix: pinned}]
loads: {main: [{at: C, fy: -1}]}
probes: {v: {at: C, value: uy}}
analyses: {path: {type: nonlinear, until: {probe: v, value: -73.204}}}
