using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>What was read from table files, in the units that they were taken in, so that a misreading shows.</summary>
internal static class TableFilesPart
{
    private const int MostPlots = 12;
    private const int Width = 420;

    public static void Add(Page page, IReadOnlyList<TableRead> tables)
    {
        if (tables.Count == 0)
            return;
        page.Heading("Table files", "as they were read");
        var rows = tables.Take(Table.MostRows).ToList();
        page.Add(new Table("Columns and units")
            .Text("File", rows.Select(table => table.File))
            .Text("Values", rows.Select(table => $"{Label(table.Values)}: {table.Values.Source}"))
            .Text("Against", rows.Select(table => $"{Label(table.Against)}: {table.Against.Source}"))
            .Written("Rows", rows.Select(table => Digits.Count(table.Rows)))
            .Written("Peak", rows.Select(table => table.Values.Amount(Digits.Short(table.Peak.Value))))
            .Written("at", rows.Select(table => table.Against.Amount(Digits.Short(table.Peak.At))))
            .Written("Scale", rows.Select(table => Digits.Short(table.Scale)))
            .Showing(rows.Count, tables.Count, "the first."));
        page.Add(Width, rows.Take(MostPlots).Select(table =>
        {
            Series curve = new(table.File, table.Against.Numbers, table.Values.Numbers);
            var plot = new Plot(new(Label(table.Against)), new(Label(table.Values)), [curve]) { Markers = table.Rows < 30 };
            return plot.Draw(Width, $"{table.File}{(table.Scale == 1 ? "" : ", before scaling")}.");
        }));
    }

    private static string Label(ColumnRead column) =>
        char.ToUpperInvariant(column.Quantity[0]) + column.Quantity[1..] + (column.Unit == "" ? "" : $" ({column.Unit})");
}
