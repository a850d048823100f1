namespace Germain.Formats.Report;

/// <summary>A parallel projection onto a figure: x to the right and y down, in pixels, and z away from the eye.</summary>
internal sealed class Projection
{
    private readonly Vec3 right;
    private readonly Vec3 down;
    private readonly Vec3 offset;

    /// <summary>
    /// Fits the points into a figure of the given width, as tall as they need but no taller than <paramref name="tallest"/>.
    /// </summary>
    /// <remarks>A margin is kept all round, and <paramref name="side"/> more to the left and right, where labels need
    /// it.</remarks>
    public Projection(Vec3 away, IEnumerable<Vec3[]> points, double width, double tallest, double margin, double side = 0)
    {
        Away = away;
        right = Math.Abs(away.Z) > 1 - 1e-9 ? Vec3.UnitX : Away.Cross(Vec3.UnitZ).Unit();
        down = Away.Cross(right);
        var low = new Vec3(double.MaxValue, double.MaxValue, double.MaxValue);
        var high = -low;
        foreach (var set in points)
        {
            foreach (var point in set)
            {
                var turned = Turn(point);
                (low, high) = (Vec3.Min(low, turned), Vec3.Max(high, turned));
            }
        }

        var span = high - low;
        Scale = Math.Min((width - 2 * (margin + side)) / span.X, (tallest - 2 * margin) / span.Y);
        if (!(double.IsFinite(Scale) && Scale > 0))
            (Scale, span) = (1, default);
        Width = width;
        Height = Math.Ceiling(Scale * span.Y + 2 * margin);
        offset = new Vec3((width - Scale * span.X) / 2, margin) - Scale * low;
    }

    /// <summary>The line of sight of a plan, or of a plane model.</summary>
    public static Vec3 Plan => -Vec3.UnitZ;

    /// <summary>The usual line of sight in space, from which the viewer also starts.</summary>
    public static Vec3 Oblique { get; } = -Text.FigureFields.UsualEye.Unit();

    public Vec3 Away { get; }

    public bool IsFromAbove => Away.Z < -1 + 1e-9;

    /// <summary>Pixels per unit of length.</summary>
    public double Scale { get; }

    public double Width { get; }

    public double Height { get; }

    public Vec3 Of(Vec3 point) => Scale * Turn(point) + offset;

    /// <summary>A direction in the figure's axes.</summary>
    public Vec3 Turn(Vec3 vector) => new(right.Dot(vector), down.Dot(vector), Away.Dot(vector));
}
