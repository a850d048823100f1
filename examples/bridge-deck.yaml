# A ribbed concrete deck of two spans, as an orthotropic plate. A lorry and a lane load run near one edge, both ways, and are
# added to the deck's weight. The cuts give the moments of the whole width, which are those of a continuous beam.
title: Two-span deck under a lorry
units: {length: m, force: kN}
parameters: {span: 20 m, width: 9 m, lane: 3 m}
sections:
  ribbed:
    rigidity: {Dx: 1.6e6, Dy: 1.1e5, Dxy: 6e4}
    mass_per_area: 1200 kg/m^2
regions:
  deck: {type: plate, element: bfs, section: ribbed, rectangle: {size: [2 * span, width], divisions: [20, 6]}}
supports:
  - {at: {x: 0}, fix: simple, name: abutment}
  - {at: {x: span}, fix: simple, name: pier}
  - {at: {x: 2 * span}, fix: simple}
loads:
  dead: [{gravity: [0, 0, -9.81]}, {at: deck, pz: -2 kPa}]
combinations:
  ultimate: {dead: [1.35, 1], lorry: 1.5}
probes:
  edge_deflection: {at: {x: 0.4 * span, y: 0}, value: uz}
  span_moment: {at: {x: 0.4 * span, y: lane}, value: Mx}
  pier_moment: {at: {x: span, y: lane}, value: Mx}
cuts:
  span: {at: {x: 0.4 * span}}
  pier: {at: {x: span}}
paths:
  lane_strip: {line: [[0.4 * span, lane - 1.5 m], [0.4 * span, lane + 1.5 m]], value: Mx_bottom}
analyses:
  static: {type: static}
  lorry:
    type: moving
    along: {line: [[0, lane], [2 * span, lane]]}
    track: 1.8 m
    axles: [[0, -35], [4.3, -145], [8.6, -145]]
    lane: -9.3 kN/m
