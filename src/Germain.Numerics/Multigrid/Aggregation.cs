using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Germain.Numerics;

/// <summary>
/// Smoothed aggregation (Vaněk, Mandel and Brezina, 1996). Strongly coupled nodes form aggregates, whose rigid motions are the
/// coarse equations. One Jacobi step then smooths those motions across the aggregates' borders.
/// </summary>
internal sealed class Aggregation
{
    /// <summary>A block of the scaled matrix with a smaller norm is weak, as between a soft material and a stiff one.</summary>
    private const double Weak = 0.05;

    /// <summary>A motion of which less remains beside the others adds nothing to an aggregate.</summary>
    private const double Dependent = 1e-8;

    private const int None = -1;
    private const int NodesPerChunk = 1024;

    private readonly SymmetricMatrix _matrix;
    private readonly SparsePattern _pattern;
    private readonly double[] _scale;
    private readonly int[] _aggregateOf;
    private readonly Vector256<float>[] _tentative;
    private readonly int[] _coarseStart;

    public Aggregation(SymmetricMatrix matrix, TripleLayout layout, double[][] motions, Execution execution)
    {
        (_matrix, _pattern, _scale) = (matrix, matrix.Pattern, layout.Scale);
        (_aggregateOf, _tentative) = (new int[_pattern.Nodes], new Vector256<float>[_pattern.Size]);
        List<List<int>> aggregates = Group(Strengths(execution));
        var coarse = new List<double[]>[aggregates.Count];
        execution.For(aggregates.Count, 64, (from, to, _) =>
        {
            for (int aggregate = from; aggregate < to; aggregate++)
                coarse[aggregate] = Orthonormalize(aggregates[aggregate], motions);
        });
        _coarseStart = new int[aggregates.Count + 1];
        for (int aggregate = 0; aggregate < aggregates.Count; aggregate++)
            _coarseStart[aggregate + 1] = _coarseStart[aggregate] + coarse[aggregate].Count;
        CoarseMotions = [.. motions.Select((_, motion) => coarse.SelectMany(rows => rows).Select(row => row[motion]).ToArray())];
    }

    /// <summary>The given motions, on the coarse equations.</summary>
    public double[][] CoarseMotions { get; }

    public int CoarseSize => _coarseStart[^1];

