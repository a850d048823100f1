# A fin with convection from its sides and its tip. With m^2 = h P / (k A) and r = h / (m k), the excess temperature
# goes as cosh m (L - x) + r sinh m (L - x).
# expect: heat.cases.main.probes.inside = 38.344732 rel 0.0005
# expect: heat.cases.main.temperatures.C = 21.949610 rel 0.0005
# expect: heat.cases.main.heat_flow.fixed = 396.1435 rel 0.0005
# quiet: yes
materials: {m: {conductivity: 2}}
sections: {s: {material: m, A: 3}}
nodes: {A: [0, 0], B: [0.6, 0.8], C: [1.8, 2.4]}
members:
  AB: {nodes: [A, B], section: s, type: bar, divisions: 16}
  BC: {nodes: [C, B], section: s, type: bar, divisions: 32}
loads:
  main:
    - {at: A, temperature: 100}
    - {at: [AB, BC], convection: {h: 10, ambient: 20, perimeter: 0.4}}
    - {at: C, convection: {h: 10, ambient: 20}}
probes: {inside: {at: {x: 1.02, y: 1.36}, value: temperature}}
analyses: {heat: {type: heat}}
