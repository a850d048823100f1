# Two triangles, one of them clockwise, and a quadrilateral under a uniform stress of 10.
# expect: static.cases.main.displacements.6.ux = 0.03 rel 1e-9
# expect: static.cases.main.displacements.6.uy = -0.0025 rel 1e-9
materials: {m: {E: 1000, nu: 0.25}}
sections: {s: {material: m, thickness: 1}}
nodes: {1: [0, 0], 2: [2, 0], 3: [1.7, 1], 4: [0, 1], 5: [3, 0], 6: [3, 1]}
regions: {r: {type: plane-stress, section: s, cells: [[1, 2, 3], [1, 4, 3], [2, 5, 6, 3]]}}
supports: [{at: 1, fix: pinned}, {at: 4, fix: [ux]}]
loads: {main: [{at: [5, 6], fx: 5}]}
