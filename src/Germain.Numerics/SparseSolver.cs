namespace Germain.Numerics;

/// <summary>The multifrontal factorization in one fill-reducing order, with the eigensolver and the counts built on it.</summary>
internal sealed class SparseSolver(SymbolicFactor symbolic) : ILinearSolver, IEigenSolver
{
    public SymbolicFactor Symbolic => symbolic;

    /// <summary>The memory that a factorization takes at its peak.</summary>
    public long PeakBytes(int threads) => symbolic.PeakBytes(threads);

    /// <summary>An estimate of a factorization's time, in operations.</summary>
    public double Work(int threads) => symbolic.ScheduleFor(threads).Work;

    public IInverse Prepare(SymmetricMatrix matrix, Execution execution) =>
        new Inverse(LdlFactor.Factorize(symbolic, matrix, null, 0, execution));

    public EigenSolution Modes(
        SymmetricMatrix k, SymmetricMatrix m, EigenRequest request, IInverse? ofStiffness, Execution execution) =>
        Lanczos.Solve(symbolic, k, m, request with { StiffnessFactor = (ofStiffness?.Factored as Inverse)?.Factor }, execution);

    /// <summary>The lowest positive λ of K x = λ G x, given the inverse of K that this solver prepared.</summary>
    public EigenSolution BucklingModes(
        SymmetricMatrix k, SymmetricMatrix g, int count, IInverse ofStiffness, Execution execution) =>
        Lanczos.SolveBuckling(symbolic, k, g, count, ((Inverse)ofStiffness.Factored).Factor, execution);

    /// <summary>By Sylvester's law, how many eigenvalues of A x = λ B x lie below a value, when B is positive.</summary>
    public int CountBelow(SymmetricMatrix a, SymmetricMatrix b, double value, Execution execution) =>
        LdlFactor.CountNegative(symbolic, a, b, value, execution);

    /// <summary>The pivots of A − shift B, found without storing the factor.</summary>
    public Pivots PivotsOf(SymmetricMatrix a, SymmetricMatrix? b, double shift, Execution execution) =>
        LdlFactor.Inertia(symbolic, a, b, shift, execution);

    private sealed class Inverse(LdlFactor factor) : IInverse
    {
        public LdlFactor Factor => factor;

        public int DoubtfulPivots => factor.ReplacedPivots.Count + factor.NegativePivots;

        public double? SmallestPivotRatio => factor.SmallestPivotRatio;

        public void Solve(double[] block, int count, Execution execution) => factor.Solve(block, count, execution);

        public void Dispose() => factor.Dispose();
    }
}
