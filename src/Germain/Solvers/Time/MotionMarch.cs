using Germain.Assembly;
using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>
/// Steps a nonlinear motion, and lands on every time of the results. A step is judged by its <i>phase</i>: the change of velocity
/// against the greatest velocity so far, both weighed as energies. In a vibration that is ω h. A mode that is too fast for the
/// step can change its velocity by no more than twice itself, so it is followed only if it has more than about 0.05 % of the
/// energy.
/// </summary>
/// <param name="newton">The iteration.</param>
/// <param name="structure">What moves.</param>
/// <param name="analysis">The times and the method.</param>
/// <param name="curves">The factors of the cases and the ground.</param>
/// <param name="actionsOf">The loads and the ground's acceleration, given those factors.</param>
/// <param name="execution">The threads.</param>
internal sealed class MotionMarch(
    Newton newton, MovingStructure structure, TransientAnalysis analysis, TimeCurves curves,
    Func<double[], (LoadSet Loads, double[] Ground)> actionsOf, Execution execution)
{
    // A step may exceed the phase that is aimed at by this factor.
    private const double Margin = 1.5;

    // An impact that takes more than this part of the energy is that of a whole body, and not of the nodes on its surface.
    private const double WorstImpact = 0.2;

    // Steps grow slowly, since twice in each period the velocity hardly changes; and fast only if far too short.
    private const double SlowGrowth = 1.05;
    private const double FastGrowth = 1.5;
    private const double FarTooShort = 10;

    // Parts of the duration. The longest step still follows a path of yielding.
    private const double LeastStep = 1e-7;
    private const double LongestStep = 0.01;

    // The part of a step over which the acceleration at its start is found.
    private const double Settling = 1e-3;

    // A stiff body that starts with a spin has no centripetal force yet, and its first step loses (ω h)² of its energy.
    private const double Easing = 4;

    private const double MostTurn = 0.3;

    // The iteration leaves forces and displacements uncertain by less than this part.
    private const double Noise = 1e-5;

    private readonly Equilibrium equilibrium = structure.Equilibrium;
    private double energy;

    // From rest, a step would change the velocity by all of itself. One that was refused has shown the energy that is to come.
    private (double Until, double Energy) foreseen;

    /// <summary>The iteration that ended the march early, if one did.</summary>
    public Attempt? Failure { get; private set; }

    /// <summary>The first time at which much of the mass was stopped at once, and its change of velocity.</summary>
    public (double Time, double[] Change)? Shock { get; private set; }

    /// <summary>
    /// An energy too small for the iteration to resolve, so that a structure which stays at rest takes long steps.
    /// </summary>
    public double RoundOff { get; private set; } = 1e-200;

    /// <summary>The start, and then the end of every step.</summary>
    public IEnumerable<MotionPoint> From(State state, double[] velocity, IReadOnlyList<double> times)
    {
        var least = LeastStep * analysis.Duration;
        var longest = analysis.HasFixedSteps ? analysis.Step : LongestStep * analysis.Duration;
        var (length, lastLength, next, restarts) = (longest, 0.0, 1, true);
        MotionPoint? last = null;
        for (state = state with { Time = 0 }; next < times.Count;)
        {
            // Equal steps reach the next result.
            var (now, goal) = (state.Time, times[next]);
            var count = Math.Ceiling((goal - now) / Math.Max(least, Math.Min(length, Turning(state, velocity))) - 1e-6);
            var to = count <= 1 ? goal : now + (goal - now) / count;
            to = analysis.HasFixedSteps ? to : curves.Reach(now, to);
            var (step, isLeast) = (to - now, to - now <= 2 * least);
            var from = restarts ? Settle(state, velocity, last, Math.Max(least, step)) : last;
            var (end, excess) = from is null
                ? default
                : Advance(from, to, restarts ? 1 : Math.Min(FastGrowth, step / lastLength));
            if (end is null && isLeast)
                yield break;
            excess = end is null ? 4 : analysis.HasFixedSteps ? 0 : excess;
            excess *= restarts && equilibrium.IsLarge ? Easing : 1;
            if (excess > Margin && !isLeast)
            {
                length = step / Math.Min(10, 1.2 * excess);
                continue;
            }

            if (last is null)
                yield return from!;
            yield return last = end!;
            energy = Math.Max(energy, Math.Max(Math.Max(from!.Energies.Kinetic, last.Energies.Kinetic), last.Strain));
            if (last.Impact > WorstImpact * energy)
                Shock ??= (to, Difference(last.Rates.Velocity, velocity));
            var growth = excess * length / step < 1 / FarTooShort ? FastGrowth : SlowGrowth;
            length = Math.Min(Math.Min(longest, growth * Math.Min(length, 4 * Math.Max(step, lastLength))), step / excess);
            (state, velocity, lastLength) = (last.State, last.Rates.Velocity, step);
            (next, restarts) = (to == goal ? next + 1 : next, curves.JumpAt(to));
        }
    }

    /// <summary>The time in which the fastest node turns as far as one step may.</summary>
    private double Turning(State state, double[] velocity)
    {
        var fastest = 0.0;
        for (var node = 0; node < (state.Rotations?.Length ?? 0); node++)
            fastest = Math.Max(fastest, equilibrium.Discretization.Layout.Triple(velocity, node, 3).Length);
        return analysis.HasFixedSteps ? double.PositiveInfinity : MostTurn / fastest;
    }

    /// <summary>
    /// Finds the acceleration where the loads start or jump, by a very short step. What has no mass goes at once to its
    /// equilibrium. The rest, which is the part of the motion that T⁻¹ M keeps, gives the acceleration and is then taken back.
    /// </summary>
    private MotionPoint? Settle(State state, double[] velocity, MotionPoint? before, double step)
    {
        var (loads, ground) = actionsOf(curves.After(state.Time));
        var (start, none) = (Loaded(state, loads, new double[velocity.Length]), new double[velocity.Length]);
        var settling = new MotionStep(
            structure, start, new(velocity, none, none), Settling * step, ground)
        { StandsStill = true };
        if (Converge(settling, start) is not { State: var moved } balance)
            return null;
        var rest = settling.MotionOf(balance, newton.Tangent);
        var motion = newton.Tangent.Solve(Momentum(moved, rest), symmetric: true);
        Vectors.Scale(settling.OfMass, motion);
        var acceleration = Array.ConvertAll(motion, value => settling.OfMass * value);
        var rates = new Rates(velocity, acceleration, acceleration);

        // What is left of the motion of a mass is round-off, which would show at time zero; but a penalty would feel its loss.
        var negligible = equilibrium.HasKinks ? 0 : Settling;
        for (var i = 0; i < rest.Length; i++)
            rest[i] = Math.Abs(rest[i] - motion[i]) > negligible * Math.Abs(motion[i]) ? rest[i] - motion[i] : 0;
        var back = equilibrium.Move(start, Free(start, rest));
        var settled =
            moved with { Displacements = back.Displacements, Rotations = back.Rotations, Constraints = back.Constraints };
        return new(structure, structure.Evaluate(settled, rates, ground), rates, ground, before, execution);
    }

    /// <summary>Takes a step, and says how many times longer it was than is aimed at.</summary>
    private (MotionPoint? End, double Excess) Advance(MotionPoint from, double time, double ratio)
    {
        var (length, (loads, ground)) = (time - from.State.Time, actionsOf(curves.Before(time)));

        // b lags behind a in proportion to the step.
        double[] lagging = [.. from.Rates.Acceleration.Zip(from.Rates.Lagging, (a, b) => a + ratio * (b - a))];
        var step = new MotionStep(structure, from.State, from.Rates with { Lagging = lagging }, length, ground);
        var drift = Free(from.State, from.Rates.Velocity);
        Vectors.Scale(length, drift);
        if (Converge(step, Loaded(from.State, loads, drift) with { Time = time }) is not { State: var state } balance)
            return default;

        var free = step.RatesOf(step.MotionOf(balance, newton.Tangent));
        var gaps = new ClosedGaps(structure, balance, newton.Tangent, step.OfMass);
        var rates = new Rates(gaps.Hold(free.Velocity), gaps.Hold(free.Acceleration), gaps.Hold(free.Lagging));
        var before = gaps.Hold(from.Rates.Velocity);
        var impact = before == from.Rates.Velocity ? 0 : Kinetic(state, Difference(before, from.Rates.Velocity));
        var end = new MotionPoint(structure, balance, rates, ground, from, execution) { Impact = impact };
        if (impact > 0)
            end.Absorb(Kinetic(state, free.Velocity) - end.Energies.Kinetic);
        return (end, Judge(from, end, Kinetic(state, Free(state, Difference(rates.Velocity, before)))));
    }

    private Balance? Converge(MotionStep step, State trial)
    {
        foreach (var interaction in equilibrium.Interactions)
            interaction.Stiffen(step.OfMass, structure.Cells.Diagonal);
        var attempt = newton.Converge(step, trial);
        Failure = attempt.Converged ? null : attempt;
        return attempt.Converged ? attempt.Balance : null;
    }

    /// <summary>The next trial state: under other loads, after a free motion and that of the supports.</summary>
    private State Loaded(State state, LoadSet loads, double[] motion)
    {
        var change = loads.Imposed.Keys.Union(state.Loads.Imposed.Keys)
            .ToDictionary(row => row, row => loads.Imposed.GetValueOrDefault(row) - state.Loads.Imposed.GetValueOrDefault(row));
        if (change.Count > 0)
            Vectors.AddScaled(1, state.Constraints.Offset(change, isChecked: false), motion);
        return equilibrium.Move(state.Next() with { Loads = loads }, motion);
    }

    /// <summary>A step's phase against the one that is aimed at, given the energy of its change of velocity.</summary>
    private double Judge(MotionPoint from, MotionPoint to, double change)
    {
        // The velocity at the end of a step that is far too long means nothing, but its mean does.
        var (state, length) = (to.State, to.State.Time - from.State.Time);
        var reached = Math.Max(to.Strain, Kinetic(state, equilibrium.Between(from.State, state)) / (length * length));
        var known = Math.Max(Math.Max(energy, from.Energies.Kinetic), from.State.Time < foreseen.Until ? foreseen.Energy : 0);
        var size = newton.SizeOf(state.Displacements) + Noise * equilibrium.Structure.Mesh.Size;
        RoundOff = Math.Max(RoundOff, Noise * Noise * newton.LargestForce * size);
        var excess = Math.Sqrt(change / (Math.Max(known, reached) + RoundOff)) / analysis.Phase;
        if (excess > Margin && reached > known)
            foreseen = (state.Time, reached);
        return excess;
    }

    private static double[] Difference(double[] a, double[] b) => [.. a.Zip(b, (first, second) => first - second)];

    private double Kinetic(State state, double[] velocity) => Math.Abs(Vectors.Dot(velocity, Momentum(state, velocity))) / 2;

    private double[] Momentum(State state, double[] velocity) =>
        equilibrium.Discretization.Multiply(structure.Cells.MassIn(state), [velocity], execution)[0];

    /// <summary>The motion that agrees with a full vector on the equations, and that the constraints allow.</summary>
    private static double[] Free(State state, double[] motion)
    {
        var free = new double[state.Constraints.Equations];
        state.Constraints.Restrict(motion, free);
        return state.Constraints.Expand(free);
    }
}
