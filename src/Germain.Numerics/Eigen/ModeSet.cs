using System.Globalization;

namespace Germain.Numerics;

/// <summary>Collects eigenvectors, and checks each against K and M themselves rather than against a factor.</summary>
internal sealed unsafe class ModeSet
{
    private const int Width = Block.Width;
    private const double ToleratedResidual = 1e-6;

    private readonly Pencil _pencil;
    private readonly int _wanted;
    private readonly double[] _values, _residuals, _vectors;

    public ModeSet(Pencil pencil, int wanted, int spare = 0)
    {
        int capacity = wanted + spare;
        _wanted = wanted;
        long length = (long)capacity * pencil.Size;
        if (length > Array.MaxLength)
        {
            throw new SolverException(
                $"{capacity} modes of this model are too many to hold at once. Ask for them in several ranges.");
        }

        AvailableMemory.Require(sizeof(double) * length, "Holding the mode shapes");
        (_pencil, _values, _residuals) = (pencil, new double[capacity], new double[capacity]);
        _vectors = NativeBuffer.Array<double>((int)length);
    }

    public int Count { get; private set; }

    public int Missing => Math.Max(0, _wanted - Count);

    /// <summary>Takes the first <paramref name="count"/> vectors of a block. The values are their Rayleigh quotients.</summary>
    public void Add(Block x, int count, double shift, Block kx, Block mx)
    {
        Execution execution = _pencil.Execution;
        _pencil.K.Product.Multiply(x, kx, execution);
        _pencil.M.Product.Multiply(x, mx, execution);
        double[] stiffness = BlockAlgebra.InnerProducts([x], kx, execution);
        double[] mass = BlockAlgebra.InnerProducts([x], mx, execution);
        fixed (double* vectors = _vectors)
            x.Write(vectors + (long)Count * x.Size, count, execution);
        for (int j = 0; j < count; j++)
            _values[Count + j] = stiffness[j * Width + j] / mass[j * Width + j];
        MeasureResiduals(x, kx, mx, count, shift);
        (execution with { Threads = x.Size > Block.RowsPerChunk ? execution.Threads : 1 }).For(count, 1, (j, _, _) =>
            Normalise(Vector(Count + j), (_pencil.IsBuckling ? stiffness : mass)[j * Width + j]));

        // Round-off can swap the members of a cluster.
        for (int end = Count + count; Count < end; Count++)
        {
            for (int k = Count; k > 0 && _values[k] < _values[k - 1]; k--)
                Swap(k - 1, k);
        }
    }

    public EigenSolution ToSolution() => new()
    {
        Values = _values[..Count],
        Residuals = _residuals[..Count],
        Vectors = Missing == 0 ? _vectors : _vectors[..(Count * _pencil.Size)],
    };

    /// <summary>Of entries that are equally large to round-off, as in an antisymmetric mode, the first sets the sign.</summary>
    private static void Normalise(Span<double> x, double squaredNorm)
    {
        double nearlyLargest = (1 - 1e-6) * Vectors.MaxMagnitude(x);
        int first = 0;
        while (Math.Abs(x[first]) < nearlyLargest)
            first++;
        Vectors.Scale(Math.CopySign(1 / Math.Sqrt(squaredNorm), x[first]), x);
    }

    private Span<double> Vector(int k) => _vectors.AsSpan(k * _pencil.Size, _pencil.Size);

    private void MeasureResiduals(Block x, Block kx, Block mx, int count, double shift)
    {
        double[] scaleK = _pencil.ScaleK, diagonalM = _pencil.DiagonalM, values = _values[Count..(Count + count)];
        double[] error = new double[count], size = new double[count];
        double* shape = x.Rows, elastic = kx.Rows, inertial = mx.Rows;
        for (int i = 0; i < x.Size; i++, shape += Width, elastic += Width, inertial += Width)
        {
            // A mass that nothing but round-off holds takes its scale from the shift.
            double stiffness = Math.Max(scaleK[i], Math.Abs(shift * diagonalM[i]));
            for (int j = 0; j < count; j++)
            {
                double r = elastic[j] - values[j] * inertial[j], weight = stiffness + Math.Abs(values[j] * diagonalM[i]);
                error[j] += r != 0 ? r * r / weight : 0;
                size[j] += shape[j] * shape[j] * weight;
            }
        }

        for (int j = 0; j < count; j++)
        {
            double residual = _residuals[Count + j] = Math.Sqrt(error[j] / size[j]);
            if (!(residual <= ToleratedResidual))
            {
                throw new SolverException(string.Create(
                    CultureInfo.InvariantCulture,
                    $"A mode does not satisfy the equations (residual {residual:0.0e0}). "
                    + $"Look for extreme stiffnesses or masses."));
            }
        }
    }

    private void Swap(int a, int b)
    {
        (_values[a], _values[b], _residuals[a], _residuals[b]) = (_values[b], _values[a], _residuals[b], _residuals[a]);
        Span<double> first = Vector(a), second = Vector(b);
        for (int i = 0; i < first.Length; i++)
            (first[i], second[i]) = (second[i], first[i]);
    }
}
