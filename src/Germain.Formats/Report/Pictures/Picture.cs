namespace Germain.Formats.Report;

/// <summary>Lines that one pen draws. Where they are closed, a hole runs the other way round.</summary>
internal sealed record Outline(Pen Pen, IReadOnlyList<IReadOnlyList<Vec3>> Lines, bool IsClosed)
{
    /// <summary>If not zero, it is a circle about its one point.</summary>
    public double Radius { get; init; }
}

/// <summary>Which part of a text stands at its point.</summary>
internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>A line of text, placed by its baseline.</summary>
internal sealed record Lettering(Vec3 At, string Text, string Colour = Palette.Ink, Anchor Anchor = Anchor.Middle)
{
    public const double Size = 12;

    /// <summary>Whether it is read from the bottom upwards.</summary>
    public bool IsTurned { get; init; }

    /// <summary>About how wide a text is.</summary>
    public static double WidthOf(string text) => 6.3 * text.Length;
}

/// <summary>A figure as shapes, from which its SVG and its PNG are made. It is measured in pixels, with y down.</summary>
internal sealed class Picture(double width, double height)
{
    public double Width => width;

    /// <summary>It grows when a legend or a key is put underneath.</summary>
    public double Height { get; set; } = height;

    /// <summary>What lies behind the shapes, from the top left corner.</summary>
    public Bitmap? Ground { get; set; }

    public List<Outline> Outlines { get; } = [];

    /// <summary>They lie over all else.</summary>
    public List<Lettering> Texts { get; } = [];

    public void Lines(Pen pen, IReadOnlyList<IReadOnlyList<Vec3>> lines, bool closed = false)
    {
        if (lines.Count > 0)
            Outlines.Add(new(pen, lines, closed));
    }

    public void Line(Pen pen, params Vec3[] points) => Lines(pen, [points]);

    public void Polygon(Pen pen, params Vec3[] corners) => Lines(pen, [corners], closed: true);

    public void Box(Pen pen, double left, double top, double right, double bottom) =>
        Polygon(pen, new(left, top), new(right, top), new(right, bottom), new(left, bottom));

    public void Circle(Pen pen, Vec3 centre, double radius) =>
        Outlines.Add(new(pen, [[centre]], IsClosed: true) { Radius = radius });
}
