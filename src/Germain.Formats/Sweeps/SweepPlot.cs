using System.Globalization;
using System.Text.RegularExpressions;
using Germain.Formats.Report;
using Germain.Formats.Text;

namespace Germain.Formats.Sweeps;

/// <summary>Chooses the one plot of a sweep.</summary>
internal static partial class SweepPlot
{
    private const int MostCurves = 8;

    /// <summary>
    /// The first result against the parameter with the most numbers, with a curve for each setting of the others. When only one
    /// parameter varies, every result of that quantity has a curve. Null when there is nothing to plot.
    /// </summary>
    public static Plot? Of(Sweep sweep, SweepTable table)
    {
        if (table.Results is not [var first, ..] || sweep.Varied.Count == 0)
            return null;
        var across = sweep.Varied.Reverse().MaxBy(one => (one.Values.All(Quantity().IsMatch), one.Values.Count))!;
        var (axis, places) = AxisOf(across);
        var others = sweep.Varied.Where(one => one != across).ToList();
        var runs = sweep.Runs.Index().OrderBy(run => places[run.Item.Parameters[across.Parameter]]).ToList();
        Series Curve(string name, SweepValue result, IEnumerable<(int Index, SweepRun Item)> own) => new(
            name,
            [.. own.Select(run => places[run.Item.Parameters[across.Parameter]])],
            [.. own.Select(run => table.At(run.Index, result)?.Value ?? double.NaN)]);

        var curves = others.Count == 0
            ? table.Results.Where(result => result.Quantity == first.Quantity).Select(result => Curve(result.Name, result, runs))
            : runs.GroupBy(run => run.Item.Label(others)).Select(same => Curve(same.Key, first, same));
        var shown = curves.Take(MostCurves).ToList();
        var quantity = others.Count == 0 && shown.Count > 1 ? first.Quantity : first.Name;
        return new(axis, new(first.WithUnit(quantity)), shown) { Markers = true };
    }

    /// <summary>Numbers that share one unit are placed by their size. Any other values stand side by side, as words.</summary>
    private static (PlotAxis Axis, Dictionary<string, double> Places) AxisOf(Variation varied)
    {
        var words = varied.Values.Distinct().ToList();
        var matches = words.ConvertAll(word => Quantity().Match(word));
        var areNumbers = matches.TrueForAll(match => match.Success && match.Groups[2].Value == matches[0].Groups[2].Value);
        double PlaceOf(int index) =>
            areNumbers ? double.Parse(matches[index].Groups[1].Value, CultureInfo.InvariantCulture) : index;
        var axis = areNumbers
            ? new PlotAxis(new DisplayUnit(matches[0].Groups[2].Value).Heading(varied.Parameter))
            : new(varied.Parameter) { Words = words };
        return (axis, words.Index().ToDictionary(word => word.Item, word => PlaceOf(word.Index)));
    }

    [GeneratedRegex(@"^([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?) *([\p{L}%°][\p{L}0-9/^]*)?\z")]
    private static partial Regex Quantity();
}
