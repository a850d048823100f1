# A moment bends a strip into a quarter circle of radius R = 20 / pi. Its nodes lie 0.3 below its mid-surface, so the last ends at
# x = R + 0.3, z = R + 0.3. Stresses turn with it: at the tip the bending stress 6 M / t^2 is along z.
# expect: path.cases.main.probes.u = -3.333802 rel 0.002
# expect: path.cases.main.probes.w = 6.666198 rel 0.002
# expect: path.cases.main.probes.moment = 15.70796 rel 0.002
# expect: path.cases.main.probes.stress = -9424.778 rel 0.005
materials: {m: {E1: 1.2e6, E2: 1e5, nu12: 0, G12: 5e4, G13: 5e4, G23: 4e4}}
sections: {s: {material: m, thickness: 0.1, offset: 0.3}}
regions: {r: {type: shell, section: s, rectangle: {size: [10, 1], divisions: [8, 1]}}}
supports: [{at: r.left, fix: clamped}]
loads: {main: [{at: r.right, total: {my: -15.70796}}]}
probes:
  u: {at: {x: 10, y: 0.5, z: 0}, value: ux}
  w: {at: {x: 10, y: 0.5, z: 0}, value: uz}
  moment: {at: {x: 10, y: 0.5, z: 0}, value: Mx}
  stress: {at: {x: 10, y: 0.5, z: 0}, value: szz}
analyses: {path: {type: nonlinear}}
