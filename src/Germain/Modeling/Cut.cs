namespace Germain;

/// <summary>
/// A section through the structure. Its result is the resultant that the side of greater coordinate exerts on the other.
/// </summary>
/// <param name="Name">The name in the results.</param>
/// <param name="At">A plane given by one coordinate, part of one, a polygon, or a straight line across a surface.</param>
public sealed record Cut(string Name, Place At)
{
    /// <summary>The point about which moments are taken; by default the centroid of the section.</summary>
    public Vec3? About { get; init; }
}

/// <summary>One result along a line, reported by name.</summary>
/// <param name="Name">The name in the results.</param>
/// <param name="Line">The line, made by <see cref="Place.Line"/>.</param>
/// <param name="Value">The quantity, named as for a <see cref="Probe"/>.</param>
public sealed record ResultPath(string Name, Place Line, string Value)
{
    /// <summary>For a stress in a plate or shell, the level; the top by default.</summary>
    public Surface? Surface { get; init; }

    /// <summary>On a plate or shell, the width of a strip about the line, across which each value is a mean.</summary>
    public double? Width { get; init; }
}
