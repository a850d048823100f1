# A quarter of a slightly oval ring under 1.2 times its critical pressure of 3 EI/R³, which stays normal to it.
# The values are those of the inextensible ring, by shooting.
# expect: path.cases.main.displacements.0.ux = 0.323275 rel 0.01
# expect: path.cases.main.displacements.16.uy = -0.553382 rel 0.01
# quiet: yes
materials: {m: {E: 2.1e+11}}
sections: {s: {material: m, rectangle: {b: 0.05, h: 0.01}}}
nodes:
  0: [1.000100000, 0.000000000]
  1: [0.995282333, 0.098026754]
  2: [0.980875893, 0.195108346]
  3: [0.957019902, 0.290308814]
  4: [0.923944861, 0.382710492]
  5: [0.881970261, 0.471422926]
  6: [0.831501431, 0.555591494]
  7: [0.773025534, 0.634405661]
  8: [0.707106781, 0.707106781]
  9: [0.634380908, 0.772995373]
  10: [0.555548972, 0.831437793]
  11: [0.471370547, 0.881872267]
  12: [0.382656373, 0.923814204]
  13: [0.290260541, 0.956860769]
  14: [0.195072298, 0.980694668]
  15: [0.098007527, 0.995087120]
  16: [0.000000000, 0.999900000]
members:
  m0: {nodes: [0, 1], section: s}
  m1: {nodes: [1, 2], section: s}
  m2: {nodes: [2, 3], section: s}
  m3: {nodes: [3, 4], section: s}
  m4: {nodes: [4, 5], section: s}
  m5: {nodes: [5, 6], section: s}
  m6: {nodes: [6, 7], section: s}
  m7: {nodes: [7, 8], section: s}
  m8: {nodes: [8, 9], section: s}
  m9: {nodes: [9, 10], section: s}
  m10: {nodes: [10, 11], section: s}
  m11: {nodes: [11, 12], section: s}
  m12: {nodes: [12, 13], section: s}
  m13: {nodes: [13, 14], section: s}
  m14: {nodes: [14, 15], section: s}
  m15: {nodes: [15, 16], section: s}
supports: [{at: "0", fix: [uy, rz]}, {at: "16", fix: [ux, rz]}]
loads: {main: [{at: [m0, m1, m2, m3, m4, m5, m6, m7, m8, m9, m10, m11, m12, m13, m14, m15], qy: 3150, axes: local}]}
analyses: {path: {type: nonlinear}}
