namespace Germain.Formats.Tests.Nonlinear;

/// <summary>Plastic hinges, against mechanisms and event-to-event calculations.</summary>
public class HingeTests
{
    private const double Mp = 147700;
    private const double Rigidity = 1.755e7;
    private const string Collapse = "until: collapse";
    private const string Propped = "[{at: A, fix: clamped}, {at: B, fix: [uy]}]";
    private const string Clamped = "[{at: [A, B], fix: clamped}]";
    private const string Uniform = "{at: AB, qy: -1000}";

    // The span hinge of a propped cantilever under a uniform load, as a part of its length, and q L² / Mp.
    private static readonly double Span = 2 - Math.Sqrt(2);
    private static readonly double Limit = 6 + 4 * Math.Sqrt(2);

    [Fact]
    public void A_point_load_forms_its_hinges_at_the_known_loads_and_deflections()
    {
        var result = Solve(Beam(Propped, "{at: AB, position: 3, fy: -1000}"), Collapse);
        var hinges = result.Path!.Hinges;
        Assert.Equal([0, 3], hinges.Select(hinge => Math.Round(hinge.Position, 6)));
        Near(16 * Mp / 18 / 1000, hinges[0].Factor);
        Near(Mp / 1000, result.Path.PeakFactor!.Value);
        Near(-0.0189359, result.Cases["main"].Member(0).MotionAt(3).Translation.Y);
    }

    [Fact]
    public void The_diagrams_of_a_collapsed_beam_peak_at_the_plastic_moment()
    {
        var member = Solve(Beam(Propped, Uniform), Collapse).Cases["main"].Member(0);
        var moments = member.Extremes(MemberQuantity.Mz)!.Value;
        Near(-Mp, moments.Min);
        Near(Mp, moments.Max);
        Near(6 * Span, moments.MaxAt);

        // It is a simple beam under its load and one end moment, whose end has turned at the hinge.
        Near(-(5 * Limit / 384 - 1 / 16.0) * Mp * 36 / Rigidity, member.MotionAt(3).Translation.Y);
        Near(-(Limit / 24 - 1 / 3.0) * Mp * 6 / Rigidity, member.MotionAt(0).Rotation.Z);
    }

    [Fact]
    public void A_hinge_that_forms_first_in_the_span_moves_with_the_peak()
    {
        var path = Solve(Beam(Propped, Uniform, ", end_springs: {start: {rz: 2.0e+6}}"), Collapse).Path!;

        // The spring takes this part of the moment q L² / 8.
        var fixity = 1 / (1 + 3 * Rigidity / (6 * 2e6));
        Near(6 * (0.5 + fixity / 8), path.Hinges[0].Position);
        Near(6 * Span, path.Hinges[0].LastPosition);
        Near(Limit * Mp / 36e3, path.PeakFactor!.Value);
        Assert.Equal(2, path.Hinges.Count);
    }

    [Fact]
    public void Rigid_ends_and_a_release_leave_the_flexible_length_to_collapse() => Near(
        Limit * Mp / 25e3,
        Solve(Beam(Clamped, Uniform, ", rigid_ends: [0.3, 0.7], release: {end: [rz]}"), Collapse).Path!.PeakFactor!.Value);

    [Fact]
    public void Hinges_unload_and_leave_a_residual_moment()
    {
        var result = Solve(Beam(Clamped, Uniform), "stages: {loaded: {main: 60}, bare: {main: 0}}");
        Assert.Equal([true, true], result.Path!.Hinges.Select(hinge => hinge.IsUnloaded));
        var residual = 60e3 * 36 / 12 - Mp;
        Near(residual, result.Cases["bare"].Member(0).ForcesAt(1.3).M);
        Near(residual * 3 / Rigidity, result.Path.Hinges[0].Rotation);
    }

    [Fact]
    public void A_probe_that_ends_on_the_plateau_gives_the_limit_load()
    {
        var model = Beam(Clamped, Uniform) + "\nprobes: {u: {at: AB, position: 3, value: uy}}";
        Near(16 * Mp / 36e3, Solve(model, "until: {probe: u, value: -0.1}").Path!.PeakFactor!.Value);
        Assert.Null(Solve(model, "until: {probe: u, value: -0.02}").Path!.PeakFactor);
    }

    [Fact]
    public void Too_great_a_load_stops_at_the_limit_load()
    {
        var stop = Assert.Throws<IncompleteException>(() => Solve(Beam(Clamped, Uniform), "stages: {heavy: {main: 80}}"));
        Assert.Contains("limit load", stop.Message, StringComparison.Ordinal);
        Near(16 * Mp / 36e3, stop.Solution.Case("heavy").Factor!.Value);
    }

