using Germain.Assembly;
using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>The end of a step of heat in time.</summary>
/// <param name="Time">Its time.</param>
/// <param name="Temperatures">The full vector.</param>
/// <param name="Stored">The heat that each node holds.</param>
/// <param name="Entered">The heat that has entered so far, in each way of <see cref="HeatAccount.Flows"/>.</param>
internal sealed record HeatPoint(double Time, double[] Temperatures, double[] Stored, double[] Entered);

/// <summary>
/// Steps heat by the backward differences of second order, which damp the fast terms of a sudden change at once. A step's error
/// is estimated from how far it ends from the polynomial through the steps before. That polynomial also gives the times between.
/// </summary>
/// <param name="newton">The iteration, on the equations of a heat system.</param>
/// <param name="analysis">The times and the tolerance.</param>
/// <param name="curves">The factors of the cases.</param>
/// <param name="loadingOf">What the cases bring, given their factors.</param>
/// <param name="execution">The threads.</param>
internal sealed class HeatMarch(
    Newton newton, TransientHeatAnalysis analysis, TimeCurves curves, Func<double[], HeatLoading> loadingOf, Execution execution)
{
    // The step that takes up a jump, as a part of the duration. Its error cannot be estimated, and is too small to matter.
    private const double LeastStep = 1e-9;

    // A step changes only if it can grow by the first of these, so that a factorization serves many; and never beyond the second.
    private const double LeastGrowth = 1.7;
    private const double MostGrowth = 4;

    // Changes below this part of the temperatures themselves are not followed.
    private const double Noise = 1e-5;

    // The latest points since the last jump, the latest first.
    private readonly List<HeatPoint> past = [];
    private (double Low, double High) range;
    private double lastRate;

    /// <summary>Whether the tangent is the same at all temperatures.</summary>
    public required bool IsLinear { get; init; }

    /// <summary>The iteration that ended the march early, if one did.</summary>
    public Attempt? Failure { get; private set; }

    private Discretization Discretization => newton.Equilibrium.Discretization;

    /// <summary>The start, and then the end of every step. With fixed steps, those are the given times.</summary>
    public IEnumerable<HeatPoint> From(double[] initial, IReadOnlyList<double> times)
    {
        past.Add(new(0, initial, HeatStep.Stored(Discretization, initial, execution), new double[5]));
        range = (initial.Min(), initial.Max());
        yield return past[0];
        var (least, end) = (LeastStep * analysis.Duration, analysis.Duration);
        var (length, restarts, next) = (least, true, 1);
        while (past[0].Time < end)
        {
            var from = past[0].Time;
            var goal = analysis.HasFixedSteps ? times[next] : end;
            var to = from + length > goal - least ? goal : from + length;
            to = analysis.HasFixedSteps ? (Failure is null ? goal : to) : curves.Reach(from, to);
            var (point, error) = Try(to);
            var isLeast = to - from <= 2 * least;
            if (point is null && isLeast)
                yield break;
            if (point is null || (error > 1 && !isLeast))
            {
                length = Math.Max(least, (to - from) * (point is null ? 0.25 : Math.Clamp(Allowed(error), 0.1, 0.7)));
                continue;
            }

            past.Insert(0, point);
            range = (Math.Min(range.Low, point.Temperatures.Min()), Math.Max(range.High, point.Temperatures.Max()));
            yield return point;
            var allowed = Math.Min(MostGrowth, Allowed(error));
            length = allowed is < 1 or > LeastGrowth ? allowed * (to - from) : Math.Min(length, MostGrowth * (to - from));
            var jumps = !analysis.HasFixedSteps && curves.JumpAt(to);
            var kept = restarts || jumps || error > 1 || analysis.HasFixedSteps ? 1 : Math.Min(3, past.Count);
            past.RemoveRange(kept, past.Count - kept);
            (length, restarts, next) = (jumps ? least : Math.Max(least, length), jumps, to == goal ? next + 1 : next);
        }
    }

    /// <summary>The temperatures at a time in the latest step.</summary>
    public double[] At(double time) => Polynomial(time, Math.Min(3, past.Count));

    private double Allowed(double error) => 0.8 * Math.Pow(error, past.Count > 2 ? -1.0 / 3 : -0.5);

    /// <summary>Solves a step, and gives its error against the tolerance.</summary>
    private (HeatPoint? Point, double Error) Try(double time)
    {
        // With the step h and its ratio ω to the last, h y′ = (1 + 2ω)/(1 + ω) y₁ − (1 + ω) y₀ + ω²/(1 + ω) y₋₁.
        var step = time - past[0].Time;
        var ratio = past.Count > 2 ? step / (past[0].Time - past[1].Time) : 0;
        var rate = (1 + 2 * ratio) / (1 + ratio) / step;
        double[] Earlier(Func<HeatPoint, double[]> of)
        {
            var sum = Array.ConvertAll(of(past[0]), value => -(1 + ratio) / step * value);
            Vectors.AddScaled(ratio * ratio / (1 + ratio) / step, of(past[ratio > 0 ? 1 : 0]), sum);
            return sum;
        }

        var (loading, guess) = (loadingOf(curves.Before(time)), Polynomial(time, past.Count));
        var attempt = new HeatStep(newton.Equilibrium, loading, execution)
        {
            Rate = rate,
            Earlier = Earlier(point => point.Stored),
            IsLinear = IsLinear,
            RepeatsRate = Math.Abs(rate - lastRate) < 1e-9 * rate,
        }.Solve(newton, guess);
        (lastRate, Failure) = (rate, attempt.Converged ? null : attempt);
        if (!attempt.Converged)
            return (null, 0);

        var temperatures = attempt.Balance.State.Displacements;
        var flows = new HeatAccount(newton.Equilibrium.Structure, loading, temperatures, attempt.Balance.Multipliers, execution);
        double[] entered = [.. flows.Flows.Zip(Earlier(point => point.Entered), (flow, earlier) => (flow - earlier) / rate)];
        var point = new HeatPoint(time, temperatures, HeatStep.Stored(Discretization, temperatures, execution), entered);
        if (past.Count == 1)
            return (point, 0);
        Vectors.AddScaled(-1, temperatures, guess);
        var spread = Math.Max(range.High, temperatures.Max()) - Math.Min(range.Low, temperatures.Min());
        var floor = Noise * Math.Max(1, Vectors.MaxMagnitude(temperatures));
        return (point, step / (time - past[^1].Time) * Vectors.MaxMagnitude(guess) / (analysis.Tolerance * (spread + floor)));
    }

    /// <summary>
    /// Lagrange's polynomial through so many of the latest points, written in their differences from the latest.
    /// </summary>
    private double[] Polynomial(double time, int count)
    {
        double[] sum = [.. past[0].Temperatures];
        for (var i = 1; i < count; i++)
        {
            var weight = 1.0;
            for (var j = 0; j < count; j++)
                weight *= j == i ? 1 : (time - past[j].Time) / (past[i].Time - past[j].Time);
            for (var node = 0; node < sum.Length; node++)
                sum[node] += weight * (past[i].Temperatures[node] - past[0].Temperatures[node]);
        }

        return sum;
    }
}
