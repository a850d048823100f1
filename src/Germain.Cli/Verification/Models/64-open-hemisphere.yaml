# Hemisphere with a hole, pinched far | Sze, Liu and Lo
# outward = 4.067 within 2%
# inward = -8.178 within 2%
materials: {m: {E: 6.825e7, nu: 0.3}}
sections: {s: {material: m, thickness: 0.04}}
regions:
  r: {type: shell, section: s, surface: {x: 10*cos(pi*u/2)*cos(0.4*pi*v), y: 10*sin(pi*u/2)*cos(0.4*pi*v), z: 10*sin(0.4*pi*v), divisions: 8}}
supports: [{at: [{x: 0}, {y: 0}], fix: symmetry}, {at: {x: 10, y: 0, z: 0}, fix: [uz]}]
loads: {main: [{at: {x: 10, y: 0, z: 0}, fx: 200}, {at: {x: 0, y: 10, z: 0}, fy: -200}]}
probes: {outward: {at: {x: 10, y: 0, z: 0}, value: ux}, inward: {at: {x: 0, y: 10, z: 0}, value: uy}}
analyses: {path: {type: nonlinear}}
