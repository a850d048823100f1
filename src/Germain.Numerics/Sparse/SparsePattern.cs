using System.Runtime.CompilerServices;

namespace Germain.Numerics;

/// <summary>
/// Where a symmetric matrix may be nonzero, by blocks that couple the equations of two nodes. The graph lists both directions of
/// each edge, but the values hold one triangle: block (i, j) with i ≥ j, row by row, serves for (j, i) too.
/// </summary>
internal sealed class SparsePattern
{
    private const int NodesPerChunk = 2048;

    /// <summary>The pattern with these <see cref="Neighbours"/>. Its blocks are placed column by column.</summary>
    public SparsePattern(int[] nodeStart, int[] neighbourStart, int[] neighbours)
    {
        NodeStart = nodeStart;
        NeighbourStart = neighbourStart;
        Neighbours = neighbours;
        NodeOf = new int[Size];
        BlockOffset = NativeBuffer.Array<int>(neighbours.Length);
        (ValueCount, Entries) = PlaceBlocks();
    }

    /// <summary>The number of equations.</summary>
    public int Size => NodeStart[^1];

    /// <summary>The number of entries on and below the diagonal.</summary>
    public long Entries { get; }

    public int Nodes => NodeStart.Length - 1;

    /// <summary>Node i owns the equations NodeStart[i] to NodeStart[i + 1] − 1.</summary>
    public int[] NodeStart { get; }

    /// <summary>The node that owns each equation.</summary>
    public int[] NodeOf { get; }

    public int[] NeighbourStart { get; }

    /// <summary>Each node's neighbours in ascending order, itself included. A node without equations has none.</summary>
    public int[] Neighbours { get; }

    /// <summary>For each item of <see cref="Neighbours"/>, where its block starts among the values.</summary>
    public int[] BlockOffset { get; }

    /// <summary>The number of stored values. Diagonal blocks are stored whole.</summary>
    public int ValueCount { get; }

