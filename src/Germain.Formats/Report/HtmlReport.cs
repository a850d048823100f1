using Germain.Explaining;
using Germain.Formats.Files;
using Germain.Formats.Text;
using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Formats.Report;

/// <summary>Where a model came from.</summary>
/// <param name="Path">Its file.</param>
/// <param name="Warnings">The doubts of the reader.</param>
internal sealed record Provenance(string Path, IReadOnlyList<Problem> Warnings)
{
    /// <summary>The file's name without its folders, which are no business of the report's reader.</summary>
    public string FileName => System.IO.Path.GetFileName(Path);

    public IReadOnlyList<TableRead> Tables { get; init; } = [];

    public static Provenance Of(string path, LoadedModel input) => new(path, input.Warnings) { Tables = input.Tables };
}

/// <summary>
/// The report: one HTML file that needs nothing else, and no script for anything but the interactive view and plots.
/// </summary>
internal static class HtmlReport
{
    public const string FileName = "report.html";

    // It makes the browser refuse any request but that of --watch to its own server.
    private const string Policy =
        "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'; connect-src 'self'";

    /// <summary>The parts that a solved model asks for. The summary covers every analysis, whichever are shown.</summary>
    public static Page Compose(Solution solution, Provenance source, bool showsWorking)
    {
        // The scene is cut where the first stresses jump, and the model's freedoms are those of that case or else of a mode.
        var snapshots = solution.Analyses.SelectMany(result => result.AllSnapshots).ToList();
        var first = snapshots.Where(snapshot => !snapshot.IsBrief).OrderBy(snapshot => snapshot.IsHeat).FirstOrDefault();
        var described = first ?? snapshots.Find(snapshot => snapshot.Frequency is not null);
        var scene = new Scene(solution.Mesh, first?.Stresses?.Slots) { Execution = solution.Execution };
        var (page, report) = (new Page(scene), solution.Mesh.Model.Report);
        foreach (var result in solution.Analyses)
        {
            page.Examine(result);
            ConvergenceSection.AddChecks(page, result);
        }

        var left = solution.Analyses.ToList();
        var contents = report?.Contents ?? [ReportParts.Figures, ReportParts.Model, ReportParts.Results];
        foreach (var part in contents)
        {
            // An analysis may have the name of another part, and 'results' leaves out those that have a place of their own.
            var analyses = left.FindAll(one => one.Name == part || (part == ReportParts.Results && !contents.Contains(one.Name)));
            if (part == ReportParts.Figures)
                ChosenFigures.Add(page, solution, report?.Figures ?? []);
            if (part == ReportParts.Model)
            {
                ModelPart.Add(page, solution.Summary, described?.Discretization);
                TableFilesPart.Add(page, source.Tables);
            }

            analyses.ForEach(result => AnalysisParts.Add(page, result));
            left.RemoveAll(analyses.Contains);
        }

        if (showsWorking)
            WorkingPart.Add(page, SystemWorking.Of(solution));
        page.Poses.Add(ModelPart.Poses(page));
        return page;
    }

    public static OutputFile Of(Page page, Solution solution, Provenance source) => OutputFile.Text(FileName, writer =>
    {
        Problem[] warnings = [.. source.Warnings, .. solution.Warnings];
        Write(writer, page, source, "Analysis report",
            SummaryPart.Of(page, SummaryPart.Verdict(page.Checks, warnings.Length), warnings, solution.Notes));
    });

    /// <summary>The model as it was understood, before any solving.</summary>
    public static OutputFile Of(ModelCheck check, Provenance source, IEnumerable<WorkingItem>? working = null) =>
        OutputFile.Text("check.html", writer =>
    {
        var page = new Page(new(check.Mesh, null));
        FacesPart.Add(page, PartFace.Of(check.Mesh));
        ModelPart.Add(page, check.Summary, check.Discretization);
        page.Poses.Add(ModelPart.Poses(page));
        foreach (var (name, loads) in check.Loads.Take(Table.MostRows))
            PlaceTables.AddLoads(page, $"Resultants of the loads of {name}", loads);
        page.Add(NodeTables.Wrenches(page, "Total loads, with moments about the origin", "Case",
            [.. check.LoadTotals.Select(total => (total.Key, total.Value))]));
        TableFilesPart.Add(page, source.Tables);
        WorkingPart.Add(page, working ?? []);
        Problem[] warnings = [.. source.Warnings, .. check.Warnings];
        var verdict = new Check(warnings.Length > 0 ? Standing.Doubt : Standing.Remark, "Not solved.",
            "The model is valid. This report shows it without results.");
        Write(writer, page, source, "Model check", SummaryPart.Of(page, verdict, warnings, check.Notes));
    });

