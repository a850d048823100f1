using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>Gives the model an analysis for each step, with its supports and load cases.</summary>
internal sealed class AnalysisBuilder(DeckContent deck)
{
    /// <summary>The results document lists the nodes that the deck prints, unless they are more than this.</summary>
    private const int MaxNamedNodes = 100;

    private readonly List<(HashSet<(int Node, int Component)> Held, IReadOnlyList<Support> Supports)> known = [];
    private readonly Dictionary<int, IReadOnlyList<Support>> supportsOfStep = [];
    private readonly StepTemperatures temperatures = new(deck);
    private readonly FreeTwists freeTwists = new(deck);

    private Model Model => deck.Model;

    /// <summary>
    /// CalculiX solves through a rigid motion that nothing loads, so its users leave such. Springs and bars alone are left to the
    /// holds of single freedoms.
    /// </summary>
    private bool HoldsFreeMotions => !deck.ChecksOnly && Model.Regions.Count > 0;

    public void Build(CancellationToken cancellation)
    {
        for (var node = 0; node < deck.Freedoms.Count && deck.IsPlane; node++)
            deck.Freedoms[node] &= FreedomSets.Plane;
        if (deck.Steps.Find(step => step.HeatName is not null) is { } heat)
        {
            foreach (var (copy, node) in deck.Copies)
                deck.Join(copy, node, Freedoms.Temperature, heat.Card.Place);
        }

        if (deck.InitialVelocities.Values.Any(velocity => velocity != 0) && !deck.HasMotion)
            throw deck.Steps[0].Card.Error("Initial velocities need a *DYNAMIC step. Add one, or remove them.");
        var places = new List<DeckPlace>();
        foreach (var step in deck.Steps)
        {
            cancellation.ThrowIfCancellationRequested();
            deck.Diagnostics.Collect(() => Add(step));
            places.AddRange(Enumerable.Repeat(step.Card.Place, Model.Analyses.Count - places.Count));
        }

        if (known is [var (_, shared)])
        {
            foreach (var support in shared)
                Model.Supports.Add(support);
            for (var i = 0; i < Model.Analyses.Count; i++)
                Model.Analyses[i] = Model.Analyses[i] with { Supports = [] };
        }

        foreach (var (analysis, place) in Model.Analyses.Zip(places))
            deck.Sources.Add(analysis, place);

        var printed = deck.Steps.SelectMany(step => step.Output.Variables)
            .Where(request => request is { Kind: OutputKind.NodePrint, Members.Length: <= MaxNamedNodes });
        foreach (var node in printed.SelectMany(request => request.Members!).Where(node => deck.Freedoms[node] != Freedoms.None))
            deck.NameOf(node);
    }

    private void Add(Step step)
    {
        WarnOfIdleLoads(step);
        NoteInheritedLoads(step);
        if (step.Card.Value("NORMALIZATION") is not (null or "MASS"))
            deck.Diagnostics.Note("Modes are scaled to unit modal mass.", step.Card.Place);
        if (step.Procedure == Procedure.TransientHeat)
            Model.Analyses.Add(new HistoryBuilder(deck, step).Heat());
        else if (step.HeatName is { } heat)
        {
            Model.Cases.Add(deck.Sources.Add(new CaseBuilder(deck).Heat(heat, step.Loads.Entries), step.Card.Place));
            Model.Analyses.Add(new HeatAnalysis(heat) { Cases = [heat] });
        }

        if (step.IsHeat)
            return;
        supportsOfStep[step.Number] = Supports(step);
        if (step.IsNonlinear || NonlinearBase(step) is not null)
        {
            if (step.IsNonlinear)
                Model.Analyses.Add(Nonlinear(step));
            else
                AddAbout(NonlinearBase(step)!, step);
            return;
        }

        if (Model.Contacts.Count > 0 || deck.Types.Exists(type => type.Name == "GAPUNI"))
            throw step.Card.Error(
                $"{step.Card} would ignore the contacts or gaps. " +
                "It is supported as a PERTURBATION, for frequencies or buckling, after a *STATIC step.");
        var preload = step.SumsModes ? null : Preload(step);
        if (deck.Prestates.Count > 0 && preload is null && (!step.IsStatic || step.IsPerturbation))
            deck.WarnOnce(
                "Initial stresses and strains act in static steps, and in the preload that those give.", step.Card.Place);
        var deforms = preload is not null && !deck.IsAbaqus;
        if (deck.LinearCoupling is { } coupling && (preload is not null || step.Procedure == Procedure.Buckle))
            deck.WarnOnce(
                "The forces in this constraint do not stiffen or soften the structure as it turns. " +
                "If its lever arm is long, model that with a rigid body or a beam.", coupling);
        IEnumerable<Analysis> analyses = step.Procedure switch
        {
            Procedure.Frequency => [Modal(step) with { Preload = preload, PreloadDeforms = deforms }],
            Procedure.Buckle =>
                [new BucklingAnalysis(
                    step.Name, AddCase(step), step.Count!.Value) { Preload = preload, PreloadDeforms = deforms }],
            Procedure.ModalDynamic or Procedure.SteadyState => new DynamicBuilder(deck, supportsOfStep).Of(step),
            _ => preload is null
                ? [new StaticAnalysis(step.Name) { Cases = [AddCase(step)], HoldsFreeMotions = HoldsFreeMotions }]
                : throw step.Card.Error(
                    "A static PERTURBATION of a preloaded structure is not supported. " +
                    "Remove PERTURBATION to add the loads linearly."),
        };
        var warmth = temperatures.Of(step, Heated(step));
        foreach (var analysis in analyses)
            Model.Analyses.Add(analysis with { Supports = supportsOfStep[step.Number], Temperatures = warmth });
    }

