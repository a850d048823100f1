# Thick sphere pressed past yield | Hill's solution
# outer_growth = 6.26223e-5 within 0.3%
materials: {m: {E: 2.1e11, nu: 0.3, yield: 2.4e8}}
sections: {s: {material: m}}
regions: {r: {type: axisymmetric, section: s, surface: {x: 0.1*(1 + u)*cos(pi*v/2), y: 0.1*(1 + u)*sin(pi*v/2), z: 0, divisions: [8, 4]}}}
supports: [{at: [{x: 0}, {y: 0}], fix: symmetry}]
loads: {main: [{at: r.left, pressure: 2.8e8}]}
probes: {outer_growth: {at: {x: 0.2, y: 0}, value: ux}}
analyses: {path: {type: nonlinear, displacements: small}}
