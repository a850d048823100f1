using Germain.Assembly;
using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>
/// Follows the equilibrium of a structure as its loads change by one factor λ. It controls the load while the structure keeps its
/// stiffness, and the arc length once it softens. A step's length is √(Δλ² + |Δu|² / c²), where c is the motion for each unit of
/// λ so far. A step that strays from its prediction is cut, so it neither jumps to another path nor turns back. One over which
/// the negative pivots or the sense of λ change is halved until the critical point is located.
/// </summary>
internal sealed class PathFollower(Newton newton, LoadRamp ramp, Goal goal)
{
    private const double FirstStep = 0.1;
    private const int MostSteps = 2000;

    // How far the end of a step lies from its prediction, against the step: what is aimed at, and what is refused.
    private const double AimedStray = 0.16;
    private const double WorstStray = 0.5;

    // No step turns a node by more radians than this, or moves one by more than this part of the model.
    private const double MostTurn = 0.3;
    private const double MostMove = 0.1;

    // Parts of the largest factor: a step that still strays crosses a kink; one that locates a critical point; the least of all.
    private const double KinkStep = 2e-3;
    private const double FineStep = 1e-4;
    private const double LeastStep = 1e-6;

    // A path without a full load to go by takes steps no longer than this part of its largest factor where it curves.
    private const double CurvedStep = 0.3;

    // Contacts that open, close or slip bend the path at every step. Below this part of the model's size that is no other path.
    private const double Seating = 1e-4;

    // Arc length takes over when the structure has become so many times softer than it was.
    private const double Softened = 3;

    // The load has levelled off when it gains less than this part while the motion grows by half.
    public const double Level = 1e-3;

    // A structure has no stiffness to speak of if the whole load would move it by so many times its size.
    private const double Loose = 1e5;

    // The part of a step over which the rates of the moments are taken, to foresee the next hinge.
    private const double Glimpse = 1e-3;

    // Beams that have become so many times softer than they were are a mechanism. Heat may move nothing until they yield,
    // so what they were counts as at least this part of the model's size for the whole load.
    private const double Hinged = 1e4;
    private const double Stiffest = 1e-6;

    // Among beams that yield, a correction so many times as long as the step itself belongs to a mechanism that is not there.
    private const double Trusted = 2;

    // Their path is given up when so many attempts have failed while the motion has not grown by this ratio.
    private const int MostFailures = 30;
    private const double Headway = 1.05;

    // Beyond so many, further bifurcations of a path that is unstable already are not located. Nor is any if it yields: so near
    // to singular, round-off would flow into the mode and stay.
    private const int MostBifurcations = 4;

    private readonly Equilibrium equilibrium = newton.Equilibrium;
    private readonly double size = newton.Equilibrium.Structure.Mesh.Size is > 0 and var own ? own : 1;
    private readonly StepSize step = new(Math.Min(1, FirstStep / goal.Span));
    private readonly SecantApproach? approach = SecantApproach.Suits(newton.Equilibrium) ? new(newton) : null;
    private double compliance;
    private double leastCompliance = double.PositiveInfinity;
    private double largestFactor;
    private int bifurcations;
    private (int Failures, double Motion) stall;
    private int stops;
    private State? earlier;

    // While a critical point is closed in on, the length of the step that first passed it.
    private double? passing;

    public PathEnd End { get; private set; } = PathEnd.Stuck;

    /// <summary>The last iteration that failed.</summary>
    public Attempt? Failure { get; private set; }

    /// <summary>The next factor on which a path to the full load must land.</summary>
    private double Target => stops < goal.Stops.Count ? goal.Stops[stops] : goal.IsFullLoad ? 1 : double.PositiveInfinity;

