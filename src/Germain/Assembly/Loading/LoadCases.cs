using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>Looks up the solution of each case of an analysis that has been solved already.</summary>
internal delegate IReadOnlyDictionary<string, NodalValues> EarlierSolutions(string analysis, double? time = null);

/// <summary>The model's structural load cases and combinations on one discretization, each built when first needed.</summary>
internal sealed class LoadCases(Structure structure, Model model, SolveContext context, EarlierSolutions earlier)
{
    private readonly Discretization discretization = structure.Discretization;
    private readonly ConstraintMap constraints = structure.Constraints;
    private readonly Dictionary<string, LoadCase> cases = model.Cases.ToDictionary(one => one.Name);
    private readonly Dictionary<string, Combination> combinations =
        model.Combinations.ToDictionary(one => one.Name);
    private readonly Dictionary<string, LoadSet> placed = [];
    private readonly Dictionary<string, LoadSet> complete = [];

    /// <summary>Places the loads of the named cases and combinations, and leaves their errors with the diagnostics.</summary>
    public void Prepare(IEnumerable<string> names)
    {
        foreach (var name in names.SelectMany(name => Terms(name).Keys))
            Placed(name);
    }

    public List<LoadSet> Named(IEnumerable<string> names) => [.. names.Select(Named)];

    public LoadSet Named(string name)
    {
        if (complete.TryGetValue(name, out var known))
            return known;
        if (combinations.ContainsKey(name))
        {
            var terms = Terms(name).Select(term => (Named(term.Key), term.Value));
            return complete[name] = LoadSet.Combine(name, discretization, [.. terms]);
        }

        var loads = Placed(name);
        context.Diagnostics.ThrowIfErrors();
        var placer = new LoadPlacer(loads, discretization, constraints, context);
        foreach (var relative in cases[name].Loads.OfType<Settlement>().Where(settlement => settlement.RelativeTo is not null))
            placer.AddEarlierDisplacements(relative, earlier(relative.RelativeTo!).Values.Single());
        foreach (var field in cases[name].Loads.OfType<TemperatureField>())
            ThermalLoads.Add(loads, discretization, field, earlier(field.Analysis, field.Time), context.Diagnostics);
        ThermalLoads.AddEquivalentForces(loads, discretization, context.Execution);
        FreeSlides.CheckUnloaded(constraints.Rows, loads, discretization);
        return complete[name] = loads;
    }

    /// <summary>
    /// The nodal loads of a case or combination without those of the regions' temperatures, which have no resultant.
    /// </summary>
    public double[] Mechanical(string name) =>
        LoadSet.Combine(name, discretization, [.. Terms(name).Select(term => (Placed(term.Key), term.Value))]).Forces;

    /// <summary>What each load of a case comes to.</summary>
    public IReadOnlyList<LoadResultant> ResultantsOf(LoadCase loads) => Placed(loads.Name).Resultants;

    /// <summary>The load cases alone: a spectrum or a moving load is added by the envelope.</summary>
    private Dictionary<string, double> Terms(string name) =>
        combinations.GetValueOrDefault(name)?.Factors.Where(term => cases.ContainsKey(term.Key)).ToDictionary()
        ?? new() { [name] = 1 };

    private LoadSet Placed(string name)
    {
        if (placed.TryGetValue(name, out var known))
            return known;
        var placer = new LoadPlacer(new(name, discretization), discretization, constraints, context);
        foreach (var load in cases[name].Loads)
            context.Diagnostics.Collect(() => placer.Add(load));
        return placed[name] = placer.Loads;
    }
}
