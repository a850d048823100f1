# A steel panel that carries a fan: its modes beside a formula, and its response at every speed.
title: Panel under a fan
parameters: {a: 1.5 m, b: 1 m, t: 8 mm, n: 12}

materials:
  steel: {E: 210 GPa, nu: 0.3, density: 7850 kg/m^3}
sections:
  sheet: {material: steel, thickness: t}
regions:
  panel: {type: plate, section: sheet, rectangle: {size: [a, b], divisions: n}}
supports:
  - {at: panel.boundary, fix: simple}

# The fan's force, which swings to and fro, is spread over its foot.
loads:
  fan:
    - {at: {centre: [0.55, 0.4], radius: 0.1}, total: {fz: 20 N}}

probes:
  motion: {at: {x: 0.55, y: 0.4}, value: uz}
  shaking: {at: {x: 0.55, y: 0.4}, value: acceleration_z}

analyses:
  modes: {type: modal, modes: 6, reference: {frequency: [28.41, 54.63, 87.42]}}
  run_up: {type: harmonic, case: fan, frequencies: {from: 5, to: 100, count: 200}, damping: 2 %}
