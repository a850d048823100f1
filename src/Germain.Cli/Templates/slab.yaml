# A concrete floor on a wall and columns: the envelope, and the moments for its bars.
title: Office floor
units: {length: m, force: kN}

materials:
  concrete: {E: 33 GPa, nu: 0.2, density: 2500 kg/m^3}
sections:
  slab: {material: concrete, thickness: 240 mm}

# The mesh is made to meet the supports and the loads. Without `size` a finer one is chosen.
regions:
  floor:
    type: plate
    section: slab
    polygon:
      points: [[0, 0], [13, 0], [13, 8], [0, 8]]
      openings: [[[1, 3], [3, 3], [3, 5], [1, 5]]]
      size: 0.6

places:
  inner_columns: [{x: 6, y: 1}, {x: 6, y: 7}]
  outer_columns: [{x: 12, y: 1}, {x: 12, y: 7}]
  west_bay: {x: [0, 6], y: [0, 8]}
  east_bay: {x: [6, 13], y: [0, 8]}

supports:
  - {name: wall, at: {x: 0}, fix: simple}
  - {name: inner columns, at: inner_columns, fix: [uz]}
  - {name: outer columns, at: outer_columns, fix: [uz]}

loads:
  dead:
    - {gravity: [0, 0, -10 m/s^2]}
    - {at: floor, pz: -1.5 kPa}
  live_west: [{at: west_bay, pz: -3 kPa}]
  live_east: [{at: east_bay, pz: -3 kPa}]

combinations:
  both_bays: {dead: 1.35, live_west: 1.5, live_east: 1.5}
  west_only: {dead: 1.35, live_west: 1.5}
  east_only: {dead: 1.35, live_east: 1.5}

# A path across a strip gives the mean moment for which its bars are designed.
paths:
  column_strip: {line: [[6, 0], [6, 2.5]], value: Mx_top}
cuts:
  east_span: {at: {x: 9}}

report:
  project: Office block
  revision: A
  notes: The columns are points, so the moments right over them have no limit.
