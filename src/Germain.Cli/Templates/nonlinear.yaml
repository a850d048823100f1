# A thin round cover under pressure, which stiffens as it sags.
title: Clamped cover
units: {length: mm, force: N}
parameters: {radius: 300 mm, t: 3 mm, p: 20 kPa}

materials:
  steel: {E: 210 GPa, nu: 0.3}
sections:
  sheet: {material: steel, thickness: t}

# It must be a shell, because a plate has no stiffness in its own plane.
regions:
  cover: {type: shell, section: sheet, disc: {radius: radius, divisions: 4}}
supports:
  - {at: cover.boundary, fix: clamped}

loads:
  main:
    - {at: cover, pressure: p}

probes:
  sag: {at: {x: 0, y: 0, z: 0}, value: uz}

analyses:
  path: {type: nonlinear}
