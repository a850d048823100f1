using Germain.Elements;
using Germain.Modeling;
using Germain.Shapes;
using Germain.Topology;

namespace Germain.Meshing;

/// <summary>A built-in geometry's cells, and the points of its named parts.</summary>
internal sealed record GeneratedMesh(MeshData Data, IReadOnlyDictionary<string, int[]> NamedParts);

/// <summary>
/// Meshes a model. Regions join where their nodes coincide, and named nodes and members join regions likewise. Named nodes
/// stay apart from each other, members join each other only at named nodes, and an imported mesh keeps its own connections.
/// </summary>
internal sealed class MeshBuilder
{
    private readonly Model model;
    private readonly Diagnostics diagnostics;
    private readonly int refinement;
    private readonly MeshData? remeshed;
    private readonly List<Vec3> points = [];
    private readonly List<MeshPart> parts = [];
    private readonly Dictionary<MeshData, MeshSource> imports = [];
    private readonly Dictionary<MeshData, Subdivision> subdivisions = [];
    private readonly Dictionary<string, int> named = [];
    private readonly List<(Region Region, GeneratedMesh Mesh)> generated = [];
    private readonly MeshScale scale;
    private readonly PointGrid regionNodes;

    private MeshBuilder(Model model, Func<Region, CellShape> shapeOf, Diagnostics diagnostics, MeshOptions options)
    {
        (this.model, this.diagnostics, refinement, remeshed) = (model, diagnostics, options.Refinement, options.Remeshed);
        MeshForecast.Require(model, shapeOf, refinement);
        generated.AddRange(MappedMesher.Generate(model, shapeOf, ImportedData(), refinement, diagnostics));
        diagnostics.ThrowIfErrors();
        scale = MeshScale.Of(
            model, [.. ImportedData().Select(data => remeshed ?? data), .. generated.Select(one => one.Mesh.Data)], refinement);
        regionNodes = new(scale.Tolerance);
        if (model.Regions.Any(region => region.Geometry is PolygonGeometry))
            AddPolygons(shapeOf, options.SizeAt is null ? options : options with { Refinement = 0 });
    }

    /// <summary>Meshes the model. <see cref="MeshOptions"/> describes the refinement and the size function.</summary>
    public static Mesh Build(
        Model model, Func<Region, CellShape> shapeOf, Diagnostics diagnostics, int refinement = 0, Mesh? coarsest = null,
        Func<Vec3, double>? sizeAt = null, MeshData? remeshed = null, CancellationToken cancellation = default) =>
        new MeshBuilder(model, shapeOf, diagnostics, new(refinement, sizeAt, remeshed, cancellation)).Build(coarsest);

    private void AddPolygons(Func<Region, CellShape> shapeOf, MeshOptions options)
    {
        var drawing = new Drawing(model, scale.Tolerance, diagnostics);
        var imported = ImportedData().Select(Refined);
        var mesher =
            new PolygonMesher(drawing, [.. imported, .. generated.Select(one => one.Mesh.Data)], shapeOf, options, diagnostics);
        foreach (var (region, data) in mesher.Generate())
            generated.Add((region, new(data, new Dictionary<string, int[]>())));
    }

    private Mesh Build(Mesh? coarsest)
    {
        var imported = ImportedData().ToList();
        var needsJoining = imported.Count + generated.Count > 1 || model.Nodes.Any(node => node.MeshPoint is null);
        foreach (var data in imported)
            imports[data] = Import(data, needsJoining);
        var sources = generated.ToDictionary(one => one.Region.Name, one => Join(one.Mesh, one.Region.Geometry));
        foreach (var region in model.Regions)
            diagnostics.Collect(
                () => AddParts(region, region.Geometry is MeshGeometry from ? imports[from.Mesh] : sources[region.Name]));

        var firstOutsideRegions = points.Count;
        var sprung = SprungNodes.Of(model, scale.Tolerance);
        foreach (var node in model.Nodes)
        {
            named[node.Name] = node.MeshPoint is var (data, point) ? imports[data].NodeOfPoint[point]
                : sprung.Contains(node.Name) ? NewNode(node.Position)
                : NodeAt(node.Position);
        }

        var divider = new MemberDivider(points, Assemble([], null), BareNodes(firstOutsideRegions, sprung), refinement);
        var members = new List<MeshedMember>(model.Members.Count);
        foreach (var member in model.Members)
            diagnostics.Collect(
                () => members.Add(divider.Divide(member, named[member.Start], named[member.End], JoinsRegions(member))));
        diagnostics.ThrowIfErrors();
        return Assemble(members, coarsest);
    }

    private Mesh Assemble(List<MeshedMember> members, Mesh? coarsest) => new()
    {
        Model = model,
        Kind = ModelKind.Of(model),
        Points = [.. points],
        Parts = parts,
        Members = members,
        NamedNodes = named,
        Imports = imports,
        First = coarsest,
        Size = scale.Size,
        Tolerance = scale.Tolerance,
    };

