using static Germain.Numerics.EliminationTree;

namespace Germain.Numerics;

/// <summary>
/// The structure of L for a pattern: the order of elimination, the tree of supernodes and their rows. Equations are renumbered
/// into slots, in which each supernode's pivots are consecutive and padded to a whole tile.
/// </summary>
internal sealed class SymbolicFactor
{
    private const int ZerosPerBorderRow = 3;
    private const int ZerosPerFront = 32;

    private Schedule? _schedule;

    private SymbolicFactor(SparsePattern pattern, EliminationTree tree)
    {
        Pattern = pattern;
        for (int k = 0; k < tree.Node.Length; k++)
        {
            long width = pattern.Width(tree.Node[k]), border = tree.Height[k] - width;
            Entries += width * border + width * (width + 1) / 2;
            Operations += Supernode.OperationsFor(width, border);
        }

        (Supernodes, Nodes) = Amalgamate(tree);
        SlotOfNode = new int[pattern.Nodes];
        (EquationOfSlot, int rows) = AssignSlots();
        Rows = new int[rows];
        RowInParent = new int[rows];
        FindRows();
    }

    public SparsePattern Pattern { get; }

    public int Size => Pattern.Size;

    /// <summary>The number of entries of L on and below the diagonal, without the zeros stored to make fronts larger.</summary>
    public long Entries { get; }

    /// <summary>The floating-point operations of a factorization: the sum of the squared column counts.</summary>
    public double Operations { get; }

    /// <summary>The supernodes in postorder.</summary>
    public Supernode[] Supernodes { get; }

    /// <summary>The nodes that have equations, in the order of their elimination.</summary>
    public int[] Nodes { get; }

    /// <summary>The slot of each node's first equation.</summary>
    public int[] SlotOfNode { get; }

    /// <summary>The equation in each slot, or −1 in padding.</summary>
    public int[] EquationOfSlot { get; }

    public int Slots => EquationOfSlot.Length;

    /// <summary>The slots of each front's rows, ascending. The border's padding repeats its last row.</summary>
    public int[] Rows { get; }

    /// <summary>For each border row in <see cref="Rows"/>, its row in the parent's front.</summary>
    public int[] RowInParent { get; }

    /// <summary>
    /// Orders and analyses a pattern. Node coordinates, three a node, make the ordering faster and usually better.
    /// </summary>
    public static SymbolicFactor Analyse(SparsePattern pattern, double[]? xyz, Execution execution) =>
        new(pattern, new EliminationTree(pattern, NestedDissection.Order(pattern, xyz, execution)));

    /// <summary>The memory that a factorization allocates.</summary>
    public long PeakBytes(int threads, int bytesPerValue = sizeof(double)) =>
        new MemoryPlan(ScheduleFor(threads), keepFactor: true).Bytes(bytesPerValue);

    public Schedule ScheduleFor(int threads) =>
        _schedule is { } known && known.Threads == threads ? known : _schedule = new Schedule(this, threads);

    /// <summary>
    /// Merges a child into its parent when the zeros that this stores cost less than passing the child's update on.
    /// </summary>
    private (Supernode[] Supernodes, int[] Nodes) Amalgamate(EliminationTree tree)
    {
        int count = tree.Node.Length, groups = 0;
        int[] pivots = new int[count], border = new int[count], group = new int[count];
        var merged = new bool[count];
        for (int k = 0; k < count; k++)
            border[k] = tree.Height[k] - (pivots[k] = Pattern.Width(tree.Node[k]));
        for (int k = 0; k < count; k++)
        {
            int parent = tree.Parent[k];
            long zeros = parent == None ? long.MaxValue : (long)pivots[k] * (pivots[parent] + border[parent] - border[k]);
            merged[k] = zeros <= (long)ZerosPerBorderRow * border[k] + ZerosPerFront;
            if (merged[k])
                pivots[parent] += pivots[k];
            else
                group[k] = groups++;
        }

        // The tops of the groups are still in postorder.
        var supernodes = new Supernode[groups];
        for (int k = count - 1; k >= 0; k--)
        {
            int above = tree.Parent[k] == None ? None : group[tree.Parent[k]];
            if (merged[k])
                group[k] = above;
            else
                supernodes[group[k]] = new Supernode { Parent = above, Pivots = pivots[k], Border = border[k] };
            supernodes[group[k]].NodeCount++;
        }

        Link(supernodes);
        int[] nodes = new int[count], placed = new int[groups];
        for (int k = 0; k < count; k++)
            nodes[supernodes[group[k]].FirstNode + placed[group[k]]++] = tree.Node[k];
        return (supernodes, nodes);
    }

