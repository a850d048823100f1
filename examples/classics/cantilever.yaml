# Hermite elements under a tip force and a load that grows along the beam. The nodal values are exact on any mesh.
# Between the nodes the error falls as the fourth power of the size, and that of the curvature as the second.
#   `germain converge examples/classics/cantilever.yaml --levels 5`
title: Convergence of the Hermite cantilever
parameters: {n: 2, EI: 1000}
materials:
  unit: {E: EI, nu: 0.3}
sections:
  unit: {material: unit, A: 1, I: 1}
nodes: {A: [0, 0], B: [1, 0]}
members:
  AB: {nodes: [A, B], section: unit, divisions: n}
supports:
  - {at: A, fix: clamped}
loads:
  main:
    - {at: B, fy: 1}
    - {at: AB, qy: x}
analyses:
  static: {type: static, exact: {uy: (x^5/120 - x^3/4 + 2*x^2/3)/EI}}
