# Clamped circular plate in large deflection | Von Kármán's equations
# deflection = -0.00635375 within 0.5%
# membrane_stress = 3.22402e7 within 1%
materials: {m: {E: 2.1e+11, nu: 0.3}}
sections: {s: {material: m, thickness: 0.005}}
regions: {r: {type: plate, section: s, disc: {radius: 0.5, divisions: 4}}}
supports: [{at: r.outer, fix: clamped}]
loads: {main: [{at: r, pressure: 30000.0}]}
probes: {deflection: {at: {x: 0, y: 0}, value: uz}, membrane_stress: {at: {x: 0, y: 0}, value: sxx, surface: middle}}
analyses: {path: {type: nonlinear}}
