using Germain.Assembly;
using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>How an iteration ended.</summary>
/// <param name="Balance">The forces on its last trial state.</param>
/// <param name="Iterations">How many corrections it made.</param>
/// <param name="Converged">Whether that state is in equilibrium. <see cref="Newton.Tangent"/> is then its own.</param>
internal sealed record Attempt(Balance Balance, int Iterations, bool Converged);

/// <summary>Newton's method with a line search: the one iteration of every nonlinear analysis.</summary>
internal sealed class Newton(Equilibrium equilibrium, Execution execution) : IDisposable
{
    // A state has converged when what is out of balance, and the correction that it would cause, are below these parts of the
    // largest force and the largest displacement so far. No tolerance is ever loosened.
    private const double ForceTolerance = 1e-8;
    private const double MotionTolerance = 1e-7;

    // A correction below this part of the displacements is round-off, and so are the forces that cause it.
    private const double RoundOff = 1e-12;

    // A step that needs more is better cut. Gaps that open and close take longer to settle, and a loose structure to find its
    // form.
    private const int MostIterations = 16;
    private const int MostWithKinks = 40;
    private const int MostWhenLoose = 600;

    // The line search ends when the force along the correction has fallen to this part of what it was.
    private const double Slack = 0.5;
    private const double Overshoot = 0.01;

    // A slender part that turns is stretched by each correction and eased by the next, and gaps open and close in a few. A
    // search would only hinder both.
    private const int Unsearched = 6;

    // A tangent that was formed this near to equilibrium serves for the rest of the step, while each correction gains that much.
    private const double NearForce = 2e-4;
    private const double NearMotion = 1e-3;
    private const double Gain = 20;

    // Sections that are only thought to flow make a mechanism, whose correction is far too long. When the search has cut one to
    // less than this share, the tangent is given a part of the elastic stiffness, which grows or dies away by this ratio.
    private const double Overlong = 0.3;
    private const double FirstStiffening = 1e-4;
    private const double Stiffening = 10;

    // When so many corrections have been longer than is trusted, the mechanism is a true one, and the step is better cut.
    private const int MostDistrusted = 5;

    private readonly bool hasHinges = equilibrium.HasYieldingBeams;
    private double largestForce;
    private double largestMotion;

    public Equilibrium Equilibrium => equilibrium;

    public Tangent Tangent { get; } = new(equilibrium, execution);

    /// <summary>The largest force in any state that has converged.</summary>
    public double LargestForce => largestForce;

    /// <summary>How many corrections it has found since this was last set.</summary>
    public int Iterations { get; set; }

    /// <summary>Forgets the sizes of the states so far, to start again from rest.</summary>
    public void Reset() => (largestForce, largestMotion) = (0, 0);

    /// <summary>
    /// Corrects a trial state until it is in equilibrium. If it <paramref name="isLoose"/> it may have far to go, with no
    /// stiffness on the way: each correction is then followed as far as it lowers the energy. Beams that yield are
    /// stiffened in the tangent until no correction is longer than <paramref name="trusted"/>.
    /// </summary>
    public Attempt Converge(
        IIntegrator integrator, State trial, bool isLoose = false, double trusted = double.PositiveInfinity) =>
        Converge(integrator, integrator.Evaluate(trial), isLoose, trusted);

    /// <summary>The same, given the forces on the trial state, which must be the last that were evaluated.</summary>
    public Attempt Converge(IIntegrator integrator, Balance trial, bool isLoose, double trusted)
    {
        var most = isLoose ? MostWhenLoose : equilibrium.HasKinks || equilibrium.HasHistory ? MostWithKinks : MostIterations;
        var (balance, before) = (Adjusted(integrator, trial, null), double.PositiveInfinity);
        ConstraintMap? served = null;
        var (elastic, distrusted) = (0.0, 0);
        for (var iteration = 0; ; iteration++)
        {
            execution.Cancellation.ThrowIfCancellationRequested();
            var force = balance.Fault is null ? Residual(balance).Size : double.NaN;

            // Contacts count their own changes, which say nothing of the length of the step.
            var smooth = Math.Max(0, iteration - (balance.State.Contacts?.Tried.Length ?? 0));
            if (!double.IsFinite(force) || smooth > most)
                return new(balance, iteration, Converged: false);
            var isBalanced = force <= ForceTolerance * Math.Max(largestForce, balance.Scale);
            if ((served != balance.State.Constraints || force > before / Gain) && !integrator.KeepsTangent(iteration, isBalanced))
                Tangent.Update(balance, isLoose && !isBalanced ? force : 0, isBalanced ? 0 : elastic);
            var correction = integrator.Correct(balance, Tangent);
            bool IsDistrusted() => hasHinges && !isBalanced && SizeOf(correction.Motion) > trusted;
            if (IsDistrusted() && ++distrusted > MostDistrusted)
                return new(balance, iteration, Converged: false);
            while (IsDistrusted() && elastic < 1)
            {
                Tangent.Update(balance, 0, elastic = Stiffer(elastic));
                correction = integrator.Correct(balance, Tangent);
            }

            Iterations++;
            var (change, motion) = (SizeOf(correction.Motion), Math.Max(largestMotion, SizeOf(balance.State.Displacements)));
            if (!double.IsFinite(change))
                return new(balance, iteration, Converged: false);

            var isNear = force <= NearForce * balance.Scale && change <= NearMotion * motion;
            served = isNear && elastic == 0 && !isLoose && !equilibrium.HasKinks ? balance.State.Constraints : null;

            // Where the tangent is singular, round-off in the forces moves the state without balancing it any better.
            var hasStalled = force > before / 2 || force == 0;
            if (change <= RoundOff * motion || (isBalanced && (change <= MotionTolerance * motion || hasStalled)))
            {
                var adjusted = equilibrium.Adjust(balance, new(balance, new double[correction.Motion.Length], 1));
                if (!equilibrium.Revise(balance) && ReferenceEquals(adjusted, balance.State))
                {
                    (largestForce, largestMotion) = (Math.Max(largestForce, balance.Scale), motion);
                    return new(balance, smooth, Converged: true);
                }

                (balance, before) = (integrator.Evaluate(adjusted), double.PositiveInfinity);
                continue;
            }

            var searches = isLoose || !(equilibrium.IsLarge || equilibrium.HasKinks) || iteration >= Unsearched;
            searches |= hasHinges && (iteration > 1 || change > motion);
            var (next, share) = Search(integrator, balance, correction, searches && !isBalanced, isLoose);
            if (hasHinges)
                elastic = share < Overlong ? Stiffer(elastic) : elastic / Stiffening;
            (balance, before) = (Adjusted(integrator, next, new(balance, correction.Motion, share)), force);
        }
    }

