namespace Germain.Numerics;

/// <summary>
/// A = L D Lᵀ in single precision, in half the memory and about half the time. It is a preconditioner: its solutions keep few
/// digits, and its pivots alone prove nothing. Its memory serves one matrix after another, on one thread at a time.
/// </summary>
internal sealed unsafe class SingleFactor : IDisposable
{
    /// <summary>The part of a factorization's time that single precision saves.</summary>
    public const double Saving = 0.45;

    /// <summary>The further passes for one block of vectors take as long as so many operations for each entry of L.</summary>
    private const double OperationsPerEntry = 350;

    /// <summary>A pivot below this part of its diagonal entry has kept at most one of its digits.</summary>
    private const double LeastPivotRatio = 1e-6;

    /// <summary>
    /// A random vector of entries between −1 and 1 has less than this along a given direction once in 50 times at most. Eight
    /// vectors all have once in 10¹³.
    /// </summary>
    private const double Vanished = 0.014;

    private const int MostTests = 3;

    private readonly Schedule _schedule;
    private readonly MemoryPlan _plan;
    private readonly Kernels<float> _kernels;
    private readonly NativeBuffer _buffer;
    private readonly float[] _pivots;
    private readonly Substitution<float> _substitution;

    /// <summary>The factor is that of this multiple of A, whose largest entry is about 1.</summary>
    private double _unit;

    public SingleFactor(SymbolicFactor symbolic, int threads, Kernels<float>? kernels = null)
    {
        (_schedule, _kernels) = (symbolic.ScheduleFor(threads), kernels ?? Kernels.OfWidth<float>(Kernels.Bits));
        _plan = new MemoryPlan(_schedule, keepFactor: true);
        AvailableMemory.Require(_plan.Bytes(sizeof(float)), "Factorizing the model's equations");
        (_buffer, _pivots) = (new NativeBuffer(_plan.Length / 2 + 1), new float[symbolic.Slots]);
        _substitution = new Substitution<float>(_schedule, _plan, (float*)_buffer.Pointer, _pivots, _kernels);
    }

    public int NegativePivots => _pivots.Count(pivot => pivot < 0);

    private int Size => _schedule.Symbolic.Size;

    /// <summary>Whether it saves more time than the further solves of so many blocks of vectors take.</summary>
    public static bool Pays(SymbolicFactor symbolic, double blocks, int threads) =>
        Saving * symbolic.ScheduleFor(threads).Work > OperationsPerEntry * blocks * symbolic.Entries;

    /// <summary>False if a pivot is lost in round-off. The factor is then of no use.</summary>
    public bool Factorize(ShiftedMatrix matrix, Execution execution)
    {
        double[] diagonal = matrix.DiagonalScale();
        _unit = 1 / Vectors.MaxMagnitude(diagonal);
        float[] floors = Array.ConvertAll(_schedule.Symbolic.EquationOfSlot,
            equation => equation < 0 ? 0 : (float)(LeastPivotRatio * _unit * diagonal[equation]));
        Array.Fill(_pivots, 1);
        new Multifrontal<float>(_schedule, _plan, matrix, _pivots, floors, _kernels) { Unit = _unit }
            .Run((float*)_buffer.Pointer, execution);
        return _pivots.Zip(floors).All(pair => Math.Abs(pair.First) > pair.Second);
    }

    /// <summary>
    /// Whether A is regular and has as many negative eigenvalues as the factor F has negative pivots. That is so when no matrix
    /// between the two is singular, and so when E = I − F⁻¹ A has no eigenvalue of magnitude 1 or more. The part of a vector that
    /// belongs to such a one would stay, however often E is applied.
    /// </summary>
    public bool HasInertiaOf(ShiftedMatrix matrix, Execution execution)
    {
        (double[] roots, var random) = (Array.ConvertAll(matrix.DiagonalScale(), Math.Sqrt), new SplitMix(1));
        using Block x = new(Size), solved = new(Size);
        for (int i = 0; i < Size; i++)
        {
            foreach (ref double value in new Span<double>(x.RowAt(i), Block.Width))
                value = random.Signed() / roots[i];
        }

        for (int step = 0; step < MostTests; step++)
        {
            matrix.Multiply(x, solved, execution);
            Vectors.Scale(Math.Sqrt(_unit), solved.Values);
            _substitution.Solve(solved, solved, Sweeps.Both, execution);
            var squares = new double[Block.Width];
            for (int i = 0; i < Size; i++)
            {
                double* left = x.RowAt(i), taken = solved.RowAt(i);
                for (int j = 0; j < Block.Width; j++)
                {
                    left[j] -= Math.Sqrt(_unit) * taken[j];
                    squares[j] += roots[i] * left[j] * roots[i] * left[j];
                }
            }

            if (Array.TrueForAll(squares, square => square < Vanished * Vanished))
                return true;
        }

        return false;
    }

    /// <summary>Overwrites <paramref name="count"/> right-hand sides, each contiguous, with rough solutions.</summary>
    public void Solve(double[] rhs, int count, Execution execution)
    {
        // Each is scaled to a largest entry of 1, for the same reason as the matrix.
        var sizes = new double[count];
        for (int j = 0; j < count; j++)
        {
            sizes[j] = Vectors.MaxMagnitude(rhs.Column(j, Size));
            Vectors.Scale(sizes[j] > 0 ? 1 / sizes[j] : 0, rhs.Column(j, Size));
        }

        _substitution.Solve(rhs, count, execution);
        for (int j = 0; j < count; j++)
            Vectors.Scale(_unit * sizes[j], rhs.Column(j, Size));
    }

    public void Dispose()
    {
        _substitution.Dispose();
        _buffer.Dispose();
    }
}
