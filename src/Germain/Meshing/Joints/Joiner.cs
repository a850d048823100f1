using Germain.Elements;
using Germain.Modeling;
using Germain.Topology;

namespace Germain.Meshing;

/// <summary>Finds a mesh's <see cref="Joints"/>: the model's ties, and what was drawn to meet but shares no nodes.</summary>
internal static class Joiner
{
    /// <summary>Cells stand for a curved surface to within this part of their size, if it is well meshed.</summary>
    public const double CurvedGap = 0.02;

    /// <summary>The mesh with its joints, and with the nodes that they need.</summary>
    public static Mesh Join(Mesh mesh, Diagnostics diagnostics)
    {
        mesh = Separation.Apply(mesh, diagnostics);
        var joints = new Joints();
        foreach (var tie in mesh.Model.Ties)
            diagnostics.Collect(() => joints.Bonds.Add(new TieFinder(mesh, tie).Find()));
        diagnostics.ThrowIfErrors();
        if (mesh.Parts.Count == 0)
            return mesh;
        new SheetJunctions(mesh, joints, diagnostics).Join();
        new SolidJunctions(mesh, joints, diagnostics).Join();

        var (points, members, named) = (mesh.Points.ToList(), mesh.Members.ToArray(), mesh.NamedNodes.ToDictionary());
        if (HasDrawnMembers(mesh))
        {
            var stations = new BeamStations(mesh, points, joints, diagnostics);
            members = Array.ConvertAll(members, stations.Join);
        }

        var twins = new Twins(mesh, points, joints);
        twins.DetachBeams(members, named);
        var parts = twins.DetachShells();
        return joints.IsEmpty ? mesh : mesh.With(joints, [.. points], parts, members, named);
    }

    /// <summary>Whether there are members that were drawn, and not imported with a mesh whose connections they keep.</summary>
    public static bool HasDrawnMembers(Mesh mesh) => mesh.Members.Count > 0 && mesh.Model.Nodes[0].MeshPoint is null;

    /// <summary>Whether a beam leaves one of its nodes within the cells of a region, on either side.</summary>
    public static bool RunsInCells(Mesh mesh, MeshedMember beam, int index)
    {
        var (start, end) = (mesh.Points[beam.Nodes[0]], mesh.Points[beam.Nodes[^1]]);
        bool IsInside(double position)
        {
            var point = start + position / beam.Length * (end - start);
            return Locator.InCells(mesh, point).Select(at => (Cell: new Patch(at.Part, at.Cell), at.Xi))
                .Any(at => (at.Cell.Map(mesh, at.Xi).Position - point).Length <= Reach(mesh, at.Cell, at.Cell));
        }

        var (here, positions) = (beam.Positions[index], beam.Positions);
        return (index > 0 && IsInside((here + positions[index - 1]) / 2))
            || (index < beam.Count && IsInside((here + positions[index + 1]) / 2));
    }

    public static bool IsSheet(Mesh mesh, int part) => mesh.Parts[part].Region.Type is RegionType.Plate or RegionType.Shell;

    public static bool IsOfSolid(Mesh mesh, int node) =>
        mesh.NodeCells[node].ToArray().Any(cell => Mortar.IsSolid(mesh, cell.Part));

    public static bool IsOfDeck(MeshPart part) =>
        part.Region.Geometry is MeshGeometry { AsGiven: true } or MeshGeometry { Cells: not null };

    public static bool AreOneImport(MeshPart a, MeshPart b) =>
        a.Region.Geometry is MeshGeometry && ReferenceEquals(a.Source, b.Source);

    public static Extent ExtentOf(Mesh mesh, int part) =>
        Extent.Of(Array.ConvertAll(mesh.Parts[part].Nodes, node => mesh.Points[node])).Grown(2 * mesh.Tolerance);

    /// <summary>The gap within which two patches were drawn to meet.</summary>
    public static double Reach(Mesh mesh, Patch a, Patch b)
    {
        double Slack(Patch patch) => IsCurved(mesh, patch) ? CurvedGap * mesh.Index.BoundsOf(patch).Size : 0;
        return 2 * mesh.Tolerance + Math.Max(Slack(a), Slack(b));
    }

    /// <summary>The faces near a box that only one solid cell has.</summary>
    public static List<Patch> FreeFaces(Mesh mesh, Extent box) => [.. mesh.Index.CellsIn(box)
        .Where(cell => Mortar.IsSolid(mesh, cell.Part))
        .SelectMany(cell => mesh.Parts[cell.Part].Shape.Sides.Select(side => new Patch(cell.Part, cell.Cell, side)))
        .Where(face => !face.IsShared(mesh))];

    public static void WarnUnjoined(Region a, Region b, string verb, Vec3 position, Mesh mesh, Diagnostics diagnostics)
    {
        var who = a.Name == b.Name ? $"Cells of region '{a.Name}'" : $"Regions '{a.Name}' and '{b.Name}'";
        diagnostics.Warn(
            $"{who} {verb} at {MeshQuality.Round(mesh, position)} without matching nodes, so they are not joined there. " +
            "Unless that is a crack, list the two sides under 'ties', give them the same divisions and element order, " +
            "or join them in Gmsh with Coherence.", b);
    }

    /// <summary>Whether a patch's cell is not flat, has a curved edge, or meets a neighbour of its region at an angle.</summary>
    private static bool IsCurved(Mesh mesh, Patch patch)
    {
        var part = mesh.Parts[patch.Part];
        if (part.Region.Geometry is RectangleGeometry or QuadrilateralGeometry or BoxGeometry)
            return false;
        var cell = Piece.Of(mesh, patch with { Side = null });
        if (cell.Edges.Any(edge => (edge.At(0) - (edge.Points[0] + edge.Points[1]) / 2).Length > mesh.Tolerance))
            return true;
        if (part.Shape.Dimension == 3)
            return false;
        var around = part.NodesOf(patch.Cell).ToArray().SelectMany(node => mesh.NodeCells[node].ToArray())
            .Where(other => other.Part == patch.Part).SelectMany(other => part.NodesOf(other.Cell).ToArray());
        var middle = cell.Middle;
        return around.Any(node => Math.Abs(middle.Third.Dot(mesh.Points[node] - middle.Position)) > 2 * mesh.Tolerance);
    }
}
