using Germain.Modeling;
using static Germain.Modeling.ModelIntegrity;

namespace Germain;

/// <summary>A change of temperature in members or cells, or at nodes of a mesh.</summary>
/// <param name="At">Where it acts; null for the whole structure.</param>
public sealed record ThermalLoad(Place? At) : Load
{
    /// <summary>The rise of the mean temperature.</summary>
    public Field? Change { get; init; }

    /// <summary>Degrees per unit depth, positive when the upper face is warmer.</summary>
    public Field? Gradient { get; init; }

    /// <summary>Degrees per unit width of a beam in space, positive when it is warmer towards local y.</summary>
    public Field? GradientY { get; init; }

    internal override LoadTraits Traits => new("Temperature change", At, LoadTarget.Member);

    internal override void Accept(ILoadVisitor visitor) => visitor.Visit(this);

    internal override IEnumerable<string?> Describe(ILoadWording words) =>
    [
        Change is null ? null : $"ΔT = {words.Degrees(Change)}",
        Gradient is null ? null : $"gradient = {words.Degrees(Gradient)}/{words.LengthUnit}",
        GradientY is null ? null : $"gradient along y = {words.Degrees(GradientY)}/{words.LengthUnit}",
    ];

    internal override void Draw(ILoadSketch sketch) => sketch.Label(this);

    internal override void CheckIntegrity()
    {
    }

    internal override void Check(Checks check, Model model)
    {
    }
}

/// <summary>The temperatures found by a heat analysis.</summary>
/// <param name="Analysis">The heat analysis.</param>
public sealed record TemperatureField(string Analysis) : Load
{
    /// <summary>Its load case, when it has several.</summary>
    public string? Case { get; init; }

    /// <summary>The time at which those of a <see cref="TransientHeatAnalysis"/> are taken; by default its end.</summary>
    public double? Time { get; init; }

    /// <summary>The temperature at which the structure is free of strain.</summary>
    public double Reference { get; init; }

    internal override LoadTraits Traits => new("Temperature change", null, LoadTarget.Region);

    internal override void Accept(ILoadVisitor visitor) => visitor.Visit(this);

    internal override IEnumerable<string?> Describe(ILoadWording words) =>
    [
        $"from analysis {Analysis}",
        Case,
        Time is null ? null : FormattableString.Invariant($"at {Time:G6} s"),
        $"free of strain at {words.Degrees(Reference)}",
    ];

    internal override void Draw(ILoadSketch sketch) => sketch.Label(this, $"temperatures of {Analysis}");

    internal override void CheckIntegrity() => Present(this, Analysis);

    internal override void Check(Checks check, Model model)
    {
        var heatAnalyses = model.Analyses.Where(analysis => analysis.IsHeat).ToList();
        check.Known(Analysis, [.. heatAnalyses.Select(analysis => analysis.Name)], "temperatures", "heat analysis");
        var source = heatAnalyses.Find(analysis => analysis.Name == Analysis);
        check.That(Time is null || source is not HeatAnalysis, "time", $"Analysis '{Analysis}' is steady. Remove 'time'.");
        if (source is TransientHeatAnalysis { Duration: var end })
        {
            check.Number(Time, "time", Time >= 0 && Time <= end, FormattableString.Invariant($"from 0 to {end:G6}"));
            check.That(Case is null, "case", $"Analysis '{Analysis}' has one history. Remove 'case', and give a 'time'.");
        }

        check.Finite(Reference, "reference");
    }
}
