using Germain.Modeling;
using Germain.Topology;

namespace Germain.Meshing;

/// <summary>
/// Where a cut passes through a mesh. The free body lies behind its plane, and whatever is on the plane belongs to the other
/// side.
/// At the very start of a structure nothing lies behind, so there the plane is turned round and the result changes its sign.
/// </summary>
internal sealed class MeshCut
{
    private readonly Mesh mesh;
    private readonly Figure figure;
    private readonly Window window;
    private readonly Extent reach;

    public MeshCut(Mesh mesh, Cut cut)
    {
        (this.mesh, Cut) = (mesh, cut);
        figure = mesh.Index.Places.Of(cut.At, cut) is [var only] ? only : throw NoPlane();
        (var plane, window, reach) = figure switch
        {
            BoxFigure { FixedAxes: [var axis] } box =>
                (new(box.Low[axis] * Vec3.Axis(axis), Vec3.Axis(axis)), Window.Of(new(box.Low, box.High)),
                    new Extent(box.Low, box.High)),
            BoxFigure { FixedAxes.Length: 2 } box =>
                Across(Clamped(box, mesh.Index.Whole.Low), Clamped(box, mesh.Index.Whole.High)),
            LineFigure { Points: [var start, var end] } => Across(start, end),
            PolygonFigure polygon => (
                new CutPlane(polygon.Points[0], polygon.Area.Unit()),
                Window.Prism(polygon.Points, polygon.Area.Unit(), 4 * mesh.Tolerance),
                Extent.Of(polygon.Points)),
            _ => throw NoPlane(),
        };
        var rising = plane.Normal[plane.Normal.MainAxis] > 0 ? plane.Normal : -plane.Normal;
        foreach (var sense in new[] { 1, -1 })
        {
            (Plane, Sense) = (plane with { Normal = sense * rising }, sense);
            FindCells();
            FindMembers();
            if (Sections.Count + Members.Count > 0)
                return;
            Cells.Clear();
        }

        throw new ModelException($"Cut '{cut.Name}' at {cut.At} passes through no region or member. Mend its place.", cut, "at");
    }

    public Cut Cut { get; }

    public CutPlane Plane { get; }

    /// <summary>−1 if the plane was turned round, and otherwise 1.</summary>
    public int Sense { get; }

    /// <summary>The cells with nodes behind the plane and not, each with the share of its section that is in the cut.</summary>
    public Dictionary<CellRef, double> Cells { get; } = [];

    /// <summary>The sections through those cells.</summary>
    public List<Cover> Sections { get; } = [];

    /// <summary>The members that it crosses, and whether each starts behind the plane.</summary>
    public List<(MemberLocation At, Vec3 Point, bool StartsBehind)> Members { get; } = [];

    /// <summary>The cut through the heads of a storey's columns and walls.</summary>
    public static MeshCut Of(Mesh mesh, Storey storey)
    {
        var (up, cut) = (Vertical.AxisOf(mesh.Kind), (MeshCut?)null);
        var level = up == 1 ? Place.Where(y: storey.Level) : Place.Where(z: storey.Level);
        new Diagnostics().Collect(() => cut = new(mesh, new(storey.Name, level)));
        return cut is { Sense: 1 } ? cut : throw new ModelException(
            $"No column or wall rises to storey '{storey.Name}' at {level}. Give the level of its upper floor.", storey);
    }

    public bool IsBehind(Vec3 point) => Plane.Height(point) < -mesh.Tolerance;

    /// <summary>Whether the way between two points, on either side of the plane, passes through the cut.</summary>
    public bool Separates(Vec3 behind, Vec3 ahead) => window.Depth(Crossing(behind, ahead)) >= -mesh.Tolerance;

    /// <summary>Whether a node is of the regions and members that it cuts.</summary>
    public bool Admits(int node) => FigureSelector.Admits(mesh, figure, node);

    /// <summary>The part of a cover that lies behind the plane, or null.</summary>
    public Cover? Behind(Cover cover) => Window.Convex(Plane with { Normal = -Plane.Normal }).Clip(mesh, cover);

    private static Vec3 Clamped(BoxFigure box, Vec3 point) => Vec3.Min(Vec3.Max(point, box.Low), box.High);

    private ModelException NoPlane() => new(
        $"Cut '{Cut.Name}' needs one flat section: a coordinate such as {{y: 2}}, with ranges if need be, a polygon, " +
        "or a line of two points on a plate or shell.", Cut, "at");