    /// <summary>A CAD part that has no model, with its faces.</summary>
    public static OutputFile Of(Mesh part, IReadOnlyList<PartFace> faces, Provenance source) =>
        OutputFile.Text("check.html", writer =>
    {
        var page = new Page(new(part, null));
        FacesPart.Add(page, faces, $" {part.Model.Units.Length}");
        page.Poses.Add(new("Part", "Load case", [new(page.Scene, "None", "The part")], 1));
        var verdict = new Check(Standing.Remark, "Not solved.", "This report shows a part's faces, to choose from in a model.");
        Write(writer, page, source, "Part", SummaryPart.Of(page, verdict, [], []));
    });

    /// <summary>A structure that cannot stand, with the ways in which it moves.</summary>
    public static OutputFile Of(MechanismException mechanism, Provenance source, IEnumerable<WorkingItem>? working = null) =>
        OutputFile.Text(FileName, writer =>
    {
        var page = new Page(new(mechanism.Motions[0].Shape.Mesh, null));
        ModeParts.AddFreeMotions(page, mechanism.Motions);
        ModelPart.Add(page, null, mechanism.Motions[0].Shape.Discretization);
        page.Poses.Add(ModelPart.Poses(page));
        WorkingPart.Add(page, working ?? []);
        Write(writer, page, source, "Mechanism",
            SummaryPart.Of(page, new(Standing.Bad, "Not solved.", mechanism.Message), source.Warnings, []));
    });

    /// <summary>The start of a page, with its styles, up to the opening of its body.</summary>
    public static Html Head(string title, string job = "")
    {
        var html = new Html().AddMarkup($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy"
              content="{Policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">

            """);
        html.Add($"<title>{title}</title>\n<style>\n").AddMarkup(Resources.Text("report.css") + Resources.Text("viewer.css"));

        // Every character is written as an escape, so no text can end the string or the style sheet.
        static string Escaped(string text) => string.Concat(text.EnumerateRunes().Take(80).Select(rune => $"\\{rune.Value:x6}"));
        html.Add($"@page {{ @top-right {{ content: \"{Escaped(job)}\"; }} ");
        html.Add($"@bottom-left {{ content: \"{Escaped(title)}\"; }} }}\n");
        return html.AddMarkup("</style>\n</head>\n<body>\n");
    }

    private static void Write(TextWriter writer, Page page, Provenance source, string kind, Html summary)
    {
        var model = page.Mesh.Model;
        var title = string.IsNullOrWhiteSpace(model.Title) ? Path.GetFileNameWithoutExtension(source.FileName) : model.Title;
        var version = typeof(HtmlReport).Assembly.GetName().Version?.ToString(3);
        var script = Resources.Text("viewer.js");
        var showsView = model.Report?.Contents?.Contains(ReportParts.View) ?? true;
        var payload = script is null || !showsView ? null : ViewerPayload.Of(page.Scene, page.Poses);

        var html = Head(title, TitleBlock.Running(model.Report));
        var description = ModelPart.Describe(page.Mesh);
        html.Add($"<header><p class=\"kicker\">{kind}</p><h1>{title}</h1><p>{source.FileName} · {description}</p>\n");
        html.Add($"{TitleBlock.Of(model.Report)}");
        html.AddMarkup("<nav aria-label=\"Contents\"><ol><li><a href=\"#summary\">Summary</a></li>");
        for (var part = 0; part < page.Parts.Count; part++)
            html.Add($"<li><a href=\"#part-{part + 1}\">{page.Parts[part]}</a></li>");
        html.Add($"</ol></nav></header>\n<main>\n{summary}");
        if (payload is not null)
        {
            html.AddMarkup("<section id=\"view\" aria-label=\"Interactive view\"><div id=\"viewer\"></div>");
            html.Add($"<p class=\"note\">{string.Join(' ', payload.Omissions)}</p></section>\n");
        }
        html.WriteTo(writer);
        page.Body.WriteTo(writer);
        var unit = model.Units.Length;
        new Html().Add(
            $"</main>\n<footer>Made by Germain {version} from {source.FileName}. Coordinates are in {unit}.</footer>\n")
                .WriteTo(writer);
        payload?.Script.WriteTo(writer);
        if (script is not null)
        {
            writer.Write("\n<script>");
            writer.Write(script);
            writer.Write("</script>");
        }
        writer.Write("\n</body>\n</html>\n");
    }
}
