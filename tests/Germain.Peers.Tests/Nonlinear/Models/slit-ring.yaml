# A slit annular plate lifted by one lip: Sze, Liu and Lo (2004), table 4a.
parameters: {turn: 6.28}
materials: {m: {E: 2.1e7, nu: 0}}
sections: {s: {material: m, thickness: 0.03}}
regions: {r: {type: shell, section: s, surface: {x: (6 + 4*u)*cos(turn*(v - 1)), y: (6 + 4*u)*sin(turn*(v - 1)), z: 0, divisions: [3, 24]}}}
supports: [{at: r.bottom, fix: clamped}]
loads: {main: [{at: r.top, qz: 0.8}]}
probes: {inner: {at: {x: 6, y: 0, z: 0}, value: uz}, outer: {at: {x: 10, y: 0, z: 0}, value: uz}}
analyses: {path: {type: nonlinear}}
