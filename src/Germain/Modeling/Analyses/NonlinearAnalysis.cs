using Germain.Modeling;
using static Germain.Modeling.ModelIntegrity;

namespace Germain;

/// <summary>Where equilibrium is sought.</summary>
public enum Displacements
{
    /// <summary>In the deflected position, with rotations of any size.</summary>
    Large,

    /// <summary>In the position that was drawn.</summary>
    Small,
}

/// <summary>Where a path ends, in place of the full load.</summary>
/// <param name="Probe">The probe that is watched; null to go on until the structure collapses.</param>
/// <param name="Value">The probe's value at the end.</param>
public sealed record Until(string? Probe = null, double Value = 0)
{
    /// <summary>The path ends at the limit load.</summary>
    public static Until Collapse { get; } = new();
}

/// <summary>A buckling mode that is added to the geometry, free of stress.</summary>
/// <param name="From">An earlier buckling analysis.</param>
/// <param name="Size">The mode's largest translation. A negative size reverses it.</param>
/// <param name="Mode">The mode's number, from 1.</param>
public sealed record Imperfection(string From, double Size, int Mode = 1);

/// <summary>
/// Statics with large displacements, yielding or contact. It follows the path from rest in steps of its own choosing.
/// </summary>
/// <param name="Name">The name in the results.</param>
public sealed record NonlinearAnalysis(string Name) : CaseAnalysis(Name)
{
    /// <summary>In place of <see cref="CaseAnalysis.Cases"/>, one history. Each stage ends at its total factors.</summary>
    public IReadOnlyList<Combination> Stages { get; init; } = [];

    /// <summary>In place of cases or stages, the factor of each case or combination as t goes from 0 to 1.</summary>
    public IReadOnlyDictionary<string, Curve> History { get; init; } = new Dictionary<string, Curve>();

    /// <summary>Rising values of t in its <see cref="History"/> at which the path must have a state.</summary>
    public IReadOnlyList<double> Stops { get; init; } = [];

    /// <summary>
    /// An earlier nonlinear analysis, static or transient, from whose last state its <see cref="History"/> starts. A rigid
    /// support that it no longer has lets go evenly over that history.
    /// </summary>
    public string? ContinuesFrom { get; init; }

    /// <summary>Where equilibrium is sought.</summary>
    public Displacements Displacements { get; init; }

    /// <summary>Where the path of its one case, or of its last stage, ends.</summary>
    public Until? Until { get; init; }

    /// <summary>A buckling mode that is added to the geometry.</summary>
    public Imperfection? Imperfection { get; init; }

    internal override bool IsNonlinear => true;

    internal override string? Resumes => ContinuesFrom;

    /// <summary>Whether each of its loads starts from the state that the one before left.</summary>
    internal bool IsStaged => Stages.Count + History.Count > 0;

    internal override AnalysisTraits Traits => new()
    {
        TypeName = "nonlinear",
        Title = "Nonlinear analysis",
        Inertia = Inertia.None,
        NeedsMembraneForces = Displacements == Displacements.Large,
        AllowsSkyline = false,
        ModesKept = 0,
        Undistributed = ("A nonlinear analysis", "type"),
    };

    internal override T Accept<T>(IAnalysisVisitor<T> visitor) => visitor.Visit(this);

    internal override IEnumerable<string> CasesUsed(Model model) =>
        History.Count > 0 ? History.Keys
        : Stages.Count > 0 ? Stages.SelectMany(stage => stage.Factors.Keys).Distinct()
        : base.CasesUsed(model);

    internal override void CheckIntegrity()
    {
        base.CheckIntegrity();
        Defined(this, Displacements);
        Each(this, History?.Values);
        Present(this, Stops);
        Each(this, Stages, stage =>
        {
            Present(stage, stage.Name);
            Present(stage, stage.Factors);
        });
        if (Imperfection is not null)
            Present(Imperfection, Imperfection.From);
    }

    internal override void Check(AnalysisChecks check)
    {
        base.Check(check);
        CheckHistory(check);
        check.That(Stages.Count == 0 || Cases is null, "stages", "Give either 'cases' or 'stages'.");
        check.That(Stages.DistinctBy(stage => stage.Name)
            .Count() == Stages.Count, "stages", "Two stages have one name. Rename one.");
        foreach (var (name, factor) in Stages.SelectMany(stage => stage.Factors))
        {
            check.Case(name, "stages");
            check.Values.Finite(factor, "stages");
        }

        if (Until is not null)
        {
            check.Values.Known(Until.Probe, [.. check.Model.Probes.Select(probe => probe.Name)], "until", "probe");
            check.Values.Finite(Until.Value, "until");
            check.That(HasOneHistory(check.Model), "until",
                "'until' follows one path. List one case in 'cases', or give 'stages'.");
        }

        if (Imperfection is not var (from, size, mode))
            return;
        check.Values.Finite(size, "imperfection");
        check.That(Displacements == Displacements.Large, "imperfection", "An 'imperfection' needs displacements: large.");
        var most = check.Earlier<BucklingAnalysis>(from, "imperfection", "buckling analysis")?.Modes ?? int.MaxValue;
        check.That(mode >= 1
            && mode <= most, "imperfection", $"Analysis '{from}' finds no mode {mode}. Raise its 'modes', or choose another.");
    }

    /// <summary>Whether it ends in one state.</summary>
    internal bool HasOneHistory(Model model) => IsStaged || CasesUsed(model).Count() == 1;

    private void CheckHistory(AnalysisChecks check)
    {
        check.That(History.Count == 0 || this is { Cases: null, Stages: [], Until: null }, "history",
            "A 'history' takes the place of 'cases', 'stages' and 'until'. Remove those.");
        check.That(History.Count > 0
            || this is { Stops: [], ContinuesFrom: null }, null, "'stops' and 'continues_from' need a 'history'.");
        check.That(Stops.Prepend(0).Zip(Stops, (before, stop) => before < stop && stop <= 1).All(rises => rises), "stops",
            "The 'stops' must rise, from above 0 to at most 1.");
        foreach (var (name, curve) in History)
        {
            check.Case(name, "history");
            check.Curve(curve, "history");
        }

        if (check.Earlier<Analysis>(ContinuesFrom, "continues_from", "nonlinear analysis") is not { } earlier)
            return;
        var its = earlier switch
        {
            NonlinearAnalysis statics when statics.HasOneHistory(check.Model) => statics.Displacements,
            TransientAnalysis { Nonlinear: true } motion => motion.Displacements ?? default,
            _ => (Displacements?)null,
        };
        check.That(its == Displacements && Imperfection is null, "continues_from",
            $"To be continued, '{earlier.Name}' must be nonlinear, end in one state, " +
            "and have the same 'displacements' and any 'imperfection'.");
    }
}
