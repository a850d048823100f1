using Germain.Assembly;
using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Recovery;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>
/// Steady conduction: (K + H) T = f, which is statics with one freedom at each node. Radiation, or a conductivity that depends on
/// the temperature, makes it nonlinear.
/// </summary>
internal static class HeatSolver
{
    private const double WorstImbalance = 1e-6;

    // The tangent leaves out the change of the conductivity, so a steep table may need several rounds of iterations.
    private const int MostRounds = 12;

    public static StaticResult Solve(SolveCache cache, HeatAnalysis analysis)
    {
        var cases = CaseNames.Of(cache.Model, analysis).ConvertAll(cache.Heat.Named);
        var results = new Dictionary<string, CaseResult>();
        foreach (var same in cases.GroupBy(one => one.System))
        {
            if (same.Key.FloatingNode() is { } node)
            {
                throw new UnsolvableException(
                    $"Case '{same.First().Loads.Name}' has no single steady temperature: " +
                    $"the body that has {cache.Mesh.Describe(node)} has neither a fixed temperature nor convection, " +
                    "so nothing sets its level or carries its heat away. " +
                    "Give part of it a 'temperature', 'convection' or 'radiation'.");
            }

            using var system = cache.NewSystem(same.Key.Structure, analysis);
            if (!same.Key.IsLinear && (system.IsDistributed || system.Kind == Solver.Skyline))
                cache.Context.Diagnostics.Note(
                    $"Analysis '{analysis.Name}' is nonlinear, and iterates with the sparse solver of one process.", analysis);
            var linear = same.Key.Radiators.Count > 0
                ? null
                : new LinearStatics(system, cache.Recorder).Solve([.. same.Select(one => one.Loads)]);
            foreach (var (index, one) in same.Index())
            {
                var loading = new HeatLoading(one.System, [one], [1]);
                var temperatures = linear?[index].Displacements ?? Uniform(one.System, loading, cache.Context.Execution);
                temperatures = one.System.IsLinear ? temperatures : Iterate(one, loading, temperatures, cache.Context);
                var conductance = linear is null ? 0 : system.Stiffness.Scale.Sum();
                results[one.Loads.Name] = ResultOf(one, loading, temperatures, conductance, cache);
            }
        }

        return new(analysis, cases.Select(one => results[one.Loads.Name]));
    }

    public static void WarnOfImbalance(double imbalance, string subject, Diagnostics diagnostics)
    {
        if (imbalance > WorstImbalance)
            diagnostics.Warn(FormattableString.Invariant(
                $"The heat of {subject} is out of balance by {imbalance:0.0e+0}: trust no more digits than that."));
    }

    public static void RequireAboveAbsoluteZero(HeatSystem system, double[] temperatures, string subject)
    {
        var (index, coldest) = temperatures.Index().MinBy(one => one.Item);
        var slack = 0.01 * (temperatures.Max() - coldest) + 1e-6;
        if (system.Radiators.Any(one => coldest < one.Emission.AbsoluteZero - slack))
        {
            var node = system.Structure.Discretization.Layout.Locate(index).Node;
            throw new UnsolvableException(
                $"{subject} takes {system.Structure.Mesh.Describe(node)} below absolute zero, where radiation has no meaning. " +
                "Check the heat that is taken away, and the temperature scale in 'units'.");
        }
    }

    /// <summary>
    /// A start from which radiation has a stiffness: the warmest given temperature, or the one that would radiate all the heat.
    /// </summary>
    private static double[] Uniform(HeatSystem system, HeatLoading loading, Execution execution)
    {
        var (discretization, zero) = (system.Structure.Discretization, system.Radiators[0].Emission.AbsoluteZero);
        double[] Everywhere(double temperature) => [.. loading.Heat.Select(_ => temperature)];
        var atOneDegree = HeatAccount.Leaving(discretization, Everywhere(zero + 1), execution, one => one is RadiatorElement)
            .Sum();
        var radiating = atOneDegree > 0 ? Math.Pow(Math.Abs(loading.Totals.Applied) / atOneDegree, 0.25) : 0;
        return Everywhere(loading.Given.Append(zero + Math.Max(1, radiating)).Max());
    }

    private static double[] Iterate(HeatCase heat, HeatLoading loading, double[] guess, SolveContext context) =>
        context.Phase("Iterating", _ =>
        {
            using var newton = new Newton(new(heat.System.Structure, isLarge: false, context.Execution, []), context.Execution);
            var step = new HeatStep(newton.Equilibrium, loading, context.Execution);
            for (var round = 0; round < MostRounds; round++)
            {
                var attempt = step.Solve(newton, guess);
                guess = attempt.Balance.State.Displacements;
                if (!attempt.Converged)
                    continue;
                RequireAboveAbsoluteZero(heat.System, guess, $"Case '{heat.Loads.Name}'");
                return guess;
            }

            throw new UnsolvableException(
                $"The temperatures of case '{heat.Loads.Name}' do not settle. " +
                "Smooth the table of the conductivity, and check the sizes and units of the loads.");
        });

    private static CaseResult ResultOf(
        HeatCase heat, HeatLoading loading, double[] temperatures, double conductance, SolveCache cache)
    {
        var (structure, execution) = (heat.System.Structure, cache.Context.Execution);
        var (discretization, constraints) = (structure.Discretization, structure.Constraints);
        var unbalanced = HeatAccount.Leaving(discretization, temperatures, execution, _ => true);
        Vectors.AddScaled(-1, heat.Loads.Forces, unbalanced);
        var multipliers = constraints.Multipliers(unbalanced);
        var account = new HeatAccount(structure, loading, temperatures, multipliers, execution);

        // A body at one temperature has no flow to compare with but the round-off of K T.
        var scale = account.Size + 1e-6 * conductance * Vectors.MaxMagnitude(temperatures);
        var imbalance = scale > 0 && constraints.Equations > 0 ? Math.Abs(account.Flows.Sum()) / scale : 0;
        WarnOfImbalance(imbalance, $"case '{heat.Loads.Name}'", cache.Context.Diagnostics);

        var state = new CaseState(discretization, heat.Loads, temperatures);
        var reactions = new NodalValues(discretization, account.Entering);
        var snapshot = new Snapshot(
            heat.Loads.Name, state, new(new(discretization, constraints), execution))
        { Reactions = reactions };
        return new(snapshot)
        {
            HeatFlows = new(account.Flows[0], account.Flows[1], account.Flows[2]) { Radiation = account.Flows[3] },
            Imbalance = imbalance,
            CutPowers = new CutForces(structure, state, multipliers) { Heat = heat.System }.All()
                .ToDictionary(cut => cut.Key, cut => cut.Value.Force.X),
            Paths = cache.Probes.ReadPaths(state, new(() => snapshot.Stresses)),
            Probes = cache.Probes.Read(state, reactions, new(() => snapshot.Stresses)),
        };
    }
}
