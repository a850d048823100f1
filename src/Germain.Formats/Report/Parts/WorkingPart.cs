using Germain.Explaining;
using Germain.Formats.Matrices;

namespace Germain.Formats.Report;

/// <summary>The hand calculation, with its matrices.</summary>
internal static class WorkingPart
{
    /// <summary>The most that fit across a printed page. A wider matrix is cut into strips.</summary>
    private const int MostColumns = 12;

    private const double PlotWidth = 640;

    public static void Add(Page page, IEnumerable<WorkingItem> working)
    {
        foreach (var item in working)
        {
            switch (item)
            {
                case WorkingHeading(1, var title):
                    page.StartPart(title);
                    break;
                case WorkingHeading(2, var title):
                    page.Heading(title);
                    break;
                case WorkingHeading(_, var title):
                    page.Body.Add($"<h4>{title}</h4>\n");
                    break;
                case WorkingText(var text):
                    page.Body.Add($"<p>{text}</p>\n");
                    break;
                case WorkingTable(var headings, var rows):
                    var table = new Table("").Text(headings[0], rows.Select(row => row[0]));
                    foreach (var (column, heading) in headings.Index().Skip(1))
                        table.Written(heading, rows.Select(row => row[column]));
                    page.Add(table);
                    break;
                case WorkingCurves(var caption, var fractions, var functions):
                    var curves = functions.Select(function => new Series(function.Name, fractions, function.Values));
                    page.Add(PlotWidth, new Plot(new("x′ / L"), new("N"), [.. curves]).Draw(PlotWidth, $"{caption}."));
                    break;
                case WorkingSurfaces(var caption, var functions):
                    page.Body.Add($"<p>{caption}.</p>\n");
                    page.Add(Relief.Width,
                        functions.Select(one => new Figure(Relief.Draw(one.Grid), $"{one.Name} = 1.")));
                    break;
                case WorkingMatrix matrix:
                    for (var first = 0; first < matrix.Columns.Count; first += MostColumns)
                        Add(page.Body, matrix, first, Math.Min(first + MostColumns, matrix.Columns.Count));
                    break;
            }
        }
    }

    private static void Add(Html html, WorkingMatrix matrix, int first, int end)
    {
        var caption = end - first == matrix.Columns.Count ? matrix.Caption : $"{matrix.Caption} (columns {first + 1} to {end})";
        html.Add($"<div class=\"worked\"><p>{caption}</p><table class=\"matrix\" aria-label=\"{caption}\"><thead><tr><th></th>");
        foreach (var column in matrix.Columns.Take(first..end))
            html.Add($"<th>{column}</th>");
        html.AddMarkup("</tr></thead><tbody>\n");
        foreach (var (i, row) in matrix.Rows.Index())
        {
            html.Add($"<tr><th>{row}</th>");
            for (var j = first; j < end; j++)
            {
                var value = matrix.Shown(i, j);
                var isDiagonal = matrix.IsSquare && i == j;
                html.AddMarkup(value == 0 ? "<td class=\"zero\">" : isDiagonal ? "<td class=\"diagonal\">" : "<td>");
                html.Add($"{WorkingPrinter.Number(value).Replace('-', '−')}</td>");
            }

            html.AddMarkup("</tr>\n");
        }

        html.AddMarkup("</tbody></table></div>");
    }
}