    /// <summary>P = (I − ω D⁻¹ A) P₀, with ω = 4 / (3 ρ) for the spectral radius ρ of D⁻¹ A.</summary>
    public Prolongator Smooth(double radius, Execution execution)
    {
        double omega = 4 / (3 * radius);
        return new(_pattern, _coarseStart, (node, links) => Smooth(node, omega, links), execution);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Smooth(int i, double omega, Prolongator.NodeLinks links)
    {
        int first = _pattern.NodeStart[i];
        for (int edge = _pattern.NeighbourStart[i]; edge < _pattern.NeighbourStart[i + 1]; edge++)
        {
            int j = _pattern.Neighbours[edge], aggregate = _aggregateOf[j];
            if (aggregate == None)
                continue;
            Span<Vector256<float>> weights = links[aggregate];
            ReadOnlySpan<Vector256<float>> tentative = _tentative.AsSpan(_pattern.NodeStart[j], _pattern.Width(j));
            int down = j <= i ? tentative.Length : 1, across = j <= i ? 1 : weights.Length;
            for (int r = 0; r < weights.Length; r++)
            {
                double factor = -omega * _scale[first + r] * _scale[first + r];
                Vector256<float> sum = j == i ? weights[r] + tentative[r] : weights[r];
                for (int k = 0, at = _pattern.BlockOffset[edge] + r * down; k < tentative.Length; k++, at += across)
                    sum += (float)(factor * _matrix.Values[at]) * tentative[k];
                weights[r] = sum;
            }
        }
    }

    /// <summary>For each edge, the squared norm of its block of the scaled matrix, per equation.</summary>
    private float[] Strengths(Execution execution)
    {
        float[] strengths = NativeBuffer.Array<float>(_pattern.Neighbours.Length);
        execution.For(_pattern.Nodes, NodesPerChunk, (from, to, _) =>
        {
            for (int i = from; i < to; i++)
            {
                for (int edge = _pattern.NeighbourStart[i]; edge < _pattern.NeighbourStart[i + 1]; edge++)
                    strengths[edge] = Strength(i, edge);
            }
        });
        return strengths;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float Strength(int i, int edge)
    {
        int j = _pattern.Neighbours[edge], at = _pattern.BlockOffset[edge];
        ReadOnlySpan<double> rows = _scale.AsSpan(_pattern.NodeStart[Math.Max(i, j)], _pattern.Width(Math.Max(i, j)));
        ReadOnlySpan<double> columns = _scale.AsSpan(_pattern.NodeStart[Math.Min(i, j)], _pattern.Width(Math.Min(i, j)));
        double sum = 0;
        foreach (double row in rows)
        {
            foreach (double column in columns)
            {
                double value = row * column * _matrix.Values[at++];
                sum += value * value;
            }
        }

        return (float)(sum / Math.Min(rows.Length, columns.Length));
    }

    /// <summary>
    /// A node whose strong neighbours are all free starts an aggregate with them. Each of the rest joins the one that it is
    /// most strongly coupled to.
    /// </summary>
    private List<List<int>> Group(float[] strengths)
    {
        Array.Fill(_aggregateOf, None);
        List<List<int>> aggregates = [];
        List<int> strong = [];
        for (int i = 0; i < _pattern.Nodes; i++)
        {
            strong.Clear();
            bool isFree = _aggregateOf[i] == None;
            for (int edge = _pattern.NeighbourStart[i]; edge < _pattern.NeighbourStart[i + 1] && isFree; edge++)
            {
                if (strengths[edge] < Weak * Weak)
                    continue;
                strong.Add(_pattern.Neighbours[edge]);
                isFree = _aggregateOf[strong[^1]] == None;
            }

            if (!isFree || strong.Count < 2)
                continue;
            foreach (int node in strong)
                _aggregateOf[node] = aggregates.Count;
            aggregates.Add([.. strong]);
        }

        int[] seeded = [.. _aggregateOf];
        for (int i = 0; i < _pattern.Nodes; i++)
        {
            float strongest = 0;
            for (int edge = _pattern.NeighbourStart[i]; edge < _pattern.NeighbourStart[i + 1] && seeded[i] == None; edge++)
            {
                if (seeded[_pattern.Neighbours[edge]] is not None and var beside && strengths[edge] > strongest)
                    (strongest, _aggregateOf[i]) = (strengths[edge], beside);
            }

            if (strongest > 0)
                aggregates[_aggregateOf[i]].Add(i);
        }

        return aggregates;
    }

    /// <summary>
    /// The motions of an aggregate as Q R, with Q orthonormal in the scaled equations. Keeps Q as P₀, and returns the rows of R.
    /// </summary>
    private List<double[]> Orthonormalize(List<int> nodes, double[][] motions)
    {
        int[] equations = [.. nodes.SelectMany(node => Enumerable.Range(_pattern.NodeStart[node], _pattern.Width(node)))];
        List<double[]> q = [], r = [];
        for (int motion = 0; motion < motions.Length; motion++)
        {
            double[] given = motions[motion], x = Array.ConvertAll(equations, equation => given[equation] / _scale[equation]);
            double before = Math.Sqrt(Vectors.Dot(x, x));
            for (int k = 0; k < q.Count; k++)
                Vectors.AddScaled(-(r[k][motion] = Vectors.Dot(x, q[k])), q[k], x);
            double length = Math.Sqrt(Vectors.Dot(x, x));
            if (!(length > Dependent * before))
                continue;
            Vectors.Scale(1 / length, x);
            for (int k = 0; k < equations.Length; k++)
                _tentative[equations[k]] = _tentative[equations[k]].WithElement(q.Count, (float)(x[k] * _scale[equations[k]]));
            q.Add(x);
            r.Add(new double[motions.Length]);
            r[^1][motion] = length;
        }

        foreach (int node in q.Count == 0 ? nodes : [])
            _aggregateOf[node] = None;
        return r;
    }
}
