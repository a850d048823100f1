using Germain.Modeling;
using static Germain.Modeling.ModelIntegrity;

namespace Germain;

/// <summary>Viscous damping: a ratio for every mode, plus Rayleigh's C = α M + β K. A number converts to a ratio.</summary>
/// <param name="Ratio">The fraction of critical damping.</param>
/// <param name="Alpha">The multiple of the mass.</param>
/// <param name="Beta">The multiple of the stiffness.</param>
public readonly record struct Damping(double Ratio = 0, double Alpha = 0, double Beta = 0)
{
    /// <summary>The same ratio in every mode.</summary>
    public static implicit operator Damping(double ratio) => new(ratio);
}

/// <summary>An analysis of the response to loads that vary in time.</summary>
public abstract record DynamicAnalysis : Analysis
{
    private protected DynamicAnalysis(string name)
        : base(name)
    {
    }

    /// <summary>The damping.</summary>
    public Damping? Damping { get; init; }

    /// <summary>How many modes are superposed.</summary>
    public int? Modes { get; init; }

    /// <summary>The mass model.</summary>
    public MassModel Mass { get; init; }

    /// <summary>
    /// An earlier modal analysis with the same supports and mass, whose modes a harmonic or modal transient analysis superposes
    /// in place of its own. They are taken as they are: without a static correction, and without a check that they suffice.
    /// Where supports move, the whole motion is then damped, and not only that relative to them.
    /// </summary>
    public string? ModesFrom { get; init; }

    /// <summary>The damping of each mode of <see cref="ModesFrom"/>, added to <see cref="Damping"/>; zero past the end.</summary>
    public IReadOnlyList<Damping> ModalDamping { get; init; } = [];

    /// <summary>
    /// The load case or combination whose stresses stiffen or soften the structure. The results are changes from its state.
    /// </summary>
    public string? Preload { get; init; }

    private protected string[] Preloads => Preload is null ? [] : [Preload];

    private protected void CheckDynamicIntegrity()
    {
        Defined(this, Mass);
        Present(this, ModalDamping);
    }

    /// <summary>Checks the damping and the modes.</summary>
    private protected void CheckDynamics(AnalysisChecks check, bool needsProbes)
    {
        check.Values.Count(Modes, "modes", Limits.Modes);
        var (ratio, alpha, beta) = Damping ?? default;
        foreach (var value in new[] { ratio, alpha, beta })
            check.Values.NotNegative(value, "damping");
        foreach (var value in ModalDamping.SelectMany(own => new[] { own.Ratio, own.Alpha, own.Beta }))
            check.Values.NotNegative(value, "modal_damping");
        check.That(ModalDamping.Count == 0 || ModesFrom is not null, "modal_damping",
            "'modal_damping' goes by the modes of a modal analysis. Name one in 'modes_from'.");
        check.Case(Preload, "preload");
        check.That(ModesFrom is null || (Preload is null && MassFrom is null), "modes_from",
            "Given modes bring their own 'preload' and 'mass_from'. Remove those from this analysis, or remove 'modes_from'.");
        check.That(ModesFrom is null || Modes is null, "modes", "Give either 'modes' or 'modes_from'.");
        if (check.Earlier<ModalAnalysis>(ModesFrom, "modes_from", "modal analysis") is { } modal)
            check.That(modal.Mass == Mass, "mass",
                $"Analysis '{Name}' needs the same 'mass' as '{modal.Name}', whose modes it uses.");
        if (needsProbes && ModesFrom is null && check.Model.Probes.Count == 0)
            check.Warn($"Analysis '{Name}' reports the response at probes, and the model has none. Add one under 'probes'.");
    }
}
