using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

public class SlabTests
{
    private const string Plate = """
        materials: {m: {E: 3e10, nu: 0, density: 0}}
        sections: {s: {material: m, thickness: 0.05}}
        regions: {r: {type: plate, element: bfs, section: s, rectangle: {size: [2, 1], divisions: 4}}}

        """;

    // A plate on three corners is twisted by a force at the fourth, and bent by couples on its edges, all uniformly.
    private const string Uniform = Plate + """
        supports: [{at: [{x: 0, y: 0}, {x: 2, y: 0}, {x: 0, y: 1}], fix: [uz]}]
        loads:
          twist: [{at: {x: 2, y: 1}, fz: 4}]
          x: [{at: r.left, total: {my: 1}}, {at: r.right, total: {my: -1}}]
          y: [{at: r.bottom, total: {mx: -2}}, {at: r.top, total: {mx: 2}}]
        probes:
          xb: {at: {x: 0.7, y: 0.4}, value: Mx_bottom}
          yb: {at: {x: 0.7, y: 0.4}, value: My_bottom}
          xt: {at: {x: 0.7, y: 0.4}, value: Mx_top}
          yt: {at: {x: 0.7, y: 0.4}, value: My_top}

        """;

    [Theory]
    [InlineData("x: 5, y: 3", new[] { 7, 5, 0, 0.0 })]
    [InlineData("x: 5, y: -8", new[] { 5.5, 0, 0, 8.8 })]
    [InlineData("x: 1, y: -1", new[] { 3, 1, 1, 3.0 })]
    public void Design_moments_follow_Wood_and_Armer(string bending, double[] expected) => Near(
        expected, [.. Solve(Uniform + $"combinations: {{c: {{twist: 1, {bending}}}}}").Case("c").Probes.Values], 1e-6);

    [Fact]
    public void The_envelope_of_a_plate_names_the_combination_that_governs()
    {
        var envelope = Solve(Uniform + "combinations: {a: {twist: 1, x: 5, y: -8}, b: {twist: -2, x: -1, y: 3}}")
            .Get<StaticResult>().Envelope!;

        var (mx, top) = (envelope.Extremes["Mx"], envelope.Extremes["My_top"]);
        Near([-1, 5, 8.8, 7],
            [mx.Extremes.Min, mx.Extremes.Max, top.Extremes.Max, envelope.Extremes["My_bottom"].Extremes.Max], 1e-6);
        Assert.Equal(("b", "a", "a"), (mx.MinCase, mx.MaxCase, top.MaxCase));
    }

    [Fact]
    public void A_strip_across_the_whole_width_has_the_moment_of_a_beam()
    {
        var path = Solve(Plate.Replace("bfs", "mitc9", StringComparison.Ordinal)
            .Replace("divisions: 4", "divisions: [12, 6]", StringComparison.Ordinal) + """
            supports: [{at: [r.left, r.right], fix: simple}]
            loads: {main: [{at: {x: [0, 2], y: [0, 0.3]}, pz: -1000}]}
            paths: {strip: {line: [[0, 0.4], [2, 0.4]], value: Mx, width: 1.5}}
            """).Case("main").Paths["strip"];

        Near(300 * 4 / 8.0, path.Values.Max(), 2e-3);
        Near(300 * 4 / 12.0, path.Mean, 2e-3);
    }

    [Theory]
    [InlineData("", 0.25, 875, 125)]
    [InlineData(", only: compression", 0.5, 4000 / 3.0, 0)]
    public void The_soil_under_a_stiff_footing_bears_as_statics_says(string only, double eccentricity, double toe, double heel)
    {
        var result = Solve(Plate.Replace("3e10", "3e14", StringComparison.Ordinal) + FormattableString.Invariant($$$"""
            supports: [{at: r, foundation: 1e4{{{only}}}}]
            loads: {main: [{at: r, total: {fz: -1000}, about: [{{{1 + eccentricity}}}, 0.5]}]}
            probes: {toe: {at: {x: 2, y: 0.3}, value: soil_pressure}}
            paths: {along: {line: [[0, 0.6], [2, 0.6]], value: soil_pressure}}
            """)).Case("main");

        var (min, _, max, _) = result.Extremes["soil_pressure"];
        Near([toe, toe, heel, 1000], [result.Probes["toe"], max, min, result.Paths["along"].Integral], 1e-4);
    }

