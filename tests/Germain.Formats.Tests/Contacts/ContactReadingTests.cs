using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

/// <summary>What is reported of contacts and stages, and what the user is told of them.</summary>
public class ContactReadingTests
{
    private const string Soft = """
        materials: {m: {E: 1000, nu: 0}, rubber: {hyperelastic: {C10: 0.5}}}
        sections: {s: {material: m, thickness: 1}, r: {material: rubber, thickness: 1}, ring: {material: m}}

        """;

    private const string Fit = Soft + """
        regions:
          shaft: {type: axisymmetric, section: ring, rectangle: {size: [1, 1], divisions: [1, 1]}}
          hub: {type: axisymmetric, section: ring, rectangle: {origin: [1, 0], size: [1, 1], divisions: [2, 1]}}
        contacts: {fit: {between: [shaft, hub], interference: 0.001}}
        supports: [{at: {y: 0}, fix: [uy]}]
        loads: {main: [{at: hub.right, pressure: 1}]}
        analyses: {path: {type: nonlinear, displacements: small, stages: {fitted: {main: 0}}}}
        """;

    private static string Pad(string loads, string displacements) => Soft + $$"""
        regions:
          base: {type: plane-strain, section: s, element: q4, rectangle: {origin: [-1, -1], size: [9, 1], divisions: [1, 1]} }
          pad: {type: plane-strain, section: r, rectangle: {size: [2, 1], divisions: [2, 1]} }
        contacts: {seat: {between: [base.top, pad.bottom]} }
        supports: [{at: base, fix: clamped}, {at: pad.top, fix: clamped}]
        loads: {main: [{{loads}}]}
        probes: {sunk: {at: {x: 2, y: 0, of: pad}, value: uy} }
        analyses: {path: {type: nonlinear, displacements: {{displacements}} } }
        """;

    [Theory]
    [InlineData("small")]
    [InlineData("large")]
    public void A_node_that_sinks_in_between_its_neighbours_is_reported(string displacements)
    {
        var solution = Solve(Pad("{at: pad.top, uy: -0.05}, {at: {x: 2, y: 0, of: pad}, fy: -0.1}", displacements));

        // The base is held with its top at y = 0, so each gap is the node's own displacement.
        var result = solution.Case("main");
        Near(result.Probes["sunk"], result.Contacts["seat"].GapMin, 1e-6);
        var (gaps, heights) = (result.Snapshot.AtNodes("contact_gap"), result.Snapshot.AtNodes("uy"));
        var face = Enumerable.Range(0, gaps.Length).Where(node => solution.Points[node] is { Y: 0, X: >= 0 and <= 2 }).ToList();
        Near(face.Select(node => heights[node]), face.ConvertAll(node => gaps[node]), 1e-4);
        solution.Warns("The sides of contact 'seat' overlap by");
    }

    [Fact]
    public void A_node_that_stands_clear_at_the_edge_of_a_contact_shows_no_pressure()
    {
        var tilted = Pad("{at: pad.top, uy: -0.05 + 0.036*x}", "small");
        var solution = Solve(tilted.Replace("section: r,", "section: s,", StringComparison.Ordinal));

        double At(double x, string field) =>
            solution.Case("main").Snapshot.AtNodes(field)[solution.Points.ToList().IndexOf(new(x, 0, 0))];
        Assert.True(At(1, "contact_pressure") > 0 && At(1.5, "contact_gap") > 0);
        Assert.Equal(0, At(1.5, "contact_pressure"));
    }

    [Fact]
    public void A_cell_that_folds_is_named_as_the_cause()
    {
        var failure = Assert.ThrowsAny<UnsolvableException>(() => Solve(Soft + """
            regions: {pad: {type: plane-strain, section: r, element: q4, rectangle: {size: [1, 1], divisions: [1, 1]}}}
            supports: [{at: pad, fix: clamped}]
            loads: {main: [{at: {x: 1, y: 1}, ux: -1.5, uy: -1.5}]}
            analyses: {path: {type: nonlinear}}
            """));

        Assert.Contains("region 'pad' at (0.5, 0.5, 0) is so distorted", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_body_that_is_lifted_off_without_any_force_raises_no_alarm() => Assert.Empty(
        Solve(Pad("{at: pad.top, uy: 0.03}", "small").Replace("section: r,", "section: s,", StringComparison.Ordinal))
            .Warnings);

    [Fact]
    public void Sides_that_share_their_nodes_within_a_region_are_refused()
    {
        var refusal = Assert.Throws<ModelException>(() => Solve(Pad("{at: pad.top, uy: -0.05}", "small")
            .Replace("base.top, pad.bottom", "{x: 1, of: pad}, {x: 1, of: pad}", StringComparison.Ordinal)));

        Assert.Contains("The sides of contact 'seat' share their nodes", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_force_of_an_axisymmetric_fit_adds_up_round_the_ring_and_its_interference_is_no_overlap()
    {
        var fit = Solve(Fit).Case("fitted").Contacts["fit"];

        // Lamé: p = E δ (b² − a²) / 2 a b².
        Near(0.375 * Math.Tau, fit.Force, 0.01);
        Assert.Equal(0, fit.Resultant.Force.Length, 1e-9);
        Assert.Equal(0, fit.GapMin);
    }

    [Fact]
    public void Refinement_says_that_it_does_not_judge_the_pressures() => Assert.Contains(
        ModelFile.Parse(Fit).Model.Converge(2).Notes,
        note => note.Message.Contains("leave out the contacts' greatest pressures", StringComparison.Ordinal));

    [Fact]
    public void Every_stage_is_in_the_envelope_and_has_its_mesh_judged()
    {
        var solution = Solve(Soft + """
            regions: {beam: {type: plane-stress, section: s, element: q4, rectangle: {size: [4, 1], divisions: [3, 2]}}}
            supports: [{at: beam.left, fix: clamped}]
            loads: {main: [{at: beam.right, total: {fy: 1}}]}
            analyses:
              path: {type: nonlinear, displacements: small, stages: {light: {main: 0.1}, main: {main: 1}, off: {main: 0}}}
            """);

        Assert.Equal(["light", "main", "off"], solution.Get<StaticResult>().Envelope!.Combinations);
        solution.Warns("too coarse for case 'light'");
        Assert.DoesNotContain(solution.Warnings, warning => warning.Message.Contains("'off'", StringComparison.Ordinal));
    }

    [Fact]
    public void A_pure_number_has_no_brackets_for_a_unit() =>
        Assert.Equal(["ep", "u (mm)"], [Text.UnitHeadings.In("ep", ""), Text.UnitHeadings.In("u", "mm")]);
}
