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
      openings: [{centre: [2, 4], radius: 1}]
      size: 0.6

places:
  inner_columns: [{centre: [6, 1], radius: 0.2}, {centre: [6, 7], radius: 0.2}]
  outer_columns: [{centre: [12, 1], radius: 0.2}, {centre: [12, 7], radius: 0.2}]
  west_bay: {x: [0, 6], y: [0, 8]}
  east_bay: {x: [6, 13], y: [0, 8]}

# A column is an elastic bed of its own size, with its modulus over its height.
supports:
  - {name: wall, at: {x: 0}, fix: simple}
  - {name: inner columns, at: inner_columns, foundation: 33 GPa / (3 m)}
  - {name: outer columns, at: outer_columns, foundation: 33 GPa / (3 m)}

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

report:
  project: Office block
  revision: A
  notes: The slab is taken as uncracked.
