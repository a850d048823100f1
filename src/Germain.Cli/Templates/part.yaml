# A part from a STEP file, which Gmsh meshes: its stresses, and the force on each bolt.
title: Bolted lever
units: {length: mm, force: N}
parameters: {h: 8 mm}

sections:
  steel: {material: S235}

# Put your own file here. `germain check lever.step` lists its faces, each with a place to paste.
regions:
  lever: {type: solid, section: steel, mesh: {file: lever.step, size: h}}

supports:
  - {name: outer bolt, at: {cylinder: {origin: [25, 25, 0], axis: [0, 0, 1], radius: 6}}, fix: clamped}
  - {name: inner bolt, at: {cylinder: {origin: [75, 25, 0], axis: [0, 0, 1], radius: 6}}, fix: clamped}

loads:
  main:
    - {at: {cylinder: {origin: [225, 25, 0], axis: [0, 0, 1], radius: 8}}, total: {fy: -2 kN}}

probes:
  tip: {at: {x: 250, y: 25, z: 5}, value: uy}
  edge_stress: {at: {x: 150, y: 50, z: 5}, value: sxx}

report:
  figures:
    - {field: sxx, view: top, caption: Stress along the lever.}
