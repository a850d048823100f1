# A steel frame of two storeys carries its floors, and is then pushed sideways until it is a mechanism.
# That has a hinge at each foot, and in each beam one at the far end and one at sqrt(4 Mp / q) = 5.477 m from it.
# Its work equation gives a collapse factor of 6.826.
title: Pushover of a two-storey frame
units: {length: m, force: kN}
parameters: {span: 6 m, storey: 3.5 m}
materials:
  steel: {E: 210 GPa, yield: 235 MPa}
sections:
  column: {material: steel, A: 118 cm^2, I: 14900 cm^4, plastic_moment: 300 kN*m}
  beam: {material: steel, A: 53.8 cm^2, I: 8356 cm^4, plastic_moment: 150 kN*m}
nodes:
  A0: [0, 0]
  A1: [0, storey]
  A2: [0, 2*storey]
  B0: [span, 0]
  B1: [span, storey]
  B2: [span, 2*storey]
members:
  lower_left: {nodes: [A0, A1], section: column}
  upper_left: {nodes: [A1, A2], section: column}
  lower_right: {nodes: [B0, B1], section: column}
  upper_right: {nodes: [B1, B2], section: column}
  floor: {nodes: [A1, B1], section: beam}
  roof: {nodes: [A2, B2], section: beam}
supports:
  - {at: [A0, B0], fix: clamped, name: base}
loads:
  weight:
    - {at: [floor, roof], qy: -20 kN/m}
  lateral:
    - {at: A1, fx: 10 kN}
    - {at: A2, fx: 20 kN}
probes:
  drift: {at: A2, value: ux}
analyses:
  pushover:
    type: nonlinear
    displacements: small   # with large ones, the weight lowers the curve as the frame leans
    stages:
      gravity: {weight: 1}
      push: {weight: 1, lateral: 1}
    until: {probe: drift, value: 300 mm}
