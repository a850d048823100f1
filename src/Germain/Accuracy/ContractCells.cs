using Germain.Meshing;
using Germain.Shapes;

namespace Germain.Accuracy;

/// <summary>Irregular cells for checking an element's contract, in the box from (1, 0, 0) to (3, 1, 1.5).</summary>
internal sealed record ContractCells(CellShape Kind, bool NeedsRectangles)
{
    public Shape Shape => ReferenceShapes.Of(Kind);

    /// <summary>One cell, with every corner moved if the element allows it.</summary>
    public Vec3[] One() => Cells(1, point => NeedsRectangles ? point : point + Wobble(point, 0.15))[0];

    /// <summary>The box in three divisions each way, with its inner corners moved.</summary>
    public List<Vec3[]> Patch() => Cells(3, point => NeedsRectangles || Shape.Dimension == 1 ? Graded(point)
        : IsInside(point) ? point + Wobble(point, 0.07)
        : point);

    public bool IsInside(Vec3 point) => point.X is > 1.001 and < 2.999
        && (Shape.Dimension < 2 || point.Y is > 0.001 and < 0.999)
        && (Shape.Dimension < 3 || point.Z is > 0.001 and < 1.499);

    /// <summary>A cell's nodes in their order after turning the reference cell onto itself.</summary>
    public Vec3[] Renumbered(Vec3[] cell) => Array.ConvertAll(Shape.Nodes, xi => cell[Array.IndexOf(Shape.Nodes, Turned(xi))]);

    /// <summary>
    /// Displacements of constant strain, and for an element that bends those of constant curvature: w = x² + 3xy + 2y², with
    /// rx = ∂w/∂y and ry = −∂w/∂x. A line also bends in the plane.
    /// </summary>
    public double ConstantStrain(UserElement element, Vec3 p, int component) => component switch
    {
        < 2 when element.IsRing => component == 0 ? p.X : 3 * p.Y,
        1 when Shape.Dimension == 1 && element.Freedoms.HasFlag(Freedoms.Rz) => p.X * p.X,
        2 when (element.Freedoms & (Freedoms.Rx | Freedoms.Ry)) != 0 => p.X * p.X + 3 * p.X * p.Y + 2 * p.Y * p.Y,
        < 3 => new Vec3(p.X + 2 * p.Y, 4 * p.X + 3 * p.Y + p.Z, p.Y + 5 * p.Z)[component],
        3 => 3 * p.X + 4 * p.Y,
        4 => -2 * p.X - 3 * p.Y,
        5 => Shape.Dimension == 1 ? 2 * p.X : 1,
        _ => 3,
    };

    private static Vec3 Graded(Vec3 p) => p + new Vec3(0.1 * (p.X - 1) * (3 - p.X), 0.3 * p.Y * (1 - p.Y));

    private Vec3 Turned(Vec3 xi) => Shape.CornerCount switch
    {
        2 => -xi,
        4 when Shape.Dimension == 3 => new(1 - xi.X - xi.Y - xi.Z, xi.Z, xi.Y),
        3 or 6 => new(1 - xi.X - xi.Y, xi.X, xi.Z),
        8 => new(xi.Z, xi.X, xi.Y),
        _ => new(-xi.Y, xi.X),
    };

    /// <summary>The box's cells with their corners moved, and straight edges between them.</summary>
    private List<Vec3[]> Cells(int n, Func<Vec3, Vec3> move) =>
    [
        .. Corners(n).Select(corners => corners.Select(move).ToArray())
            .Select(corners => Array.ConvertAll(Shape.Nodes, xi => ReferenceShapes.Linear(Shape).Map(corners, xi).Position)),
    ];

    private IEnumerable<IEnumerable<Vec3>> Corners(int n)
    {
        if (Shape.Dimension == 1)
            return Enumerable.Range(0, n).Select(i => new Vec3[] { new(1 + 2.0 * i / n, 0), new(1 + 2.0 * (i + 1) / n, 0) });
        Region box = Shape.Dimension == 3
            ? new("box", RegionType.Solid, new("", null), new BoxGeometry(new(2, 1, 1.5), n, n, n) { Origin = new(1, 0) })
            : new("box", RegionType.Plate, new("", null), new RectangleGeometry(2, 1, n, n) { Origin = new(1, 0) });
        var mesh = Meshers.Generate(box, Kind, 0).Data;
        return Enumerable.Range(0, mesh.CellCount)
            .Select(cell => mesh.PointsOf(cell)[..Shape.CornerCount].ToArray().Select(point => mesh.Points[point]));
    }

    private Vec3 Wobble(Vec3 p, double size)
    {
        var seed = 17 * p.X + 29 * p.Y + 41 * p.Z;
        return size * new Vec3(Math.Sin(seed), Math.Sin(2 * seed + 1), Shape.Dimension == 3 ? Math.Sin(3 * seed + 2) : 0);
    }
}
