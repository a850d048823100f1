using System.Runtime.CompilerServices;

namespace Germain.Numerics;

/// <summary>
/// A lower trapezoid stored as panels of eight rows, each column by column. This is the packed form that a register kernel reads,
/// so the factor is never repacked. A panel ends with its tile on the diagonal, or with the last column.
/// </summary>
internal readonly unsafe struct Panels<T>(T* origin, int columns)
    where T : unmanaged
{
    public T* this[int panel]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => origin + Panels.Length(panel, columns);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T* At(int row, int column) => this[row >> 3] + column * Panels.Tile + (row & (Panels.Tile - 1));
}

/// <summary>The sizes of panels, which are the same in either precision.</summary>
internal static class Panels
{
    public const int Tile = 8;

    public static int TilesFor(int rows) => (rows + Tile - 1) >> 3;

    /// <summary>The number of values in the first panels of a trapezoid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Length(int panels, int columns)
    {
        long steps = Math.Min(panels, columns >> 3);
        return Tile * Tile / 2 * steps * (steps + 1) + (panels - steps) * Tile * columns;
    }
}
