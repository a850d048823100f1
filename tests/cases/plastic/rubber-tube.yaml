# A quarter of a thick neo-Hookean tube in plane strain, on triangles, whose bore grows from 1 to 1.5. Rivlin's pressure is
# G (ln(a / b) + (1/b^2 - 1/a^2) / 2) for the stretches a = 1.5 inside and b = sqrt(5.25) / 2 outside.
# expect: path.cases.main.probes.u = 0.5 rel 0.01
materials: {m: {hyperelastic: {C10: 0.5, D1: 1e-5}}}
sections: {s: {material: m}}
regions: {r: {type: plane-strain, element: t6, section: s, surface: {x: (1 + u)*cos(pi*v/2), y: (1 + u)*sin(pi*v/2), z: 0, divisions: [4, 6]}}}
supports: [{at: [{x: 0}, {y: 0}], fix: symmetry}]
loads: {main: [{at: r.left, pressure: 0.428228}]}
probes: {u: {at: {x: 1, y: 0}, value: ux}}
analyses: {path: {type: nonlinear}}
