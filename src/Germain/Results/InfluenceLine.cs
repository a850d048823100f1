namespace Germain;

/// <summary>A result against the place of a unit downward force on a train's route.</summary>
/// <param name="Distance">How far along the route the force is, in rising order. One occurs twice at a jump.</param>
/// <param name="Values">The result for each.</param>
public sealed record InfluenceLine(IReadOnlyList<double> Distance, IReadOnlyList<double> Values)
{
    /// <summary>How far along the route each axle is when the result is greatest; empty if no place makes it positive.</summary>
    public IReadOnlyList<double> MaxAt { get; init; } = [];

    /// <summary>The same when it is least.</summary>
    public IReadOnlyList<double> MinAt { get; init; } = [];
}
