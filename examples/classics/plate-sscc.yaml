# Simply supported on the left and right edges, and clamped on the others. The reference values are the converged ones.
#   `germain sweep examples/classics/plate-sscc.yaml --vary element=acm,bfs --vary n=4,8`
title: Square thin plate, SSCC
parameters:
  element: bfs
  n: 8
  mass: consistent
  a: 1 m
  h: 10 mm
  E: 210 GPa
  nu: 0.3
  rho: 7850 kg/m^3
  D: E*h^3/(12*(1 - nu^2))
materials:
  steel: {E: E, nu: nu, density: rho}
sections:
  sheet: {material: steel, thickness: h}
regions:
  plate: {type: plate, element: element, section: sheet, rectangle: {size: [a, a], divisions: n}}
supports:
  - {at: [plate.left, plate.right], fix: simple}
  - {at: [plate.bottom, plate.top], fix: clamped}
analyses:
  modes:
    type: modal
    modes: 6
    mass: mass
    derived: {lambda: omega*a^2*sqrt(rho*h/D)}
    reference: {lambda: [28.95085, 54.74307, 69.32701, 94.58528, 102.2162, 129.0955]}
