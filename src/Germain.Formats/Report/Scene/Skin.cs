using System.Runtime.InteropServices;
using Germain.Meshing;
using Germain.Recovery;
using Germain.Shapes;

namespace Germain.Formats.Report;

/// <summary>A drawn point of a region: where it lies in which cell.</summary>
internal readonly record struct SkinVertex(int Part, int Cell, LatticePoint Point);

/// <summary>Where a mesh part's entries stand in each list of a <see cref="Skin"/>.</summary>
internal readonly record struct SkinPiece(Range Triangles, Range Edges, Range Outline, Range Tetrahedra);

/// <summary>
/// The regions as triangles: surface cells and the outer faces of each solid, divided finely enough to look curved.
/// A small solid also has its interior, as tetrahedra for the cutting plane. Neighbours share vertices, except where stress
/// jumps.
/// </summary>
internal sealed class Skin
{
    private const int FineFaces = 4200;
    private const int MostFaces = 400_000;
    private const int FineCells = 6000;
    private const int MostCells = 50_000;

    /// <summary>The cosine of the angle between two faces beyond which their edge is outlined.</summary>
    private const double Crease = 0.8;

    private readonly Mesh mesh;
    private readonly StressSlots? slots;
    private readonly Dictionary<long, int> vertexOfKey = [];

    /// <summary>For each mesh part, a number that it shares with the other parts of its region.</summary>
    private readonly long[] regionKeys;

    /// <summary>A skin that is not drawn is empty.</summary>
    public Skin(Mesh mesh, StressSlots? slots, bool isDrawn = true)
    {
        (this.mesh, this.slots, Pieces) = (mesh, slots, new SkinPiece[mesh.Parts.Count]);
        var numbers = mesh.Model.Regions.Index().ToDictionary(region => region.Item.Name, region => region.Index);
        regionKeys = [.. mesh.Parts.Select(part => Mix(-2 - numbers[part.Region.Name]))];
        if (!isDrawn)
            return;
        var faces = VisibleFaces();
        var order = mesh.Parts.Count == 0 ? 1 : mesh.Parts.Max(part => part.Shape.Order);
        var straight = order == 1 && mesh.Parts.All(part => part.Shape.Kind is CellShape.Tetrahedron4 or CellShape.Hexahedron8);
        var divisions = straight ? 2 : 8;
        while (divisions > 1 && faces.Count * divisions * divisions > (divisions > order ? FineFaces : MostFaces))
            divisions /= 2;
        AddFaces(faces, divisions);

        var solids = mesh.Parts.Where(part => part.Shape.Dimension == 3).Sum(part => (long)part.Count);
        while (divisions > 1 && solids * divisions * divisions * divisions > (divisions > order ? FineCells : MostCells))
            divisions /= 2;
        HasSolids = solids > 0;
        if (solids <= MostCells / 2)
            AddInterior(divisions);
    }

    public List<SkinVertex> Vertices { get; } = [];

    public List<Vec3> Positions { get; } = [];

    public List<int> Triangles { get; } = [];

    public List<int> Tetrahedra { get; } = [];

    /// <summary>The borders of cells, as pairs of vertices.</summary>
    public List<int> Edges { get; } = [];

    /// <summary>The edges that are sharp, or that end a region.</summary>
    public List<int> Outline { get; } = [];

    public SkinPiece[] Pieces { get; }

    /// <summary>The triangles, again, of the faces on which two solids are joined. They are seen when one is hidden.</summary>
    public List<int> Joints { get; } = [];

    /// <summary>The number of cell borders, each of which is one or more <see cref="Edges"/>.</summary>
    public int BorderCount { get; private set; }

    public bool HasSolids { get; }

    /// <summary>Scatters the bits of an index (SplitMix64's last step), so that a sum of such values names a point.</summary>
    private static long Mix(long index)
    {
        var bits = ((ulong)index + 1) * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return (long)(bits ^ (bits >> 31));
    }

    /// <summary>
    /// The same number from every cell that has the point, because only the nodes that they share have weight there.
    /// </summary>
    private static long KeyOf(LatticePoint point, ReadOnlySpan<int> names)
    {
        var key = 0L;
        for (var i = 0; i < point.Nodes.Length; i++)
            key += Mix(names[point.Nodes[i]] + ((long)Math.Round(point.Weights[i] * 4096) << 32));
        return key;
    }

    private static long KeyOf(Side side, ReadOnlySpan<int> nodes)
    {
        var key = 0L;
        foreach (var corner in side.Nodes.AsSpan(0, side.Shape.CornerCount))
            key += Mix(nodes[corner]);
        return key;
    }

    /// <summary>A range, which may still be empty, with the entries that follow it.</summary>
    private static Range Extended(Range range, int first, int end) => (range.End.Value == 0 ? first : range.Start)..end;

    private List<(int Part, int Cell, int Side)> VisibleFaces()
    {
        // A face that two solid cells of a region share is added by the first and removed by the second.
        var once = new HashSet<long>();
        var faces = new List<(int, int, int)>();
        for (var pass = 0; pass < 2; pass++)
        {
            for (var index = 0; index < mesh.Parts.Count; index++)
            {
                var part = mesh.Parts[index];
                var sides = part.Shape.Dimension == 3 ? part.Shape.Sides : [];
                for (var cell = 0; cell < part.Count; cell++)
                {
                    if (pass == 1 && sides.Length == 0)
                        faces.Add((index, cell, -1));
                    var nodes = part.NodesOf(cell);
                    for (var side = 0; side < sides.Length; side++)
                    {
                        var key = regionKeys[index] + KeyOf(sides[side], nodes);
                        if (pass == 0 && !once.Remove(key))
                            once.Add(key);
                        else if (pass == 1 && once.Contains(key))
                            faces.Add((index, cell, side));
                    }
                }
            }
        }
        return faces;
    }

