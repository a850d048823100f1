# A 45-degree bend loaded out of its plane, and unloaded.
# expect: path.cases.loaded.displacements.16.ux = -23.81909 rel 0.005
# expect: path.cases.loaded.displacements.16.uy = -13.73165 rel 0.005
# expect: path.cases.loaded.displacements.16.uz = 53.60799 rel 0.005
# expect: path.cases.released.displacements.16.uz = 0 abs 0.001
materials: {m: {E: 10000000.0, nu: 0}}
sections: {s: {material: m, rectangle: {b: 1, h: 1}}}
nodes:
  0: [0, 0, 0]
  1: [4.906767433, 0.1204543795, 0]
  2: [9.801714033, 0.4815273328, 0]
  3: [14.67304745, 1.082349004, 0]
  4: [19.5090322, 1.92147196, 0]
  5: [24.29801799, 2.996874681, 0]
  6: [29.02846773, 4.305966427, 0]
  7: [33.68898534, 5.845593482, 0]
  8: [38.26834324, 7.612046749, 0]
  9: [42.75550934, 9.601070688, 0]
  10: [47.13967368, 11.80787357, 0]
  11: [51.41027442, 14.227139, 0]
  12: [55.5570233, 16.85303877, 0]
  13: [59.56993045, 19.67924685, 0]
  14: [63.43932842, 22.69895466, 0]
  15: [67.15589548, 25.90488746, 0]
  16: [70.71067812, 29.28932188, 0]
members:
  m0: {nodes: [0, 1], section: s, type: timoshenko}
  m1: {nodes: [1, 2], section: s, type: timoshenko}
  m2: {nodes: [2, 3], section: s, type: timoshenko}
  m3: {nodes: [3, 4], section: s, type: timoshenko}
  m4: {nodes: [4, 5], section: s, type: timoshenko}
  m5: {nodes: [5, 6], section: s, type: timoshenko}
  m6: {nodes: [6, 7], section: s, type: timoshenko}
  m7: {nodes: [7, 8], section: s, type: timoshenko}
  m8: {nodes: [8, 9], section: s, type: timoshenko}
  m9: {nodes: [9, 10], section: s, type: timoshenko}
  m10: {nodes: [10, 11], section: s, type: timoshenko}
  m11: {nodes: [11, 12], section: s, type: timoshenko}
  m12: {nodes: [12, 13], section: s, type: timoshenko}
  m13: {nodes: [13, 14], section: s, type: timoshenko}
  m14: {nodes: [14, 15], section: s, type: timoshenko}
  m15: {nodes: [15, 16], section: s, type: timoshenko}
supports: [{at: "0", fix: clamped}]
loads: {main: [{at: "16", fz: 600}]}
analyses: {path: {type: nonlinear, stages: {loaded: {main: 1}, released: {main: 0}}}}