    private Analysis Nonlinear(Step step)
    {
        if (deck is { IsLarge: true, LinearCoupling: { } coupling })
            deck.WarnOnce(
                "This constraint holds to first order, so it is right only while its nodes turn little. " +
                "If they turn far, use a *RIGID BODY.", coupling);
        var warmth = temperatures.Of(step, Heated(step));
        if (warmth is not null)
            deck.Diagnostics.Note(
                "Throughout this step, materials have the constants of its last temperatures.", step.Card.Place);
        var analysis = new HistoryBuilder(deck, step).Structural(Heated);
        return analysis with { Supports = supportsOfStep[step.Number], Temperatures = warmth };
    }

    /// <summary>The nonlinear step about whose last state a step is solved, if any.</summary>
    private Step? NonlinearBase(Step step) =>
        !step.SumsModes && (step.IsPerturbation || (deck.IsAbaqus && !step.IsStatic))
        && Last(step, earlier => earlier.LeavesState) is { IsNonlinear: true } last ? last : null;

    /// <summary>It takes its supports and temperatures from that state.</summary>
    private void AddAbout(Step state, Step step)
    {
        if (!state.IsStatic || step.IsStatic)
            throw step.Card.Error(
                $"This perturbation of step '{state.Name}' is not supported: " +
                "only frequencies and buckling, after a *STATIC step.");
        RequireSameSupports(state, step);
        if (step.Procedure == Procedure.Frequency)
            Model.Analyses.Add(Modal(step) with { After = state.Name });
        else
            Model.Analyses.Add(new BucklingAnalysis(step.Name, AddCase(step), step.Count!.Value) { After = state.Name });
    }

    private void RequireSameSupports(Step loaded, Step step)
    {
        if (supportsOfStep.GetValueOrDefault(loaded.Number) != supportsOfStep[step.Number])
            throw step.Card.Error(
                "A perturbation with other supports than its static step is not supported. Give both the same.");
    }

    /// <summary>CalculiX finds the lowest modes and prints those in the range. Abaqus finds the lowest in the range.</summary>
    private ModalAnalysis Modal(Step step)
    {
        var (low, high) = step.Range;
        var searchesRange = step.Count is null || (deck.IsAbaqus && (low > 0 || double.IsFinite(high)));
        return new(step.Name, step.Count)
        {
            Range = searchesRange ? (Math.Max(low, 0), Math.Min(high, ModalAnalysis.Unbounded)) : null,
            Shift = step.Shift,
        };
    }

    private Step? Last(Step step, Func<Step, bool> test) => deck.Steps.Take(step.Number - 1).LastOrDefault(test);

    /// <summary>A linear step leaves Abaqus's stiffness as it was, except for buckling, which is always a perturbation.</summary>
    private string? Preload(Step step)
    {
        if (deck.IsAbaqus ? step.Procedure != Procedure.Buckle : !step.IsPerturbation)
            return null;
        var loaded = Last(step, earlier => earlier is { IsStatic: true, IsPerturbation: false });
        if (loaded is not null)
            RequireSameSupports(loaded, step);
        return loaded?.Name;
    }

