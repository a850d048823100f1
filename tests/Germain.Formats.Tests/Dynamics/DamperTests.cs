using System.Numerics;
using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

/// <summary>
/// Dampers, damping by material and random vibration, against the equations of a chain that are solved here directly.
/// </summary>
public class DamperTests
{
    // Three masses in a row from the support G. The last also has a dashpot in series with a spring, through the massless node X.
    private const string Chain = """
        nodes: {G: [0, 0], A: [1, 0], B: [2, 0], C: [3, 0], X: [4, 0]}
        masses: [{at: A, mass: 1}, {at: B, mass: 2}, {at: C, mass: 1}]
        springs: [{nodes: [G, A], ux: 1000}, {nodes: [A, B], ux: 1000}, {nodes: [B, C], ux: 1000}]
        dampers: [{nodes: [G, A], ux: 7}, {nodes: B, ux: 3}, {nodes: [C, X], ux: 15 N*s/m}]
        supports: [{at: G, fix: pinned}, {at: [A, B, C, X], fix: [uy]}, {at: X, spring: {ux: 500}}]
        loads: {push: [{at: B, fx: 10}], shift: [{at: G, ux: 0.01}]}
        probes: {u: {at: C, value: ux}, R: {at: G, value: fx}, a: {at: A, value: acceleration_x}}

        """;

    private const string Oscillator = """
        nodes: {A: [0, 0]}
        masses: [{at: A, mass: 1}]
        supports: [{at: A, fix: [uy]}, {at: A, spring: {ux: (100*pi)^2}}]
        probes: {u: {at: A, value: ux}, a: {at: A, value: acceleration_x}}

        """;

    private static readonly string[] Probes = ["u", "R", "a"];

    [Theory]
    [InlineData("push")]
    [InlineData("shift")]
    public void A_sweep_and_a_random_load_follow_the_coupled_equations(string load)
    {
        var solution = Solve(Chain + $$"""
            analyses:
              h: {type: harmonic, case: {{load}}, frequencies: {from: 0, to: 12, count: 3} }
              n: {type: random, case: {{load}}, psd: 2, range: [0, 12]}
            """);
        var (sweep, rms) = (solution.Get<HarmonicResult>(), solution.Case("rms"));
        var fine = Enumerable.Range(0, 6000).Select(i => Steady((i + 0.5) / 500, load)).ToList();
        foreach (var (i, probe) in Probes.Index())
        {
            Near(sweep.Frequencies.Select(f => Steady(f, load)[i].Magnitude), sweep.Probes[probe].Amplitude, 1e-6);
            Near(fine.Max(one => one[i].Magnitude), sweep.Probes[probe].Amplitude.Max(), 0.002);
            Near(Math.Sqrt(fine.Sum(one => 2 * Math.Pow(one[i].Magnitude, 2)) / 500), rms.Probes[probe], 1e-5);
        }

        Near([rms.Probes["u"], rms.Probes["R"]], [rms.Displacements["C"].Translation.X, rms.Reactions["G"].Force.X], 1e-9);
    }

    [Theory]
    [InlineData("push", "history: {push: 1}")]
    [InlineData("shift", "history: {shift: 1 - cos(9*t)}")]
    [InlineData("kick", "initial: [{at: C, velocity: {ux: 1}}]")]
    public void Both_methods_in_time_follow_the_coupled_equations(string load, string keys)
    {
        var solution = Solve(Chain + $$"""
            analyses:
              modal: {type: transient, method: modal, duration: 0.5, step: 0.0005, {{keys}} }
              newmark: {type: transient, duration: 0.5, step: 0.0005, {{keys}} }
            """);
        var history = InTime(load);
        foreach (var (i, probe) in Probes.Index())
        {
            Near(history.Select(one => one[i]), solution.History("modal", probe), 5e-4);
            Near(history.Select(one => one[i]), solution.History("newmark", probe), 1e-3);
        }
    }

    [Fact]
    public void Newmarks_method_keeps_a_ratio_of_damping_beside_the_dampers()
    {
        const string Keys = "type: transient, duration: 0.5, step: 0.0005, history: {push: 1}, damping: 5 %";
        var solution = Solve(Chain + $"analyses: {{modal: {{{Keys}, method: modal}}, newmark: {{{Keys}}}}}");
        Near(solution.History("modal", "u"), solution.History("newmark", "u"), 5e-4);
    }

    /// <summary>Far below the first mode, a dashpot on a spring k delays its motion by the angle atan(Ω c / k).</summary>
    [Fact]
    public void A_damper_to_the_ground_acts_at_any_point_of_a_beam()
    {
        var response = Solve(UnitBeam(3).Replace("B: [1, 0]", "B: [1, 0], P: [0.5, 0]", StringComparison.Ordinal) + """
            supports: [{at: [A, B], fix: pinned}]
            dampers: [{nodes: P, uy: 48000/(2*pi)}]
            loads: {main: [{at: P, fy: 48}]}
            probes: {u: {at: P, value: uy}}
            analyses: {h: {type: harmonic, frequencies: [0.001], modes: 1}}
            """).Get<HarmonicResult>().Probes["u"];
        Near([Math.Sqrt(0.5), -Math.PI / 4], [response.Amplitude[0], response.Phase[0]], 1e-5);
    }

