using Germain.Assembly;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Recovery;
using Germain.Solvers;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>
/// Heat in time. It keeps the probes' histories, the snapshots and the fields that other analyses will ask for.
/// </summary>
internal sealed class TransientHeatSolver
{
    private const int UsualSnapshots = 11;

    private readonly SolveCache cache;
    private readonly TransientHeatAnalysis analysis;
    private readonly List<HeatCase> cases;
    private readonly HeatSystem system;
    private readonly TimeCurves curves;
    private readonly Smoother smoother;
    private readonly List<ProbeSite> probes;
    private readonly ProbeHistories histories = new();

    private TransientHeatSolver(SolveCache cache, TransientHeatAnalysis analysis)
    {
        (this.cache, this.analysis) = (cache, analysis);
        var factors = analysis.CasesUsed(cache.Model)
            .ToDictionary(name => name, name => analysis.History.GetValueOrDefault(name, 1));
        cases = [.. factors.Keys.Select(cache.Heat.Named)];
        system = cache.Heat.Together(cases);
        curves = new(analysis, [.. TimeCurve.Of(factors)], analysis.Duration, analysis.Step);
        smoother = new(new(Discretization, system.Structure.Constraints), cache.Context.Execution);
        probes = [.. cache.Probes.For(Discretization)];
    }

    private Discretization Discretization => system.Structure.Discretization;

    private Diagnostics Diagnostics => cache.Context.Diagnostics;

    public static TransientResult Solve(SolveCache cache, TransientHeatAnalysis analysis) =>
        cache.Context.Phase("Stepping", new TransientHeatSolver(cache, analysis).March);

    private TransientResult March(Execution execution)
    {
        var (model, initial, quiet) = (cache.Model, Initial(), cache.Context.Execution);
        var table = new Timetable(
            analysis.Duration, analysis.Step, analysis.Snapshots
                ?? UsualSnapshots, probes.Count, initial.Length, analysis.SnapshotTimes);
        var wanted = model.Cases.SelectMany(one => one.Loads).OfType<TemperatureField>()
            .Where(load => load.Analysis == analysis.Name).Select(load => load.Time)
            .Concat(
                model.Analyses.Select(other => other.Temperatures?.Analysis == analysis.Name ? other.Temperatures.Time : null))
            .OfType<double>().ToHashSet();
        using var newton = new Newton(new(system.Structure, isLarge: false, quiet, []), quiet);
        var march = new HeatMarch(newton, analysis, curves, LoadingOf, quiet)
        {
            IsLinear = system.IsLinear && model.Materials.All(one => one.TemperatureDependence?.SpecificHeat is null),
        };
        var bounds = new TemperatureBounds(initial)
        {
            Hold = !analysis.HasFixedSteps && model.Equations.All(one => one.Terms[0].Freedom != Freedoms.Temperature),
        };
        var (snapshots, fields, steps) = (new List<Snapshot>(), new Dictionary<double, NodalValues>(), -1);
        HeatPoint? first = null, last = null;
        foreach (var point in march.From(initial, table.Times))
        {
            (first, last, steps) = (first ?? point, point, steps + 1);
            bounds.Include(LoadingOf(curves.Before(point.Time)));
            NodalValues At(double time, bool isResult) => new(Discretization, bounds.Limit(march.At(time), time, isResult));
            for (var index = histories.Times.Count; index < table.Times.Length && table.Times[index] <= point.Time; index++)
            {
                var (time, field) = (table.Times[index], At(table.Times[index], isResult: true));
                histories.Add(time, Read(field, bounds), isResult: true);
                if (table.Keeps(index))
                    snapshots.Add(new($"{snapshots.Count + 1}", field, smoother) { Time = time, Iterations = newton.Iterations });
            }

            foreach (var time in wanted.Where(time => time <= point.Time && !fields.ContainsKey(time)))
                fields[time] = At(time, isResult: true);

            // The first instants of a quench are finer than any mesh, and are passed over unless they were asked for.
            if (point.Time > Math.Min(analysis.Step, analysis.Duration / 100))
                histories.Add(point.Time, Read(At(point.Time, isResult: false), bounds), isResult: false);
            execution.Progress?.Invoke(point.Time / analysis.Duration);
        }

        HeatSolver.RequireAboveAbsoluteZero(system, last!.Temperatures, $"Analysis '{analysis.Name}'");
        fields[analysis.Duration] = new(Discretization, bounds.Limit(last.Temperatures, last.Time, isResult: false));
        WarnOfOvershoot(bounds);
        return new(analysis, histories.Times, histories.ByProbe())
        {
            Kept = snapshots,
            Steps = steps,
            Temperatures = fields,
            HeatBalance = BalanceOf(first!, last),
            Failure = march.Failure is not { } failure ? null : Invariant(
                $"Analysis '{analysis.Name}' stops at t = {last.Time:G6} s: the temperature near ") +
                $"{cache.Mesh.Describe(Discretization.Layout.Locate(newton.Residual(failure.Balance).Index).Node)} does not " +
                "settle, however short the step. Smooth the material's tables, and check the sizes and units of the loads.",
        };
    }

