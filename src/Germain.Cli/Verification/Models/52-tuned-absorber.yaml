# Mass with a damped absorber, shaken at its own frequency | Complex amplitudes of two masses
# amplitude = 3.92232 within 0.001%
nodes: {main: [0, 0], absorber: [1, 0]}
masses: [{at: main, mass: 1}, {at: absorber, mass: 0.05}]
supports: [{at: [main, absorber], fix: [uy]}, {at: main, spring: {ux: 1}}]
springs: [{nodes: [main, absorber], ux: 0.05}]
dampers: [{nodes: [main, absorber], ux: 0.01}]
loads: {main: [{at: main, fx: 1}]}
probes: {amplitude: {at: main, value: ux}}
analyses: {shaking: {type: harmonic, frequencies: [1/(2*pi)]}}
