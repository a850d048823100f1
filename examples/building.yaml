# Five flat slabs on four columns and a round core, under their weight and an earthquake. The core stands off centre, so the
# building twists as it sways. The envelope has the storeys' drifts, the core's forces and the moments for the slabs' bars.
title: Five-storey building
units: {length: m, force: kN}
parameters: {h: 3.2 m, floors: 5, R: 2.25 m}
materials:
  concrete: {E: 33 GPa, nu: 0.2, density: 2500 kg/m^3}
sections:
  slab: {material: concrete, thickness: 250 mm}
  wall: {material: concrete, thickness: 250 mm}
  column: {material: concrete, rectangle: {b: 500 mm, h: 500 mm}}
grid: {x: [0, 12], y: [0, 9], z: {bays: floors, spacing: h}}
regions:
  core:
    type: shell
    section: wall
    surface: {x: 5 + R * cos(2 * pi * u), y: 4.5 + R * sin(2 * pi * u), z: floors * h * v, divisions: [16, 4 * floors]}
repeat:
  - for: {k: 1..floors}
    along: [0, 0, h]
    regions:
      floor$k:
        type: shell
        section: slab
        polygon:
          points: [[-1.5, -1.5, h], [13.5, -1.5, h], [13.5, 10.5, h], [-1.5, 10.5, h]]
          openings: [{centre: [5, 4.5, h], radius: R}]    # the lift and the stair
          size: 2.4 m
  - for: {a: x, n: y, k: 1..floors}
    members:
      column$a$n-$k: {nodes: [$a$n-$(k - 1), $a$n-$k], section: column, divisions: 4}
    storeys: {level$k: $k * h}
supports:
  - {at: {z: 0}, fix: clamped, name: foundation}
loads:
  dead:
    - {gravity: [0, 0, -9.81]}
    - {at: floor, pz: -1.5 kPa}
  live:
    - {at: floor, pz: -3 kPa}
mass_from: {dead: 1, live: 0.3}
combinations:
  gravity: {dead: 1.35, live: 1.5}
  seismic: {dead: 1, live: 0.3, quake: 1}
cuts:
  core_foot: {at: {z: 0}, of: core}
paths:
  column_strip: {line: [[6, -1.5, h], [6, 1.5, h]], value: Mx_bottom}
analyses:
  static: {type: static}
  modes: {type: modal, modes: 3, mass: horizontal}
  quake:
    type: spectrum
    direction: [x, y]
    combine_directions: 100/30
    eccentricity: 5 %
    mass: horizontal
    modes: 9
    spectrum: [[0, 1.6], [0.15, 2], [0.5, 2], [0.7, 1.43], [1, 1], [2, 0.5]]    # m/s^2 against the period