    /// <summary>
    /// The named nodes that no region or member has. One that lies on a beam is meant as a point of it, unless it is sprung,
    /// anchors a spring to the ground, or stands for a floor.
    /// </summary>
    private List<int> BareNodes(int firstOutsideRegions, HashSet<string> sprung)
    {
        var anchors = SprungNodes.Names(SprungNodes.Pairs(model).SelectMany(pair => pair))
            .Intersect(SprungNodes.Names(model.Supports.Select(support => support.At)));
        var floors = SprungNodes.Names(model.Links.Where(link => link.IsDiaphragm).Select(link => link.Master));
        var ends = model.Members.SelectMany(member => new[] { member.Start, member.End });
        HashSet<string> used = [.. ends, .. sprung, .. anchors, .. floors];
        return [.. model.Nodes.Where(node => node.MeshPoint is null && !used.Contains(node.Name)).Select(node => named[node.Name])
            .Where(node => node >= firstOutsideRegions)];
    }

    /// <summary>
    /// Whether a member joins the region nodes that it passes through. A bar does not, nor a member of an imported mesh.
    /// </summary>
    private bool JoinsRegions(Member member) =>
        parts.Count > 0 && !member.IsBar && model.Nodes[0].MeshPoint is null;

    private IEnumerable<MeshData> ImportedData() => model.Regions.Select(region => (region.Geometry as MeshGeometry)?.Mesh)
        .Concat(model.Nodes.Select(node => node.MeshPoint?.Mesh)).OfType<MeshData>().Distinct();

    private Subdivision? SubdivisionOf(MeshData data) => refinement == 0 || remeshed is not null || data.CellCount == 0 ? null
        : subdivisions.TryGetValue(data, out var known) ? known
        : subdivisions[data] = new(data, refinement);

    private MeshData Refined(MeshData data) => remeshed ?? SubdivisionOf(data)?.Data ?? data;

    private MeshSource Import(MeshData data, bool needsJoining)
    {
        var refined = Refined(data);
        var source = new MeshSource(refined, new int[refined.Points.Count], new Dictionary<string, int[]>(), SubdivisionOf(data))
        {
            IsAfresh = remeshed is not null,
        };
        var (nodes, positions) = (source.NodeOfPoint, source.Data.Points);
        var used = new bool[nodes.Length];
        foreach (var region in model.Regions.Where(region => needsJoining && (region.Geometry as MeshGeometry)?.Mesh == data))
        {
            diagnostics.Collect(() =>
            {
                foreach (var cell in CellsOf(region, source))
                {
                    foreach (var point in source.Data.PointsOf(cell))
                        used[point] = true;
                }
            });
        }

        for (var point = 0; point < nodes.Length; point++)
            nodes[point] = used[point] ? NodeAt(positions[point]) : NewNode(positions[point]);
        for (var point = 0; point < nodes.Length; point++)
        {
            if (used[point])
                regionNodes.Add(points[nodes[point]], nodes[point]);
        }

        return source;
    }

    /// <summary>
    /// A mapped mesh also joins itself, which closes a surface such as a cylinder. A polygon's does not, lest a sharp wedge
    /// close.
    /// </summary>
    private MeshSource Join(GeneratedMesh mesh, Geometry geometry)
    {
        var (nodes, known) = (new int[mesh.Data.Points.Count], points.Count);
        for (var point = 0; point < nodes.Length; point++)
        {
            var position = mesh.Data.Points[point];
            var found = regionNodes.Find(position);
            nodes[point] = found < 0 || (found >= known && geometry is PolygonGeometry) ? NewNode(position) : found;
            if (found < 0)
                regionNodes.Add(position, nodes[point]);
        }

        return new(mesh.Data, nodes, mesh.NamedParts);
    }

    private int NodeAt(Vec3 position) => regionNodes.Find(position) is >= 0 and var node ? node : NewNode(position);

    private int NewNode(Vec3 position)
    {
        points.Add(position);
        return points.Count - 1;
    }

    private static List<int> CellsOf(Region region, MeshSource source)
    {
        var (geometry, data) = (region.Geometry as MeshGeometry, source.Data);
        var chosen = geometry?.Cells is { } listed ? source.Subdivision?.Cells(listed) ?? listed : null;
        if (geometry?.Group is { } group && !data.Groups.TryGetValue(group, out chosen))
            throw new ModelException(
                $"The mesh has no group '{group}'. {Spelling.Hint(group, data.Groups.Keys)}", region, "mesh");
        var cells = (chosen ?? Enumerable.Range(0, data.CellCount))
            .Where(cell => ReferenceShapes.Of(data.ShapeOf(cell)).Dimension == region.Dimension).ToList();
        return cells.Count > 0 ? cells : throw new ModelException(
            $"Region '{region.Name}' needs {(region.Dimension == 3 ? "solid" : "surface")} cells, " +
            "and its mesh or group has none. " +
            "Check the region's type, and the dimension in which the mesh was made.", region, "mesh");
    }

    private void AddParts(Region region, MeshSource source)
    {
        foreach (var group in CellsOf(region, source).GroupBy(source.Data.ShapeOf))
        {
            var shape = ReferenceShapes.Of(group.Key);
            int[] cells = [.. group];
            var nodes = new int[cells.Length * shape.NodeCount];
            for (var cell = 0; cell < cells.Length; cell++)
            {
                var from = source.Data.PointsOf(cells[cell]);
                for (var i = 0; i < from.Length; i++)
                    nodes[cell * from.Length + i] = source.NodeOfPoint[from[i]];
            }

            parts.Add(new(region, shape, nodes, source, cells));
        }

        if (region.IsPlane || region.Type == RegionType.Plate)
            PlaneOrientation.TurnAnticlockwise([.. parts.Where(part => ReferenceEquals(part.Region, region))], points);
    }
}
