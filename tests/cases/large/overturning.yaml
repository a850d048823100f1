# A beam with an overhang tips once the moment about B of the load at C passes that of the load at A: at half of the second stage.
# refuse: 3 then 0.5 limit
materials: {m: {E: 2.1e+11}}
sections: {s: {material: m, rectangle: {b: 0.1, h: 0.1}}}
nodes: {A: [0, 0], B: [3, 0], C: [4, 0]}
members: {AB: {nodes: [A, B], section: s}, BC: {nodes: [B, C], section: s}}
supports: [{at: A, fix: [ux]}, {at: [A, B], fix: [uy], only: compression}]
loads: {dead: [{at: A, fy: -1000}], live: [{at: C, fy: -6000}]}
analyses: {path: {type: nonlinear, displacements: small, stages: {first: {dead: 1}, then: {dead: 1, live: 1}}}}
