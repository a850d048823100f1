# A brick, a sheet and a bar are drawn to 1.5 times their length. With Kirchhoff's stress t = 300 + 1000 e on the curve,
# ln 1.5 = t / E + e. With J = exp((1 - 2 nu) t / E), the true stress is t / J, the width shrinks to sqrt(J / 1.5) of itself, and
# the force is t A / 1.5. The linear analysis warns, and reads no plastic strain.
# expect: path.cases.main.probes.brick = 700.9704 rel 1e-5
# expect: path.cases.main.probes.sheet = 700.9704 rel 1e-5
# expect: path.cases.main.probes.sheet_force = 1145.483 rel 1e-5
# expect: path.cases.main.probes.bar = 4679.702 rel 1e-5
# expect: path.cases.main.probes.brick_flow = 0.4019553 rel 1e-5
# expect: path.cases.main.probes.sheet_flow = 0.4019553 rel 1e-5
# expect: path.cases.main.probes.bar_flow = 0.4019553 rel 1e-5
# warn: yield
units: {length: mm, force: N}
materials: {m: {E: 200 GPa, nu: 0.3, hardening: [[0, 250 MPa], [0.1, 400 MPa], [0.5, 800 MPa]]}}
sections: {solid: {material: m}, sheet: {material: m, thickness: 2}, rod: {material: m, A: 10}}
nodes: {A: [0, -20, 0], B: [30, -20, 0]}
members: {AB: {nodes: [A, B], section: rod, type: bar}}
regions:
  brick: {type: solid, element: tet10, section: solid, box: {origin: [0, 0, 0], size: [30, 10, 10], divisions: 1}}
  sheet: {type: shell, section: sheet, rectangle: {origin: [0, 20], size: [30, 10], divisions: 1}}
supports:
  - {at: [brick.left, brick.bottom, brick.back, sheet.bottom], fix: symmetry}
  - {at: [sheet.left, sheet.right], fix: [ux, uz, rx, ry, rz]}
  - {at: [A, B], fix: pinned}
  - {at: brick.right, fix: [ux]}
loads: {main: [{at: [brick.right, sheet.right, B], ux: 15}]}
probes:
  brick: {at: {x: 11, y: 3, z: 4}, value: sxx}
  sheet: {at: {x: 11, y: 23, z: 0}, value: sxx}
  sheet_force: {at: {x: 11, y: 23, z: 0}, value: Nx}
  bar: {at: AB, value: N}
  brick_flow: {at: {x: 11, y: 3, z: 4}, value: plastic_strain}
  sheet_flow: {at: {x: 11, y: 23, z: 0}, value: plastic_strain, surface: bottom}
  bar_flow: {at: AB, value: plastic_strain}
analyses: {elastic: {type: static}, path: {type: nonlinear}}
