using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>
/// The factor of one tangent after another, in one order and in the same memory. A large solid's is in single precision for as
/// long as that is shown to have the tangent's inertia. Newton's method makes up for the digits.
/// </summary>
internal sealed class TangentFactor(SymbolicFactor symbolic, bool mayBeRough, Execution execution) : IDisposable
{
    // A pivot below this part of its diagonal entry has lost nearly all its digits.
    private const double SingularRatio = 1e-12;

    // The test of inertia costs this part of what refining a block of vectors would.
    private const double TestCost = 0.5;

    private bool isRough = mayBeRough && SingleFactor.Pays(symbolic, TestCost, execution.Threads);
    private SingleFactor? single;
    private LdlFactor? factor;

    public SymbolicFactor Symbolic => symbolic;

    public int NegativePivots => single?.NegativePivots ?? factor?.NegativePivots ?? 0;

    public bool IsSingular =>
        factor is not null && (factor.ReplacedPivots.Count > 0 || factor.SmallestPivotRatio < SingularRatio);

    public void Factorize(SymmetricMatrix matrix)
    {
        if (isRough)
        {
            var entries = new ShiftedMatrix(matrix, null, 0);
            single ??= new(symbolic, execution.Threads);
            if (isRough = single.Factorize(entries, execution) && single.HasInertiaOf(entries, execution))
                return;
            Dispose();
        }

        var last = factor;
        factor = null;
        factor = LdlFactor.Factorize(symbolic, matrix, last, execution);
    }

    /// <summary>Overwrites a right-hand side with its solution.</summary>
    public void Solve(double[] vector)
    {
        if (single is null)
            factor!.Solve(vector, 1, execution);
        else
            single.Solve(vector, 1, execution);
    }

    /// <summary>Frees its memory. It may still factorize again.</summary>
    public void Dispose()
    {
        single?.Dispose();
        factor?.Dispose();
        (single, factor) = (null, null);
    }
}
