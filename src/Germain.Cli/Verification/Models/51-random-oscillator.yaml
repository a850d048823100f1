# Oscillator under white noise | Miles's formula
# rms_displacement = 0.000448968 within 0.01%
nodes: {A: [0, 0]}
masses: [{at: A, mass: 1}]
supports: [{at: A, fix: [uy]}, {at: A, spring: {ux: (100*pi)^2}}]
probes: {rms_displacement: {at: A, value: ux}}
analyses: {noise: {type: random, ground: x, psd: 1, range: [0, 5000], damping: 2 %}}
