using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

/// <summary>Offsets, thicknesses that vary and Pasternak's foundation, against closed forms.</summary>
public class OffsetTests
{
    private const string Steel = "materials: {m: {E: 1.2e11, nu: 0, density: 8000}}\n";

    /// <summary>
    /// A pull P at e below the mid-surface gives the moment P e, and a buckling load that does not depend on e.
    /// </summary>
    [Theory]
    [InlineData("type: plate, element: acm")]
    [InlineData("type: plate, element: mitc9")]
    [InlineData("type: shell, element: mitc6")]
    public void A_force_at_the_nodes_bends_an_offset_strip(string kind)
    {
        var solution = Solve(Steel + $$"""
            sections: {s: {material: m, thickness: 10 mm, offset: 20 mm} }
            regions: {r: { {{kind}}, section: s, rectangle: {size: [1, 0.1], divisions: [8, 1]} } }
            supports: [{at: r.left, fix: clamped}]
            loads: {pull: [{at: r.right, qx: 1000}], push: [{at: r.right, qx: -1}], weight: [{gravity: [10, 0, 0]}]}
            probes: {w: {at: {x: 1, y: 0}, value: uz}, M: {at: {x: 0.3, y: 0.02}, value: Mx} }
            cuts: {c: {at: {x: 0.3} } }
            analyses: {static: {type: static}, b: {type: buckling, case: push, modes: 1}, modes: {type: modal, modes: 1} }
            """);
        var (pull, rigidity) = (solution.Case("pull"), 1e4);
        Near(20 / (2 * rigidity), pull.Probes["w"], 1e-6);
        Near(20, pull.Probes["M"], 1e-6);
        Near(-2, pull.Cuts["c"].Moment.Y, 1e-6);

        // Weight at the nodes would deflect it by q e L³ / 3 D.
        Assert.Equal(0, solution.Case("weight").Probes["w"], 0.01 * 800 * 0.02 / (3 * rigidity));
        Near(80 * 0.02, solution.Case("weight").LoadTotal.Moment.Y, 1e-9);
        Near(Math.PI * Math.PI / 4 * rigidity, solution.Factors()[0], 0.002);
        Near(3.51602 * Math.Sqrt(rigidity / 80), solution.Modes()[0].Omega, 0.002);
    }

    /// <summary>A ring's first mode has ω² = 7.2 E t² / (12 ρ R⁴), for the radius of its mid-surface.</summary>
    [Fact]
    public void An_offset_ring_has_the_radius_of_its_mid_surface()
    {
        var solution = Solve(Steel + """
            sections: {s: {material: m, thickness: 0.01, offset: 0.1}}
            regions: {r: {type: shell, section: s, surface: {x: cos(pi/2*u), y: sin(pi/2*u), z: 0.05*v, divisions: [8, 1]}}}
            supports: [{at: {x: 0}, fix: symmetry}, {at: {y: 0}, fix: symmetry}, {at: {z: 0}, fix: symmetry}]
            analyses: {modes: {type: modal, modes: 1}}
            """);
        Near(Math.Sqrt(7.2 * 1e4 / 80) / (1.1 * 1.1), solution.Modes()[0].Omega, 0.001);
        Near(80 * 0.05 * 1.1 * Math.PI / 2, solution.Summary.Mass, 1e-4);
    }

    /// <summary>With t = t₀ (2 − x), the tip deflects by P / D₀ ∫ (1 − x)² / (2 − x)³ dx = P (ln 2 − 5/8) / D₀.</summary>
    [Theory]
    [InlineData("type: plate, element: bfs", "")]
    [InlineData("type: plate", "")]
    [InlineData("type: shell", ", offset: 0.005*(2 - x)")]
    public void A_tapered_strip_bends_as_a_tapered_beam(string kind, string offset)
    {
        var solution = Solve(Steel + $$"""
            sections: {s: {material: m, thickness: 0.01*(2 - x){{offset}} } }
            regions: {r: { {{kind}}, section: s, rectangle: {size: [1, 0.1], divisions: [10, 1]} } }
            supports: [{at: r.left, fix: clamped}]
            loads: {main: [{at: r.right, qz: 100}]}
            probes: {w: {at: {x: 1, y: 0}, value: uz}, s: {at: {x: 0.43, y: 0.02}, value: sxx, surface: bottom} }
            """);
        Near(100 * (Math.Log(2) - 0.625) / 1e4, solution.Case("main").Probes["w"], 0.001);
        Near(6 * 100 * 0.57 / Math.Pow(0.0157, 2), solution.Case("main").Probes["s"], 0.005);
        Near(8000 * 0.015 * 0.1, solution.Summary.Mass, 1e-4);
    }

    /// <summary>The shell's nodes lie on the solid's lower edge, and the two make one strip.</summary>
    [Fact]
    public void An_offset_shell_continues_a_solid()
    {
        var solution = Solve(Steel + """
            sections: {s: {material: m, thickness: 0.01, offset: 0.005}, block: {material: m}}
            regions:
              root: {type: solid, section: block, box: {size: [0.5, 0.1, 0.01], divisions: [8, 1, 1]}}
              r: {type: shell, section: s, rectangle: {origin: [0.5, 0, 0], size: [0.5, 0.1], divisions: [4, 2]}}
            supports: [{at: {x: 0}, fix: clamped}]
            loads: {main: [{at: r.right, qx: 1000}]}
            probes: {w: {at: {x: 1, y: 0, z: 0}, value: uz}}
            """);
        Near(5 / 2e4, solution.Case("main").Probes["w"], 1e-4);
    }

    /// <summary>Under p sin kx a strip has w = p / (D k⁴ + g k² + c), and the shear force D k³ w cos kx.</summary>
    [Theory]
    [InlineData("bfs")]
    [InlineData("mitc9")]
    public void A_layer_in_shear_shares_the_load_with_a_strip(string element)
    {
        var result = Solve(Steel + $$"""
            sections: {s: {material: m, thickness: 0.01} }
            regions: {r: {type: plate, element: {{element}}, section: s, rectangle: {size: [1, 0.1], divisions: [12, 1]} } }
            supports: [{at: [r.left, r.right], fix: simple}, {at: r, foundation: 1e6, foundation_shear: 2e5}]
            loads: {main: [{at: r, pz: 1000*sin(pi*x)}]}
            probes: {w: {at: {x: 0.5, y: 0}, value: uz} }
            cuts: {c: {at: {x: 0.25} } }
            """).Case("main");
        var w = 1000 / (1e4 * Math.Pow(Math.PI, 4) + 2e5 * Math.PI * Math.PI + 1e6);
        Near(w, result.Probes["w"], 0.001);
        Near(0.1 * 1e4 * Math.Pow(Math.PI, 3) * w * Math.Sqrt(0.5), result.Cuts["c"].Force.Z, 0.01);
    }

    [Theory]
    [InlineData("thickness: 0.01*(0.5 - x)", "Make it positive")]
    [InlineData("thickness: 0.01, offset: 0.01*x", "type: shell")]
    [InlineData("layers: [{material: m, thickness: 1}]", "exactly one of")]
    public void A_section_that_makes_no_plate_is_refused(string section, string words)
    {
        var text = Steel + $"sections: {{s: {{material: m, {section}}}}}\n" +
            "regions: {r: {type: plate, section: s, rectangle: {size: [1, 1], divisions: 2}}}\nloads: {main: [{at: r, pz: 1}]}";
        Assert.Contains(words, Assert.Throws<ModelException>(() => Solve(text)).Message, StringComparison.Ordinal);
    }
}
