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
        var drifts = $"Storey drifts. The largest is in {worst.Storey.Name}, at {Digits.Percent(Math.Abs(worst.Value) / worst.Height, 3)}.";
        var force = page.Units.For(Powers.Force, shear);
        yield return Draw(page, rows, isDrift: true, "Drift over the storey's height (%)", row => 100 / row.Height, drifts);
        yield return Draw(page, rows, isDrift: false, force.Heading("Shear"), _ => force.Factor, "Storey shears.");
    }

    private static Figure Draw(Page page, List<StoreyRow> rows, bool isDrift, string label, Func<StoreyRow, double> factor, string caption)
    {
        // Each curve starts and ends on the axis, so that the plot shows the sizes from zero.
        var curves = rows.Where(row => row.Quantity.IsDrift == isDrift).GroupBy(row => row.Quantity.Axis).Select(along => new Series(
            $"along {"xy"[along.Key]}",
            [0, .. along.SelectMany(row => Enumerable.Repeat(factor(row) * Math.Abs(row.Value), 2)), 0],
            [.. along.Select(row => row.Storey.Level).Prepend(along.First().Storey.Level - along.First().Height).SelectMany(level => new[] { level, level })])
        {
            IsDashed = along.Key > 0,
        });
        return new Plot(new(label), new($"Level ({page.Units.Length})"), [.. curves]) { DoublesBack = true }.Draw(page.Figures.Width, caption);
    }
}
