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

    /// <summary>The figure, which has no picture when no point can be drawn.</summary>
    public Figure Draw(double width, string caption)
    {
        var curves = Curves.Select(Drawable).Where(curve => curve.X.Length > 0).ToList();
        if (curves.Count == 0)
            return new(null, caption);
        var height = 270.0;
        var across = Ruler.Of(curves.SelectMany(curve => curve.X), X.Log, snug: !Markers, Left, width - 16);
        if (X.Words is { Count: var count })
            across = across with { Low = -0.5, High = count - 0.5, Ticks = [.. X.Words.Select((_, i) => (double)i)] };
        var up = Ruler.Of(curves.SelectMany(curve => curve.Y), Y.Log, snug: false, height - Bottom, 10);

        var picture = new Picture(width, height);
        foreach (var tick in across.Ticks)
        {
            var x = across.Place(tick);
            picture.Line(Pen.Grid, new(x, 10), new(x, height - Bottom));
            picture.Texts.Add(new(new(x, height - Bottom + 15), X.Words?[(int)tick] ?? Digits.Tick(tick), Palette.Muted));
        }
        foreach (var tick in up.Ticks)
        {
            var y = up.Place(tick);
            picture.Line(tick == 0 ? Pen.Ghost : Pen.Grid, new(Left, y), new(width - 16, y));
            picture.Texts.Add(new(new(Left - 6, y + 4), Digits.Tick(tick), Palette.Muted, Anchor.End));
        }
        picture.Texts.Add(new(new((Left + width) / 2, height - 6), X.Label));
        picture.Texts.Add(new(new(11, (height - Bottom) / 2), Y.Label) { IsTurned = true });

        Pen PenOf(int index) => new(Palette.Curve(index), 1.5) { Dash = curves[index].IsDashed ? 5 : 0 };
        foreach (var (index, curve) in curves.Index())
        {
            Vec3[] points = [.. curve.X.Zip(curve.Y, (x, y) => new Vec3(across.Place(x), up.Place(y)))];
            if (!curve.IsDotted)
                picture.Line(PenOf(index), points);
            foreach (var point in Markers || curve.IsDotted ? points : [])
                picture.Circle(Pen.Solid(Palette.Curve(index)), point, 3);
        }
        if (HasKey(curves))
            Legend.Add(picture, curves.Select((curve, index) => (curve.Name, PenOf(index))));
        var data = DoublesBack ? null : new Html().AddData("class=\"plot\"", json => WriteData(json, curves));
        return new(picture, caption) { Data = data };
    }

    private bool HasKey(List<Series> curves) => curves.Count > 1 || Markers;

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
            json.WriteString("name", HasKey(curves) ? curve.Name : "");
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
    }
}
