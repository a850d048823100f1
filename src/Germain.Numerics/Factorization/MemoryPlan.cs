using static Germain.Numerics.EliminationTree;

namespace Germain.Numerics;

/// <summary>
/// Places everything that a factorization writes in one buffer, ahead of time. The factor grows from the front. Updates live
/// at the back, in space that the factor reaches only after they are used, so little memory is touched beyond the factor's
/// own.
/// </summary>
internal sealed class MemoryPlan
{
    /// <summary>Room on either side of the updates, which <see cref="ExtendAdd{T}"/> may read.</summary>
    private const int Margin = Panels.Tile;

    private readonly Supernode[] _supernodes;
    private readonly bool _keepFactor;

    /// <summary>
    /// A kept factor's offset from the front; for all else, the distance from the back of the buffer or of a thread's area.
    /// </summary>
    private readonly long[] _factor, _update;
    private readonly long _sharedLength, _areaLength, _otherBytes;

    public MemoryPlan(Schedule schedule, bool keepFactor)
    {
        (_supernodes, _keepFactor) = (schedule.Symbolic.Supernodes, keepFactor);
        _factor = new long[_supernodes.Length];
        _update = new long[_supernodes.Length];
        foreach (int root in keepFactor ? schedule.Subtrees : [])
        {
            for (int s = _supernodes[root].FirstDescendant; s <= root; s++)
                (_factor[s], FactorLength) = (FactorLength, FactorLength + _supernodes[s].FactorLength);
        }

        foreach (int s in keepFactor ? schedule.Top : [])
            (_factor[s], FactorLength) = (FactorLength, FactorLength + _supernodes[s].FactorLength);

        // Planning backwards in time gives the last updates, which coexist with the most of the factor, the places farthest back.
        var shared = new Allocator();
        long written = FactorLength;
        for (int k = schedule.Top.Count - 1; k >= 0; k--)
        {
            int s = schedule.Top[k];
            Length = Math.Max(Length, written + Place(s, shared, ownsUpdate: true));
            written = keepFactor ? _factor[s] : 0;
        }

        _sharedLength = shared.Extent;
        foreach (int root in schedule.Subtrees)
        {
            var area = new Allocator();
            for (int s = root; s >= _supernodes[root].FirstDescendant; s--)
                _areaLength = Math.Max(_areaLength, Place(s, area, ownsUpdate: s != root));
        }

        Length = Math.Max(Length, written + _sharedLength + Math.Min(schedule.Threads, schedule.Subtrees.Length) * _areaLength);
        Length += 2 * Margin;
        _otherBytes = schedule.Symbolic.Slots * (2L * sizeof(double) + (long)schedule.Threads * sizeof(int));
    }

    /// <summary>The number of values in the buffer.</summary>
    public long Length { get; }

    /// <summary>How many of them hold the finished factor.</summary>
    public long FactorLength { get; }

    /// <summary>The buffer, the pivots and the threads' row maps.</summary>
    public long Bytes(int bytesPerValue) => bytesPerValue * Length + _otherBytes;

    /// <summary>
    /// Where a front's columns go, when the thread with this area factors it; <see cref="None"/> above the subtrees.
    /// </summary>
    public long Factor(int supernode, int area) => _keepFactor ? _factor[supernode] : Back(area) - _factor[supernode];

    /// <summary>Where a front's update goes. The update of a subtree's root is in no thread's area.</summary>
    public long Update(int supernode, int area) => Back(area) - _update[supernode];

    private long Back(int area) => Length - Margin - (area == None ? 0 : _sharedLength + area * _areaLength);

    /// <summary>Returns how far the scratch space reaches while the front is being factored.</summary>
    private long Place(int s, Allocator scratch, bool ownsUpdate)
    {
        for (int child = _supernodes[s].FirstChild; child != None; child = _supernodes[child].NextSibling)
            _update[child] = scratch.Take(_supernodes[child].UpdateLength);
        if (!_keepFactor)
            _factor[s] = scratch.Take(_supernodes[s].FactorLength);
        long extent = scratch.Extent;
        if (!_keepFactor)
            scratch.Free(_factor[s]);
        if (ownsUpdate && _supernodes[s].Parent != None)
            scratch.Free(_update[s]);
        return extent;
    }

    /// <summary>First fit. A block is known by its end.</summary>
    private sealed class Allocator
    {
        /// <summary>
        /// Older blocks are passed over, which keeps a front with thousands of children from costing their square.
        /// </summary>
        private const int BlocksSearched = 256;

        private readonly List<long> _starts = [], _ends = [];

        public long Extent => _ends.Count > 0 ? _ends[^1] : 0;

        public long Take(long length)
        {
            int at = Math.Max(_ends.Count - BlocksSearched, 0);
            long start = at > 0 ? _ends[at - 1] : 0;
            while (at < _ends.Count && start + length > _starts[at])
                start = _ends[at++];
            _starts.Insert(at, start);
            _ends.Insert(at, start + length);
            return start + length;
        }

        public void Free(long end)
        {
            int at = _ends.BinarySearch(end);
            _starts.RemoveAt(at);
            _ends.RemoveAt(at);
        }
    }
}
