namespace Germain;

/// <summary>A level in the thickness of a plate or shell. The top is the side that the normal points to.</summary>
public enum Surface
{
    /// <summary>The upper face.</summary>
    Top,

    /// <summary>The mid-surface.</summary>
    Middle,

    /// <summary>The lower face.</summary>
    Bottom,
}

/// <summary>One result at one point, reported by name.</summary>
/// <param name="Name">The name in the results.</param>
/// <param name="At">A node, a point or a member.</param>
/// <param name="Value">
/// The quantity, named as in the model file: <c>uz</c>, <c>Mx</c>, <c>von_mises</c>, <c>N</c>, and so on.
/// </param>
public sealed record Probe(string Name, Place At, string Value)
{
    /// <summary>On a member, the distance from its start.</summary>
    public double? Position { get; init; }

    /// <summary>For a stress in a plate or shell, the level; the top by default.</summary>
    public Surface? Surface { get; init; }

    /// <summary>
    /// For a stress in a layered section, the ply to whose faces <see cref="Surface"/> refers, from 1 at the bottom.
    /// </summary>
    public int? Ply { get; init; }
}
