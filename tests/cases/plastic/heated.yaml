# A sheet that is held along x starts with a stress of 100 MPa, is heated until it yields in compression, and cools again.
# The heat would take 480 MPa off it, so it flows by (480 - 100 - 250) / (E + H), and cooling adds the 480 back.
# expect: path.cases.hot.probes.s = -2.618182e8 rel 1e-6
# expect: path.cases.cold.probes.s = 2.181818e8 rel 1e-6
# expect: path.cases.cold.probes.e = 5.909091e-4 rel 1e-6
materials: {m: {E: 200 GPa, nu: 0.3, expansion: 1.2e-5, yield: 250 MPa, hardening: {isotropic: 20 GPa}}}
sections: {s: {material: m, thickness: 0.01}}
regions: {r: {type: plane-stress, element: q4i, section: s, rectangle: {size: [1, 0.3], divisions: 2}}}
supports: [{at: [r.left, r.right], fix: [ux]}, {at: r.bottom, fix: [uy]}]
loads: {built: [{at: r, initial_stress: [100 MPa, 0, 0]}], heat: [{at: r, temperature_change: 200}]}
probes: {s: {at: {x: 0.3, y: 0.1}, value: sxx}, e: {at: {x: 0.3, y: 0.1}, value: plastic_strain}}
analyses: {path: {type: nonlinear, displacements: small, stages: {new: {built: 1}, hot: {built: 1, heat: 1}, cold: {built: 1}}}}
