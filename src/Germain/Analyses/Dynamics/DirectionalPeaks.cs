namespace Germain.Analyses;

/// <summary>
/// Peaks that are found for each direction of shaking on its own, and then combined. After the modes and the rigid responses may
/// come each direction's accidental torsion, whose size adds to that direction's peak.
/// </summary>
internal sealed class DirectionalPeaks(
    IReadOnlyList<double[]> amplitudes, Func<int, int, double> correlation, SpectrumAnalysis analysis)
    : PeakCombination(amplitudes, correlation)
{
    // The share of the other directions in the 100/30 rule.
    private const double Accompanying = 0.3;

    private readonly int firstTorsion = amplitudes[0].Length;

    /// <summary>The combination of the modes under each direction alone.</summary>
    public IReadOnlyList<PeakCombination> Each { get; } = [.. amplitudes.Select(own => new PeakCombination([own], correlation))];

    public override double Of(Func<int, double> valueIn)
    {
        if (analysis is { Eccentricity: 0, CombineDirections: DirectionRule.Srss })
            return base.Of(valueIn);
        double sum = 0, squares = 0, greatest = 0;
        for (var d = 0; d < Each.Count; d++)
        {
            var peak = Each[d].Of(valueIn) + (analysis.Eccentricity > 0 ? Math.Abs(valueIn(firstTorsion + d)) : 0);
            (sum, squares, greatest) = (sum + peak, squares + peak * peak, Math.Max(greatest, peak));
        }

        return analysis.CombineDirections == DirectionRule.Srss ? Math.Sqrt(squares) : greatest + Accompanying * (sum - greatest);
    }
}
