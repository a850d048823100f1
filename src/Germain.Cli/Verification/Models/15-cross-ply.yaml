# Simply supported cross-ply plate under a sine load | Lamination theory, by Navier's method
# deflection = -0.00431247 within 0.1%
materials: {ply: {E1: 25e9, E2: 1e9, nu12: 0.25, G12: 0.5e9, G13: 0.5e9, G23: 0.2e9}}
sections:
  s:
    layers:
      - {material: ply, thickness: 0.00025}
      - {material: ply, thickness: 0.0005, angle: 90 deg}
      - {material: ply, thickness: 0.00025}
regions: {p: {type: plate, section: s, rectangle: {size: [1, 1], divisions: 8}}}
supports: [{at: p.boundary, fix: simple}]
loads: {main: [{at: p, pz: -sin(pi*x)*sin(pi*y)}]}
probes: {deflection: {at: {x: 0.5, y: 0.5}, value: uz}}
