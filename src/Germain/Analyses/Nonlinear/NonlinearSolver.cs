using Germain.Assembly;
using Germain.Modeling;
using Germain.Solvers;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>Nonlinear statics: each case from rest, or the stages or the legs of a history one after another.</summary>
internal sealed class NonlinearSolver(Setup setup, NonlinearAnalysis analysis, NonlinearSystem system, MemberDivision division)
{
    // The members' cells are seldom divided twice.
    private const int MostPasses = 3;

    private readonly List<CaseResult> cases = [];
    private readonly List<PathStep> steps = [];
    private readonly List<PathRecord> records = [];
    private readonly List<PlasticHinge> hinges = [];
    private readonly List<Snapshot> kept = [];
    private readonly PathFrames frames = new(setup);

    public static StaticResult Solve(Setup setup, NonlinearAnalysis analysis, Dictionary<string, MotionStart> starts)
    {
        var isLarge = analysis.Displacements == Displacements.Large;

        // Without its contacts a sound structure may be a mechanism. They name a body that they cannot hold.
        var mechanism = setup.Model.Contacts.Count > 0 ? null : MechanismOf(setup, isLarge);
        setup.System.ReleaseInverse();
        var loads = analysis.Stages.Count == 0
            ? setup.Loads.Named(analysis.CasesUsed(setup.Model))
            : [.. analysis.Stages.Select(stage => LoadsOf(setup, stage))];
        var earlier = analysis.Resumes is { } name ? starts[name] : null;
        var isResumed = setup.Model.Analyses.Any(later => later.Resumes == analysis.Name);
        var moves = setup.Model.Analyses.Any(later => later.Follows == analysis.Name || (isResumed && later.Follows is not null));
        var division = earlier?.System.Division
            ?? new MemberDivision(setup.System.Discretization, isLarge, loads, vibrates: moves);
        for (var pass = 1; ; pass++)
        {
            using var system = earlier?.System.On(setup) ?? new NonlinearSystem(setup, isLarge, division);
            var solver = new NonlinearSolver(setup, analysis, system, division);
            var ends = setup.Context.Phase("Following the path", _ => solver.Follow(loads, earlier));
            if (mechanism is not null && solver.records.Exists(record => record.IsAdrift))
                throw mechanism;
            if (setup.Model.Contacts.Count > 0 && solver.records.Exists(record => record.Result is { IsSingular: true }))
                MechanismOf(setup, isLarge: false);
            if (isResumed && ends is [.., ({ State: var last }, _)])
                starts[analysis.Name] = new(system, last, new double[last.Displacements.Length], last.Loads);
            if (pass == MostPasses || earlier is not null || !division.Refine())
                return solver.Results(ends);
        }
    }

    /// <summary>
    /// Throws if the structure is a mechanism, unless it has bars or cables that may yet find a form. Then returns that.
    /// </summary>
    private static MechanismException? MechanismOf(Setup setup, bool isLarge)
    {
        try
        {
            _ = setup.Statics.Conditioning;
            return null;
        }
        catch (MechanismException mechanism) when (isLarge
            && (setup.Model.Members.Any(one => one.IsBar) || setup.Model.Springs.Any(one => one.Turns)
                || setup.Model.Links.Count > 0))
        {
            return mechanism;
        }
    }

    private static LoadSet LoadsOf(Setup setup, Combination stage) => LoadSet.Combine(stage.Name, setup.System.Discretization,
        [.. stage.Factors.SelectMany(one =>
            setup.Loads.Named(one.Key).Cases.Select(term => (term.Case, one.Value * term.Factor)))]);

    /// <summary>The state at which each case, stage or history ends, with its factor.</summary>
    private List<(Balance Balance, double Factor)> Follow(List<LoadSet> loads, MotionStart? earlier)
    {
        var history = analysis.History.Count > 0 ? new LoadHistory(system, analysis, earlier) : null;
        var (ends, rest) = (new List<(Balance, double)>(), history?.Start ?? system.AtRest(analysis));
        var legs = history?.Legs() ?? [.. loads.Select((target, index) => new Leg(system.Carry(target), FactorOf(index)))];
        var (state, formed) = (rest, new HingeRecord(system.Equilibrium));
        foreach (var (index, leg) in legs.Index())
        {
            var isStaged = analysis.IsStaged;
            var record = Follow(isStaged ? state : rest, leg, index == legs.Count - 1, formed);
            records.Add(record);
            if (record.Result is { } end)
            {
                ends.RemoveAll(_ => history is not null);
                ends.Add((end.Balance, record.FactorOf(end.Factor)));
                division.Inspect(system.Equilibrium, end.Balance);
                state = end.State;
            }

            if (isStaged && record.End != PathEnd.Reached)
                break;
            if (isStaged)
                continue;
            hinges.AddRange(formed.Hinges);
            formed = new(system.Equilibrium);
        }

        hinges.AddRange(formed.Hinges);
        return ends;
    }

