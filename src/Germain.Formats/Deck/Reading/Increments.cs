namespace Germain.Formats.Deck;

/// <summary>
/// The increments of a nonlinear step, or of one in time. They say only where results are wanted: the solver chooses its own
/// steps between them.
/// </summary>
internal static class Increments
{
    public const int Most = 1_000_000;

    /// <summary>Times that differ by less than this part of a period are the same.</summary>
    public const double Instant = 1e-6;

    // CalculiX's increments grow by this factor from the third on, while they converge easily.
    private const double Growth = 1.5;

    /// <summary>The number and step time of each increment that is written, and always of the last.</summary>
    public static List<(int Number, double Time)> Of(Step step)
    {
        var (output, instant) = (step.Output, Instant * step.Period);
        var times = output.Points is { } points
            ? points.Times.Select(time => points.InTotalTime ? time - step.Start : time).Where(time => time > instant)
            : Ends(step);
        var before = times.TakeWhile(time => time < step.Period - instant).Select((time, i) => (Number: i + 1, time)).ToList();
        var isWanted = output is { Every: > 0, Variables.Count: > 0 };
        return [.. before.Where(one => isWanted && one.Number % output.Every == 0), (before.Count + 1, step.Period)];
    }

    private static IEnumerable<double> Ends(Step step)
    {
        var (time, length) = (0.0, Math.Min(step.Increment, step.LongestIncrement));
        for (var number = 1; ; number++)
        {
            yield return time = step.IsDirect ? number * step.Increment : time + length;
            length = number == 1 ? length : Math.Min(Growth * length, step.LongestIncrement);
        }
    }
}
