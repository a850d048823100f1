namespace Germain.Numerics;

/// <summary>
/// The nodes that have equations, in breadth-first levels from a far end. A level touches only the two beside it.
/// </summary>
internal sealed class BreadthLevels
{
    private readonly SparsePattern _pattern;
    private readonly List<int> _start = [0];
    private readonly int[] _nodes, _visit;

    public BreadthLevels(SparsePattern pattern)
    {
        _pattern = pattern;
        (_nodes, _visit) = (new int[pattern.Nodes], new int[pattern.Nodes]);
        for (int seed = 0; seed < pattern.Nodes; seed++)
        {
            if (_visit[seed] > 0 || pattern.Width(seed) == 0)
                continue;
            int known = _start.Count;
            Search(seed, visit: 1);
            int farthest = _nodes[_start[^1] - 1];
            _start.RemoveRange(known, _start.Count - known);
            Search(farthest, visit: 2);
        }
    }

    public int Count => _start.Count - 1;

    public ReadOnlySpan<int> this[int level] => _nodes.AsSpan(_start[level].._start[level + 1]);

    private void Search(int seed, int visit)
    {
        int end = _start[^1];
        (_nodes[end++], _visit[seed]) = (seed, visit);
        while (end > _start[^1])
        {
            _start.Add(end);
            foreach (int node in this[Count - 1])
            {
                foreach (int neighbour in _pattern.NeighboursOf(node))
                {
                    if (_visit[neighbour] != visit)
                        (_nodes[end++], _visit[neighbour]) = (neighbour, visit);
                }
            }
        }
    }
}
