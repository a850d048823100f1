using Germain.Results;

namespace Germain;

/// <summary>What happens at a critical point.</summary>
public enum CriticalKind
{
    /// <summary>The load is greatest or least.</summary>
    Limit,

    /// <summary>Another path crosses: the structure can buckle.</summary>
    Bifurcation,
}

/// <summary>One state of equilibrium on the way.</summary>
/// <param name="Case">The case, combination or stage that it belongs to.</param>
/// <param name="Factor">Its load factor, as in <see cref="CaseResult.Factor"/>.</param>
/// <param name="Deflection">The largest translation of a node.</param>
/// <param name="Probes">The value of each probe.</param>
public sealed record PathStep(string Case, double Factor, double Deflection, IReadOnlyDictionary<string, double> Probes)
{
    /// <summary>Its kind, if it is a critical point.</summary>
    public CriticalKind? Critical { get; init; }

    /// <summary>Whether the structure would stay in it under loads that are held constant.</summary>
    public bool IsStable { get; init; } = true;
}

/// <summary>The way by which a nonlinear analysis reached its results.</summary>
public sealed class LoadPath
{
    internal LoadPath(IReadOnlyList<PathStep> steps) => Steps = steps;

    /// <summary>Every state in order, one case or stage after another.</summary>
    public IReadOnlyList<PathStep> Steps { get; }

    /// <summary>The limit points and bifurcations, in the order in which they were met.</summary>
    public IReadOnlyList<PathStep> Critical => field ??= [.. Steps.Where(step => step.Critical is not null)];

    /// <summary>
    /// The first maximum of the load, or the limit load; the least of them over several cases. Null if none was met.
    /// </summary>
    public double? PeakFactor { get; internal init; }

    /// <summary>The plastic hinges, in the order in which they formed.</summary>
    public IReadOnlyList<PlasticHinge> Hinges { get; internal init; } = [];

    /// <summary>Two states between which a structure with hinges moves as a mechanism; null unless it has collapsed.</summary>
    internal (Assembly.CaseState From, Assembly.CaseState To)? Mechanism { get; init; }

    /// <summary>Why it stopped short, or null if it did not.</summary>
    public string? Failure { get; internal init; }

    /// <summary>The displacements at a few dozen of its steps, each named by its number from 1.</summary>
    public IReadOnlyList<Snapshot> Snapshots => field ??= [.. Frames.Select(frame => frame.Snapshot)];

    /// <summary>Whether equilibrium was sought in the deflected position.</summary>
    internal bool IsLarge { get; init; }

    /// <summary>The loads of the buckling analyses that start from its last state, on its own equations.</summary>
    internal IReadOnlyDictionary<string, Assembly.LoadSet>? Further { get; init; }

    /// <summary>The whole states at the stops that it reached.</summary>
    internal IReadOnlyList<Snapshot> Kept { get; init; } = [];

    /// <summary>How many corrections it took.</summary>
    internal int Iterations { get; init; }

    internal IReadOnlyList<PathFrame> Frames { get; init; } = [];
}

/// <summary>
/// A nonlinear analysis could not go on. The message gives the factor that it reached, the cause and the place.
/// </summary>
public sealed class IncompleteException : UnsolvableException
{
    internal IncompleteException(string message, Solution solution)
        : base(message) => Solution = solution;

    /// <summary>The results up to there, with those of the analyses that came before.</summary>
    public Solution Solution { get; }
}