    private HeatLoading LoadingOf(double[] factors) => new(system, cases, factors);

    private double[] Initial()
    {
        var (mesh, layout) = (cache.Mesh, Discretization.Layout);
        double[] temperatures = analysis.ContinuesFrom is { } earlier
            ? [.. cache.SolutionsOf(earlier).Values.Single().Vector]
            : new double[layout.Count];
        void Set(IEnumerable<int> nodes, Field field, object subject, string key)
        {
            var conducting = nodes.Where(node => layout.OfNodes[node] != Freedoms.None).ToList();
            if (conducting.Count == 0)
                throw new ModelException("This initial temperature has no effect: no node there conducts heat.", subject, "at");
            foreach (var node in conducting)
            {
                if (!double.IsFinite(temperatures[layout.Start[node]] = field.At(mesh.Points[node])))
                    throw new ModelException($"The initial temperature is not finite at {mesh.Describe(node)}.", subject, key);
            }
        }

        if (analysis.Initial is { } everywhere)
            Set(Enumerable.Range(0, mesh.Points.Length), everywhere, analysis, "initial");
        foreach (var condition in analysis.InitialAt)
            Set(mesh.Select(condition.At, condition).Nodes, condition.Temperature, condition, "temperature");
        return temperatures;
    }

    private Dictionary<string, double> Read(NodalValues field, TemperatureBounds bounds)
    {
        var state = new CaseState(Discretization, new("", Discretization), field.Vector);
        var fluxes = new Lazy<StressField?>(() => smoother.Smooth(state));
        return probes.ToDictionary(site => site.Probe.Name, site => cache.Probes.Read(site, state, field, fluxes) is var value
            && site.Freedom == FreedomSets.Temperature ? bounds.Limit(value) : value);
    }

    private HeatBalance BalanceOf(HeatPoint first, HeatPoint last)
    {
        var changes = last.Stored.Zip(first.Stored, (end, start) => end - start).ToList();
        var (stored, entered) = (changes.Sum(), last.Entered);

        // A body that stays as it is has no heat to compare with but the round-off of what it holds.
        var scale = changes.Sum(Math.Abs) + entered.Sum(Math.Abs) + 1e-3 * last.Stored.Sum(Math.Abs);
        var imbalance = scale > 0 ? Math.Abs(entered.Sum() - stored) / scale : 0;
        HeatSolver.WarnOfImbalance(imbalance, $"analysis '{analysis.Name}'", Diagnostics);
        return new(new(entered[0], entered[1], entered[2]) { Radiation = entered[3] }, stored, imbalance);
    }

    private void WarnOfOvershoot(TemperatureBounds bounds)
    {
        if (bounds.Overshoot is not ( > 0 and var share, var until))
            return;
        Diagnostics.Warn(
            Invariant($"Until t = {until:G3} s, the heat of analysis '{analysis.Name}' has gone less deep than the cells are ") +
            Invariant($"thick, so temperatures near the surface may be out by {100 * share:F0} % of their range or more. ") +
            "If those times matter, refine the mesh there.", analysis);
    }
}
