using Germain.Modeling;

namespace Germain.Meshing;

/// <summary>
/// Keeps regions that are in contact from sharing nodes. Where they do, as when their meshes match or one part was meshed with
/// both, one of them gets a copy. A deck keeps its connections.
/// </summary>
internal sealed class Separation
{
    private readonly HashSet<(string, string)> apart = [];
    private readonly Dictionary<int, int> originals = [];
    private readonly Dictionary<int, List<int>> copies = [];

    /// <summary>The mesh with the copies.</summary>
    public static Mesh Apply(Mesh mesh, Diagnostics diagnostics)
    {
        var separation = new Separation();
        foreach (var contact in mesh.Model.Contacts)
            diagnostics.Collect(() => separation.Add(mesh, contact));
        diagnostics.ThrowIfErrors();
        return separation.apart.Count == 0 ? mesh : separation.Split(mesh);
    }

    /// <summary>The regions that a piece of a place names, by 'of' or as in a.top; null if it names none.</summary>
    public static string[]? RegionsNamed(Model model, Figure figure)
    {
        var name = (figure.Place as NamedPlace)?.Name;
        bool IsNamed(Region region) => $"{name}.".StartsWith($"{region.Name}.", StringComparison.Ordinal);
        return figure.Owners ?? (model.Regions.Where(IsNamed).MaxBy(one => one.Name.Length) is { } named ? [named.Name] : null);
    }

    public bool AreApart(MeshPart a, MeshPart b) => apart.Contains((a.Region.Name, b.Region.Name));

    /// <summary>The node of which one is a copy, or else itself.</summary>
    public int Original(int node) => originals.GetValueOrDefault(node, node);

    /// <summary>An original node and its copies.</summary>
    public IEnumerable<int> WithCopies(int original) => [original, .. copies.GetValueOrDefault(original) ?? []];

    /// <summary>The key that a patch had before the nodes were copied.</summary>
    public (int, int, int, int) Key(Mesh mesh, Patch patch) =>
        originals.Count == 0 ? patch.Key(mesh) : Key(patch.Nodes(mesh)[..patch.ShapeIn(mesh).CornerCount]);

    public (int, int, int, int) Key(int[] corners) => Patch.Key(Array.ConvertAll(corners, Original));

    private static HashSet<string> RegionsAt(Mesh mesh, Place place, Contact contact)
    {
        IEnumerable<string> Found(Figure figure)
        {
            var selection = mesh.Select(figure.Place, contact, "between");
            var covered = selection.Dimension > 0 ? selection.Covers(selection.Dimension) : [];
            return covered.Select(cover => mesh.Parts[cover.Patch.Part].Region.Name);
        }

        var figures = mesh.Index.Places.Of(place, contact, "between");
        return [.. figures.SelectMany(figure => RegionsNamed(mesh.Model, figure) ?? Found(figure))];
    }

    private void Add(Mesh mesh, Contact contact)
    {
        var (first, second) = (RegionsAt(mesh, contact.First, contact), RegionsAt(mesh, contact.Second, contact));
        foreach (var (a, b) in first.Except(second).SelectMany(a => second.Except(first).Select(b => (a, b))))
            apart.UnionWith([(a, b), (b, a)]);
    }

    private Mesh Split(Mesh mesh)
    {
        var points = mesh.Points.ToList();
        var parts = mesh.Parts.Select(part => part with { Nodes = [.. part.Nodes] }).ToList();
        for (var node = 0; node < mesh.Points.Length; node++)
        {
            var cells = mesh.NodeCells[node];
            if (cells.Length == 0 || cells[0].Part == cells[^1].Part)
                continue;
            foreach (var group in Groups(mesh, cells.ToArray()).Skip(1))
            {
                foreach (var (part, cell) in group)
                {
                    var count = parts[part].Shape.NodeCount;
                    parts[part].Nodes.AsSpan(cell * count, count).Replace(node, points.Count);
                }

                originals[points.Count] = node;
                copies[node] = [.. copies.GetValueOrDefault(node) ?? [], points.Count];
                points.Add(points[node]);
            }
        }

        foreach (var group in parts.GroupBy(part => part.Source, ReferenceEqualityComparer.Instance))
            Renumber(group.First().Source, [.. group.SelectMany(part => part.Nodes)]);
        return mesh.With(mesh.Joints, [.. points], parts, [.. mesh.Members], mesh.NamedNodes.ToDictionary(), this);
    }

    /// <summary>Leads each point of a source to a node that the source's own cells have.</summary>
    private void Renumber(MeshSource source, HashSet<int> own)
    {
        var nodes = source.NodeOfPoint;
        for (var point = 0; point < nodes.Length; point++)
        {
            if (copies.ContainsKey(nodes[point]))
                nodes[point] = WithCopies(nodes[point]).FirstOrDefault(own.Contains, nodes[point]);
        }
    }

    /// <summary>
    /// The cells at a node that stay joined. A third region that meets two which must part goes with the one that it shares most
    /// nodes with.
    /// </summary>
    private IEnumerable<IEnumerable<CellRef>> Groups(Mesh mesh, CellRef[] cells)
    {
        bool MustPart(CellRef a, CellRef b) => mesh.Parts[a.Part] is var one && mesh.Parts[b.Part] is var other
            && AreApart(one, other) && !(Joiner.IsOfDeck(one) && Joiner.AreOneImport(one, other));
        if (!cells.Any(a => cells.Any(b => MustPart(a, b))))
            return [cells];

        int[] NodesOf(CellRef cell) => [.. mesh.Parts[cell.Part].NodesOf(cell.Cell)];
        int Closeness(CellRef a, CellRef b) => ReferenceEquals(mesh.Parts[a.Part].Region, mesh.Parts[b.Part].Region)
            ? int.MaxValue
            : NodesOf(a).Intersect(NodesOf(b)).Count();
        var (sets, all) = (new DisjointSets(cells.Length), Enumerable.Range(0, cells.Length));
        IEnumerable<CellRef> GroupOf(int i) => all.Where(j => sets.Find(j) == sets.Find(i)).Select(j => cells[j]);
        var pairs = all.SelectMany(i => all.Skip(i + 1).Select(j => (i, j)));
        foreach (var (i, j) in pairs.OrderByDescending(pair => Closeness(cells[pair.i], cells[pair.j])))
        {
            if (sets.Find(i) != sets.Find(j) && !GroupOf(i).Any(a => GroupOf(j).Any(b => MustPart(a, b))))
                sets.Join(i, j);
        }

        return all.GroupBy(sets.Find, i => cells[i]);
    }
}
