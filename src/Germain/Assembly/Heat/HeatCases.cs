using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>
/// The conducting cells with one set of films and fixed nodes. Cases that have the same share it, and so a factorization.
/// </summary>
internal sealed class HeatSystem(Discretization discretization, ConstraintMap constraints, HeatPlacer conditions)
{
    private readonly int[] fixedNodes = conditions.FixedNodes;

    public Structure Structure { get; } = new(discretization, constraints);

    public IReadOnlyList<Film> Films => conditions.Films;

    public bool Fits(HeatPlacer other) =>
        fixedNodes.AsSpan().SequenceEqual(other.FixedNodes)
        && conditions.FixedPoints.Select(point => point.Station).SequenceEqual(other.FixedPoints.Select(point => point.Station))
        && conditions.BarFilms.Select(film => (film.Load.H, film.Surface))
            .SequenceEqual(other.BarFilms.Select(film => (film.Load.H, film.Surface)))
        && conditions.Films.Count == other.Films.Count
        && conditions.Films.Zip(other.Films)
            .All(pair => pair.First.Load.H == pair.Second.Load.H && pair.First.Sides.SequenceEqual(pair.Second.Sides));

    /// <summary>A node of a body whose temperature nothing ties to a known one, or null.</summary>
    public int? FloatingNode()
    {
        var (layout, ground) = (discretization.Layout, discretization.Mesh.Points.Length);
        var sets = new DisjointSets(ground + 1);
        foreach (var part in discretization.Mesh.Parts)
        {
            for (var cell = 0; cell < part.Count; cell++)
                sets.Join(part.NodesOf(cell));
        }

        foreach (var line in discretization.Blocks.Where(block => block.Element is LineConductionElement))
            sets.Join(line.Nodes);
        sets.Join([ground, .. conditions.CooledNodes, .. fixedNodes, .. conditions.FixedPoints.Select(one => one.Station.Node)]);

        // Each loose body may rise by any amount, unless the equations, written in those amounts, determine it.
        var anchored = sets.Find(ground);
        var levels = new RowElimination([.. constraints.Rows.Where(row => row.Node < 0).Select(row => row with
        {
            Terms = [.. row.Terms.Select(term => term with { Index = sets.Find(layout.Locate(term.Index).Node) })
                .Where(term => term.Index != anchored)],
        })]);
        return Enumerable.Range(0, ground)
            .Where(node => layout.OfNodes[node] != Freedoms.None && sets.Find(node) == node)
            .Where(node => node != anchored && levels.RowOf(node) < 0)
            .Select(node => (int?)node).FirstOrDefault();
    }
}

/// <summary>A heat case or combination, ready to solve.</summary>
/// <param name="System">Its matrix and constraints.</param>
/// <param name="Loads">All the heat that enters at zero degrees, and the fixed temperatures.</param>
/// <param name="Applied">The total of its fluxes, sources and point heats.</param>
internal sealed record HeatCase(HeatSystem System, LoadSet Loads, double Applied);

/// <summary>The model's heat cases and combinations, each built when first needed.</summary>
internal sealed class HeatCases
{
    private readonly Mesh mesh;
    private readonly Diagnostics diagnostics;
    private readonly Discretization bodies;
    private readonly List<ConstraintRow> equations = [];
    private readonly List<HeatSystem> systems = [];
    private readonly Dictionary<string, HeatCase> built = [];

    public HeatCases(Mesh mesh, Diagnostics diagnostics)
    {
        (this.mesh, this.diagnostics) = (mesh, diagnostics);
        RefuseWhatCannotConduct();
        var blocks = new List<ElementBlock>();
        static ConductionElement ElementOf(PartContext context) => new(ElementCatalog.KindOf(context).Name, context.ForElement);
        foreach (var context in mesh.Parts.Select(part => new PartContext(mesh, part, diagnostics)))
            diagnostics.Collect(() => blocks.Add(new(ElementOf(context), context.Part.Nodes, context.Region)));
        foreach (var member in mesh.Members.Where(ConductingBars.Conducts))
            diagnostics.Collect(() => blocks.Add(ConductingBars.BlockOf(member)));
        diagnostics.ThrowIfErrors();
        var embedded = new Freedoms[mesh.Points.Length];
        foreach (var node in mesh.Embedded.Keys)
            embedded[node] = Freedoms.Temperature;
        bodies = new(mesh, blocks, embedded);
        equations.AddRange(new JunctionRows(bodies, diagnostics).OfEmbeddedNodes());
        foreach (var equation in mesh.Model.Equations.Where(equation => equation.Terms[0].Freedom == Freedoms.Temperature))
            diagnostics.Collect(() => equations.Add(LinkRows.Of(equation, bodies)));
    }

    /// <summary>The conducting cells alone.</summary>
    public Discretization Bodies => bodies;

    /// <summary>The system of the first case, by which a model without structural analyses is described.</summary>
    public HeatSystem First => systems.FirstOrDefault() ?? SystemOf(new(bodies, diagnostics));

