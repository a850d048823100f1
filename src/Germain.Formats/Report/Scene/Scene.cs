using Germain.Assembly;
using Germain.Formats.Formulas;
using Germain.Formats.Text;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Recovery;
using Germain.Shapes;

namespace Germain.Formats.Report;

/// <summary>
/// Everything that is drawn of a mesh: the vertices of its <see cref="Skin"/>, then stations along each member, then springs.
/// </summary>
internal sealed class Scene
{
    private readonly Dictionary<string, Sketch> loads = [];

    /// <summary>For each vertex after the members', the two nodes between which it lies, and how far along.</summary>
    private readonly List<(int First, int Second, double Along)> attached = [];
    private double[]?[]? deflectionRows;
    private List<Sheet>? sheets;

    /// <summary>A scene that is not drawn has no skin, and serves to find extremes.</summary>
    public Scene(Mesh mesh, StressSlots? slots, bool isDrawn = true)
    {
        (Mesh, Skin, Units) = (mesh, new(mesh, slots, isDrawn), ShownUnits.Of(mesh.Model));
        Whole = new(this, [.. Enumerable.Range(0, mesh.Parts.Count)], [.. Enumerable.Range(0, mesh.Members.Count)]);
        var positions = new List<Vec3>(Skin.Positions);
        Stations = MemberStations.Of(mesh);
        MemberStart = new int[mesh.Members.Count + 1];
        MemberStart[0] = positions.Count;
        for (var index = 0; index < Stations.Length; index++)
        {
            var member = mesh.Members[index];
            var (start, end) = (mesh.Points[member.Nodes[0]], mesh.Points[member.Nodes[^1]]);
            foreach (var station in Stations[index])
            {
                if (positions.Count > MemberStart[index])
                    Lines.AddRange(positions.Count - 1, positions.Count);
                positions.Add(start + station / member.Length * (end - start));
            }
            MemberStart[index + 1] = positions.Count;
            Chords.AddRange(MemberStart[index], positions.Count - 1);
        }

        AddAttachments(positions);
        Positions = [.. positions];
        (Low, High) = (mesh.Points[0], mesh.Points[0]);
        foreach (var point in mesh.Points)
            (Low, High) = (Vec3.Min(Low, point), Vec3.Max(High, point));
        IsFlat = High.Z - Low.Z <= mesh.Tolerance;
        IsPlane = IsFlat && (mesh.Kind & FreedomSets.Plate) == 0;
    }

    public Mesh Mesh { get; }

    public Numerics.Execution Execution { get; init; } = Numerics.Execution.Serial;

    public Skin Skin { get; }

    public DisplayUnits Units { get; }

    public Portion Whole { get; }

    public Vec3[] Positions { get; }

    /// <summary>The least corner of the box around the model.</summary>
    public Vec3 Low { get; }

    public Vec3 High { get; }

    public Vec3 Centre => (Low + High) / 2;

    /// <summary>Each member's stations, as distances from its start.</summary>
    public double[][] Stations { get; }

    /// <summary>The first vertex of each member, and last the vertex after them all.</summary>
    public int[] MemberStart { get; }

    /// <summary>The segments of members and springs, as pairs of vertices.</summary>
    public List<int> Lines { get; } = [];

    /// <summary>The first and last vertex of each member.</summary>
    public List<int> Chords { get; } = [];

    /// <summary>Whether it lies parallel to the xy plane.</summary>
    public bool IsFlat { get; }

    /// <summary>Whether it also moves in that plane only.</summary>
    public bool IsPlane { get; }

    /// <summary>The line of sight from which its motion is seen.</summary>
    public Vec3 Sight => IsPlane ? Projection.Plan : Projection.Oblique;

    /// <summary>The line of sight from which a field on it is seen.</summary>
    public Vec3 FieldSight => IsFlat ? Projection.Plan : Projection.Oblique;

    public Sketch Supports => field ??= SupportSymbols.Draw(Mesh);

    /// <summary>Its plates and shells, whose normals the stresses of any case give.</summary>
    public List<Sheet> SheetsOf(StressField stresses) => sheets ??= Sheet.Of(stresses);

    public Sketch LoadsOf(LoadCase loadCase) =>
        loads.TryGetValue(loadCase.Name, out var known) ? known : loads[loadCase.Name] = LoadSymbols.Draw(this, loadCase);

    /// <summary>
    /// Interpolates values over the skin; members get NaN. The values belong to the nodes,
    /// or to the slots of <paramref name="slots"/> when that is given.
    /// </summary>
    public double[] Interpolate(double[] values, StressSlots? slots = null)
    {
        var spread = new double[Positions.Length];
        spread.AsSpan(Skin.Vertices.Count).Fill(double.NaN);
        for (var vertex = 0; vertex < Skin.Vertices.Count; vertex++)
        {
            var (part, cell, point) = Skin.Vertices[vertex];
            var names = slots?.OfParts[part] ?? Mesh.Parts[part].Nodes;
            var first = cell * Mesh.Parts[part].Shape.NodeCount;
            for (var k = 0; k < point.Nodes.Length; k++)
                spread[vertex] += point.Weights[k] * values[names[first + point.Nodes[k]]];
        }
        return spread;
    }