    /// <summary>The states in order, from the one at λ = 0 on. <see cref="End"/> then says why there are no more.</summary>
    public IEnumerable<PathPoint> Follow(State start)
    {
        equilibrium.Loads.Prepare(ramp.Rate);
        if (Leap(start, 0) is not { } last)
            yield break;
        yield return last = last with { IsLeap = false };
        var (origin, level) = (last.State, (Factor: 0.0, Motion: 0.0));
        var isLoose = last.IsSingular || newton.SizeOf(last.Rate) > Loose * size || last.State.Contacts is { Tethers: [_, ..] };
        for (var count = 0; count < MostSteps + goal.Stops.Count; count++)
        {
            isLoose |= goal.Span == 0;
            var first = Math.Min(Target, FirstStep / goal.Span);
            var next = isLoose
                ? Leap(last.State, first) ?? Leap(last.State, double.Lerp(last.Factor, first, 0.01))
                : Advance(last);
            next ??= isLoose || last.Sense < 0 ? null : LeapOn(last);
            if (next is null)
                yield break;
            var isMet = goal.Excess is { } excess && excess(next.Balance) * excess(last.Balance) <= 0;
            if ((isMet ? Land(last, next) : next with { IsLeap = next.IsLeap && !isLoose }) is not { } reached)
            {
                step.Cut();
                continue;
            }

            earlier = isLoose ? null : last.State;
            (last, isLoose) = (reached, false);
            var motion = Norm(equilibrium.Between(origin, last.State));
            largestFactor = Math.Max(largestFactor, Math.Abs(last.Factor));
            compliance = Math.Max(compliance, motion / largestFactor);
            stall = motion > Headway * stall.Motion ? (0, motion) : stall;
            level = Math.Abs(last.Factor - level.Factor) > Level * last.Factor ? (last.Factor, motion) : level;
            while (stops < goal.Stops.Count && last.Factor >= Target)
                stops++;
            yield return last;

            var hasCollapsed = last.IsLimit || last.IsBifurcation || motion > 1.5 * level.Motion;
            End = PathEnd.Reached;
            if (goal.Collapse ? hasCollapsed : goal.IsFullLoad ? last.Factor >= 1 : isMet)
                yield break;
            End = PathEnd.RunAway;
            if (HasRunAway(origin, last) || (goal.IsFullLoad && hasCollapsed && IsMechanism(last)))
                yield break;
            End = PathEnd.Stuck;
        }

        End = PathEnd.Endless;
    }

    /// <summary>The next point, by as many attempts as it takes; null if there is none.</summary>
    private PathPoint? Advance(PathPoint last)
    {
        var rate = Norm(last.Rate);
        leastCompliance = Math.Min(leastCompliance, rate);
        compliance = Math.Max(compliance > 0 ? compliance : rate, 1e-12 * size);
        var isSoft = last.Sense < 0 || rate > Softened * Math.Max(leastCompliance, 1e-12 * size);

        // Contacts soften as they open or slip, and still carry the load.
        isSoft &= last.Sense < 0 || last.State.Contacts is null || !goal.IsFullLoad;
        for (var byArc = isSoft; step.Length > LeastStep * largestFactor && step.Cuts < 30 && stall.Failures < MostFailures;)
        {
            var (change, planned) = (Predict(last), step.Length);
            var share = ShareToHinge(last, change);
            (change, step.Length, byArc) = (share * change, share * planned, byArc || share < 1);
            var isLast = last.Factor + (1 + Level) * change >= Target && (!byArc || last.Factor + change >= Target);
            change = isLast ? Target - last.Factor : change;
            var attempt = Try(last, change, byArc && !isLast, isLast ? Target : last.Factor + change);
            if (attempt.Converged && attempt.Balance.State.Time > Target)
                (attempt, isLast) = (Finish(last, attempt.Balance.State), true);
            var (next, stray) = attempt.Converged ? Judge(last, attempt.Balance, change, byArc && !isLast) : (null, 0);
            if (next is null)
            {
                stall.Failures += !attempt.Converged && equilibrium.HasYieldingBeams ? 1 : 0;

                // What defeats one kind of control may not defeat the other.
                (Failure, byArc) = (attempt.Converged ? Failure : attempt, isSoft || !byArc);
                step.Length = Math.Min(step.Length, LengthOf(new(last.Rate, 1)) * Math.Abs(change));
                step.Cut(attempt.Converged ? 0.4 : 0.25);
                continue;
            }

            var isCritical = next.Sense != last.Sense
                || (next.Unstable != last.Unstable
                    && (last.Unstable * next.Unstable == 0 || bifurcations < MostBifurcations && !equilibrium.HasHistory));
            var isFine = step.Length <= FineStep * Math.Max(largestFactor, FineStep);
            if (!isFine && equilibrium.Hinges.AreOverrun(last.State, next.State))
            {
                step.Length *= 0.7;
                continue;
            }

            if (isCritical && !isFine)
            {
                passing ??= step.Length;
                step.Length /= 2;
                continue;
            }

            // Contacts that slide take about twice the iterations, whatever the step.
            var iterations = next.State is { IsLarge: true, Contacts: not null } ? attempt.Iterations / 2 : attempt.Iterations;
            step.Adapt(iterations, passing is null ? AimedStray / stray : 1);
            step.Length = share < 1 ? planned : step.Length;
            if (isCritical)
                return Classify(last, next);

            // The critical point lies in the other half, unless it belonged to another path.
            (step.Length, passing) = passing is null || isFine ? (step.Length, null) : (step.Length / 2, passing);
            var longest = goal.IsFullLoad || stray < AimedStray / 10 ? 1 : CurvedStep;
            step.Length = Math.Min(step.Length, longest * Math.Max(Math.Abs(next.Factor), Math.Max(largestFactor, FirstStep)));
            return next;
        }

        return null;
    }

