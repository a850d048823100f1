using Germain.Assembly;

namespace Germain.Solvers;

/// <summary>A state in equilibrium, and how the path goes on from it.</summary>
/// <param name="Balance">The state and its forces.</param>
/// <param name="Rate">The motion for each unit of the load factor.</param>
/// <param name="Unstable">The negative pivots of its tangent.</param>
internal sealed record PathPoint(Balance Balance, double[] Rate, int Unstable)
{
    public State State => Balance.State;

    public double Factor => State.Time;

    /// <summary>1 where the factor rises along the path, and −1 where it falls.</summary>
    public int Sense { get; init; } = 1;

    /// <summary>Whether the factor turns here.</summary>
    public bool IsLimit { get; init; }

    /// <summary>Whether another path crosses here.</summary>
    public bool IsBifurcation { get; init; }

    /// <summary>At a bifurcation, the motion in which it buckles.</summary>
    public double[]? Mode { get; init; }

    /// <summary>
    /// Whether only the symmetric part of the tangent is singular here, so that its pivots no longer tell of stability.
    /// </summary>
    public bool IsUnjudged { get; init; }

    /// <summary>Whether it was reached by letting the structure go, since no path leads to it.</summary>
    public bool IsLeap { get; init; }

    /// <summary>Whether some motion meets no stiffness.</summary>
    public bool IsSingular { get; init; }
}

/// <summary>Where a path is to end: at the factor 1, unless one of these is given.</summary>
/// <param name="Excess">A quantity that is to reach zero.</param>
/// <param name="Collapse">Whether it ends at its first critical point, or where the load levels off.</param>
internal sealed record Goal(Func<Balance, double>? Excess = null, bool Collapse = false)
{
    public bool IsFullLoad => Excess is null && !Collapse;

    /// <summary>Rising factors on which the path lands on its way to the full load.</summary>
    public IReadOnlyList<double> Stops { get; init; } = [];

    /// <summary>
    /// The part of a longer history that its loads' change is, by which its steps are fewer; zero if they do not change.
    /// </summary>
    public double Span { get; init; } = 1;
}

/// <summary>Why a path ended.</summary>
internal enum PathEnd
{
    Reached,

    /// <summary>No step converges, however short.</summary>
    Stuck,

    /// <summary>The structure has moved further than it is large.</summary>
    RunAway,

    /// <summary>It has taken more steps than any sound path needs.</summary>
    Endless,
}
