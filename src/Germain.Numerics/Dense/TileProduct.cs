using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Germain.Numerics;

/// <summary>
/// The matrix product behind <see cref="Kernels{T}.Update"/>, in which a factorization spends most of its time.
/// </summary>
internal interface ITileProduct<T>
    where T : unmanaged
{
    void Update(in TileUpdate<T> update);
}

/// <summary>
/// A strip is one register's worth of rows: part of a panel, a whole one, or two. The kernel takes three strips by eight columns,
/// or by four with 16 registers. Accumulators are separate variables so that they stay in registers.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class TileProduct<T, TSimd, TVector> : ITileProduct<T>
    where T : unmanaged, IFloatingPointIeee754<T>
    where TSimd : struct, ISimd<T, TVector>
    where TVector : unmanaged
{
    private const int Tile = Panels.Tile;
    private const int Strips = 3;
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private interface ICount
    {
        static abstract int Value { get; }
    }

    [MethodImpl(Hot)]
    public void Update(in TileUpdate<T> update)
    {
        int depth = update.ToPivot - update.FromPivot;
        T* b = stackalloc T[Tile * (Kernels.Depth + 2)];
        b = (T*)(((nint)b + 63) & ~63);
        T* source = update.L[update.Tile] + Tile * update.FromPivot, d = update.D + update.FromPivot;
        for (int k = 0; k < depth; k++)
        {
            for (int lane = Tile * k; lane < Tile * (k + 1); lane += Vector256<T>.Count)
                (Vector256.Load(source + lane) * -d[k]).Store(b + lane);
        }

        // Where each strip starts in L and in C, and then where its second panel does. A last panel is its own second.
        T** l = stackalloc T*[2 * Strips], c = stackalloc T*[2 * Strips];

        // The first call also fetches the panel that the next column of tiles will scale.
        T* ahead = update.L[update.Tile + 1] + Tile * update.FromPivot;
        int end = Tile * update.ToPanel, columnOfC = Tile * (update.Tile - update.Origin);
        for (int row = Tile * update.FromPanel, count; row < end; row += count * TSimd.Lanes)
        {
            int left = (end - row + TSimd.Lanes - 1) / TSimd.Lanes;
            count = left == 4 ? 2 : Math.Min(left, Strips);
            for (int k = 0, first = row; k < count; k++, first += TSimd.Lanes)
            {
                l[k] = update.L.At(first, update.FromPivot);
                c[k] = update.C.At(first - Tile * update.Origin, columnOfC);
                if (TSimd.Lanes <= Tile)
                    continue;
                int second = Math.Min(first + Tile, end - Tile);
                l[Strips + k] = update.L.At(second, update.FromPivot);
                c[Strips + k] = update.C.At(second - Tile * update.Origin, columnOfC);
            }

            for (int column = 0; column < update.Columns; column += TSimd.ManyRegisters ? Tile : Tile / 2)
            {
                int columns = update.Columns - column;
                if (count == 3)
                    Multiply<Three>(l, b + column, c, ahead, depth, Tile * column, columns, update.Overwrite);
                else if (count == 2)
                    Multiply<Two>(l, b + column, c, ahead, depth, Tile * column, columns, update.Overwrite);
                else
                    Multiply<One>(l, b + column, c, ahead, depth, Tile * column, columns, update.Overwrite);
                ahead = b;
            }
        }
    }

    [MethodImpl(Hot | MethodImplOptions.NoInlining)]
    private static void Multiply<TRows>(T** l, T* b, T** c, T* ahead, int depth, int offset, int columns, bool overwrite)
        where TRows : struct, ICount
    {
        TVector x0 = default, x1 = default, x2 = default, x3 = default, x4 = default, x5 = default, x6 = default, x7 = default;
        TVector y0 = default, y1 = default, y2 = default, y3 = default, y4 = default, y5 = default, y6 = default, y7 = default;
        TVector z0 = default, z1 = default, z2 = default, z3 = default, z4 = default, z5 = default, z6 = default, z7 = default;
        T* l0 = l[0], l1 = l[1], l2 = l[2], second0 = l[Strips], second1 = l[Strips + 1], second2 = l[Strips + 2];
        for (int k = 0; k < TRows.Value; k++)
        {
            for (int entry = 0; entry < Tile * (TSimd.ManyRegisters ? Tile : Tile / 2); entry += 64 / sizeof(T))
            {
                Simd.Prefetch(c[k] + offset + entry);
                if (TSimd.Lanes > Tile)
                    Simd.Prefetch(c[Strips + k] + offset + entry);
            }
        }

        for (nint k = 0, end = Tile * depth; k < end; k += Tile, b += Tile)
        {
            if (Sse.IsSupported)
                Sse.Prefetch1(ahead + k);
            TVector x = TSimd.Load(l0 + k, second0 + k);
            TVector y = TRows.Value > 1 ? TSimd.Load(l1 + k, second1 + k) : x;
            TVector z = TRows.Value > 2 ? TSimd.Load(l2 + k, second2 + k) : x;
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

        PutColumn<TRows>(0, columns, x0, y0, z0, c, offset, overwrite);
        PutColumn<TRows>(1, columns, x1, y1, z1, c, offset, overwrite);
        PutColumn<TRows>(2, columns, x2, y2, z2, c, offset, overwrite);
        PutColumn<TRows>(3, columns, x3, y3, z3, c, offset, overwrite);
        if (!TSimd.ManyRegisters)
            return;
        PutColumn<TRows>(4, columns, x4, y4, z4, c, offset, overwrite);
        PutColumn<TRows>(5, columns, x5, y5, z5, c, offset, overwrite);
        PutColumn<TRows>(6, columns, x6, y6, z6, c, offset, overwrite);
        PutColumn<TRows>(7, columns, x7, y7, z7, c, offset, overwrite);
    }

    [MethodImpl(Inline)]
    private static void Step<TRows>(T b, TVector x, TVector y, TVector z, ref TVector sumX, ref TVector sumY, ref TVector sumZ)
        where TRows : struct, ICount
    {
        TVector factor = TSimd.Broadcast(b);
        sumX = TSimd.MultiplyAdd(x, factor, sumX);
        if (TRows.Value > 1)
            sumY = TSimd.MultiplyAdd(y, factor, sumY);
        if (TRows.Value > 2)
            sumZ = TSimd.MultiplyAdd(z, factor, sumZ);
    }

    [MethodImpl(Inline)]
    private static void PutColumn<TRows>(
        int column, int columns, TVector x, TVector y, TVector z, T** c, int offset, bool overwrite)
        where TRows : struct, ICount
    {
        if (column >= columns)
            return;
        offset += Tile * column;
        Put(x, c[0] + offset, c[Strips] + offset, overwrite);
        if (TRows.Value > 1)
            Put(y, c[1] + offset, c[Strips + 1] + offset, overwrite);
        if (TRows.Value > 2)
            Put(z, c[2] + offset, c[Strips + 2] + offset, overwrite);
    }

    [MethodImpl(Inline)]
    private static void Put(TVector value, T* target, T* second, bool overwrite) =>
        TSimd.Store(overwrite ? value : TSimd.Add(value, TSimd.Load(target, second)), target, second);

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
