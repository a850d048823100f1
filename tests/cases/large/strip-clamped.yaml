# Half a long clamped strip under pressure, in plane strain: Timoshenko's solution.
# expect: path.cases.main.probes.w = -0.0133508 rel 0.005
# expect: path.cases.main.probes.membrane = 6.14626e7 rel 0.005
materials: {m: {E: 2.07e11, nu: 0.3}}
sections: {s: {material: m}}
regions: {r: {type: plane-strain, section: s, rectangle: {size: [0.635, 0.0127], divisions: [40, 1]}}}
supports: [{at: r.left, fix: clamped}, {at: r.right, fix: symmetry}]
loads: {main: [{at: r.top, pressure: 138000}]}
probes: {w: {at: {x: 0.635, y: 0.00635}, value: uy}, membrane: {at: {x: 0.635, y: 0.00635}, value: sxx}}
analyses: {path: {type: nonlinear}}
