# A cable longer than its span hangs under its weight.
# expect: path.cases.main.reactions.A.fx = -5777.937 rel 0.002
# expect: path.cases.main.reactions.A.fy = 2040 rel 0.002
materials: {m: {E: 7e+10, density: 4000}}
sections: {s: {material: m, A: 0.001}}
nodes: {A: [0, 0], B: [100, 0]}
members: {AB: {nodes: [A, B], section: s, type: cable, length: 102, divisions: 60}}
supports: [{at: [A, B], fix: pinned}]
loads: {main: [{gravity: [0, -10]}]}
analyses: {path: {type: nonlinear}}
