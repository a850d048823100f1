# Slab with a face that follows a sine, after 32 s | NAFEMS T3, by Fourier's series
# T = 36.6031 within 0.1%
materials: {m: {conductivity: 35, density: 7200, specific_heat: 440.5}}
sections: {s: {material: m, thickness: 1}}
regions: {r: {type: plane-stress, section: s, rectangle: {size: [0.1, 0.01], divisions: [20, 1]}}}
loads: {main: [{at: r.left, temperature: 0}, {at: r.right, temperature: 100}]}
probes: {T: {at: {x: 0.08, y: 0}, value: temperature}}
analyses: {warm: {type: transient-heat, duration: 32, step: 4, initial: 0, history: {main: sin(pi*t/40)}}}
