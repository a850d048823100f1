using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Germain.Numerics.TripleRows;

namespace Germain.Numerics;

/// <summary>
/// A = L + D + Lᵀ in a <see cref="TripleLayout"/>. Each row of L is read once and serves for Lᵀ too. It ends with its block on
/// the diagonal: D⁻¹ in the single-precision copy that relaxes, and D / 2 in the double-precision one that multiplies.
/// </summary>
internal sealed unsafe class TripleMatrix : IDisposable
{
    private const int PowerSteps = 8;

    private readonly TripleRows _single;
    private readonly NativeBuffer _double;

    public TripleMatrix(SymmetricMatrix matrix, TripleLayout layout, Execution execution)
    {
        Layout = layout;
        _single = new TripleRows(layout.Triples, BlocksIn, execution);
        AvailableMemory.Require((long)BlockLength * sizeof(double) * _single.Blocks, "Multigrid");
        _double = new NativeBuffer((long)BlockLength * _single.Blocks + 1);
        execution.For(layout.Triples, RowsPerChunk, (from, to, _) =>
        {
            for (int row = from; row < to; row++)
                Fill(row, matrix.Values);
        });
    }

    public TripleLayout Layout { get; }

    /// <summary>False if a block on the diagonal shows that the matrix is singular or indefinite.</summary>
    public bool HasPositiveDiagonal { get; private set; } = true;

    /// <summary>y = A x. The last lanes of y are left with no meaning.</summary>
    public void Multiply(Vector256<double>* x, Vector256<double>* y, int count, Execution execution) =>
        Layout.ForSlabs(forwards: true, execution, (from, to) => MultiplyRows(from, to, x, y, count));

    /// <summary>
    /// One Gauss-Seidel sweep, xᵢ = Dᵢ⁻¹ (b + t − L x)ᵢ, which leaves t = −Lᵀ x. Forwards, t holds that of the old x, and
    /// backwards it starts at zero. The residual of a forward sweep is the change in t.
    /// </summary>
    public void Relax(
        bool forwards, Vector128<float>* b, Vector128<float>* x, Vector128<float>* t, int count, Execution execution) =>
        Layout.ForSlabs(forwards, execution, (from, to) => RelaxRows(from, to, forwards, b, x, t, count));

    /// <summary>The largest eigenvalue, from below, by the power method.</summary>
    public double SpectralRadius(Execution execution)
    {
        int length = TripleLayout.Lanes * Layout.Triples;
        double[] x = new double[length], y = new double[length];
        var random = new SplitMix(1);
        for (int i = 0; i < length; i++)
            y[i] = random.Signed();
        double radius = 1;
        for (int step = 0; step < PowerSteps; step++)
        {
            (x, y) = (y, x);
            for (int i = TripleLayout.Lanes - 1; i < length; i += TripleLayout.Lanes)
                x[i] = 0;
            fixed (double* source = x, target = y)
                Multiply((Vector256<double>*)source, (Vector256<double>*)target, 1, execution);
            radius = Vectors.Dot(x, y) / Vectors.Dot(x, x);
        }

        return radius;
    }

    public void Dispose()
    {
        _single.Dispose();
        _double.Dispose();
    }