    /// <summary>A rigid disc bears N / A (1 ± 4 e / r). Its rim runs through the cells.</summary>
    [Fact]
    public void The_soil_bears_only_where_it_lies()
    {
        var result = Solve(Plate.Replace("3e10", "3e14", StringComparison.Ordinal) + """
            supports: [{at: {centre: [0.9, 0.5], radius: 0.3}, foundation: 1e4}]
            loads: {main: [{at: r, total: {fz: -1000 * pi * 0.3^2}, about: [0.93, 0.5]}]}
            probes:
              middle: {at: {x: 0.9, y: 0.4}, value: soil_pressure}
              beside: {at: {x: 1.15, y: 0.69}, value: soil_pressure}
            """).Case("main");

        var (min, _, max, _) = result.Extremes["soil_pressure"];
        Near([1000, 0, 600, 1400], [result.Probes["middle"], result.Probes["beside"], min, max], 2e-3);
    }

    [Fact]
    public void Two_soils_that_meet_in_a_cell_each_bear_on_their_own_side()
    {
        var result = Solve(Plate.Replace("3e10", "3e14", StringComparison.Ordinal) + """
            supports:
              - {at: {polygon: [[0, 0], [0.6, 0], [0.9, 1], [0, 1]]}, foundation: 1e4}
              - {at: {polygon: [[0.6, 0], [2, 0], [2, 1], [0.9, 1]]}, foundation: 1e4}
            loads: {main: [{at: r, pz: -1000}]}
            probes: {near: {at: {x: 0.7, y: 0.6}, value: soil_pressure}}
            """).Case("main");

        Near(1000, result.Probes["near"], 1e-4);
    }

    [Fact]
    public void Springs_give_their_forces_in_their_own_axes()
    {
        var springs = Solve("""
            nodes: {A: [0, 0], B: [3, 4], C: [6, 0]}
            springs:
              - {nodes: [A, B], ux: 100, axes: {x: [3, 4], y: [-4, 3]}, name: left}
              - {nodes: [B, C], ux: 300, axes: {x: [3, -4], y: [4, 3]}}
            supports: [{at: [A, C], fix: pinned}]
            loads: {main: [{at: B, fx: 6}]}
            """).Case("main").Springs;

        Near([5, -5], [springs["left"].Force.X, springs["2"].Force.X], 1e-9);
    }

    [Fact]
    public void A_wall_that_is_shaken_across_its_plane_has_an_envelope_of_moments_and_cuts()
    {
        // The wall is all but rigid, so the earthquake is a pressure of its mass per area times the ground's acceleration.
        var envelope = Solve("""
            materials: {m: {E: 3e15, nu: 0, density: 2000}}
            sections: {s: {material: m, thickness: 0.2}}
            regions: {wall: {type: shell, section: s, surface: {x: 2 * u, y: 0, z: 3 * v, divisions: [1, 12]}}}
            supports: [{at: {z: 0}, fix: clamped}]
            loads: {wind: [{at: wall, py: 300}], cladding: [{at: wall, pz: -980.665}]}
            mass_from: {cladding: 1}
            combinations: {c: {wind: 1, q: 1}}
            cuts: {low: {at: {z: 0.75}}}
            storeys: {lower: 1.5}
            probes: {bars: {at: {x: 1, y: 0, z: 1.5}, value: My_top}, others: {at: {x: 1, y: 0, z: 1.5}, value: My_bottom}}
            analyses: {static: {type: static}, q: {type: spectrum, direction: y, spectrum: 2, modes: 1}}
            """).Get<StaticResult>("static").Envelope!;

        var (shear, moment) = (envelope.Cuts["low"]["fy"], envelope.Extremes["My"].Extremes);
        Near([-700 * 4.5, 1300 * 4.5, 1300 * 3], [shear.Min, shear.Max, envelope.Storeys["lower"]["shear_y"].Max], 1e-6);
        Near([700 * 4.5, 1300 * 4.5], [.. new[] { -moment.Min, moment.Max }.Order()], 1e-2);
        Near([700 * 1.125, 1300 * 1.125], [.. envelope.Probes.Values.Select(bounds => bounds.Max).Order()], 1e-2);
    }
}
