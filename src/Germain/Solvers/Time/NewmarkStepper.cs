using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>M u'' + C u' + K u = Σ hₑ(t) fₑ, on the equations.</summary>
internal sealed record EquationsOfMotion(SymmetricMatrix M, DampingMatrix C, SymmetricMatrix K, IReadOnlyList<double[]> Patterns);

/// <summary>
/// The method of Hilber, Hughes and Taylor, M a₁ + (1 + α)(C v + K u − f)₁ − α (C v + K u − f)₀ = 0, with γ = ½ − α and
/// β = (1 − α)²/4. At α = 0 it is Newmark's average acceleration, which conserves energy. The mass may be singular.
/// </summary>
internal sealed class NewmarkStepper : TimeStepper
{
    // Below this ratio of a pivot to its diagonal, too few digits are left.
    public const double SoundPivot = 1e-9;

    private readonly ILinearSolver solver;
    private readonly Execution execution;
    private readonly TransientAnalysis analysis;
    private readonly IReadOnlyList<double[]> patterns;
    private readonly SymmetricMatrix stiffness;
    private readonly SymmetricMatrix mass;
    private readonly DampingMatrix damping;
    private readonly double[] u;
    private readonly double[] v;
    private readonly double[] a;
    private readonly double[] residual;
    private readonly double[] product;
    private readonly double[] onMass;
    private readonly double[] onStiffness;
    private (double Step, IInverse? Factor, Action<double[]>? Solve) effective;

    /// <summary>
    /// Starts from a displacement and a velocity, which it keeps and overwrites, and the load factors at time zero.
    /// </summary>
    public NewmarkStepper(
        EquationsOfMotion equations, TransientAnalysis analysis, double[] displacement, double[] velocity, double[] factors,
        ILinearSolver solver, Execution execution)
    {
        (mass, damping, stiffness, patterns) = equations;
        (this.analysis, Factors, this.solver, this.execution) = (analysis, factors, solver, execution);
        var n = displacement.Length;
        (u, v, a) = (displacement, velocity, new double[n]);
        (residual, product, onMass, onStiffness) = (new double[n], new double[n], new double[n], new double[n]);
        Masses = mass.Diagonal();
        Start();
    }

    public override double[] Velocities => v;

    public override double[] Masses { get; }

    /// <summary>The present factor of each pattern.</summary>
    public double[] Factors { get; private set; }

    public double[] Displacements => u;

    public double[] Accelerations => a;

    /// <summary>The w for which −M w are the forces of inertia and of the damping that acts on the mass.</summary>
    public double[] Inertia()
    {
        a.CopyTo(onMass, 0);
        damping.AddDrag(v, onMass);
        return onMass;
    }

    public override void Advance(double step, double[] factors)
    {
        var alpha = analysis.Alpha;
        var (gamma, beta) = (0.5 - alpha, (1 - alpha) * (1 - alpha) / 4);
        var (toAcceleration, toVelocity) = (1 / (beta * step * step), gamma / (beta * step));
        var damped = (1 + alpha) * toVelocity;
        var weights = (M: toAcceleration + damped * damping.Alpha, K: 1 + alpha + damped * damping.Beta, D: damped);
        if (step != effective.Step)
            Factorize(step, weights.M, weights.K, weights.D);

        // The acceleration and velocity that would follow if the displacement stood still.
        for (var i = 0; i < u.Length; i++)
        {
            var acceleration = -v[i] / (beta * step) - (0.5 / beta - 1) * a[i];
            var gain = step * ((1 - gamma) * a[i] + gamma * acceleration);
            (product[i], v[i], a[i]) = (v[i] + (1 + alpha) * gain, v[i] + gain, acceleration);
        }

        Unbalance([.. factors.Zip(Factors, (next, last) => (1 + alpha) * next - alpha * last)], product);
        effective.Solve!(residual);
        Vectors.AddScaled(1, residual, u);
        Vectors.AddScaled(toVelocity, residual, v);
        Vectors.AddScaled(toAcceleration, residual, a);
        Factors = factors;
    }

