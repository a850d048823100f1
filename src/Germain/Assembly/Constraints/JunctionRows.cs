using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Assembly;

/// <summary>Ties nodes to the cells that they lie in, and gives beams that meet a region at one node a hold on it.</summary>
internal sealed class JunctionRows(Discretization discretization, Diagnostics diagnostics)
{
    // A beam lies in a sheet if the cosine between it and the sheet's normal is below this.
    private const double InSheet = 0.1;

    private readonly Mesh mesh = discretization.Mesh;
    private readonly FreedomLayout layout = discretization.Layout;
    private readonly FootRows feet = new(discretization, diagnostics);

    /// <summary>The rows that follow those of the supports, links, equations and bonds.</summary>
    public List<ConstraintRow> Build(IEnumerable<ConstraintRow> earlier)
    {
        if (mesh.Parts.Count == 0 || mesh.NamedNodes.Count == 0)
            return [];
        var inCells = mesh.Embedded.Keys.Where(node => mesh.NameOf(node) is not null && !mesh.Joints.Twins.ContainsKey(node));
        if (inCells.ToList() is [var first, .. var others])
        {
            diagnostics.Note($"Node '{mesh.NameOf(first)}' lies inside a cell, between its nodes, and moves with it" +
                (others.Count > 0 ? $" (as do {others.Count} more)." : "."));
        }

        // A row that spans cells determines one freedom, whereas one of a support or a link bears on all that it names.
        static bool IsWide(ConstraintRow row) => row.Station is not null || row.Subject is Tie or Region;
        var constrained = earlier.SelectMany(row => IsWide(row) ? row.Terms[..1] : row.Terms).Select(term => term.Index)
            .ToHashSet();
        var beams = mesh.Members.Where(beam => !beam.Member.IsBar);
        var atNodes = beams.SelectMany(beam => beam.Nodes.Select((node, i) => (node, Pass: new Pass(beam, i))))
            .ToLookup(one => one.node, one => one.Pass);
        var nodes = mesh.Embedded.Keys.Union(atNodes.Select(passes => passes.Key).Where(node => !mesh.NodeCells[node].IsEmpty));
        Func<int, bool> IsFreeAt(int node) => component => !constrained.Contains(layout.Index(node, component));
        return [.. nodes.SelectMany(node => RowsAt(node, [.. atNodes[node]], IsFreeAt(node)))];
    }

    public IEnumerable<ConstraintRow> OfEmbeddedNodes() => mesh.Embedded.SelectMany(one => Following(one.Key, one.Value));

    private List<ConstraintRow> RowsAt(int node, List<Pass> passes, Func<int, bool> isFree)
    {
        var (cells, at) = (CellsAt(node), mesh.Embedded.GetValueOrDefault(node));
        var following = at is null ? [] : Following(node, at);
        if (passes.Count == 0)
            return following;
        var beams = passes.ConvertAll(pass => pass.Beam);
        if (!Array.TrueForAll(cells, cell => Joiner.IsSheet(mesh, cell.Part)))
            return (at is null || passes.Exists(RunsInRegion) ? null : feet.OnBody(node, beams))
                ?? Hinged(node, passes, isFree, following);

        var normal = NormalOf(cells[0]);
        if (!Array.TrueForAll(cells, cell => Math.Abs(NormalOf(cell).Dot(normal)) > Directors.SmoothCosine[1]))
            return following;
        var isInner = passes is [var (beam, index)] && index > 0 && index < beam.Count;
        if (at is not null && isInner && Math.Abs(AxisOf(beams[0]).Dot(normal)) < InSheet)
            return Riding(node, at, AxisOf(beams[0]));

        bool IsFreeAlong(int first) =>
            Enumerable.Range(0, 3).All(axis => Math.Abs(normal[axis]) < InSheet || isFree(first + axis));
        var isColumn = Joiner.HasDrawnMembers(mesh) && mesh.Kind == FreedomSets.Space;
        if (isColumn && feet.OnSheet(node, beams, cells, normal) is { } wide)
        {
            // The node of a cell moves in the sheet as it is; one between nodes follows its cell in that.
            var tangents = at is null || !HasDrilling(cells[0]) ? [] : Tangents(normal).Select(t => Along(node, at, 0, t));
            return [.. tangents, .. wide.Where(one => at is not null || isFree(one.Component)).Select(one => one.Row)];
        }

        return at is null && Array.TrueForAll(cells, HasDrilling) && IsFreeAlong(3) && !passes.Exists(RunsInRegion)
            ? [Drilling(node, cells)]
            : following;
    }

    private bool RunsInRegion(Pass pass) => Joiner.RunsInCells(mesh, pass.Beam, pass.Index);

    private List<ConstraintRow> Hinged(int node, List<Pass> passes, Func<int, bool> isFree, List<ConstraintRow> following)
    {
        var cells = CellsAt(node);
        if (passes is [var (beam, index)] && !RunsInRegion(passes[0]) && isFree(3) && isFree(4) && isFree(5)
            && Array.TrueForAll(cells, cell => (discretization.ElementOfPart(cell.Part).Freedoms & Freedoms.Rotations) == 0)
            && (index == 0 ? beam.Member.ReleaseStart : beam.Member.ReleaseEnd) == Freedoms.None)
        {
            var region = mesh.Parts[cells[0].Part].Region;
            diagnostics.Warn(
                $"Member '{beam.Member.Name}' meets region '{region.Name}' at {mesh.Describe(node)} alone, " +
                "where it is hinged, because the region's nodes do not turn. Run it on along a cell's edge, " +
                "add a rigid link, or release that end.", beam.Member);
        }

        return following;
    }

