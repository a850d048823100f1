using Germain.Assembly;
using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>The rates of a state, as full vectors. Those of rotations are about the global axes.</summary>
/// <param name="Velocity">v.</param>
/// <param name="Acceleration">a, relative to the ground.</param>
/// <param name="Lagging">The acceleration a little earlier, b, from which Newmark's formulas go on.</param>
internal sealed record Rates(double[] Velocity, double[] Acceleration, double[] Lagging);

/// <summary>A structure with what resists its motion.</summary>
/// <param name="Equilibrium">Its forces at rest.</param>
/// <param name="Cells">The cells' mass and damping.</param>
/// <param name="Damping">The damping that acts through the mass, with its modes as full vectors.</param>
/// <param name="Alpha">The parameter of Hilber, Hughes and Taylor.</param>
internal sealed record MovingStructure(Equilibrium Equilibrium, MovingCells Cells, DampingMatrix Damping, double Alpha)
{
    /// <summary>The forces on a state in motion. The tangent has the given multiples of the mass and the damping.</summary>
    public Balance Evaluate(State state, Rates rates, double[] ground, double ofMass = 0, double ofDamping = 0)
    {
        double[] onMass = [.. rates.Acceleration];
        Vectors.AddScaled(1, ground, onMass);
        Damping.AddDrag(rates.Velocity, onMass);
        return Equilibrium.Evaluate(
            state, Cells.Resisting(state, rates.Velocity, onMass, ofMass + Damping.Alpha * ofDamping, ofDamping));
    }
}

/// <summary>
/// A step of the method of Hilber, Hughes and Taylor, in the form of Arnold and Brüls: the forces balance at its end, and
/// Newmark's formulas use b₁ = (1 + α) a₁ − α a₀, with γ = ½ − α and β = (1 − α)²/4. The step's motion, in which rotations are
/// spins, is Δ = h v₀ + h² [(½ − β) b₀ + β b₁].
/// </summary>
/// <param name="structure">The structure.</param>
/// <param name="from">The state at its start.</param>
/// <param name="start">The rates there.</param>
/// <param name="length">h.</param>
/// <param name="ground">The ground's acceleration at its end, as a full vector.</param>
internal sealed class MotionStep(MovingStructure structure, State from, Rates start, double length, double[] ground) : IIntegrator
{
    private readonly double alpha = structure.Alpha;

    /// <summary>Whether Δ lacks h v₀, so that a very short step finds the acceleration of the state as it is.</summary>
    public bool StandsStill { get; init; }

    /// <summary>The change of the acceleration for each unit of motion.</summary>
    public double OfMass => 1 / ((1 + alpha) * Beta * length * length);

    private double Beta => (1 - alpha) * (1 - alpha) / 4;

    private double Gamma => 0.5 - alpha;

    /// <summary>
    /// Δ in a converged step, with the correction that was too small to make. Over a very short step that is still an
    /// acceleration.
    /// </summary>
    public double[] MotionOf(Balance balance, Tangent tangent)
    {
        var motion = structure.Equilibrium.Between(from, balance.State);
        Vectors.AddScaled(1, tangent.Solve(balance.Unbalanced), motion);
        return motion;
    }

    public Rates RatesOf(double[] motion)
    {
        double[] b = [.. motion];
        var (v, a) = (new double[b.Length], new double[b.Length]);
        for (var i = 0; i < b.Length; i++)
        {
            var drift = StandsStill ? 0 : length * start.Velocity[i];
            b[i] = ((b[i] - drift) / (length * length) - (0.5 - Beta) * start.Lagging[i]) / Beta;
            v[i] = start.Velocity[i] + length * ((1 - Gamma) * start.Lagging[i] + Gamma * b[i]);
            a[i] = (b[i] + alpha * start.Acceleration[i]) / (1 + alpha);
        }

        return new(v, a, b);
    }

    public Balance Evaluate(State trial) =>
        structure.Evaluate(trial, RatesOf(structure.Equilibrium.Between(from, trial)), ground, OfMass, Gamma / (Beta * length));

    public bool KeepsTangent(int iteration, bool isBalanced) =>
        iteration > 0 && isBalanced && !StandsStill && !structure.Equilibrium.HasKinks;

    public Correction Correct(Balance balance, Tangent tangent) => new(tangent.Solve(balance.Unbalanced));

    public State Apply(State trial, Correction correction, double share) =>
        structure.Equilibrium.Move(trial, correction.Motion, share);
}
