# A slab whose face follows a sine, with few output steps.
# expect: warm.probes.T.values.-1 = 36.60312 rel 0.003
materials: {m: {conductivity: 35, density: 7200, specific_heat: 440.5}}
sections: {s: {material: m, thickness: 1}}
regions: {r: {type: plane-stress, section: s, rectangle: {size: [0.1, 0.01], divisions: [40, 1]}}}
loads: {main: [{at: r.left, temperature: 0}, {at: r.right, temperature: 100}]}
probes: {T: {at: {x: 0.08, y: 0}, value: temperature}}
analyses: {warm: {type: transient-heat, duration: 32, step: 4.0, initial: 0, history: {main: sin(pi*t/40)}}}