    private void AddFaces(List<(int Part, int Cell, int Side)> faces, int divisions)
    {
        var lattices = new (Lattice Lattice, int[] Apexes)?[8 * Enum.GetValues<CellShape>().Length];
        var borderOfKey = new Dictionary<long, int>();
        var borders = new List<(Vec3 Normal, int Part, bool Outlined, bool Met)>();
        var middle = divisions / 2;
        var users = faces.Where(face => face.Side >= 0)
            .CountBy(face => KeyOf(mesh.Parts[face.Part].Shape.Sides[face.Side], mesh.Parts[face.Part].NodesOf(face.Cell)))
            .ToDictionary();
        foreach (var (part, cell, side) in faces)
        {
            var shape = mesh.Parts[part].Shape;
            ref var known = ref lattices[8 * (int)shape.Kind + side + 1];
            if (known is null)
            {
                var made = new Lattice(shape, side < 0 ? null : shape.Sides[side], divisions);
                known = (made, [.. made.Borders.Select(border => made.Apex(border[middle], border[middle + 1]))]);
            }
            var (lattice, apexes) = known.Value;
            var (firstTriangle, firstEdge) = (Triangles.Count, Edges.Count);
            var vertices = AddCell(part, cell, lattice, Triangles);
            var nodes = mesh.Parts[part].NodesOf(cell);
            if (side >= 0 && users[KeyOf(shape.Sides[side], nodes)] > 1)
                Joints.AddRange(CollectionsMarshal.AsSpan(Triangles)[firstTriangle..]);
            for (var edge = 0; edge < apexes.Length; edge++)
            {
                var chain = lattice.Borders[edge];
                var foot = Positions[vertices[chain[middle]]];
                var toApex = Positions[vertices[apexes[edge]]] - foot;
                var normal = (Positions[vertices[chain[middle + 1]]] - foot).Cross(toApex).Unit();
                var key = regionKeys[part] + KeyOf(lattice.Points[chain[0]], nodes) + KeyOf(lattice.Points[chain[^1]], nodes);
                if (borderOfKey.TryGetValue(key, out var met))
                {
                    var first = borders[met];
                    var outlined = first.Met || Math.Abs(first.Normal.Dot(normal)) < Crease;
                    borders[met] = first with { Outlined = outlined, Met = true };
                    continue;
                }
                borderOfKey[key] = borders.Count;
                borders.Add((normal, part, true, false));
                for (var step = 0; step < divisions; step++)
                    Edges.AddRange(vertices[chain[step]], vertices[chain[step + 1]]);
            }

            Pieces[part] = Pieces[part] with
            {
                Triangles = Extended(Pieces[part].Triangles, firstTriangle, Triangles.Count),
                Edges = Extended(Pieces[part].Edges, firstEdge, Edges.Count),
            };
        }

        BorderCount = borders.Count;
        for (var border = 0; border < borders.Count; border++)
        {
            var (part, first) = (borders[border].Part, Outline.Count);
            if (borders[border].Outlined)
                Outline.AddRange(CollectionsMarshal.AsSpan(Edges).Slice(2 * divisions * border, 2 * divisions));
            Pieces[part] = Pieces[part] with { Outline = Extended(Pieces[part].Outline, first, Outline.Count) };
        }
    }

    private void AddInterior(int divisions)
    {
        for (var part = 0; part < mesh.Parts.Count; part++)
        {
            if (mesh.Parts[part].Shape.Dimension < 3)
                continue;
            var (lattice, first) = (new Lattice(mesh.Parts[part].Shape, null, divisions), Tetrahedra.Count);
            for (var cell = 0; cell < mesh.Parts[part].Count; cell++)
                AddCell(part, cell, lattice, Tetrahedra);
            Pieces[part] = Pieces[part] with { Tetrahedra = first..Tetrahedra.Count };
        }
    }

    private int[] AddCell(int part, int cell, Lattice lattice, List<int> simplices)
    {
        var nodes = mesh.Parts[part].NodesOf(cell);
        var names = slots is null ? nodes : slots.OfParts[part].AsSpan(cell * nodes.Length, nodes.Length);
        var vertices = new int[lattice.Points.Count];
        for (var i = 0; i < vertices.Length; i++)
        {
            var point = lattice.Points[i];
            ref var vertex = ref CollectionsMarshal.GetValueRefOrAddDefault(vertexOfKey, KeyOf(point, names), out var exists);
            if (!exists)
            {
                vertex = Vertices.Count;
                Vertices.Add(new(part, cell, point));
                Vec3 position = default;
                for (var k = 0; k < point.Nodes.Length; k++)
                    position += point.Weights[k] * mesh.Points[nodes[point.Nodes[k]]];
                Positions.Add(position);
            }
            vertices[i] = vertex;
        }
        foreach (var corner in lattice.Simplices)
            simplices.Add(vertices[corner]);
        return vertices;
    }
}
