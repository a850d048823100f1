namespace Germain;

/// <summary>
/// An element of one's own, given by its matrices in global axes. Their rows run node by node, and within a node in the order
/// ux, uy, uz, rx, ry, rz. <see cref="ElementContract"/> checks it, and a <see cref="UserCell"/> puts it in a model.
/// </summary>
/// <param name="Freedoms">The freedoms at each node.</param>
/// <param name="Stiffness">The stiffness matrix of a cell, from the positions of its nodes.</param>
public sealed record UserElement(Freedoms Freedoms, Func<Vec3[], double[,]> Stiffness)
{
    /// <summary>The consistent mass matrix, from which the lumped ones are derived; null if it has no mass.</summary>
    public Func<Vec3[], double[,]>? Mass { get; init; }

    /// <summary>For the contract: how many zero-energy modes one cell is meant to have, beside its rigid motions.</summary>
    public int SpuriousModes { get; init; }

    /// <summary>For the contract: whether it fits only rectangles.</summary>
    public bool NeedsRectangles { get; init; }

    /// <summary>For the contract: whether its cells are rings about y, whose only rigid motion is along that axis.</summary>
    internal bool IsRing { get; init; }
}

/// <summary>An element of one's own on chosen nodes.</summary>
/// <param name="Element">The element.</param>
/// <param name="Nodes">The names of its nodes, in the order of its matrices.</param>
public sealed record UserCell(UserElement Element, params IReadOnlyList<string> Nodes)
{
    internal string Title => $"user element on {string.Join(", ", Nodes)}";
}
