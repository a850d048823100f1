namespace Germain.Numerics;

/// <summary>A − σB = L D Lᵀ in a fill-reducing order. Several threads may solve with one factor at once.</summary>
internal sealed unsafe class LdlFactor : IDisposable
{
    private const int ShiftAttempts = 5;

    private readonly Schedule _schedule;
    private readonly MemoryPlan _plan;
    private readonly Kernels<double> _kernels;
    private NativeBuffer _buffer;
    private Substitution<double>? _spare;

    private LdlFactor(
        SymbolicFactor symbolic, ShiftedMatrix matrix, bool keepFactor, Kernels<double> kernels, Execution execution,
        NativeBuffer? reused = null, bool keepWorkspace = false)
    {
        if (!matrix.HasPattern(symbolic.Pattern))
            throw new ArgumentException("The matrices must have the pattern that was analysed.", nameof(matrix));
        _schedule = symbolic.ScheduleFor(execution.Threads);
        _plan = new MemoryPlan(_schedule, keepFactor);
        _kernels = kernels;
        if (reused is null)
            AvailableMemory.Require(_plan.Bytes(sizeof(double)), "Factorizing the model's equations");
        Pivots = new Pivots(symbolic, matrix.DiagonalScale());
        _buffer = reused ?? new NativeBuffer(_plan.Length);
        try
        {
            new Multifrontal<double>(_schedule, _plan, matrix, Pivots.Values, Pivots.Floor, kernels)
                .Run(_buffer.Pointer, execution);
            Pivots.Summarise(symbolic);
            if (!keepWorkspace)
                _buffer.Discard(_plan.FactorLength, _plan.Length);
        }
        catch
        {
            _buffer.Dispose();
            throw;
        }
    }

    public int Size => _schedule.Symbolic.Size;

    public Pivots Pivots { get; }

    /// <summary>By Sylvester's law of inertia, the number of negative eigenvalues.</summary>
    public int NegativePivots => Pivots.Negative;

    /// <summary>The least |dᵢ| / |aᵢᵢ|. Its exponent is roughly the number of digits lost.</summary>
    public double SmallestPivotRatio => Pivots.SmallestRatio;

    /// <summary>The equations whose pivot was zero to round-off and was replaced by a tiny positive one.</summary>
    public IReadOnlyList<int> ReplacedPivots => Pivots.Replaced;

    /// <summary>Factors a − shift b. For an indefinite matrix, check <see cref="Pivots.IsReliable"/>.</summary>
    public static LdlFactor Factorize(
        SymbolicFactor symbolic, SymmetricMatrix a, SymmetricMatrix? b, double shift, Execution execution) =>
        Factorize(symbolic, new ShiftedMatrix(a, b, shift), execution);

    public static LdlFactor Factorize(
        SymbolicFactor symbolic, ShiftedMatrix matrix, Execution execution, Kernels<double>? kernels = null) =>
        new(symbolic, matrix, keepFactor: true, kernels ?? Kernels.Widest, execution);

    /// <summary>
    /// Factors one of a series of matrices. It disposes of the last factor, and takes over its memory if that fits.
    /// </summary>
    public static LdlFactor Factorize(SymbolicFactor symbolic, SymmetricMatrix a, LdlFactor? last, Execution execution)
    {
        NativeBuffer? reused = null;
        if (last?._schedule == symbolic.ScheduleFor(execution.Threads))
            (reused, last._buffer) = (last._buffer, new NativeBuffer(0));
        last?.Dispose();
        return new(
            symbolic, new ShiftedMatrix(a, null, 0), keepFactor: true, Kernels.Widest, execution, reused, keepWorkspace: true);
    }

    /// <summary>The pivots of a − shift b, found without storing the factor.</summary>
    public static Pivots Inertia(
        SymbolicFactor symbolic, SymmetricMatrix a, SymmetricMatrix? b, double shift, Execution execution) =>
        Inertia(symbolic, new ShiftedMatrix(a, b, shift), execution);

    public static Pivots Inertia(SymbolicFactor symbolic, ShiftedMatrix matrix, Execution execution)
    {
        using var factor = new LdlFactor(symbolic, matrix, keepFactor: false, Kernels.Widest, execution);
        return factor.Pivots;
    }

    /// <summary>
    /// The number of negative eigenvalues of a − shift b. A shift that meets a zero pivot is lowered, by at most a millionth.
    /// </summary>
    public static int CountNegative(
        SymbolicFactor symbolic, SymmetricMatrix a, SymmetricMatrix? b, double shift, Execution execution)
    {
        Pivots pivots = Inertia(symbolic, a, b, shift, execution);
        for (int attempt = 1; attempt < ShiftAttempts && !pivots.IsReliable && b is not null && shift != 0; attempt++)
            pivots = Inertia(symbolic, a, b, shift - Math.Abs(shift) * Math.Pow(10, attempt - 10), execution);
        return pivots.Negative;
    }

    /// <summary>Overwrites <paramref name="count"/> right-hand sides, each contiguous, with the solutions.</summary>
    public void Solve(double[] rhs, int count, Execution execution)
    {
        Substitution<double> substitution = Borrow();
        substitution.Solve(rhs, count, execution);
        Return(substitution);
    }

    /// <summary>The two blocks may be the same.</summary>
    public void Solve(Block rhs, Block solution, Sweeps sweeps, Execution execution)
    {
        Substitution<double> substitution = Borrow();
        substitution.Solve(rhs, solution, sweeps, execution);
        Return(substitution);
    }

    public void Dispose()
    {
        Interlocked.Exchange(ref _spare, null)?.Dispose();
        _buffer.Dispose();
    }

    private Substitution<double> Borrow() =>
        Interlocked.Exchange(ref _spare, null)
        ?? new Substitution<double>(_schedule, _plan, _buffer.Pointer, Pivots.Values, _kernels);

    private void Return(Substitution<double> substitution) => Interlocked.Exchange(ref _spare, substitution)?.Dispose();
}
