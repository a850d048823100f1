using Germain.Assembly;
using Germain.Modeling;
using Germain.Recovery;
using Germain.Results;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>
/// Statics with one-way parts or prestress. Nothing is superposed: each case and combination is solved from rest.
/// </summary>
internal sealed class OneWayStatics(LinearStatics whole) : IDisposable
{
    // A part opens in a motion when it does so at this share of the fastest one's rate.
    private const double Opens = 1e-3;

    private const int MostNames = 4;

    private readonly List<(string Case, string Where)> loose = [];

    public OneWaySystem Equations { get; } = new(whole.System, whole.Conditioning.NeedsRefinement);

    public static StaticResult Solve(Setup setup, StaticAnalysis analysis)
    {
        var states = FirstOrder(setup, analysis);
        var forces = states.Count == 0 ? [] : SupportForces.Of(states[0].Engagement!.Open, states, setup.Context.Execution);
        return new(analysis, [.. states.Select((state, i) => CaseResults.Of(setup, state, forces[i]))]);
    }

    /// <summary>
    /// The states of an analysis's cases. Unless it was asked for by name, a case that is only a part of combinations may have
    /// no equilibrium of its own, as wind without weight has none.
    /// </summary>
    public static List<CaseState> FirstOrder(Setup setup, CaseAnalysis analysis)
    {
        if (setup.Recorder.IsWanted)
        {
            throw new ModelException(
                $"Analysis '{analysis.Name}' has one-way parts or a prestress, and so no single system of equations to explain " +
                "or to export. Run it without --explain and --write mtx.", analysis);
        }

        var bothWays = setup.Statics.Solve(setup.Loads.Named(CaseNames.Of(setup.Model, analysis)));
        var combined = setup.Model.Combinations.SelectMany(one => one.Factors.Keys).ToHashSet();
        using var statics = new OneWayStatics(setup.Statics);
        var states = new List<CaseState>();
        foreach (var linear in bothWays)
        {
            try
            {
                states.Add(statics.Settle(linear).State());
            }
            catch (MechanismException) when (analysis.Cases is null && combined.Contains(linear.Loads.Name))
            {
                setup.Context.Diagnostics.Note(
                    $"Case '{linear.Loads.Name}' has no equilibrium on its own, so analysis '{analysis.Name}' gives it only " +
                    "within its combinations.", analysis);
            }
        }

        if (analysis is StaticAnalysis)
            statics.NoteLooseness(analysis);
        return states;
    }

    /// <summary>The equilibrium of first order, from the solution in which every part acts both ways.</summary>
    public ActiveSet Settle(CaseState bothWays)
    {
        var search = new ActiveSet(Equations, bothWays);
        if (!search.Settle())
            throw Failure(search, bothWays.Loads.Name);
        if (Equations.FreeMotion(search.IsEngaged) is { } free)
            loose.Add((bothWays.Loads.Name, Fastest(Equations.Open.Expand(free))));
        return search;
    }

    /// <summary>
    /// The parts that act in small motions about a state. Where those leave the structure loose within its slack, the first to
    /// engage as it moves are added, and counted.
    /// </summary>
    public (bool[] IsEngaged, int Added) Bracing(Engagement state)
    {
        var (engaged, added) = (Array.ConvertAll(state.Openings, opening => opening == 0), 0);
        for (; Equations.FreeMotion(engaged) is { } free; added++)
        {
            var rates = Equations.Along(free);
            var fastest = rates.Where((_, i) => !engaged[i]).Max(Math.Abs);
            var moved = Enumerable.Range(0, rates.Length).Where(i => !engaged[i] && Math.Abs(rates[i]) > Opens * fastest);
            engaged[moved.MinBy(i => state.Openings[i] / Math.Abs(rates[i]))] = true;
        }

        return (engaged, added);
    }

    /// <summary>Why a search found no equilibrium.</summary>
    public UnsolvableException Failure(ActiveSet search, string name, bool isOfSecondOrder = false)
    {
        if (search.Runaway is not { } runaway)
            return new($"The one-way parts do not settle under '{name}'. Check for parts that are far stiffer than the rest.");
        var (motion, rates) = (Equations.Open.Expand(runaway), Equations.Along(runaway));
        var fastest = rates.Max(Math.Abs);
        var opening = Equations.Parts.Where((part, i) => rates[i] < -Opens * fastest).ToList();
        var names = opening.Select(part => SlackParts.Describe(part, Equations.System.Mesh)).Distinct().ToList();
        var listed = string.Join(", ", names.Take(MostNames)) + More(names.Count - MostNames);
        var why = isOfSecondOrder
            ? "it is past the critical load of the parts that still act, or overturns as it leans. Reduce it, or add bracing"
            : opening.Exists(part => part.Owner is Support)
            ? $"the structure overturns or lifts off, as {listed} cannot hold it. Add weight, widen its base, or anchor it"
            : $"with {listed} slack, the structure is a mechanism. Brace it in that direction too";
        return new MechanismException(
            $"'{name}' has no equilibrium: {why}. The greatest movement is {Fastest(motion)}.", [new ModeShape(motion)]);
    }

    public void Dispose() => Equations.Dispose();

    private static string More(int count) => count > 0 ? FormattableString.Invariant($" and {count} more") : "";

    private static string Fastest(NodalValues motion)
    {
        var mesh = motion.Mesh;
        return MotionNames.Freedom(motion, Enumerable.Range(0, mesh.Points.Length).MaxBy(node => (
            (float)motion.Motion(node).Translation.Length, mesh.NameOf(node) is not null, motion.Motion(node).Rotation.Length)));
    }

    private void NoteLooseness(Analysis analysis)
    {
        if (loose is not [var (name, where), ..])
            return;
        Equations.System.Context.Diagnostics.Note(
            $"Under '{name}'{More(loose.Count - 1)}, nothing holds {where} within the play of " +
            "the slack parts. The forces are exact, and the displacements are one of the positions that it may take.", analysis);
    }
}
