using Germain.Modeling;
using static Germain.Modeling.ModelIntegrity;

namespace Germain;

/// <summary>How a transient analysis steps through time.</summary>
public enum TimeMethod
{
    /// <summary>Newmark's average acceleration, on the whole model.</summary>
    Newmark,

    /// <summary>Modal superposition, exact for loads that are linear over each step.</summary>
    Modal,
}

/// <summary>The response in time: M u'' + C u' + K u = f(t).</summary>
/// <param name="Name">The name in the results.</param>
/// <param name="Duration">The time at which it ends.</param>
/// <param name="Step">The time step.</param>
public sealed record TransientAnalysis(string Name, double Duration, double Step) : DynamicAnalysis(Name)
{
    /// <summary>The factor of each load case or combination, in time.</summary>
    public IReadOnlyDictionary<string, Curve> History { get; init; } = new Dictionary<string, Curve>();

    /// <summary>The ground's acceleration along axis 0, 1 or 2, in time. Results are relative to the ground.</summary>
    public IReadOnlyDictionary<int, Curve> Ground { get; init; } = new Dictionary<int, Curve>();

    /// <summary>A train that crosses the structure.</summary>
    public Crossing? Moving { get; init; }

    /// <summary>The method.</summary>
    public TimeMethod Method { get; init; }

    /// <summary>The Hilber-Hughes-Taylor parameter, from −1/3 to 0, which damps the highest modes of Newmark's method.</summary>
    public double Alpha { get; init; }

    /// <summary>The load case or combination from whose static deflection the structure is released.</summary>
    public string? InitialCase { get; init; }

    /// <summary>Displacements and velocities at time zero.</summary>
    public IReadOnlyList<InitialCondition> Initial { get; init; } = [];

    /// <summary>How many evenly spaced whole displacement fields are kept, beside the probes' histories.</summary>
    public int? Snapshots { get; init; }

    /// <summary>Further times, in rising order, at which the whole fields of a nonlinear one are kept.</summary>
    public IReadOnlyList<double> SnapshotTimes { get; init; } = [];

    /// <summary>
    /// An earlier transient analysis whose last state is this one's at time zero. Both are <see cref="Nonlinear"/>, or have the
    /// same <see cref="DynamicAnalysis.ModesFrom"/>.
    /// </summary>
    public string? ContinuesFrom { get; init; }

    /// <summary>
    /// Whether it follows large motion, yielding, one-way parts and contact. It then shortens its steps as it needs, and its
    /// results are whole values that include those of a <see cref="DynamicAnalysis.Preload"/>.
    /// </summary>
    public bool Nonlinear { get; init; }

    /// <summary>Where a nonlinear one seeks equilibrium; by default in the deflected position.</summary>
    public Displacements? Displacements { get; init; }

    /// <summary>An earlier nonlinear analysis, from whose last state a nonlinear one starts. Its loads stay on.</summary>
    public string? After { get; init; }

    /// <summary>
    /// Whether a nonlinear one has no loads but those of its <see cref="History"/>, from time zero on. Those of an analysis that
    /// it starts from come off at once, and its rigid supports may differ from that one's.
    /// </summary>
    public bool Unloads { get; init; }

    /// <summary>
    /// Whether a nonlinear one keeps its <see cref="Step"/> and <see cref="Alpha"/>, and cuts only a step that fails.
    /// </summary>
    public bool HasFixedSteps { get; init; }

    /// <summary>The ω h that a nonlinear one aims at: about 160 steps to a period.</summary>
    internal double Phase { get; init; } = 0.04;

    internal override bool IsNonlinear => Nonlinear;

    internal override string? Follows => After;

    internal override string? Resumes => Nonlinear ? ContinuesFrom ?? After : null;

    internal override AnalysisTraits Traits => new()
    {
        TypeName = "transient",
        Title = Nonlinear ? "Nonlinear transient response" : "Transient response",
        Inertia = Inertia.ForcedVibration,
        NeedsMembraneForces = Nonlinear ? Displacements != Germain.Displacements.Small : Preload is not null,
        AllowsSkyline = false,
        ModesKept = Modes ?? AnalysisTraits.UsualModes,
        Undistributed = ("A transient analysis", "type"),
    };

