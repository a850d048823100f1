namespace Germain.Shapes;

/// <summary>
/// A whole cell, or one of its faces or edges, apart from any mesh. Its methods take the positions of the cell's nodes.
/// </summary>
/// <param name="Parent">The cell's shape.</param>
/// <param name="Side">The face or edge; null for the whole cell.</param>
internal readonly record struct Facet(Shape Parent, Side? Side)
{
    // A collapsed cell has no normal on its edge, but has one this far inside.
    private const double JustInside = 1e-6;

    public Shape Shape => Side?.Shape ?? Parent;

    /// <summary>Which of the cell's nodes one of its own is.</summary>
    public int NodeOfCell(int node) => Side?.Nodes[node] ?? node;

    /// <summary>The point of the cell's reference shape that a point of its own is.</summary>
    public Vec3 InCell(Vec3 xi) => Side is null ? xi : Map(Parent.Nodes, xi).Position;

    /// <summary>The mapping of its own shape.</summary>
    public Mapping Map(ReadOnlySpan<Vec3> cellPoints, Vec3 xi) =>
        Shape.Map(Gather(cellPoints, stackalloc Vec3[Shape.NodeCount]), xi);

    /// <summary>Its own nodes' positions, in a buffer.</summary>
    public Span<Vec3> Gather(scoped ReadOnlySpan<Vec3> cellPoints, Span<Vec3> points)
    {
        for (var node = 0; node < points.Length; node++)
            points[node] = cellPoints[NodeOfCell(node)];
        return points;
    }

    /// <summary>The unit normal of a surface cell at one of its points.</summary>
    public Vec3 SurfaceNormal(ReadOnlySpan<Vec3> cellPoints, Vec3 xi)
    {
        var at = InCell(xi);
        return Parent.Map(cellPoints, at + JustInside * (Parent.Centre - at)).Third;
    }
}
