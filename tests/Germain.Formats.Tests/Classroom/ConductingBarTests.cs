using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

/// <summary>Bars in heat in time and in radiation.</summary>
public class ConductingBarTests
{
    private const string Bar = """
        units: {temperature: K}
        sections: {s: {material: m, A: 0.003}}
        nodes: {A: [0, 0], B: [0.06, 0.08]}
        members: {AB: {nodes: [A, B], section: s, type: bar, divisions: 60}}

        """;

    [Fact]
    public void An_end_that_follows_a_sine_gives_NAFEMS_T3() => Near(36.6031, Solve(Bar + """
        materials: {m: {conductivity: 35, density: 7200, specific_heat: 440.5}}
        loads: {main: [{at: A, temperature: 0}, {at: B, temperature: 100}]}
        probes: {T: {at: AB, position: 0.08, value: temperature}}
        analyses: {warm: {type: transient-heat, duration: 32, step: 4, initial: 0, history: {main: sin(pi*t/40)}}}
        """).History("warm", "T")[^1], 0.003);

    [Fact]
    public void A_radiating_end_gives_NAFEMS_T2() => Near(927.004, Solve(Bar + """
        materials: {m: {conductivity: 55.6}}
        loads: {main: [{at: A, temperature: 1000}, {at: B, radiation: {emissivity: 0.98, ambient: 300}}]}
        probes: {T: {at: B, value: temperature}}
        analyses: {heat: {type: heat}}
        """).Case("main").Probes["T"], 1e-5);

    /// <summary>ρ c A T' = −ε σ p T⁴, so 1 / T³ rises by 3 ε σ p t / (ρ c A).</summary>
    [Fact]
    public void Radiating_sides_cool_it_evenly() => Near(
        1 / Math.Cbrt(1e-9 + 3 * 0.8 * 5.670374e-8 * 0.2 * 900 / (7200 * 440 * 0.003)), Solve(Bar + """
        materials: {m: {conductivity: 35, density: 7200, specific_heat: 440}}
        loads: {main: [{at: AB, radiation: {emissivity: 0.8, ambient: 1, perimeter: 0.2}}]}
        probes: {T: {at: B, value: temperature}}
        analyses: {cool: {type: transient-heat, duration: 900, step: 100, initial: 1000}}
        """).History("cool", "T")[^1], 0.002);
}
