# A cantilever in space, along no axis, is rolled into a circle by a moment of 2 pi EI / L about (2, 1, -2) / 3.
# expect: path.cases.half.displacements.B.rx = 2.0943951 rel 1e-5
# expect: path.cases.whole.displacements.B.rx = 4.1887902 rel 1e-5
# expect: path.cases.whole.displacements.B.ux = -4 abs 1e-3
# expect: path.cases.whole.displacements.B.uz = -8 abs 1e-3
materials: {m: {E: 1, nu: 0}}
sections: {s: {material: m, A: 1.0e+5, Iy: 100, Iz: 100, J: 200}}
nodes: {A: [0, 0, 0], B: [4, 8, 8]}
members: {AB: {nodes: [A, B], section: s, divisions: 32}}
supports: [{at: A, fix: clamped}]
loads: {main: [{at: B, mx: 2*pi*100/12*2/3, my: 2*pi*100/12/3, mz: -2*pi*100/12*2/3}]}
analyses: {path: {type: nonlinear, stages: {half: {main: 0.5}, whole: {main: 1}}}}
