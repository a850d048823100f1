using Germain.Elements;
using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Meshing;

/// <summary>The cells of one region that have one shape. Plane and plate cells run anticlockwise seen from +z.</summary>
/// <param name="Region">The region.</param>
/// <param name="Shape">The shape of every cell.</param>
/// <param name="Nodes">The cells' nodes, one cell after another.</param>
/// <param name="Source">The mesh that they came from.</param>
/// <param name="SourceCells">Each cell's index there.</param>
internal sealed record MeshPart(Region Region, Shape Shape, int[] Nodes, MeshSource Source, int[] SourceCells)
{
    public int Count => SourceCells.Length;

    public ReadOnlySpan<int> NodesOf(int cell) => Nodes.AsSpan(cell * Shape.NodeCount, Shape.NodeCount);

    public int Label(int cell) => Source.Data.CellLabel(SourceCells[cell]);
}

/// <summary>An imported or generated mesh, and the node that each of its points became.</summary>
/// <param name="Data">The points and cells.</param>
/// <param name="NodeOfPoint">The node of each point.</param>
/// <param name="NamedParts">
/// The points of a generated mesh's <c>left</c>, <c>right</c> and so on; empty for an imported one.
/// </param>
/// <param name="Subdivision">How it was made from the model's mesh, when that was refined.</param>
internal sealed record MeshSource(
    MeshData Data, int[] NodeOfPoint, IReadOnlyDictionary<string, int[]> NamedParts, Subdivision? Subdivision = null)
{
    /// <summary>Whether it was made afresh in place of the model's mesh, and so numbers its points and cells otherwise.</summary>
    public bool IsAfresh { get; init; }
}

/// <summary>The nodes and cells of a whole model. An imported point that nothing uses is a node without freedoms.</summary>
internal sealed class Mesh
{
    private readonly Lazy<NodeCells> nodeCells;
    private readonly Lazy<Selector> selector;
    private readonly Lazy<Dictionary<int, string>> nodeNames;

    public Mesh()
    {
        nodeCells = new(() => new(this));
        selector = new(() => new(this));
        nodeNames = new(
            () => NamedNodes!.DistinctBy(named => named.Value).ToDictionary(named => named.Value, named => named.Key));
    }

    public required Model Model { get; init; }

    /// <summary>
    /// The components that results list: <see cref="FreedomSets.Plane"/>, <see cref="FreedomSets.Plate"/> or all six.
    /// </summary>
    public required Freedoms Kind { get; init; }

    public required Vec3[] Points { get; init; }

    public required IReadOnlyList<MeshPart> Parts { get; init; }

    /// <summary>The members, in the model's order.</summary>
    public required IReadOnlyList<MeshedMember> Members { get; init; }

    /// <summary>The index of each member, by name.</summary>
    public IReadOnlyDictionary<string, int> MemberIndex =>
        field ??= Members.Index().ToDictionary(m => m.Item.Member.Name, m => m.Index);

    /// <summary>The named nodes, in the model's order.</summary>
    public required IReadOnlyDictionary<string, int> NamedNodes { get; init; }

    /// <summary>Where each of the model's imported meshes went.</summary>
    public required IReadOnlyDictionary<MeshData, MeshSource> Imports { get; init; }

    /// <summary>The diagonal of the box around the model.</summary>
    public required double Size { get; init; }

    /// <summary>The distance within which two points are one.</summary>
    public required double Tolerance { get; init; }

    /// <summary>The model's own mesh, when this is a refinement of it.</summary>
    public Mesh? First { get; init; }

    /// <summary>The nodes of that mesh.</summary>
    public PointGrid? FirstNodes => First is null ? null : field ??= PointGrid.Of(First);

    /// <summary>What joins its parts where they share no nodes.</summary>
    public Joints Joints { get; private init; } = new();

    /// <summary>The regions that contacts keep apart, and the nodes that were copied for that.</summary>
    public Separation Separation { get; private init; } = new();

    /// <summary>The cells at each node.</summary>
    public NodeCells NodeCells => nodeCells.Value;

    /// <summary>Finds nodes, cells and members by position.</summary>
    public MeshIndex Index => field ??= new(this);

