# Panel braced by two rods, of which one goes slack | Statics
# rod_force = 12.5 within 0.001%
materials: {m: {E: 1e6}}
sections: {s: {material: m, A: 1}}
nodes: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}
members:
  AB: {nodes: [A, B], section: s, type: bar}
  BC: {nodes: [B, C], section: s, type: bar}
  CD: {nodes: [C, D], section: s, type: bar}
  AC: {nodes: [A, C], section: s, type: bar, only: tension}
  BD: {nodes: [B, D], section: s, type: bar, only: tension}
supports: [{at: [A, D], fix: pinned}]
loads: {main: [{at: B, fx: 10}]}
probes: {rod_force: {at: AC, position: 2.5, value: N}}
