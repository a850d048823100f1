namespace Germain;

/// <summary>How far a storey leans, and what it carries. Both are horizontal.</summary>
/// <param name="Height">Its own height, from the level below.</param>
/// <param name="Drift">Along each axis, the largest movement of the head of a column or wall beyond its foot.</param>
/// <param name="Shear">The force that its upper floor and all above exert on it.</param>
public sealed record StoreyResult(double Height, Vec3 Drift, Vec3 Shear)
{
    /// <summary>The drift at each of its columns and at each point of its walls.</summary>
    internal Vec3[] Drifts { get; init; } = [];
}
