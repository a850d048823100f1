using Germain.Modeling;

namespace Germain.Elements;

/// <summary>
/// A shape cut into fibres by a grid. Each is the centroid of what a box holds of the shape, so the area and the first moments
/// are exact however thin its walls. A fibre's X is the shape's y, its Y the shape's z, and its Z its area. The first few have no
/// area, and only gauge the stress: on the upper face, at the centroid, on the lower face, and round the outline.
/// </summary>
internal static class FibreGrid
{
    // Forty-eight layers miss a rectangle's moment by 0.05 % at most. In space, each direction makes do with fewer.
    private const int Layers = 48;
    private const int Rows = 24;
    private const int Columns = 16;
    private const int OnOutline = 16;

    // Chords of this angle miss a ten-thousandth of a circle's area.
    private const double ChordAngle = Math.PI / 128;

    /// <summary>
    /// The fibres from the centroid. Unless it <paramref name="isSpatial"/>, they are layers through the depth.
    /// </summary>
    public static Vec3[] Of(Profile profile, bool isSpatial)
    {
        var loops = ProfileOutlines.Loops(ProfileOutlines.Of(profile)!, ChordAngle);
        var (low, high) = (loops[0].Aggregate(Vec3.Min), loops[0].Aggregate(Vec3.Max));
        IEnumerable<List<Vec3[]>> Strips(List<Vec3[]> whole, int axis, int count) =>
            from strip in Enumerable.Range(0, count)
            let start = double.Lerp(low[axis], high[axis], (double)strip / count)
            let end = double.Lerp(low[axis], high[axis], (strip + 1.0) / count)
            select whole.ConvertAll(loop => Clip(Clip(loop, axis, start, 1), axis, end, -1));
        var least = 1e-12 * (high.X - low.X) * (high.Y - low.Y);
        var fibres = Strips(loops, 1, isSpatial ? Rows : Layers).SelectMany(row => Strips(row, 0, isSpatial ? Columns : 1))
            .Select(box => FibreOf(box, low)).Where(fibre => fibre.Z > least).ToList();
        var centroid = FibreOf(loops, low) with { Z = 0 };

        // The middle of the side that lies furthest in a direction, or the corner.
        Vec3 Furthest(Vec3 direction)
        {
            var reach = loops[0].Max(direction.Dot) - 1e-9 * (high - low).Length;
            var points = Array.FindAll(loops[0], point => direction.Dot(point) >= reach);
            return (points.Aggregate(Vec3.Min) + points.Aggregate(Vec3.Max)) / 2;
        }

        var outline = Enumerable.Range(0, isSpatial ? OnOutline : 0).Select(i => double.SinCosPi((2 * i + 1.0) / OnOutline))
            .Select(turn => Furthest(new(turn.CosPi, turn.SinPi)));
        Vec3[] all = [Furthest(Vec3.UnitY), centroid, Furthest(-Vec3.UnitY), .. outline, .. fibres];
        return Array.ConvertAll(all, fibre => fibre - centroid);
    }

    /// <summary>The part of a loop on one side of a line. Any sides that it gains along the line enclose nothing.</summary>
    private static Vec3[] Clip(Vec3[] loop, int axis, double level, int side)
    {
        var kept = new List<Vec3>();
        foreach (var (index, from) in loop.Index())
        {
            var to = loop[(index + 1) % loop.Length];
            var (a, b) = (side * (from[axis] - level), side * (to[axis] - level));
            if (a >= 0)
                kept.Add(from);
            if (a * b < 0)
                kept.Add(from + a / (a - b) * (to - from));
        }

        return [.. kept];
    }

    private static Vec3 FibreOf(List<Vec3[]> loops, Vec3 origin)
    {
        var (area, moment) = (0.0, default(Vec3));
        foreach (var loop in loops)
        {
            for (var i = 0; i < loop.Length; i++)
            {
                var (p, q) = (loop[i] - origin, loop[(i + 1) % loop.Length] - origin);
                area += p.Cross(q).Z / 2;
                moment += p.Cross(q).Z / 6 * (p + q);
            }
        }

        return (origin + moment / area) with { Z = area };
    }
}
