namespace Germain.Formats.Report;

/// <summary>Sentences on where an analysis's mass comes from, and on how a spectrum is applied.</summary>
internal static class BuildingText
{
    /// <summary>Empty when no load is mass.</summary>
    public static string Mass(Model model, Analysis analysis) => (analysis.MassFrom ?? model.MassFrom) is { } factors
        ? " The mass includes the loads of "
            + string.Join(" + ", factors.Select(one => $"{Digits.Short(one.Value)} × {one.Key}")) + "."
        : "";

    public static string Spectrum(Model model, SpectrumAnalysis analysis)
    {
        static string Name(Vec3 direction) =>
            direction == Vec3.Axis(direction.MainAxis) ? $"{"xyz"[direction.MainAxis]}" : $"{direction}";
        var rule = analysis.CombineDirections == DirectionRule.Srss ? "SRSS" : "the 100/30 rule";
        return $"The ground shakes along {string.Join(" and ", analysis.Directions.Select(Name))}. "
            + $"Modes are combined by {(analysis.Combine == PeakRule.Cqc ? "CQC" : "SRSS")}"
            + (analysis.Directions.Count > 1 ? $", and directions by {rule}." : ".")
            + (analysis.Eccentricity > 0 ? $" The accidental eccentricity is {Digits.Percent(analysis.Eccentricity)}." : "")
            + (analysis.Preload is { } preload ? $" The stiffness is that under the stresses of {preload}." : "")
            + Mass(model, analysis)
            + (analysis.Mass == MassModel.Horizontal ? " Mass acts horizontally alone." : "");
    }
}