    /// <summary>The named nodes and the nodes of beams that lie in a cell, between its nodes.</summary>
    public IReadOnlyDictionary<int, CellLocation> Embedded => field ??= EmbeddedNodes.Of(this);

    /// <summary>The names of the nodes that stay apart from what they lie on: see <see cref="SprungNodes"/>.</summary>
    public IReadOnlySet<string> Sprung => field ??= SprungNodes.Of(Model, Tolerance);

    public int ElementCount => Parts.Sum(part => part.Count) + Members.Sum(member => member.Count);

    /// <summary>The same mesh with joints, and with the nodes that they add.</summary>
    public Mesh With(
        Joints joints, Vec3[] points, List<MeshPart> parts, MeshedMember[] members, Dictionary<string, int> namedNodes,
        Separation? separation = null) => new()
        {
            Model = Model,
            Kind = Kind,
            Points = points,
            Parts = parts,
            Members = members,
            NamedNodes = namedNodes,
            Imports = Imports,
            First = First,
            Size = Size,
            Tolerance = Tolerance,
            Joints = joints,
            Separation = separation ?? Separation,
        };

    /// <summary>The nodes in the place of each of the model's supports.</summary>
    public IReadOnlyList<int[]> NodesOfSupports =>
        field ??= [.. Model.Supports.Select(support => Select(support.At, support).Nodes)];

    /// <summary>What a place covers. Throws a <see cref="ModelException"/> about the subject when it covers nothing.</summary>
    public Selection Select(Place place, object subject, string key = "at") =>
        selector.Value.Select(place, subject, key, perNode: false);

    /// <summary>
    /// The same, for what acts at each node. A refinement's new nodes are left out, so that the total stays the same,
    /// and nodes of the first mesh that it lacks become points.
    /// </summary>
    public Selection SelectPerNode(Place place, object subject)
    {
        var selection = Joints.WithoutTwins(selector.Value.Select(place, subject, "at", perNode: true));
        if (First is null || selection.NamesMembers)
            return selection;
        var lost = First.SelectPerNode(place, subject).Nodes.Select(node => First.Points[node]).Where(at => Index.NodeAt(at) < 0);
        return selection with { Points = [.. lost.Union(selection.Points.Where(at => FirstNodes!.Find(at) < 0))] };
    }

    /// <summary>The one node at a place.</summary>
    public int SelectNode(Place place, object subject, string key = "at") =>
        Joints.WithoutTwins(Select(place, subject, key)) is { Nodes: [var node], Points: [] }
        ? node
        : throw new ModelException(
            $"'{place}' must be exactly one node. Name a node, or give all its coordinates.", subject, key);

    /// <summary>Whether no other node of a node's cells is chosen.</summary>
    public bool IsAlone(int node, Func<int, bool> isChosen) => NodeCells[node].ToArray()
        .SelectMany(cell => Parts[cell.Part].NodesOf(cell.Cell).ToArray())
        .All(other => other == node || !isChosen(other));

    public string? NameOf(int node) => nodeNames.Value.GetValueOrDefault(node);

    /// <summary>A node as a message calls it.</summary>
    public string Describe(int node)
    {
        if (NameOf(node) is { } name)
            return $"node '{name}'";
        foreach (var source in Imports.Values)
        {
            if (Array.IndexOf(source.NodeOfPoint, node) is >= 0 and var point)
                return $"node {source.Data.PointLabel(point)} at {MeshQuality.Round(this, Points[node])}";
        }

        var owner = NodeCells[node] is [var cell, ..]
            ? Parts[cell.Part].Region.Name
            : Members.FirstOrDefault(member => member.Nodes.Contains(node))?.Member.Name;
        return owner is null ? $"the point {Points[node]}" : $"the point {Points[node]} of '{owner}'";
    }

    /// <summary>Copies the positions of some nodes into a buffer, and returns the part of it that holds them.</summary>
    public Span<Vec3> Gather(ReadOnlySpan<int> nodes, Span<Vec3> buffer)
    {
        for (var i = 0; i < nodes.Length; i++)
            buffer[i] = Points[nodes[i]];
        return buffer[..nodes.Length];
    }
}