    public override void Dispose()
    {
        effective.Factor?.Dispose();
        base.Dispose();
    }

    /// <summary>residual = f − M a − C velocity − K u.</summary>
    private void Unbalance(double[] loadFactors, double[] velocity)
    {
        // The velocity may be held in the buffer that the products overwrite.
        var drifting = damping.Dampers is null ? null : velocity.ToArray();
        a.CopyTo(onMass, 0);
        damping.AddDrag(velocity, onMass);
        u.CopyTo(onStiffness, 0);
        Vectors.AddScaled(damping.Beta, velocity, onStiffness);
        mass.Multiply(onMass, residual, 1, execution);
        stiffness.Multiply(onStiffness, product, 1, execution);
        Vectors.AddScaled(1, product, residual);
        if (damping.Dampers is { } dampers)
        {
            dampers.Multiply(drifting!, product, 1, execution);
            Vectors.AddScaled(1, product, residual);
        }

        Vectors.Scale(-1, residual);
        for (var e = 0; e < loadFactors.Length; e++)
            Vectors.AddScaled(loadFactors[e], patterns[e], residual);
    }

    /// <summary>
    /// Makes the state at time zero consistent. As ε tends to zero, P = (M + εK)⁻¹ M keeps what has mass and lets the rest follow
    /// statically. With y = (M + εK)⁻¹ r, the acceleration is P y, and ε (y − P y) puts what has no mass in equilibrium.
    /// Dampers add √ε C to the matrix, and where they act without mass it is the velocity that changes, by √ε (y − P y).
    /// </summary>
    private void Start()
    {
        Unbalance(Factors, v);
        if (Vectors.MaxMagnitude(residual) + Vectors.MaxMagnitude(v) == 0)
            return;
        using var factor = FactorizeMass(out var epsilon);
        mass.Multiply([.. v], v, 1, execution);
        factor.Solve(v, 1, execution);
        Balance(u, epsilon);
        if (damping.Dampers is not null)
            Balance(v, Math.Sqrt(epsilon));

        void Balance(double[] motion, double scale)
        {
            Array.Clear(a);
            Unbalance(Factors, v);
            factor.Solve(residual, 1, execution);
            mass.Multiply(residual, a, 1, execution);
            factor.Solve(a, 1, execution);
            for (var i = 0; i < u.Length; i++)
                motion[i] += Math.Abs(residual[i] - a[i]) > 1e-4 * Math.Abs(a[i]) ? scale * (residual[i] - a[i]) : 0;
        }
    }

    /// <summary>
    /// M + εK, with the least ε that round-off allows where the directions without mass are not single freedoms.
    /// </summary>
    private IInverse FactorizeMass(out double epsilon)
    {
        for (var share = 1e-10; ; share *= 100)
        {
            epsilon = share * analysis.Step * analysis.Step;
            var factor = solver.Prepare(damping.Combine(1, mass, epsilon, stiffness, Math.Sqrt(epsilon)), execution);
            if (share > 1e-3 || factor is { DoubtfulPivots: 0, SmallestPivotRatio: null or > SoundPivot })
                return factor;
            factor.Dispose();
        }
    }

    private void Factorize(double step, double ofMass, double ofStiffness, double ofDamping)
    {
        effective.Factor?.Dispose();
        effective = default;
        var factor = solver.Prepare(damping.Combine(ofMass, mass, ofStiffness, stiffness, ofDamping), execution);
        effective = (step, factor, damping.Solver(factor, ofDamping, execution));
        if (factor.DoubtfulPivots > 0)
        {
            throw new UnsolvableException(
                $"Part of the model can move with neither stiffness nor mass, so analysis '{analysis.Name}' has no solution. " +
                "Support it, or give it mass.");
        }
    }
}
