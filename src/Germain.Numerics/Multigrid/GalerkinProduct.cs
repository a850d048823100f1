using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Germain.Numerics;

/// <summary>Pᵀ A P in double precision, one coarse node's columns at a time, so that A P is never stored.</summary>
internal sealed unsafe class GalerkinProduct
{
    private const int NodesPerChunk = 64;

    private readonly SymmetricMatrix _a;
    private readonly Prolongator _p;
    private readonly Accumulator _fine, _coarse;

    private GalerkinProduct(SymmetricMatrix a, Prolongator p) =>
        (_a, _p, _fine, _coarse) = (a, p, new Accumulator(a.Pattern.NodeStart), new Accumulator(p.CoarseStart));

    public static SymmetricMatrix Of(SymmetricMatrix a, Prolongator p, Execution execution)
    {
        var chunks = new (List<int> Neighbours, List<double> Values)[(p.CoarseNodes + NodesPerChunk - 1) / NodesPerChunk];
        var (start, workers) = (new int[p.CoarseNodes + 1], new GalerkinProduct?[Math.Max(execution.Threads, 1)]);
        execution.For(p.CoarseNodes, NodesPerChunk, (from, to, worker) =>
        {
            (List<int> neighbours, List<double> values) = chunks[from / NodesPerChunk] = ([], []);
            for (int node = from; node < to; node++)
                start[node + 1] = (workers[worker] ??= new GalerkinProduct(a, p)).Append(node, neighbours, values);
        });
        for (int node = 0; node < p.CoarseNodes; node++)
            start[node + 1] += start[node];
        var all = new int[start[^1]];
        for (int chunk = 0; chunk < chunks.Length; chunk++)
            chunks[chunk].Neighbours.CopyTo(all, start[chunk * NodesPerChunk]);

        // A pattern places the blocks on and below the diagonal column by column, as they were appended.
        var product = new SymmetricMatrix(new SparsePattern(p.CoarseStart, start, all));
        for (int chunk = 0, done = 0; chunk < chunks.Length; done += chunks[chunk++].Values.Count)
            chunks[chunk].Values.CopyTo(product.Values, done);
        return product;
    }

    private int Append(int column, List<int> neighbours, List<double> values)
    {
        int width = _p.CoarseStart[column + 1] - _p.CoarseStart[column];
        for (int half = 0; 4 * half < width; half++)
        {
            // Four columns fill a register. The second half of a wide node meets the same rows, which keep their places.
            MultiplyA(column, half);
            MultiplyTransposedP(column, half);
        }

        Span<int> rows = CollectionsMarshal.AsSpan(_coarse.Nodes);
        rows.Sort();
        neighbours.AddRange(rows);
        foreach (int row in rows[rows.IndexOf(column)..])
        {
            var block = (double*)_coarse.RowsOf(row);
            for (int r = _p.CoarseStart[row]; r < _p.CoarseStart[row + 1]; r++, block += Prolongator.Width)
                values.AddRange(new ReadOnlySpan<double>(block, width));
        }

        int count = rows.Length;
        _fine.Clear();
        _coarse.Clear();
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MultiplyA(int column, int half)
    {
        SparsePattern pattern = _a.Pattern;
        Vector256<double>* weights = stackalloc Vector256<double>[Prolongator.Width];
        fixed (double* values = _a.Values)
        fixed (int* start = pattern.NodeStart, neighbours = pattern.Neighbours, offset = pattern.BlockOffset)
        {
            foreach (Prolongator.Link link in _p.LinksTo(column))
            {
                int j = link.Node, width = start[j + 1] - start[j];
                ReadOnlySpan<Vector256<float>> given = _p.Weights(j, link);
                for (int k = 0; k < width; k++)
                    weights[k] = half == 0 ? Vector256.WidenLower(given[k]) : Vector256.WidenUpper(given[k]);
                for (int edge = pattern.NeighbourStart[j], end = pattern.NeighbourStart[j + 1]; edge < end; edge++)
                {
                    int i = neighbours[edge];
                    nint height = start[i + 1] - start[i], down = i >= j ? width : 1, across = i >= j ? 1 : height;
                    Vector256<double>* target = _fine.RowsOf(i) + half;
                    for (double* a = values + offset[edge]; height > 0; height--, a += down, target += 2)
                    {
                        Vector256<double> sum = *target;
                        for (nint k = 0; k < width; k++)
                            sum = Vector256.MultiplyAddEstimate(Vector256.Create(a[k * across]), weights[k], sum);
                        *target = sum;
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MultiplyTransposedP(int column, int half)
    {
        foreach (int i in CollectionsMarshal.AsSpan(_fine.Nodes))
        {
            Vector256<double>* source = _fine.RowsOf(i) + half;
            foreach (Prolongator.Link link in _p.LinksOf(i))
            {
                Vector256<double>* target = _coarse.RowsOf(link.Node) + half;
                if (link.Node < column)
                    continue;
                ReadOnlySpan<Vector256<float>> given = _p.Weights(i, link);
                fixed (Vector256<float>* weights = given)
                {
                    for (nint r = 0, height = _p.CoarseStart[link.Node + 1] - _p.CoarseStart[link.Node]; r < height; r++)
                    {
                        Vector256<double> sum = target[2 * r];
                        for (nint k = 0; k < given.Length; k++)
                            sum = Vector256.MultiplyAddEstimate(
                                Vector256.Create((double)((float*)(weights + k))[r]), source[2 * k], sum);
                        target[2 * r] = sum;
                    }
                }
            }
        }
    }

    /// <summary>A sparse block of eight columns: two registers for each equation of the nodes that have been touched.</summary>
    private sealed class Accumulator(int[] nodeStart)
    {
        private readonly int[] _place = new int[nodeStart.Length];
        private Vector256<double>[] _rows = GC.AllocateArray<Vector256<double>>(4096, pinned: true);
        private int _used = 1;

        public List<int> Nodes { get; } = [];

        /// <summary>A node's rows, which stay where they are until another node is first touched.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector256<double>* RowsOf(int node)
        {
            int place = _place[node];
            if (place == 0)
                place = Touch(node);
            return (Vector256<double>*)Unsafe.AsPointer(ref _rows[place]);
        }

        public void Clear()
        {
            foreach (int node in Nodes)
                _place[node] = 0;
            Nodes.Clear();
            _rows.AsSpan(0, _used).Clear();
            _used = 1;
        }

        private int Touch(int node)
        {
            if (_used + 2 * Prolongator.Width > _rows.Length)
            {
                Vector256<double>[] larger = GC.AllocateArray<Vector256<double>>(2 * _rows.Length, pinned: true);
                _rows.CopyTo(larger, 0);
                _rows = larger;
            }

            Nodes.Add(node);
            _place[node] = _used;
            _used += 2 * (nodeStart[node + 1] - nodeStart[node]);
            return _place[node];
        }
    }
}
