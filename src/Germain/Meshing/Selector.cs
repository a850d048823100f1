using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Meshing;

/// <summary>Finds what a <see cref="Place"/> covers in a mesh.</summary>
internal sealed class Selector(Mesh mesh)
{
    private readonly IReadOnlyDictionary<string, int> memberIndex = mesh.MemberIndex;
    private readonly ILookup<string, int> partsOfRegion = Enumerable.Range(0, mesh.Parts.Count).ToLookup(p =>
        mesh.Parts[p].Region.Name);
    private readonly PatchFinder finder = new(mesh);

    private Vocabulary KnownNames => field ??= new(Names());

    public Selection Select(Place place, object subject, string key, bool perNode)
    {
        var figures = mesh.Index.Places.Of(place, subject, key);
        if (figures.Count <= 1)
            return Select(figures.FirstOrDefault() ?? new NamedFigure { Place = place }, subject, key, perNode);
        var (all, problems) = (new List<Selection>(), new Diagnostics());
        foreach (var figure in figures)
            problems.Collect(() => all.Add(Select(figure, subject, key, perNode)));
        problems.ThrowIfErrors();
        return Union(all);
    }

    private Selection Select(Figure figure, object subject, string key, bool perNode)
    {
        var figures = new FigureSelector(mesh, finder, figure, subject, key);
        var selection = figure switch
        {
            BoxFigure box => figures.Of(box),
            LineFigure line => figures.Of(line),
            PolygonFigure polygon => figures.Of(polygon),
            DiscFigure disc => figures.Of(disc),
            CylinderFigure cylinder => Of(new AreaFinder(mesh, figure, subject, key).On(cylinder)),
            FaceFigure face => OfFace(face, new AreaFinder(mesh, figure, subject, key).Of(face)),
            _ => Confined(ByName(figure.Place, subject, key, perNode), figure, figures),
        };
        if (selection.IsEmpty)
            throw new ModelException(figures.Miss(), subject, key);
        if (perNode && mesh.FirstNodes is { } first && selection.Nodes.Length > 1)
            selection = selection with { Nodes = Array.FindAll(selection.Nodes, node => first.Find(mesh.Points[node]) >= 0) };
        return selection with { Owners = figure.Owners };
    }

    /// <summary>Where two solids are joined there is no face, and a point on the joint would silently get another.</summary>
    private Selection OfFace(FaceFigure face, List<Patch> patches)
    {
        IEnumerable<string> Doubts()
        {
            var regions = new Selection().CellsAt(mesh, face.Near).Select(cell => mesh.Parts[cell.Part].Region.Name).Distinct();
            if (regions.ToList() is [var first, var second, ..]
                && patches.TrueForAll(patch => patch.DistanceTo(mesh, face.Near) > 1e-3 * mesh.Size))
            {
                yield return $"{face.Place} lies inside, on the joint of '{first}' and '{second}', " +
                    "so the nearest outer face is taken. For the joint itself, give its plane or a polygon.";
            }
        }

        return Of(patches) with { Doubts = Doubts };
    }

    private Selection ByName(Place place, object subject, string key, bool perNode) => place switch
    {
        NamedPlace named => ByName(named.Name, subject)
            ?? throw new ModelException($"Nothing is named '{named.Name}'. {KnownNames.Hint(named.Name)}", subject, key),
        MeshPointsPlace points => OfPoints(Import(points.Mesh, subject), points.Indices, perNode),
        MeshCellsPlace cells => OfCells(
            Import(cells.Mesh, subject), Import(cells.Mesh, subject).Subdivision?.Cells(cells.Indices) ?? cells.Indices),
        MeshSidesPlace sides => Of(finder.Sides(Import(sides.Mesh, subject), sides.Indices)),
        _ => new(),
    };

    private Selection Confined(Selection whole, Figure figure, FigureSelector figures)
    {
        bool Admits(Patch patch) => figure.Admits(mesh.Parts[patch.Part].Region.Name);
        return figure.Owners is null ? whole : whole with
        {
            Nodes = Array.FindAll(whole.Nodes, figures.Admits),
            Members = Array.FindAll(whole.Members, member => figure.Admits(mesh.Members[member].Member.Name)),
            Patches = dimension => [.. whole.Patches(dimension).Where(Admits)],
            Covers = dimension => [.. whole.Covers(dimension).Where(cover => Admits(cover.Patch))],
        };
    }

    private MeshSource Import(MeshData data, object subject) => mesh.Imports.GetValueOrDefault(data) switch
    {
        null => throw new ModelException("This refers to a mesh that no region or node of the model uses.", subject),
        { IsAfresh: true } => throw new ModelException("A place lists points or cells by their numbers.", subject),
        var source => source,
    };

    private Selection Union(List<Selection> all)
    {
        int[] members = [.. all.SelectMany(one => one.Members).Distinct()];
        var whole = members.ToHashSet();
        return new()
        {
            Nodes = [.. all.SelectMany(one => one.Nodes).Distinct()],
            Members = members,
            Spans = [.. Overlaps.Once(mesh, all.SelectMany(one => one.Spans).Where(span => !whole.Contains(span.Member)))],
            NamesMembers = all.Exists(one => one.NamesMembers),
            Points = [.. all.SelectMany(one => one.Points).Distinct()],
            Patches = dimension => [.. all.SelectMany(one => one.Patches(dimension)).DistinctBy(patch => patch.Key(mesh))],
            Covers = Selection.Cached(dimension => Overlaps.Once(mesh, all.SelectMany(one => one.Covers(dimension)))),
            Pieces = all,
            Doubts = () => all.SelectMany(one => one.Doubts()),
        };
    }