    [Fact]
    public void A_portal_forms_one_hinge_at_a_corner_and_goes_on()
    {
        var result = Solve("""
            materials: {m: {E: 1}}
            sections: {s: {material: m, A: 1.13e+9, I: 1.755e+7, plastic_moment: 150000}}
            nodes: {A: [0, 0], B: [0, 4], C: [8, 4], D: [8, 0]}
            members: {AB: {nodes: [A, B], section: s}, BC: {nodes: [B, C], section: s}, DC: {nodes: [D, C], section: s}}
            supports: [{at: [A, D], fix: clamped}]
            loads: {main: [{at: B, fx: 60000}, {at: BC, position: 4, fy: -80000}]}
            probes: {sway: {at: B, value: ux}}
            """, Collapse);
        Assert.Equal(4, result.Path!.Hinges.Count);
        Assert.All(result.Path.Hinges.Zip([1.37973, 1.40536, 1.48266, 1.60714]), pair => Near(pair.Second, pair.First.Factor));
        Near(0.0553521, result.Cases["main"].Probes["sway"]);
    }

    [Fact]
    public void In_space_the_two_moments_share_an_ellipse()
    {
        var path = Solve("""
            materials: {m: {E: 2.1e+11, nu: 0.3}}
            sections:
              s: {material: m, A: 0.005, Iy: 8.0e-5, Iz: 1.0e-5, J: 1.0e-6, plastic_moment: 1.5e+5, plastic_moment_z: 4.0e+4}
            nodes: {A: [0, 0, 0], B: [4, 4, 2]}
            members: {AB: {nodes: [A, B], section: s, roll: 25}}
            supports: [{at: A, fix: clamped}, {at: B, fix: pinned}]
            loads: {main: [{at: AB, qy: 300, qz: -1000, axes: local}]}
            """, Collapse).Path!;
        Near(Limit / 36 / double.Hypot(1000 / 1.5e5, 300 / 4e4), path.PeakFactor!.Value);
    }

    [Fact]
    public void A_leaning_column_follows_the_falling_line_of_its_mechanism()
    {
        var result = Parse("""
            materials: {m: {E: 1}}
            sections: {s: {material: m, A: 1.0e+11, I: 1.755e+7, plastic_moment: 147700}}
            nodes: {A: [0, 0], B: [0, 4]}
            members: {AB: {nodes: [A, B], section: s}}
            supports: [{at: A, fix: clamped}]
            loads: {weight: [{at: B, fy: -200000}], side: [{at: B, fx: 1000}]}
            probes: {u: {at: B, value: ux}, v: {at: B, value: uy}}
            """, "nonlinear, stages: {a: {weight: 1}, b: {weight: 1, side: 1}}, until: {probe: u, value: 0.3}").Case("b");
        Near((Mp - 2e5 * 0.3) / (4 + result.Probes["v"]) / 1000, result.Factor!.Value);
    }

    [Fact]
    public void A_sudden_force_of_three_quarters_of_the_limit_doubles_the_yield_deflection()
    {
        var model = Beam("[{at: A, fix: clamped}]", "{at: B, fy: 147700 / 8}")
            + "\nmasses: [{at: B, mass: 1000}]\nprobes: {u: {at: B, value: uy}}";
        var solution = Parse(
            model, "transient, nonlinear: true, displacements: small, duration: 0.3, step: 0.002, history: {main: 1}");
        Near(2 * Mp * 36 / (3 * Rigidity), solution.Get<TransientResult>().Probes["u"].Max, 2e-3);
    }

    [Theory]
    [InlineData("{at: B, fx: -9000}, " + Uniform, "nonlinear, displacements: small, until: collapse", "squash load")]
    [InlineData("{at: AB, qy: -40000}", "static", "1.22 times its plastic moment")]
    public void What_hinges_leave_out_is_named(string loads, string analysis, string words) => Assert.Contains(
        Parse(Beam(Propped, loads), analysis).Warnings, warning => warning.Message.Contains(words, StringComparison.Ordinal));

    private static string Beam(string supports, string loads, string build = "") => $$$"""
        materials: {m: {E: 1}}
        sections: {s: {material: m, A: 1.13e+9, I: 1.755e+7, plastic_moment: 147700}}
        nodes: {A: [0, 0], B: [6, 0]}
        members: {AB: {nodes: [A, B], section: s{{{build}}} }}
        supports: {{{supports}}}
        loads: {main: [{{{loads}}}]}
        """;

    private static void Near(double expected, double actual, double share = 2e-4) =>
        Assert.Equal(expected, actual, share * Math.Abs(expected));

    private static Solution Parse(string model, string analysis) =>
        ModelFile.Parse($"{model}\nanalyses: {{path: {{type: {analysis}}}}}").Model.Solve();

    private static StaticResult Solve(string model, string keys) =>
        Parse(model, $"nonlinear, displacements: small, {keys}").Get<StaticResult>();
}
