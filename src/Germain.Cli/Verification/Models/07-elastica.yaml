# Elastica under a tip force | Elliptic integrals
# shortening = -3.289412 within 0.05%
# deflection = 6.699642 within 0.05%
materials: {m: {E: 1.2e6}}
sections: {s: {material: m, rectangle: {b: 1, h: 0.1}}}
nodes: {A: [0, 0], B: [10, 0]}
members: {AB: {nodes: [A, B], section: s, divisions: 12}}
supports: [{at: A, fix: clamped}]
loads: {main: [{at: B, fy: 4}]}
probes: {shortening: {at: B, value: ux}, deflection: {at: B, value: uy}}
analyses: {path: {type: nonlinear}}
