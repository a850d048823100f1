using System.Collections.Concurrent;
using Germain.Shapes;

namespace Germain.Meshing;

/// <summary>Finds the cells, faces and edges of a mesh's regions that match nodes, or the cells of an imported mesh.</summary>
internal sealed class PatchFinder(Mesh mesh)
{
    private readonly ConcurrentDictionary<MeshData, CellRef?[]> importedCells = new();
    private readonly HashSet<int> frameNodes = [.. mesh.NamedNodes.Values, .. mesh.Members.SelectMany(member => member.Nodes)];

    /// <summary>Whether a node is named, or belongs to a member or a cell.</summary>
    public bool IsUsed(int node) => mesh.NodeCells[node].Length > 0 || frameNodes.Contains(node);

    /// <summary>
    /// The patches of one dimension whose nodes are all in the set, each once. A shell on a solid's face stands for it.
    /// </summary>
    public List<Patch> Covered(HashSet<int> nodes, int dimension, Func<Region, bool>? within = null)
    {
        var cells = new HashSet<CellRef>();
        foreach (var node in nodes)
        {
            foreach (var cell in mesh.NodeCells[node])
                cells.Add(cell);
        }

        return [.. cells.Where(cell => within?.Invoke(mesh.Parts[cell.Part].Region) ?? true)
            .OrderBy(cell => (mesh.Parts[cell.Part].Shape.Dimension, cell.Part, cell.Cell))
            .SelectMany(cell => PatchesOf(mesh, cell, dimension))
            .Where(patch => Array.TrueForAll(patch.Nodes(mesh), nodes.Contains) && !IsCollapsed(patch))
            .DistinctBy(patch => patch.Key(mesh))];
    }

    /// <summary>The sides of a part that no other cell of its region has.</summary>
    public IEnumerable<Patch> Boundary(int part) => Enumerable.Range(0, mesh.Parts[part].Count)
        .SelectMany(cell => mesh.Parts[part].Shape.Sides.Select(side => new Patch(part, cell, side)))
        .Where(side => !side.IsShared(mesh, mesh.Parts[part].Region) && !IsCollapsed(side));

    /// <summary>The patches that cells of an imported mesh are: whole cells of regions, or their faces and edges.</summary>
    public List<Patch> Cells(MeshSource source, IReadOnlyList<int> cells)
    {
        var known = CellsOf(source);
        var patches = new List<Patch>(cells.Count);
        foreach (var cell in cells.Distinct())
        {
            var shape = ReferenceShapes.Of(source.Data.ShapeOf(cell));
            if (known[cell] is { } whole)
                patches.Add(new(whole.Part, whole.Cell));
            else if (shape.Dimension is 1 or 2)
                patches.AddRange(Match(Corners(source, cell, [.. Enumerable.Range(0, shape.CornerCount)]), shape.Dimension));
        }

        return patches;
    }

    /// <summary>
    /// Sides of imported cells. They are matched by their corners, because a clockwise cell has been turned over.
    /// </summary>
    public List<Patch> Sides(MeshSource source, IEnumerable<(int Cell, int Side)> sides)
    {
        var known = CellsOf(source);
        var patches = new List<Patch>();
        foreach (var (cell, index) in (source.Subdivision?.Sides(sides) ?? sides).Distinct())
        {
            if (known[cell] is not { } owner || mesh.Parts[owner.Part].Shape.Sides.ElementAtOrDefault(index) is not { } side)
                continue;
            var key = mesh.Separation.Key(Corners(source, cell, side.Nodes[..side.Shape.CornerCount]));
            patches.Add(PatchesOf(mesh, owner, side.Shape.Dimension).First(patch => mesh.Separation.Key(mesh, patch) == key));
        }

        return patches;
    }

    private static int[] Corners(MeshSource source, int cell, int[] local) =>
        Array.ConvertAll(local, corner => source.NodeOfPoint[source.Data.PointsOf(cell)[corner]]);

    /// <summary>The patch with some corners; both, where it was parted for a contact.</summary>
    private IEnumerable<Patch> Match(int[] corners, int dimension)
    {
        var (separation, key) = (mesh.Separation, mesh.Separation.Key(corners));
        return separation.WithCopies(separation.Original(corners[0])).SelectMany(node => mesh.NodeCells[node].ToArray()
            .SelectMany(cell => PatchesOf(mesh, cell, dimension)).Where(patch => separation.Key(mesh, patch) == key).Take(1));
    }

    private bool IsCollapsed(Patch patch) =>
        patch.Side is { Shape.Dimension: 1 } && patch.Key(mesh) is var (a, b, _, _) && a == b;

    /// <summary>The edges, the faces or the whole of a cell, by their dimension.</summary>
    public static IEnumerable<Patch> PatchesOf(Mesh mesh, CellRef cell, int dimension)
    {
        var shape = mesh.Parts[cell.Part].Shape;
        if (dimension >= shape.Dimension)
            return dimension == shape.Dimension ? [new(cell.Part, cell.Cell)] : [];
        return (dimension == 1 ? shape.Edges : shape.Sides).Select(side => new Patch(cell.Part, cell.Cell, side));
    }

    private CellRef?[] CellsOf(MeshSource source) => importedCells.GetOrAdd(source.Data, data =>
    {
        var cells = new CellRef?[data.CellCount];
        foreach (var (index, part) in mesh.Parts.Index().Where(part => ReferenceEquals(part.Item.Source, source)))
        {
            for (var cell = 0; cell < part.Count; cell++)
                cells[part.SourceCells[cell]] = new(index, cell);
        }

        return cells;
    });
}
