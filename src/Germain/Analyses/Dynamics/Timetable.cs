using Germain.Numerics;

namespace Germain.Analyses;

/// <summary>When an analysis in time gives its results.</summary>
internal sealed class Timetable
{
    private readonly HashSet<double> kept;

    /// <summary>
    /// Also checks that there is memory for the histories of some probes, and for whole vectors of a size. Those are kept at the
    /// <paramref name="further"/> times too.
    /// </summary>
    public Timetable(
        double duration, double step, int snapshots, int probes, int vectorSize, IReadOnlyList<double>? further = null)
    {
        further ??= [];
        var steps = (int)Math.Ceiling(duration / step * (1 - 1e-10));
        snapshots = Math.Min(snapshots, steps + 1);
        AvailableMemory.Require(
            8 * ((steps + 1L) * (probes + 1) + (long)(snapshots + further.Count) * vectorSize),
            "Keeping the histories and snapshots");

        // Fifteen digits turn 3 × 0.1 into 0.3.
        Times = [.. Enumerable.Range(0, steps).Select(i => step > 1e-9 ? (double)(i * (decimal)step) : i * step), duration];
        int StepOf(int snapshot) => snapshots == 1 ? steps : (int)Math.Round((double)snapshot * steps / (snapshots - 1));
        double Nearest(double time) => Times[(int)Math.Min(steps, Math.Round(time / step))] is var even
            && Math.Abs(even - time) < 1e-9 * duration ? even : time;
        kept = [.. Enumerable.Range(0, snapshots).Select(snapshot => Times[StepOf(snapshot)]), .. further.Select(Nearest)];
        Times = further.Count == 0 ? Times : [.. Times.Union(kept).Order()];
    }

    public double[] Times { get; }

    /// <summary>Whether the whole field is kept at the time with an index.</summary>
    public bool Keeps(int index) => kept.Contains(Times[index]);
}
