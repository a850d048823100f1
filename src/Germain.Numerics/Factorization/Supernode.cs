namespace Germain.Numerics;

/// <summary>
/// Columns of L that share one list of rows and are factored as one dense front. The front's rows are the pivots and then the
/// border, each padded to whole tiles of eight.
/// </summary>
internal struct Supernode
{
    public int Parent, FirstChild, NextSibling;

    /// <summary>The subtree is the supernodes from this index to the supernode's own.</summary>
    public int FirstDescendant;

    /// <summary>The supernode's range in <see cref="SymbolicFactor.Nodes"/>.</summary>
    public int FirstNode, NodeCount;

    public int FirstSlot, Pivots, Border;

    /// <summary>Where the front's rows start in <see cref="SymbolicFactor.Rows"/>.</summary>
    public int FirstRow;

    public readonly int PivotTiles => Panels.TilesFor(Pivots);

    public readonly int BorderTiles => Panels.TilesFor(Border);

    public readonly int Tiles => PivotTiles + BorderTiles;

    public readonly int FirstBorderRow => FirstRow + Panels.Tile * PivotTiles;

    /// <summary>The number of values in the supernode's part of L.</summary>
    public readonly long FactorLength => Panels.Length(Tiles, Pivots);

    /// <summary>The number of values in the Schur complement that goes to the parent.</summary>
    public readonly long UpdateLength => Panels.Length(BorderTiles, Panels.Tile * BorderTiles);

    /// <summary>
    /// An estimate of the time to factor the front, in operations. Moving an entry costs as much as some dozens of them.
    /// </summary>
    public readonly double Work => OperationsFor(Pivots, Border) + 100.0 * FactorLength + 30.0 * UpdateLength;

    /// <summary>The sum of the squared heights of the columns.</summary>
    public static double OperationsFor(double pivots, double border) =>
        pivots * (border * (border + pivots + 1) + (pivots + 1) * (2 * pivots + 1) / 6);
}
