namespace Germain.Numerics;

/// <summary>
/// A = L D Lᵀ in single precision, in half the memory and little over half the time. It is a preconditioner: its solutions keep
/// few digits, and its pivots prove nothing. Use it from one thread at a time.
/// </summary>
internal sealed unsafe class SingleFactor : IDisposable
{
    /// <summary>A pivot below this part of its diagonal entry has kept at most one of its digits.</summary>
    private const double LeastPivotRatio = 1e-6;

    private readonly NativeBuffer _buffer;
    private readonly Substitution<float> _substitution;
    private readonly int _size;

    /// <summary>The factor is that of this multiple of A, whose largest entry is 1.</summary>
    private readonly double _unit;

    public SingleFactor(SymbolicFactor symbolic, SymmetricMatrix a, Execution execution, Kernels<float>? kernels = null)
    {
        Schedule schedule = symbolic.ScheduleFor(execution.Threads);
        var plan = new MemoryPlan(schedule, keepFactor: true);
        AvailableMemory.Require(plan.Bytes(sizeof(float)), "Factorizing the model's equations");
        double[] diagonal = a.Diagonal();
        (_size, _unit) = (a.Size, 1 / Vectors.MaxMagnitude(diagonal));
        float[] floors = Array.ConvertAll(
            symbolic.EquationOfSlot, equation => equation < 0 ? 0 : (float)(LeastPivotRatio * _unit * diagonal[equation]));
        var pivots = new float[floors.Length];
        Array.Fill(pivots, 1);
        kernels ??= Kernels.OfWidth<float>(Kernels.Bits);
        _buffer = new NativeBuffer(plan.Length / 2 + 1);
        _substitution = new Substitution<float>(schedule, plan, (float*)_buffer.Pointer, pivots, kernels);
        try
        {
            var matrix = new ShiftedMatrix(a, null, 0) { Unit = _unit };
            new Multifrontal<float>(schedule, plan, matrix, pivots, floors, kernels).Run((float*)_buffer.Pointer, execution);
        }
        catch
        {
            Dispose();
            throw;
        }

        _buffer.Discard(plan.FactorLength / 2 + 1, plan.Length / 2);
        IsPositive = pivots.Zip(floors).All(pair => pair.First > Math.Max(pair.Second, 0));
    }

    /// <summary>Whether every pivot is clear of round-off. If not, the factor is of no use.</summary>
    public bool IsPositive { get; }

    /// <summary>Overwrites <paramref name="count"/> right-hand sides, each contiguous, with rough solutions.</summary>
    public void Solve(double[] rhs, int count, Execution execution)
    {
        // Each is scaled to a largest entry of 1, for the same reason as the matrix.
        var sizes = new double[count];
        for (int j = 0; j < count; j++)
        {
            sizes[j] = Vectors.MaxMagnitude(rhs.Column(j, _size));
            Vectors.Scale(sizes[j] > 0 ? 1 / sizes[j] : 0, rhs.Column(j, _size));
        }

        _substitution.Solve(rhs, count, execution);
        for (int j = 0; j < count; j++)
            Vectors.Scale(_unit * sizes[j], rhs.Column(j, _size));
    }

    public void Dispose()
    {
        _substitution.Dispose();
        _buffer.Dispose();
    }
}
