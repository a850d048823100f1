using System.Runtime.InteropServices;
using Germain.Formats.Files;
using Germain.Meshing;
using Germain.Recovery;
using Germain.Shapes;

namespace Germain.Formats.Vtk;

/// <summary>
/// A mesh as VTK's points and cells: the regions' cells, then a line for each element of a member. The points are the mesh's
/// nodes, then a copy of a node for each further value that stress has there, so that no jump is averaged away.
/// </summary>
internal sealed class VtkGrid
{
    private const byte Vertex = 1;
    private const byte Line = 3;

    private readonly Mesh mesh;
    private readonly List<int> connectivity = [];
    private readonly List<int> offsets = [];
    private readonly List<byte> types = [];
    private readonly List<int> regions = [];
    private readonly List<int> members = [];
    private readonly int[] pointOfSlot = [];

    public VtkGrid(Mesh mesh, StressSlots? slots)
    {
        (this.mesh, Slots) = (mesh, slots);
        Nodes = [.. Enumerable.Range(0, mesh.Points.Length)];
        if (slots is not null)
        {
            var taken = new bool[mesh.Points.Length];
            pointOfSlot = new int[slots.Count];
            for (var slot = 0; slot < slots.Count; slot++)
            {
                var node = slots.Nodes[slot];
                pointOfSlot[slot] = taken[node] ? Nodes.Count : node;
                if (taken[node])
                    Nodes.Add(node);
                taken[node] = true;
            }
        }

        var numbers = mesh.Model.Regions.Index().ToDictionary(region => region.Item.Name, region => region.Index + 1);
        foreach (var (index, part) in mesh.Parts.Index())
        {
            for (var entry = 0; entry < part.Nodes.Length; entry++)
            {
                connectivity.Add(slots is null ? part.Nodes[entry] : pointOfSlot[slots.OfParts[index][entry]]);
                if ((entry + 1) % part.Shape.NodeCount == 0)
                    EndCell(TypeOf(part.Shape), numbers[part.Region.Name], 0);
            }
        }
        foreach (var (index, member) in mesh.Members.Index())
        {
            for (var cell = 0; cell < member.Count; cell++)
            {
                connectivity.AddRange(member.Nodes.AsSpan(cell, 2));
                EndCell(Line, 0, index + 1);
            }
        }

        // A model of springs and masses has only its nodes to show.
        for (var node = 0; mesh.ElementCount == 0 && node < mesh.Points.Length; node++)
        {
            connectivity.Add(node);
            EndCell(Vertex, 0, 0);
        }
    }

    public StressSlots? Slots { get; }

    /// <summary>The node of each point.</summary>
    public List<int> Nodes { get; } = [];

    public int CellCount => types.Count;

    /// <summary>Writes a whole file. The actions add the arrays of the points and of the cells.</summary>
    public void Write(Stream stream, (string Name, double Value)? label, string active, Action<VtuWriter> atPoints,
        Action<VtuWriter> inCells)
    {
        var vtu = new VtuWriter(stream);
        vtu.Line($"<?xml version=\"1.0\"?>");
        vtu.Line($"<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">");
        vtu.Line($"<UnstructuredGrid>");
        if (label is var (name, value))
        {
            vtu.Line($"<FieldData>");
            vtu.Array(name, [value]);
            vtu.Line($"</FieldData>");
        }
        vtu.Line($"<Piece NumberOfPoints=\"{Nodes.Count}\" NumberOfCells=\"{CellCount}\">\n<PointData {active}>");
        atPoints(vtu);
        vtu.Array("node", AtPoints(node => NodeNumbers[node]));
        vtu.Line($"</PointData>\n<CellData>");
        inCells(vtu);
        if (mesh.Parts.Count > 0)
            vtu.Array("region", CollectionsMarshal.AsSpan(regions));
        if (mesh.Members.Count > 0)
            vtu.Array("member", CollectionsMarshal.AsSpan(members));
        vtu.Line($"</CellData>\n<Points>");
        vtu.Array("Points", AtPoints(node => mesh.Points[node]));
        vtu.Line($"</Points>\n<Cells>");
        vtu.Array("connectivity", CollectionsMarshal.AsSpan(connectivity));
        vtu.Array("offsets", CollectionsMarshal.AsSpan(offsets));
        vtu.Array("types", CollectionsMarshal.AsSpan(types));
        vtu.Line($"</Cells>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>");
    }

    public T[] AtPoints<T>(Func<int, T> ofNode)
    {
        var values = new T[Nodes.Count];
        for (var point = 0; point < values.Length; point++)
            values[point] = ofNode(Nodes[point]);
        return values;
    }

    /// <summary>Values of the slots, at the points; NaN at a point that no region has.</summary>
    public double[] AtPoints(double[] ofSlots)
    {
        var values = new double[Nodes.Count];
        values.AsSpan().Fill(double.NaN);
        for (var slot = 0; slot < ofSlots.Length; slot++)
            values[pointOfSlot[slot]] = ofSlots[slot];
        return values;
    }

    /// <summary>A value of each member, in its cells; NaN in the others.</summary>
    public double[] InMembers(Func<int, double> ofMember) =>
        [.. members.Select(number => number > 0 ? ofMember(number - 1) : double.NaN)];

    private int[] NodeNumbers => field ??= mesh.NodeNumbers();

    /// <summary>
    /// VTK numbers a cell's nodes as we do. That holds for wedges too, whose first triangle's normal points into the cell, though
    /// its documents said otherwise before version 9.7.
    /// </summary>
    private static byte TypeOf(Shape shape) => shape.Kind switch
    {
        CellShape.Triangle3 => 5,
        CellShape.Triangle6 => 22,
        CellShape.Quadrilateral4 => 9,
        CellShape.Quadrilateral8 => 23,
        CellShape.Quadrilateral9 => 28,
        CellShape.Tetrahedron4 => 10,
        CellShape.Tetrahedron10 => 24,
        CellShape.Wedge6 => 13,
        CellShape.Wedge15 => 26,
        CellShape.Hexahedron8 => 12,
        CellShape.Hexahedron20 => 25,
        _ => throw new ArgumentOutOfRangeException(nameof(shape), shape.Kind, "No region has cells of this shape."),
    };

    private void EndCell(byte type, int region, int member)
    {
        offsets.Add(connectivity.Count);
        types.Add(type);
        regions.Add(region);
        members.Add(member);
    }
}
