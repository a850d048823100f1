using System.Numerics;

namespace Germain.Numerics;

/// <summary>A − σB, read entry by entry and never stored. A given <paramref name="scaleOfA"/> stands in for |Aᵢᵢ|.</summary>
internal sealed unsafe class ShiftedMatrix(SymmetricMatrix a, SymmetricMatrix? b, double shift, double[]? scaleOfA = null)
{
    private readonly SymmetricMatrix? _b = shift == 0 ? null : b;

    public bool HasPattern(SparsePattern pattern) => a.Pattern == pattern && (b is null || b.Pattern == pattern);

    /// <summary>|Aᵢᵢ| + |σ Bᵢᵢ|: the size of the terms from which each pivot is formed.</summary>
    public double[] DiagonalScale()
    {
        double[] scale = scaleOfA is null ? a.Diagonal() : [.. scaleOfA];
        double[]? other = _b?.Diagonal();
        for (int i = 0; i < scale.Length; i++)
            scale[i] = Math.Abs(scale[i]) + (other is null ? 0 : Math.Abs(shift * other[i]));
        return scale;
    }

    /// <summary>y = (A − σB) x.</summary>
    public void Multiply(Block x, Block y, Execution execution)
    {
        a.Product.Multiply(x, y, execution);
        if (_b is null)
            return;
        using var other = new Block(x.Size);
        _b.Product.Multiply(x, other, execution);
        Vectors.AddScaled(-shift, other.Values, y.Values);
    }

    /// <summary>Adds a supernode's columns, times a unit, to its front. <paramref name="rowOfSlot"/> is scratch.</summary>
    public void AddColumns<T>(SymbolicFactor symbolic, in Supernode supernode, Panels<T> front, int[] rowOfSlot, double unit)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        ReadOnlySpan<int> rows = symbolic.Rows.AsSpan(supernode.FirstRow, Panels.Tile * supernode.PivotTiles + supernode.Border);
        for (int row = 0; row < rows.Length; row++)
            rowOfSlot[rows[row]] = row;

        SparsePattern pattern = a.Pattern;
        fixed (double* first = a.Values, second = _b?.Values)
        {
            foreach (int j in symbolic.Nodes.AsSpan(supernode.FirstNode, supernode.NodeCount))
            {
                int slot = symbolic.SlotOfNode[j], column = slot - supernode.FirstSlot, width = pattern.Width(j);
                for (int edge = pattern.NeighbourStart[j]; edge < pattern.NeighbourStart[j + 1]; edge++)
                {
                    int i = pattern.Neighbours[edge];
                    if (symbolic.SlotOfNode[i] < slot)
                        continue;
                    int row = rowOfSlot[symbolic.SlotOfNode[i]], height = pattern.Width(i);
                    int down = i >= j ? width : 1, across = i >= j ? 1 : height;
                    for (int r = 0; r < height; r++)
                    {
                        T* target = front.At(row + r, column), end = target + Panels.Tile * (i == j ? r + 1 : width);
                        for (int at = pattern.BlockOffset[edge] + r * down; target < end; target += Panels.Tile, at += across)
                            *target += T.CreateTruncating(unit * (second is null ? first[at] : first[at] - shift * second[at]));
                    }
                }
            }
        }
    }
}
