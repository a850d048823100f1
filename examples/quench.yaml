# A slice of a long steel shaft is taken from a furnace into oil. Its surface cools long before its core, and is pulled into
# tension. The heat analysis follows the temperatures, and the static one takes those of 20 s after the plunge.
title: Quenching a shaft
units: {temperature: degC}
materials:
  steel:
    E: 200 GPa
    nu: 0.3
    expansion: 12e-6
    density: 7850 kg/m^3
    temperature_dependence:
      conductivity: [[20, 53], [400, 41]]
      specific_heat: [[20, 440], [400, 605]]
sections:
  shaft: {material: steel}
regions:
  slice: {type: axisymmetric, section: shaft, rectangle: {size: [40 mm, 4 mm], divisions: [20, 1]}}
supports:
  - {at: [slice.bottom, slice.top], fix: [uy]}
loads:
  oil:
    - {at: slice.right, convection: {h: 1200, ambient: 40}}
    - {at: slice.right, radiation: {emissivity: 0.8, ambient: 40}}
  shock:
    - {temperatures: quench, time: 20 s, reference: 350}
probes:
  core: {at: {x: 0, y: 0}, value: temperature}
  skin: {at: {x: 40 mm, y: 0}, value: temperature}
  hoop: {at: {x: 40 mm, y: 0}, value: szz}
analyses:
  quench: {type: transient-heat, duration: 5 min, step: 2 s, initial: 350}
  stress: {type: static}
