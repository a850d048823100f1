# A long strip with hinged edges that cannot approach, under pressure. The values are from Timoshenko's equations.
# expect: path.cases.main.probes.w = -0.01741 rel 0.005
# expect: path.cases.main.probes.s = 1.09135e+8 rel 0.005
materials: {m: {E: 2.07e+11, nu: 0.3}}
sections: {s: {material: m, thickness: 0.0127}}
regions: {r: {type: shell, section: s, rectangle: {size: [1.27, 0.1], divisions: [8, 1]}}}
supports: [{at: [r.left, r.right], fix: pinned}, {at: [r.top, r.bottom], fix: symmetry}]
loads: {main: [{at: r, pressure: 138000}]}
probes: {w: {at: {x: 0.635, y: 0, z: 0}, value: uz}, s: {at: {x: 0.635, y: 0, z: 0}, value: sxx, surface: middle}}
analyses: {path: {type: nonlinear}}
