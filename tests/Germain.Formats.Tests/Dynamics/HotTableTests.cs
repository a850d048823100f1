namespace Germain.Formats.Tests;

/// <summary>A material's tables are read at the instant of a history of heat that strains it.</summary>
public class HotTableTests
{
    // It warms evenly by 10 degrees a second, and E falls from 200 at 0 degrees to 100 at 100.
    private const string Block = """
        materials:
          m:
            {E: 200, nu: 0, expansion: 1e-3, density: 1, conductivity: 1, specific_heat: 1,
             temperature_dependence: {elastic: [[0, {E: 200, nu: 0}], [100, {E: 100, nu: 0}]]}}
        sections: {s: {material: m}}
        regions: {r: {type: plane-strain, section: s, rectangle: {size: [1, 1], divisions: 1}}}
        supports: [{at: r.left, fix: [ux]}, {at: r.bottom, fix: [uy]}]
        loads: {on: [{at: r, source: 10}], hot: [{temperatures: warm, time: 3.7}]}
        probes: {s: {at: {x: 0.3, y: 0.6}, value: szz}}
        analyses:
          warm: {type: transient-heat, case: on, duration: 10, step: 1, initial: 0}

        """;

    [Fact]
    public void The_modulus_is_that_of_the_given_time_and_an_analysis_without_it_warns()
    {
        var solution = Solved.Solve(
            Block + "  a: {type: static, temperatures: {analysis: warm, time: 3.7}}\n  b: {type: static}");

        Assert.Equal(-(200 - 37) * 1e-3 * 37, solution.Get<StaticResult>("a").Cases["hot"].Probes["s"], 4);
        Assert.Contains("analysis 'b' does not say", Assert.Single(solution.Warnings).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_instants_are_refused()
    {
        var error = Assert.ThrowsAny<ModelException>(
            () => Solved.Solve(Block + "  a: {type: static, temperatures: {analysis: warm}}"));

        Assert.Contains("read at 10 s, but a load takes its temperatures at 3.7 s", error.Message, StringComparison.Ordinal);
    }
}
