using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

/// <summary>Layered sections, against Navier's series, exact elasticity and the equilibrium of a section.</summary>
public class LaminateTests
{
    private const string Carbon = """
        materials:
          ply: {E1: 1.75e11, E2: 7e9, nu12: 0.25, G12: 3.5e9, G13: 3.5e9, G23: 1.4e9, density: 1600,
                strength: {Xt: 1.5e9, Xc: 1.2e9, Yt: 4e7, Yc: 2e8, S: 7e7}}

        """;

    private const string CrossPly = """
        [{material: ply, thickness: 0.025}, {material: ply, thickness: 0.05, angle: 90 deg}, {material: ply, thickness: 0.025}]
        """;

    private const string Sandwich = """
        materials:
          face: {E: 70 GPa, nu: 0, density: 2700}
          core: {E: 40 MPa, nu: 0, density: 50, damping: 10 %}
        sections:
          s: {layers: [{material: face, thickness: 1 mm}, {material: core, thickness: 25 mm}, {material: face, thickness: 1 mm}]}
        regions: {r: {type: plate, section: s, rectangle: {size: [0.5, 0.1], divisions: [8, 1]}}}

        """;

    [Theory]
    [InlineData("acm", true, 0.02)]
    [InlineData("bfs", true, 0.02)]
    [InlineData("mitc3", false, 0.06)]
    [InlineData("mitc4", false, 0.02)]
    [InlineData("mitc6", false, 0.005)]
    [InlineData("mitc8", false, 0.005)]
    [InlineData("mitc9", false, 0.005)]
    [InlineData("mindlin9", false, 0.005)]
    public void Every_plate_element_couples_the_stretching_and_bending_of_an_angle_ply(string element, bool isThin, double share)
    {
        var solution = Solve(Carbon + $$"""
            sections:
              s: {layers: [{material: ply, thickness: 0.01, angle: -45 deg}, {material: ply, thickness: 0.01, angle: 45 deg}]}
            regions:
              r: {type: plate, element: {{element}}, section: s,
                  rectangle: {size: [1, 1], divisions: {{(share > 0.01 ? 12 : 6)}} } }
            supports: [{at: [r.left, r.right], fix: [uz, rx, ux]}, {at: [r.bottom, r.top], fix: [uz, ry, uy]}]
            loads: {main: [{at: r, pz: 1000}]}
            probes: {w: {at: {x: 0.5, y: 0.5}, value: uz} }
            analyses: {static: {type: static}, modes: {type: modal, modes: 1} }
            """);
        Near(isThin ? 1.83579e-4 : 1.8537e-4, solution.Case("main").Probes["w"], share);
        Near(isThin ? 82.2839 : 81.8076, solution.Modes()[0].Frequency, share);
    }

    /// <summary>Pagano's solution gives 1.05283e-4, and a factor of 5/6 falls 10 % short of it.</summary>
    [Fact]
    public void The_layup_gives_a_thick_cross_ply_nearly_its_exact_deflection()
    {
        var solution = Solve(Carbon + $$"""
            sections: {s: {layers: {{CrossPly}} } }
            regions: {r: {type: plate, section: s, rectangle: {size: [1, 1], divisions: 6} } }
            supports: [{at: r.boundary, fix: simple}]
            loads: {main: [{at: r, pz: 1e5*sin(pi*x)*sin(pi*y)}]}
            probes: {w: {at: {x: 0.5, y: 0.5}, value: uz} }
            """);
        Near(1.05283e-4, solution.Case("main").Probes["w"], 0.04);
    }

    [Fact]
    public void A_cross_ply_buckles_at_Naviers_load()
    {
        var solution = Solve(Carbon + $$"""
            sections: {s: {shear_factor: 5/6, layers: {{CrossPly}} } }
            regions: {r: {type: plate, section: s, rectangle: {size: [1, 1], divisions: 6} } }
            supports: [{at: r.boundary, fix: simple}]
            loads: {main: [{at: r.left, qx: 1}, {at: r.right, qx: -1}]}
            analyses: {b: {type: buckling, modes: 1} }
            """);
        Near(1.07022e8, solution.Factors()[0], 0.002);
    }

    /// <summary>
    /// The core carries Q / (c + t), and the faces M / (t (c + t)), less the little that the core and they themselves bend.
    /// </summary>
    [Fact]
    public void A_sandwich_has_its_shear_in_the_core_and_its_bending_in_the_faces()
    {
        var probes = Solve(Sandwich + """
            supports: [{at: r.left, fix: clamped}]
            loads: {main: [{at: r.right, qz: 100}]}
            probes:
              core: {at: {x: 0.2, y: 0.03}, value: s13, ply: 2, surface: middle}
              most: {at: {x: 0.2, y: 0.03}, value: interlaminar_shear}
              face: {at: {x: 0.2, y: 0.03}, value: s11, ply: 1, surface: middle}
            """).Case("main").Probes;
        Near([100 / 0.026, 100 / 0.026], [probes["core"], probes["most"]], 0.003);
        Near(100 * 0.3 / (0.001 * 0.026), probes["face"], 0.004);
    }

