namespace Germain;

/// <summary>What can act in one direction only.</summary>
public enum SlackKind
{
    /// <summary>A bar or a cable.</summary>
    Member,

    /// <summary>A spring between two nodes.</summary>
    Spring,

    /// <summary>A rigid support, or a spring to the ground.</summary>
    Support,

    /// <summary>An elastic bed.</summary>
    Foundation,
}

/// <summary>A one-way part that is slack or has lifted in a case, wholly or in part.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Name">A member's name, a spring's name or number, or a support's node, name or place.</param>
/// <param name="Share">The share of its length, area or points that carries nothing; 1 for a member or a spring.</param>
/// <param name="Opening">The greatest distance by which it is from acting, or for a rotation the angle.</param>
public sealed record SlackPart(SlackKind Kind, string Name, double Share, double Opening)
{
    internal string Title => $"{Kind.ToString().ToLowerInvariant()} {Name}";

    /// <summary>Where it carries nothing.</summary>
    internal IReadOnlyList<Vec3> Points { get; init; } = [];
}