    /// <summary>The largest force that is out of balance, and its entry in the full vector.</summary>
    public (double Size, int Index) Residual(Balance balance)
    {
        var constraints = balance.State.Constraints;
        var (reduced, worst) = (new double[constraints.Equations], (Size: 0.0, Index: 0));
        constraints.Reduce(balance.Unbalanced, reduced);
        for (var equation = 0; equation < reduced.Length; equation++)
        {
            var index = constraints.FreedomOf[equation];
            var size = Math.Abs(reduced[equation]) / equilibrium.Reach[index];
            worst = size > worst.Size || double.IsNaN(size) ? (size, index) : worst;
        }

        return worst;
    }

    /// <summary>The largest entry of a motion, as a length.</summary>
    public double SizeOf(double[] motion)
    {
        var size = 0.0;
        for (var i = 0; i < motion.Length; i++)
            size = Math.Max(size, Math.Abs(motion[i]) * equilibrium.Reach[i]);
        return size;
    }

    public void Dispose() => Tangent.Dispose();

    private static double Stiffer(double elastic) => Math.Clamp(Stiffening * elastic, FirstStiffening, 1);

    private Balance Adjusted(IIntegrator integrator, Balance balance, Stride? stride) =>
        balance.Fault is null && equilibrium.Adjust(balance, stride) is var state && !ReferenceEquals(state, balance.State)
            ? integrator.Evaluate(state)
            : balance;

    /// <summary>Brackets the share of a correction at which the unbalanced forces do no more work along it.</summary>
    private (Balance Balance, double Share) Search(
        IIntegrator integrator, Balance start, Correction correction, bool searches, bool isLoose)
    {
        double WorkOf(Balance balance) => balance.Fault is null ? Vectors.Dot(correction.Motion, balance.Unbalanced) : double.NaN;
        var initial = WorkOf(start);

        // On an arc the load changes too, so the work may start out negative. It is to fall in size all the same.
        var descends = initial > 0 || (hasHinges && initial < 0);

        // An unstable tangent points uphill.
        var sense = isLoose && initial < 0 ? -1 : 1;
        var farthest =
            isLoose && equilibrium.Structure.Mesh.Size > 0 ? equilibrium.Structure.Mesh.Size / SizeOf(correction.Motion) : 1;
        var (share, low, atLow, high, atHigh) = (Math.Min(1, farthest), 0.0, 1.0, double.PositiveInfinity, double.NaN);
        for (var tries = isLoose ? 40 : hasHinges ? 24 : 5; ; tries--)
        {
            var balance = integrator.Evaluate(integrator.Apply(start.State, correction, sense * share));
            var work = WorkOf(balance) / initial;

            // What has flowed the other way resists no more for going further, so a slight overshoot of force can be a long one.
            var isSlack = work <= Slack && work >= -(hasHinges ? Overshoot : Slack);
            var isEnough = balance.Fault is null && (!searches || !(descends || sense < 0) || isSlack);
            if (isEnough || tries == 0 || (work > 0 && share >= farthest))
                return (balance, sense * share);
            (low, atLow, high, atHigh) = work > 0 ? (share, work, high, atHigh) : (low, atLow, share, work);
            var secant = double.IsNaN(atHigh)
                ? 0.5
                : Math.Clamp(atLow / (atLow - atHigh), 0.2, hasHinges && share == 1 ? 0.98 : 0.8);
            share = double.IsFinite(high) ? double.Lerp(low, high, secant) : Math.Min(farthest, 4 * share);
        }
    }
}