    /// <summary>
    /// The change of the factor in the next step. It shortens the step to what the geometry and the materials allow.
    /// </summary>
    private double Predict(PathPoint last)
    {
        var length = LengthOf(new(last.Rate, 1));
        var change = step.Length / length;
        if (goal.IsFullLoad)
            change = Math.Min(change, (equilibrium.HasHistory || equilibrium.HasKinks ? 1 : 2) * FirstStep / goal.Span);
        var layout = equilibrium.Discretization.Layout;
        for (var node = 0; node < layout.OfNodes.Length && equilibrium.IsLarge; node++)
        {
            var (move, turn) = (layout.Triple(last.Rate, node, 0).Length, layout.Triple(last.Rate, node, 3).Length);
            change = Math.Min(change, Math.Min(MostMove * size / move, MostTurn / turn));
        }

        step.Length = change * length;
        return last.Sense * change;
    }

    /// <summary>
    /// The part of a step after which the next plastic hinge would form, by the rates of the moments along the tangent.
    /// </summary>
    private double ShareToHinge(PathPoint last, double change)
    {
        if (equilibrium.Hinges.IsEmpty)
            return 1;
        var nearby = equilibrium.Move(ramp.Apply(last.State.Next(), last.Factor + Glimpse * change), last.Rate, Glimpse * change);
        var share = equilibrium.Evaluate(nearby).Fault is null ? Glimpse * equilibrium.Hinges.Foresee(last.State, nearby) : 1;
        return Math.Min(1, Math.Max(share, 10 * LeastStep * largestFactor / step.Length));
    }

    private Attempt Try(PathPoint last, double change, bool byArc, double factor)
    {
        var trial = equilibrium.Move(ramp.Apply(last.State.Next(), factor), Bent(last, change, byArc), change);
        var along = new Correction(last.Rate, 1);
        IIntegrator control = byArc ? new ArcLength(equilibrium, ramp, other => Dot(along, other)) : new LoadControl(equilibrium);

        // After a failure the factor belongs to no state of the path, and Newton's method alone is the surer.
        var start = approach is not null && step.Cuts == 0 && !newton.Tangent.IsSingular
            ? approach.From(control, trial)
            : control.Evaluate(trial);
        return newton.Converge(control, start, isLoose: false, TrustIn(change, last.Rate));
    }

    /// <summary>The longest correction to be trusted in a step that is a multiple of a motion.</summary>
    private double TrustIn(double multiple, double[] motion) =>
        Math.Abs(multiple) * newton.SizeOf(motion) is > 0 and var length ? Trusted * length : double.PositiveInfinity;

    /// <summary>
    /// The mean rate over a step, by the parabola that also passes through the point before. Where a structure yields or softens,
    /// only the turning of its motion is smooth, so the parabola is laid along the motion and not along the factor. Only an old
    /// factor gains by that. A path with gaps need not be smooth at all.
    /// </summary>
    private double[] Bent(PathPoint last, double change, bool byArc)
    {
        var isAlongMotion = byArc || equilibrium.HasHistory;
        if (earlier is null || last.IsLeap || equilibrium.HasKinks || earlier.Time >= last.Factor)
            return last.Rate;
        if (isAlongMotion && (approach is null || change < 0))
            return last.Rate;
        var bend = equilibrium.Between(earlier, last.State);
        var back = isAlongMotion ? Norm(bend) / Norm(last.Rate) : last.Factor - earlier.Time;
        Vectors.Scale(-1 / back, bend);
        Vectors.AddScaled(1, last.Rate, bend);

        // It is made a motion that the constraints allow here.
        var reduced = new double[last.State.Constraints.Equations];
        last.State.Constraints.Restrict(bend, reduced);
        double[] rate = [.. last.Rate];
        var share = Math.Min(change / back, WorstStray * Norm(rate) / (Norm(bend) + double.Epsilon));
        Vectors.AddScaled(share, last.State.Constraints.Expand(reduced), rate);
        return rate;
    }

