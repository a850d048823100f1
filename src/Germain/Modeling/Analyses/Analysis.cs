using Germain.Modeling;

namespace Germain;

/// <summary>How the equations are solved.</summary>
public enum Solver
{
    /// <summary>Multifrontal LDLᵀ in nested-dissection order, on all cores.</summary>
    Sparse,

    /// <summary>The classical profile LDLᵀ in reverse Cuthill-McKee order, for small static, heat and modal analyses.</summary>
    Skyline,

    /// <summary>Conjugate gradients with multigrid, for static and heat analyses. What needs a factor still gets one.</summary>
    Multigrid,

    /// <summary>Multigrid on a large solid for as long as it promises to be faster, and otherwise <see cref="Sparse"/>.</summary>
    Automatic,
}

/// <summary>A question asked of the model.</summary>
public abstract record Analysis
{
    private protected Analysis(string name) => Name = name;

    /// <summary>The name in the results.</summary>
    public string Name { get; init; }

    /// <summary>The solver of its equations, in place of the model's.</summary>
    public Solver? Solver { get; init; }

    /// <summary>Supports that act in this analysis alone, beside the model's.</summary>
    public IReadOnlyList<Support> Supports { get; init; } = [];

    /// <summary>
    /// The temperatures at which a structural analysis reads the tables of <see cref="Material.TemperatureDependence"/>.
    /// Without them, materials have their own constants. They strain nothing: that takes a load.
    /// </summary>
    public MaterialTemperatures? Temperatures { get; init; }

    /// <summary>In an analysis that uses mass, what takes the place of <see cref="Model.MassFrom"/>.</summary>
    public IReadOnlyDictionary<string, double>? MassFrom { get; init; }

    internal abstract AnalysisTraits Traits { get; }

    /// <summary>Whether it finds temperatures, and not displacements.</summary>
    internal virtual bool IsHeat => false;

    /// <summary>Whether materials yield in it, and equilibrium is found by iteration.</summary>
    internal virtual bool IsNonlinear => false;

    /// <summary>The nonlinear analysis about whose last state it is solved, if any.</summary>
    internal virtual string? Follows => null;

    /// <summary>The nonlinear analysis whose last state it takes further, if any.</summary>
    internal virtual string? Resumes => null;

    internal abstract T Accept<T>(IAnalysisVisitor<T> visitor);

    /// <summary>The names of the load cases and combinations that it uses.</summary>
    internal abstract IEnumerable<string> CasesUsed(Model model);

    /// <summary>Refuses nulls and undefined enumerations in its own properties, with <see cref="ModelIntegrity"/>.</summary>
    internal abstract void CheckIntegrity();

    /// <summary>Checks the values and names in its own properties.</summary>
    internal abstract void Check(AnalysisChecks check);
}
