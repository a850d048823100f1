using static System.FormattableString;
using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

/// <summary>Nonlinear transient analyses, against closed forms.</summary>
public class NonlinearMotionTests
{
    // The complete elliptic integral K(m = ½), for a swing from the horizontal.
    private const double Elliptic = 1.8540746773;

    private const string Oscillator = """
        materials: {m: {E: 4e10, density: 0, yield: 1e8}}
        sections: {s: {material: m, A: 1e-4}}
        nodes: {A: [0, 0], B: [10, 0]}
        members: {AB: {nodes: [A, B], section: s, type: bar}}
        masses: [{at: B, mass: 1000}]
        supports: [{at: A, fix: pinned}, {at: B, fix: [uy]}]
        loads: {main: [{at: B, fx: 7500}], pull: [{at: A, ux: 0.001}]}
        probes: {u: {at: B, value: ux}, a: {at: B, value: acceleration_x}}

        """;

    [Fact]
    public void A_rod_swings_from_the_horizontal_in_the_time_of_the_elliptic_integral()
    {
        var quarter = Elliptic / Math.Sqrt(1.5 * 9.81);
        var solution = Solve(Invariant($$"""
            materials: {m: {E: 2e11, nu: 0.3, density: 7850} }
            sections: {s: {material: m, rectangle: {b: 0.05, h: 0.05} } }
            nodes: {A: [0, 0], B: [1, 0]}
            members: {AB: {nodes: [A, B], section: s} }
            supports: [{at: A, fix: pinned}]
            loads: {main: [{gravity: [0, -9.81]}]}
            probes: {turn: {at: B, value: rz}, lift: {at: A, value: fy} }
            analyses: {swing: {type: transient, nonlinear: true, duration: {{2 * quarter}}, step: {{quarter}}, history: {main: 1} } }
            """));
        Near([0, -Math.PI / 2, -Math.PI], solution.History("swing", "turn"), 1e-3);
        Near(2.5 * 19.625 * 9.81, solution.History("swing", "lift")[1], 5e-3);
        Assert.InRange(solution.Get<TransientResult>().Energy!.Imbalance, 0, 2e-3);
        Assert.Empty(solution.Warnings);
    }

    [Fact]
    public void A_free_beam_spins_about_a_skew_axis_under_its_centrifugal_tension()
    {
        var solution = Solve("""
            materials: {m: {E: 2e11, nu: 0.3, density: 7850}}
            sections: {s: {material: m, rectangle: {b: 0.05, h: 0.03}}}
            nodes: {A: [-0.6, -0.8, 0], B: [0.6, 0.8, 0]}
            members: {AB: {nodes: [A, B], section: s}}
            probes: {z: {at: B, value: uz}, N: {at: AB, position: 1, value: N}}
            analyses:
              spin:
                {type: transient, nonlinear: true, duration: pi/10, step: pi/20, initial: [{at: [A, B], velocity: {uz: 6*x + 8*y}}]}
            """);
        Near([0, 1, 0], solution.History("spin", "z"), 3e-3);
        Near(7850 * 0.0015 * 100 / 2, solution.History("spin", "N")[^1], 1e-2);
    }

    // Euler's equations: the transverse spin of a body with I₃ = 2 I₁ circles at the axial spin's rate, and the body's axis circles
    // its momentum at H / I₁. After half of that turn the axis has been mirrored in the momentum, which is (1, 0, 4).
    [Fact]
    public void A_free_top_precesses()
    {
        var solution = Solve(Invariant($$"""
            nodes: {A: [0, 0, 0], tip: [0, 0, 1]}
            masses: [{at: A, mass: 1, inertia: [1, 1, 2]}]
            links: [{rigid: A, at: tip}]
            probes: {x: {at: tip, value: ux} }
            analyses:
              top:
                type: transient
                nonlinear: true
                duration: {{Math.PI / Math.Sqrt(17)}}
                step: 0.5
                initial: [{at: A, velocity: {rx: 1, rz: 2} }]
            """));
        Near(8.0 / 17, solution.History("top", "x")[^1], 2e-3);
    }

    // A sudden load P brings the two bars to rest again where P w equals their strain energy, E A (l − l₀)² / l₀.
    [Theory]
    [InlineData(0.02)]
    [InlineData(0.3)]
    public void An_arch_snaps_through_only_if_the_load_does_enough_work(double furthest)
    {
        var (drawn, length) = (Math.Sqrt(1.01), Math.Sqrt(1 + Math.Pow(0.1 - furthest, 2)));
        var load = 2e7 * Math.Pow(length - drawn, 2) / drawn / furthest;
        var solution = Solve(Invariant($$"""
            materials: {m: {E: 2e11, density: 0} }
            sections: {s: {material: m, A: 1e-4} }
            nodes: {A: [-1, 0], B: [1, 0], C: [0, 0.1]}
            members: {AC: {nodes: [A, C], section: s, type: bar}, BC: {nodes: [B, C], section: s, type: bar} }
            masses: [{at: C, mass: 100}]
            supports: [{at: [A, B], fix: pinned}]
            loads: {main: [{at: C, fy: {{-load}} }]}
            probes: {w: {at: C, value: uy} }
            analyses: {snap: {type: transient, nonlinear: true, duration: 0.12, step: 0.12, history: {main: 1} } }
            """));
        Near(-furthest, solution.Get<TransientResult>().Probes["w"].Min, 2e-3);
    }

