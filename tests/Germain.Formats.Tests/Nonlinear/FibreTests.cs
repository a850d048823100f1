namespace Germain.Formats.Tests.Nonlinear;

/// <summary>
/// Beams that yield through their fibres, against closed forms. All but the portal are 2 long and clamped at A.
/// </summary>
public class FibreTests
{
    private const double Yield = 235e6;
    private const string Rectangle = "rectangle: {b: 0.05, h: 0.1}";
    private const string Hinged = Rectangle + ", plastic_moment: 29375";
    private const string Collapse = "displacements: small, until: collapse";

    // Of the rectangle.
    private const double FirstYield = Yield * 0.05 * 0.01 / 6;
    private const double YieldCurvature = Yield / 2.1e11 / 0.05;

    [Theory]
    [InlineData("small")]
    [InlineData("large")]
    public void A_rectangle_that_is_bent_and_released_springs_back(string displacements)
    {
        var model = Cantilever(Rectangle, "{at: B, mz: 100000}") + """

            probes:
              turn: {at: B, value: rz}
              face: {at: AB, position: 0.7, value: sxx, surface: bottom}
              flow: {at: AB, position: 0.7, value: plastic_strain}
            """;
        var result = Solve(model, $"displacements: {displacements}, until: {{probe: turn, value: 0.134286}}");
        var factor = result.Cases["main"].Factor!.Value;
        Near(1.5 * FirstYield * (1 - 1 / 27.0), 1e5 * factor, 1e-3);
        Near(Yield, result.Cases["main"].Member(0).Extremes(MemberQuantity.Stress)!.Value.Max, 1e-6);
        var stages = FormattableString.Invariant($"stages: {{bent: {{main: {factor}}}, free: {{main: 0}}}}");
        var free = Solve(model, $"displacements: {displacements}, {stages}").Cases["free"].Probes;
        Near(2 * 0.0348148, free["turn"], 2e-3);
        Near(-1.04444e8, free["face"], 2e-3);
        Near(2 * Yield / 2.1e11, free["flow"], 1e-3);
        Assert.Null(result.Path!.PeakFactor);
    }

    [Fact]
    public void Yield_spreads_along_a_member_that_is_not_divided()
    {
        var member = Solve(Cantilever(Rectangle, "{at: B, fy: 13708.33}"), "displacements: small").Cases["main"].Member(0);
        Near(0.0461666, member.MotionAt(2).Translation.Y, 1e-3);
    }

    [Theory]
    [InlineData("circle: {d: 0.1}", 1e-3 / 6)]
    [InlineData("tube: {d: 0.1, t: 0.004}", (1e-3 - 0.092 * 0.092 * 0.092) / 6)]
    [InlineData("box: {b: 0.1, h: 0.2, tw: 0.005, tf: 0.005}", (0.1 * 0.04 - 0.09 * 0.19 * 0.19) / 4)]
    [InlineData("profile: IPE 300", 628.4e-6)]
    [InlineData("channel: {b: 0.08, h: 0.2, tw: 0.006, tf: 0.01}", (0.08 * 0.04 - 0.074 * 0.18 * 0.18) / 4)]
    [InlineData("tee: {b: 0.1, h: 0.11, tw: 0.01, tf: 0.01}", 1e-3 * 0.055)]
    [InlineData("angle: {b: 0.1, h: 0.11, t: 0.01}", 1e-3 * 0.055)]
    [InlineData("zed: {b: 0.08, h: 0.2, tw: 0.006, tf: 0.01}", (0.08 * 0.04 - 0.074 * 0.18 * 0.18) / 4)]
    [InlineData("outline: {points: [[0, 0], [0.1, 0], [0.05, 0.1]]}", 1e-3 * 0.0976311)]
    public void A_shape_collapses_at_its_plastic_moment(string shape, double modulus) =>
        Near(Yield * modulus / 2e3, Solve(Cantilever(shape, "{at: B, fy: 1000}"), Collapse).Path!.PeakFactor!.Value, 4e-3);

    [Fact]
    public void Axial_force_lowers_the_plastic_moment()
    {
        var model = Cantilever(Rectangle, "{at: B, fy: 1000}], thrust: [{at: B, fx: -587500}");
        var path = Solve(model, $"stages: {{a: {{thrust: 1}}, b: {{thrust: 1, main: 1}}}}, {Collapse}").Path!;
        Near(0.75 * 1.5 * FirstYield / 2e3, path.PeakFactor!.Value, 2e-3);
    }

    // When its neutral axis is its diagonal, a rectangle carries two thirds of each plastic moment.
    [Fact]
    public void A_rectangle_in_space_yields_about_its_diagonal()
    {
        var model = Cantilever(Rectangle, "{at: B, fy: 500, fz: 1000}", ends: "A: [0, 0, 0], B: [2, 0, 0]");
        Near(FirstYield / 2e3, Solve(model, Collapse).Path!.PeakFactor!.Value, 5e-3);
    }

    // The depth falls to a quarter, so P x / Mp is greatest where it is twice that at the tip.
    [Fact]
    public void A_taper_collapses_inside_its_length()
    {
        var shapes = Rectangle + "}, tip: {material: m, rectangle: {b: 0.05, h: 0.025}";
        var model = Cantilever(shapes, "{at: B, fy: 1000}", "[s, tip]");
        Near(Yield * 0.05 * 0.05 * 0.05 / 4 / (2 / 3.0) / 1e3, Solve(model, Collapse).Path!.PeakFactor!.Value, 2e-3);
    }