    /// <summary>
    /// A beam in a sheet moves and twists with it. Its slopes are its own: tied to the rotations of a cell that it crosses askew,
    /// they would ask for no shear where the cell has some, and lock.
    /// </summary>
    private List<ConstraintRow> Riding(int node, CellLocation at, Vec3 axis)
    {
        var moves = (discretization.ElementOfPart(at.Part).Freedoms & Freedoms.Translations).Components();
        return [.. moves.Select(component => Along(node, at, 0, Vec3.Axis(component))), Along(node, at, 3, axis)];
    }

    /// <summary>A node's translation (from component 0) or rotation (from 3) along a direction is that of its cell.</summary>
    private ConstraintRow Along(int node, CellLocation at, int first, Vec3 direction)
    {
        var sum = new RowSum(discretization);
        sum.Add(node, first, direction);
        sum.Add(at, first, -direction);
        return sum.Row(node, first + direction.MainAxis, this, scale: 1)!;
    }

    private static Vec3[] Tangents(Vec3 normal) => [normal.Perpendicular(), normal.Cross(normal.Perpendicular())];

    private Vec3 AxisOf(MeshedMember beam) => (mesh.Points[beam.Nodes[^1]] - mesh.Points[beam.Nodes[0]]) / beam.Length;

    private CellRef[] CellsAt(int node) =>
        mesh.Embedded.TryGetValue(node, out var at) ? [new(at.Part, at.Cell)] : [.. mesh.NodeCells[node]];

    private bool HasDrilling(CellRef cell) =>
        (discretization.ElementOfPart(cell.Part).Freedoms & FreedomSets.Space) == FreedomSets.Space;

    private Vec3 NormalOf(CellRef cell) => new Patch(cell.Part, cell.Cell).Map(mesh, mesh.Parts[cell.Part].Shape.Centre).Third;

    /// <summary>u = N u of the cell, in the freedoms that the cell has.</summary>
    private List<ConstraintRow> Following(int node, CellLocation at)
    {
        var (cell, rows) = (new CellRef(at.Part, at.Cell), new List<ConstraintRow>());
        var tied = discretization.ElementOfPart(at.Part).Freedoms & layout.OfNodes[node];
        foreach (var component in (tied & (HasDrilling(cell) ? Freedoms.Translations : ~Freedoms.Twist)).Components())
        {
            var sum = new RowSum(discretization);
            sum.Add(node, component, 1);
            sum.Add(at, component, -1);
            rows.Add(sum.Row(node, component, this, scale: 1)!);
        }

        return HasDrilling(cell)
            ? [.. rows, .. Tangents(NormalOf(cell)).Select(t => Along(node, at, 3, t)), Drilling(node, [cell])]
            : rows;
    }

    /// <summary>
    /// A shell hardly resists the rotation of one node about its normal, so the node is made to turn with the mean rotation of
    /// its cells:
    /// θ·∫ n dA = ∫ n·curl u / 2 dA. That holds in any rigid motion and any uniform strain.
    /// </summary>
    private ConstraintRow Drilling(int node, CellRef[] cells)
    {
        var (terms, upwards, area) = (new List<SparseTerm>(), NormalOf(cells[0]), default(Vec3));
        foreach (var (part, cell) in cells)
        {
            var (shape, nodes) = (mesh.Parts[part].Shape, new Patch(part, cell).Nodes(mesh));
            var points = Array.ConvertAll(nodes, one => mesh.Points[one]);
            var (values, derivatives) = (new double[nodes.Length], new Vec3[nodes.Length]);
            foreach (var (xi, weight) in shape.Rule(2 * shape.Order))
            {
                shape.Evaluate(xi, values, derivatives);
                var map = new Mapping(2, points, values, derivatives);
                var share = Math.Sign(map.Third.Dot(upwards)) * weight * map.Measure * map.Third;
                area += share;
                for (var i = 0; i < nodes.Length; i++)
                {
                    var lever = share.Cross(map.Gradient(derivatives[i])) / 2;
                    for (var axis = 0; axis < 3; axis++)
                        terms.Add(new(layout.Index(nodes[i], axis), -lever[axis]));
                }
            }
        }

        var own = LargestFirst(area).Select(axis => new SparseTerm(layout.Index(node, 3 + axis), area[axis]));
        return new([.. own.Concat(terms).Where(term => term.Coefficient != 0)
            .Select(term => term with { Coefficient = term.Coefficient / area.Length })], this);
    }

    private static IEnumerable<int> LargestFirst(Vec3 direction) =>
        Enumerable.Range(0, 3).OrderByDescending(axis => Math.Abs(direction[axis]));

    /// <summary>A beam at one of its nodes.</summary>
    private sealed record Pass(MeshedMember Beam, int Index);
}