    // It presses with ρ c v A for 2 L / c, and leaves as fast as it came.
    [Fact]
    public void A_bar_strikes_a_stop_and_rebounds()
    {
        var solution = Solve("""
            materials: {m: {E: 2e11, density: 8000}}
            sections: {s: {material: m, A: 1e-4}}
            nodes: {A: [0, 0], B: [1, 0]}
            members: {AB: {nodes: [A, B], section: s, type: bar, divisions: 40}}
            supports: [{at: [A, B], fix: [uy]}, {at: A, fix: [ux], only: compression, gap: 1e-4}]
            probes: {u: {at: B, value: ux}, push: {at: A, value: fx}}
            analyses:
              hit: {type: transient, nonlinear: true, displacements: small, duration: 7e-4, step: 7e-5, initial: [{at: AB, velocity: {ux: -1}}]}
            """);
        Near([0, 0, 4000, 4000, 4000, 4000, 4000], [.. solution.History("hit", "push").Take(7)], 0.02);
        Assert.Equal(0, solution.History("hit", "push")[^1]);
        Assert.Equal(1e-4, solution.History("hit", "u")[^1], 1.5e-5);
        Assert.Empty(solution.Warnings);
    }

    // The peak is u_y / (2 (1 − F / R_y)), after which the mass swings elastically by (R_y − F) / k about its new rest.
    [Fact]
    public void A_yielding_oscillator_goes_on_from_one_analysis_to_the_next()
    {
        var solution = Solve(Oscillator + """
            analyses:
              first: {type: transient, nonlinear: true, displacements: small, duration: 0.15, step: 0.15, history: {main: 1}}
              second:
                {type: transient, nonlinear: true, displacements: small, duration: 0.35, step: 0.35, history: {main: 1},
                  continues_from: first}
              slowly: {type: nonlinear, displacements: small, cases: [main]}
              release:
                {type: transient, nonlinear: true, displacements: small, duration: pi/20, step: pi/20, history: {main: -1},
                  after: slowly}
              held: {type: transient, nonlinear: true, displacements: small, duration: 1, step: 1, preload: main, history: {pull: 0}}
            """);
        var second = solution.Get<TransientResult>("second");
        Near(0.05, second.Probes["u"].Max, 1e-3);
        Near(0.04375 + 0.00625 * Math.Cos(20 * (0.5 - 0.236953)), second.Probes["u"].Values[^1], 2e-3);
        Near([0.01875, -0.01875], solution.History("release", "u"), 1e-3);
        Near([0.01875, 0.01875], solution.History("held", "u"), 1e-6);
    }

    // The steps stretch a period by up to 0.05 %, and the motion lasts 12 radians.
    [Theory]
    [InlineData("damping: 5 %, ground: {x: sin(15*t)}")]
    [InlineData("damping: {rayleigh: [1, 0.002]}, history: {main: [[0, 0.5], [0.1, 0.5], [0.1, 0]]}")]
    [InlineData("initial_case: main, history: {main: 0.7, pull: 1 - cos(9*t)}")]
    public void While_it_stays_elastic_it_agrees_with_the_linear_analysis(string keys)
    {
        var solution = Solve(Oscillator + $$"""
            analyses:
              linear: {type: transient, duration: 0.6, step: 1e-4, {{keys}} }
              other: {type: transient, duration: 0.6, step: 0.06, nonlinear: true, displacements: small, {{keys}} }
            """);
        foreach (var probe in new[] { "u", "a" })
            Near(solution.History("linear", probe).Where((_, i) => i % 600 == 0), solution.History("other", probe), 12 * 5e-4);
    }

    [Fact]
    public void A_motion_that_cannot_go_on_keeps_its_history()
    {
        var failure = Assert.Throws<IncompleteException>(() => Solve("""
            materials: {m: {E: 4e10, density: 0, yield: 1e8}}
            sections: {s: {material: m, A: 1e-4}}
            nodes: {A: [0, 0], B: [1, 0], C: [2, 0]}
            members: {AB: {nodes: [A, B], section: s, type: bar}, BC: {nodes: [B, C], section: s, type: bar}}
            masses: [{at: A, mass: 1}]
            supports: [{at: A, fix: pinned}, {at: [B, C], fix: [uy]}]
            loads: {main: [{at: C, fx: 20000}]}
            probes: {u: {at: C, value: ux}}
            analyses: {pull: {type: transient, nonlinear: true, displacements: small, duration: 1, step: 0.3, history: {main: t}}}
            """));
        Assert.Contains("stops at t = 0.5", failure.Message, StringComparison.Ordinal);
        Near([0, 6000 * 2 / 4e6], failure.Solution.History("pull", "u"), 1e-6);
    }
}