    /// <summary>The step whose heat analysis gives this one its temperatures.</summary>
    private Step? Heated(Step step) =>
        step.HeatName is not null
            ? step
            : step.IsAboutBaseState || deck.IsAbaqus ? null : Last(step, earlier => earlier.HeatName is not null);

    private string AddCase(Step step)
    {
        var builder = step.IsAboutBaseState ? new CaseBuilder(deck) : new CaseBuilder(deck).WithPrestates();
        var loads = builder.Structural(step.Name, step.Loads.Entries, Heated(step));
        Model.Cases.Add(deck.Sources.Add(loads, step.Card.Place));
        return step.Name;
    }

    private void NoteInheritedLoads(Step step)
    {
        if (deck.IsAbaqus || !(step.IsStatic || step.SumsModes))
            return;
        var since = step.IsAboutBaseState ? step : Last(step, earlier => earlier.IsPerturbation);
        var inherited = step.Loads.Entries.Where(entry => entry.Key is { Kind: not LoadKind.Held, IsHeat: false });
        if (inherited.Any(entry => entry.Value.Value != 0 && entry.Value.Origin.Step < since?.Number))
            deck.Diagnostics.Note(
                $"Loads from before step '{since!.Name}' still act in step '{step.Name}', " +
                "as they do in CalculiX despite its manual. OP=NEW removes them.", step.Card.Place);
    }

    private void WarnOfIdleLoads(Step step)
    {
        foreach (var (key, entry) in step.Loads.Entries.Where(one => one.Value.Origin.Step == step.Number))
        {
            if (key.IsImaginary && step.Procedure != Procedure.SteadyState)
                throw entry.Place.Error("LOAD CASE=2 has a meaning only in *STEADY STATE DYNAMICS.");
            var acts = key.IsHeat ? step.HeatName is not null : !step.IsHeat && step.Procedure != Procedure.Frequency;
            if (!acts && entry.Value != 0)
                deck.WarnOnce(
                    $"Some values in step '{step.Name}' do not act in a {step.Card} step, this being the first.", entry.Place);
        }
    }

    /// <summary>Steps that hold the same freedoms get the same list, and so share a factorization.</summary>
    private IReadOnlyList<Support> Supports(Step step)
    {
        var entries = step.Loads.Entries.Where(entry => entry.Key is { Kind: LoadKind.Held, IsHeat: false }).ToList();
        var held = entries.Select(entry => (entry.Key.Target, entry.Key.Index)).ToHashSet();
        var twists = step.IsStatic ? freeTwists.Of(step) : [];
        held.UnionWith(twists.Select(twist => (twist.Node, FreedomSets.Twist)));
        if (known.Find(one => one.Held.SetEquals(held)).Supports is { } same)
            return same;

        var outOfPlane = deck.PlanarNodes
            .SelectMany(node => FreedomSets.Plate.Components().Select(component => new NodeFreedom(node, component, null)))
            .Select(freedom => (Freedom: freedom, step.Card.Place));
        var fixes = entries.Select(entry => (Freedom: deck.FreedomOf(entry.Key.Target, entry.Key.Index), entry.Value.Place))
            .Concat(outOfPlane).Concat(twists.Select(twist => (Freedom: twist, step.Card.Place)))
            .Where(one => deck.Has(one.Freedom));

        // One support for each freedom, so that it spans every edge along which that freedom is held.
        var supports = new List<Support>();
        foreach (var group in fixes.GroupBy(one => (one.Freedom.Axes, one.Freedom.Component)))
        {
            var (at, fix) = (deck.PlaceOf(group.Select(one => one.Freedom.Node)), FreedomSets.Of(group.Key.Component));
            var isOnSameNodes = supports.Count > 0 && supports[^1].Axes == group.Key.Axes
                && ((MeshPointsPlace)supports[^1].At).Indices.SequenceEqual(((MeshPointsPlace)at).Indices);
            if (isOnSameNodes)
                supports[^1] = supports[^1] with { Fix = supports[^1].Fix | fix };
            else
                supports.Add(new(at) { Fix = fix, Axes = group.Key.Axes });
            deck.Sources.Add(supports[^1], group.First().Place);
        }

        known.Add((held, supports));
        return supports;
    }
}
