# The modes of a stretched cable.
# expect: modes.modes.*.frequency = [63.67812, 127.3562, 191.0344] rel 0.004
materials: {m: {E: 2.1e+11, density: 7850}}
sections: {s: {material: m, circle: {d: 0.001}}}
nodes: {A: [0, 0], B: [1, 0]}
members: {AB: {nodes: [A, B], section: s, type: cable, prestress: 100, divisions: 60}}
supports: [{at: [A, B], fix: pinned}]
loads: {main: [{gravity: [0, -0.001]}]}
analyses: {path: {type: nonlinear}, modes: {type: modal, modes: 3, after: path}}
