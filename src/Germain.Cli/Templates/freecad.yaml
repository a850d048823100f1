# A cantilever, with a macro that builds it in FreeCAD and solves it there with Germain.
title: Cantilever, as the macro builds it
units: {length: mm, force: N}

materials:
  steel: {E: 210 GPa, nu: 0.3}
sections:
  body: {material: steel}
regions:
  beam: {type: solid, section: body, box: {size: [600, 40, 60], divisions: [15, 2, 3]}}
supports:
  - {at: {x: 0}, fix: clamped}
loads:
  main:
    - {at: {z: 60}, pressure: 0.2 MPa}
