using Germain.Modeling;
using Entry = System.Collections.Generic.KeyValuePair<Germain.Formats.Deck.LoadKey, Germain.Formats.Deck.LoadEntry>;

namespace Germain.Formats.Deck;

/// <summary>
/// Makes the analysis of a step that is followed from its start to its end. It has a load case for each way in which loads
/// change: those that the step reaches, those that it leaves, and those of each amplitude.
/// </summary>
internal sealed class HistoryBuilder(DeckContent deck, Step step)
{
    private readonly Dictionary<string, Curve> history = [];

    private double[] Times => [.. Increments.Of(step).Select(increment => increment.Time)];

    /// <summary>
    /// A static or dynamic step. The function gives the step whose heat analysis gives a step its temperatures.
    /// </summary>
    public Analysis Structural(Func<Step, Step?> heated)
    {
        var before = deck.Steps.Take(step.Number - 1).LastOrDefault(earlier => earlier.LeavesState);
        AddStructuralCases(before, heated);
        var displacements = deck.IsLarge ? Displacements.Large : Displacements.Small;
        var earlier = before is { IsNonlinear: true } ? before : null;
        if (step.IsStatic)
        {
            return new NonlinearAnalysis(step.Name)
            {
                Displacements = displacements,
                History = history,
                Stops = [.. Times.Select(time => time / step.Period)],
                ContinuesFrom = earlier?.Name,
            };
        }

        return new TransientAnalysis(step.Name, step.Period, step.IsDirect ? step.Increment : step.Period)
        {
            Nonlinear = true,
            Displacements = displacements,
            History = history,
            Unloads = true,
            After = earlier is { IsStatic: true } ? earlier.Name : null,
            ContinuesFrom = earlier is { IsStatic: false } ? earlier.Name : null,
            Initial = earlier is { IsStatic: false } ? [] : InitialVelocities(),
            HasFixedSteps = step.IsDirect,
            Alpha = step.Alpha,
            Damping = step.Rayleigh,
            Snapshots = 1,
            SnapshotTimes = Times,
        };
    }

    /// <summary>Heat in time. Its loads act in full from the start, unless they have an amplitude.</summary>
    public TransientHeatAnalysis Heat()
    {
        var groups = step.TimedLoads.Entries.Where(entry => entry.Key.IsHeat).ToLookup(entry => entry.Value.Origin.Amplitude);
        var conducting = new CaseBuilder(deck).ConductingNodes();

        // A case without loads would not be one of heat.
        Add(name => new CaseBuilder(deck).Heat(name, groups[null]) is { Loads.Count: > 0 } constant
            ? constant
            : new LoadCase(name, new PointHeat(deck.PlaceOf(conducting.Take(1)), 0)), 1);
        foreach (var group in groups.Where(group => group.Key is not null))
            Add(name => new CaseBuilder(deck).Heat(name, group), group.Key!.From(step.Start));
        var earlier = deck.Steps.Take(step.Number - 1).LastOrDefault(one => one.HeatName is not null)?.HeatName;
        if (earlier is null && deck.InitialTemperatures.Count == 0)
            deck.WarnOnce("No *INITIAL CONDITIONS give the temperature at the start, so it is zero.", step.Card.Place);
        var alike = (earlier is null ? conducting : []).GroupBy(node => deck.InitialTemperatures.GetValueOrDefault(node))
            .ToList();
        return new(step.Name, step.Period, step.IsDirect ? step.Increment : step.Period)
        {
            History = history,
            ContinuesFrom = earlier,
            Initial = earlier is null ? (Field)(alike.FirstOrDefault()?.Key ?? 0) : null,
            InitialAt = [.. alike.Skip(1).Select(nodes => new InitialTemperature(deck.PlaceOf(nodes), nodes.Key))],
            HasFixedSteps = step.IsDirect,
            Snapshots = 1,
            SnapshotTimes = Times,
        };
    }

    /// <summary>A static step's curves run from 0 to 1, and a dynamic one's over its period.</summary>
    private void AddStructuralCases(Step? before, Func<Step, Step?> heated)
    {
        var (scale, end) = step.IsStatic ? (step.Period, 1.0) : (1.0, step.Period);
        var groups = step.TimedLoads.Entries.Where(entry => !entry.Key.IsHeat)
            .ToLookup(entry => entry.Value.Origin.RelativeTo is null ? entry.Value.Origin.Amplitude : null);
        var timed = groups.Where(group => group.Key is not null).ToList();
        Add(name => new CaseBuilder(deck).Structural(name, groups[null], heated(step)),
            step.Ramps ? Curve.Table([(0, 0), (end, 1)]) : 1);
        if (step.Ramps && before is not null)
        {
            var left = Left(before, [.. timed.SelectMany(group => group).Select(entry => entry.Key)]);
            Add(name => new CaseBuilder(deck).Structural(name, left, heated(before)), Curve.Table([(0, 1), (end, 0)]));
        }

        // An amplitude multiplies the temperature itself, and not its rise.
        static bool IsTemperature(Entry entry) => entry.Key.Kind == LoadKind.Temperature;
        double Initial(Entry entry) => IsTemperature(entry) ? deck.InitialTemperatures.GetValueOrDefault(entry.Key.Target) : 0;
        Entry Whole(Entry entry) => new(entry.Key, entry.Value with { Value = entry.Value.Value + Initial(entry) });
        foreach (var group in timed)
            Add(name => new CaseBuilder(deck).Structural(name, group.Select(Whole), null), group.Key!.From(step.Start, scale));
        var atZero = timed.SelectMany(group => group).Where(IsTemperature)
            .Select(entry => new Entry(entry.Key, entry.Value with { Value = 0, Second = 0 }));
        Add(name => new CaseBuilder(deck).WithPrestates().Structural(name, atZero, null), 1);
    }

    /// <summary>
    /// The loads from which the step ramps, but for those that amplitudes take over. A support that is new starts from where its
    /// node is.
    /// </summary>
    private IEnumerable<Entry> Left(Step before, HashSet<LoadKey> timed)
    {
        var loads = before.Loads.Entries.Where(entry => entry.Key.Kind != LoadKind.Held);
        var supports = step.Loads.Entries.Where(entry => entry.Key.Kind == LoadKind.Held).Select(entry => new Entry(
            entry.Key,
            before.Loads.Entries.TryGetValue(entry.Key, out var known)
                ? known
                : entry.Value with { Value = 0, Origin = entry.Value.Origin with { RelativeTo = before } }));
        return loads.Concat(supports).Where(entry => !entry.Key.IsHeat && !timed.Contains(entry.Key));
    }

    /// <summary>The first case has the step's name, and is there even without loads.</summary>
    private void Add(Func<string, LoadCase> build, Curve curve)
    {
        var loads = build(history.Count == 0 ? step.Name : $"{step.Name}.{history.Count}");
        if (history.Count > 0 && loads.Loads.Count == 0)
            return;
        deck.Model.Cases.Add(deck.Sources.Add(loads, step.Card.Place));
        history[loads.Name] = curve;
    }

    /// <summary>They belong to the first dynamic step.</summary>
    private List<InitialCondition> InitialVelocities() =>
    [
        .. from given in deck.InitialVelocities
           where step == deck.Steps.Find(one => one.Procedure == Procedure.Dynamic)
           where given.Value != 0 && deck.Has(new(given.Key.Node, given.Key.Component, null))
           group given.Key.Node by (given.Key.Component, given.Value) into alike
           select new InitialCondition(deck.PlaceOf(alike), FreedomSets.Of(alike.Key.Component), Velocity: alike.Key.Value),
    ];
}
