using Germain.Assembly;
using Germain.Elements;
using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>
/// The balance of heat at one time: r E(T) + e + K(T) T + emission = f. A backward difference gives the rate of the stored heat E
/// as r E(T) + e, with e from earlier steps. In a steady state both terms are missing.
/// </summary>
internal sealed class HeatStep(Equilibrium equilibrium, HeatLoading loading, Execution execution) : IIntegrator
{
    // r E and e nearly cancel. A body at rest has no other flow to judge their round-off by than this part of them.
    private const double Cancelling = 1e-5;

    /// <summary>r.</summary>
    public double Rate { get; init; }

    /// <summary>e, as a full vector.</summary>
    public double[]? Earlier { get; init; }

    /// <summary>Whether the tangent is the same at all temperatures.</summary>
    public bool IsLinear { get; init; }

    /// <summary>Whether the tangent that was last factorized had the same <see cref="Rate"/>.</summary>
    public bool RepeatsRate { get; init; }

    /// <summary>E, the heat that each node holds.</summary>
    public static double[] Stored(Discretization discretization, double[] temperatures, Execution execution)
    {
        var stored = new double[temperatures.Length];
        discretization.Accumulate([stored], (block, in cell, heat) =>
        {
            if (discretization.Blocks[block].Element is not IStoresHeat body)
                return false;
            body.Store(cell, discretization.Gather(block, cell.Index, temperatures, stackalloc double[heat.Length]), 1, heat, []);
            return true;
        }, execution);
        return stored;
    }

    /// <summary>Iterates from a guess, after giving that the fixed temperatures.</summary>
    public Attempt Solve(Newton newton, double[] guess)
    {
        var constraints = equilibrium.Structure.Constraints;
        var free = new double[constraints.Equations];
        constraints.Restrict(guess, free);
        var temperatures = constraints.Offset(loading.Imposed);
        Vectors.AddScaled(1, constraints.Expand(free), temperatures);

        // The great flows of a quench's first instants must not excuse errors later.
        newton.Reset();
        return newton.Converge(this, equilibrium.AtRest() with { Displacements = temperatures });
    }

    public Balance Evaluate(State trial)
    {
        var discretization = equilibrium.Discretization;
        void AddCapacity(int block, in Cell cell, Span<double> heat, Span<double> tangent)
        {
            if (!tangent.IsEmpty && discretization.Blocks[block].Element is IStoresHeat body)
            {
                var temperatures = discretization.Gather(block, cell.Index, trial.Displacements, stackalloc double[heat.Length]);
                body.Store(cell, temperatures, Rate, heat, tangent);
            }
        }

        var balance = equilibrium.Evaluate(trial, Earlier is null ? null : AddCapacity);
        Vectors.AddScaled(1, loading.Heat, balance.Loads);
        balance.Scale = Math.Max(balance.Scale, Vectors.MaxMagnitude(loading.Heat));
        if (Earlier is null)
            return balance;
        Vectors.AddScaled(Rate, Stored(discretization, trial.Displacements, execution), balance.Forces);
        Vectors.AddScaled(1, Earlier, balance.Forces);
        balance.Scale = Math.Max(balance.Scale, Cancelling * Vectors.MaxMagnitude(Earlier));
        return balance;
    }

    public bool KeepsTangent(int iteration, bool isBalanced) => iteration == 0 ? IsLinear && RepeatsRate : IsLinear || isBalanced;

    public Correction Correct(Balance balance, Tangent tangent) => new(tangent.Solve(balance.Unbalanced));

    public State Apply(State trial, Correction correction, double share) => equilibrium.Move(trial, correction.Motion, share);
}
