namespace Germain.Numerics;

/// <summary>
/// The operator whose eigenvalues are θ = 1 / (λ − σ). When K − σM = R Rᵀ is positive definite it is R⁻¹ M R⁻ᵀ, which is
/// symmetric whatever M is: singular mass and indefinite geometric stiffness need no care. Otherwise it is (K − σM)⁻¹ M,
/// which is symmetric in the inner product of <see cref="Metric"/>.
/// </summary>
internal sealed class SpectralOperator(Pencil pencil, LdlFactor factor, double shift, bool ownsFactor) : IDisposable
{
    private readonly Block _scratch = new(pencil.Size);
    private SymmetricMatrix? _metric;
    private LdlFactor? _factor = factor;

    public double Shift => shift;

    /// <summary>The number of eigenvalues below the shift.</summary>
    public int Below { get; } = factor.NegativePivots;

    /// <summary>
    /// Null for the ordinary inner product. M alone would be blind to massless directions, and let them grow unchecked.
    /// </summary>
    public SymmetricMatrix? Metric => Below == 0
        ? null
        : _metric ??= pencil.IsBuckling ? pencil.K : SymmetricMatrix.Combine(1, pencil.K, Math.Abs(shift), pencil.M);

    /// <summary>A block that is free between calls.</summary>
    public Block Scratch => _scratch;

    private LdlFactor Factor => _factor ??= pencil.Factorize(shift);

    /// <summary>The two blocks may be the same.</summary>
    public void Apply(Block x, Block y)
    {
        if (Metric is null)
            Factor.Solve(x, y, Sweeps.Upper, pencil.Execution);
        pencil.M.Product.Multiply(Metric is null ? y : x, _scratch, pencil.Execution);
        Factor.Solve(_scratch, y, Metric is null ? Sweeps.Lower : Sweeps.Both, pencil.Execution);
    }

    /// <summary>Turns eigenvectors of the operator into the pencil's, unscaled. The two blocks may be the same.</summary>
    public void Recover(Block x, Block y)
    {
        if (Metric is null)
            Factor.Solve(x, y, Sweeps.Upper, pencil.Execution);
        else
            x.Values.CopyTo(y.Values);
    }

    public double Eigenvalue(double theta) => theta > 0 ? shift + 1 / theta : double.PositiveInfinity;

    /// <summary>Gives back the memory of a factor of its own, which is made again if it is needed.</summary>
    public void Release()
    {
        if (!ownsFactor)
            return;
        _factor?.Dispose();
        _factor = null;
    }

    public void Dispose()
    {
        _scratch.Dispose();
        Release();
    }
}
