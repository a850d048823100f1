using Germain.Cli.Screen;
using Germain.Formats;
using Germain.Formats.Report;
using Germain.Formats.Sweeps;
using static Germain.Cli.Summary.TextTable;

namespace Germain.Cli.Summary;

/// <summary>The summary of a sweep: its table, and its plot in characters.</summary>
internal static class SweepText
{
    private const int Width = 61;
    private const int Height = 15;

    // One for each curve. The last stands where two fall in one place.
    private const string Marks = "ox+#@%&$*";

    public static void Print(Terminal terminal, Sweep sweep)
    {
        var (table, failed) = (new SweepTable(sweep), sweep.Runs.Count(run => run.Error is not null));
        terminal.Print(sweep.Title);
        terminal.Print($"{Count(sweep.Runs.Count, "run")}{(failed > 0 ? $", of which {failed} failed" : "")}\n");
        TextTable.Print(terminal, table.Cells(), table.TextColumns);
        if (table.Results.Count == 0)
            terminal.Print("\n  These analyses have no single results to list. Add probes; results.json has all the rest.");
        if (SweepPlot.Of(sweep, table) is { } plot)
            Print(terminal, plot);
    }

    private static void Print(Terminal terminal, Plot plot)
    {
        var curves = plot.Curves.Select(curve => curve.X.Zip(curve.Y).Where(at => double.IsFinite(at.First + at.Second)).ToList())
            .ToList();
        var (xs, ys) = (plot.Curves[0].X, curves.SelectMany(curve => curve).Select(at => at.Second).ToList());
        if (ys.Count == 0)
            return;
        var (left, right, low, high) = (xs[0], xs[^1], ys.Min(), ys.Max());
        static int Place(double value, double from, double to, int cells) =>
            Number(from) == Number(to) ? cells / 2 : (int)Math.Round((value - from) / (to - from) * (cells - 1));
        var cells = curves.ConvertAll(curve =>
            curve.ConvertAll(at => (Column: Place(at.First, left, right, Width), Row: Place(at.Second, high, low, Height))));

        var labels = new string?[Height];
        (labels[Place(high, high, low, Height)], labels[Place(low, high, low, Height)]) = (Number(high), Number(low));
        var margin = 2 + labels.Max(label => label?.Length ?? 0);
        terminal.Print($"\n  {plot.Y.Label}");
        foreach (var (label, row) in labels.Zip(Canvas(cells)))
            terminal.Print($"{(label ?? "").PadLeft(margin)} | {new string(row)}".TrimEnd());
        terminal.Print($"{new string(' ', margin)} +-{new string('-', Width)}  {plot.X.Label}");

        // A tick that would touch the one before is left out.
        var ticks = "";
        foreach (var x in xs)
        {
            var text = plot.X.Words?[(int)x] ?? Number(x);
            var start = Math.Max(0, margin + 3 + Place(x, left, right, Width) - text.Length / 2);
            ticks = ticks == "" || start > ticks.Length ? ticks.PadRight(start) + text : ticks;
        }

        terminal.Print(ticks);
        var key = plot.Curves.Select((curve, index) => $"{Marks[index]} {curve.Name}");
        var overlap = cells.SelectMany(curve => curve.Distinct()).CountBy(cell => cell).Any(same => same.Value > 1);
        terminal.Print($"  {string.Join("   ", overlap ? key.Append($"{Marks[^1]} several") : key)}");
    }

    /// <summary>Each curve's mark at its points, and dots between them.</summary>
    private static char[][] Canvas(List<List<(int Column, int Row)>> curves)
    {
        char[][] canvas = [.. Enumerable.Range(0, Height).Select(_ => new string(' ', Width).ToCharArray())];
        foreach (var (from, to) in curves.SelectMany(curve => curve.Zip(curve.Skip(1))))
        {
            for (var column = from.Column + 2; column < to.Column; column += 2)
            {
                var fraction = (double)(column - from.Column) / (to.Column - from.Column);
                canvas[(int)Math.Round(double.Lerp(from.Row, to.Row, fraction))][column] = '.';
            }
        }

        foreach (var (index, curve) in curves.Index())
        {
            foreach (var (column, row) in curve.Distinct())
                canvas[row][column] = canvas[row][column] is ' ' or '.' ? Marks[index] : Marks[^1];
        }

        return canvas;
    }
}