    private static void Link(Supernode[] supernodes)
    {
        for (int s = 0, nodes = 0; s < supernodes.Length; nodes += supernodes[s++].NodeCount)
            (supernodes[s].FirstNode, supernodes[s].FirstDescendant, supernodes[s].FirstChild) = (nodes, s, None);
        for (int s = 0; s < supernodes.Length; s++)
        {
            if (supernodes[s].Parent == None)
                continue;
            ref Supernode parent = ref supernodes[supernodes[s].Parent];
            (supernodes[s].NextSibling, parent.FirstChild) = (parent.FirstChild, s);
            parent.FirstDescendant = Math.Min(parent.FirstDescendant, supernodes[s].FirstDescendant);
        }
    }

    private (int[] EquationOfSlot, int Rows) AssignSlots()
    {
        int slots = 0, rows = 0;
        foreach (ref Supernode supernode in Supernodes.AsSpan())
        {
            (supernode.FirstSlot, supernode.FirstRow) = (slots, rows);
            slots += Panels.Tile * supernode.PivotTiles;
            rows = checked(rows + Panels.Tile * supernode.Tiles);
        }

        var equationOfSlot = new int[slots];
        Array.Fill(equationOfSlot, -1);
        Array.Fill(SlotOfNode, int.MaxValue);
        foreach (ref Supernode supernode in Supernodes.AsSpan())
        {
            int slot = supernode.FirstSlot;
            Span<int> nodes = Nodes.AsSpan(supernode.FirstNode, supernode.NodeCount);
            if (nodes.Length > 4 * Panels.Tile)
                SortByEarliestNeighbour(nodes);
            foreach (int node in nodes)
            {
                SlotOfNode[node] = slot;
                for (int equation = Pattern.NodeStart[node]; equation < Pattern.NodeStart[node + 1]; equation++)
                    equationOfSlot[slot++] = equation;
            }
        }

        return (equationOfSlot, rows);
    }

    /// <summary>
    /// The order within a supernode is free. This one makes the rows that a descendant touches nearly consecutive.
    /// </summary>
    private void SortByEarliestNeighbour(Span<int> nodes)
    {
        var keys = new long[nodes.Length];
        for (int k = 0; k < nodes.Length; k++)
        {
            int earliest = int.MaxValue;
            foreach (int neighbour in Pattern.NeighboursOf(nodes[k]))
                earliest = Math.Min(earliest, SlotOfNode[neighbour]);
            keys[k] = (long)earliest << 32 | (uint)nodes[k];
        }

        Array.Sort(keys);
        for (int k = 0; k < nodes.Length; k++)
            nodes[k] = (int)keys[k];
    }

    /// <summary>A front's border is what its nodes' neighbours and its children's borders hold beyond its pivots.</summary>
    private void FindRows()
    {
        int[] seenBy = new int[Slots], position = new int[Slots], found = new int[Nodes.Length];
        for (int s = 0; s < Supernodes.Length; s++)
        {
            Supernode supernode = Supernodes[s];
            int pivotRows = Panels.Tile * supernode.PivotTiles, beyond = supernode.FirstSlot + pivotRows, count = 0;
            foreach (int node in Nodes.AsSpan(supernode.FirstNode, supernode.NodeCount))
            {
                foreach (int neighbour in Pattern.NeighboursOf(node))
                    Note(SlotOfNode[neighbour]);
            }

            for (int child = supernode.FirstChild; child != None; child = Supernodes[child].NextSibling)
            {
                for (int k = Supernodes[child].FirstBorderRow, end = k + Supernodes[child].Border; k < end; k += WidthAt(Rows[k]))
                    Note(Rows[k]);
            }

            Array.Sort(found, 0, count);
            Span<int> rows = Rows.AsSpan(supernode.FirstRow, Panels.Tile * supernode.Tiles);
            int row = 0;
            for (; row < pivotRows; row++)
                position[rows[row] = supernode.FirstSlot + row] = row;
            foreach (int first in found.AsSpan(0, count))
            {
                for (int slot = first, end = first + WidthAt(first); slot < end; slot++, row++)
                    position[rows[row] = slot] = row;
            }

            rows[row..].Fill(rows[row - 1]);
            for (int child = supernode.FirstChild; child != None; child = Supernodes[child].NextSibling)
            {
                for (int k = Supernodes[child].FirstBorderRow, end = k + Supernodes[child].Border; k < end; k++)
                    RowInParent[k] = position[Rows[k]];
            }

            void Note(int slot)
            {
                if (slot >= beyond && seenBy[slot] != s + 1)
                    (seenBy[slot], found[count++]) = (s + 1, slot);
            }
        }
    }

    private int WidthAt(int slot) => Pattern.Width(Pattern.NodeOf[EquationOfSlot[slot]]);
}
