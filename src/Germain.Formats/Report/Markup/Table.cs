using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>A table built column by column. Numbers in a column share their unit and their decimals.</summary>
internal sealed class Table(string caption)
{
    /// <summary>The most rows that a reader is given; the CSV files have them all.</summary>
    public const int MostRows = 60;

    private readonly List<(string Heading, string Unit, bool IsText, IReadOnlyList<string> Cells)> columns = [];

    /// <summary>Whether the last row sums up the others.</summary>
    public bool EndsInTotal { get; init; }

    /// <summary>How many rows belong together, with no rule between them.</summary>
    public int GroupsOf { get; init; } = 1;

    public string? Note { get; set; }

    /// <summary>The greatest magnitude among the values, leaving out NaN.</summary>
    public static double Largest(ReadOnlySpan<double> values)
    {
        var largest = 0.0;
        foreach (var value in values)
        {
            if (Math.Abs(value) > largest && double.IsFinite(value))
                largest = Math.Abs(value);
        }
        return largest;
    }

    /// <summary>Adds a column of text, unless it is empty throughout.</summary>
    public Table Text(string heading, IEnumerable<string?> cells) =>
        Add(heading, "", isText: true, [.. cells.Select(cell => cell ?? "")]);

    /// <summary>Adds numbers that are already written out.</summary>
    public Table Written(string heading, IEnumerable<string?> cells, string unit = "") =>
        Add(heading, unit, isText: false, [.. cells.Select(cell => cell ?? "")]);

    /// <summary>
    /// Adds a column of numbers, unless all are NaN. Those below <paramref name="noise"/> are rounding errors, and read as zero.
    /// </summary>
    /// <remarks>A column of values that are slight beside <paramref name="peers"/> gets at most two more decimals than
    /// those.</remarks>
    public Table Numbers(string heading, double[] values, DisplayUnit unit, double noise = 0, double peers = 0)
    {
        var scale = Largest(values) < noise ? 0 : unit.Factor * Math.Max(Largest(values), 0.01 * peers);
        var cells = new string[values.Length];
        for (var row = 0; row < cells.Length; row++)
            cells[row] = double.IsNaN(values[row])
                ? ""
                : Digits.Fixed(Math.Abs(values[row]) < noise ? 0 : unit.Factor * values[row], scale);
        return Add(heading, unit.Label, isText: false, cells);
    }

    /// <summary>Says that the table holds only some of the rows, when that is so.</summary>
    public Table Showing(int shown, int all, string which)
    {
        if (shown < all)
            Note = $"{Digits.Count(shown)} of {Digits.Count(all)} are shown: {which}";
        return this;
    }

    public void AddTo(Html html)
    {
        if (columns.Count == 0)
            return;

        // Narrow tables stand two abreast. The width is counted in characters.
        var rows = columns[0].Cells.Count;
        var width = columns.Sum(column =>
            2 + Math.Max(Math.Max(column.Heading.Length, column.Unit.Length), column.Cells.Max(cell => cell.Length)));
        html.Add($"<div class=\"table{(rows < 16 ? " short" : rows > 28 ? " long" : "")}{(width > 58 ? " broad" : "")}\">");
        html.Add($"<table><caption>{caption}</caption><thead><tr>");
        foreach (var (heading, unit, isText, _) in columns)
        {
            html.AddMarkup(isText ? "<th class=\"text\">" : "<th>").Add($"{heading}");
            if (unit.Length > 0)
                html.Add($" <small>{unit}</small>");
            html.AddMarkup("</th>");
        }
        html.AddMarkup("</tr></thead><tbody>\n");
        for (var row = 0; row < rows; row++)
        {
            var (isTotal, isJoined) = (EndsInTotal && row == rows - 1, (row + 1) % GroupsOf > 0);
            html.AddMarkup(isTotal ? "<tr class=\"total\">" : isJoined ? "<tr class=\"joined\">" : "<tr>");
            foreach (var (_, _, isText, cells) in columns)
                html.AddMarkup(isText ? "<td class=\"text\">" : "<td>").Add($"{cells[row]}</td>");
            html.AddMarkup("</tr>\n");
        }
        html.AddMarkup("</tbody></table>");
        if (Note is not null)
            html.Add($"<p class=\"note\">{Note}</p>");
        html.AddMarkup("</div>\n");
    }

    private Table Add(string heading, string unit, bool isText, string[] cells)
    {
        if (Array.Exists(cells, cell => cell.Length > 0))
            columns.Add((heading, unit, isText, cells));
        return this;
    }
}
