using System.Runtime.Intrinsics;

namespace Germain.Numerics;

/// <summary>What multigrid needs to know of the equations beyond their matrix.</summary>
/// <param name="Motions">Up to eight vectors that have no energy away from the supports, such as the rigid motions.</param>
/// <param name="IsKept">
/// The nodes that remain when quadratic cells are made linear, or null if there are no such cells.
/// </param>
/// <param name="Interpolate">
/// Lists how another node's equation follows from the equations of kept ones. Several threads call it.
/// </param>
internal sealed record CoarseningHints(
    double[][] Motions, bool[]? IsKept = null, Action<int, int, List<(int Equation, double Weight)>>? Interpolate = null)
{
    /// <summary>The prolongator from the kept nodes, and the motions on them. Null if all nodes are kept.</summary>
    public (Prolongator Prolongator, double[][] Motions)? ToLinear(SparsePattern pattern, Execution execution)
    {
        if (IsKept is not { } isKept || Interpolate is not { } interpolate)
            return null;
        var coarseOf = new int[pattern.Nodes];
        List<int> start = [0], equations = [];
        for (int node = 0; node < pattern.Nodes; node++)
        {
            if (!isKept[node] || pattern.Width(node) == 0)
                continue;
            coarseOf[node] = start.Count - 1;
            for (int equation = pattern.NodeStart[node]; equation < pattern.NodeStart[node + 1]; equation++)
                equations.Add(equation);
            start.Add(equations.Count);
        }

        using var buffers = new ThreadLocal<List<(int Equation, double Weight)>>(() => []);
        var prolongator = new Prolongator(pattern, [.. start], (node, links) =>
        {
            List<(int Equation, double Weight)> terms = buffers.Value!;
            for (int row = 0; row < pattern.Width(node); row++)
            {
                terms.Clear();
                if (isKept[node])
                    terms.Add((pattern.NodeStart[node] + row, 1));
                else
                    interpolate(node, pattern.NodeStart[node] + row, terms);
                foreach ((int equation, double weight) in terms)
                {
                    int kept = pattern.NodeOf[equation], lane = equation - pattern.NodeStart[kept];
                    ref Vector256<float> weights = ref links[coarseOf[kept]][row];
                    weights = weights.WithElement(lane, weights[lane] + (float)weight);
                }
            }
        }, execution);
        return (prolongator, Array.ConvertAll(Motions, motion => equations.ConvertAll(equation => motion[equation]).ToArray()));
    }
}