    /// <summary>
    /// The core holds the share s / (1 + s) of the energy, with s = D k² / S, and the resonance is 1 / 2ζ times the rest.
    /// </summary>
    [Fact]
    public void A_core_damps_a_sandwich_by_its_share_of_the_energy()
    {
        var text = Sandwich + """
            supports: [{at: [r.left, r.right], fix: [uz, rx]}]
            loads: {main: [{at: r, pz: sin(2*pi*x)}]}
            probes: {w: {at: {x: 0.25, y: 0.05}, value: uz}}
            analyses: {h: {type: harmonic, modes: 2, frequencies: {from: 0, to: 300, count: 2}}}
            """;
        var amplitudes = Solve(text).Get<HarmonicResult>().Probes["w"].Amplitude;
        var s = 70e9 * 0.001 * 0.026 * 0.026 / 2 * Math.Tau * Math.Tau / (20e6 * 0.026 * 0.026 / 0.025);
        Near(1 / (2 * 0.1 * s / (1 + s)), amplitudes.Max() / amplitudes[0], 0.02);
    }

    [Theory]
    [InlineData("type: plate, element: bfs")]
    [InlineData("type: shell, element: mitc6")]
    public void A_free_bimetal_is_stressed_at_its_bond_without_any_resultant(string kind)
    {
        var probes = Solve($$"""
            materials: {one: {E: 1.05e11, nu: 0.34, expansion: 1.9e-5}, two: {E: 1.45e11, nu: 0.26, expansion: 1.2e-6} }
            sections: {s: {layers: [{material: one, thickness: 0.0005}, {material: two, thickness: 0.0005}]} }
            regions: {r: { {{kind}}, section: s, rectangle: {size: [0.1, 0.01], divisions: [4, 2]} } }
            supports: [{at: {x: 0, y: 0}, fix: clamped}]
            loads: {main: [{at: r, temperature_change: 50}]}
            probes:
              under: {at: {x: 0.06, y: 0.004}, value: sxx, ply: 1}
              over: {at: {x: 0.06, y: 0.004}, value: s22, ply: 2, surface: bottom}
            """).Case("main").Probes;
        Near([-7.26477e7, 8.49146e7], [probes["under"], probes["over"]], 1e-5);
    }

    /// <summary>A ply fails across its fibres at Yt in tension and Yc in compression; a cycle of load has both.</summary>
    [Fact]
    public void The_strength_ratio_is_the_least_of_a_case_a_history_and_a_cycle()
    {
        var solution = Solve(Carbon + """
            sections: {s: {material: ply, thickness: 0.001, orientation: 90 deg}}
            regions: {r: {type: shell, section: s, rectangle: {size: [1, 1], divisions: 1}}}
            supports: [{at: r, fix: [uz, rx, ry]}, {at: r.left, fix: [ux]}, {at: {x: 0, y: 0}, fix: [uy]}]
            loads: {main: [{at: r.right, qx: -1e4}]}
            probes: {R: {at: {x: 0.5, y: 0.5}, value: strength_ratio}}
            analyses:
              static: {type: static}
              cycle: {type: harmonic, frequencies: [0.01]}
              slow: {type: transient, method: modal, duration: 100, step: 50, history: {main: t/100}}
            """);
        Near(20, solution.Case("main").CriticalPly!.StrengthRatio!.Value.Value, 1e-9);
        Near(4, solution.Get<HarmonicResult>().Probes["R"].Amplitude[0], 1e-6);
        Near([40, 20], [.. solution.History("slow", "R").Skip(1)], 1e-4);
    }

    [Theory]
    [InlineData("value: s11, ply: 4", "names ply 4, and the section has 3")]
    [InlineData("value: Mx, ply: 1", "belongs to the whole section")]
    [InlineData("value: tsai_wu, ply: 1", "cannot read 'tsai_wu'")]
    public void A_probe_of_a_ply_that_cannot_be_read_is_refused(string probe, string words)
    {
        var text = Sandwich + "supports: [{at: r.left, fix: clamped}]\nloads: {main: [{at: r, pz: 1}]}\n" +
            $"probes: {{p: {{at: {{x: 0, y: 0}}, {probe}}}}}";
        Assert.Contains(words, Assert.Throws<ModelException>(() => Solve(text)).Message, StringComparison.Ordinal);
    }
}
