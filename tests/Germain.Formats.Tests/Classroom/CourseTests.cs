using Germain.Accuracy;

namespace Germain.Formats.Tests;

public class CourseTests
{
    private const string Loose = """
        materials: {m: {E: 8}}
        sections: {s: {material: m, A: 1, I: 1}}
        nodes: {A: [0, 0], B: [2, 0]}
        members: {AB: {nodes: [A, B], section: s}}
        loads: {main: [{at: AB, qy: 0.03}]}

        """;

    private const string Held = Loose + "supports: [{at: A, fix: clamped}]\n";

    [Theory]
    [InlineData("run", 3)]
    [InlineData("check", 0)]
    public void A_beam_without_supports_shows_its_4_by_4_stiffness_and_its_loads(string command, int status)
    {
        using var scratch = new Scratch();
        var call = Call.Of(command, scratch.Write("beam.yaml", Loose), "--explain");
        var text = ManualPage.Squeezed(call.Output);
        Assert.Equal(status, call.Status);

        // E I / L³ = 1, and the loads are q L / 2 and q L² / 12.
        Assert.Contains("A.uy A.rz B.uy B.rz A.uy 12 12 -12 12 A.rz 12 16 -12 8 B.uy -12 -12 12 -12 B.rz 12 8 -12 16", text);
        Assert.Contains("equivalent loads main A.uy 0.03 A.rz 0.01 B.uy 0.03 B.rz -0.01", text);
    }

    [Fact]
    public void A_beams_shape_functions_are_hermites_cubics()
    {
        var curves = SystemWorking.Unsolved(ModelFile.Parse(Loose).Model, new()).OfType<WorkingCurves>().First();
        Func<double, double>[] cubics =
            [s => 1 - 3 * s * s + 2 * s * s * s, s => s * (1 - s) * (1 - s), s => s * s * (3 - 2 * s), s => s * s * (s - 1)];
        Assert.Equal(
            cubics.SelectMany(cubic => curves.Fractions.Select(cubic)), curves.Functions.SelectMany(function => function.Values),
            (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Theory]
    [InlineData("plate, element: acm, rectangle: {size: [2, 1], divisions: 1}", 12)]
    [InlineData("plane-stress, element: t6, rectangle: {size: [2, 1], divisions: 1}", 6)]
    public void A_cell_has_a_surface_for_each_of_its_functions(string region, int count)
    {
        var model = ModelFile.Parse($$$"""
            materials: {m: {E: 1, nu: 0.3}}
            sections: {s: {material: m, thickness: 0.01}}
            regions: {r: {section: s, type: {{{region}}} }}
            """).Model;
        var functions = SystemWorking.Unsolved(model, new()).OfType<WorkingSurfaces>().Single().Functions;
        Assert.Equal(count, functions.Count);
        var first = functions[0].Grid;
        Assert.Equal([1, 0, 0], new[] { first[0][0].Z, first[0][^1].Z, first[^1][0].Z }, (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void The_exact_curve_lies_above_one_elements_by_the_sag_of_a_clamped_span()
    {
        var model = ModelFile.Parse(Held + "analyses: {s: {type: static, exact: {uy: 0.03*x^2*(24 - 8*x + x^2)/(24*8)}}}").Model;
        var solution = model.Solve();
        var curve = Assert.Single(ExactCurve.Of(solution.Case("main"), ((CaseAnalysis)model.Analyses[0]).Exact!));
        Assert.All(curve.Points, point =>
            Assert.Equal(0.03 * Math.Pow(point.At * (2 - point.At), 2) / (24 * 8), point.Exact - point.Computed, 1e-14));
        Assert.Contains("stroke-dasharray", ReportOf(solution));
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("units: {length: m}", true)]
    [InlineData("parameters: {span: 2 m}", true)]
    public void Only_a_model_with_units_is_shown_in_their_multiples(string more, bool isScaled)
    {
        var model = ModelFile.Parse(ModelFile.ToYaml(ModelFile.Parse(Held + more).Model)).Model;
        var report = ReportOf(model.Solve());
        Assert.Equal(isScaled, report.Contains("\u00A0mm", StringComparison.Ordinal));
        Assert.Equal(isScaled, report.Contains("\"mm\"", StringComparison.Ordinal));
        Assert.Equal(isScaled, report.Contains("mrad", StringComparison.Ordinal));
    }

    private static string ReportOf(Solution solution)
    {
        using var stream = new MemoryStream();
        solution.WriteReport(stream);
        return System.Text.Encoding.UTF8.GetString(stream.ToArray());
    }
}
