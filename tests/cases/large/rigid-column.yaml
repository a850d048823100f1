# A rigid column on a rotational spring k, pushed past k / L: in equilibrium k t = P L sin t + H L cos t, here with t = 1.
# expect: path.cases.main.displacements.A.rz = -1 rel 1e-6
# expect: path.cases.main.displacements.B.ux = 1.682942 rel 1e-6
# quiet: yes
nodes: {A: [0, 0], B: [0, 2]}
links: [{rigid: A, at: B}]
supports: [{at: A, fix: pinned}, {at: A, spring: {rz: 1000}}]
loads: {main: [{at: B, fx: 10, fy: -(500 - 10*cos(1))/sin(1)}]}
analyses: {path: {type: nonlinear}}
