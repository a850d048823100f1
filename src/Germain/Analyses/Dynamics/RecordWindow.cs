using Germain.Modeling;

namespace Germain.Analyses;

/// <summary>Warns of a record of ground motion whose strongest shaking lies outside the time that is analysed.</summary>
internal static class RecordWindow
{
    public static void Check(TransientAnalysis analysis, Diagnostics diagnostics)
    {
        foreach (var points in analysis.Ground.Values.Select(curve => curve.Points).OfType<IReadOnlyList<(double X, double Y)>>())
        {
            var (time, peak) = points.MaxBy(point => Math.Abs(point.Y));
            var within = points.Where(point => point.X >= 0 && point.X <= analysis.Duration).Select(point => Math.Abs(point.Y));

            // A table of a few rows is a ramp or a pulse, whose corners may well lie beyond the end.
            const int FewestRows = 20;
            if (points.Count >= FewestRows && analysis.ContinuesFrom is null
                && within.DefaultIfEmpty().Max() < 0.99 * Math.Abs(peak))
            {
                diagnostics.Warn(
                    FormattableString.Invariant(
                        $"The ground motion is strongest at {time:G6} s, but analysis '{analysis.Name}' runs ") +
                    FormattableString.Invariant(
                        $"from 0 to {analysis.Duration:G6} s. Start the record's times at 0, and let 'duration' cover it."),
                    analysis, "ground");
            }
        }
    }
}
