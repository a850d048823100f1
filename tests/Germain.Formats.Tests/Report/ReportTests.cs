using System.Text.RegularExpressions;
using static Germain.Formats.Tests.Report.Printed;

namespace Germain.Formats.Tests.Report;

/// <summary>What the report says without its script, against closed forms.</summary>
public sealed class ReportTests : IDisposable
{
    // A propped cantilever: reactions 5/8 and 3/8 of q L, moments −q L²/8 and 9 q L²/128, deflection 0.0054161 q L⁴ / E I.
    private const string Beam = """
        materials: {steel: {E: 200 GPa}}
        sections: {s: {material: steel, A: 0.01, I: 1e-4}}
        nodes: {A: [0, 0], B: [8, 0]}
        members: {AB: {nodes: [A, B], section: s}}
        supports: [{at: A, fix: clamped}, {at: B, fix: [uy]}]
        loads: {dead: [{at: AB, qy: -10 kN/m}]}

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_beam_has_its_true_extremes_in_the_summary_diagrams_and_tables()
    {
        var html = scratch.ReportOf(Beam);

        Says(html, "Solved, with no warnings.", "Largest displacement 11.09 mm at (4.628, 0)",
            "Largest bending moment −80.00 kN·m in member AB");
        Says(html, "A 0 50.00 80.0 B 0 30.00 0 Total 0 80.00 320.0", "steel 200", "dead Line load AB qy = −10 kN/m");
        Assert.Equal("−80.00 45.00 M (kN·m)", TextOf(FigureOf(html, "Bending moment M")));
        Assert.Equal("50.00 −30.00 V (kN)", TextOf(FigureOf(html, "Shear force V")));
        Assert.DoesNotContain("Axial force N", html, StringComparison.Ordinal);
    }

    [Fact]
    public void The_envelope_names_the_governing_combinations()
    {
        var html = scratch.ReportOf(Beam + "combinations: {down: {dead: 1.5}, up: {dead: -1}}");

        Says(html, "M kN·m −120.0 AB, under down 80.0 AB, under up", "up − 1 × dead");
        Assert.Equal("−120.0 80.0 M, envelope (kN·m)", TextOf(FigureOf(html, "Greatest and least bending moment")));
    }

    [Fact]
    public void Other_units_are_shown_as_they_are() =>
        Says(scratch.ReportOf("units: {length: ft, force: kip}\n" + Beam.Replace("-10 kN/m", "-2", StringComparison.Ordinal)),
            "−16.00 kip·ft",
            "qy = −2 kip/ft");

    [Fact]
    public void A_model_in_feet_shows_inches_and_the_stresses_that_go_with_them()
    {
        // Navier's plate: w = 0.00406235 q a⁴ / D, with D = E t³ / (12 (1 − ν²)) = 2.6557e6 lbf·in.
        var html = scratch.ReportOf("""
            units: {length: ft, force: kip}
            materials: {steel: {E: 29000 ksi, nu: 0.3}}
            sections: {s: {material: steel, thickness: 1 in}}
            regions: {p: {type: plate, section: s, element: bfs, rectangle: {size: [8, 8], divisions: 12}}}
            supports: [{at: p.boundary, fix: simple}]
            loads: {live: [{at: p, pz: -144 psf}]}
            """);

        Says(html, "Largest displacement 0.1299 in", "pz = −144 psf", "ksi", "steel 29000");
    }

    [Fact]
    public void Many_cases_are_capped_and_the_report_says_so()
    {
        var html = scratch.ReportOf(
            Beam + "combinations:\n" + string.Concat(
                Enumerable.Range(2, 39).Select(factor => $"  c{factor}: {{dead: {factor}}}\n")));

        Says(html, "Of the 39 other cases, the 12 with the largest", "−3200 kN·m in member AB, under c40", "Combination c40");
        Assert.DoesNotContain("Combination c2 ", TextOf(html), StringComparison.Ordinal);
    }

    [Fact]
    public void A_convergence_study_gives_its_slopes()
    {
        // Cubic elements converge on a frequency with the fourth power of their size.
        var model = Beam.Replace("200 GPa", "200 GPa, density: 7850", StringComparison.Ordinal)
            + "analyses: {modes: {type: modal, modes: 1}}";
        Call.Of("converge", scratch.Write("model.yaml", model), "--levels", "6").Succeeded();

        var text = TextOf(File.ReadAllText(scratch["model.results/report.html"]));
        Assert.Matches(@"Mode 1: slope (3\.9\d|4\.0\d)", text);
        Assert.Contains("judged from 6 meshes", text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_mechanism_replaces_the_report_alone_and_leaves_the_folder_marked()
    {
        scratch.ReportOf(Beam);
        var earlier = File.ReadAllText(scratch["model.results/results.json"]);

        var call = Call.Of("run", scratch.Write("model.yaml", Beam.Replace("clamped", "[uy]", StringComparison.Ordinal)));

        Assert.Equal(3, call.Status);
        Says(File.ReadAllText(scratch["model.results/report.html"]), "Not solved.", "Free motion 1");
        Assert.Equal(earlier, File.ReadAllText(scratch["model.results/results.json"]));
        Assert.True(File.Exists(scratch["model.results/OUT-OF-DATE.txt"]));
    }

    [Fact]
    public void Opening_needs_the_report()
    {
        var call = Call.Of("run", scratch.Write("model.yaml", Beam), "--open", "--write", "json");
        Assert.Equal((2, "germain: --open shows the report, so --write must include html.\n"), (call.Status, call.Error));
    }

    [Fact]
    public void No_name_becomes_markup()
    {
        const string Name = "</script><b id='x\">";
        var html = scratch.ReportOf(
            Regex.Replace(Beam + "title: AB\nprobes: {AB: {at: B, value: rz}}\ncombinations: {B: {dead: 1}, A: {dead: 2}}",
            @"\b(AB|steel|dead|s|B)\b", match => $"\"{match.Value}{Name.Replace("\"", "\\\"", StringComparison.Ordinal)}\""));

        Assert.DoesNotContain("<b id=", html, StringComparison.Ordinal);
        Says(html, $"in member AB{Name}", $"steel{Name} 200");
    }

    [Theory]
    [MemberData(nameof(Examples.Names), MemberType = typeof(Examples))]
    public void Every_example_can_be_drawn_before_it_is_solved(string name)
    {
        var path = Examples.PathOf(name, scratch);
        var input = ModelFile.Load(path, new(), new Dictionary<string, string>());
        Formats.Report.HtmlReport.Of(input.Model.Check(), new(path, [])).Place(scratch.Folder);

        var html = Scripts().Replace(File.ReadAllText(scratch["check.html"]), "");
        Says(html, "The model is valid.");
        Assert.DoesNotMatch(@"\bNaN\b|Germain\.[A-Z]|System\.", Pictures().Replace(html, ""));
    }
}
