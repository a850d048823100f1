# Three bars with a level force at the apex.
#   `germain run examples/classics/truss.yaml --explain`
title: Three-bar truss
materials:
  given: {E: 100*sqrt(2)}
sections:
  given: {material: given, A: 1}
nodes: {1: [0, 0], 2: [2, 0], 3: [1, 1]}
members:
  a: {nodes: [1, 2], section: given, type: bar}
  b: {nodes: [1, 3], section: given, type: bar}
  c: {nodes: [2, 3], section: given, type: bar}
supports:
  - {at: 1, fix: pinned}
  - {at: 2, fix: [uy]}
loads:
  main:
    - {at: 3, fx: 40}