    private int BlocksIn(int row)
    {
        int blocks = 0;
        foreach (int node in Layout.Pattern.NeighboursOf(Layout.NodeOf[row]))
            blocks += Math.Clamp(row + 1 - Layout.FirstTriple[node], 0, Layout.TriplesOf(node));
        return blocks;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(int row, double[] values)
    {
        SparsePattern pattern = Layout.Pattern;
        (int firstRow, int rows) = Layout.EquationsOf(row);
        int i = Layout.NodeOf[row], next = _single.Start[row], last = _single.Start[row + 1] - 1;
        double[] scale = Layout.Scale;
        double* precise = _double.Pointer;
        float* rounded = _single.Block(0);
        for (int edge = pattern.NeighbourStart[i]; edge < pattern.NeighbourStart[i + 1]; edge++)
        {
            int j = pattern.Neighbours[edge], column = Layout.FirstTriple[j];
            if (column > row)
                continue;
            int width = pattern.Width(j), down = j <= i ? width : 1, across = j <= i ? 1 : pattern.Width(i);
            for (int offset = 0; offset < width && column <= row; offset += 3, column++)
            {
                int block = column == row ? last : next++, columns = Math.Min(3, width - offset);
                int source = pattern.BlockOffset[edge] + (firstRow - pattern.NodeStart[i]) * down + offset * across;
                int firstColumn = pattern.NodeStart[j] + offset;
                _single.Columns[block] = column;
                long target = (long)BlockLength * block;
                for (int r = 0; r < 3; r++)
                {
                    for (int c = 0; c < 3; c++, target++)
                    {
                        double value = r < rows && c < columns
                            ? scale[firstRow + r] * scale[firstColumn + c] * values[source + r * down + c * across]
                            : 0;
                        (precise[target], rounded[target]) = (value, (float)value);
                    }
                }
            }
        }

        InvertDiagonal(new Span<double>(precise + (long)BlockLength * last, BlockLength), _single.Block(last), rows);
    }

    private void InvertDiagonal(Span<double> diagonal, float* target, int rows)
    {
        Span<double> inverse = stackalloc double[BlockLength];
        diagonal.CopyTo(inverse);
        if (!SmallMatrix.Invert(inverse, 3) || inverse[0] == 0 || (rows > 1 && inverse[4] == 0) || (rows > 2 && inverse[8] == 0))
            HasPositiveDiagonal = false;
        for (int k = 0; k < BlockLength; k++)
            (target[k], diagonal[k]) = ((float)inverse[k], diagonal[k] / 2);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MultiplyRows(int from, int to, Vector256<double>* x, Vector256<double>* y, nint count)
    {
        double* values = _double.Pointer;
        fixed (int* start = _single.Start, columns = _single.Columns)
        {
            for (nint row = from; row < to; row++)
            {
                for (nint c = 0; c < count; c++)
                {
                    double* own = (double*)(x + row * count + c), a = values + (nint)BlockLength * start[row];
                    Vector256<double> x0 = Vector256.Create(own[0]), x1 = Vector256.Create(own[1]), x2 = Vector256.Create(own[2]);
                    Vector256<double> first = default, second = default, third = default;
                    y[row * count + c] = default;
                    int* end = columns + start[row + 1];
                    for (int* column = columns + start[row]; column < end; column++, a += BlockLength)
                    {
                        Simd.Prefetch(a + 128);
                        nint at = *column * count + c;
                        Vector256<double> a0 = Vector256.Load(a), a1 = Vector256.Load(a + 3), a2 = Vector256.Load(a + 6);
                        Vector256<double> value = x[at];
                        first = Vector256.MultiplyAddEstimate(a0, value, first);
                        second = Vector256.MultiplyAddEstimate(a1, value, second);
                        third = Vector256.MultiplyAddEstimate(a2, value, third);
                        Vector256<double> sum = Vector256.MultiplyAddEstimate(a0, x0, y[at]);
                        y[at] = Vector256.MultiplyAddEstimate(a2, x2, Vector256.MultiplyAddEstimate(a1, x1, sum));
                    }

                    y[row * count + c] += Vector256.Create(Sum(first), Sum(second), Sum(third), 0);
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static double Sum(Vector256<double> terms) => terms[0] + terms[1] + terms[2];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RelaxRows(
        int from, int to, bool forwards, Vector128<float>* b, Vector128<float>* x, Vector128<float>* t, nint count)
    {
        float* values = _single.Block(0);
        nint step = forwards ? 1 : -1;
        fixed (int* start = _single.Start, allColumns = _single.Columns)
        {
            for (nint row = forwards ? from : to - 1; row >= from && row < to; row += step)
            {
                nint blocks = start[row + 1] - 1 - start[row];
                float* lower = values + (nint)BlockLength * start[row];
                int* columns = allColumns + start[row];
                for (nint c = 0, own = row * count; c < count; c++, own++)
                {
                    Vector128<float> rest = b[own] + t[own] - Gather(lower, columns, blocks, x + c, count);
                    float* inverse = lower + BlockLength * blocks;
                    Vector128<float> value = x[own] = Combine(inverse, Spread(rest), default).WithElement(3, 0);
                    if (forwards)
                        t[own] = default;
                    var pull = Spread(-value);
                    float* a = lower;
                    for (nint k = 0; k < blocks; k++, a += BlockLength)
                    {
                        Simd.Prefetch(a + 384 * step);
                        Vector128<float>* target = t + columns[k] * count + c;
                        *target = Combine(a, pull, *target);
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector128<float>, Vector128<float>, Vector128<float>) Spread(Vector128<float> x) =>
        (Vector128.Create(x[0]), Vector128.Create(x[1]), Vector128.Create(x[2]));

    /// <summary>sum + aᵀ x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Combine(
        float* a, (Vector128<float> First, Vector128<float> Second, Vector128<float> Third) x, Vector128<float> sum)
    {
        sum = Vector128.MultiplyAddEstimate(Vector128.Load(a), x.First, sum);
        sum = Vector128.MultiplyAddEstimate(Vector128.Load(a + 3), x.Second, sum);
        return Vector128.MultiplyAddEstimate(Vector128.Load(a + 6), x.Third, sum);
    }
}
