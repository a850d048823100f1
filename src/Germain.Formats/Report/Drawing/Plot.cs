using System.Text.Json;
using Germain.Formats.Json;

namespace Germain.Formats.Report;

internal sealed record PlotAxis(string Label, bool Log = false)
{
    /// <summary>The names of the places 0, 1, 2 and so on, when it lists words in place of numbers.</summary>
    public IReadOnlyList<string>? Words { get; init; }
}

/// <summary>A curve whose x values rise, unless its plot doubles back.</summary>
internal sealed record Series(string Name, double[] X, double[] Y)
{
    /// <summary>Whether a curve beneath it is to show through.</summary>
    public bool IsDashed { get; init; }

    /// <summary>Whether it is only its points, in a plot that doubles back.</summary>
    public bool IsDotted { get; init; }
}

/// <summary>
/// A graph: static SVG for print and for browsers without script, and the same data for the viewer's live plot.
/// </summary>
internal sealed record Plot(PlotAxis X, PlotAxis Y, IReadOnlyList<Series> Curves)
{
    private const int MostPoints = 2000;
    private const double Left = 66;
    private const double Bottom = 40;

    public bool Markers { get; init; }

    /// <summary>Whether x may fall along a curve. The live plot cannot draw that, so the figure stays static.</summary>
    public bool DoublesBack { get; init; }

    /// <summary>The figure's content, or null when no point can be drawn.</summary>
    public Html? Draw(double width, string description)
    {
        var curves = Curves.Select(Drawable).Where(curve => curve.X.Length > 0).ToList();
        if (curves.Count == 0)
            return null;
        var height = 270.0;
        var across = Ruler.Of(curves.SelectMany(curve => curve.X), X.Log, snug: !Markers, Left, width - 16);
        if (X.Words is { Count: var count })
            across = across with { Low = -0.5, High = count - 0.5, Ticks = [.. X.Words.Select((_, i) => (double)i)] };
        var up = Ruler.Of(curves.SelectMany(curve => curve.Y), Y.Log, snug: false, height - Bottom, 10);

        var html = Drawing.Open(width, height, description);
        foreach (var tick in across.Ticks)
        {
            html.Add($"<path class=\"grid\" d=\"M{across.Place(tick)} 10V{height - Bottom}\"/>");
            var text = X.Words?[(int)tick] ?? Ruler.Text(tick);
            html.Add($"<text class=\"muted\" x=\"{across.Place(tick)}\" y=\"{height - Bottom + 15}\">{text}</text>");
        }
        foreach (var tick in up.Ticks)
        {
            html.Add($"<path class=\"{(tick == 0 ? "ghost" : "grid")}\" d=\"M{Left} {up.Place(tick)}H{width - 16}\"/>");
            var baseline = up.Place(tick) + 4;
            html.Add($"<text class=\"muted\" text-anchor=\"end\" x=\"{Left - 6}\" y=\"{baseline}\">{Ruler.Text(tick)}</text>");
        }
        html.Add($"<text x=\"{(Left + width) / 2}\" y=\"{height - 6}\">{X.Label}</text>");
        html.Add($"<text transform=\"rotate(-90)\" x=\"{(Bottom - height) / 2}\" y=\"11\">{Y.Label}</text>");

        var key = new Html();
        for (var i = 0; i < curves.Count; i++)
        {
            var points = new Html();
            for (var k = 0; k < curves[i].X.Length; k++)
            {
                var (x, y) = (across.Place(curves[i].X[k]), up.Place(curves[i].Y[k]));
                if (!curves[i].IsDotted)
                    points.Add($"{x},{y} ");
                if (Markers || curves[i].IsDotted)
                    html.Add($"<circle cx=\"{x}\" cy=\"{y}\" r=\"3\" fill=\"{Palette.Curve(i)}\"/>");
            }
            html.Add($"<polyline points=\"{points}\" stroke=\"{Palette.Curve(i)}\" stroke-width=\"1.5\"");
            html.AddMarkup(curves[i].IsDashed ? " stroke-dasharray=\"5 5\"/>" : "/>");
            key.Add($"<span><i style=\"background:{Palette.Curve(i)}\"></i>{curves[i].Name}</span>");
        }
        html.AddMarkup("</svg>");
        if (!DoublesBack)
            html.AddData("class=\"plot\"", json => WriteData(json, curves));
        return curves.Count > 1 || Markers ? html.Add($"<div class=\"key\">{key}</div>") : html;
    }

