namespace Germain;

/// <summary>A plastic hinge that formed on the way.</summary>
/// <param name="Case">The case, combination or stage in which it formed.</param>
/// <param name="Factor">The load factor at which it formed, as in <see cref="CaseResult.Factor"/>.</param>
/// <param name="Member">Its member's name.</param>
/// <param name="Position">Its distance from the member's start when it formed.</param>
public sealed record PlasticHinge(string Case, double Factor, string Member, double Position)
{
    /// <summary>Where it last turned. A hinge under a distributed load moves with the peak of the moment.</summary>
    public double LastPosition { get; init; }

    /// <summary>The angle through which it has turned, in radians.</summary>
    public double Rotation { get; init; }

    /// <summary>Whether its moment has fallen below the plastic moment again, so that it is locked.</summary>
    public bool IsUnloaded { get; init; }

    /// <summary>The index of the step of the path at which it formed.</summary>
    internal int Step { get; init; }
}