    /// <summary>
    /// Of a node, a member and a region that share a name, as when each is numbered from 1, the subject takes the one that it can
    /// act on.
    /// </summary>
    private Selection? ByName(string name, object subject)
    {
        var ofMember = subject is Probe { Position: not null } or Probe { Value: "N" };
        var prefers = (subject as Load)?.Traits.Prefers ?? (ofMember ? LoadTarget.Member : LoadTarget.Node);
        var needsCells = prefers == LoadTarget.Region && partsOfRegion.Contains(name);
        var needsMember = prefers == LoadTarget.Member && memberIndex.ContainsKey(name);
        if (!needsCells && !needsMember && mesh.NamedNodes.TryGetValue(name, out var node))
            return new() { Nodes = [node] };
        if (!needsCells && memberIndex.TryGetValue(name, out var member))
            return new() { Nodes = mesh.Members[member].Nodes, Members = [member], NamesMembers = true };
        if (partsOfRegion.Contains(name))
            return Of([.. partsOfRegion[name].SelectMany(
                p => Enumerable.Range(0, mesh.Parts[p].Count).Select(cell => new Patch(p, cell)))]);
        var groups = mesh.Imports.Values.Where(source => source.Data.Groups.ContainsKey(name))
            .Select(source => OfCells(source, source.Data.Groups[name])).ToList();
        if (groups.Count > 0)
            return groups is [var only] ? only : Union(groups);

        for (var dot = name.IndexOf('.', StringComparison.Ordinal); dot > 0; dot = name.IndexOf('.', dot + 1))
        {
            if (partsOfRegion.Contains(name[..dot]) && RegionPart([.. partsOfRegion[name[..dot]]], name[(dot + 1)..]) is { } part)
                return part;
        }

        return null;
    }

    private Selection? RegionPart(int[] parts, string name)
    {
        var first = mesh.Parts[parts[0]];
        if (first.Source.NamedParts.TryGetValue(name, out var points))
            return Covering([.. points.Select(point => first.Source.NodeOfPoint[point]).Distinct()], first.Region);
        if (first.Source.Data.Groups.TryGetValue(name, out var cells))
            return OfCells(first.Source, cells);
        return name == "boundary" ? Of([.. parts.SelectMany(finder.Boundary)]) : null;
    }

    private IEnumerable<string> Names() => mesh.NamedNodes.Keys.Concat(memberIndex.Keys)
        .Concat(mesh.Parts.SelectMany(part => part.Source.NamedParts.Keys.Prepend("boundary")
            .Concat(part.Region.Geometry is PolygonGeometry ? part.Source.Data.Groups.Keys : [])
            .Select(name => $"{part.Region.Name}.{name}").Prepend(part.Region.Name)))
        .Concat(mesh.Imports.Values.SelectMany(source => source.Data.Groups.Keys))
        .Concat(mesh.Model.Places.Select(place => place.Name)).Distinct();

    private Selection Covering(int[] nodes, Region? within = null)
    {
        List<Patch> Patches(int dimension) =>
            finder.Covered([.. nodes], dimension, region => within is null || ReferenceEquals(region, within));

        // The edges between the nodes of a face are the mesh's own, and no part of the place.
        bool IsInner(Patch edge) => mesh.Parts[edge.Part].Shape.Dimension == 3 || edge.IsShared(mesh);
        List<Patch> Covered(int dimension) =>
            dimension == 1 && Patches(2).Count > 0 ? Patches(1).FindAll(edge => !IsInner(edge)) : Patches(dimension);
        return new() { Nodes = nodes, Patches = Patches, Covers = Whole(Covered) };
    }

    private static Func<int, IReadOnlyList<Cover>> Whole(Func<int, List<Patch>> patches) =>
        Selection.Cached(dimension => patches(dimension).ConvertAll(patch => new Cover(patch)));

    private Selection OfPoints(MeshSource source, int[] points, bool perNode) =>
        Covering([.. ((perNode ? null : source.Subdivision?.Points(points)) ?? points).Select(point => source.NodeOfPoint[point])
            .Distinct()]);

    private Selection OfCells(MeshSource source, IReadOnlyList<int> cells) => Of(
        finder.Cells(source, cells),
        cells.Where(cell => source.Data.ShapeOf(cell) == CellShape.Point)
            .Select(cell => source.NodeOfPoint[source.Data.PointsOf(cell)[0]]));

    private Selection Of(List<Patch> patches, IEnumerable<int>? points = null)
    {
        var nodes = new HashSet<int>(points?.Where(finder.IsUsed) ?? []);
        Span<int> buffer = stackalloc int[Shape.MaxNodes];
        foreach (var patch in patches)
        {
            foreach (var node in patch.Nodes(mesh, buffer))
                nodes.Add(node);
        }

        List<Patch> Patches(int dimension) => patches.FindAll(patch => patch.ShapeIn(mesh).Dimension == dimension);
        return new() { Nodes = [.. nodes], Patches = Patches, Covers = Whole(Patches) };
    }
}
