using Corner = (double Y, double Z, double Radius);

namespace Germain.Modeling;

/// <summary>Draws shapes, and finds the shapes between two ends of a taper.</summary>
internal static class ProfileOutlines
{
    /// <summary>The outline of a shape, or null if its walls or radii do not fit in it.</summary>
    public static OutlineProfile? Of(Profile profile) => profile switch
    {
        OutlineProfile outline => outline,
        RectangleProfile(var b and > 0, var h and > 0) => Solid(Box(b, h, 0)),
        CircleProfile(> 0 and var d) => Disc(d),
        TubeProfile(var d, var t and > 0) when 2 * t <= d =>
            Disc(d) with { Openings = 2 * t < d ? [new CircularOpening(new(0, 0), d / 2 - t)] : [] },
        BoxProfile { Tw: > 0, Tf: > 0, R: >= 0, InnerRadius: null or >= 0 } box when 2 * box.Tw < box.B && 2 * box.Tf < box.H =>
            Hollow(box),
        FlangedProfile { Tw: > 0, Tf: > 0, R: >= 0 } i when i.Tw <= i.B && 2 * i.Tf < i.H => Solid(Flanged(i)),
        OpenProfile { Tw: > 0, Tf: > 0, R: >= 0, ToeRadius: >= 0, Slope: >= 0 } open when open.Tw < open.B => Open(open),
        _ => null,
    };

    /// <summary>The size of the box around the points that draw a shape.</summary>
    public static (double Width, double Depth)? Extent(Profile profile) =>
        Of(profile)?.Points.Select(point => point.Position).ToList() is [_, ..] points
            ? (points.Max(p => p.X) - points.Min(p => p.X), points.Max(p => p.Y) - points.Min(p => p.Y))
            : null;

    /// <summary>
    /// The shape a fraction of the way from one to another, whose dimensions vary linearly; null if they differ in kind.
    /// </summary>
    public static Profile? Between(Profile first, Profile last, double t)
    {
        double At(double a, double b) => double.Lerp(a, b, t);
        return (first, last) switch
        {
            (RectangleProfile a, RectangleProfile b) => new RectangleProfile(At(a.B, b.B), At(a.H, b.H)),
            (CircleProfile a, CircleProfile b) => new CircleProfile(At(a.D, b.D)),
            (TubeProfile a, TubeProfile b) => new TubeProfile(At(a.D, b.D), At(a.T, b.T)),
            (BoxProfile a, BoxProfile b) => new BoxProfile(At(a.B, b.B), At(a.H, b.H), At(a.Tw, b.Tw), At(a.Tf, b.Tf))
            {
                R = At(a.R, b.R),
                InnerRadius = At(InnerRadius(a), InnerRadius(b)),
            },
            (FlangedProfile a, FlangedProfile b) =>
                new FlangedProfile(At(a.B, b.B), At(a.H, b.H), At(a.Tw, b.Tw), At(a.Tf, b.Tf)) { R = At(a.R, b.R) },
            (OpenProfile a, OpenProfile b) when a.Shape == b.Shape =>
                new OpenProfile(a.Shape, At(a.B, b.B), At(a.H, b.H), At(a.Tw, b.Tw), At(a.Tf, b.Tf))
                {
                    R = At(a.R, b.R),
                    ToeRadius = At(a.ToeRadius, b.ToeRadius),
                    Slope = At(a.Slope, b.Slope),
                },
            (OutlineProfile { Openings: [] } a, OutlineProfile { Openings: [] } b)
                when a.Points.Select(point => point.Through).SequenceEqual(b.Points.Select(point => point.Through)) =>
                new OutlineProfile([.. a.Points.Zip(b.Points, (p, q) =>
                    new OutlinePoint(At(p.Position.X, q.Position.X), At(p.Position.Y, q.Position.Y)) { Through = p.Through })]),
            _ => null,
        };
    }

    public static double InnerRadius(BoxProfile box) => box.InnerRadius ?? Math.Max(0, box.R - Math.Max(box.Tw, box.Tf));

    /// <summary>
    /// The outline anticlockwise and then each opening clockwise, with arcs as chords of at most the given angle.
    /// </summary>
    public static List<Vec3[]> Loops(OutlineProfile outline, double angle)
    {
        List<Vec3[]> loops = [Chords(outline.Points, angle)];
        foreach (var opening in outline.Openings)
        {
            var points = opening is CircularOpening(var centre, var radius)
                ? Circle(centre.Position, radius)
                : ((PolygonOpening)opening).Points;
            loops.Add(Chords(points, angle));
        }

        foreach (var (index, loop) in loops.Index())
        {
            var isAnticlockwise = loop.Select((point, i) => point.Cross(loop[(i + 1) % loop.Length]).Z).Sum() > 0;
            if (isAnticlockwise != (index == 0))
                Array.Reverse(loop);
        }

        return loops;
    }

    private static Vec3[] Chords(IReadOnlyList<OutlinePoint> points, double angle)
    {
        // Round-off must not give one of two like arcs a chord more, or a symmetric shape would not be quite symmetric.
        const double RoundOff = 1e-6;
        var chords = new List<Vec3>();
        for (var i = 0; i < points.Count; i++)
        {
            var (from, through) = (points[(i + points.Count - 1) % points.Count].Position, points[i].Position);
            var (a, b) = (through - from, points[(i + 1) % points.Count].Position - from);
            var turn = a.Cross(b).Z;
            if (!points[i].Through || turn == 0)
            {
                chords.Add(through);
                continue;
            }

            // The centre of the circle through three points, and the angle swept from the first to the last.
            var centre = from + (a.Dot(a) * b - b.Dot(b) * a).Cross(Vec3.UnitZ) / (2 * turn);
            var (start, end) = (from - centre, from + b - centre);
            var sweep = Math.Atan2(start.Cross(end).Z, start.Dot(end));
            sweep += sweep * turn > 0 ? 0 : Math.Sign(turn) * Math.Tau;
            var count = (int)Math.Ceiling(Math.Abs(sweep) / angle - RoundOff);
            for (var step = 1; step < count; step++)
                chords.Add(centre + Axes.Turned(sweep * step / count).ToGlobal(start));
        }

        return [.. chords];
    }

