# -k T'' = 12 x with T(0) = 0 and an inward flux of 4 at x = 2, so T = 14 x - x^3. The nodal values are exact.
# expect: heat.cases.main.temperatures.B = 20 rel 1e-9
# expect: heat.cases.main.probes.middle = 13 rel 1e-9
# expect: heat.cases.main.probes.flux = -26 rel 1e-9
# expect: heat.cases.main.heat_flow.applied = 84 rel 1e-9
materials: {m: {conductivity: 2}}
sections: {s: {material: m, A: 3}}
nodes: {A: [0, 0], B: [2, 0]}
members: {AB: {nodes: [A, B], section: s, type: bar, divisions: 2}}
loads: {main: [{at: A, temperature: 0}, {at: AB, source: 12*x}, {at: B, flux: 4}]}
probes:
  middle: {at: {x: 1, y: 0}, value: temperature}
  flux: {at: AB, position: 0.5, value: flux_x}
analyses: {heat: {type: heat}}
