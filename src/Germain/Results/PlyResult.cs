using Germain.Materials;

namespace Germain;

/// <summary>The stresses in one ply of a section, over both its faces and all the regions that have the section.</summary>
/// <param name="Section">The name of the section.</param>
/// <param name="Ply">The number of the ply, from 1 at the bottom.</param>
/// <param name="Extremes">
/// Those of <c>s11</c>, <c>s22</c>, <c>s12</c>, <c>s13</c> and <c>s23</c>, in the ply's axes. If its material has a strength,
/// also those of <c>tsai_wu</c> and <c>strength_ratio</c>.
/// </param>
public sealed record PlyResult(string Section, int Ply, IReadOnlyDictionary<string, Extremes> Extremes)
{
    /// <summary>The least factor on the stresses at which it fails, and where; null without a strength.</summary>
    public (double Value, Vec3 At)? StrengthRatio =>
        Extremes.GetValueOrDefault(LaminateStresses.StrengthRatio) is { } ratio ? (ratio.Min, ratio.MinAt) : null;

    /// <summary>The size of its largest stress.</summary>
    internal double LargestStress =>
        LaminateStresses.Quantities.Where(quantity => quantity.IsLinear).Max(quantity => Math.Abs(Worst(quantity.Name)));

    /// <summary>Whichever extreme of a quantity is on the unsafe side; NaN if it has none.</summary>
    internal double Worst(string quantity) => Extremes.GetValueOrDefault(quantity) is { } range
        ? new[] { range.Max, range.Min }.MaxBy(value => LaminateStresses.Severity(quantity, value))
        : double.NaN;
}
