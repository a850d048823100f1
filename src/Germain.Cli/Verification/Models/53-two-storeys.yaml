# Two equal storeys under a flat spectrum | Modes by the golden ratio, combined by SRSS
# roof = 3.06594 within 0.001%
nodes: {first: [0, 1], roof: [0, 2]}
masses: [{at: [first, roof], mass: 1}]
supports: [{at: [first, roof], fix: [uy]}, {at: first, spring: {ux: 1}}]
springs: [{nodes: [first, roof], ux: 1}]
probes: {roof: {at: roof, value: ux}}
analyses: {quake: {type: spectrum, direction: x, spectrum: 1, combine: srss, modes: 2}}
