# A steel portal of rolled sections: combinations, sway to second order, and stability.
title: Workshop portal
units: {length: m, force: kN}
parameters: {span: 12 m, height: 5 m}

# `germain sections` lists the profiles.
sections:
  column: {material: S355, profile: HEA 260}
  girder: {material: S355, profile: IPE 450}

nodes: {A: [0, 0], B: [0, height], C: [span, height], D: [span, 0]}
members:
  left: {nodes: [A, B], section: column, divisions: 4}
  roof: {nodes: [B, C], section: girder, divisions: 4}
  right: {nodes: [D, C], section: column, divisions: 4}
supports:
  - {at: [A, D], fix: pinned}

loads:
  dead:
    - {gravity: [0, -9.81 m/s^2]}
    - {at: roof, qy: -6 kN/m}
  snow: [{at: roof, qy: -10 kN/m}]
  wind: [{at: left, qx: 4 kN/m}]

combinations:
  snow_leads: {dead: 1.35, snow: 1.5, wind: 0.9}
  wind_leads: {dead: 1.35, snow: 0.75, wind: 1.5}

probes:
  sway: {at: B, value: ux}
  thrust: {at: A, value: fx}

analyses:
  service: {type: static, cases: [snow, wind]}
  ultimate: {type: second-order, cases: [snow_leads, wind_leads]}
  stability: {type: buckling, case: snow_leads}

report:
  project: Workshop
  revision: A
  cases: [snow]
