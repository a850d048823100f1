namespace Germain.Numerics;

/// <summary>Eight long vectors, interleaved: row i of all eight fills one cache line and one AVX-512 register.</summary>
internal sealed unsafe class Block(int size) : IDisposable
{
    public const int Width = 8;

    /// <summary>From this many vectors on, one pass over a block is cheaper than a pass for each vector.</summary>
    public const int WorthFrom = 2;

    public const int RowsPerChunk = 4096;

    private readonly NativeBuffer _buffer = new((long)size * Width);

    public int Size => size;

    public double* Rows => _buffer.Pointer;

    public Span<double> Values => new(Rows, checked(size * Width));

    public double* RowAt(int row) => Rows + (long)row * Width;

    /// <summary>Takes <paramref name="count"/> contiguous vectors, and makes the others zero.</summary>
    public void Read(double* vectors, int count, Execution execution) => execution.For(size, RowsPerChunk, (from, to, _) =>
    {
        double* row = RowAt(from);
        for (int i = from; i < to; i++, row += Width)
        {
            for (int j = 0; j < Width; j++)
                row[j] = j < count ? vectors[(long)j * size + i] : 0;
        }
    });

    /// <summary>Gives out the first <paramref name="count"/> vectors, each contiguous.</summary>
    public void Write(double* vectors, int count, Execution execution) => execution.For(size, RowsPerChunk, (from, to, _) =>
    {
        double* row = RowAt(from);
        for (int i = from; i < to; i++, row += Width)
        {
            for (int j = 0; j < count; j++)
                vectors[(long)j * size + i] = row[j];
        }
    });

    public void Dispose() => _buffer.Dispose();
}
