using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Germain.Numerics;

/// <summary>
/// The kernels, written once for every register width. Accumulators are separate variables so that they stay in registers.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class Kernels<TSimd, T> : Kernels
    where TSimd : struct, ISimd<T>
    where T : unmanaged
{
    private const int Tile = Panels.Tile;
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private interface ICount
    {
        static abstract int Value { get; }
    }

    [MethodImpl(Hot)]
    public override void Update(in TileUpdate update)
    {
        int depth = update.ToPivot - update.FromPivot, perPanel = Tile / TSimd.Lanes;
        double* b = stackalloc double[Tile * (Depth + 1)];
        b = (double*)(((nint)b + 63) & ~63);
        double* source = update.L[update.Tile] + Tile * update.FromPivot, d = update.D + update.FromPivot;
        for (int k = 0; k < depth; k++)
        {
            T factor = TSimd.Broadcast(-d[k]);
            for (int lane = 0; lane < Tile; lane += TSimd.Lanes)
                TSimd.Store(TSimd.Multiply(factor, TSimd.Load(source + Tile * k + lane)), b + Tile * k + lane);
        }

        // A strip is one register's worth of rows. The kernel takes three strips by eight columns, or by four with 16 registers.
        // The first call also fetches the panel that the next column of tiles will scale.
        double** strips = stackalloc double*[7];
        strips[6] = update.L[update.Tile + 1] + Tile * update.FromPivot;
        for (int strip = update.FromPanel * perPanel, end = update.ToPanel * perPanel, count; strip < end; strip += count)
        {
            count = end - strip == 4 ? 2 : Math.Min(end - strip, 3);
            for (int k = 0; k < count; k++)
            {
                int panel = (strip + k) / perPanel, lane = (strip + k) % perPanel * TSimd.Lanes;
                strips[k] = update.L[panel] + Tile * update.FromPivot + lane;
                strips[3 + k] = update.C[panel - update.Origin] + Tile * Tile * (update.Tile - update.Origin) + lane;
            }

            for (int column = 0; column < update.Columns; column += TSimd.ManyRegisters ? Tile : Tile / 2)
            {
                if (count == 3)
                    Multiply<Three>(strips, b + column, depth, Tile * column, update.Columns - column, update.Overwrite);
                else if (count == 2)
                    Multiply<Two>(strips, b + column, depth, Tile * column, update.Columns - column, update.Overwrite);
                else
                    Multiply<One>(strips, b + column, depth, Tile * column, update.Columns - column, update.Overwrite);
                strips[6] = b;
            }
        }
    }

    [MethodImpl(Hot)]
    public override void Divide(Panels l, double* d, int tile, int columns, int from, int to)
    {
        double* diagonal = l[tile] + Tile * Tile * tile;
        double* factors = stackalloc double[Tile * Tile];
        for (int j = 0; j < columns; j++)
        {
            for (int k = 0; k < j; k++)
                factors[Tile * j + k] = -d[Tile * tile + k] * diagonal[Tile * k + j];
            factors[Tile * j + j] = 1 / d[Tile * tile + j];
        }

        for (int panel = from; panel < to; panel++)
        {
            for (double* x = l[panel] + Tile * Tile * tile, end = x + Tile; x < end; x += TSimd.Lanes)
            {
                for (int j = 0; j < columns; j++)
                {
                    T sum = TSimd.Load(x + Tile * j);
                    for (int k = 0; k < j; k++)
                        sum = AddScaled(factors[Tile * j + k], TSimd.Load(x + Tile * k), sum);
                    TSimd.Store(TSimd.Multiply(sum, TSimd.Broadcast(factors[Tile * j + j])), x + Tile * j);
                }
            }
        }
    }

    [MethodImpl(Hot)]
    public override void Forward(double* panel, int columns, double* x, int* rows, double* work)
    {
        for (int lane = 0; lane < Tile; lane += TSimd.Lanes)
        {
            T s0 = default, s1 = default, s2 = default, s3 = default, s4 = default, s5 = default, s6 = default, s7 = default;
            for (double* a = panel, end = a + Tile * columns, row = x + lane; a < end; a += Tile, row += Tile)
            {
                Simd.Prefetch(a + 256);
                T value = TSimd.Load(row);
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
    public override void Backward(double* panel, int columns, double* x, int* rows, double* work)
    {
        for (int lane = 0; lane < Tile; lane += TSimd.Lanes)
        {
            T r0 = TSimd.Load(work + (long)Tile * rows[0] + lane);
            T r1 = TSimd.Load(work + (long)Tile * rows[1] + lane);
            T r2 = TSimd.Load(work + (long)Tile * rows[2] + lane);
            T r3 = TSimd.Load(work + (long)Tile * rows[3] + lane);
            T r4 = TSimd.Load(work + (long)Tile * rows[4] + lane);
            T r5 = TSimd.Load(work + (long)Tile * rows[5] + lane);
            T r6 = TSimd.Load(work + (long)Tile * rows[6] + lane);
            T r7 = TSimd.Load(work + (long)Tile * rows[7] + lane);

            // Backwards, like the walk over the panels, so that memory is read as one descending stream.
            int last = Tile * (columns - 1);
            for (double* a = panel + last, row = x + last + lane; a >= panel; a -= Tile, row -= Tile)
            {
                Simd.Prefetch(a - 256);
                Subtract(Combine(a, r0, r1, r2, r3, r4, r5, r6, r7), row);
            }
        }
    }

    [MethodImpl(Hot)]
    public override void SolveTile(double* tile, int size, double* x, int down, int across, int step)
    {
        for (double* end = x + Tile; x < end; x += TSimd.Lanes)
        {
            for (int i = 1; i < size; i++)
            {
                T sum = default;
                for (int k = 0; k < i; k++)
                    sum = AddScaled(tile[i * down + k * across], TSimd.Load(x + Tile * step * k), sum);
                Subtract(sum, x + Tile * step * i);
            }
        }
    }

    [MethodImpl(Hot)]
    public override void InnerProduct(double* x, double* y, int rows, double* product)
    {
        for (int lane = 0; lane < Tile; lane += TSimd.Lanes)
        {
            T s0 = default, s1 = default, s2 = default, s3 = default, s4 = default, s5 = default, s6 = default, s7 = default;
            for (double* a = x, end = a + Tile * rows, row = y + lane; a < end; a += Tile, row += Tile)
            {
                Simd.Prefetch(a + 256);
                T value = TSimd.Load(row);
                s0 = AddScaled(a[0], value, s0);
                s1 = AddScaled(a[1], value, s1);
                s2 = AddScaled(a[2], value, s2);
                s3 = AddScaled(a[3], value, s3);
                s4 = AddScaled(a[4], value, s4);
                s5 = AddScaled(a[5], value, s5);
                s6 = AddScaled(a[6], value, s6);
                s7 = AddScaled(a[7], value, s7);
            }

            Put(s0, product + Tile * 0 + lane, overwrite: false);
            Put(s1, product + Tile * 1 + lane, overwrite: false);
            Put(s2, product + Tile * 2 + lane, overwrite: false);
            Put(s3, product + Tile * 3 + lane, overwrite: false);
            Put(s4, product + Tile * 4 + lane, overwrite: false);
            Put(s5, product + Tile * 5 + lane, overwrite: false);
            Put(s6, product + Tile * 6 + lane, overwrite: false);
            Put(s7, product + Tile * 7 + lane, overwrite: false);
        }
    }

    [MethodImpl(Hot)]
    public override void AddProduct(double* x, double* c, int rows, double* y)
    {
        for (int lane = 0; lane < Tile; lane += TSimd.Lanes)
        {
            T r0 = TSimd.Load(c + Tile * 0 + lane);
            T r1 = TSimd.Load(c + Tile * 1 + lane);
            T r2 = TSimd.Load(c + Tile * 2 + lane);
            T r3 = TSimd.Load(c + Tile * 3 + lane);
            T r4 = TSimd.Load(c + Tile * 4 + lane);
            T r5 = TSimd.Load(c + Tile * 5 + lane);
            T r6 = TSimd.Load(c + Tile * 6 + lane);
            T r7 = TSimd.Load(c + Tile * 7 + lane);
            for (double* a = x, end = a + Tile * rows, row = y + lane; a < end; a += Tile, row += Tile)
            {
                Simd.Prefetch(a + 256);
                Put(Combine(a, r0, r1, r2, r3, r4, r5, r6, r7), row, overwrite: false);
            }
        }
    }

    /// <summary>
    /// The register kernel. <paramref name="strips"/> holds three pointers into L, three into C, and one to prefetch.
    /// </summary>
    [MethodImpl(Hot | MethodImplOptions.NoInlining)]
    private static void Multiply<TRows>(double** strips, double* b, int depth, int offset, int columns, bool overwrite)
        where TRows : struct, ICount
    {
        T x0 = default, x1 = default, x2 = default, x3 = default, x4 = default, x5 = default, x6 = default, x7 = default;
        T y0 = default, y1 = default, y2 = default, y3 = default, y4 = default, y5 = default, y6 = default, y7 = default;
        T z0 = default, z1 = default, z2 = default, z3 = default, z4 = default, z5 = default, z6 = default, z7 = default;
        double* a0 = strips[0], a1 = strips[1], a2 = strips[2], ahead = strips[6];
        for (int k = 0; k < TRows.Value; k++)
        {
            for (int column = 0; column < (TSimd.ManyRegisters ? Tile : Tile / 2); column++)
                Simd.Prefetch(strips[3 + k] + offset + Tile * column);
        }

        for (nint k = 0, end = Tile * depth; k < end; k += Tile, b += Tile)
        {
            if (Sse.IsSupported)
                Sse.Prefetch1(ahead + k);
            T x = TSimd.Load(a0 + k), y = TRows.Value > 1 ? TSimd.Load(a1 + k) : x, z = TRows.Value > 2 ? TSimd.Load(a2 + k) : x;
            Step<TRows>(b[0], x, y, z, ref x0, ref y0, ref z0);
            Step<TRows>(b[1], x, y, z, ref x1, ref y1, ref z1);
            Step<TRows>(b[2], x, y, z, ref x2, ref y2, ref z2);
            Step<TRows>(b[3], x, y, z, ref x3, ref y3, ref z3);
            if (!TSimd.ManyRegisters)
                continue;
            Step<TRows>(b[4], x, y, z, ref x4, ref y4, ref z4);
            Step<TRows>(b[5], x, y, z, ref x5, ref y5, ref z5);
            Step<TRows>(b[6], x, y, z, ref x6, ref y6, ref z6);
            Step<TRows>(b[7], x, y, z, ref x7, ref y7, ref z7);
        }

        double* c0 = strips[3] + offset, c1 = strips[4] + offset, c2 = strips[5] + offset;
        PutColumn<TRows>(0, columns, x0, y0, z0, c0, c1, c2, overwrite);
        PutColumn<TRows>(1, columns, x1, y1, z1, c0, c1, c2, overwrite);
        PutColumn<TRows>(2, columns, x2, y2, z2, c0, c1, c2, overwrite);
        PutColumn<TRows>(3, columns, x3, y3, z3, c0, c1, c2, overwrite);
        if (!TSimd.ManyRegisters)
            return;
        PutColumn<TRows>(4, columns, x4, y4, z4, c0, c1, c2, overwrite);
        PutColumn<TRows>(5, columns, x5, y5, z5, c0, c1, c2, overwrite);
        PutColumn<TRows>(6, columns, x6, y6, z6, c0, c1, c2, overwrite);
        PutColumn<TRows>(7, columns, x7, y7, z7, c0, c1, c2, overwrite);
    }

    [MethodImpl(Inline)]
    private static void Step<TRows>(double b, T x, T y, T z, ref T sumX, ref T sumY, ref T sumZ)
        where TRows : struct, ICount
    {
        T factor = TSimd.Broadcast(b);
        sumX = TSimd.MultiplyAdd(x, factor, sumX);
        if (TRows.Value > 1)
            sumY = TSimd.MultiplyAdd(y, factor, sumY);
        if (TRows.Value > 2)
            sumZ = TSimd.MultiplyAdd(z, factor, sumZ);
    }

    [MethodImpl(Inline)]
    private static void PutColumn<TRows>(
        int column, int columns, T x, T y, T z, double* c0, double* c1, double* c2, bool overwrite)
        where TRows : struct, ICount
    {
        if (column >= columns)
            return;
        Put(x, c0 + Tile * column, overwrite);
        if (TRows.Value > 1)
            Put(y, c1 + Tile * column, overwrite);
        if (TRows.Value > 2)
            Put(z, c2 + Tile * column, overwrite);
    }

    [MethodImpl(Inline)]
    private static T Combine(double* a, T r0, T r1, T r2, T r3, T r4, T r5, T r6, T r7) => TSimd.Add(
        AddScaled(a[3], r3, AddScaled(a[2], r2, AddScaled(a[1], r1, TSimd.Multiply(TSimd.Broadcast(a[0]), r0)))),
        AddScaled(a[7], r7, AddScaled(a[6], r6, AddScaled(a[5], r5, TSimd.Multiply(TSimd.Broadcast(a[4]), r4)))));

    [MethodImpl(Inline)]
    private static T AddScaled(double factor, T x, T y) => TSimd.MultiplyAdd(x, TSimd.Broadcast(factor), y);

    [MethodImpl(Inline)]
    private static void Put(T value, double* target, bool overwrite) =>
        TSimd.Store(overwrite ? value : TSimd.Add(value, TSimd.Load(target)), target);

    [MethodImpl(Inline)]
    private static void Subtract(T value, double* target) => TSimd.Store(TSimd.Subtract(TSimd.Load(target), value), target);

    private readonly struct One : ICount
    {
        public static int Value => 1;
    }

    private readonly struct Two : ICount
    {
        public static int Value => 2;
    }

    private readonly struct Three : ICount
    {
        public static int Value => 3;
    }
}
