using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Germain.Numerics;

/// <summary>
/// P, which takes the equations of coarse nodes to those of fine ones. A <i>link</i> joins a fine node to a coarse one, and holds
/// a register of weights for each of the fine node's equations.
/// </summary>
internal sealed unsafe class Prolongator
{
    /// <summary>The most equations that a coarse node has.</summary>
    public const int Width = 8;

    private const int NodesPerChunk = 1024;

    private readonly SparsePattern _fine;
    private readonly Vector256<float>[][] _weights;
    private readonly int[] _start, _backStart;
    private readonly Link[] _links, _backLinks;

    /// <summary>Builds each fine node's links with a function, on several threads.</summary>
    public Prolongator(SparsePattern fine, int[] coarseStart, Action<int, NodeLinks> build, Execution execution)
    {
        (_fine, CoarseStart, _start) = (fine, coarseStart, new int[fine.Nodes + 1]);
        _weights = new Vector256<float>[(fine.Nodes + NodesPerChunk - 1) / NodesPerChunk][];
        var (chunks, builders) = (new Link[_weights.Length][], new NodeLinks?[Math.Max(execution.Threads, 1)]);
        execution.For(fine.Nodes, NodesPerChunk, (from, to, worker) =>
        {
            NodeLinks builder = builders[worker] ??= new NodeLinks(CoarseNodes);
            for (int node = from; node < to; node++)
            {
                builder.Begin(fine.Width(node));
                build(node, builder);
                _start[node + 1] = builder.Count;
            }

            (chunks[from / NodesPerChunk], _weights[from / NodesPerChunk]) = builder.Take();
        });
        for (int node = 0; node < fine.Nodes; node++)
            _start[node + 1] += _start[node];
        _links = new Link[_start[^1]];
        for (int chunk = 0; chunk < chunks.Length; chunk++)
            chunks[chunk].CopyTo(_links, _start[chunk * NodesPerChunk]);
        (_backStart, _backLinks) = Transpose();
    }

    /// <summary>Each coarse node's first equation.</summary>
    public int[] CoarseStart { get; }

    public int CoarseNodes => CoarseStart.Length - 1;

    /// <summary>A fine node's links, which name coarse nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Link> LinksOf(int fine) => _links.AsSpan(_start[fine], _start[fine + 1] - _start[fine]);

    /// <summary>A coarse node's links, which name fine nodes.</summary>
    public ReadOnlySpan<Link> LinksTo(int coarse) => _backLinks.AsSpan(_backStart[coarse].._backStart[coarse + 1]);

    /// <summary>The weights of one link of a fine node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Vector256<float>> Weights(int fine, Link link) =>
        _weights[fine / NodesPerChunk].AsSpan(link.FirstWeight, _fine.Width(fine));

    /// <summary>P or Pᵀ between the scaled vectors of two layouts.</summary>
    public TripleRows ToTriples(TripleLayout fine, TripleLayout coarse, bool transposed, Execution execution)
    {
        (TripleLayout rows, TripleLayout columns) = transposed ? (coarse, fine) : (fine, coarse);
        ReadOnlySpan<Link> Links(int row) => transposed ? LinksTo(rows.NodeOf[row]) : LinksOf(rows.NodeOf[row]);
        int BlocksIn(int row)
        {
            int blocks = 0;
            foreach (Link link in Links(row))
                blocks += columns.TriplesOf(link.Node);
            return blocks;
        }

        var result = new TripleRows(rows.Triples, BlocksIn, execution);
        execution.For(rows.Triples, NodesPerChunk, (from, to, _) =>
        {
            for (int row = from, block = result.Start[from]; row < to; row++)
            {
                foreach (Link link in Links(row))
                {
                    int first = columns.FirstTriple[link.Node];
                    for (int column = first; column < first + columns.TriplesOf(link.Node); column++)
                    {
                        result.Columns[block] = column;
                        (int ofFine, int ofCoarse) = transposed ? (column, row) : (row, column);
                        Write(link, fine, ofFine, coarse, ofCoarse, transposed, result.Block(block++));
                    }
                }
            }
        });
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(Link link, TripleLayout fine, int ofFine, TripleLayout coarse, int ofCoarse, bool transposed, float* block)
    {
        ((int firstRow, int rows), (int firstColumn, int columns)) = (fine.EquationsOf(ofFine), coarse.EquationsOf(ofCoarse));
        int node = fine.NodeOf[ofFine], lane = firstColumn - CoarseStart[coarse.NodeOf[ofCoarse]];
        ReadOnlySpan<float> weights = MemoryMarshal.Cast<Vector256<float>, float>(Weights(node, link));
        for (int r = 0; r < 3; r++)
        {
            int first = Width * (firstRow - _fine.NodeStart[node] + r) + lane;
            double ofRow = r < rows ? 1 / fine.Scale[firstRow + r] : 0;
            for (int c = 0; c < 3; c++)
            {
                double weight = r < rows && c < columns ? ofRow * weights[first + c] * coarse.Scale[firstColumn + c] : 0;
                block[transposed ? 3 * c + r : 3 * r + c] = (float)weight;
            }
        }
    }

    private (int[] Start, Link[] Links) Transpose()
    {
        var (start, links) = (new int[CoarseNodes + 2], new Link[_links.Length]);
        foreach (Link link in _links)
            start[link.Node + 2]++;
        for (int node = 2; node < start.Length; node++)
            start[node] += start[node - 1];
        for (int node = 0; node < _fine.Nodes; node++)
        {
            foreach (Link link in LinksOf(node))
                links[start[link.Node + 1]++] = link with { Node = node };
        }

        return (start, links);
    }

    /// <summary>The node at a link's other end, and where its weights start in the fine node's chunk.</summary>
    internal readonly record struct Link(int Node, int FirstWeight);

    /// <summary>Collects the links of one fine node after another.</summary>
    internal sealed class NodeLinks(int coarseNodes)
    {
        private readonly int[] _position = new int[coarseNodes];
        private readonly List<Link> _links = [];
        private readonly List<Vector256<float>> _weights = [];
        private int _first, _height;

        public int Count => _links.Count - _first;

        /// <summary>The weights towards a coarse node, which start at zero.</summary>
        public Span<Vector256<float>> this[int coarse]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get
            {
                int at = _position[coarse];
                if (at < _first || at >= _links.Count || _links[at].Node != coarse)
                    at = Add(coarse);
                return CollectionsMarshal.AsSpan(_weights).Slice(_links[at].FirstWeight, _height);
            }
        }

        public void Begin(int height) => (_first, _height) = (_links.Count, height);

        public (Link[] Links, Vector256<float>[] Weights) Take()
        {
            (Link[], Vector256<float>[]) taken = ([.. _links], [.. _weights]);
            _links.Clear();
            _weights.Clear();
            return taken;
        }

        private int Add(int coarse)
        {
            _links.Add(new Link(coarse, _weights.Count));
            for (int row = 0; row < _height; row++)
                _weights.Add(default);
            return _position[coarse] = _links.Count - 1;
        }
    }
}
