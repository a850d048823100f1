namespace Germain.Formats.Report;

/// <summary>How a shape is outlined and filled. A null colour leaves that out.</summary>
internal sealed record Pen(string? Stroke, double Width = 1.1, string? Fill = null)
{
    public static Pen Member { get; } = new(Palette.Ink, 2);

    public static Pen Thin { get; } = new(Palette.Ink, 0.9);

    public static Pen Ghost { get; } = new("#b4bcc6", 1);

    public static Pen Grid { get; } = new("#dde2e8", 1);

    public static Pen Shape { get; } = new(Palette.Positive, 2);

    public static Pen Ring { get; } = new(Palette.Ink, 1.2, Palette.White);

    public double FillOpacity { get; init; } = 1;

    /// <summary>The length of its dashes and of the gaps between them; zero for a full line.</summary>
    public double Dash { get; init; }

    public static Pen Solid(string colour) => new(null, 0, colour);

    public static Pen Area(string colour) => new(colour, Fill: colour) { FillOpacity = 0.16 };
}
