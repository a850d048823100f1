using System.Numerics;

namespace Germain.Numerics;

/// <summary>
/// The dense partial factorization of one front, [F₁₁ F₂₁ᵀ; F₂₁ 0] = L D Lᵀ + [0 0; 0 U], without pivoting. Pivots are taken
/// a block at a time, and threads share the rows.
/// </summary>
internal sealed unsafe class Front<T>(Kernels<T> kernels, Execution execution)
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private const int Tile = Panels.Tile;
    private const int BlockTiles = Kernels.Depth / Tile;

    /// <summary>This many panels of one block of pivots stay in a second-level cache.</summary>
    private const int MostPanelsPerChunk = 30;
    private const int LeastPanelsPerChunk = 6;

    private int _pivots, _pivotTiles, _tiles;
    private T* _d, _floor;

    public Panels<T> L { get; private set; }

    public Panels<T> Update { get; private set; }

    /// <summary>
    /// Points at a front's storage, its pivots, and for each pivot the magnitude at or below which it counts as zero.
    /// </summary>
    public void Attach(in Supernode supernode, T* l, T* update, T* d, T* floor)
    {
        (_pivots, _pivotTiles, _tiles) = (supernode.Pivots, supernode.PivotTiles, supernode.Tiles);
        (L, Update) = (new Panels<T>(l, _pivots), new Panels<T>(update, Tile * supernode.BorderTiles));
        _d = d;
        _floor = floor;
    }

    /// <summary>Calls the body on ranges of panels that cover [from, all), the last and longest first.</summary>
    public void ForPanels(int from, Action<int, int> body)
    {
        int count = _tiles - from, end = _tiles;
        int grain = execution.Threads > 1 ? count / (12 * execution.Threads) * 3 : MostPanelsPerChunk;
        execution.For(count, Math.Clamp(grain, LeastPanelsPerChunk, MostPanelsPerChunk), (a, b, _) => body(end - b, end - a));
    }

    /// <summary>Overwrites F₁₁ and F₂₁ with L.</summary>
    public void FactorColumns()
    {
        for (int next = 0; next < _pivotTiles; next += BlockTiles)
        {
            int first = next, end = Math.Min(first + BlockTiles, _pivotTiles);
            for (int tile = first; tile < end; tile++)
            {
                UpdateColumns(tile, first, tile, tile, end);
                FactorTile(tile);
                kernels.Divide(L, _d, tile, Columns(tile), tile + 1, end);
            }

            ForPanels(end, (from, to) =>
            {
                for (int tile = first; tile < end; tile++)
                {
                    UpdateColumns(tile, first, tile, from, to);
                    kernels.Divide(L, _d, tile, Columns(tile), from, to);
                }
            });
            if (end == _pivotTiles)
                break;
            ForPanels(end, (from, to) =>
            {
                for (int tile = end; tile < Math.Min(to, _pivotTiles); tile++)
                    UpdateColumns(tile, first, end, Math.Max(from, tile), to);
            });
        }
    }

    /// <summary>U = −L₂₁ D L₂₁ᵀ on the panels [from, to) of the front.</summary>
    public void FormUpdate(int from, int to)
    {
        var update = new TileUpdate<T> { L = L, C = Update, D = _d, Origin = _pivotTiles, Columns = Tile, ToPanel = to };
        int blocks = (_pivots + Kernels.Depth - 1) / Kernels.Depth;
        for (int block = 0; block < blocks; block++)
        {
            (update.FromPivot, update.ToPivot) = (_pivots * block / blocks, _pivots * (block + 1) / blocks);
            update.Overwrite = block == 0;
            for (update.Tile = _pivotTiles; update.Tile < to; update.Tile++)
            {
                update.FromPanel = Math.Max(from, update.Tile);
                kernels.Update(update);
            }
        }
    }

    private int Columns(int tile) => Math.Min(Tile, _pivots - Tile * tile);

    private void UpdateColumns(int tile, int fromTile, int toTile, int fromPanel, int toPanel)
    {
        if (fromTile == toTile)
            return;
        var update = new TileUpdate<T> { L = L, C = L, D = _d, Tile = tile, Columns = Columns(tile) };
        (update.FromPivot, update.ToPivot) = (Tile * fromTile, Tile * toTile);
        (update.FromPanel, update.ToPanel) = (fromPanel, toPanel);
        kernels.Update(update);
    }

    /// <summary>Only the part below the diagonal is meaningful afterwards.</summary>
    private void FactorTile(int tile)
    {
        T* a = L[tile] + Tile * Tile * tile;
        int columns = Columns(tile);
        for (int j = 0; j < columns; j++)
        {
            T* column = a + Tile * j;
            T floor = _floor[Tile * tile + j];
            T pivot = T.Abs(column[j]) <= floor ? floor : column[j];
            _d[Tile * tile + j] = pivot;
            for (int k = j + 1; k < columns; k++)
            {
                T multiplier = column[k] / pivot;
                for (int i = k; i < columns; i++)
                    a[Tile * k + i] -= multiplier * column[i];
                column[k] = multiplier;
            }
        }
    }
}
