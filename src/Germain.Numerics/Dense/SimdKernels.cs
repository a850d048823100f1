using System.Numerics;
using System.Runtime.CompilerServices;

namespace Germain.Numerics;

/// <summary>
/// The kernels, written once for every register width. Accumulators are separate variables so that they stay in registers.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class SimdKernels<T, TSimd, TVector>(ITileProduct<T> product) : Kernels<T>(product)
    where T : unmanaged, IFloatingPointIeee754<T>
    where TSimd : struct, ISimd<T, TVector>
    where TVector : unmanaged
{
    private const int Tile = Panels.Tile;
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>
    /// In single precision, smaller entries of L become zero. Their products would be subnormal, which many processors find slow.
    /// </summary>
    private const float Negligible = 1e-14f;

    private const int Ahead = Simd.Ahead;

    [MethodImpl(Hot)]
    public override void Divide(Panels<T> l, T* d, int tile, int columns, int from, int to)
    {
        T* diagonal = l[tile] + Tile * Tile * tile;
        T* factors = stackalloc T[Tile * Tile];
        for (int j = 0; j < columns; j++)
        {
            for (int k = 0; k < j; k++)
                factors[Tile * j + k] = -d[Tile * tile + k] * diagonal[Tile * k + j];
            factors[Tile * j + j] = T.One / d[Tile * tile + j];
        }

        for (int panel = from; panel < to; panel++)
        {
            for (T* x = l[panel] + Tile * Tile * tile, end = x + Tile; x < end; x += TSimd.Lanes)
            {
                for (int j = 0; j < columns; j++)
                {
                    TVector sum = TSimd.Load(x + Tile * j);
                    for (int k = 0; k < j; k++)
                        sum = AddScaled(factors[Tile * j + k], TSimd.Load(x + Tile * k), sum);
                    sum = TSimd.Multiply(sum, TSimd.Broadcast(factors[Tile * j + j]));
                    if (typeof(T) == typeof(float))
                        sum = TSimd.Flush(sum, TSimd.Broadcast(T.CreateTruncating(Negligible)));
                    TSimd.Store(sum, x + Tile * j);
                }
            }
        }
    }

    [MethodImpl(Hot)]
    public override void Forward(T* panel, int columns, T* x, int* rows, T* work)
    {
        // Narrow registers take several passes. All of them share in fetching the next panel, so memory is never idle.
        T* ahead = panel + (TSimd.Lanes < Tile ? Tile * columns : 0) + Ahead;
        for (int lane = 0; lane < Tile; lane += TSimd.Lanes)
        {
            TVector s0 = default, s1 = default, s2 = default, s3 = default;
            TVector s4 = default, s5 = default, s6 = default, s7 = default;
            for (T* a = panel, end = a + Tile * columns, row = x + lane; a < end; a += Tile, row += Tile)
            {
                Simd.Prefetch(ahead += TSimd.Lanes);
                TVector value = TSimd.Load(row);
                s0 = AddScaled(a[0], value, s0);
                s1 = AddScaled(a[1], value, s1);
                s2 = AddScaled(a[2], value, s2);
                s3 = AddScaled(a[3], value, s3);
                s4 = AddScaled(a[4], value, s4);
                s5 = AddScaled(a[5], value, s5);
                s6 = AddScaled(a[6], value, s6);
                s7 = AddScaled(a[7], value, s7);
            }

            Subtract(s0, work + (long)Tile * rows[0] + lane);
            Subtract(s1, work + (long)Tile * rows[1] + lane);
            Subtract(s2, work + (long)Tile * rows[2] + lane);
            Subtract(s3, work + (long)Tile * rows[3] + lane);
            Subtract(s4, work + (long)Tile * rows[4] + lane);
            Subtract(s5, work + (long)Tile * rows[5] + lane);
            Subtract(s6, work + (long)Tile * rows[6] + lane);
            Subtract(s7, work + (long)Tile * rows[7] + lane);
        }
    }

    [MethodImpl(Hot)]
    public override void Backward(T* panel, int columns, T* x, int* rows, T* work)
    {
        T* ahead = panel + (TSimd.Lanes < Tile ? 0 : Tile * columns) - Ahead;
        for (int lane = 0; lane < Tile; lane += TSimd.Lanes)
        {
            TVector r0 = TSimd.Load(work + (long)Tile * rows[0] + lane);
            TVector r1 = TSimd.Load(work + (long)Tile * rows[1] + lane);
            TVector r2 = TSimd.Load(work + (long)Tile * rows[2] + lane);
            TVector r3 = TSimd.Load(work + (long)Tile * rows[3] + lane);
            TVector r4 = TSimd.Load(work + (long)Tile * rows[4] + lane);
            TVector r5 = TSimd.Load(work + (long)Tile * rows[5] + lane);
            TVector r6 = TSimd.Load(work + (long)Tile * rows[6] + lane);
            TVector r7 = TSimd.Load(work + (long)Tile * rows[7] + lane);

            // Backwards, like the walk over the panels, so that memory is read as one descending stream.
            int last = Tile * (columns - 1);
            for (T* a = panel + last, row = x + last + lane; a >= panel; a -= Tile, row -= Tile)
            {
                Simd.Prefetch(ahead -= TSimd.Lanes);
                Subtract(Combine(a, r0, r1, r2, r3, r4, r5, r6, r7), row);
            }
        }
    }

    [MethodImpl(Hot)]
    public override void SolveTile(T* tile, int size, T* x, int down, int across, int step)
    {
        for (T* end = x + Tile; x < end; x += TSimd.Lanes)
        {
            for (int i = 1; i < size; i++)
            {
                TVector sum = default;
                for (int k = 0; k < i; k++)
                    sum = AddScaled(tile[i * down + k * across], TSimd.Load(x + Tile * step * k), sum);
                Subtract(sum, x + Tile * step * i);
            }
        }
    }

    [MethodImpl(Hot)]
    public override void InnerProduct(T* x, T* y, int rows, T* product)
    {
        for (int lane = 0; lane < Tile; lane += TSimd.Lanes)
        {
            TVector s0 = default, s1 = default, s2 = default, s3 = default;
            TVector s4 = default, s5 = default, s6 = default, s7 = default;
            for (T* a = x, end = a + Tile * rows, row = y + lane; a < end; a += Tile, row += Tile)
            {
                Simd.Prefetch(a + Ahead);
                TVector value = TSimd.Load(row);
                s0 = AddScaled(a[0], value, s0);
                s1 = AddScaled(a[1], value, s1);
                s2 = AddScaled(a[2], value, s2);
                s3 = AddScaled(a[3], value, s3);
                s4 = AddScaled(a[4], value, s4);
                s5 = AddScaled(a[5], value, s5);
                s6 = AddScaled(a[6], value, s6);
                s7 = AddScaled(a[7], value, s7);
            }

            Add(s0, product + Tile * 0 + lane);
            Add(s1, product + Tile * 1 + lane);
            Add(s2, product + Tile * 2 + lane);
            Add(s3, product + Tile * 3 + lane);
            Add(s4, product + Tile * 4 + lane);
            Add(s5, product + Tile * 5 + lane);
            Add(s6, product + Tile * 6 + lane);
            Add(s7, product + Tile * 7 + lane);
        }
    }

    [MethodImpl(Hot)]
    public override void AddProduct(T* x, T* c, int rows, T* y)
    {
        for (int lane = 0; lane < Tile; lane += TSimd.Lanes)
        {
            TVector r0 = TSimd.Load(c + Tile * 0 + lane);
            TVector r1 = TSimd.Load(c + Tile * 1 + lane);
            TVector r2 = TSimd.Load(c + Tile * 2 + lane);
            TVector r3 = TSimd.Load(c + Tile * 3 + lane);
            TVector r4 = TSimd.Load(c + Tile * 4 + lane);
            TVector r5 = TSimd.Load(c + Tile * 5 + lane);
            TVector r6 = TSimd.Load(c + Tile * 6 + lane);
            TVector r7 = TSimd.Load(c + Tile * 7 + lane);
            for (T* a = x, end = a + Tile * rows, row = y + lane; a < end; a += Tile, row += Tile)
            {
                Simd.Prefetch(a + Ahead);
                Add(Combine(a, r0, r1, r2, r3, r4, r5, r6, r7), row);
            }
        }
    }

    [MethodImpl(Inline)]
    private static TVector Combine(
        T* a, TVector r0, TVector r1, TVector r2, TVector r3, TVector r4, TVector r5, TVector r6, TVector r7) => TSimd.Add(
        AddScaled(a[3], r3, AddScaled(a[2], r2, AddScaled(a[1], r1, TSimd.Multiply(TSimd.Broadcast(a[0]), r0)))),
        AddScaled(a[7], r7, AddScaled(a[6], r6, AddScaled(a[5], r5, TSimd.Multiply(TSimd.Broadcast(a[4]), r4)))));

    [MethodImpl(Inline)]
    private static TVector AddScaled(T factor, TVector x, TVector y) => TSimd.MultiplyAdd(x, TSimd.Broadcast(factor), y);

    [MethodImpl(Inline)]
    private static void Add(TVector value, T* target) => TSimd.Store(TSimd.Add(value, TSimd.Load(target)), target);

    [MethodImpl(Inline)]
    private static void Subtract(TVector value, T* target) => TSimd.Store(TSimd.Subtract(TSimd.Load(target), value), target);
}