    internal override T Accept<T>(IAnalysisVisitor<T> visitor) => visitor.Visit(this);

    internal override IEnumerable<string> CasesUsed(Model model) =>
        History.Keys.Concat(InitialCase is null ? [] : [InitialCase]).Concat(Preloads);

    internal override void CheckIntegrity()
    {
        CheckDynamicIntegrity();
        Defined(this, Method);
        Defined(this, Displacements ?? default, nameof(Displacements));
        if (Moving is not null)
            Present(Moving, Moving.Train);
        Moving?.Train.CheckIntegrity();
        Each(this, History?.Values);
        Each(this, Ground?.Values);
        Each(this, Initial);
        Present(this, SnapshotTimes);
        foreach (var condition in Initial)
        {
            Present(condition, condition.At);
            Known(condition, condition.Freedom);
        }
    }

    internal override void Check(AnalysisChecks check)
    {
        CheckDynamics(check, needsProbes: Snapshots is null && SnapshotTimes.Count == 0);
        CheckStepping(check);
        NonlinearTransientValidation.Check(this, check);
        Moving?.Train.Check(check);
        check.Values.Positive(Moving?.Speed, "moving");
        check.That(Moving is not { Train.Axles.Count: 0 }, "moving", "A train needs 'axles', as [[distance, force], ...].");
        check.Case(InitialCase, "initial_case");
        foreach (var (name, curve) in History)
        {
            check.Case(name, "history");
            check.Curve(curve, "history");
        }

        foreach (var (axis, curve) in Ground)
        {
            check.Shakes(axis, "ground");
            check.Curve(curve, "ground");
        }

        foreach (var condition in Initial)
            check.ValuesOf(condition).Single(condition.Freedom);
        var hasInitialState = InitialCase is not null || Initial.Count > 0;
        check.That((ModesFrom ?? ContinuesFrom ?? After) is not null || hasInitialState || Moving is not null
            || History.Count + Ground.Count > 0, null,
            $"Nothing moves the structure in analysis '{Name}'. " +
            "Give a 'history', 'ground', 'moving', 'initial' or 'initial_case'.");
        if (check.Earlier<TransientAnalysis>(ContinuesFrom, "continues_from", "transient analysis") is { } before)
        {
            check.That(Nonlinear || (ModesFrom is not null && before.ModesFrom == ModesFrom), "continues_from",
                $"To continue '{before.Name}', analysis '{Name}' must share its modes. Give both the same 'modes_from'.");
            check.That(!hasInitialState, "continues_from", "Give either 'continues_from' or an initial state.");
        }

        var hasRatio = Damping?.Ratio > 0 || check.Model.Materials.Any(material => material.Damping > 0);
        if (Method == TimeMethod.Newmark && Modes is not null && !hasRatio)
            check.Warn(
                "'modes' has no effect on Newmark's method without a damping ratio. Remove it, or add 'method: modal'.", "modes");
    }

    private void CheckStepping(AnalysisChecks check)
    {
        // Admits -1/3 written to nine places.
        const double LeastAlpha = -1.0 / 3 - 1e-9;
        check.Steps(Duration, Step, Snapshots, SnapshotTimes);
        check.Values.Number(Alpha, "alpha", Alpha is >= LeastAlpha and <= 0, "from -1/3 to 0");
        check.That(Alpha == 0 || Method == TimeMethod.Newmark, "alpha",
            "'alpha' belongs to Newmark's method. Remove it, or the 'method'.");
        check.That(ModesFrom is null || Method == TimeMethod.Modal, "modes_from", "'modes_from' needs 'method: modal'. Add it.");
    }
}

/// <summary>The state of one freedom at time zero.</summary>
/// <param name="At">The nodes.</param>
/// <param name="Freedom">The freedom.</param>
/// <param name="Displacement">Its displacement.</param>
/// <param name="Velocity">Its velocity.</param>
public sealed record InitialCondition(Place At, Freedoms Freedom, Field? Displacement = null, Field? Velocity = null);
