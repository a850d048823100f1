using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

public class SpannedLoadTests
{
    // Beams round a bay of 6 by 4, each clamped at its own ends, and a rod across it.
    private static string Floor(string load, string ends = "release: {start: [ry], end: [ry]}") => $$"""
        materials: {m: {E: 1e9, nu: 0.3} }
        sections: {s: {material: m, A: 1, Iy: 1, Iz: 1, J: 1} }
        nodes: {A: [0, 0, 0], B: [6, 0, 0], C: [6, 4, 0], D: [0, 4, 0]}
        members:
          AB: &beam {nodes: [A, B], section: s, {{ends}} }
          BC: {<<: *beam, nodes: [B, C]}
          CD: {<<: *beam, nodes: [C, D]}
          DA: {<<: *beam, nodes: [D, A]}
          AC: {nodes: [A, C], section: s, type: bar}
        supports: [{at: [A, B, C, D], fix: clamped}]
        loads: {main: [{{load}}]}
        """;

    // A trapezium gives q (3L² − 4a²) / 24, and a triangle q L² / 12.
    [Fact]
    public void Spanning_both_ways_gives_trapezia_and_triangles()
    {
        var result = Solve(Floor("{at: {x: [0, 6], y: [0, 4], z: 0}, pz: -1, span: both}")).Case("main");

        Near([2 * (108 - 16) / 24.0, 2 * 16 / 12.0], [result.Members["AB"].Max.My, result.Members["BC"].Max.My], 1e-6);
    }

    [Theory]
    [InlineData("{at: {polygon: [[1, 1], [3, 0.5], [4, 3], [2.5, 2], [1, 3]]}, pz: -1, span: y}", "")]
    [InlineData("{at: {polygon: [[1, 1], [3, 0.5], [4, 3], [2.5, 2], [1, 3]]}, pz: -1, span: [1, 2, 0]}", "")]
    [InlineData("{at: {polygon: [[1, 1], [3, 0.5], [4, 3], [2.5, 2], [1, 3]]}, pressure: 1, span: x}", "rigid_ends: [1.2, 0.3]")]
    public void A_patch_between_beams_keeps_its_resultant_and_its_line_of_action(string load, string ends)
    {
        Vec3[] corners = [new(1, 1), new(3, 0.5), new(4, 3), new(2.5, 2), new(1, 3)];
        var sides = corners.Zip([.. corners[1..], corners[0]], (a, b) => (Area: a.Cross(b).Z / 2, Centre: (a + b) / 3)).ToList();

        var (force, moment) = Solve(Floor(load, ends)).Case("main").LoadTotal;

        Near([-sides.Sum(one => one.Area), -sides.Sum(one => one.Area * one.Centre.Y), sides.Sum(one => one.Area * one.Centre.X)],
            [force.Z, moment.X, moment.Y], 1e-7);
    }

    [Theory]
    [InlineData("{at: {x: [-1, 7.5], y: [-2, 4.3], z: 0}, pz: -1, span: both}", 8.5 * 6.3)]
    [InlineData("{at: {x: [0, 6], y: [-1, 5], z: 0}, pz: -1, span: y}", 36)]
    [InlineData("{at: {polygon: [A, B, C, D]}, pz: -y * step(x - 2.2), span: y}", 8 * 3.8)]
    [InlineData("{at: {polygon: [A, B, C, D]}, pz: -step(y - 2.2), span: both}", 6 * 1.8)]
    public void Overhangs_and_formulas_lose_nothing(string load, double total) =>
        Near(-total, Solve(Floor(load)).Case("main").LoadTotal.Force.Z, 1e-5);

    // The roof rises 3 in 4, and the middle purlin takes 2.5 of its slope, or 2 of its plan.
    [Theory]
    [InlineData("{at: {polygon: [A1, A3, B3, B1]}, pz: -1, axes: projected, span: x}", 0, -2)]
    [InlineData("{at: {polygon: [A1, A3, B3, B1]}, pz: -1, span: x}", 0, -2.5)]
    [InlineData("{at: {polygon: [A1, A3, B3, B1]}, pressure: 1, span: z}", 1.5, -2)]
    [InlineData("{at: {x: [0, 4], y: [0, 6], z: 9, of: purlin}, pz: -1, span: x}", 0, -2)]
    public void A_pitched_roof_takes_snow_on_plan_and_wind_along_its_normal(string load, double qx, double qz)
    {
        var solution = Solve($$"""
            materials: {m: {E: 1e9, nu: 0.3} }
            sections: {s: {material: m, A: 1, Iy: 1, Iz: 1, J: 1} }
            repeat:
              - for: {i: 1..3}
                along: [2, 0, 1.5]
                nodes: {A$i: [0, 0, 0], B$i: [0, 6, 0]}
                members: {purlin$i: {nodes: [A$i, B$i], section: s}, rafter$i: {nodes: [A$i, A$(next i)], section: s} }
            supports: [{at: [A, B], fix: clamped}]
            loads: {main: [{{load}}]}
            """);

        var reaction = solution.Case("main").Reactions["A2"].Force;
        Near([-3 * qx, -3 * qz], [reaction.X, reaction.Z], 1e-9);
        Assert.Empty(solution.Warnings);
    }

    [Fact]
    public void A_part_that_no_beam_bears_is_refused()
    {
        var error = Assert.Throws<ModelException>(() => Solve(Floor("{at: {x: [0, 8], y: [0, 4], z: 0}, pz: -1, span: y}")));

        Assert.Contains("25 %", error.Message, StringComparison.Ordinal);
    }
}
