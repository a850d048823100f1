using Germain.Assembly;
using Germain.Numerics;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>A part of a path over which the loads change in proportion.</summary>
/// <param name="Target">The loads at its end.</param>
/// <param name="FactorOf">The factor that is reported at each part of it.</param>
internal sealed record Leg(LoadSet Target, Func<double, double> FactorOf)
{
    /// <inheritdoc cref="Goal.Stops"/>
    public IReadOnlyList<double> Stops { get; init; } = [];

    /// <inheritdoc cref="Goal.Span"/>
    public double Span { get; init; } = 1;
}

/// <summary>The loads of a nonlinear analysis that has a history, as legs between the corners and jumps of its curves.</summary>
internal sealed class LoadHistory
{
    // Loads that differ by less than this part are the same ones, summed in another way.
    private const double RoundOff = 1e-10;

    private readonly NonlinearSystem system;
    private readonly NonlinearAnalysis analysis;
    private readonly TimeCurves curves;
    private readonly List<LoadSet> cases;
    private readonly LoadSet? released;

    public LoadHistory(NonlinearSystem system, NonlinearAnalysis analysis, MotionStart? earlier)
    {
        (this.system, this.analysis) = (system, analysis);
        curves = new(analysis, [.. TimeCurve.Of(analysis.History)], 1, 1);
        cases = system.Setup.Loads.Named(analysis.History.Keys).ConvertAll(system.Carry);
        Start = earlier?.State ?? system.AtRest(analysis);
        if (earlier is null || earlier.System == system)
            return;
        var handover = new Handover(earlier, system, analysis);
        released = handover.Released();
        Start = handover.Under(At(0, curves.After(0)));
    }

    public State Start { get; }

    public List<Leg> Legs()
    {
        List<double> corners = [0];
        while (corners[^1] < 1)
            corners.Add(curves.Reach(corners[^1], 1));
        var atCorners = corners.SelectMany(time => (double[][])[curves.Before(time), curves.After(time)]).ToList();
        double[] greatest = [.. cases.Select((_, i) => atCorners.Max(factors => Math.Abs(factors[i])) + double.Epsilon)];
        var (legs, loads) = (new List<Leg>(), Start.Loads);
        foreach (var (from, to) in corners.Zip(corners.Skip(1)))
        {
            var (first, last) = (curves.After(from), curves.Before(to));
            var (start, end) = (At(from, first), At(to, last));
            if (!AreAlike(loads, start))
                legs.Add(new(start, _ => from));
            var stops = analysis.Stops.Where(stop => stop > from + curves.Instant && stop <= to + curves.Instant);
            var span = first.Select((factor, i) => Math.Abs(last[i] - factor) / greatest[i]).Append(to - from).Max();
            legs.Add(new(loads = end, part => double.Lerp(from, to, part))
            {
                Stops = [.. stops.Select(stop => stop > to - curves.Instant ? 1 : (stop - from) / (to - from))],
                Span = AreAlike(start, end) ? 0 : Math.Min(1, span),
            });
        }

        return legs;
    }

    private static bool AreAlike(LoadSet one, LoadSet other)
    {
        static bool Same(double[]? a, double[]? b) => (a ?? []).Zip(b ?? new double[a?.Length ?? 0], (x, y) => Math.Abs(x - y))
            .DefaultIfEmpty(Vectors.MaxMagnitude(b ?? [])).Max() <= RoundOff * Vectors.MaxMagnitude(a ?? []);
        double[] Imposed(LoadSet of) =>
            [.. one.Imposed.Keys.Union(other.Imposed.Keys).Select(row => of.Imposed.GetValueOrDefault(row))];
        return Same(one.Forces, other.Forces) && Same(Imposed(one), Imposed(other))
            && one.Change.Zip(other.Change, Same).Concat(one.Gradient.Zip(other.Gradient, Same)).All(same => same);
    }

    /// <summary>The forces of the supports that were taken away fall evenly to nothing.</summary>
    private LoadSet At(double time, double[] factors)
    {
        var terms = cases.Zip(factors).Concat(released is null ? [] : [(released, 1 - time)]);
        return MotionStart.Combine(analysis.Name, system.Equilibrium.Discretization, terms.Where(term => term.Item2 != 0));
    }
}
