namespace Germain;

/// <summary>A quantity along a line. Where the line leaves the structure, the distances skip that stretch.</summary>
/// <param name="Distance">How far along the line each point is, in rising order. One occurs twice at a jump.</param>
/// <param name="Values">The value at each point.</param>
/// <param name="Integral">The integral of the value along the line.</param>
public sealed record PathResult(IReadOnlyList<double> Distance, IReadOnlyList<double> Values, double Integral)
{
    /// <summary>The integral over the length that has values.</summary>
    public double Mean { get; init; }

    /// <summary>Whether it reads members, whose moments are not per length.</summary>
    internal bool IsOnMembers { get; init; }
}
