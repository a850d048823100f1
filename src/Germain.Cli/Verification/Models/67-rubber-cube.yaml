# Rubber cube stretched to twice its length | Mooney-Rivlin closed form
# stress = 3.15e6 within 0.1%
materials: {m: {hyperelastic: {C10: 400000, C01: 100000, D1: 2e-10}}}
sections: {s: {material: m}}
regions: {r: {type: solid, section: s, box: {size: [1, 1, 1], divisions: 1}}}
supports: [{at: [{x: 0}, {y: 0}, {z: 0}], fix: symmetry}, {at: r.right, fix: [ux]}]
loads: {main: [{at: r.right, ux: 1}]}
probes: {stress: {at: {x: 0.5, y: 0.5, z: 0.5}, value: sxx}}
analyses: {path: {type: nonlinear}}
