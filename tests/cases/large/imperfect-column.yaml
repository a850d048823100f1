# A pinned column with a bow of L/1000 under half of Euler's load doubles its bow: the moment is P times the whole.
# expect: path.cases.main.probes.v = 0.005 rel 0.003
# expect: |path.cases.main.probes.M| = 11.05396 rel 0.003
# expect: again.modes.0.factor = 1 rel 0.01
# quiet: yes
materials: {m: {E: 2.1e+11, density: 7850}}
sections: {s: {material: m, rectangle: {b: 0.04, h: 0.02}}}
nodes: {A: [0, 0], B: [5, 0]}
members: {AB: {nodes: [A, B], section: s, divisions: 6}}
supports: [{at: A, fix: pinned}, {at: B, fix: [uy]}]
loads: {main: [{at: B, fx: -1105.396}]}
probes: {v: {at: AB, position: 2.5, value: uy}, M: {at: AB, position: 2.5, value: M}}
analyses:
  euler: {type: buckling}
  path: {type: nonlinear, imperfection: {from: euler, size: 0.005}}
  again: {type: buckling, after: path}
