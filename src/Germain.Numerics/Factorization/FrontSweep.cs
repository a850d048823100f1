using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Germain.Numerics;

/// <summary>One supernode's share of the two triangular solves, on a work vector whose rows hold one value or eight.</summary>
[SkipLocalsInit]
internal sealed unsafe class FrontSweep<T>(Kernels<T> kernels, T* work, int width, int* allRows, T* pivots)
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private const int Tile = Panels.Tile;

    /// <summary>
    /// A large front is taken this many panels at a time: the triangle by one thread, the rectangle beside it by all.
    /// </summary>
    private const int BlockTiles = 32;
    private const int EntriesPerChunk = 1 << 15;

    /// <summary>x ← L⁻¹ x on the pivots, and border −= L₂₁ x.</summary>
    public void Forward(in Supernode supernode, T* factor, Execution execution)
    {
        var l = new Panels<T>(factor, supernode.Pivots);
        int* rows = allRows + supernode.FirstRow;
        T* x = work + (long)supernode.FirstSlot * width;
        bool parallel = execution.Threads > 1 && supernode.FactorLength > 2 * EntriesPerChunk;
        for (int tile = 0, done = 0; tile < supernode.PivotTiles; tile++)
        {
            if (parallel && tile > 0 && tile % BlockTiles == 0)
            {
                done = Tile * tile;
                ForwardInParallel(l, tile, Math.Min(tile + BlockTiles, supernode.PivotTiles), done, x, rows, execution);
            }

            ForwardPanel(l[tile] + Tile * done, Tile * tile - done, x + done * width, rows + Tile * tile);
            ForwardTile(l[tile] + Tile * Tile * tile, Math.Min(Tile, supernode.Pivots - Tile * tile), x + Tile * tile * width);
        }

        if (parallel)
        {
            ForwardInParallel(l, supernode.PivotTiles, supernode.Tiles, supernode.Pivots, x, rows, execution);
            return;
        }

        for (int panel = supernode.PivotTiles, end = supernode.Tiles; panel < end; panel++)
            ForwardPanel(l[panel], supernode.Pivots, x, rows + Tile * panel);
    }

    /// <summary>x ← L⁻ᵀ (D⁻¹ x − L₂₁ᵀ border), without D if there are no pivots.</summary>
    public void Backward(in Supernode supernode, T* factor, Execution execution)
    {
        var l = new Panels<T>(factor, supernode.Pivots);
        int* rows = allRows + supernode.FirstRow;
        T* x = work + (long)supernode.FirstSlot * width;
        if (pivots is not null)
            DivideByPivots(x, pivots + supernode.FirstSlot, supernode.Pivots);
        bool parallel = execution.Threads > 1 && supernode.FactorLength > 2 * EntriesPerChunk;
        if (parallel)
        {
            BackwardInParallel(l, supernode.PivotTiles, supernode.Tiles, supernode.Pivots, x, rows, execution);
        }
        else
        {
            for (int panel = supernode.Tiles - 1, first = supernode.PivotTiles; panel >= first; panel--)
                BackwardPanel(l[panel], supernode.Pivots, x, rows + Tile * panel);
        }

        for (int tile = supernode.PivotTiles - 1; tile >= 0; tile--)
        {
            int later = parallel ? tile / BlockTiles * BlockTiles * Tile : 0;
            BackwardTile(l[tile] + Tile * Tile * tile, Math.Min(Tile, supernode.Pivots - Tile * tile), x + Tile * tile * width);
            BackwardPanel(l[tile] + Tile * later, Tile * tile - later, x + later * width, rows + Tile * tile);
            if (later > 0 && later == Tile * tile)
                BackwardInParallel(l, tile, Math.Min(tile + BlockTiles, supernode.PivotTiles), later, x, rows, execution);
        }
    }

    private void ForwardInParallel(Panels<T> l, int first, int end, int columns, T* x, int* rows, Execution execution) =>
        execution.For(end - first, EntriesPerChunk / (Tile * columns), (from, to, _) =>
        {
            for (int panel = first + from; panel < first + to; panel++)
                ForwardPanel(l[panel], columns, x, rows + Tile * panel);
        });

    private void BackwardInParallel(Panels<T> l, int first, int end, int columns, T* x, int* rows, Execution execution) =>
        execution.For(columns, Math.Clamp(Tile * Panels.TilesFor(columns / execution.Threads + 1), 32, 512), (from, to, _) =>
        {
            for (int panel = end - 1; panel >= first; panel--)
                BackwardPanel(l[panel] + Tile * from, to - from, x + from * width, rows + Tile * panel);
        });

    // One right-hand side is bound by memory, so one width serves on every processor.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ForwardPanel(T* panel, int columns, T* x, int* rows)
    {
        if (columns == 0)
            return;
        if (width > 1)
        {
            kernels.Forward(panel, columns, x, rows, work);
            return;
        }

        Vector256<T> low = default, high = default;
        for (T* end = x + columns; x < end; x++, panel += Tile)
        {
            Simd.Prefetch(panel + Simd.Ahead);
            low += Vector256.Load(panel) * *x;
            if (Vector256<T>.Count < Tile)
                high += Vector256.Load(panel + Tile / 2) * *x;
        }

        T* sums = stackalloc T[2 * Tile];
        low.Store(sums);
        high.Store(sums + Vector256<T>.Count);
        for (int i = 0; i < Tile; i++)
            work[rows[i]] -= sums[i];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BackwardPanel(T* panel, int columns, T* x, int* rows)
    {
        if (columns == 0)
            return;
        if (width > 1)
        {
            kernels.Backward(panel, columns, x, rows, work);
            return;
        }

        T* known = stackalloc T[Tile];
        for (int i = 0; i < Tile; i++)
            known[i] = work[rows[i]];
        Vector256<T> low = Vector256.Load(known), high = Vector256.Load(known + Tile - Vector256<T>.Count);
        for (nint k = columns - 1; k >= 0; k--)
        {
            T* a = panel + Tile * k;
            Simd.Prefetch(a - Simd.Ahead);
            Vector256<T> terms = Vector256.Load(a) * low;
            if (Vector256<T>.Count < Tile)
                terms += Vector256.Load(a + Tile / 2) * high;
            x[k] -= Vector128.Sum(terms.GetLower() + terms.GetUpper());
        }
    }

    private void ForwardTile(T* tile, int size, T* x)
    {
        if (width > 1)
        {
            kernels.SolveTile(tile, size, x, 1, Tile, 1);
            return;
        }

        for (int i = 1; i < size; i++)
        {
            T sum = x[i];
            for (int k = 0; k < i; k++)
                sum -= tile[Tile * k + i] * x[k];
            x[i] = sum;
        }
    }

    private void BackwardTile(T* tile, int size, T* x)
    {
        if (width > 1)
        {
            kernels.SolveTile(tile + (Tile + 1) * (size - 1), size, x + Tile * (size - 1), -Tile, -1, -1);
            return;
        }

        for (int i = size - 2; i >= 0; i--)
        {
            T sum = x[i];
            for (int k = size - 1; k > i; k--)
                sum -= tile[Tile * i + k] * x[k];
            x[i] = sum;
        }
    }

    private void DivideByPivots(T* x, T* d, int count)
    {
        for (int k = 0; k < count; k++, x += width)
        {
            if (width == 1)
            {
                *x /= d[k];
                continue;
            }

            T inverse = T.One / d[k];
            for (int j = 0; j < Block.Width; j++)
                x[j] *= inverse;
        }
    }
}
