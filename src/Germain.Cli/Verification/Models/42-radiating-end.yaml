# Bar with a radiating end | NAFEMS T2, by the balance of fluxes
# T = 927.004 within 0.001%
units: {temperature: K}
materials: {m: {conductivity: 55.6}}
sections: {s: {material: m, thickness: 1}}
regions: {r: {type: plane-stress, section: s, rectangle: {size: [0.1, 0.01], divisions: [4, 1]}}}
loads: {main: [{at: r.left, temperature: 1000}, {at: r.right, radiation: {emissivity: 0.98, ambient: 300}}]}
probes: {T: {at: {x: 0.1, y: 0}, value: temperature}}
analyses: {heat: {type: heat}}