    private PathRecord Follow(State start, Leg leg, bool isLast, HingeRecord formed)
    {
        var ((target, factorOf), stops) = (leg, 0);
        var until = isLast ? analysis.Until : null;
        Func<Balance, double>? excess = until?.Probe is { } probe ? balance => Read(balance, probe) - until.Value : null;
        var goal = new Goal(excess, until is { Probe: null }) { Stops = leg.Stops, Span = leg.Span };
        if (start.Loads.Terms.Count == 0)
            system.Newton.Reset();
        var follower = new PathFollower(system.Newton, new(system.Equilibrium.Discretization, start.Loads, target), goal);
        var record = new PathRecord(system.Newton, target.Name, goal, factorOf);
        foreach (var point in follower.Follow(start))
        {
            var factor = factorOf(point.Factor);
            var done = analysis.History.Count > 0 ? factor : goal.IsFullLoad ? point.Factor : 0;
            setup.Context.Report(Invariant($"{target.Name}: factor {factor:G4}"), done);
            record.Add(point);
            var motion = new NodalValues(system.Equilibrium.Discretization, point.State.Motion());
            var deflection = Enumerable.Range(0, motion.Mesh.Points.Length).Max(node => motion.Motion(node).Translation.Length);
            steps.Add(new(target.Name, factor, deflection, system.Probe(point.Balance))
            {
                Critical = point.IsLimit ? CriticalKind.Limit : point.IsBifurcation ? CriticalKind.Bifurcation : null,
                IsStable = point.Unstable == 0,
            });
            frames.Add(steps[^1], motion);
            formed.Add(point.State, steps[^1], steps.Count - 1, keeps: record.Counts(point));
            if (point.IsLimit || point.IsBifurcation)
                division.Inspect(system.Equilibrium, point.Balance);
            for (; stops < leg.Stops.Count && point.Factor >= leg.Stops[stops]; stops++)
                kept.Add(SnapshotOf(point.Balance));
        }

        record.Close(follower);
        return record;
    }

    private Snapshot SnapshotOf(Balance balance) =>
        new(analysis.Name, system.StateOf(balance), setup.Smoother) { Iterations = system.Newton.Iterations };

    private double Read(Balance balance, string probe) => system.Probe(balance).TryGetValue(probe, out var value)
        ? value
        : throw new ModelException($"Probe '{probe}' has no value in a static state. Give 'until' another.", analysis, "until");

    /// <summary>
    /// The factor that is reported: that of the case if the stages have but one, and otherwise the part of the stage.
    /// </summary>
    private Func<double, double> FactorOf(int stage)
    {
        if (analysis.Stages.Count == 0 || analysis.CasesUsed(setup.Model).Count() != 1)
            return part => part;
        var (from, to) =
            (stage == 0 ? 0 : analysis.Stages[stage - 1].Factors.Values.Sum(), analysis.Stages[stage].Factors.Values.Sum());
        return part => double.Lerp(from, to, part);
    }

    /// <summary>How the members move at the end of the last history that has hinges, if it has collapsed.</summary>
    private (CaseState From, CaseState To)? MechanismOf(PlasticHinge last) =>
        records[analysis.IsStaged ? ^1 : records.FindIndex(record => record.Name == last.Case)].Mechanism is var (from, to)
            ? (system.StateOf(from), system.StateOf(to))
            : null;

    private StaticResult Results(List<(Balance Balance, double Factor)> ends)
    {
        foreach (var (balance, factor) in ends)
        {
            cases.Add(system.ResultOf(balance));
            cases[^1].Factor = factor;
        }

        foreach (var warning in records.SelectMany(record => record.Warnings(analysis)))
            setup.Context.Diagnostics.Warn(warning, analysis);
        var failures = records.Select(record => record.Failure(analysis)).OfType<string>().ToList();
        return new(analysis, cases)
        {
            Path = new(steps)
            {
                PeakFactor = analysis.IsStaged
                    ? records.Select(record => record.Peak).FirstOrDefault(peak => peak is not null)
                    : records.Min(record => record.Peak),
                Hinges = hinges,
                Mechanism = hinges.Count > 0 ? MechanismOf(hinges[^1]) : null,
                IsLarge = system.Equilibrium.IsLarge,
                Further = setup.Model.Analyses.OfType<BucklingAnalysis>().Where(other => other.Follows == analysis.Name)
                    .SelectMany(other => other.CasesUsed(setup.Model)).Distinct()
                    .ToDictionary(name => name, name => system.Carry(setup.Loads.Named(name))),
                Kept = kept,
                Iterations = system.Newton.Iterations,
                Frames = frames.All(),
                Failure = failures.Count > 0 ? string.Join('\n', failures) : null,
            },
        };
    }
}
