using Germain.Modeling;
using Germain.Shapes;
using Germain.Topology;

namespace Germain.Meshing;

/// <summary>The spatial index of a mesh's nodes, cells and members. Each tree is built when first needed.</summary>
internal sealed class MeshIndex(Mesh mesh)
{
    // A second-order cell may bulge beyond its nodes, and the true shape beyond a cell, by less than this part of its size.
    private const double Bulge = 0.1;

    public BoxTree Nodes => field ??= new(mesh.Points.Length, node => Extent.Of(mesh.Points[node]));

    public BoxTree Members => field ??= new(mesh.Members.Count, member =>
        Extent.Of(mesh.Points[mesh.Members[member].Nodes[0]], mesh.Points[mesh.Members[member].Nodes[^1]]));

    /// <summary>The box around all nodes.</summary>
    public Extent Whole { get; } = mesh.Points.Length == 0 ? default : Extent.Of(mesh.Points);

    /// <summary>Where the model's places are.</summary>
    public PlaceGeometry Places => field ??= new(mesh.Model);

    /// <summary>
    /// Where the model's cuts pass through the mesh, and then one under the upper floor of each storey. Throws a
    /// <see cref="ModelException"/> for one that does not.
    /// </summary>
    public IReadOnlyList<MeshCut> Cuts => field ??=
        [.. mesh.Model.Cuts.Select(cut => new MeshCut(mesh, cut)), .. mesh.Model.Storeys.Select(one => MeshCut.Of(mesh, one))];

    public int CutCount => mesh.Model.Cuts.Count + mesh.Model.Storeys.Count;

    /// <summary>Whether the regions are rings, whose forces have a resultant only along the axis.</summary>
    public bool IsAxisymmetric => mesh.Parts is [{ Region.Type: RegionType.Axisymmetric }, ..];

    private CellRef[] AllCells => field ??=
        [.. mesh.Parts.SelectMany((part, index) => Enumerable.Range(0, part.Count).Select(cell => new CellRef(index, cell)))];

    private BoxTree CellTree => field ??= new(AllCells.Length, index =>
    {
        var box = BoundsOf(new(AllCells[index].Part, AllCells[index].Cell));
        return box.Grown(Bulge * box.Size);
    });

    /// <summary>The box around a patch's nodes.</summary>
    public Extent BoundsOf(Patch patch) =>
        Extent.Of(mesh.Gather(patch.Nodes(mesh, stackalloc int[Shape.MaxNodes]), stackalloc Vec3[Shape.MaxNodes]));

    /// <summary>The cells in or near a box, in order.</summary>
    public List<CellRef> CellsIn(Extent box) => CellsWhere(box.Meets);

    /// <summary>The cells whose boxes, with a margin, pass a test as in <see cref="BoxTree.Where"/>.</summary>
    public List<CellRef> CellsWhere(Func<Extent, bool> test) => CellTree.Where(test).ConvertAll(index => AllCells[index]);

    /// <summary>The cell at the least distance from a point, by the given measure; null if all are infinitely far.</summary>
    public CellRef? NearestCell(Vec3 point, Func<CellRef, double> distance) =>
        CellTree.Nearest(box => box.DistanceTo(point), index => distance(AllCells[index])) is >= 0 and var found
            ? AllCells[found]
            : null;

    /// <summary>The nearest node, or −1 if there is none.</summary>
    public int NearestNode(Vec3 point) => Nodes.Nearest(box => box.DistanceTo(point), node => (mesh.Points[node] - point).Length);

    /// <summary>The lowest node at a position, or −1.</summary>
    public int NodeAt(Vec3 point) => Nodes.Where(box => box.DistanceTo(point) <= mesh.Tolerance) is [var node, ..] ? node : -1;
}
