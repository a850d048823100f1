using Germain.Assembly;
using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>
/// Statics with the load factor as a further unknown. Every correction is normal to the step that was predicted, as in Riks's
/// method, so there is no root to choose.
/// </summary>
/// <param name="equilibrium">The equations.</param>
/// <param name="ramp">The loads.</param>
/// <param name="projection">The component of a change along the predicted step.</param>
internal sealed class ArcLength(Equilibrium equilibrium, LoadRamp ramp, Func<Correction, double> projection) : IIntegrator
{
    // The change of the factor by which the forces are differenced. They are linear in it, but for imposed movements.
    private const double Nudge = 1e-6;

    // The rate serves as long as its tangent does.
    private (int Version, double[] Rate)? known;

    /// <summary>The motion for each unit of the load factor, along the tangent to the path.</summary>
    public static double[] Rate(Equilibrium equilibrium, LoadRamp ramp, Balance balance, Tangent tangent)
    {
        var state = balance.State;
        if (equilibrium.Loads.AreDead(ramp.Rate))
            return tangent.Solve(ramp.Rate.Forces);
        var imposed = state.Constraints.Offset(ramp.Rate.Imposed, isChecked: false);
        var step = Nudge * Math.Max(Nudge, Math.Abs(state.Time) is > 0 and var size ? size : 1);
        var nudged = ramp.Apply(state.Next() with { Committed = state.Committed }, state.Time + step);
        double[] forces = [.. equilibrium.Evaluate(equilibrium.Move(nudged, imposed, step)).Unbalanced];
        Vectors.AddScaled(-1, balance.Unbalanced, forces);
        Vectors.AddScaled(1 / step, tangent.Solve(forces), imposed);
        return imposed;
    }

    public Balance Evaluate(State trial) => equilibrium.Evaluate(trial);

    public Correction Correct(Balance balance, Tangent tangent)
    {
        if (known?.Version != tangent.Version)
            known = (tangent.Version, Rate(equilibrium, ramp, balance, tangent));
        var (motion, rate) = (tangent.Solve(balance.Unbalanced), known.Value.Rate);
        var change = -projection(new(motion)) / projection(new(rate, 1));
        Vectors.AddScaled(change, rate, motion);
        return new(motion, change);
    }

    public State Apply(State trial, Correction correction, double share) =>
        equilibrium.Move(ramp.Apply(trial, trial.Time + share * correction.Time), correction.Motion, share);
}
