# Lee's frame, which snaps back | The elastica, by shooting
# limit 1 = 1.855673 within 0.05%
# limit 2 = -0.941443 within 0.05%
materials: {m: {E: 720}}
sections: {s: {material: m, A: 6, I: 2}}
nodes: {A: [0, 0], B: [0, 120], C: [24, 120], D: [120, 120]}
members:
  AB: {nodes: [A, B], section: s, divisions: 16}
  BC: {nodes: [B, C], section: s, divisions: 6}
  CD: {nodes: [C, D], section: s, divisions: 24}
supports: [{at: [A, D], fix: pinned}]
loads: {main: [{at: C, fy: -1}]}
probes: {v: {at: C, value: uy}}
analyses: {path: {type: nonlinear, until: {probe: v, value: -73}}}
