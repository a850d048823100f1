# An eighth of a neo-Hookean balloon. Its pressure 2 G t (1/l - 1/l^7) / R is greatest at the stretch l = 7^(1/6).
units: {length: mm, force: N}
materials: {m: {hyperelastic: {C10: 0.5 MPa}}}
sections: {s: {material: m, thickness: 1}}
regions:
  r: {type: shell, section: s, surface: {x: 100*cos(pi*u/2)*cos(pi*v/2), y: 100*sin(pi*u/2)*cos(pi*v/2), z: 100*sin(pi*v/2), divisions: 3}}
supports: [{at: [{x: 0}, {y: 0}, {z: 0}], fix: symmetry}]
loads: {main: [{at: r, pressure: -10 kPa}]}
analyses: {path: {type: nonlinear, until: collapse}}