    /// <summary>The section along a line, at right angles to the surface that it lies on.</summary>
    private (CutPlane, Window, Extent) Across(Vec3 start, Vec3 end)
    {
        var (finder, along) = (new LineFinder(mesh, figure) { TakesMembers = false }, (end - start).Unit());
        if (along.IsFinite)
            finder.Add(start, end);
        var normals = finder.Covers.Where(cover => mesh.Parts[cover.Patch.Part].Shape.Dimension == 2)
            .Select(cover => (cover.Patch with { Side = null }).Normal(mesh)).ToList();
        if (normals is not [var normal, ..] || !normals.TrueForAll(other => Surfaces.IsParallel(other, normal)))
            throw NoPlane();
        var depth = 8 * mesh.Tolerance * normal;
        var strip = Window.Convex(new(start, along), new(end, -along), new(start - depth, normal), new(start + depth, -normal));
        return (new(start, along.Cross(normal).Unit()), strip, Extent.Of(start, end));
    }

    private Vec3 Crossing(Vec3 behind, Vec3 ahead) =>
        behind + Math.Min(1, Plane.Height(behind) / (Plane.Height(behind) - Plane.Height(ahead))) * (ahead - behind);

    private bool MayCross(Extent box) =>
        box.Meets(reach.Grown(2 * mesh.Tolerance)) && Math.Abs(Plane.Height(box.Centre)) <= box.Size / 2 + mesh.Tolerance;

    private void FindCells()
    {
        var backwards = Plane with { Normal = -Plane.Normal };
        foreach (var cell in mesh.Index.CellsWhere(MayCross).Where(cell => figure.Admits(mesh.Parts[cell.Part].Region.Name)))
        {
            var patch = new Patch(cell.Part, cell.Cell);
            var points = Array.ConvertAll(patch.Nodes(mesh), node => mesh.Points[node]);
            var pieces = backwards.Slice(Tessellation.Of(mesh, patch), mesh.Tolerance);
            var ahead = Array.FindAll(points, point => !IsBehind(point));
            if (pieces.Count > 0 && new Cover(patch, [.. pieces]) is var whole && window.Clip(mesh, whole) is { } section)
            {
                Sections.Add(section);
                Cells[cell] = section.Measure(mesh) / whole.Measure(mesh);
            }
            else if (pieces.Count == 0 && ahead.Length > 0 && ahead.Length < points.Length
                && ahead.Average(ShareAt) is > 0 and var share)
            {
                // It only touches the plane, at a corner or an edge.
                Cells[cell] = share;
            }
        }
    }

    /// <summary>A node on the rim of a cut counts half, unless the structure ends there too.</summary>
    private double ShareAt(Vec3 point)
    {
        var depth = window.Depth(point);
        if (Math.Abs(depth) > mesh.Tolerance)
            return depth > 0 ? 1 : 0;
        var beyond = mesh.Index.CellsIn(Extent.Of(point)).Select(cell => new Patch(cell.Part, cell.Cell))
            .Where(cell => figure.Admits(mesh.Parts[cell.Part].Region.Name))
            .SelectMany(cell => Plane.Slice(Tessellation.Of(mesh, cell), mesh.Tolerance))
            .Where(piece => Extent.Of(piece.Corners).DistanceTo(point) <= mesh.Tolerance);
        return beyond.Any(piece => window.Depth(piece.Centre) < -mesh.Tolerance) ? 0.5 : 1;
    }

    private void FindMembers()
    {
        foreach (var index in mesh.Index.Members.Where(MayCross).Where(index => figure.Admits(mesh.Members[index].Member.Name)))
        {
            var member = mesh.Members[index];
            var (start, end) = (mesh.Points[member.Nodes[0]], mesh.Points[member.Nodes[^1]]);
            var (behind, ahead) = IsBehind(start) ? (start, end) : (end, start);
            if (IsBehind(start) == IsBehind(end) || !Separates(behind, ahead))
                continue;

            // A node that is on the plane to within the tolerance is where the member is cut.
            var point = member.Nodes.Select(node => mesh.Points[node]).Where(at => Math.Abs(Plane.Height(at)) <= mesh.Tolerance)
                .DefaultIfEmpty(Crossing(behind, ahead)).First();
            Members.Add((new(index, Math.Min((point - start).Length, member.Length)), point, IsBehind(start)));
        }
    }
}
