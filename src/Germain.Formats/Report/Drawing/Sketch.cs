namespace Germain.Formats.Report;

/// <summary>Symbols in model space, which both the static figures and the viewer draw.</summary>
internal sealed class Sketch
{
    /// <summary>The ends of segments, in pairs.</summary>
    public List<Vec3> Strokes { get; } = [];

    /// <summary>The corners of filled triangles, in threes.</summary>
    public List<Vec3> Fills { get; } = [];

    /// <summary>Texts, each with the side of its point on which there is room.</summary>
    public List<(Vec3 At, string Text, Vec3? Toward)> Labels { get; } = [];

    public bool IsEmpty => Strokes.Count + Fills.Count + Labels.Count == 0;

    public void Line(params ReadOnlySpan<Vec3> points)
    {
        for (var i = 1; i < points.Length; i++)
        {
            Strokes.Add(points[i - 1]);
            Strokes.Add(points[i]);
        }
    }

    /// <summary>Fills a convex polygon.</summary>
    public void Fill(params ReadOnlySpan<Vec3> corners)
    {
        for (var i = 2; i < corners.Length; i++)
            Fills.AddRange(corners[0], corners[i - 1], corners[i]);
    }

    /// <summary>An arc from <c>centre + u</c> that turns towards <c>centre + v</c>.</summary>
    public void Arc(Vec3 centre, Vec3 u, Vec3 v, double turns = 1)
    {
        var points = new Vec3[13];
        for (var i = 0; i < points.Length; i++)
        {
            var (sin, cos) = double.SinCosPi(2 * turns * i / (points.Length - 1));
            points[i] = centre + cos * u + sin * v;
        }
        Line(points);
    }

    /// <summary>The corners of a spring, as fractions of its length and multiples of its width.</summary>
    public static (double Along, double Aside)[] Coil =>
        [(0, 0), (0.3, 0), (0.35, 1), (0.45, -1), (0.55, 1), (0.65, -1), (0.7, 0), (1, 0)];

    /// <summary>The same for a dashpot, as its cylinder and its piston. It stands aside, to clear a spring.</summary>
    public static (double Along, double Aside)[][] Dashpot =>
    [
        [(0, 0), (0.15, 2.5), (0.35, 2.5), (0.35, 3.3), (0.65, 3.3), (0.35, 3.3), (0.35, 1.7), (0.65, 1.7)],
        [(1, 0), (0.85, 2.5), (0.5, 2.5), (0.5, 3), (0.5, 2)],
    ];

    public void Spring(Vec3 from, Vec3 to, double width) => Between(from, to, width, Coil);

    public void Damper(Vec3 from, Vec3 to, double width) => Array.ForEach(Dashpot, half => Between(from, to, width, half));

    private void Between(Vec3 from, Vec3 to, double width, (double Along, double Aside)[] corners)
    {
        if ((to - from).Length > width)
            Line(Array.ConvertAll(
                corners, corner => from + corner.Along * (to - from) + corner.Aside * width * (to - from).Perpendicular()));
    }

    /// <summary>A four-sided point, which looks like an arrow's head from any side.</summary>
    public void Head(Vec3 tip, Vec3 along, double slenderness = 0.3)
    {
        var u = slenderness * along.Length * along.Perpendicular();
        var v = along.Unit().Cross(u);
        var foot = tip - along;
        Fill(tip, foot + u, foot + v, foot - u, foot - v, foot + u);
        Fill(foot + u, foot + v, foot - u, foot - v);
    }

    public void Diamond(Vec3 centre, double radius)
    {
        Head(centre + radius * Vec3.UnitY, radius * Vec3.UnitY, 1);
        Head(centre - radius * Vec3.UnitY, -radius * Vec3.UnitY, 1);
    }

    public void Arrow(Vec3 tail, Vec3 tip, double head)
    {
        var length = (tip - tail).Length;
        if (!(length > 0.2 * head))
            return;
        Line(tail, tip);
        Head(tip, Math.Min(head / length, 0.7) * (tip - tail));
    }
}
