using Germain.Recovery;

namespace Germain.Analyses;

/// <summary>
/// Influence lines, from a unit force at a few positions in each element that it crosses, on one factorization.
/// </summary>
internal static class MovingSolver
{
    // Positions are solved so many at a time, which bounds the work space.
    private const int Batch = 64;
    private const int DrawnSteps = 200;
    private const double WorstImbalance = 1e-6;

    public static StaticResult Solve(Setup setup, MovingAnalysis analysis)
    {
        var (system, diagnostics) = (setup.System, setup.Context.Diagnostics);
        var route = new Route(system.Discretization, setup.Probes, analysis, analysis.Train, diagnostics);
        var units = new List<CaseResult>();
        foreach (var loads in route.UnitLoads(system.Structure, analysis.Name, setup.Context).Chunk(Batch))
        {
            var states = setup.Statics.Solve(loads);
            var forces = SupportForces.Of(system.Structure, states, setup.Context.Execution);

            // What is said of one position of a unit force would only mislead.
            units.AddRange(diagnostics.Provisionally(
                () => states.Zip(forces, (state, own) => CaseResults.Of(setup, state, own)).ToList()));
        }

        var imbalance = units.Max(unit => unit.Imbalance);
        if (imbalance > WorstImbalance)
            diagnostics.Warn(FormattableString.Invariant(
                $"Analysis '{analysis.Name}' is out of equilibrium by {imbalance:0.0e+0}: trust no more digits than that."));
        if (route.CrossesRegions)
            diagnostics.Note(
                $"The wheels of analysis '{analysis.Name}' are concentrated forces, so the moments and shears right under them " +
                "grow as the mesh is refined. Read those as means over a strip, or by a cut.", analysis);

        var range = new MovingRange(analysis, route, units, new(setup.Context.Execution.Threads));
        var linear = setup.Probes.For(system.Discretization)
            .Where(site => site.Rate == 0 && site.IsLinear(system.Discretization));
        return new(analysis, [])
        {
            Range = range,
            Influence = linear.ToDictionary(site => site.Probe.Name, site => LineOf(setup, analysis, range, site)),
        };
    }

    /// <summary>Where a stress may jump, it is the line of the side that the train loads more.</summary>
    private static InfluenceLine LineOf(Setup setup, MovingAnalysis analysis, MovingRange range, ProbeSite site)
    {
        var (curve, extremes) = site.Sides(setup.System.Discretization)
            .Select(side => range.CurveOf(unit => unit.Read(setup.Probes, side)))
            .Select(one => (Curve: one, Extremes: one.Under(analysis)))
            .MaxBy(one => Math.Max(one.Extremes.Max, -one.Extremes.Min));
        double[] Axles((double Front, int Sense) at) =>
            at.Sense == 0 ? [] : [.. analysis.Train.Axles.Select(axle => at.Front - at.Sense * axle.Distance)];
        var (distance, values) = curve.Points(DrawnSteps);
        return new(distance, values) { MaxAt = Axles(extremes.MaxAt), MinAt = Axles(extremes.MinAt) };
    }
}
