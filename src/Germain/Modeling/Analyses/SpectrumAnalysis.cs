using Germain.Modeling;
using static Germain.Modeling.ModelIntegrity;

namespace Germain;

/// <summary>How the peaks of single modes are combined.</summary>
public enum PeakRule
{
    /// <summary>The complete quadratic combination.</summary>
    Cqc,

    /// <summary>The square root of the sum of squares.</summary>
    Srss,
}

/// <summary>How the peaks under several directions of shaking are combined.</summary>
public enum DirectionRule
{
    /// <summary>The square root of the sum of squares.</summary>
    Srss,

    /// <summary>All of the greatest, and 30 % of each of the others.</summary>
    HundredThirty,
}

/// <summary>The peak response to ground motion given by a response spectrum.</summary>
/// <param name="Name">The name in the results.</param>
/// <param name="Directions">The directions of shaking, each with its scale as its length.</param>
/// <param name="Spectrum">The acceleration against the period.</param>
public sealed record SpectrumAnalysis(string Name, IReadOnlyList<Vec3> Directions, Curve Spectrum) : DynamicAnalysis(Name)
{
    /// <summary>How modes are combined.</summary>
    public PeakRule Combine { get; init; }

    /// <summary>
    /// The frequency in Hz above which modes move with the ground, and add algebraically with the mass that is left out.
    /// By default it is where the spectrum has come back to its value at zero period, and at least 33 Hz.
    /// </summary>
    public double? RigidFrequency { get; init; }

    /// <summary>How directions are combined.</summary>
    public DirectionRule CombineDirections { get; init; }

    /// <summary>
    /// The accidental eccentricity of the mass of each of <see cref="Model.Storeys"/>, as a fraction of its floor's width.
    /// </summary>
    public double Eccentricity { get; init; }

    internal override AnalysisTraits Traits => new()
    {
        TypeName = "spectrum",
        Title = "Response spectrum",
        Inertia = Inertia.ForcedVibration,
        NeedsMembraneForces = Preload is not null,
        AllowsSkyline = false,
        ModesKept = Modes ?? AnalysisTraits.UsualModes,
        Undistributed = ("A spectrum analysis", "type"),
    };

    internal override T Accept<T>(IAnalysisVisitor<T> visitor) => visitor.Visit(this);

    internal override IEnumerable<string> CasesUsed(Model model) => Preloads;

    internal override void CheckIntegrity()
    {
        CheckDynamicIntegrity();
        Present(this, Directions);
        Present(this, Spectrum);
        Defined(this, Combine);
        Defined(this, CombineDirections);
    }

    internal override void Check(AnalysisChecks check)
    {
        CheckDynamics(check, needsProbes: false);
        check.That(ModesFrom is null, "modes_from",
            "A spectrum analysis finds its own modes. Give 'modes' in place of 'modes_from'.");
        var areDirections = Directions.All(direction => direction.Length > 0 && direction.IsFinite);
        check.That(Directions.Count > 0 && areDirections, "direction",
            "'direction' needs an axis, or a vector that is not zero.");
        foreach (var axis in Enumerable.Range(0, 3).Where(axis => Directions.Any(direction => direction[axis] != 0)))
            check.Shakes(axis, "direction");
        check.Values.Positive(RigidFrequency, "rigid_frequency");
        check.Values.Number(Eccentricity, "eccentricity", Eccentricity is >= 0 and <= 0.5, "from 0 to 50 %");
        var hasFloors = check.Model.Storeys.Count > 0 && ModelKind.Of(check.Model) == FreedomSets.Space;
        check.That(Eccentricity == 0 || hasFloors, "eccentricity",
            "An 'eccentricity' twists the floors of a space model. List their levels under 'storeys', or remove it.");
        check.That(CombineDirections == DirectionRule.Srss || Directions.Count > 1, "combine_directions",
            "'combine_directions' needs several directions, as in direction: [x, y].");
        check.Curve(Spectrum, "spectrum");
    }
}
