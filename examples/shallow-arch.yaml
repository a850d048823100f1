# A shallow steel arch is pushed down at its crown until it has snapped through.
# Linear buckling overstates what it can carry. Compare that factor with the peak of the path in the report.
title: Shallow arch that snaps through
units: {length: mm, force: kN}
parameters: {span: 6 m, rise: 100 mm}
materials:
  steel: {E: 210 GPa, nu: 0.3}
sections:
  flat: {material: steel, rectangle: {b: 120 mm, h: 60 mm}}
nodes:
  left: [0, 0]
  crown: [span/2, rise]
  right: [span, 0]
members:
  up: {nodes: [left, crown], section: flat, divisions: 6}
  down: {nodes: [crown, right], section: flat, divisions: 6}
supports:
  - {at: [left, right], fix: clamped}
loads:
  push:
    - {at: crown, fy: -1 kN}
probes:
  sag: {at: crown, value: uy}
  thrust: {at: left, value: fx}
analyses:
  buckling: {type: buckling}
  path: {type: nonlinear, until: {probe: sag, value: -2*rise}}
