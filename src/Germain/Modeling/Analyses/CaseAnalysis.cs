using Germain.Modeling;
using static Germain.Modeling.ModelIntegrity;

namespace Germain;

/// <summary>An analysis that solves load cases one by one.</summary>
public abstract record CaseAnalysis : Analysis
{
    private protected CaseAnalysis(string name)
        : base(name)
    {
    }

    /// <summary>The cases and combinations to solve; by default all that apply.</summary>
    public IReadOnlyList<string>? Cases { get; init; }

    /// <summary>The exact solution of single freedoms, against which a convergence study measures the error.</summary>
    public IReadOnlyDictionary<Freedoms, Field>? Exact { get; init; }

    internal override IEnumerable<string> CasesUsed(Model model) => CaseNames.Of(model, this);

    internal override void CheckIntegrity()
    {
        Each(this, Cases ?? [], path: nameof(Cases));
        Each(this, Exact?.Values ?? [], path: nameof(Exact));
    }

    internal override void Check(AnalysisChecks check)
    {
        foreach (var name in Cases ?? [])
            check.Case(name, "cases");
        foreach (var freedom in Exact?.Keys ?? [])
            check.Values.Single(freedom);
        if (!CasesUsed(check.Model).Any())
            check.Warn($"Analysis '{Name}' has no load case to solve. Add one under 'loads'.");
    }
}

/// <summary>Linear statics: K u = f.</summary>
/// <param name="Name">The name in the results.</param>
public sealed record StaticAnalysis(string Name = "static") : CaseAnalysis(Name)
{
    /// <summary>
    /// Whether rigid motions of the whole structure that no support prevents are held, with a warning, in place of being refused
    /// as a mechanism. So are the hourglass modes of cells with reduced integration. A load that
    /// does work in one is still refused.
    /// </summary>
    public bool HoldsFreeMotions { get; init; }

    internal override AnalysisTraits Traits => new()
    {
        TypeName = "static",
        Title = "Static analysis",
        Inertia = Inertia.None,
        NeedsMembraneForces = false,
        AllowsSkyline = true,
        AllowsMultigrid = true,
        ModesKept = 0,
        Undistributed = null,
    };

    internal override T Accept<T>(IAnalysisVisitor<T> visitor) => visitor.Visit(this);
}

/// <summary>Statics in the deflected position (P-Δ and P-δ). Each combination is solved on its own.</summary>
/// <param name="Name">The name in the results.</param>
public sealed record SecondOrderAnalysis(string Name) : CaseAnalysis(Name)
{
    internal override AnalysisTraits Traits => new()
    {
        TypeName = "second-order",
        Title = "Second-order analysis",
        Inertia = Inertia.None,
        NeedsMembraneForces = true,
        AllowsSkyline = false,
        ModesKept = 0,
        Undistributed = ("A second-order analysis", "type"),
    };

    internal override T Accept<T>(IAnalysisVisitor<T> visitor) => visitor.Visit(this);
}

/// <summary>Steady heat conduction.</summary>
/// <param name="Name">The name in the results.</param>
public sealed record HeatAnalysis(string Name) : CaseAnalysis(Name)
{
    internal override bool IsHeat => true;

    internal override AnalysisTraits Traits => new()
    {
        TypeName = "heat",
        Title = "Heat conduction",
        Inertia = Inertia.None,
        NeedsMembraneForces = false,
        AllowsSkyline = true,
        AllowsMultigrid = true,
        ModesKept = 0,
        Undistributed = null,
    };

    internal override T Accept<T>(IAnalysisVisitor<T> visitor) => visitor.Visit(this);
}
