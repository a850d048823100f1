# Clamped on all four edges. The reference values are the converged ones.
#   `germain sweep examples/classics/plate-cccc.yaml --vary element=acm,bfs --vary n=4,8`
title: Square thin plate, CCCC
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
  - {at: plate.boundary, fix: clamped}
analyses:
  modes:
    type: modal
    modes: 6
    mass: mass
    derived: {lambda: omega*a^2*sqrt(rho*h/D)}
    reference: {lambda: [35.98519, 73.39385, 73.39385, 108.2165, 131.5808, 132.2048]}
