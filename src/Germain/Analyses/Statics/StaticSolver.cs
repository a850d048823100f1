using Germain.Assembly;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Recovery;

namespace Germain.Analyses;

/// <summary>Linear statics: every case on one factorization, and the combinations by superposition.</summary>
internal static class StaticSolver
{
    public static StaticResult Solve(Setup setup, StaticAnalysis analysis)
    {
        if (setup.Model.HasOneWayParts(analysis))
            return OneWayStatics.Solve(setup, analysis);
        var system = setup.System;
        var wanted = setup.Loads.Named(CaseNames.Of(setup.Model, analysis));
        var cases = wanted.SelectMany(loads => loads.Terms.Count == 0 ? [loads] : loads.Terms.Select(term => term.Case))
            .Distinct().ToList();
        var states = setup.Statics.Solve(cases);
        var solved = cases.Zip(states.Zip(SupportForces.Of(system.Structure, states, system.Context.Execution))).ToDictionary();
        var all = new (CaseState State, SupportForces Forces)[wanted.Count];
        system.Context.Execution.For(all.Length, 8, (from, to, _) =>
        {
            for (var i = from; i < to; i++)
                all[i] = wanted[i].Terms.Count == 0 ? solved[wanted[i]] : Superpose(wanted[i], solved);
        });
        return new(analysis, Array.ConvertAll(all, one => CaseResults.Of(setup, one.State, one.Forces)));
    }

    private static (CaseState, SupportForces) Superpose(
        LoadSet combination, Dictionary<LoadSet, (CaseState State, SupportForces Forces)> solved)
    {
        var terms = combination.Terms.Select(term => (solved[term.Case].State, solved[term.Case].Forces, term.Factor)).ToList();
        var u = new double[combination.Forces.Length];
        foreach (var (state, _, factor) in terms)
            Vectors.AddScaled(factor, state.Displacements, u);
        var supports = SupportForces.Combine(terms.ConvertAll(term => (term.Forces, term.Factor)));
        return (new(terms[0].State.Discretization, combination, u), supports);
    }
}