    private static OutlinePoint[] Circle(Vec3 centre, double r) =>
    [
        new(centre.X + r, centre.Y), new(centre.X, centre.Y + r) { Through = true },
        new(centre.X - r, centre.Y), new(centre.X, centre.Y - r) { Through = true },
    ];

    private static OutlineProfile Disc(double diameter) => new(Circle(default, diameter / 2));

    private static OutlineProfile? Solid(Corner[] corners) => Rounded(corners) is { } points ? new(points) : null;

    private static Corner[] Box(double b, double h, double r) => Turned([(b / 2, -h / 2, r), (b / 2, h / 2, r)]);

    private static OutlineProfile? Hollow(BoxProfile box)
    {
        var inner = InnerRadius(box);
        var hole = Rounded(Box(box.B - 2 * box.Tw, box.H - 2 * box.Tf, inner));

        // Rounding a corner takes (√2 − 1) r off its diagonal.
        var wallAtCorner = (box.Tw + box.Tf) / Math.Sqrt(2) - (Math.Sqrt(2) - 1) * (box.R - inner);
        return hole is not null && wallAtCorner > 0 && Solid(Box(box.B, box.H, box.R)) is { } outer
            ? outer with { Openings = [new PolygonOpening(hole)] }
            : null;
    }

    private static Corner[] Flanged(FlangedProfile i)
    {
        var (toe, web, top, under) = (i.B / 2, i.Tw / 2, i.H / 2, i.H / 2 - i.Tf);
        return i.Tw == i.B
            ? Box(i.B, i.H, 0)
            : Turned([(toe, -top, 0), (toe, -under, 0), (web, -under, i.R), (web, under, i.R), (toe, under, 0), (toe, top, 0)]);
    }

    private static OutlineProfile? Open(OpenProfile shape)
    {
        var (kind, b, h, tw, tf) = shape;
        var (r, toe) = (shape.R, shape.ToeRadius);
        var outstand = kind == OpenShape.Tee ? (b - tw) / 2 : b - tw;
        var (tip, root) = (tf - shape.Slope * outstand / 2, tf + shape.Slope * outstand / 2);
        if (tip <= 0 || (kind is OpenShape.Channel or OpenShape.Zed ? 2 : 1) * root >= h)
            return null;

        // A top flange on the right of a web whose face is at y, from the fillet outwards.
        Corner[] Top(double y) => [(y, h / 2 - root, r), (y + outstand, h / 2 - tip, toe), (y + outstand, h / 2, 0)];
        static IEnumerable<Corner> Mirrored(Corner[] corners, int y, int z) =>
            Enumerable.Reverse(corners).Select(corner => (y * corner.Y, z * corner.Z, corner.Radius));
        return Solid(kind switch
        {
            OpenShape.Channel => [(0, -h / 2, 0), .. Mirrored(Top(tw), 1, -1), .. Top(tw), (0, h / 2, 0)],
            OpenShape.Angle => [(0, -h / 2, 0), .. Mirrored(Top(tw), 1, -1), (tw, h / 2, toe), (0, h / 2, 0)],
            OpenShape.Tee => [(tw / 2, -h / 2, 0), .. Top(tw / 2), .. Mirrored(Top(tw / 2), -1, 1), (-tw / 2, -h / 2, 0)],
            _ => Turned([(tw / 2, -h / 2, 0), .. Top(tw / 2)]),
        });
    }

    /// <summary>Half of an outline, and the same turned by half a circle.</summary>
    private static Corner[] Turned(Corner[] half) => [.. half, .. half.Select(corner => (-corner.Y, -corner.Z, corner.Radius))];

    /// <summary>Replaces each corner that has a radius by a tangent arc; null if two arcs would overlap.</summary>
    private static List<OutlinePoint>? Rounded(Corner[] corners)
    {
        // Arcs that leave less than this share of a side straight meet in one point.
        const double Meeting = 1e-3;
        Vec3 At(int i) => new(corners[(i + corners.Length) % corners.Length].Y, corners[(i + corners.Length) % corners.Length].Z);
        double HalfAngle(int i) => Math.Acos((At(i - 1) - At(i)).Unit().Dot((At(i + 1) - At(i)).Unit())) / 2;
        double Setback(int i) => corners[i % corners.Length].Radius / Math.Tan(HalfAngle(i));
        var points = new List<OutlinePoint>();
        for (var i = 0; i < corners.Length; i++)
        {
            var (back, on) = ((At(i - 1) - At(i)).Unit(), (At(i + 1) - At(i)).Unit());
            var straight = 1 - (Setback(i) + Setback(i + 1)) / (At(i + 1) - At(i)).Length;
            if (!(straight > -Meeting))
                return null;
            points.Add(At(i) + Setback(i) * back);
            if (corners[i].Radius > 0)
            {
                OutlinePoint middle = At(i) + corners[i].Radius * (1 / Math.Sin(HalfAngle(i)) - 1) * (back + on).Unit();
                points.AddRange(middle with { Through = true }, At(i) + Setback(i) * on);
            }

            if (straight < Meeting)
                points.RemoveAt(points.Count - 1);
        }

        return points;
    }
}
