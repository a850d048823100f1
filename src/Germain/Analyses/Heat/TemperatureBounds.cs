using Germain.Assembly;

namespace Germain.Analyses;

/// <summary>
/// The maximum principle: unless heat is supplied, nothing gets warmer than the warmest of the initial, fixed and ambient
/// temperatures so far, and likewise colder. Cells that are thicker than the layer which a quench has reached break it. The true
/// values lie within the bounds, so bringing a result back to them can only lessen its error.
/// </summary>
internal sealed class TemperatureBounds(double[] initial)
{
    private (double Low, double High) known = (initial.Min(), initial.Max());
    private bool isWarmed;
    private bool isCooled;

    /// <summary>Whether they hold at all. An equation between temperatures may pump heat uphill.</summary>
    public required bool Hold { get; init; }

    /// <summary>
    /// The greatest correction of a node so far, as a part of the range, and the last time that it was notable.
    /// </summary>
    public (double Share, double Until) Overshoot { get; private set; }

    /// <summary>An overshoot beyond this part of the range shows a mesh too coarse for the results that were asked for.</summary>
    public static double Notable => 0.02;

    public void Include(HeatLoading loading)
    {
        (isWarmed, isCooled) = (isWarmed || loading.Warms, isCooled || loading.Cools);
        foreach (var given in loading.Given)
            known = (Math.Min(known.Low, given), Math.Max(known.High, given));
    }

    public double Limit(double temperature) => !Hold ? temperature
        : Math.Clamp(temperature, isCooled ? double.MinValue : known.Low, isWarmed ? double.MaxValue : known.High);

    /// <summary>A field within the bounds. If it is a result, its overshoot is noted.</summary>
    public double[] Limit(double[] temperatures, double time, bool isResult)
    {
        var limited = Array.ConvertAll(temperatures, Limit);
        if (!isResult)
            return limited;
        var range = Math.Max(known.High, limited.Max()) - Math.Min(known.Low, limited.Min());
        var excess = limited.Zip(temperatures).Max(pair => Math.Abs(pair.First - pair.Second));
        if (excess > Notable * range && excess > 1e-6 * Math.Abs(known.High) && range > 0)
            Overshoot = (Math.Max(Overshoot.Share, excess / range), time);
        return limited;
    }
}
