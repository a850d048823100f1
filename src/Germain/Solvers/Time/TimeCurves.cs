using static System.FormattableString;

namespace Germain.Solvers;

/// <summary>A function of time that drives an analysis, with its name and key for messages.</summary>
internal sealed record TimeCurve(string Name, string Key, Curve Curve)
{
    public static IEnumerable<TimeCurve> Of(IReadOnlyDictionary<string, Curve> history) =>
        history.Select(one => new TimeCurve($"history of '{one.Key}'", "history", one.Value));

    public static IEnumerable<TimeCurve> Of(IReadOnlyDictionary<int, Curve> ground) =>
        ground.Select(one => new TimeCurve($"ground acceleration along {"xyz"[one.Key]}", "ground", one.Value));

    public double At(double time, Analysis analysis) => Curve.At(time) is var value && double.IsFinite(value)
        ? value
        : throw new ModelException(Invariant($"The {Name} is not a finite number at t = {time:G6}."), analysis, Key);
}

/// <summary>
/// The functions that drive an analysis which chooses its own steps. They are surveyed in advance, so that no step passes over a
/// pulse, a corner or a jump, however calm the response has been.
/// </summary>
internal sealed class TimeCurves
{
    // Within a step, a function stays this part of its greatest size from a straight line.
    private const double Stray = 5e-4;

    // A formula is sampled at least so often. The number is prime, so that no period hides between the samples.
    private const int Samples = 10007;

    private readonly Analysis analysis;
    private readonly IReadOnlyList<TimeCurve> curves;
    private readonly (double[] Times, double[] Values, double Allowed)[] surveys;

    public TimeCurves(Analysis analysis, IReadOnlyList<TimeCurve> curves, double duration, double step)
    {
        (this.analysis, this.curves, Instant) = (analysis, curves, 1e-11 * duration);
        var count = (int)Math.Max(Samples, duration / step);
        surveys = [.. curves.Select(curve => Survey(curve, duration, count))];
    }

    /// <summary>Times that are nearer than this are the same.</summary>
    public double Instant { get; }

    /// <summary>The values just before a time, which act at the end of a step.</summary>
    public double[] Before(double time) => Beside(time, -1);

    /// <summary>The values just after a time, which act at the start of a step.</summary>
    public double[] After(double time) => Beside(time, 1);

    public bool JumpAt(double time) => !Before(time).AsSpan().SequenceEqual(After(time));

    /// <summary>The end of a step: the one that is wanted, or else the point at which a function strays most.</summary>
    public double Reach(double from, double to)
    {
        for (var index = 0; index < surveys.Length; index++)
        {
            var (times, values, allowed) = surveys[index];
            var (first, last) = (Beside(index, from, 1), Beside(index, to, -1));
            var (worst, at) = (allowed, to);
            var found = Array.BinarySearch(times, from + Instant);
            for (var i = found < 0 ? ~found : found; i < times.Length && times[i] < to - Instant; i++)
            {
                var stray = Math.Abs(values[i] - double.Lerp(first, last, (times[i] - from) / (to - from)));
                (worst, at) = stray > worst ? (stray, times[i]) : (worst, at);
            }

            // A shorter step has another chord, so all are looked at again.
            (to, index) = at < to ? (at, -1) : (to, index);
        }

        return to;
    }

    private double[] Beside(double time, int side) => [.. curves.Select((_, index) => Beside(index, time, side))];

    private double Beside(int index, double time, int side)
    {
        var (at, near) = (curves[index].At(time, analysis), curves[index].At(Math.Max(0, time + side * Instant), analysis));
        return Math.Abs(near - at) > surveys[index].Allowed ? near : at;
    }

    private (double[] Times, double[] Values, double Allowed) Survey(TimeCurve curve, double duration, int count)
    {
        (double Time, double Value) At(double time) => (time, curve.At(time, analysis));
        List<(double Time, double Value)> points = curve.Curve switch
        {
            { Constant: not null } => [At(0)],
            { Points: { } table } => [At(0), .. table.Where(row => row.X > 0 && row.X < duration), At(duration)],
            _ => [.. Enumerable.Range(0, count + 1).Select(i => At(duration * i / count))],
        };
        var allowed = Stray * points.Max(point => Math.Abs(point.Value));

        // A formula's jump is closed in on by halving, towards the half that changes more, until that change is small.
        for (var i = 0; i < count && curve.Curve is { Constant: null, Points: null }; i++)
        {
            var (low, high) = (points[i], points[i + 1]);
            while (Math.Abs(high.Value - low.Value) > allowed && high.Time - low.Time > Instant / 4)
            {
                var middle = At((low.Time + high.Time) / 2);
                var isLater = Math.Abs(high.Value - middle.Value) > Math.Abs(middle.Value - low.Value);
                (low, high) = isLater ? (middle, high) : (low, middle);
            }

            if (Math.Abs(high.Value - low.Value) > allowed)
                points.AddRange([low, high]);
        }

        points.Sort();
        return ([.. points.Select(point => point.Time)], [.. points.Select(point => point.Value)], allowed);
    }
}
