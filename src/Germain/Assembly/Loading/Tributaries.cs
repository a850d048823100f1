namespace Germain.Assembly;

/// <summary>A member as it is seen in the plane of an area load, in coordinates of that plane.</summary>
internal sealed record Bearer(int Member, Vec3 Start, Vec3 End)
{
    public Vec3 Along { get; } = (End - Start).Unit();

    public double Length { get; } = (End - Start).Length;
}

/// <summary>
/// Tells how far from a bearer the load that it takes reaches, along a ray from one of its points. Of bearers that coincide, the
/// first takes all.
/// </summary>
internal sealed class Tributaries(Vec3[] outline, IReadOnlyList<Bearer> bearers, double tolerance)
{
    // Directions within this angle are parallel, as coordinates that were typed to four digits leave them.
    public const double Parallel = 1e-3;

    /// <summary>The stretches of a ray that lie within the outline and within a reach, as distances along it.</summary>
    public IEnumerable<(double From, double To)> Within(Vec3 point, Vec3 ray, double reach)
    {
        List<double> crossings = [];
        for (var i = 0; i < outline.Length; i++)
        {
            if (Crossing(point, ray, outline[i], outline[(i + 1) % outline.Length]) is { } distance)
                crossings.Add(distance);
        }

        crossings.Sort();
        return crossings.Chunk(2).Select(pair => (From: Math.Max(pair[0], 0), To: Math.Min(pair[^1], reach)))
            .Where(stretch => stretch.To > stretch.From);
    }

    /// <summary>Whether an earlier bearer runs along this one at a point.</summary>
    public bool IsHidden(Bearer own, Vec3 point) => bearers.TakeWhile(other => other != own).Any(other =>
        Math.Abs(other.Along.Cross(own.Along).Z) < Parallel && Math.Abs(other.Along.Cross(point - other.Start).Z) <= tolerance
        && other.Along.Dot(point - other.Start) is > 0 and var at && at < other.Length);

    /// <summary>The distance to the next bearer that a ray crosses; infinite if there is none.</summary>
    public double ToNext(Vec3 point, Vec3 ray)
    {
        var nearest = double.PositiveInfinity;
        foreach (var other in bearers)
        {
            if (Crossing(point, ray, other.Start, other.End) is { } distance && distance > tolerance)
                nearest = Math.Min(nearest, distance);
        }

        return nearest;
    }

    /// <summary>
    /// How far a ray stays nearer to its start than to any bearer: the radius of the largest empty circle through that point
    /// whose centre lies on the ray. The ray leaves <paramref name="own"/> at right angles, or else starts at a bearer's end.
    /// </summary>
    public double WhileNearest(Vec3 point, Vec3 ray, Bearer? own)
    {
        var radius = double.PositiveInfinity;
        foreach (var other in bearers)
        {
            var (across, at) = (other.Along.Cross(point - other.Start).Z, other.Along.Dot(point - other.Start));
            var (forwards, sideways) = (other.Along.Dot(ray), other.Along.Cross(ray).Z);
            var isInLine = Math.Abs(across) <= tolerance;
            if (isInLine && own is not null && Math.Abs(forwards) < Parallel)
                continue;
            if (isInLine && own is null && at >= -tolerance && at <= other.Length + tolerance)
            {
                if (forwards > 0 ? at < other.Length - tolerance : at > tolerance)
                    return 0;
                continue;
            }

            // The circle touches the bearer's line, or passes through one of its ends.
            var touching = Math.Abs(across) / (1 - Math.Sign(across) * sideways);
            if (at + touching * forwards is >= 0 and var foot && foot <= other.Length)
                radius = Math.Min(radius, touching);
            foreach (var end in (ReadOnlySpan<Vec3>)[other.Start - point, other.End - point])
                radius = end.Dot(ray) > 0 ? Math.Min(radius, end.Dot(end) / (2 * end.Dot(ray))) : radius;
        }

        return radius;
    }

    /// <summary>
    /// Where a line meets a segment. An end on the line counts as to one side, so that crossings come in pairs.
    /// </summary>
    private static double? Crossing(Vec3 point, Vec3 ray, Vec3 from, Vec3 to)
    {
        var (first, second) = (ray.Cross(from - point).Z, ray.Cross(to - point).Z);
        return first > 0 == second > 0 ? null : ray.Dot(from + first / (first - second) * (to - from) - point);
    }
}
