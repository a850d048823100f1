using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>The drifts and shears of a building's storeys, against their height.</summary>
internal static class StoreyFigures
{
    public static IEnumerable<Figure> Of(Page page, List<StoreyRow> rows)
    {
        // Under loads that only press down, the shears are round-off, and the drifts say little.
        var shear = rows.Where(row => !row.Quantity.IsDrift).Select(row => Math.Abs(row.Value)).DefaultIfEmpty().Max();
        if (rows.Count == 0 || shear <= 1e-6 * rows[0].Weight)
            yield break;
        var worst = rows.Where(row => row.Quantity.IsDrift).MaxBy(row => Math.Abs(row.Value) / row.Height)!;
        var share = Digits.Percent(Math.Abs(worst.Value) / worst.Height, 3);
        var drifts = $"Storey drifts. The largest is in {worst.Storey.Name}, at {share}.";
        var force = page.Units.For(Powers.Force, shear);
        yield return Draw(page, rows, isDrift: true, "Drift over the storey's height (%)", row => 100 / row.Height, drifts);
        yield return Draw(page, rows, isDrift: false, force.Heading("Shear"), _ => force.Factor, "Storey shears.");
    }

    private static Figure Draw(
        Page page, List<StoreyRow> rows, bool isDrift, string label, Func<StoreyRow, double> factor, string caption)
    {
        // Each curve is a staircase that starts and ends on the axis, so that the plot shows the sizes from zero.
        Series Staircase(IGrouping<int, StoreyRow> along)
        {
            static IEnumerable<double> Twice(double value) => [value, value];
            var foot = along.First().Storey.Level - along.First().Height;
            double[] sizes = [0, .. along.Select(row => factor(row) * Math.Abs(row.Value)).SelectMany(Twice), 0];
            double[] levels = [.. along.Select(row => row.Storey.Level).Prepend(foot).SelectMany(Twice)];
            return new($"along {"xy"[along.Key]}", sizes, levels) { IsDashed = along.Key > 0 };
        }

        var curves = rows.Where(row => row.Quantity.IsDrift == isDrift).GroupBy(row => row.Quantity.Axis).Select(Staircase);
        var plot = new Plot(new(label), new($"Level ({page.Units.Length})"), [.. curves]) { DoublesBack = true };
        return plot.Draw(page.Figures.Width, caption);
    }
}