    /// <summary>Goes to the target, which an arc has passed.</summary>
    private Attempt Finish(PathPoint last, State beyond)
    {
        var share = (Target - last.Factor) / (beyond.Time - last.Factor);
        return newton.Converge(
            new LoadControl(equilibrium),
            equilibrium.Move(ramp.Apply(last.State.Next(), Target), equilibrium.Between(last.State, beyond), share));
    }

    /// <summary>The point that a step has found, or null if it may lie on another path; and how far it strayed.</summary>
    private (PathPoint? Next, double Stray) Judge(PathPoint last, Balance found, double change, bool byArc)
    {
        var taken = new Correction(equilibrium.Between(last.State, found.State), found.State.Time - last.Factor);
        double[] missed = [.. taken.Motion];
        Vectors.AddScaled(-change, last.Rate, missed);
        var predicted = Math.Abs(change) * Norm(last.Rate) + 1e-12 * size;
        var stray = byArc
            ? LengthOf(new(missed, taken.Time - change)) / (Math.Abs(change) * LengthOf(new(last.Rate, 1)))
            : Norm(missed) / predicted;

        // The tangent of a contact leaves out its turning, so a step that slides strays however short it is. Only a jump counts.
        var isNear = Norm(missed) < Math.Max(predicted, Seating * size);
        if (found.State.Contacts is { } contacts && !byArc && (contacts.HasLanded || isNear))
            return (PointOf(found), 0);
        var isShort = step.Length <= KinkStep * largestFactor || step.Cuts >= 20;
        if (!byArc && Norm(taken.Motion) > Softened * predicted && (equilibrium.IsLarge || equilibrium.HasHistory) && !isShort)
            return (null, stray);

        // A step that a closing gap stops short is no reason for shorter ones.
        var isStopped = equilibrium.HasKinks && !byArc && Norm(taken.Motion) < predicted;
        stray = isStopped ? Math.Min(stray, AimedStray / 2) : stray;
        var next = PointOf(found);
        if (!equilibrium.IsLarge)
            return (next, stray);

        // The step must agree with the tangents at both its ends, unless it is stopped short by a gap that closes.
        var onward = new Correction(next.Rate, 1);
        var cosine = Dot(onward, taken) / (LengthOf(onward) * LengthOf(taken));
        var isSmooth = stray <= WorstStray && Math.Abs(cosine) >= Math.Cos(WorstStray);
        return (isSmooth || (isStopped && cosine > 0) || isShort ? next with { Sense = cosine < 0 ? -1 : 1 } : null, stray);
    }

    private PathPoint Classify(PathPoint last, PathPoint next)
    {
        (step.Length, passing) = (Math.Max(step.Length, passing / 4 ?? 0), null);
        if (next.Sense != last.Sense)
            return next with { IsLimit = true };
        bifurcations++;

        // So near to singular, two steps of inverse iteration leave only the mode.
        var random = new Random(1);
        var forces = Array.ConvertAll(equilibrium.Reach, reach => reach * (random.NextDouble() - 0.5));
        forces = [.. newton.Tangent.Solve(forces, symmetric: true)
            .Zip(equilibrium.Reach, (motion, reach) => motion * reach * reach)];
        var mode = newton.Tangent.Solve(forces, symmetric: true);
        var isTrue = Norm(newton.Tangent.Solve(forces)) > Norm(mode) / 10;
        return next with { IsBifurcation = isTrue, IsUnjudged = !isTrue, Mode = mode };
    }

