# I-beam that buckles sideways under a uniform moment | Timoshenko's critical moment, with warping
# factor 1 = 90310.2 within 0.01%
materials: {m: {E: 210e9, G: 81e9}}
sections: {s: {material: m, A: 53.8e-4, Iy: 8356e-8, Iz: 604e-8, J: 20e-8, Iw: 126e-9}}
nodes: {A: [0, 0, 0], B: [6, 0, 0]}
members: {AB: {nodes: [A, B], section: s, divisions: 12, warping: true}}
supports: [{at: A, fix: [ux, uy, uz, rx]}, {at: B, fix: [uy, uz, rx]}]
loads: {main: [{at: A, my: 1}, {at: B, my: -1}]}
analyses: {buckling: {type: buckling}}
