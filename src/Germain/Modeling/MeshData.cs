using Germain.Modeling;

namespace Germain;

/// <summary>
/// The shape of a cell. Nodes and sides are numbered as in Abaqus and CalculiX, but from 0: corners first, then mid-sides.
/// </summary>
public enum CellShape
{
    /// <summary>A single node.</summary>
    Point,

    /// <summary>A straight line.</summary>
    Line2,

    /// <summary>A curved line: its ends, then its middle.</summary>
    Line3,

    /// <summary>A linear triangle.</summary>
    Triangle3,

    /// <summary>A quadratic triangle.</summary>
    Triangle6,

    /// <summary>A bilinear quadrilateral.</summary>
    Quadrilateral4,

    /// <summary>A serendipity quadrilateral.</summary>
    Quadrilateral8,

    /// <summary>A biquadratic quadrilateral, with its centre last.</summary>
    Quadrilateral9,

    /// <summary>A linear tetrahedron.</summary>
    Tetrahedron4,

    /// <summary>A quadratic tetrahedron.</summary>
    Tetrahedron10,

    /// <summary>A linear wedge.</summary>
    Wedge6,

    /// <summary>A quadratic wedge.</summary>
    Wedge15,

    /// <summary>A trilinear brick.</summary>
    Hexahedron8,

    /// <summary>A serendipity brick.</summary>
    Hexahedron20,
}

/// <summary>
/// Points and cells made elsewhere. Regions that share one <see cref="MeshData"/> keep its connections: points of it that
/// coincide stay apart.
/// </summary>
public sealed class MeshData
{
    private readonly List<Vec3> points = [];
    private readonly List<int> pointLabels = [];
    private readonly List<CellShape> shapes = [];
    private readonly List<int> cellLabels = [];
    private readonly List<int> cellStart = [0];
    private readonly List<int> cellPoints = [];

    /// <summary>The points, in the order added.</summary>
    public IReadOnlyList<Vec3> Points => points;

    /// <summary>The number of cells.</summary>
    public int CellCount => shapes.Count;

    /// <summary>Named sets of cells. A group of points, lines or faces selects what it covers of the regions' cells.</summary>
    public IDictionary<string, IReadOnlyList<int>> Groups { get; } = new Dictionary<string, IReadOnlyList<int>>();

    /// <summary>What its reader changed, to be noted in every run.</summary>
    internal List<string> Notes { get; } = [];

    /// <summary>Makes it afresh at other sizes. Null for a fixed mesh, and for one whose divisions a script lays down.</summary>
    internal IRemesher? Remesher { get; set; }

    /// <summary>
    /// Takes the contents of another mesh. It is for a reader, before anything refers to this one's points or cells.
    /// </summary>
    internal void Become(MeshData other)
    {
        static void Copy<T>(ICollection<T> from, ICollection<T> to)
        {
            to.Clear();
            foreach (var item in from)
                to.Add(item);
        }

        Copy(other.points, points);
        Copy(other.pointLabels, pointLabels);
        Copy(other.shapes, shapes);
        Copy(other.cellLabels, cellLabels);
        Copy(other.cellStart, cellStart);
        Copy(other.cellPoints, cellPoints);
        Copy(other.Groups, Groups);
        Copy(other.Notes, Notes);
        Remesher = other.Remesher;
    }

    /// <summary>
    /// Adds a point and returns its index. Messages and result files call it by its label, by default the index plus one.
    /// </summary>
    public int AddPoint(Vec3 position, int? label = null)
    {
        points.Add(position);
        pointLabels.Add(label ?? points.Count);
        return points.Count - 1;
    }

    /// <summary>
    /// Adds a cell on the given point indices and returns its index. Its label is by default the index plus one.
    /// </summary>
    public int AddCell(CellShape shape, ReadOnlySpan<int> nodes, int? label = null)
    {
        ReadOnlySpan<int> nodeCounts = [1, 2, 3, 3, 6, 4, 8, 9, 4, 10, 6, 15, 8, 20];
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)shape, (uint)nodeCounts.Length, nameof(shape));
        if (nodes.Length != nodeCounts[(int)shape])
            throw new ArgumentException($"A {shape} cell has {nodeCounts[(int)shape]} nodes, not {nodes.Length}.", nameof(nodes));
        foreach (var node in nodes)
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)node, (uint)points.Count, nameof(nodes));
        shapes.Add(shape);
        cellLabels.Add(label ?? shapes.Count);
        cellPoints.AddRange(nodes);
        cellStart.Add(cellPoints.Count);
        return shapes.Count - 1;
    }

    /// <summary>Gives a cell another point in place of one that it has.</summary>
    internal void Reconnect(int cell, int local, int point) => cellPoints[cellStart[cell] + local] = point;

    internal void Move(int point, Vec3 position) => points[point] = position;

    /// <summary>The label of a point, by index.</summary>
    public int PointLabel(int point) => pointLabels[point];

    /// <summary>The label of a cell, by index.</summary>
    public int CellLabel(int cell) => cellLabels[cell];

    /// <summary>The shape of a cell, by index.</summary>
    public CellShape ShapeOf(int cell) => shapes[cell];

    /// <summary>The indices of a cell's points, in the order that <see cref="CellShape"/> describes.</summary>
    public ReadOnlySpan<int> PointsOf(int cell) =>
        System.Runtime.InteropServices.CollectionsMarshal.AsSpan(cellPoints)[cellStart[cell]..cellStart[cell + 1]];
}
