using Germain.Assembly;

namespace Germain.Solvers;

/// <summary>A change to a trial state: a full vector of motion, and of its time or load factor.</summary>
internal readonly record struct Correction(double[] Motion, double Time = 0);

/// <summary>
/// What one step asks of <see cref="Newton"/>: which equations hold at its end, and how a trial state is corrected.
/// </summary>
internal interface IIntegrator
{
    /// <summary>The forces on a trial state, with any of inertia or of stored heat.</summary>
    Balance Evaluate(State trial);

    /// <summary>
    /// Whether the tangent that was last factorized will do for this iteration, which saves forming the state's own.
    /// </summary>
    bool KeepsTangent(int iteration, bool isBalanced) => false;

    /// <summary>The correction that would balance them if the tangent held.</summary>
    Correction Correct(Balance balance, Tangent tangent);

    /// <summary>The trial state after a share of a correction.</summary>
    State Apply(State trial, Correction correction, double share);
}

/// <summary>Statics under loads that are given.</summary>
internal sealed class LoadControl(Equilibrium equilibrium) : IIntegrator
{
    public Balance Evaluate(State trial) => equilibrium.Evaluate(trial);

    public Correction Correct(Balance balance, Tangent tangent) => new(tangent.Solve(balance.Unbalanced));

    public State Apply(State trial, Correction correction, double share) => equilibrium.Move(trial, correction.Motion, share);
}
