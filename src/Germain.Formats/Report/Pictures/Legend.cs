namespace Germain.Formats.Report;

/// <summary>Puts the meaning of a picture's colours underneath it.</summary>
internal static class Legend
{
    private const double Widest = 340;
    private const double Cap = 14;

    /// <summary>
    /// A scale's bands, with as many of their boundaries as have room. A pointed end stands for what is clipped.
    /// </summary>
    public static void Add(Picture picture, Scale scale, string heading)
    {
        var width = Math.Min(Widest, picture.Width - 70);
        var (left, top, band) = ((picture.Width - width) / 2, picture.Height + 20, width / scale.Bands);
        picture.Height += 48;
        picture.Texts.Add(new(new(picture.Width / 2, top - 5), heading));
        foreach (var (index, colour) in scale.Colours.Index())
            picture.Box(Pen.Solid(colour), left + index * band, top, left + width, top + 10);
        void AddPoint(double end, double tip) =>
            picture.Polygon(Pen.Solid(Palette.Beyond), new(end, top), new(tip, top + 5), new(end, top + 10));
        if (scale.ClipsBelow)
            AddPoint(left, left - Cap);
        if (scale.ClipsAbove)
            AddPoint(left + width, left + width + Cap);
        if (scale.Low == scale.High)
        {
            picture.Texts.Add(new(new(picture.Width / 2, top + 25), Digits.Of(scale.High)));
            return;
        }

        // The boundaries that are written are counted from zero, so that they are the roundest.
        var step = (scale.High - scale.Low) / scale.Bands;
        var significant = 3 + (int)Math.Log10(Math.Max(1, Math.Max(-scale.Low, scale.High) / step));
        string[] texts = [.. Enumerable.Range(0, scale.Bands + 1).Select(scale.Boundary)
            .Select(value => Digits.Tick(Math.Abs(value) < 1e-9 * step ? 0 : value, significant))];
        var every = (int)Math.Ceiling((texts.Max(Lettering.WidthOf) + 8) / band);
        var (first, stride) = ((int)Math.Round(scale.Low / step), every == 3 ? 4 : every);
        foreach (var (index, text) in texts.Index().Where(one => (first + one.Index) % stride == 0))
        {
            picture.Line(new(Palette.Muted, 0.8), new(left + index * band, top + 10), new(left + index * band, top + 13));
            picture.Texts.Add(new(new(left + index * band, top + 25), text));
        }
    }

    /// <summary>Says what the numbers of a diagram are.</summary>
    public static Picture WithHeading(this Picture picture, string heading)
    {
        picture.Height += 14;
        picture.Texts.Add(new(new(picture.Width / 2, picture.Height - 4), heading));
        return picture;
    }

    /// <summary>The names of curves, in centred rows.</summary>
    public static void Add(Picture picture, IEnumerable<(string Name, Pen Pen)> curves)
    {
        static double WidthOf((string Name, Pen) curve) => 40 + Lettering.WidthOf(curve.Name);
        List<List<(string Name, Pen Pen)>> rows = [];
        foreach (var curve in curves)
        {
            if (rows.Count == 0 || rows[^1].Sum(WidthOf) + WidthOf(curve) > picture.Width)
                rows.Add([]);
            rows[^1].Add(curve);
        }

        foreach (var row in rows)
        {
            var at = new Vec3(Math.Max(0, picture.Width - row.Sum(WidthOf)) / 2 + 8, picture.Height + 9);
            picture.Height += 17;
            foreach (var curve in row)
            {
                picture.Line(curve.Pen, at, at + new Vec3(18, 0));
                picture.Texts.Add(new(at + new Vec3(24, 4), curve.Name, Anchor: Anchor.Start));
                at += new Vec3(WidthOf(curve), 0);
            }
        }
    }
}
