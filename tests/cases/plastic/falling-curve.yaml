# A curve of nominal stresses, which falls as the test piece necks.
# refuse: 2 :7:7 falls true
materials:
  m: {E: 200 GPa, nu: 0.3, hardening: [
      [0, 250 MPa], [0.15, 420 MPa],
      [0.2, 430 MPa],
      [0.3, 380 MPa]]}
sections: {s: {material: m, A: 1}}
nodes: {A: [0, 0], B: [1, 0]}
members: {AB: {nodes: [A, B], section: s, type: bar}}
supports: [{at: [A, B], fix: pinned}]
