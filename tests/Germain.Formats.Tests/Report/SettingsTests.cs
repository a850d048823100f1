using System.Buffers.Binary;
using System.IO.Compression;
using System.Xml.Linq;
using static Germain.Formats.Tests.Report.Printed;

namespace Germain.Formats.Tests.Report;

/// <summary>The report block, and figures as files.</summary>
public sealed class SettingsTests : IDisposable
{
    // Two simple spans of 8 m, side by side. Under the case 'dead' they have M = q L² / 8 = 80 and 40 kN·m.
    private const string Beams = """
        units: {length: m, force: kN}
        materials: {steel: {E: 200 GPa, nu: 0.3, density: 7850 kg/m^3}}
        sections: {s: {material: steel, A: 0.01, Iy: 1e-4, Iz: 1e-4, J: 1e-4}}
        nodes: {A: [0, 0, 0], B: [8, 0, 0], C: [0, 3, 1], D: [8, 3, 1]}
        members: {AB: {nodes: [A, B], section: s, divisions: 4}, CD: {nodes: [C, D], section: s, divisions: 4}}
        supports: [{at: [A, B, C, D], fix: [ux, uy, uz, rx]}]
        loads: {dead: [{at: AB, qz: -10}, {at: CD, qz: -5}]}
        combinations: {light: {dead: 1}, heavy: {dead: 2}}
        analyses: {static: {type: static}, modes: {type: modal, modes: 1}}

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_title_block_keeps_its_text_as_text()
    {
        var html = scratch.ReportOf(Beams + """report: {project: "<b id=x>\"</style>", revision: 1.10, notes: [a & b, c]}""");

        Says(html, "Project <b id=x>\"</style> Revision 1.10 a & b c");
        Assert.DoesNotContain("<b id=x>", html);
    }

    [Fact]
    public void The_contents_are_chosen_and_ordered_but_the_summary_covers_everything()
    {
        var html = scratch.ReportOf(Beams + "report: {contents: [modes, model]}");

        Says(html, "Summary Natural modes Model Summary", "Largest bending moment 160.0 kN·m");
        Assert.DoesNotContain("id=\"viewer\"", html);
    }

    [Fact]
    public void Units_are_shown_as_asked_and_the_document_keeps_the_model_s()
    {
        var html = scratch.ReportOf(Beams + "report: {units: {length: in, force: kip, moment: kip*ft}}");

        Assert.Equal(160 / (4.4482216 * 0.3048), NumberAfter(html, "Largest bending moment"), 0.05);
        Assert.Equal(5 * 20 * 4096 / (384 * 2e4) / 0.0254, NumberAfter(html, "Largest displacement"), 5e-4);
        Says(html, "qz = −0.68522 kip/ft");
        var document = File.ReadAllText(scratch["model.results/results.json"]);
        scratch.ReportOf(Beams);
        Assert.Equal(File.ReadAllText(scratch["model.results/results.json"]), document);
    }

    [Theory]
    [InlineData("field: My", "160.0")]
    [InlineData("field: My, case: dead, of: {y: 3}, view: front", "40.00")]
    [InlineData("field: My, envelope: max, of: CD", "80.00")]
    [InlineData("field: My, limits: [0, 100000 N*m]", "max 160.0 My (kN·m) 0 10 20")]
    [InlineData("field: displacement, mode: 1", "1.000")]
    [InlineData("field: displacement, mode: 1, limits: [0, 0.5]", "(relative) 0 0.05")]
    public void A_chosen_figure_shows_its_case_and_its_part(string keys, string text)
    {
        var html = scratch.ReportOf(Beams + $"report: {{figures: [{{{keys}, caption: Mine}}]}}");

        Says(FigureOf(html, "Mine"), text);
        Says(html, "Figure 1. Mine");
    }

    [Fact]
    public void A_figure_that_cannot_be_drawn_is_said_so()
    {
        var call = Call.Of("run", scratch.Write("model.yaml", Beams + "report: {figures: [{field: hoop_force}]}")).Succeeded();

        Assert.Contains("Entry 1 of the report's 'figures' is not drawn", call.Error);
        Says(File.ReadAllText(scratch["model.results/report.html"]), "1 check in doubt");
    }

    [Theory]
    [InlineData("contents: [modle]", "Did you mean 'model'?")]
    [InlineData("contents: [model], figures: [{field: N}]", "Add 'figures'")]
    [InlineData("notes: [Check: weld size]", "Put text that has a colon in quotes")]
    [InlineData("contents: [model], cases: [dead]", "leaves out the case 'dead'")]
    [InlineData("figures: [{field: Mx_bot}]", "Did you mean 'Mx_bottom'?")]
    [InlineData("figures: [{field: uz, surface: bottom}]", "goes only with a stress")]
    [InlineData("figures: [{field: My, limits: [0, 5 kN*m/m]}]", "a moment")]
    [InlineData("figures: [{field: uz, time: 1}]", "needs a transient analysis")]
    [InlineData("cases: [haevy]", "Did you mean 'heavy'?")]
    [InlineData("units: {stress: kN}", "must be the unit of a stress")]
    [InlineData("units: {force: 2 kN}", "must be the unit of a force")]
    [InlineData("figures: [{field: von_misses}]", "Did you mean 'von_mises'?")]
    [InlineData("figures: [{field: uz, limits: [0, 5 MPa]}]", "a length")]
    [InlineData("figures: [{field: uz, limits: [1, 0]}]", "must be less than")]
    [InlineData("figures: [{field: uz, case: dead, mode: 1}]", "Keep one")]
    [InlineData("figures: [{field: uz, analysis: modes, case: dead}]", "no solved case 'dead'")]
    public void A_slip_is_refused_at_its_line_before_the_solve(string keys, string message)
    {
        var call = Call.Of("check", scratch.Write("model.yaml", Beams + $"report: {{{keys}}}"));

        Assert.Equal(2, call.Status);
        Assert.Contains("model.yaml:10:", call.Error);
        Assert.Contains(message, call.Error);
    }

    [Fact]
    public void Every_figure_is_a_file_of_each_format()
    {
        var model = Beams.Replace("heavy", "\"../<heavy>\"") + "report: {figures: [{field: My, limits: [0, 100]}]}";
        Call.Of("run", scratch.Write("model.yaml", model), "--write", "html,svg,png").Succeeded();

        var count = File.ReadAllText(scratch["model.results/report.html"]).Split("<figcaption><b>Figure").Length - 1;
        var drawings = Directory.GetFiles(scratch["model.results/figures"], "*.svg").Order().ToList();
        Assert.Equal(count, drawings.Count);
        foreach (var path in drawings)
        {
            var (svg, png) = (XDocument.Load(path).Root!, File.ReadAllBytes(Path.ChangeExtension(path, "png")));
            Assert.Equal("{http://www.w3.org/2000/svg}svg", svg.Name);
            Assert.Equal((int)(2.5 * (double)svg.Attribute("width")!), BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16)));
        }
    }

    [Fact]
    public void A_painted_picture_has_the_areas_of_its_shapes_and_some_ink_for_its_text()
    {
        var picture = new Formats.Report.Picture(100, 100);
        picture.Box(Formats.Report.Pen.Solid("#000000"), 10.3, 10.3, 30.3, 40.3);
        picture.Line(new("#000000", 2), new(40, 10), new(90, 10));
        Assert.Equal(20 * 30 + 2 * 50 + Math.PI, InkOf(picture), 2.0);

        picture.Texts.Add(new(new(50, 80), "−1.5 kN·m²", "#000000"));
        Assert.InRange(InkOf(picture) - 703, 60, 250);
    }

    /// <summary>The black area of a picture's PNG, in the picture's own pixels.</summary>
    private static double InkOf(Formats.Report.Picture picture)
    {
        var png = Formats.Report.Painter.Paint(picture).ToPng();
        var start = png.AsSpan().IndexOf("IDAT"u8) + 4;
        using var rows = new MemoryStream();
        new ZLibStream(new MemoryStream(png[start..]), CompressionMode.Decompress).CopyTo(rows);
        return rows.ToArray().Chunk(1 + 3 * 250).Sum(row => row.Skip(1).Sum(channel => 255.0 - channel)) / (3 * 255 * 2.5 * 2.5);
    }
}
