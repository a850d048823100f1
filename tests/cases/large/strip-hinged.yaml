# A long strip under pressure, whose hinged edges cannot approach: Timoshenko's solution.
# expect: path.cases.main.probes.w = -0.01741 rel 0.005
# expect: path.cases.main.probes.membrane = 1.09135e8 rel 0.005
# expect: path.cases.main.probes.bottom = 2.46482e8 rel 0.01
materials: {m: {E: 2.07e11, nu: 0.3}}
sections: {s: {material: m, thickness: 0.0127}}
regions: {r: {type: plate, section: s, rectangle: {size: [0.635, 0.1], divisions: [5, 1]}}}
supports: [{at: r.left, fix: pinned}, {at: [r.right, r.top, r.bottom], fix: symmetry}]
loads: {main: [{at: r, pressure: 138000}]}
probes:
  w: {at: {x: 0.635, y: 0}, value: uz}
  membrane: {at: {x: 0.635, y: 0}, value: sxx, surface: middle}
  bottom: {at: {x: 0.635, y: 0}, value: sxx, surface: bottom}
analyses: {path: {type: nonlinear}}