    private void WriteData(Utf8JsonWriter json, List<Series> curves)
    {
        json.WriteBoolean("markers", Markers);
        foreach (var (name, axis) in new[] { ("x", X), ("y", Y) })
        {
            json.WriteStartObject(name);
            json.WriteString("label", axis.Label);
            json.WriteBoolean("log", axis.Log);
            json.WriteEndObject();
        }
        json.Objects("series", curves, curve =>
        {
            json.WriteString("colour", Palette.Curve(curves.IndexOf(curve)));
            json.WriteBoolean("dashed", curve.IsDashed);
            json.Numbers("x", curve.X);
            json.Numbers("y", curve.Y);
        });
    }

    /// <summary>
    /// Drops what the axes cannot show, and thins a long curve to the least and greatest of each stretch, so no peak is lost.
    /// </summary>
    private Series Drawable(Series curve)
    {
        var kept = Enumerable.Range(0, curve.X.Length)
            .Where(i => double.IsFinite(curve.X[i] + curve.Y[i]) && (!X.Log || curve.X[i] > 0) && (!Y.Log || curve.Y[i] > 0))
            .ToArray();
        if (kept.Length > MostPoints)
        {
            kept = [.. kept.Chunk(2 * kept.Length / MostPoints + 1)
                .SelectMany(stretch => new[] { stretch.MinBy(i => curve.Y[i]), stretch.MaxBy(i => curve.Y[i]) })
                .Append(kept[0]).Append(kept[^1]).Distinct().Order()];
        }
        return curve with { X = Array.ConvertAll(kept, i => curve.X[i]), Y = Array.ConvertAll(kept, i => curve.Y[i]) };
    }

    /// <summary>An axis with round ticks, from one pixel to another. Low and High are logarithms on a logarithmic one.</summary>
    private sealed record Ruler(double Low, double High, bool Log, double From, double To, List<double> Ticks)
    {
        public static Ruler Of(IEnumerable<double> values, bool log, bool snug, double from, double to)
        {
            var (low, high) = log ? (Math.Log10(values.Min()), Math.Log10(values.Max())) : (values.Min(), values.Max());
            if (high - low <= 1e-9 * Math.Abs(high))
                (low, high) = high == 0 ? (-1, 1) : (low - 0.5 * Math.Abs(low), high + 0.5 * Math.Abs(high));
            var step = log ? Math.Ceiling((high - low) / 7) : Digits.RoundDown((high - low) / 3.5);
            if (log)
                (low, high) = (low - 0.04 * (high - low), high + 0.04 * (high - low));
            else if (!snug)
                (low, high) = (step * Math.Floor(low / step + 1e-9), step * Math.Ceiling(high / step - 1e-9));

            double[] multiples = high - low < 0.8 ? [1, 1.5, 2, 3, 4, 5, 6, 8] : high - low < 2.5 ? [1, 2, 5] : [1];
            var ticks = new List<double>();
            for (var k = Math.Floor(low / step); k <= high / step + 1e-9; k++)
                ticks.AddRange(log ? multiples.Select(multiple => multiple * Math.Pow(10, k * step)) : [k * step]);
            ticks.RemoveAll(tick => Math.Abs((log ? Math.Log10(tick) : tick) - (low + high) / 2) > 0.5001 * (high - low));
            return new(low, high, log, from, to, ticks);
        }

        public double Place(double value) => From + (To - From) * ((Log ? Math.Log10(value) : value) - Low) / (High - Low);

        public static string Text(double tick) =>
            Digits.Short(tick, 7) is ['1', '×', .. var power] ? power : Digits.Short(tick, 7);
    }
}