    /// <summary>Places the conditions of an analysis, and leaves their errors with the diagnostics.</summary>
    public void Prepare(Analysis analysis)
    {
        foreach (var name in analysis.CasesUsed(mesh.Model))
            diagnostics.Collect(() => Named(name));
        if (mesh.Model.Supports is [var support, ..] && mesh.Model.Analyses.All(other => other.IsHeat))
            diagnostics.Warn("No analysis uses the supports. To hold a temperature, give 'temperature' in a load case.", support);
        if (analysis.Supports.Count > 0)
            diagnostics.Error(
                $"Heat analysis '{analysis.Name}' cannot have supports. Fix a 'temperature' in its load case.", analysis);
    }

    public HeatCase Named(string name) => built.TryGetValue(name, out var known) ? known
        : built[name] = mesh.Model.Cases.FirstOrDefault(one => one.Name == name) is { } single
            ? Place(single)
            : Combine(mesh.Model.Combinations.First(one => one.Name == name));

    private void RefuseWhatCannotConduct()
    {
        foreach (var region in mesh.Model.Regions.Where(region => region.Section.Material is null))
            diagnostics.Error(
                $"Region '{region.Name}' conducts heat, so its section needs one 'material' and a 'thickness'.", region, "section");
        var analysis = mesh.Model.Analyses.First(analysis => analysis.IsHeat);
        if (mesh.Parts.Count == 0 && !mesh.Members.Any(ConductingBars.Conducts))
            diagnostics.Error("Nothing conducts heat. Add a region, or give the members' material a 'conductivity'.", analysis);
        else if (!mesh.Members.All(ConductingBars.Conducts))
            diagnostics.Note("Members whose material has no 'conductivity' do not conduct.", analysis);
        foreach (var cut in mesh.Index.Cuts.Where(cut => cut.Members.Any(one => mesh.Members[one.At.Member].Conducts())))
            diagnostics.Warn($"Cut '{cut.Cut.Name}' leaves out the heat that members conduct. Probe their 'flux'.", cut.Cut);
        diagnostics.ThrowIfErrors();
    }

    private HeatCase Place(LoadCase source)
    {
        var placer = new HeatPlacer(bodies, diagnostics);
        foreach (var load in source.Loads.Cast<HeatLoad>())
            diagnostics.Collect(() => placer.Add(load));
        var system = systems.Find(known => known.Fits(placer)) ?? SystemOf(placer);
        var loads = new LoadSet(source.Name, system.Structure.Discretization);
        for (var i = 0; i < loads.Forces.Length; i++)
            loads.Forces[i] = placer.Applied[i] + placer.FromFluids[i];
        var fixedNodes = placer.FixedNodes;
        foreach (var (row, node) in fixedNodes.Index())
            loads.Imposed[row] = placer.FixedTemperatureOf(node);
        foreach (var (index, point) in placer.FixedPoints.Index())
            loads.Imposed[fixedNodes.Length + index] = point.Temperature;
        placer.OnCuts.CopyTo(loads.OnCuts, 0);
        loads.Resultants.AddRange(placer.Resultants);
        return new(system, loads, placer.Applied.Sum());
    }

    private HeatCase Combine(Combination combination)
    {
        var terms = combination.Factors.Select(term => (Case: Named(term.Key), Factor: term.Value)).ToList();
        var system = terms[0].Case.System;
        if (terms.Exists(term => term.Case.System != system))
        {
            throw new ModelException(
                $"The cases of combination '{combination.Name}' fix the temperature in different places, " +
                "or differ in their film coefficients, so they cannot be added. " +
                "Write the combined conditions as a case of their own.", combination);
        }

        var factored = terms.ConvertAll(term => (term.Case.Loads, term.Factor));
        var loads = LoadSet.Combine(combination.Name, system.Structure.Discretization, factored);
        return new(system, loads, terms.Sum(term => term.Factor * term.Case.Applied));
    }

    private HeatSystem SystemOf(HeatPlacer conditions)
    {
        var films = conditions.Films.SelectMany(film => film.Sides.Select(side => (film.Load, Side: side)))
            .GroupBy(film => (film.Load.H, film.Side.Patch.Part, film.Side.Patch.Side!.Shape, film.Side.Pieces))
            .Select(same => new ElementBlock(
                new FilmElement(
                    bodies.ElementOfPart(same.Key.Part), same.Key.Shape, same.Key.H,
                    same.Key.Pieces is null ? null : same.First().Side.Rule(mesh, PlaceExtent.Degree)),
                [.. same.SelectMany(film => film.Side.Patch.Nodes(mesh))], same.First().Load));
        var ofBars = conditions.BarFilms.Select(film => film.Surface.FilmOf(mesh, film.Load));
        var discretization = new Discretization(mesh, [.. bodies.Blocks, .. films, .. ofBars], [.. bodies.Layout.OfNodes]);
        var held = conditions.FixedNodes.Select(node => new ConstraintRow([new(bodies.Layout.Start[node], 1)], conditions)
        {
            Node = node,
            Component = FreedomSets.Temperature,
        });
        var between =
            conditions.FixedPoints.Select(one => CutRows.Holding(bodies, one.Station, FreedomSets.Temperature, one.Load)!);
        List<ConstraintRow> rows = [.. held, .. between, .. equations];
        rows.AddRange(new BondRows(bodies, rows).Build());
        rows = rows.ConvertAll(row => PartialSums.Clustered(row, bodies));
        systems.Add(new(discretization, new(discretization.Layout, rows), conditions));
        return systems[^1];
    }
}
