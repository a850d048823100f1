namespace Germain.Numerics;

/// <summary>
/// How one level of multigrid stores its vectors. A node's equations fill <i>triples</i>, each padded to a register of four, and
/// are scaled so that the matrix has a unit diagonal. Nodes are grouped in slabs of breadth-first levels, with every second slab
/// first. Slabs of one colour then share no neighbour, so threads can relax them at once, and exactly as one thread would.
/// </summary>
internal sealed class TripleLayout
{
    public const int Lanes = 4;

    /// <summary>Enough slabs to balance many threads, and few enough that most neighbours are in the cache.</summary>
    private const int MostSlabs = 48;

    /// <summary>A smaller slab is done before a second thread could wake.</summary>
    private const int LeastValuesPerSlab = 40_000;

    private readonly int[] _slabStart;
    private readonly int _firstColour;

    public TripleLayout(SymmetricMatrix matrix, BreadthLevels levels)
    {
        Pattern = matrix.Pattern;
        Scale = Array.ConvertAll(matrix.Diagonal(), diagonal => diagonal > 0 ? 1 / Math.Sqrt(diagonal) : 1);
        FirstTriple = new int[Pattern.Nodes];
        List<int> cuts = Cuts(levels), slabStart = [0], nodeOf = new(Pattern.Nodes);
        for (int colour = 0; colour < 2; colour++)
        {
            _firstColour = slabStart.Count - 1;
            for (int slab = colour; slab + 1 < cuts.Count; slab += 2)
            {
                for (int level = cuts[slab]; level < cuts[slab + 1]; level++)
                {
                    foreach (int node in levels[level])
                    {
                        FirstTriple[node] = nodeOf.Count;
                        for (int triple = 0; triple < TriplesOf(node); triple++)
                            nodeOf.Add(node);
                    }
                }

                slabStart.Add(nodeOf.Count);
            }
        }

        (_slabStart, NodeOf) = ([.. slabStart], [.. nodeOf]);
    }

    public SparsePattern Pattern { get; }

    /// <summary>1 / √Aᵢᵢ for each equation: a stored solution or load is x / scale or b × scale.</summary>
    public double[] Scale { get; }

    public int[] FirstTriple { get; }

    /// <summary>The node of each triple.</summary>
    public int[] NodeOf { get; }

    public int Triples => NodeOf.Length;

    public int TriplesOf(int node) => (Pattern.Width(node) + 2) / 3;

    /// <summary>A triple's first equation, and how many it has.</summary>
    public (int First, int Count) EquationsOf(int triple)
    {
        int node = NodeOf[triple], first = Pattern.NodeStart[node] + 3 * (triple - FirstTriple[node]);
        return (first, Math.Min(3, Pattern.NodeStart[node + 1] - first));
    }

    /// <summary>Calls the body on the triples [from, to) of each slab, one colour after the other.</summary>
    public void ForSlabs(bool forwards, Execution execution, Action<int, int> body)
    {
        for (int turn = 0; turn < 2; turn++)
        {
            (int first, int end) = forwards == (turn == 0) ? (0, _firstColour) : (_firstColour, _slabStart.Length - 1);
            execution.For(end - first, 1, (slab, _, _) => body(_slabStart[first + slab], _slabStart[first + slab + 1]));
        }
    }

    /// <summary>Calls the body with the place, the equation and the vector of each entry of some interleaved vectors.</summary>
    public void ForEntries(int count, Execution execution, Action<long, int, int> body) =>
        execution.For(Triples, TripleRows.RowsPerChunk, (from, to, _) =>
        {
            for (int triple = from; triple < to; triple++)
            {
                (int first, int equations) = EquationsOf(triple);
                for (int vector = 0; vector < count; vector++)
                {
                    for (int lane = 0; lane < equations; lane++)
                        body(Lanes * ((long)triple * count + vector) + lane, first + lane, vector);
                }
            }
        });

    /// <summary>The level at which each slab starts. Two levels keep apart what the slabs on either side touch.</summary>
    private List<int> Cuts(BreadthLevels levels)
    {
        int slabs = Math.Clamp(Pattern.ValueCount / LeastValuesPerSlab, 1, MostSlabs);
        List<int> cuts = [0];
        for (int level = 1, nodes = 0; level <= levels.Count; level++)
        {
            nodes += levels[level - 1].Length;
            int thinnest = cuts.Count % 2 == 1 ? 2 : 1;
            if (level < levels.Count && (level - cuts[^1] < thinnest || nodes < Pattern.Nodes / slabs))
                continue;
            cuts.Add(level);
            nodes = 0;
        }

        return cuts;
    }
}
