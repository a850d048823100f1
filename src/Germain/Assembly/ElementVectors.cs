using System.Buffers;
using Germain.Elements;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>Writes one cell's vectors, one after another and zero on entry; false if it has nothing to add.</summary>
internal delegate bool ElementVector(int block, in Cell cell, Span<double> vectors);

/// <summary>Sums element vectors into full vectors, in the order of the elements whatever the number of threads.</summary>
internal static class ElementVectors
{
    private const int BatchValues = 1 << 18;

    public static void Accumulate(
        this Discretization discretization, IReadOnlyList<double[]> sums, ElementVector vectorsOf, Execution execution)
    {
        var stride = Math.Max(1, discretization.LargestSize * sums.Count);
        var batch = Math.Min(discretization.ElementCount, Math.Max(64, BatchValues / stride));
        var values = ArrayPool<double>.Shared.Rent(batch * stride);
        var made = new (int Block, int Cell)?[batch];
        Span<int> buffer = stackalloc int[discretization.LargestSize];
        for (var first = 0; first < discretization.ElementCount; first += batch)
        {
            var count = Math.Min(batch, discretization.ElementCount - first);
            execution.For(count, Math.Max(16, batch / 16), (from, to, worker) =>
                discretization.Visit(first + from, first + to, worker, (block, in cell, _) =>
            {
                var slot = discretization.NumberOf(block, cell.Index) - first;
                var own = values.AsSpan(slot * stride, discretization.Blocks[block].Element.Size * sums.Count);
                own.Clear();
                made[slot] = vectorsOf(block, cell, own) ? (block, cell.Index) : null;
            }));

            for (var slot = 0; slot < count; slot++)
            {
                if (made[slot] is not var (block, cell))
                    continue;
                var owner = discretization.Blocks[block];
                var indices = discretization.Layout.Indices(owner.NodesOf(cell), owner.Element.Freedoms, buffer);
                for (var j = 0; j < sums.Count; j++)
                {
                    var sum = sums[j];
                    for (var i = 0; i < indices.Length; i++)
                        sum[indices[i]] += values[slot * stride + j * indices.Length + i];
                }
            }
        }

        ArrayPool<double>.Shared.Return(values);
    }
}
