# A bolt clamps two round flanges, which are then pulled apart at their rims. The joint turns about the bolt's axis.
# Tightening presses the flanges together with the preload. The pull first relieves them, and hardly changes the bolt's force.
# Once they have parted the bolt carries all of it. The head and the nut slide on the flanges, against friction.
title: Bolted joint
units: {length: mm, force: kN}
materials:
  steel: {E: 210 GPa, nu: 0.3}
sections:
  steel: {material: steel}
regions:
  bolt:
    type: axisymmetric
    section: steel
    polygon: {points: [[0, -7], [8.5, -7], [8.5, 0], [5, 0], [5, 30], [8.5, 30], [8.5, 37], [0, 37]], size: 3}
  lower: {type: axisymmetric, section: steel, rectangle: {origin: [5.5, 0], size: [15, 15], divisions: [10, 4]}}
  upper: {type: axisymmetric, section: steel, rectangle: {origin: [5.5, 15], size: [15, 15], divisions: [10, 4]}}
contacts:
  head: {between: [bolt, lower.bottom], friction: 0.15}
  nut: {between: [bolt, upper.top], friction: 0.15}
  flanges: {between: [lower.top, upper.bottom], friction: 0.15}
bolts:
  M10: {at: {y: 11}, of: bolt, preload: 25 kN}
supports:
  - {at: lower.right, fix: [uy]}
loads:
  pull: [{at: upper.right, total: {fy: 10 kN}}]
analyses:
  path:
    type: nonlinear
    displacements: small
    stages: {tightened: {pull: 0}, working: {pull: 1}, parted: {pull: 3.5}}