    /// <summary>Miles's formula gives σ² = G / (64 π³ ζ f³), and the acceleration's is π f G (1 + 4 ζ²) / 4 ζ.</summary>
    [Theory]
    [InlineData(0.02, "0.04 g^2/Hz", 0.04 * 9.80665 * 9.80665)]
    [InlineData(0.0001, "[[0.01, 1], [5000, 1]], log_log: true", 1)]
    public void White_noise_at_the_ground_gives_Miles_response_however_narrow_the_peak(double ratio, string psd, double density)
    {
        var keys = FormattableString.Invariant($"type: random, ground: x, psd: {psd}, range: [0.01, 5000], damping: {ratio}");
        var probes = Solve(Oscillator + $"analyses: {{n: {{{keys}}}}}").Case("rms").Probes;
        Near(Math.Sqrt(density / (64 * Math.Pow(Math.PI * 50, 3) * ratio)), probes["u"], 1e-4);
        Near(Math.Sqrt(Math.PI * 50 * density * (1 + 4 * ratio * ratio) / (4 * ratio)), probes["a"], 1e-4);
    }

    [Fact]
    public void An_undamped_resonance_has_no_root_mean_square()
    {
        var text = Oscillator + "analyses: {n: {type: random, ground: x, psd: 1, range: [5, 500]}}";
        Assert.Contains("at 50 Hz that nothing damps", Assert.Throws<UnsolvableException>(() => Solve(text)).Message,
            StringComparison.Ordinal);
    }

    /// <summary>Far below its first mode, a beam's root mean squares are its static results times that of the load.</summary>
    [Fact]
    public void A_slow_random_load_within_a_member_gives_the_static_forces()
    {
        var rms = Solve(UnitBeam(4) + """
            supports: [{at: [A, B], fix: pinned}]
            loads: {main: [{at: AB, position: 0.3, fy: 1}]}
            analyses: {n: {type: random, psd: 4000, range: [0, 0.001], modes: 2}}
            """).Case("rms");
        Near(2 * 0.21, rms.Members["AB"].ForcesAt(0.3).Mz, 1e-5);
        Near(2 * 0.7, rms.Reactions["A"].Force.Y, 1e-5);
    }

    /// <summary>Bars in series share the energy as their flexibilities, here 1 to 3, so that ζ = (8 % + 3 × 4 %) / 4.</summary>
    [Theory]
    [InlineData("modal")]
    [InlineData("newmark")]
    public void Materials_damp_a_mode_by_their_shares_of_its_energy(string method)
    {
        var peak = Solve($$"""
            materials: {stiff: {E: 400, density: 0, damping: 8 %}, soft: {E: 400/3, density: 0, damping: 4 %} }
            sections: {a: {material: stiff, A: 1}, b: {material: soft, A: 1} }
            nodes: {G: [0, 0], A: [1, 0], B: [2, 0]}
            members: {GA: {nodes: [G, A], section: a, type: bar}, AB: {nodes: [A, B], section: b, type: bar} }
            masses: [{at: B, mass: 1}]
            supports: [{at: G, fix: pinned}, {at: [A, B], fix: [uy]}]
            loads: {main: [{at: B, fx: 100}]}
            probes: {u: {at: B, value: ux} }
            analyses: {t: {type: transient, method: {{method}}, duration: 0.4, step: 0.001, history: {main: 1} } }
            """).History("t", "u").Max();
        Near(1 + Math.Exp(-Math.PI * 0.05 / Math.Sqrt(1 - 0.0025)), peak, 1e-4);
    }

    /// <summary>The three probes, by eliminating the masses from the far end.</summary>
    private static Complex[] Steady(double frequency, string load)
    {
        var s = new Complex(0, Math.Tau * frequency);
        var (force, ground, first) = (load == "push" ? 10 : 0, load == "shift" ? 0.01 : 0, 1000 + 7 * s);
        var ofC = s * s + 1000 + 500 * 15 * s / (500 + 15 * s);
        var ofB = 2 * s * s + 2000 + 3 * s - 1e6 / ofC;
        var a = (first * ground + 1000 * force / ofB) / (s * s + first + 1000 - 1e6 / ofB);
        return [1000 * (force + 1000 * a) / ofB / ofC, first * (ground - a), s * s * a];
    }

    /// <summary>The three probes at each step, by the midpoint rule on steps a tenth as long.</summary>
    private static List<double[]> InTime(string load)
    {
        const double Step = 5e-5;
        double Reaction(double t, double[] y) =>
            (load == "shift" ? 10 * (1 - Math.Cos(9 * t)) + 0.63 * Math.Sin(9 * t) : 0) - 1000 * y[0] - 7 * y[4];
        double[] Rates(double t, double[] y) =>
        [
            y[4], y[5], y[6], y[6] - 500 * y[3] / 15, Reaction(t, y) + 1000 * (y[1] - y[0]),
            (1000 * (y[0] - 2 * y[1] + y[2]) - 3 * y[5] + (load == "push" ? 10 : 0)) / 2, 1000 * (y[1] - y[2]) - 500 * y[3],
        ];
        var (state, history) = (new double[] { 0, 0, 0, 0, 0, 0, load == "kick" ? 1 : 0 }, new List<double[]>());
        for (var i = 0; i <= 10_000; i++)
        {
            var rates = Rates(i * Step, state);
            if (i % 10 == 0)
                history.Add([state[2], Reaction(i * Step, state), rates[4]]);
            double[] middle = [.. state.Zip(rates, (y, rate) => y + Step / 2 * rate)];
            state = [.. state.Zip(Rates((i + 0.5) * Step, middle), (y, rate) => y + Step * rate)];
        }

        return history;
    }
}
