using Germain.Modeling;
using static Germain.Modeling.ModelIntegrity;

namespace Germain;

/// <summary>Heat conduction in time: ρ c ∂T/∂t = ∇·(k ∇T) + q.</summary>
/// <param name="Name">The name in the results.</param>
/// <param name="Duration">The time at which it ends.</param>
/// <param name="Step">The time between results. The analysis chooses its own steps.</param>
public sealed record TransientHeatAnalysis(string Name, double Duration, double Step) : Analysis(Name)
{
    /// <summary>
    /// A heat case or combination that acts in full from time zero. It may be left out when there is only one, or a
    /// <see cref="History"/>.
    /// </summary>
    public string? Case { get; init; }

    /// <summary>
    /// The factor in time on a case's fluxes, sources and powers, and on its fixed and ambient temperatures. These cases act
    /// together, and beside <see cref="Case"/>.
    /// </summary>
    public IReadOnlyDictionary<string, Curve> History { get; init; } = new Dictionary<string, Curve>();

    /// <summary>The temperature at time zero.</summary>
    public Field? Initial { get; init; }

    /// <summary>Places that start at other temperatures. A later one prevails.</summary>
    public IReadOnlyList<InitialTemperature> InitialAt { get; init; } = [];

    /// <summary>An earlier heat analysis, of one case or in time, whose last temperatures are this one's at time zero.</summary>
    public string? ContinuesFrom { get; init; }

    /// <summary>How many evenly spaced whole fields are kept, beside the probes' histories; eleven by default.</summary>
    public int? Snapshots { get; init; }

    /// <summary>Further times, in rising order, at which whole fields are kept.</summary>
    public IReadOnlyList<double> SnapshotTimes { get; init; } = [];

    /// <summary>Whether it takes one step of the backward Euler method to each result, with no control of the error.</summary>
    public bool HasFixedSteps { get; init; }

    /// <summary>What one step may be in error, as a part of the range of the temperatures so far.</summary>
    internal double Tolerance { get; init; } = 3e-5;

    internal override bool IsHeat => true;

    internal override AnalysisTraits Traits => new()
    {
        TypeName = "transient-heat",
        Title = "Heat in time",
        Inertia = Inertia.None,
        NeedsMembraneForces = false,
        AllowsSkyline = false,
        ModesKept = 0,
        Undistributed = ("Heat in time", "type"),
    };

    internal override T Accept<T>(IAnalysisVisitor<T> visitor) => visitor.Visit(this);

    internal override IEnumerable<string> CasesUsed(Model model) => Case is null && History.Count == 0
        ? CaseNames.All(model, ofHeat: true)
        : History.Keys.Union(Case is null ? [] : [Case]);

    internal override void CheckIntegrity()
    {
        Each(this, History?.Values);
        Each(this, InitialAt);
        Present(this, SnapshotTimes);
        foreach (var condition in InitialAt)
        {
            Present(condition, condition.At);
            Present(condition, condition.Temperature);
        }
    }

    internal override void Check(AnalysisChecks check)
    {
        check.Steps(Duration, Step, Snapshots, SnapshotTimes);
        if (Case is not null || (History.Count == 0 && CasesUsed(check.Model).Any()))
            check.OneCase(Case);
        foreach (var (name, curve) in History)
        {
            check.Case(name, "history");
            check.Curve(curve, "history");
        }

        check.EarlierTemperatures(ContinuesFrom, "continues_from");
        check.That(Initial is null || ContinuesFrom is null, "initial", "Give either 'initial' or 'continues_from'.");
        check.That(Initial is not null || ContinuesFrom is not null, null,
            $"Analysis '{Name}' needs the temperature at time zero. Give 'initial', or an analysis that it 'continues_from'.");
    }
}

/// <summary>The temperature of some nodes at time zero.</summary>
/// <param name="At">The nodes.</param>
/// <param name="Temperature">Their temperature.</param>
public sealed record InitialTemperature(Place At, Field Temperature);
