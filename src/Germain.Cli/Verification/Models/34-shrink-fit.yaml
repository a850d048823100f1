# Shrink fit of two rings | Lamé's solution
# rim_growth = 2.24e-5 within 0.05%
# hoop_stress = 1.04664e8 within 0.5%
materials: {m: {E: 2.1e11, nu: 0.3}}
sections: {s: {material: m}}
regions:
  inner: {type: axisymmetric, section: s, rectangle: {origin: [0.02, 0], size: [0.03, 0.002], divisions: [8, 2]}}
  outer: {type: axisymmetric, section: s, rectangle: {origin: [0.05, 0], size: [0.03, 0.002], divisions: [8, 1]}}
contacts: {fit: {between: [inner.right, outer.left], interference: 4e-5}}
supports: [{at: {y: 0}, fix: [uy]}]
loads: {main: [{at: outer.right, pressure: 1}]}
probes: {rim_growth: {at: {x: 0.08, y: 0}, value: ux}, hoop_stress: {at: {x: 0.05, y: 0, of: outer}, value: szz}}
analyses: {path: {type: nonlinear, displacements: small}}
