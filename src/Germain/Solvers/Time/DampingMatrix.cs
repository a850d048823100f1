using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>A mode that has damping of its own, beside Rayleigh's.</summary>
/// <param name="Coefficient">Its c, which is not negative.</param>
/// <param name="Shape">φ, on the equations.</param>
/// <param name="Momentum">M φ.</param>
internal sealed record DampedMode(double Coefficient, double[] Shape, double[] Momentum);

/// <summary>C = α M + β K + M Φ diag(c) Φᵀ M, plus that of any dampers.</summary>
internal sealed record DampingMatrix(double Alpha, double Beta, IReadOnlyList<DampedMode> Modes)
{
    /// <summary>The dampers' matrix.</summary>
    public SymmetricMatrix? Dampers { get; init; }

    /// <summary>Adds the w for which M w is the force of the terms in M.</summary>
    public void AddDrag(double[] v, double[] sum)
    {
        Vectors.AddScaled(Alpha, v, sum);
        foreach (var mode in Modes)
            Vectors.AddScaled(mode.Coefficient * Vectors.Dot(mode.Momentum, v), mode.Shape, sum);
    }

    /// <summary>
    /// A function that solves (A + d U c Uᵀ) x = b in place, where U = M Φ, given the inverse of A. By Woodbury's identity, with
    /// V = U √(d c), x = y − A⁻¹ V (I + Vᵀ A⁻¹ V)⁻¹ Vᵀ y, where A y = b.
    /// </summary>
    public Action<double[]> Solver(IInverse inverse, double weight, Execution execution)
    {
        var (count, roots) = (Modes.Count, Modes.Select(mode => Math.Sqrt(weight * mode.Coefficient)).ToArray());
        double[] solved = [.. Modes.SelectMany((mode, j) => mode.Momentum.Select(value => roots[j] * value))];
        var (n, small) = (count == 0 ? 0 : solved.Length / count, new double[count * count]);
        if (count > 0)
            inverse.Solve(solved, count, execution);
        for (var k = 0; k < small.Length; k++)
        {
            var (i, j) = Math.DivRem(k, count);
            small[k] = (i == j ? 1 : 0) + roots[i] * Vectors.Dot(Modes[i].Momentum, solved.Column(j, n));
        }

        SmallMatrix.Invert(small, count);
        return b =>
        {
            inverse.Solve(b, 1, execution);
            double[] shares = [.. Modes.Select((mode, j) => roots[j] * Vectors.Dot(mode.Momentum, b))];
            for (var j = 0; j < count; j++)
                Vectors.AddScaled(-Vectors.Dot(small.Column(j, count), shares), solved.Column(j, n), b);
        };
    }

    /// <summary>m M + k K + d times the dampers' matrix.</summary>
    public SymmetricMatrix Combine(double m, SymmetricMatrix mass, double k, SymmetricMatrix stiffness, double d)
    {
        var sum = SymmetricMatrix.Combine(m, mass, k, stiffness);
        return Dampers is null ? sum : SymmetricMatrix.Combine(1, sum, d, Dampers);
    }
}
