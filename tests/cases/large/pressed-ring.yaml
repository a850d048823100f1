# A quarter of a thin ring under a pressure that follows it buckles at 3 E I / R^3, not at 4.
# expect: path.critical.0.factor = 0.875 rel 0.005
# warn: bifurcation
materials: {m: {E: 2.1e11, nu: 0}}
sections: {s: {material: m, thickness: 0.01}}
regions: {r: {type: shell, section: s, surface: {x: cos(pi*u/2), y: sin(pi*u/2), z: 0.05*v, divisions: [8, 1]}}}
supports: [{at: [{x: 0}, {y: 0}, {z: 0}], fix: symmetry}]
loads: {main: [{at: r, pressure: 60000}]}
analyses: {path: {type: nonlinear}}
