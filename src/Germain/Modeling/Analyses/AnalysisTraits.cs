namespace Germain.Modeling;

/// <summary>The part that mass plays in an analysis.</summary>
internal enum Inertia
{
    None,
    FreeVibration,
    ForcedVibration,
}

/// <summary>
/// What the rest of the program needs to know of an analysis. All is required, so that a new kind must answer each.
/// </summary>
internal sealed class AnalysisTraits
{
    /// <summary>The modes for which memory is reckoned when an analysis names no number.</summary>
    public const int UsualModes = 20;

    /// <summary>Its <c>type</c>, as model files and results spell it.</summary>
    public required string TypeName { get; init; }

    /// <summary>Its heading in a report.</summary>
    public required string Title { get; init; }

    public required Inertia Inertia { get; init; }

    /// <summary>Whether it depends on the forces in a plate's plane.</summary>
    public required bool NeedsMembraneForces { get; init; }

    public required bool AllowsSkyline { get; init; }

    /// <summary>Whether it solves with the stiffness alone, and for few loads. Any other analysis is factorized.</summary>
    public bool AllowsMultigrid { get; init; }

    /// <summary>About how many modes it holds in memory.</summary>
    public required int ModesKept { get; init; }

    /// <summary>What keeps it from running on several ranks, and the key that asks for that; null when nothing does.</summary>
    public required (string What, string Key)? Undistributed { get; init; }

    public bool NeedsMass => Inertia != Inertia.None;
}
