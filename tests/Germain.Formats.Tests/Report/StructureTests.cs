using static Germain.Formats.Tests.Report.Printed;

namespace Germain.Formats.Tests.Report;

/// <summary>Each kind of structure gets the results that it is designed by, against closed forms.</summary>
public sealed class StructureTests : IDisposable
{
    private const string Concrete = """
        units: {length: m, force: kN}
        materials: {c: {E: 30 GPa, nu: 0}}
        sections: {s: {material: c, thickness: 0.1}}

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>
    /// A long cylinder under pressure has N = p R, and at a clamp M = p / 2β², with β⁴ = 3 / (R t)². Shear divides
    /// that moment by 1 + 2 β² t² / 5.
    /// </summary>
    [Theory]
    [InlineData("1", "-100")]
    [InlineData("-1", "100")]
    public void A_tank_has_its_hoop_force_and_wall_moment_whichever_way_its_normal_points(string turn, string pressure)
    {
        var html = scratch.ReportOf(Concrete + $$$"""
            regions:
              w: {type: shell, section: s, surface: {x: 2*cos(u*pi/2), y: {{{turn}}}*2*sin(u*pi/2), z: 3*v^2, divisions: [4, 16]}}
            supports: [{at: w.bottom, fix: clamped}, {at: [w.left, w.right], fix: symmetry}]
            loads: {main: [{at: w, pressure: {{{pressure}}} }]}
            """);

        // The bulge beside the clamp adds e^−π.
        Assert.Equal(200 * (1 + Math.Exp(-Math.PI)), NumberAfter(html, "Largest hoop tension"), 1.0);
        var betaSquared = Math.Sqrt(3) / 0.2;
        Assert.Equal(50 / betaSquared / (1 + 0.004 * betaSquared), NumberAfter(html, "Largest wall moment"), 0.02);
        Says(html, "Hoop force against the height", "Meridional moment, positive with the inner face in tension");
        Assert.DoesNotContain("Von Mises stress", TextOf(html));
    }

    /// <summary>In a cone of half-angle α the hoop force is p r / cos α, though its local axes do not follow the hoop.</summary>
    [Fact]
    public void A_cone_has_its_forces_turned_into_the_hoop()
    {
        var html = scratch.ReportOf(Concrete.Replace("0.1", "0.005") + """
            regions:
              w: {type: shell, section: s, surface: {x: (1 + v)*cos(u*pi/2), y: (1 + v)*sin(u*pi/2), z: v, divisions: [8, 8]}}
            supports: [{at: w.bottom, fix: [uz]}, {at: [w.left, w.right], fix: symmetry}]
            loads:
              main:
                - {at: w, pressure: -10}
                - {at: w.top, qx: 10*x/2, qy: 10*y/2, qz: 10}
                - {at: w.bottom, qx: -5*x, qy: -5*y}
            """);

        Assert.Equal(20 * Math.Sqrt(2), NumberAfter(html, "Largest hoop tension"), 0.3);
        Assert.Equal(10 * Math.Sqrt(2), NumberAfter(html, "Largest meridional force"), 0.15);
    }

    /// <summary>Without Poisson's effect a one-way slab is a beam, with M = q L² / 8.</summary>
    [Theory]
    [InlineData("[[0, 0], [4, 0], [4, 1], [0, 1]]", "Mx_bottom")]
    [InlineData("[[0, 0], [0, 1], [4, 1], [4, 0]]", "Mx_top")]
    public void A_slab_sags_and_needs_lower_bars_whichever_way_its_outline_runs(string points, string field)
    {
        var html = scratch.ReportOf(Concrete + $$$"""
            regions: {f: {type: shell, section: s, polygon: {points: {{{points}}}, size: 0.3}} }
            supports: [{at: {x: 0}, fix: pinned}, {at: {x: 4}, fix: [uz]}]
            loads: {dead: [{at: f, pz: -2}]}
            combinations: {light: {dead: 1}, heavy: {dead: 1.5}}
            """);

        Assert.Equal(6, Math.Abs(NumberAfter(html, "Largest sagging moment")), 0.02);
        var bars = FigureOf(html, "Greatest design moment for lower bars along x");
        Assert.Equal(6, NumberAfter(bars, "max"), 0.03);
        Says(bars, field);
        Assert.DoesNotContain("hogging moment", TextOf(html));

        string[] order = ["Envelope of the combinations", "Combination heavy <small>governs", "<details><summary>Load case dead"];
        var places = Array.ConvertAll(order, part => html.IndexOf(part, StringComparison.Ordinal));
        Assert.Equal(places.Where(place => place > 0).Order(), places);
    }

    [Theory]
    [InlineData("[[0, 0], [4, 0], [4, 1], [0, 1]]", 0)]
    [InlineData("[[0, 0], [0, 1], [4, 1], [4, 0]]", 2)]
    public void A_design_moment_that_is_read_upside_down_is_warned_of(string points, int warnings)
    {
        var solution = Solved.Solve(Concrete + $$$"""
            regions: {f: {type: shell, section: s, polygon: {points: {{{points}}}, size: 0.5}} }
            supports: [{at: {x: 0}, fix: pinned}, {at: {x: 4}, fix: [uz]}]
            loads: {main: [{at: f, pz: -2}]}
            probes: {m: {at: {x: 2, y: 0.3}, value: Mx_bottom}}
            paths: {strip: {line: [[2, 0], [2, 1]], value: Mx_top}}
            """);

        Assert.Equal(warnings, solution.Warnings.Count(warning => warning.Message.Contains("normal points down")));
    }

    [Fact]
    public void A_moment_at_a_point_of_a_member_beside_a_plate_is_not_per_length()
    {
        var html = scratch.ReportOf("""
            units: {length: m, force: kN}
            materials: {c: {E: 30 GPa, nu: 0}}
            sections: {s: {material: c, thickness: 0.3}, b: {material: c, rectangle: {b: 0.3, h: 0.5}}}
            regions: {f: {type: shell, section: s, rectangle: {size: [1, 1], divisions: 2}}}
            nodes: {A: [0, 0, 0], B: [-2, 0, 0]}
            members: {AB: {nodes: [A, B], section: b}}
            supports: [{at: f.boundary, fix: clamped}]
            loads: {main: [{at: B, fz: 10}]}
            probes: {bending: {at: {x: -0.7, y: 0, z: 0}, value: My}}
            """);

        Says(html, "bending 13.00 kN·m My");
    }

    [Fact]
    public void A_face_that_is_sought_on_a_joint_is_warned_of_and_a_free_spin_has_its_axis()
    {
        const string Blocks = """
            materials: {m: {E: 1e9, nu: 0.3}}
            sections: {s: {material: m}}
            regions:
              a: {type: solid, section: s, box: {size: [1, 1, 1], divisions: 1}}
              b: {type: solid, section: s, box: {origin: [1, 0, 0], size: [1, 1, 1], divisions: 1}}
            loads: {main: [{at: {face: [1, 0.5, 0.3]}, px: 1}]}

