# A skin of 1.2 kg/m^2 is cooled until it has a tension of 2000 N/m, and then vibrates as a membrane.
# expect: modes.modes.0.frequency = 35.595 rel 0.002
# expect: modes.modes.1.frequency = 50.1698 rel 0.002
materials: {m: {E: 7e10, nu: 0.3, density: 12000, expansion: 1e-5}}
sections: {s: {material: m, thickness: 1e-4}}
regions: {r: {type: plate, section: s, rectangle: {size: [1, 0.7], divisions: [6, 4]}}}
supports: [{at: r.boundary, fix: pinned}]
loads: {main: [{at: r, temperature_change: -20}]}
analyses: {path: {type: nonlinear}, modes: {type: modal, modes: 2, after: path}}
