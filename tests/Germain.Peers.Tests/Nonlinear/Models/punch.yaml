# Half of Prandtl's smooth punch, whose mean pressure levels off at (2 + pi) / sqrt(3) times the yield stress.
materials: {m: {E: 1e7, nu: 0.3, yield: 17000}}
sections: {s: {material: m}}
regions:
  under: {type: plane-strain, section: s, surface: {x: 0.5 - 0.5*(30^(1 - u) - 1)/29, y: -5*(400^(1 - v) - 1)/399, z: 0, divisions: [5, 10]}}
  beside: {type: plane-strain, section: s, surface: {x: 0.5 + 4.5*(400^u - 1)/399, y: -5*(400^(1 - v) - 1)/399, z: 0, divisions: 10}}
supports: [{at: {y: -5}, fix: pinned}, {at: [{x: 0}, {x: 5}], fix: [ux]}, {at: under.top, fix: [uy], name: punch}]
loads: {main: [{at: under.top, uy: -0.102}]}
analyses: {path: {type: nonlinear, displacements: small, stages: {most: {main: 0.8}, all: {main: 1}}}}