    /// <summary>The pattern in which clique c couples all of cliqueNodes[cliqueStart[c]..cliqueStart[c + 1]].</summary>
    public static SparsePattern FromCliques(int[] nodeStart, int[] cliqueStart, int[] cliqueNodes, Execution execution)
    {
        int nodes = nodeStart.Length - 1;
        var incidence = new Incidence(nodeStart, cliqueStart, cliqueNodes);
        var seenBy = new int[Math.Max(execution.Threads, 1)][];
        var chunks = new List<int>[(nodes + NodesPerChunk - 1) / NodesPerChunk];
        var neighbourStart = new int[nodes + 1];
        execution.For(nodes, NodesPerChunk, (from, to, worker) =>
        {
            var found = chunks[from / NodesPerChunk] = [];
            for (int node = from; node < to; node++)
                neighbourStart[node + 1] = incidence.AppendNeighbours(node, seenBy[worker] ??= new int[nodes], found);
        });

        for (int node = 0; node < nodes; node++)
            neighbourStart[node + 1] = CheckSize((long)neighbourStart[node + 1] + neighbourStart[node]);
        int[] neighbours = NativeBuffer.Array<int>(neighbourStart[nodes]);
        for (int chunk = 0; chunk < chunks.Length; chunk++)
            chunks[chunk].CopyTo(neighbours, neighbourStart[chunk * NodesPerChunk]);
        return new SparsePattern(nodeStart, neighbourStart, neighbours);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Width(int node) => NodeStart[node + 1] - NodeStart[node];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> NeighboursOf(int node) =>
        new(Neighbours, NeighbourStart[node], NeighbourStart[node + 1] - NeighbourStart[node]);

    /// <summary>Where entry (row, column) lies among the values, or −1 outside the pattern.</summary>
    public int Find(int row, int column)
    {
        if (row < column)
            (row, column) = (column, row);
        int i = NodeOf[row], j = NodeOf[column];
        int edge = Array.BinarySearch(Neighbours, NeighbourStart[i], NeighbourStart[i + 1] - NeighbourStart[i], j);
        return edge < 0 ? -1 : BlockOffset[edge] + (row - NodeStart[i]) * Width(j) + column - NodeStart[j];
    }

    public bool IsLike(SparsePattern other) => NodeStart.AsSpan().SequenceEqual(other.NodeStart)
        && NeighbourStart.AsSpan().SequenceEqual(other.NeighbourStart) && Neighbours.AsSpan().SequenceEqual(other.Neighbours);

    /// <summary>Whether every two of some nodes that have equations are neighbours.</summary>
    public bool Couples(ReadOnlySpan<int> nodes)
    {
        for (int i = 0; i < nodes.Length; i++)
        {
            for (int j = 0; j <= i && Width(nodes[i]) > 0; j++)
            {
                if (Width(nodes[j]) > 0 && NeighboursOf(nodes[i]).BinarySearch(nodes[j]) < 0)
                    return false;
            }
        }

        return true;
    }

    private static int CheckSize(long count) => count <= Array.MaxLength
        ? (int)count
        : throw new SolverException("The model's matrices have more than two billion entries. Use a coarser mesh.");

    private (int Values, long Entries) PlaceBlocks()
    {
        // Column nodes ascend, so each row's edges to lower nodes are met in their stored order.
        int[] nextInRow = NeighbourStart[..^1];
        int values = 0;
        long aboveDiagonal = 0;
        for (int j = 0; j < Nodes; j++)
        {
            int width = Width(j);
            NodeOf.AsSpan(NodeStart[j], width).Fill(j);
            aboveDiagonal += (long)width * (width - 1) / 2;
            for (int edge = nextInRow[j]; edge < NeighbourStart[j + 1]; edge++)
            {
                int i = Neighbours[edge];
                BlockOffset[edge] = BlockOffset[nextInRow[i]++] = values;
                values = CheckSize(values + (long)width * Width(i));
            }
        }

        return (values, values - aboveDiagonal);
    }

    /// <summary>The cliques that meet at each node.</summary>
    private sealed class Incidence
    {
        private readonly int[] _nodeStart, _cliqueStart, _cliqueNodes, _start, _cliques;

        public Incidence(int[] nodeStart, int[] cliqueStart, int[] cliqueNodes)
        {
            (_nodeStart, _cliqueStart, _cliqueNodes) = (nodeStart, cliqueStart, cliqueNodes);
            _start = new int[nodeStart.Length + 1];
            int members = cliqueStart.Length > 0 ? cliqueStart[^1] : 0;
            for (int k = 0; k < members; k++)
                _start[cliqueNodes[k] + 2]++;
            for (int node = 2; node < _start.Length; node++)
                _start[node] += _start[node - 1];
            _cliques = new int[members];
            for (int clique = 0; clique + 1 < cliqueStart.Length; clique++)
            {
                for (int k = cliqueStart[clique]; k < cliqueStart[clique + 1]; k++)
                    _cliques[_start[cliqueNodes[k] + 1]++] = clique;
            }
        }

        public int AppendNeighbours(int node, int[] seenBy, List<int> found)
        {
            if (_nodeStart[node] == _nodeStart[node + 1])
                return 0;
            int first = found.Count, stamp = node + 1;
            found.Add(node);
            seenBy[node] = stamp;
            foreach (int clique in _cliques.AsSpan(_start[node].._start[node + 1]))
            {
                foreach (int other in _cliqueNodes.AsSpan(_cliqueStart[clique].._cliqueStart[clique + 1]))
                {
                    if (seenBy[other] == stamp)
                        continue;
                    seenBy[other] = stamp;
                    if (_nodeStart[other] < _nodeStart[other + 1])
                        found.Add(other);
                }
            }

            found.Sort(first, found.Count - first, null);
            return found.Count - first;
        }
    }
}