    /// <summary>
    /// Finds the state between two at which the goal is met, by the Illinois method on the share of their step.
    /// </summary>
    /// <returns>Null if beams that yield need a shorter step for that.</returns>
    private PathPoint? Land(PathPoint last, PathPoint next)
    {
        var taken = new Correction(equilibrium.Between(last.State, next.State), next.Factor - last.Factor);
        var integrator = new ArcLength(equilibrium, ramp, other => Dot(taken, other));
        var (low, atLow, high, atHigh) = (0.0, goal.Excess!(last.Balance), 1.0, goal.Excess(next.Balance));
        var (best, wanted) = (next, 1e-8 * Math.Abs(atHigh - atLow));
        for (var tries = 0; tries < 20 && Math.Abs(atHigh) > wanted; tries++)
        {
            var share = (low * atHigh - high * atLow) / (atHigh - atLow);
            var trial = integrator.Apply(last.State.Next(), taken, share);
            if (newton.Converge(integrator, trial, trusted: TrustIn(share, taken.Motion)) is not { Converged: true } attempt)
                return equilibrium.HasYieldingBeams ? null : best;
            best = PointOf(attempt.Balance) with { Sense = last.Sense };
            var excess = goal.Excess(attempt.Balance);
            (low, atLow) = excess * atHigh < 0 ? (high, atHigh) : (low, atLow / 2);
            (high, atHigh) = (share, excess);
        }

        return best;
    }

    /// <summary>Lets the structure go under a little more load, where no step leads on.</summary>
    private PathPoint? LeapOn(PathPoint last)
    {
        var (failure, factor) = (Failure, last.Factor + FirstStep / 10 * Math.Max(largestFactor, FirstStep));
        var next = equilibrium.HasKinks ? Leap(last.State, Math.Min(Target, factor)) : null;
        (Failure, passing) = (failure ?? Failure, null);
        step.Adapt(0, 1);
        step.Length = factor - last.Factor;
        return next;
    }

    private PathPoint? Leap(State from, double factor)
    {
        var imposed = from.Constraints.Offset(ramp.Rate.Imposed, isChecked: false);
        var trial = factor == 0
            ? ramp.Apply(from.Next(), 0)
            : equilibrium.Move(ramp.Apply(from.Next(), factor), imposed, factor - from.Time);

        // Contacts land their loose bodies themselves, and friction has no energy to lower.
        var model = equilibrium.Structure.Mesh.Model;
        var isLoose = model.Contacts.Count == 0 || model.Members.Any(member => member.IsBar);
        var attempt = newton.Converge(new LoadControl(equilibrium), trial, isLoose);
        Failure = attempt.Converged ? Failure : attempt;
        return attempt.Converged ? PointOf(attempt.Balance) with { IsLeap = true } : null;
    }

    private PathPoint PointOf(Balance balance) =>
        new(balance, ArcLength.Rate(equilibrium, ramp, balance, newton.Tangent),
            equilibrium.IsLarge ? newton.Tangent.NegativePivots : 0)
        {
            IsSingular = newton.Tangent.IsSingular,
        };

    /// <summary>
    /// Whether yielding beams move freely, where neither a change of shape nor a gap that closes can stop them.
    /// </summary>
    private bool IsMechanism(PathPoint point) =>
        equilibrium is { IsLarge: false, HasKinks: false, HasYieldingBeams: true }
        && Norm(point.Rate) > Hinged * Math.Max(leastCompliance, Stiffest * size);

    /// <summary>A structure whose load still rises may stretch a long way.</summary>
    private bool HasRunAway(State origin, PathPoint point)
    {
        var isRising = point.Factor >= largestFactor && Norm(point.Rate) < compliance / Level;
        var allowed = goal.Excess is not null || (isRising && !goal.Collapse) ? 100 : equilibrium.IsLarge ? 2 : 1;
        var (layout, motion) = (equilibrium.Discretization.Layout, equilibrium.Between(origin, point.State));
        var moved = equilibrium.IsLarge
            ? Enumerable.Range(0, layout.OfNodes.Length).Max(node => layout.Triple(motion, node, 0).Length)
            : newton.SizeOf(motion);
        return moved > allowed * size && !(isRising && goal.IsFullLoad);
    }

    private double Dot(Correction a, Correction b) => Product(a.Motion, b.Motion) / (compliance * compliance) + a.Time * b.Time;

    private double LengthOf(Correction change) => Math.Sqrt(Dot(change, change));

    private double Norm(double[] motion) => Math.Sqrt(Product(motion, motion));

    private double Product(double[] a, double[] b)
    {
        var (sum, reach) = (0.0, equilibrium.Reach);
        for (var i = 0; i < a.Length; i++)
            sum += a[i] * b[i] * reach[i] * reach[i];
        return sum / Math.Max(1, a.Length);
    }
}
