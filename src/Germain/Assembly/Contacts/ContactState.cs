using Germain.Meshing;

namespace Germain.Assembly;

/// <summary>A row of one of the contacts, and what is assumed of it.</summary>
/// <param name="Pair">The contact's index.</param>
/// <param name="Row">The row.</param>
/// <param name="Touch">What it does.</param>
internal readonly record struct ContactPoint(int Pair, ContactRow Row, Touch Touch);

/// <summary>A spring at a row that keeps a body from drifting where no load moves it.</summary>
/// <param name="Point">The index of the row.</param>
/// <param name="Direction">The unit direction in which it acts.</param>
/// <param name="Rest">The row's movement in this step, along that direction, at which it has no force.</param>
/// <param name="Node">A node of the body.</param>
internal readonly record struct Tether(int Point, Vec3 Direction, double Rest, int Node);

/// <summary>What the contacts remember. It is never changed, but replaced.</summary>
/// <param name="Points">The rows of all contacts.</param>
/// <param name="Found">The displacements at which the rows were found.</param>
/// <param name="Start">The state at the start of the step, from which slip is measured.</param>
internal sealed record ContactState(ContactPoint[] Points, double[] Found, State Start)
{
    /// <summary>The converged state, between its step and the first iteration of the next.</summary>
    public State? Ended { get; init; }

    public Tether[] Tethers { get; init; } = [];

    /// <summary>The greatest pressure of any earlier step.</summary>
    public double Peak { get; init; }

    /// <summary>A hash of each set of open, sticking and slipping rows to which this step has changed.</summary>
    public ulong[] Tried { get; init; } = [];

    /// <summary>How often in this step a body has slid off and been stuck again.</summary>
    public int Escapes { get; init; }

    /// <summary>Whether a body has crossed a gap in this step.</summary>
    public bool HasLanded { get; init; }

    /// <summary>A node of a body that nothing holds, and what to say of it.</summary>
    public (int Node, string Cause)? Loose { get; init; }
}
