using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

/// <summary>Heat in time and radiation, against series and closed forms.</summary>
public class HeatInTimeTests
{
    private static string Slab(string face, string analysis, string cells = "divisions: [10, 1]", string element = "q9") => $$"""
        materials: {m: {conductivity: 45, density: 7850, specific_heat: 460, E: 2e11, nu: 0, expansion: 1e-5} }
        sections: {s: {material: m, thickness: 1} }
        regions: {r: {type: plane-stress, section: s, element: {{element}}, rectangle: {size: [0.05, 0.01], {{cells}} } } }
        probes:
          centre: {at: {x: 0, y: 0}, value: temperature}
          under: {at: {x: 0.043, y: 0}, value: temperature}
          face: {at: {x: 0.05, y: 0}, value: temperature}
        analyses: {quench: {type: transient-heat, initial: 600, {{analysis}} } }
        loads:
          main: [{at: r.right, {{face}} }]

        """;

    private static TransientResult Quench(double step) =>
        Solve(Slab("convection: {h: 1500, ambient: 20}", FormattableString.Invariant($"duration: 120, step: {step}"))).Get<TransientResult>();

    // The series in the roots of z tan z = h L / k.
    [Fact]
    public void A_quenched_slab_follows_the_series_whatever_the_step_of_its_results()
    {
        var (coarse, fine) = (Quench(120), Quench(5));
        Assert.Equal(381.415, coarse.Probes["centre"].Values[^1], 0.15);
        Assert.Equal(208.893, coarse.Probes["face"].Values[^1], 0.15);
        Near(-0.479554 * 7850 * 460 * 580 * 5e-4, coarse.HeatBalance!.Entered.Convection, 1e-3);
        Assert.InRange(coarse.HeatBalance.Imbalance, 0, 1e-8);
        Assert.Equal(coarse.Probes["face"].Values[^1], fine.Probes["face"].Values[^1]);
    }

    [Theory]
    [InlineData("q9")]
    [InlineData("t3")]
    public void A_sudden_quench_does_not_overshoot(string element)
    {
        var result = Solve(Slab("temperature: 20", "duration: 1, step: 0.02", "divisions: [5, 1]", element)).Get<TransientResult>();
        Assert.All(result.Probes.Values.SelectMany(probe => probe.Values), value => Assert.InRange(value, 20, 600));
        Assert.All(result.AllSnapshots.SelectMany(one => one.AtNodes("temperature")), value => Assert.InRange(value, 20, 600));
    }

    // A free slab grows by its mean temperature, which the same series gives.
    [Fact]
    public void Its_temperatures_load_a_structure_at_a_time_and_at_the_end()
    {
        var text = Slab("convection: {h: 1500, ambient: 20}", "duration: 240, step: 240")
            .Replace("analyses: {", "analyses: {linear: {type: static}, path: {type: nonlinear, displacements: small}, ", StringComparison.Ordinal)
            .Replace("probes:", "probes:\n  u: {at: {x: 0.05, y: 0}, value: ux}", StringComparison.Ordinal) + """
              early: [{temperatures: quench, time: 120, reference: 600}]
              late: [{temperatures: quench, reference: 600}]
            supports: [{at: r.left, fix: [ux]}, {at: r.bottom, fix: [uy]}, {at: r.top, fix: [uy]}]
            """;
        var solution = Solve(text);
        Near(-0.479554 * 580 * 1e-5 * 0.05, solution.Case("early", "linear").Probes["u"], 2e-3);
        Near(-0.479554 * 580 * 1e-5 * 0.05, solution.Case("early", "path").Probes["u"], 2e-3);
        var lost = solution.Get<TransientResult>().HeatBalance!.Stored / (7850 * 460 * 5e-4);
        Near(lost * 1e-5 * 0.05, solution.Case("late", "linear").Probes["u"], 1e-3);
    }

    // A cube of 20 mm, as a bar with its sides and ends. Radiation alone has a closed form; with convection, it is integrated.
    [Theory]
    [InlineData("length: m, temperature: K", 1, 0)]
    [InlineData("length: mm, force: kN, temperature: degC", 1, -273.15)]
    [InlineData("length: in, force: lbf, temperature: degF", 1.8, -459.67)]
    public void A_lump_cools_alike_in_all_units_and_goes_on_from_one_analysis_to_the_next(string units, double degrees, double zero)
    {
        var solution = Solve($$"""
            units: { {{units}} }
            materials: {m: {conductivity: 1e5 W/(m*K), density: 8900 kg/m^3, specific_heat: 385 J/(kg*K)} }
            sections: {s: {material: m, A: 4 cm^2} }
            nodes: {A: [0, 0], B: [20 mm, 0]}
            members: {AB: {nodes: [A, B], section: s} }
            loads:
              glow:
                - {at: AB, radiation: {emissivity: 0.8, ambient: 300 K, perimeter: 80 mm} }
                - {at: [A, B], radiation: {emissivity: 0.8, ambient: 300 K} }
              film: [{at: AB, convection: {h: 25 W/(m^2*K), ambient: 300 K, perimeter: 120 mm} }]
            probes: {T: {at: A, value: temperature} }
            analyses:
              alone: {type: transient-heat, duration: 200, step: 200, initial: 900 K, case: glow}
              first: {type: transient-heat, duration: 100, step: 7, initial: 900 K, case: glow, history: {film: 1} }
              second: {type: transient-heat, duration: 100, step: 7, continues_from: first, history: {film: 1, glow: 1} }
            """);
        Assert.Equal(647.309, (solution.History("alone", "T")[^1] - zero) / degrees, 0.15);
        Assert.Equal(547.194, (solution.History("second", "T")[^1] - zero) / degrees, 0.15);
    }

    // The pulse brings 2e5 J/kg, of which the peak in the specific heat takes half. Kirchhoff's transform gives the steady state.
    [Fact]
    public void A_short_pulse_melts_its_way_through_a_latent_heat_and_the_conductivity_follows_its_table()
    {
        var solution = Solve("""
            materials:
              m:
                density: 1000
                temperature_dependence: {conductivity: [[0, 1], [100, 30]], specific_heat: [[49, 1000], [50, 101000], [51, 1000]]}
            sections: {s: {material: m, thickness: 1}}
            regions: {r: {type: plane-stress, section: s, rectangle: {size: [0.1, 0.01], divisions: [20, 1]}}}
            loads: {pulse: [{at: r, source: 2e8}], ends: [{at: r.left, temperature: 0}, {at: r.right, temperature: 100}]}
            probes: {T: {at: {x: 0.05, y: 0}, value: temperature}}
            analyses:
              melt: {type: transient-heat, duration: 1000, step: 500, initial: 0, history: {pulse: step(t - 300) - step(t - 301)}}
              steady: {type: heat, cases: [ends]}
            """);
        Assert.Equal(100, solution.History("melt", "T")[^1], 0.01);
        Near((Math.Sqrt(1 + 0.58 * 775) - 1) / 0.29, solution.Case("ends").Probes["T"], 1e-3);
    }

    [Fact]
    public void Radiation_without_a_temperature_scale_gets_a_warning() =>
        Solve(Slab("radiation: {emissivity: 1, ambient: 20}", "duration: 1, step: 1", "divisions: [2, 1]")).Warns("degrees Celsius are assumed");
}