    /// <summary>
    /// The displacements of all but the members. A thin plate bends between its corners as its element says,
    /// unless the values are peaks, whose slopes have lost their signs.
    /// </summary>
    public Vec3[] DisplaceSkin(NodalValues values, bool peaks)
    {
        var moved = new Vec3[Positions.Length];
        var (elements, layout) = (values.Discretization, values.Discretization.Layout);
        Span<double> buffer = stackalloc double[elements.LargestSize];
        var rows = peaks ? null : deflectionRows ??= DeflectionRows(elements);
        for (var vertex = 0; vertex < Skin.Vertices.Count; vertex++)
        {
            var (part, cell, point) = Skin.Vertices[vertex];
            if (rows?[vertex] is { } row)
            {
                moved[vertex] = new(0, 0, Numerics.Vectors.Dot(row, elements.Gather(part, cell, values.Vector, buffer)));
                continue;
            }
            var nodes = Mesh.Parts[part].NodesOf(cell);
            for (var k = 0; k < point.Nodes.Length; k++)
                moved[vertex] += point.Weights[k] * layout.Triple(values.Vector, nodes[point.Nodes[k]], 0);
        }
        foreach (var (index, (first, second, along)) in attached.Index())
            moved[MemberStart[^1] + index] = (1 - along) * layout.Triple(values.Vector, first, 0)
                + along * layout.Triple(values.Vector, second, 0);
        return moved;
    }

    /// <summary>The vertex that stands for a point, or −1 when none is near, as inside a solid.</summary>
    public int VertexAt(Vec3 point)
    {
        var (nearest, least) = (-1, 1e-4 * Mesh.Size * Mesh.Size);
        for (var vertex = 0; vertex < Positions.Length; vertex++)
        {
            var gap = Positions[vertex] - point;
            if (gap.Dot(gap) < least)
                (nearest, least) = (vertex, gap.Dot(gap));
        }
        return nearest;
    }

    /// <summary>Adds the springs and dampers and, where there is nothing else to draw, a small diamond for each node.</summary>
    private void AddAttachments(List<Vec3> positions)
    {
        void Add(int first, int second, double along, Vec3 aside, bool joined)
        {
            if (joined)
                Lines.AddRange(positions.Count - 1, positions.Count);
            positions.Add(Mesh.Points[first] + along * (Mesh.Points[second] - Mesh.Points[first]) + aside);
            attached.Add((first, second, along));
        }

        var size = 0.012 * Mesh.Size;
        for (var node = 0; MemberStart[^1] == 0 && node < Mesh.Points.Length; node++)
        {
            for (var corner = 0; corner <= 4; corner++)
                Add(node, node, 0, size * new Vec3(double.CosPi(corner / 2.0), double.SinPi(corner / 2.0)), joined: corner > 0);
        }
        foreach (var nodes in Mesh.Model.UserCells.Select(cell => cell.Nodes))
        {
            foreach (var (index, name) in nodes.Append(nodes[0]).Index())
                Add(Mesh.NamedNodes[name], Mesh.NamedNodes[name], 0, default, joined: index > 0);
        }

        void Between(Place from, Place to, (double Along, double Aside)[] corners, double width)
        {
            var (first, second) = (Mesh.SelectNode(from, from), Mesh.SelectNode(to, to));
            var span = Mesh.Points[second] - Mesh.Points[first];
            foreach (var (index, (along, aside)) in span.Length > 2 * size ? corners.Index() : [])
                Add(first, second, along, width * aside * span.Perpendicular(), joined: index > 0);
        }

        foreach (var spring in Mesh.Model.Springs.Take(2000))
            Between(spring.First, spring.Second, Sketch.Coil, 2 * size);
        foreach (var damper in Mesh.Model.Dampers.Take(2000))
            Array.ForEach(Sketch.Dashpot, half => Between(damper.First, damper.Ends[^1], half, size));
    }

    /// <summary>
    /// For each vertex between the corners of a plate cell, the row of its interpolation matrix that gives the deflection.
    /// </summary>
    private double[]?[] DeflectionRows(Discretization elements)
    {
        var rows = new double[]?[Skin.Vertices.Count];
        var points = new Vec3[Shape.MaxNodes];
        for (var vertex = 0; vertex < rows.Length; vertex++)
        {
            var (part, cell, point) = Skin.Vertices[vertex];
            if (point.Nodes.Length == 1 || Mesh.Parts[part] is not { Region.Type: RegionType.Plate, Shape.Order: 1 })
                continue;
            var element = elements.ElementOfPart(part);
            var matrix = new double[element.Freedoms.Count() * element.Size];
            element.Interpolation(elements.Blocks[part].Cell(Mesh, cell, points), point.Xi, matrix);
            rows[vertex] = matrix[..element.Size];
        }
        return rows;
    }
}
