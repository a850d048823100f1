using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Germain.Numerics;

/// <summary>
/// Adds a child's update to its parent's front, through the ascending map from the child's rows to the parent's.
/// It reads up to a tile's width on either side of the update.
/// </summary>
internal readonly unsafe struct ExtendAdd<T>(Panels<T> child, int* map, int size)
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private const int Tile = Panels.Tile;

    /// <summary>
    /// Adds what falls in the parent's panels [fromPanel, toPanel) and in its columns from tile <paramref name="origin"/> up to
    /// tile <paramref name="toTile"/>. The target's rows and columns start at the origin.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Into(Panels<T> target, int origin, int toTile, int fromPanel, int toPanel)
    {
        int firstColumn = FirstFrom(Tile * origin), endColumn = FirstFrom(Tile * toTile);
        if (firstColumn == endColumn)
            return;
        for (int row = FirstFrom(Tile * fromPanel), endRow = FirstFrom(Tile * toPanel), next; row < endRow; row = next)
        {
            // The rows that share both a panel of the child and a panel of the parent move as one permuted vector.
            int panel = map[row] >> 3, limit = Math.Min(endRow, (row | (Tile - 1)) + 1);
            for (next = row + 1; next < limit && map[next] >> 3 == panel;)
                next++;
            T* source = child[row >> 3], sink = target[panel - origin] - (long)Tile * Tile * origin;
            int* columns = map;
            nint end = Math.Min(endColumn, next);
            if (Avx512F.IsSupported && typeof(T) == typeof(double))
            {
                Vector512<long> select = Vector512.Create((long)Tile);
                for (int r = row; r < next; r++)
                {
                    Vector512<long> targetLane = Vector512.Create((long)(map[r] & (Tile - 1)));
                    Vector512<long> lane = Vector512.Equals(Vector512<long>.Indices, targetLane);
                    select = Vector512.ConditionalSelect(lane, Vector512.Create((long)(r & (Tile - 1))), select);
                }

                for (nint column = firstColumn; column < end; column++)
                {
                    double* from = (double*)source + Tile * column, to = (double*)sink + (nint)Tile * columns[column];
                    Vector512<double> moved = Avx512F.PermuteVar8x64x2(Vector512.Load(from), select, default);
                    (Vector512.Load(to) + moved).Store(to);
                }

                continue;
            }

            // Otherwise rows that stay consecutive move as a shifted vector, whose other lanes are masked.
            for (int first = row, last; first < next; first = last + 1)
            {
                for (last = first; last + 1 < next && map[last + 1] == map[last] + 1;)
                    last++;
                int low = map[first] & (Tile - 1), high = map[last] & (Tile - 1);
                for (int lane = low & -Vector256<T>.Count; lane <= high; lane += Vector256<T>.Count)
                {
                    Vector256<T> lanes = Vector256<T>.Indices + Vector256.Create(T.CreateTruncating(lane));
                    Vector256<T> mask = Vector256.GreaterThanOrEqual(lanes, Vector256.Create(T.CreateTruncating(low)))
                        & Vector256.LessThanOrEqual(lanes, Vector256.Create(T.CreateTruncating(high)));
                    T* from = source + (first & (Tile - 1)) - low + lane;
                    for (nint column = firstColumn; column < end; column++)
                    {
                        T* to = sink + (nint)Tile * columns[column] + lane;
                        (Vector256.Load(to) + (Vector256.Load(from + Tile * column) & mask)).Store(to);
                    }
                }
            }
        }
    }

    /// <summary>The first of the child's rows that maps to this row of the parent or a later one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstFrom(int row)
    {
        int low = row > map[size - 1] ? size : 0, high = row <= map[0] ? 0 : size;
        while (low < high)
        {
            int middle = (low + high) >> 1;
            if (map[middle] < row)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }
}
