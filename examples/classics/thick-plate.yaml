# A simply supported square plate ten times as wide as it is thick, under three models of its mass. The reference values are Mindlin's exact ones.
#   `germain sweep examples/classics/thick-plate.yaml --vary mass=consistent,lumped,lumped-equal`
title: Square thick plate, simply supported
parameters: {mass: consistent, n: 5, a: 1, h: a/10, G: 1, rho: 1}
materials:
  unit: {E: 2.6*G, nu: 0.3, density: rho}
sections:
  slab: {material: unit, thickness: h}
regions:
  plate: {type: plate, element: mindlin9, integration: reduced, section: slab, rectangle: {size: [a, a], divisions: n}}
supports:
  - {at: plate.boundary, fix: simple}
analyses:
  modes:
    type: modal
    modes: 6
    mass: mass
    derived: {Omega: omega*h*sqrt(rho/G)}
    reference: {Omega: [0.09302751, 0.2219328, 0.2219328, 0.3405616, 0.414943, 0.414943]}