            """;

        var warnings = Solved.Solve(Blocks + "supports: [{at: {x: 0}, fix: clamped}]").Warnings;
        var spin = Assert.Throws<MechanismException>(() => Solved.Solve(Blocks + "supports: [{at: {y: 1, z: 0}, fix: pinned}]"));

        Assert.Contains(warnings, warning => warning.Message.Contains("on the joint of"));
        Assert.Matches(@"It turns about the axis along \(1, 0, 0\) through \([\d.]+, 1, 0\)", spin.Message);
    }

    [Fact]
    public void The_peak_over_a_point_support_is_marked_and_left_off_the_scale()
    {
        var html = scratch.ReportOf(Concrete + """
            regions: {f: {type: plate, section: s, polygon: {points: [[0, 0], [8, 0], [8, 6], [0, 6]], size: 0.6}}}
            supports: [{at: f.boundary, fix: simple}, {at: {x: 3.7, y: 3.1}, fix: [uz]}]
            loads: {main: [{at: f, pz: -10}]}
            """);

        var figure = FigureOf(html, "Bending moment Mx");
        var ticks = TextOf(figure).Split("(kN·m/m) ")[1].Split(' ');
        Assert.Equal(ticks.Reverse().Select(tick => tick.TrimStart('−')), ticks.Select(tick => tick.TrimStart('−')));
        Assert.Contains("0", ticks);
        Assert.True(NumberAfter(figure, "singular") < 1.5 * NumberAfter(figure, "(kN·m/m)"));
        Says(html, "peaks are left off the scale, in pink");
    }

    /// <summary>A cantilever column drifts by P h³ / 3 E I.</summary>
    [Fact]
    public void A_building_has_its_drifts()
    {
        var html = scratch.ReportOf("""
            units: {length: m, force: kN}
            materials: {m: {E: 1e8}}
            sections: {s: {material: m, A: 1, I: 1e-4}}
            nodes: {A: [0, 0], B: [0, 3]}
            members: {AB: {nodes: [A, B], section: s}}
            supports: [{at: A, fix: clamped}]
            storeys: {ground: 3}
            loads: {wind: [{at: B, fx: 10}]}
            """);

        Says(html, "Largest storey drift 9.000 mm 1/333 of ground, along x", "Storey drifts.", "Storey shears.");
    }

    [Fact]
    public void A_part_has_the_force_of_each_support()
    {
        var html = scratch.ReportOf("""
            materials: {m: {E: 200 GPa, nu: 0.3}}
            sections: {s: {material: m}}
            regions: {b: {type: solid, section: s, box: {size: [4, 1, 1], divisions: [4, 1, 1]}}}
            supports: [{name: near, at: {x: 0, z: 0}, fix: pinned}, {name: far, at: {x: 4, z: 0}, fix: [uz]}]
            loads: {main: [{at: {x: [0.5, 1.5], z: 1}, total: {fz: -8000}}]}
            """);

        Says(html, "Force of support near 6.000 kN along +z", "Force of support far 2.000 kN along +z");
        Says(FigureOf(html, "The force of each support"), "near: 6.000", "far: 2.000");
        Says(FigureOf(html, "Mesh and supports"), "near", "far");
    }

    [Fact]
    public void Of_many_supports_the_summary_has_those_that_carry_most()
    {
        var posts = Enumerable.Range(1, 6).ToList();
        var html = scratch.ReportOf($$$"""
            materials: {m: {E: 200 GPa}}
            sections: {s: {material: m, A: 0.01, I: 1e-4}}
            nodes: { {{{string.Join(", ", posts.Select(i => $"F{i}: [{i}, 0], H{i}: [{i}, 1]"))}}} }
            members: { {{{string.Join(", ", posts.Select(i => $"P{i}: {{nodes: [F{i}, H{i}], section: s}}"))}}} }
            supports: [{{{string.Join(", ", posts.Select(i => $"{{name: S{i}, at: F{i}, fix: clamped}}"))}}}]
            loads: {main: [{{{string.Join(", ", posts.Select(i => $"{{at: H{i}, fy: -{i}000}}"))}}}]}
            """);

        Says(html, "Force of support S6 6.000 kN along +y, the greatest of 6", "S3 3.000 kN along +y, the fourth of 6");
    }

    [Fact]
    public void A_load_that_varies_is_labelled_with_its_greatest_value()
    {
        var html = scratch.ReportOf(Concrete + """
            regions: {p: {type: plate, section: s, rectangle: {size: [2, 1], divisions: 4}}}
            supports: [{at: p.boundary, fix: clamped}]
            loads: {main: [{at: p, pz: "-10*max(0, 1.3 - x)"}]}
            """);

        Says(FigureOf(html, "Load case main"), "up to 13 kPa");
    }

    [Fact]
    public void A_floor_in_feet_has_its_load_in_psf_and_its_mass_in_pounds()
    {
        var html = scratch.ReportOf("""
            units: {length: ft, force: kip}
            materials: {c: {E: 3600 ksi, nu: 0.2, density: 150 pcf}}
            sections: {s: {material: c, thickness: 6 in}}
            regions: {p: {type: plate, section: s, rectangle: {size: [10, 8], divisions: 4}}}
            supports: [{at: p.boundary, fix: simple}]
            loads: {main: [{at: p, pz: -20 psf}]}
            report: {units: {stress: psi, moment: kip*in}}
            """);

        Says(html, "a mass of 6000 lb", "lb/ft³", "20 psf", "kip·in/in");
    }

    /// <summary>Along its fibres a ply of equal strengths has the index (σ / X)².</summary>
    [Fact]
    public void A_laminate_has_its_critical_ply()
    {
        var html = scratch.ReportOf("""
            materials:
              weak: {E: 1e10, nu: 0, strength: {Xt: 2e8, Xc: 2e8, Yt: 2e8, Yc: 2e8, S: 1e8}}
              strong: {E: 1e10, nu: 0, strength: {Xt: 9e8, Xc: 9e8, Yt: 9e8, Yc: 9e8, S: 1e8}}
            sections: {s: {layers: [{material: strong, thickness: 0.001}, {material: weak, thickness: 0.001}]}}
            regions: {p: {type: shell, section: s, rectangle: {size: [1, 1], divisions: 2}}}
            supports: [{at: p.left, fix: clamped}]
            loads: {main: [{at: p.right, qx: 2e5}], slight: [{at: p.right, qx: 2e4}]}
            probes: {reserve: {at: {x: 0.4, y: 0.3}, value: strength_ratio}}
            """);

        Assert.Equal(0.25, NumberAfter(FigureOf(html, "The critical ply, 2 of s"), "Tsai-Wu index, ply 2"), 1e-3);
        Says(html, "Least strength ratio 2 in ply 2 of s", "reserve 2.000", "Load case main governs");
    }
}
