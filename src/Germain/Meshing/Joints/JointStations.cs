using Germain.Shapes;

namespace Germain.Meshing;

/// <summary>A point of a cell at which a condition is imposed, and the node that the condition determines.</summary>
internal sealed record TiePoint(CellLocation At, Vec3 Position, int Node)
{
    /// <summary>Whether it was given as a point, and does not stand for a piece of a line or an area.</summary>
    public bool IsAlone { get; init; }
}

/// <summary>
/// Chooses the points at which to impose a condition that holds along a line or over an area between the nodes. Imposed at
/// every crossing of an edge, it would ask more than the cells can give, and lock them. So each point must have a node of its
/// own, the one that weighs most there, and the points nearest to their nodes are taken first. On mesh lines these are the nodes.
/// </summary>
internal sealed class JointStations(Mesh mesh)
{
    // A node of less weight at a point hardly takes part in its condition.
    private const double Slight = 0.15;

    // A node that weighs this much of the heaviest serves as well as it.
    private const double NearlyHeaviest = 0.9;

    private const double RoundOff = 1e-9;

    private readonly HashSet<int> settled = [];
    private readonly HashSet<int> used = [];

    /// <summary>Marks nodes at which the condition holds already.</summary>
    public void Settle(IEnumerable<int> nodes) => settled.UnionWith(nodes);

    /// <summary>The candidates that get a node of their own, by their index.</summary>
    public List<(int Index, TiePoint Station)> Take(IEnumerable<CellLocation> candidates)
    {
        var weighed = candidates.Select((at, index) => (Index: index, At: at, Weights: WeightsAt(at)));
        var taken = new List<(int, TiePoint)>();
        foreach (var (index, at, weights) in weighed.OrderByDescending(one => Math.Round(one.Weights.Max(), 6)))
        {
            if (Claim(at, weights) is { } node)
                taken.Add((index, new(at, new Patch(at.Part, at.Cell).Map(mesh, at.Xi).Position, node)));
        }

        return taken;
    }

    /// <summary>
    /// Whether the middle of a line's stretch in a cell is a candidate too. It is in a quadratic quadrilateral, which has nodes
    /// to spare, when the stretch is long.
    /// </summary>
    public static bool HasMiddle(Mesh mesh, Patch cell, double length) =>
        mesh.Parts[cell.Part].Shape is { Order: 2 } shape && shape.CornerCount > shape.Dimension + 1
        && shape.Edges.Any(edge => length > 0.7 * mesh.Index.BoundsOf(cell with { Side = edge }).Size);

    private double[] WeightsAt(CellLocation at) => new ShapeSample(mesh.Parts[at.Part].Shape, at.Xi).Values;

    private int? Claim(CellLocation at, double[] weights)
    {
        var part = mesh.Parts[at.Part];
        var nodes = part.NodesOf(at.Cell).ToArray();
        var heaviest = weights.Max();
        var heavy = nodes.Where((_, i) => weights[i] >= NearlyHeaviest * heaviest).ToList();

        // Linear cells have so few nodes that points which shared one would tie the slopes of the whole line together.
        var isLinear = part.Shape.Order == 1;
        var involved = nodes.Where((_, i) => Math.Abs(weights[i]) > (isLinear ? Slight : RoundOff)).ToList();
        if (heavy.Exists(settled.Contains) || heavy.TrueForAll(used.Contains) || (isLinear && involved.Exists(used.Contains)))
            return null;
        var own = heavy.First(node => !used.Contains(node));
        used.UnionWith(involved.Append(own));
        return own;
    }
}
