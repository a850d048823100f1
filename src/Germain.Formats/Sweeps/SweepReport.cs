using Germain.Formats.Report;

namespace Germain.Formats.Sweeps;

/// <summary>The report of a sweep: its failures and warnings, its table and its plot.</summary>
internal static class SweepReport
{
    private const double PlotWidth = 720;

    public static Figure? FigureOf(Sweep sweep) =>
        SweepPlot.Of(sweep, new(sweep)) is { } plot ? plot.Draw(PlotWidth, $"{plot.Y.Label} against {plot.X.Label}.") : null;

    public static Html Of(Sweep sweep)
    {
        var (table, file) = (new SweepTable(sweep), Path.GetFileName(sweep.Path));
        var html = HtmlReport.Head(sweep.Title);
        var varied = string.Join(", ", sweep.Varied.Select(one => one.Parameter));
        html.Add($"<header><p class=\"kicker\">Sweep</p><h1>{sweep.Title}</h1>");
        html.Add($"<p>{file} · {Digits.Count(sweep.Runs.Count, "run")}, varying {varied}</p></header>\n<main>\n");

        // The file's folders are no business of the report's reader.
        string Tidy(string remark) => remark.Replace(sweep.Path, file, StringComparison.Ordinal);
        List<Check> remarks =
        [
            .. sweep.Remarks(run => [run.Error]).Select(error => new Check(Standing.Bad, "Failed", Tidy(error))),
            .. sweep.Remarks(run => run.Warnings).Select(warning => new Check(Standing.Doubt, "Warning", Tidy(warning))),
        ];
        SummaryPart.List(html, remarks.Count > 0 ? remarks : [new(Standing.Good, "Solved", "No run has a warning.")]);

        var (cells, shown) = (table.Cells(), new Table("Results, in the model's units"));
        foreach (var (column, heading) in cells[0].Index())
        {
            var texts = cells.Skip(1).Select(row => row[column]);
            shown = column < table.TextColumns ? shown.Text(heading, texts) : shown.Written(heading, texts);
        }

        shown.AddTo(html);
        if (FigureOf(sweep) is { Picture: not null } figure)
            html.Add($"<div class=\"figures wide\"><figure>{figure.ToHtml(1)}</figure></div>\n");

        return html.AddMarkup("</main>\n</body>\n</html>\n");
    }
}
