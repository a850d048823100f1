using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Germain.Numerics;

/// <summary>
/// Sparse rows of 3 × 3 blocks in single precision, each block row by row. A row of a block is loaded as a register of four whose
/// last lane is ignored. Vectors are interleaved: triple i of vector c is at i × count + c.
/// </summary>
internal sealed unsafe class TripleRows : IDisposable
{
    public const int BlockLength = 9;
    public const int RowsPerChunk = 2048;

    private readonly NativeBuffer _values;

    /// <summary>Makes room for as many blocks in each row as the function gives.</summary>
    public TripleRows(int rows, Func<int, int> blocksIn, Execution execution)
    {
        int[] start = Start = new int[rows + 1];
        execution.For(rows, RowsPerChunk, (from, to, _) =>
        {
            for (int row = from; row < to; row++)
                start[row + 1] = blocksIn(row);
        });
        for (int row = 0; row < rows; row++)
            start[row + 1] = checked(start[row + 1] + start[row]);
        AvailableMemory.Require((BlockLength + 1L) * sizeof(float) * Blocks, "Multigrid");
        Columns = NativeBuffer.Array<int>(Blocks);
        _values = new NativeBuffer((long)BlockLength * Blocks / 2 + 1);
    }

    public int[] Start { get; }

    public int[] Columns { get; }

    public int Blocks => Start[^1];

    public float* Block(int block) => (float*)_values.Pointer + (long)BlockLength * block;

    /// <summary>The product of <paramref name="blocks"/> blocks of one row with a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Gather(float* a, int* columns, nint blocks, Vector128<float>* x, nint count)
    {
        Vector128<float> first = default, second = default, third = default;
        for (nint k = 0; k < blocks; k++, a += BlockLength)
        {
            Vector128<float> value = x[columns[k] * count];
            first = Vector128.MultiplyAddEstimate(Vector128.Load(a), value, first);
            second = Vector128.MultiplyAddEstimate(Vector128.Load(a + 3), value, second);
            third = Vector128.MultiplyAddEstimate(Vector128.Load(a + 6), value, third);
        }

        return Vector128.Create(Sum(first), Sum(second), Sum(third), 0);
    }

    /// <summary>y += this × x.</summary>
    public void AddProduct(Vector128<float>* x, Vector128<float>* y, int count, Execution execution) =>
        execution.For(Start.Length - 1, RowsPerChunk / 4, (from, to, _) => AddRows(from, to, x, y, count));

    public void Dispose() => _values.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Sum(Vector128<float> terms) => terms[0] + terms[1] + terms[2];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRows(int from, int to, Vector128<float>* x, Vector128<float>* y, nint count)
    {
        float* values = Block(0);
        fixed (int* start = Start, columns = Columns)
        {
            for (nint row = from; row < to; row++)
            {
                nint first = start[row], blocks = start[row + 1] - first;
                for (nint c = 0; c < count; c++)
                    y[row * count + c] += Gather(values + BlockLength * first, columns + first, blocks, x + c, count);
            }
        }
    }
}
