# A steel shed: haunched portals on pinned feet, purlins, gable posts, and rods that take only tension in the two end bays.
title: Portal-framed shed
units: {length: m, force: kN}
parameters: {span: 20, eaves: 6, ridge: 7.5, bay: 6, bays: 6, length: bays*bay, frames: bays + 1, q: 0.7 kPa}
sections:
  column: {material: S355, profile: HEA 340}
  rafter: {material: S355, i_section: {b: 190 mm, h: 450 mm, tw: 9.4 mm, tf: 14.6 mm}}
  haunch: {material: S355, i_section: {b: 190 mm, h: 800 mm, tw: 9.4 mm, tf: 14.6 mm}}
  purlin: {material: S355, box: {b: 100 mm, h: 150 mm, t: 4 mm}}
  post: {material: S355, profile: HEA 160}
  rod: {material: S355, circle: {d: 20 mm}}
repeat:
  # Frame i has feet FLi and FRi. Its roof nodes run from the eaves, Li-0 and Ri-0, to the ridge Ti.
  - for: {i: 1..frames}
    along: [0, bay, 0]
    nodes: {T$i: [0, 0, ridge]}
    members:
      purlinT$i: &purlin {nodes: [T$i, T$(next i)], section: purlin, release: {start: [ry, rz], end: [ry, rz]}}
    repeat:
      - for: {s: {L: -1, R: 1}, p: 0..3}
        nodes:
          F$s$i: [$(s)*span/2, 0, 0]
          $s$i-$p: [$(s)*span/2*(1 - $p/4), 0, eaves + (ridge - eaves)*$p/4]
        members:
          column$s$i: {nodes: [F$s$i, $s$i-0], section: column}
          haunch$s$i: {nodes: [$s$i-0, $s$i-1], section: [haunch, rafter]}
          rafter$s$i: {nodes: [$s$i-1, T$i], section: rafter, joins: all}
          purlin$s$i-$p: {<<: *purlin, nodes: [$s$i-$p, $s$(next i)-$p]}
  - for: {i: [1, $(bays)], s: [L, R]}
    members:
      wall$s$(i)a: &rod {nodes: [F$s$i, $s$(i + 1)-0], section: rod, type: bar, only: tension}
      wall$s$(i)b: {<<: *rod, nodes: [F$s$(i + 1), $s$i-0]}
      roof$s$(i)a: {<<: *rod, nodes: [$s$i-0, $s$(i + 1)-2]}
      roof$s$(i)b: {<<: *rod, nodes: [$s$(i + 1)-0, $s$i-2]}
      roof$s$(i)c: {<<: *rod, nodes: [$s$i-2, T$(i + 1)]}
      roof$s$(i)d: {<<: *rod, nodes: [$s$(i + 1)-2, T$i]}
  # The posts' heads slide vertically, so that they do not prop the rafters.
  - for: {i: [1, $(frames)], s: {L: -1, R: 1}}
    nodes: {G$s$i: [$(s)*span/4, $(i - 1)*bay, 0]}
    members:
      post$s$i: {nodes: [G$s$i, $s$i-2], section: post, roll: 90 deg, release: {end: [ux, ry, rz]}}
places:    # each polygon runs anticlockwise as seen from outside, so a positive pressure pushes inwards
  roof_left: {polygon: [L1-0, T1, [0, length, ridge], [-span/2, length, eaves]]}
  roof_right: {polygon: [T1, R1-0, [span/2, length, eaves], [0, length, ridge]]}
  side_left: {polygon: [FL1, L1-0, [-span/2, length, eaves], [-span/2, length, 0]]}
  side_right: {polygon: [R1-0, FR1, [span/2, length, 0], [span/2, length, eaves]]}
  gable: {polygon: [FL1, FR1, R1-0, T1, L1-0]}
supports:
  - {at: {z: 0}, fix: [ux, uy, uz, rz]}
loads:
  dead:
    - {gravity: [0, 0, -9.81 m/s^2]}
    - {at: [roof_left, roof_right], pz: -0.2 kPa, span: x}
  snow:
    - {at: [roof_left, roof_right], pz: -0.6 kPa, axes: projected, span: x}
  across:
    - {at: side_left, pressure: 0.7*q, span: y}
    - {at: side_right, pressure: -0.3*q, span: y}
    - {at: roof_left, pressure: -0.6*q, span: x}
    - {at: roof_right, pressure: -0.4*q, span: x}
  along:
    - {at: gable, pressure: q, span: x}
    - {at: [roof_left, roof_right], pressure: -0.6*q, span: x}
combinations:
  snowy: {dead: 1.35, snow: 1.5, across: 0.9}
  windy: {dead: 1, one_of: {across: 1.5, along: 1.5}}
probes:
  ridge: {at: T4, value: uz}
  sway: {at: L4-0, value: ux}
  drift: {at: L1-0, value: uy}
analyses:
  service: {type: static, cases: [snow, across, along]}
  ultimate: {type: second-order, cases: [snowy, windy]}
