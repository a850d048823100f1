namespace Germain.Formats.Tests;

internal static class Samples
{
    public const string Beam = """
        materials: {m: {E: 210 GPa, nu: 0.3}}
        sections: {s: {material: m, A: 1, I: 1}}
        nodes: {A: [0, 0], B: [1, 0]}
        members:
          AB: {nodes: [A, B], section: s}
        supports: [{at: A, fix: clamped}]
        loads: {main: [{at: B, fy: -1}]}

        """;

    /// <summary>Nearly every key, in a model that reads well but is no structure.</summary>
    public const string EveryBlock = """
        germain: 1
        title: Poutre à deux travées
        units: {length: mm, force: kN}
        parameters: {half: span/2, span: 4 m, n: 2}
        materials:
          steel: &steel {E: 210 GPa, nu: 0.3, density: 7850 kg/m^3, expansion: 1.2e-5/K, conductivity: [1, 2, 3],
              specific_heat: 460 J/(kg K)}
          soft: {<<: *steel, E: 70 GPa}
          mild: {E: 210 GPa, nu: 0.3, yield: 235 MPa, hardening: {isotropic: 1 GPa, kinematic: 2 GPa}}
          tested: {E: 210 GPa, nu: 0.3, hardening: [[0, 235 MPa], [0.2, 430 MPa]]}
          rubber: {hyperelastic: {C10: 0.4 MPa, C01: 0.1 MPa, D1: 0.001/MPa}}
          ply: {E1: 100, E2: 10, nu12: 0.25, G12: 5, G13: 5, G23: 3}
        sections:
          tube: {material: soft, box: {b: 100, h: 200, t: 5}, shear_area: [1, 2]}
          skin: {material: ply, thickness: 2, orientation: 90 deg}
          wound: {material: ply, cylindrical: {axis: [0, 0, 1]}}
        nodes: {1: [0, 0], "2": [half, 0]}
        members:
          a: {nodes: ["1", 2], section: tube, type: timoshenko, divisions: 2*n, release: {end: [rz]}, roll: 90 deg}
        regions:
          roof: {type: shell, section: skin, element: MITC4, surface: {x: span*u, y: v, z: u*v, divisions: [n, 3]}}
          block: {type: solid, section: wound, box: {size: [1, 2, 3], divisions: n}}
        supports:
          - {at: [1, {x: half}], fix: [ux, uy], angle: 90 deg}
          - {at: roof, foundation: 1 MPa/m, spring: {uz: 5 kN/m}}
        springs: [{nodes: [1, 2], rz: 1 kN*m/rad}]
        masses: [{at: 2, mass: 1 t, inertia: [1, 2, 3]}]
        links: [{rigid: 1, at: roof.left}]
        ties: [{between: [roof.right, [block.left, block.right]]}]
        equations: [[{at: 1, ux: 1, uy: 2}, {at: 2, ux: -1}]]
        loads:
          dead: [{at: a, qy: [-1 kN/m, x], from: 1 m, axes: local}, {gravity: [0, -1 g]}, {at: 2, fx: 500 N, uy: -1 cm}]
          warm: [{at: roof, convection: {h: 1, ambient: 20 degC}}]
        combinations: {uls: {dead: 1.35}}
        probes: {top: {at: {x: 1, y: 0}, value: sxx, surface: bottom}}
        analyses:
          s: {type: second-order, cases: uls, exact: {uy: x^2}}
          m: {type: modal, range: [0, 600 rpm], mass: lumped-equal, supports: [{at: 2, fix: pinned}]}
          h: {type: harmonic, case: dead, frequencies: {from: 1, to: 1 kHz, count: 5}, damping: 2 %}
          t: {type: transient, duration: 1, step: 1 ms, history: {dead: [[0, 0], [2, 1]]}, ground: {y: 0.1 g*t},
              damping: {rayleigh: [1, 2]},
              initial: [{at: 2, velocity: {ux: 1 m/s}}]}
          q: {type: spectrum, direction: [x, [0, 0.3]], spectrum: 1/T, combine: srss}

        """;

    /// <summary>The messages with which a model is refused.</summary>
    public static string[] Errors(string text) =>
        [.. Assert.Throws<ModelException>(() => ModelFile.Parse(text)).Problems.Select(problem => problem.Message)];
}
