# A perfect column past its critical load must say so.
# expect: path.critical.0.factor = 0.83333333 rel 0.005
# warn: bifurcat|buckl|unstable
materials: {m: {E: 210000000000.0, nu: 0}}
sections: {s: {material: m, rectangle: {b: 0.04, h: 0.02}}}
nodes: {A: [0, 0], B: [5, 0]}
members: {AB: {nodes: [A, B], section: s, divisions: 24}}
supports: [{at: A, fix: clamped}]
loads: {main: [{at: B, fx: -663.2374}]}
analyses: {path: {type: nonlinear}}
