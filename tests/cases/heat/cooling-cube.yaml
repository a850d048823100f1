# A cube cools by convection and radiation, in degrees Celsius.
# expect: cool.probes.T.values.-1 = 274.0444 abs 1.2
units: {temperature: degC}
materials: {m: {conductivity: 100000.0, density: 8900, specific_heat: 385}}
sections: {s: {material: m}}
regions: {r: {type: solid, section: s, box: {size: [0.02, 0.02, 0.02], divisions: 2}}}
loads:
  main:
    - {at: r.boundary, convection: {h: 25, ambient: 300 K}}
    - {at: r.boundary, radiation: {emissivity: 0.8, ambient: 300 K}}
probes: {T: {at: {x: 0, y: 0, z: 0}, value: temperature}}
analyses: {cool: {type: transient-heat, duration: 200, step: 20.0, initial: 900 K}}