    // With a tangent modulus of r E, M / My = r n + (1 − r) (3 − 1 / n²) / 2 at n times the yield curvature.
    [Theory]
    [InlineData("{isotropic: 2.1e+10}")]
    [InlineData("{kinematic: 2.1e+10}")]
    [InlineData("[[0, 235.0e+6], [0.001, 256.0e+6], [0.1, 2335.0e+6]]")]
    public void Every_law_of_hardening_raises_the_moment(string hardening)
    {
        var moment = FirstYield * (4 / 11.0 + 10 / 11.0 * (3 - 1 / 16.0) / 2);
        var model = Cantilever(
            Rectangle, FormattableString.Invariant($"{{at: B, mz: {moment}}}"), law: $", hardening: {hardening}");
        Near(8 * YieldCurvature, Solve(model, "displacements: small").Cases["main"].Member(0).MotionAt(2).Rotation.Z, 3e-3);
    }

    // The combined mechanism has hinges at both feet, at C, and √(4 Mp / q) = 4.861 from C. Its work equation gives 28.58 with
    // the plastic moments 360.5 and 147.7 kN m, and 28.32 when each has lost N² / (4 tw fy) to its axial force.
    [Fact]
    public void A_portal_of_I_sections_collapses_as_its_mechanism_does() => Near(28.32, Solve("""
        materials: {m: {E: 2.1e+11, nu: 0.3, yield: 235.0e+6}}
        sections:
          c: {material: m, i_section: {b: 0.28, h: 0.28, tw: 0.0105, tf: 0.018, r: 0.024}}
          b: {material: m, profile: IPE 300}
        nodes: {A: [0, 0], B: [0, 3.5], C: [6, 3.5], D: [6, 0]}
        members: {AB: {nodes: [A, B], section: c}, BC: {nodes: [B, C], section: b}, DC: {nodes: [D, C], section: c}}
        supports: [{at: [A, D], fix: clamped}]
        loads: {g: [{at: BC, qy: -25000}], w: [{at: B, fx: 10000}]}
        """, $"stages: {{a: {{g: 1}}, b: {{g: 1, w: 1}}}}, {Collapse}").Path!.PeakFactor!.Value, 2e-3);

    // The arm is 2 Mp / Np, so the part n of the squash load has n² + 2 n = 1. A hinge leaves out n².
    [Theory]
    [InlineData(Rectangle, 0.414214)]
    [InlineData(Hinged, 0.5)]
    public void An_offset_bends_a_member_that_is_pulled(string shape, double part) =>
        Near(part, Solve(Cantilever(shape, "{at: B, fx: 1175000}", "s, offset: 0.05"), Collapse).Path!.PeakFactor!.Value, 2e-3);

    // The heat would curve it three times as much as it takes to yield.
    [Theory]
    [InlineData(Rectangle, 1 - 1 / 27.0)]
    [InlineData(Hinged, 1)]
    public void A_clamped_beam_yields_under_a_gradient_of_temperature(string shape, double part)
    {
        var model = Clamped(Cantilever(shape, "{at: AB, temperature_gradient: 5595.238}", law: ", expansion: 1.2e-5"));
        var member = Solve(model, "displacements: small").Cases["main"].Member(0);
        Near(part * 1.5 * FirstYield, Math.Abs(member.ForcesAt(0.7).M), 1e-3);
    }

    [Fact]
    public void Rigid_ends_a_spring_and_a_release_leave_a_propped_cantilever()
    {
        const string Ends = "s, rigid_ends: [0.1, 0.3], end_springs: {start: {rz: 5.0e+6}}, release: {end: [ux, rz]}";
        var path = Solve(Clamped(Cantilever(Rectangle, "{at: AB, qy: -10000}", Ends)), Collapse).Path!;
        Near((6 + 4 * Math.Sqrt(2)) * 1.5 * FirstYield / (1.6 * 1.6) / 1e4, path.PeakFactor!.Value, 3e-3);
    }

    [Fact]
    public void A_sudden_pull_of_three_quarters_of_the_squash_load_doubles_the_yield_stretch()
    {
        var model = Cantilever(Rectangle, "{at: B, fx: 881250}") + """

            masses: [{at: B, mass: 1000}]
            probes: {u: {at: B, value: ux}}
            analyses:
              a: {type: transient, nonlinear: true, displacements: small, duration: 0.008, step: 0.0001, history: {main: 1}}
            """;
        Near(4 * Yield / 2.1e11, ModelFile.Parse(model).Model.Solve().Get<TransientResult>().Probes["u"].Max, 3e-3);
    }

    private static string Clamped(string cantilever) => cantilever.Replace("at: A,", "at: [A, B],", StringComparison.Ordinal);

    private static string Cantilever(
        string shape, string loads, string section = "s", string law = "", string ends = "A: [0, 0], B: [2, 0]") => $$$"""
        materials: {m: {E: 2.1e+11, nu: 0.3, yield: 235.0e+6{{{law}}} }}
        sections: {s: {material: m, {{{shape}}} }}
        nodes: { {{{ends}}} }
        members: {AB: {nodes: [A, B], section: {{{section}}} }}
        supports: [{at: A, fix: clamped}]
        loads: {main: [{{{loads}}}]}
        """;

    private static void Near(double expected, double actual, double share) =>
        Assert.Equal(expected, actual, share * Math.Abs(expected));

    private static StaticResult Solve(string model, string keys) =>
        ModelFile.Parse($"{model}\nanalyses: {{path: {{type: nonlinear, {keys}}}}}").Model.Solve().Get<StaticResult>();
}
