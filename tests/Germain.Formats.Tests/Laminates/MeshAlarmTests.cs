using static Germain.Formats.Tests.Solved;

namespace Germain.Formats.Tests;

/// <summary>Warnings about the mesh come where a result is out, and not where there is no stress to be out.</summary>
public class MeshAlarmTests
{
    private const string Bimetal = """
        materials: {a: {E: 105e9, nu: 0, expansion: 19e-6, density: 1}, b: {E: 145e9, nu: 0, expansion: 1e-6, density: 1}}
        sections: {s: {layers: [{material: a, thickness: 0.0005}, {material: b, thickness: 0.0005}]}}

        """;

    private const string Steel = """
        materials: {m: {E: 210e9, nu: 0.3, density: 7850}}
        sections: {s: {material: m, thickness: 0.001}}

        """;

    [Theory]
    [InlineData(Bimetal + """
        regions:
          r:
            type: plate
            section: s
            polygon:
              points: [[0, 0], [0.1, 0], [0.1, 0.1], [0, 0.1]]
              openings: [{centre: [0.04, 0.05], radius: 0.02}]
              size: 0.04
        supports: [{at: [{x: 0, y: 0}, {x: 0.1, y: 0}, {x: 0, y: 0.1}], fix: [uz]}]
        loads: {main: [{at: r, temperature_change: 5}]}
        """)]
    [InlineData(Bimetal + """
        regions: {r: {type: shell, section: s, rectangle: {origin: [0, -0.005], size: [0.1, 0.01], divisions: [5, 2]}}}
        supports: [{at: {x: 0, y: 0}, fix: clamped}]
        loads: {main: [{at: r, temperature_change: 50}]}
        analyses: {curl: {type: nonlinear}}
        """)]
    [InlineData("""
        materials: {m: {E: 1000, nu: 0.3}}
        sections: {s: {material: m}}
        regions: {b: {type: solid, element: hex20, integration: reduced, section: s, box: {size: [1, 1, 1], divisions: 1}}}
        supports: [{at: {z: 0}, fix: [uz]}]
        loads: {main: [{at: {z: 1}, pz: 10}]}
        analyses: {static: {type: static, hold_free_motions: true}}
        """)]
    public void A_free_curl_or_a_held_hourglass_mode_raises_none(string model) => Assert.DoesNotContain(
        Solve(model).Warnings, warning => warning.Message.Contains("too coarse", StringComparison.Ordinal));

    /// <summary>Its third frequency is 21 % above Navier's.</summary>
    [Fact]
    public void A_mode_with_few_linear_cells_to_a_wave_is_warned_of() => Solve(Steel + """
        regions: {p: {type: plate, element: mitc4, section: s, rectangle: {size: [0.73, 0.487], divisions: [7, 5]}}}
        supports: [{at: p.boundary, fix: simple}]
        analyses: {modes: {type: modal, modes: 3}}
        """).Warns("too coarse for mode 3");

    [Theory]
    [InlineData(4, false)]
    [InlineData(5, true)]
    public void A_moment_under_a_line_load_is_right_or_warned_of(int divisions, bool isCrossed)
    {
        var solution = Solve(Steel.Replace("0.3", "0", StringComparison.Ordinal) + $$"""
            regions: {p: {type: plate, section: s, rectangle: {size: [1, 0.2], divisions: [{{divisions}}, 1]} } }
            supports: [{at: [p.left, p.right], fix: simple}]
            loads: {main: [{at: {line: [[0.5, 0], [0.5, 0.2]]}, qz: -0.04}]}
            probes: {M: {at: {x: 0.5, y: 0.1}, value: Mx} }
            """);
        Assert.Equal(isCrossed, solution.Warnings.Any(one => one.Message.Contains("rounds off", StringComparison.Ordinal)));
    }
}
