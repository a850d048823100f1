# A middle plate is clamped between two covers by a bolt, and is then pulled until it slips. By symmetry a quarter is
# modelled, so the bolt has half of its preload. It slips at the friction coefficient times the bolt's force, and the pull
# stops before the hole reaches the bolt. The results give the bolt's force and the pull, 'supports.grip.fx'.
title: Bolted splice
units: {length: mm, force: kN}
materials:
  steel: {E: 210 GPa, nu: 0.3}
sections:
  steel: {material: steel}
regions:
  middle: {type: solid, section: steel, mesh: {file: splice.geo, group: middle}}
  cover: {type: solid, section: steel, mesh: {file: splice.geo, group: cover}}
  bolt: {type: solid, section: steel, mesh: {file: splice.geo, group: bolt}}
contacts:
  faying: {between: [{z: 6, of: middle}, {z: 6, of: cover}], friction: 0.3}
  head: {between: [{z: 14, of: bolt}, {z: 14, of: cover}], friction: 0.15}
bolts:
  M12: {at: {z: 5}, of: bolt, preload: 25 kN}
supports:
  - {at: [{y: 0}, {z: 0}], fix: symmetry}
  - {at: {x: -35}, fix: [ux]}
  - {name: grip, at: {x: 35}, fix: [ux]}
loads:
  pull: [{at: {x: 35}, ux: 0.2 mm}]
analyses:
  path: {type: nonlinear, displacements: small}
