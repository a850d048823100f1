using Germain.Formats;
using Germain.Formats.Tests;

namespace Germain.Peers.Tests;

/// <summary>The nonlinear benchmarks of regions that take too long for the ordinary tests. Each model names its source.</summary>
public class RegionBenchmarkTests
{
    [Theory]
    [InlineData("elastica-solid", 0.01, new[] { "u", "w" }, new[] { -3.289412, 6.699642 })]
    [InlineData("slit-ring", 0.015, new[] { "inner", "outer" }, new[] { 13.891, 17.528 })]
    [InlineData("pulled-cylinder", 0.01, new[] { "A", "B", "C" }, new[] { 2.751, -4.56, -3.267 })]
    public void It_deflects_as_published(string model, double tolerance, string[] probes, double[] expected)
    {
        var found = Solve(model).Cases["main"].Probes;
        Assert.All(probes.Zip(expected), one => Assert.InRange(found[one.First] / one.Second, 1 - tolerance, 1 + tolerance));
    }

    [Theory]
    [InlineData("hinged-roof", 2226.3, 0.015)]
    [InlineData("plate-collapse", 1.629103, 0.015)]
    [InlineData("balloon", 1.239463, 0.003)]
    public void It_has_its_limit_load(string model, double expected, double tolerance) =>
        Assert.InRange(Solve(model).Path!.PeakFactor!.Value / expected, 1 - tolerance, 1 + tolerance);

    [Theory]
    [InlineData("q9")]
    [InlineData("t6")]
    public void The_punch_levels_off_at_Prandtls_load(string element)
    {
        string Choose(string text) => text.Replace("section: s,", $"section: s, element: {element},", StringComparison.Ordinal);
        var cases = Solve("punch", Choose).Cases;
        var (most, all) = (cases["most"].Supports["punch"].Force.Y, cases["all"].Supports["punch"].Force.Y);

        Assert.InRange(-all / (0.5 * 17000 * (2 + Math.PI) / Math.Sqrt(3)), 0.995, 1.03);
        Assert.InRange(all / most, 1, 1.001);
    }

    /// <summary>Incompatible modes that hid a loss of volume would make the block a third weaker.</summary>
    [Theory]
    [InlineData("{hyperelastic: {C10: 0.5}}")]
    [InlineData("{E: 200000, nu: 0.3, yield: 700, hardening: {isotropic: 300}}")]
    public void A_squeezed_block_is_as_strong_in_every_default_cell(string material)
    {
        double Force(string element, int divisions) => ModelFile.Parse($$"""
            materials: {m: {{material}} }
            sections: {s: {material: m} }
            regions: {r: {type: solid, element: {{element}}, section: s, box: {size: [1, 1, 0.5], divisions: {{divisions}} } } }
            supports: [{at: [r.left, r.bottom, r.back], fix: symmetry}, {at: r.front, fix: pinned, name: plate}]
            loads: {main: [{at: r.front, uz: -0.1}]}
            analyses: {path: {type: nonlinear} }
            """).Model.Solve().Case("main").Supports["plate"].Force.Z;

        double[] forces = [Force("hex20", 3), Force("tet10", 3), Force("hex8i", 4)];
        Assert.InRange(forces.Min() / forces.Max(), 1, 1.1);
    }

    private static StaticResult Solve(string model, Func<string, string>? edit = null)
    {
        var text = File.ReadAllText(Repository.PathOf($"tests/Germain.Peers.Tests/Nonlinear/Models/{model}.yaml"));
        return ModelFile.Parse(edit?.Invoke(text) ?? text).Model.Solve().Get<StaticResult>();
    }
}
