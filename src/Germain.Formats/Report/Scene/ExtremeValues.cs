namespace Germain.Formats.Report;

internal static class ExtremeValues
{
    public static double Largest(this Extremes range) => Math.Max(Math.Abs(range.Min), Math.Abs(range.Max));

    /// <summary>The value of the greatest magnitude, with its sign, and its place.</summary>
    public static (double Value, Vec3 At) Peak(this Extremes range) =>
        -range.Min > range.Max * (1 + 1e-9) ? (range.Min, range.MinAt) : (range.Max, range.MaxAt);

    /// <summary>
    /// Widens a range, if any, by the values that are not NaN. They stand at the points, or at those that the indices name.
    /// </summary>
    public static Extremes? Widen(
        this Extremes? range, ReadOnlySpan<double> values, ReadOnlySpan<Vec3> points, int[]? indices = null)
    {
        var (min, minAt, max, maxAt) = range ?? new(double.PositiveInfinity, default, double.NegativeInfinity, default);
        for (var i = 0; i < values.Length; i++)
        {
            if (values[i] < min)
                (min, minAt) = (values[i], points[indices?[i] ?? i]);
            if (values[i] > max)
                (max, maxAt) = (values[i], points[indices?[i] ?? i]);
        }

        // A symmetric model has its extreme in several places, of which the one nearest the eye is marked.
        for (var i = 0; i < values.Length; i++)
        {
            var point = points[indices?[i] ?? i];
            if (values[i] <= min + 1e-7 * Math.Abs(min) && (point - minAt).Dot(Projection.Oblique) < 0)
                minAt = point;
            if (values[i] >= max - 1e-7 * Math.Abs(max) && (point - maxAt).Dot(Projection.Oblique) < 0)
                maxAt = point;
        }
        return min <= max ? new(min, minAt, max, maxAt) : null;
    }
}
