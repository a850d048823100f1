using System.Globalization;
using Germain.Explaining;
using Germain.Formats.Files;

namespace Germain.Formats.Matrices;

/// <summary>The hand calculation as lines of plain text.</summary>
internal static class WorkingPrinter
{
    // Wider matrices are printed in strips of this many columns.
    private const int Strip = 12;

    public static OutputFile File(Solution solution) =>
        OutputFile.Text("explain.txt", writer => writer.Write(string.Join('\n', Lines(SystemWorking.Of(solution)))));

    public static IEnumerable<string> Lines(IEnumerable<WorkingItem> working) =>
        working.SelectMany(item => Lines(item).Append(""));

    public static string Number(double value) => value == 0 ? "0" : value.ToString("g7", CultureInfo.InvariantCulture);

    private static IEnumerable<string> Lines(WorkingItem item) => item switch
    {
        WorkingHeading { Level: 3, Text: var text } => [text],
        WorkingHeading(var level, var text) => [text, new string(level == 1 ? '=' : '-', text.Length)],
        WorkingText(var text) => [$"  {text}"],
        WorkingTable(var headings, var rows) => Aligned([[.. headings], .. rows]),
        WorkingMatrix matrix => Enumerable.Range(0, matrix.Columns.Count).Chunk(Strip).SelectMany(columns => Aligned(
        [
            ["", .. columns.Select(j => matrix.Columns[j])],
            .. matrix.Rows.Select((name, i) => (string[])[name, .. columns.Select(j => Number(matrix.Shown(i, j)))]),
        ])).Prepend($"  {matrix.Caption}"),
        WorkingCurves curves => [$"  {curves.Caption}: the report plots them."],
        WorkingSurfaces surfaces => [$"  {surfaces.Caption}: the report plots them."],
        _ => [],
    };

    private static IEnumerable<string> Aligned(List<string[]> rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        string Padded(string cell, int j) => j == 0 ? cell.PadRight(widths[j]) : cell.PadLeft(widths[j]);
        return rows.Select(row => "    " + string.Join("  ", row.Select(Padded)).TrimEnd());
    }
}
