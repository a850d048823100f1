# A square plate under half of Bryan's load, 4 pi^2 D / a^2, doubles a slight imperfection, and then has as much again in hand.
# expect: |path.cases.main.probes.w| = 0.0001 rel 0.01
# expect: again.modes.0.factor = 1 rel 0.01
materials: {m: {E: 2.1e+11, nu: 0.3}}
sections: {s: {material: m, thickness: 0.005}}
regions: {r: {type: plate, section: s, rectangle: {size: [1, 1], divisions: 4}}}
supports: [{at: r.boundary, fix: simple}, {at: r.left, fix: [ux]}]
loads: {main: [{at: r.right, qx: -47443}]}
probes: {w: {at: {x: 0.5, y: 0.5}, value: uz}}
analyses: {lin: {type: buckling}, path: {type: nonlinear, imperfection: {from: lin, size: 0.0001}}, again: {type: buckling, after: path}}
