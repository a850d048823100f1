namespace Germain.Analyses;

/// <summary>
/// Frequencies that resolve every resonance, wherever dampers may have moved it. Each resonance adds π to
/// <see cref="SteadyResponse.Phase"/>, so intervals are halved until the phase rises little over each, and nearly evenly.
/// </summary>
internal sealed class FrequencyGrid
{
    // No interval is made narrower than this part of its frequency. A resonance that still fits in one has no damping.
    private const double Narrow = 1e-6;

    // The phase at the middle of an interval may stray this far from the mean. The flanks of a peak are then resolved too.
    private const double Uneven = 1e-3;

    private readonly List<double> points = [];
    private readonly List<double> undamped = [];

    /// <param name="response">The structure.</param>
    /// <param name="start">Rising frequencies that must be among them.</param>
    /// <param name="rise">The most by which the phase may rise over an interval.</param>
    /// <param name="isCoarse">Any further reason to halve an interval.</param>
    public FrequencyGrid(
        SteadyResponse response, IReadOnlyList<double> start, double rise, Func<double, double, bool>? isCoarse = null)
    {
        var least = Narrow * start[^1];
        (double At, double Phase) Sample(double frequency) => (frequency, response.Phase(Math.Max(frequency, Narrow * least)));
        void Divide((double At, double Phase) from, (double At, double Phase) to)
        {
            var (middle, gain) = (Sample((from.At + to.At) / 2), Math.Abs(to.Phase - from.Phase));
            var isFine = gain <= rise && Math.Abs(middle.Phase - (from.Phase + to.Phase) / 2) <= Uneven;
            if (to.At - from.At > Narrow * Math.Max(to.At, least) && (!isFine || isCoarse?.Invoke(from.At, to.At) == true))
            {
                Divide(from, middle);
                Divide(middle, to);
                return;
            }

            points.Add(to.At);
            if (gain > 1)
                undamped.Add(middle.At);
        }

        points.Add(start[0]);
        foreach (var (from, to) in start.Zip(start.Skip(1)))
            Divide(Sample(from), Sample(to));
    }

    /// <summary>In Hz, rising.</summary>
    public IReadOnlyList<double> Points => points;

    /// <summary>The resonances that have no damping.</summary>
    public IReadOnlyList<double> Undamped => undamped;

    /// <summary>Whether a frequency lies on the unbounded peak of such a resonance.</summary>
    public bool IsUndamped(double frequency) => undamped.Exists(peak => Math.Abs(frequency - peak) <= 10 * Narrow * peak);
}
