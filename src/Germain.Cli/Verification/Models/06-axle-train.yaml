# Three axles on two equal spans | Three-moment equation
# middle_reaction = 315755 within 0.001%
materials: {m: {E: 1}}
sections: {s: {material: m, A: 1e11, I: 1e10}}
nodes: {A: [0, 0], B: [20, 0], C: [40, 0]}
members: {AB: {nodes: [A, B], section: s}, BC: {nodes: [B, C], section: s}}
supports: [{at: [A, B, C], fix: pinned}]
probes: {middle_reaction: {at: B, value: fy}}
analyses: {lorry: {type: moving, along: [AB, BC], axles: [[0, -35000], [4.3, -145000], [8.6, -145000]]}}
