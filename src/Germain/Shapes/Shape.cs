namespace Germain.Shapes;

/// <summary>A point of a quadrature rule, in a shape's reference coordinates.</summary>
internal readonly record struct QuadraturePoint(Vec3 Xi, double Weight);

/// <summary>A face or an edge of a shape: its own shape, and which of the parent's nodes it has.</summary>
internal sealed record Side(Shape Shape, int[] Nodes);

/// <summary>
/// A reference cell with its interpolation functions. Lines, quadrilaterals and bricks span −1 to 1; triangles and tetrahedra
/// have a corner at the origin and unit legs; a wedge is a triangle times a line.
/// </summary>
internal abstract class Shape
{
    /// <summary>The most nodes that any shape has.</summary>
    public const int MaxNodes = 20;

    private readonly QuadraturePoint[]?[] rules = new QuadraturePoint[]?[40];
    private readonly ShapeSample[]?[] samples = new ShapeSample[]?[40];

    /// <summary>
    /// Derives a shape from its corners. A quadratic one has a node in the middle of each edge, in their order.
    /// </summary>
    protected Shape(CellShape kind, int dimension, Vec3[] corners, int[][] edges, int[][] faces, bool quadratic)
    {
        (Kind, Dimension, CornerCount, EdgeCorners) = (kind, dimension, corners.Length, edges);
        foreach (var corner in corners)
            Centre += corner;
        Centre /= corners.Length;
        var middles = quadratic ? Array.ConvertAll(edges, edge => (corners[edge[0]] + corners[edge[1]]) / 2) : [];
        Nodes = kind == CellShape.Quadrilateral9 ? [.. corners, .. middles, Centre] : [.. corners, .. middles];
        Edges = dimension < 2 ? [] : Array.ConvertAll(edges, SideOn);
        Sides = dimension == 3 ? Array.ConvertAll(faces, SideOn) : Edges;

        // Swapping ξ and η is a reflection that maps every surface and volume onto itself.
        Mirrored = Array.ConvertAll(Nodes, xi => IndexOf(dimension < 2 ? -xi : new(xi.Y, xi.X, xi.Z)));
    }

    public CellShape Kind { get; }

    public int Dimension { get; }

    /// <summary>The reference coordinates of the nodes, corners first.</summary>
    public Vec3[] Nodes { get; }

    public int CornerCount { get; }

    /// <summary>
    /// The faces of a volume or the edges of a surface, in the order of Abaqus's numbers. Edges run anticlockwise;
    /// a face's nodes run anticlockwise seen from outside, so its normal ∂x/∂ξ × ∂x/∂η points outwards.
    /// </summary>
    public Side[] Sides { get; }

    /// <summary>The edges; for a surface, the same as its sides.</summary>
    public Side[] Edges { get; }

    /// <summary>The order of the nodes that turns the cell inside out.</summary>
    public int[] Mirrored { get; }

    public Vec3 Centre { get; }

    public int NodeCount => Nodes.Length;

    /// <summary>The degree of the complete polynomial that it interpolates.</summary>
    public int Order => NodeCount > CornerCount ? 2 : 1;

    protected int[][] EdgeCorners { get; }

    /// <summary>Every node's function and its derivatives with respect to (ξ, η, ζ).</summary>
    public abstract void Evaluate(Vec3 xi, Span<double> values, Span<Vec3> derivatives);

    /// <summary>
    /// A cached rule with positive weights, exact to the degree: in total on simplices, in each coordinate on products.
    /// </summary>
    public QuadraturePoint[] Rule(int degree) => rules[degree] ??= MakeRule(degree);

    /// <summary>Its functions at the points of that rule.</summary>
    public ShapeSample[] Samples(int degree) => samples[degree] ??= ShapeSample.Of(this, Rule(degree));

    /// <summary>The point itself when it lies in the reference cell, or else a point of the boundary near it.</summary>
    public abstract Vec3 Clamp(Vec3 xi);

    /// <summary>The isoparametric mapping at one point of a cell with the given nodes.</summary>
    public Mapping Map(ReadOnlySpan<Vec3> points, Vec3 xi)
    {
        Span<double> values = stackalloc double[NodeCount];
        Span<Vec3> derivatives = stackalloc Vec3[NodeCount];
        Evaluate(xi, values, derivatives);
        return new(Dimension, points, values, derivatives);
    }

    protected abstract QuadraturePoint[] MakeRule(int degree);

    private int IndexOf(Vec3 xi)
    {
        var index = 0;
        while (Nodes[index] != xi)
            index++;
        return index;
    }

    private Side SideOn(int[] corners)
    {
        var shape = (corners.Length, Order) switch
        {
            (2, 1) => ReferenceShapes.Line2,
            (2, _) => ReferenceShapes.Line3,
            (3, 1) => ReferenceShapes.Triangle3,
            (3, _) => ReferenceShapes.Triangle6,
            (_, 1) => ReferenceShapes.Quadrilateral4,
            _ => ReferenceShapes.Quadrilateral8,
        };
        var nodes = new int[shape.NodeCount];
        corners.CopyTo(nodes, 0);
        for (var i = corners.Length; i < nodes.Length; i++)
            nodes[i] = IndexOf((Nodes[corners[i - corners.Length]] + Nodes[corners[(i + 1) % corners.Length]]) / 2);
        return new(shape, nodes);
    }
}
