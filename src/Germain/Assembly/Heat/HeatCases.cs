using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>A heat case or combination, ready to solve.</summary>
/// <param name="System">Its matrix and constraints.</param>
/// <param name="Loads">The heat that enters whatever the body's temperature, and the fixed temperatures.</param>
/// <param name="Applied">The total of its fluxes, sources and point heats.</param>
/// <param name="Terms">The conditions of the case, or of each case of the combination with its factor.</param>
internal sealed record HeatCase(
    HeatSystem System, LoadSet Loads, double Applied, IReadOnlyList<(HeatPlacer Conditions, double Factor)> Terms)
{
    /// <summary>Its films, radiators and fixed nodes.</summary>
    public HeatPlacer Conditions => Terms[0].Conditions;
}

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
        if (analysis is TransientHeatAnalysis)
            RequireCapacity();
        if (analysis.Supports.Count > 0)
            diagnostics.Error(
                $"Heat analysis '{analysis.Name}' cannot have supports. Fix a 'temperature' in its load case.", analysis);
    }

    public HeatCase Named(string name) => built.TryGetValue(name, out var known) ? known
        : built[name] = mesh.Model.Cases.FirstOrDefault(one => one.Name == name) is { } single
            ? Place(single)
            : Combine(mesh.Model.Combinations.First(one => one.Name == name));

    /// <summary>The system of cases that act together, each with its own films and radiators.</summary>
    public HeatSystem Together(IReadOnlyList<HeatCase> cases) =>
        cases is [var one] ? one.System : new(bodies, equations, [.. cases.Select(each => each.Conditions)]);

    private void RefuseWhatCannotConduct()
    {
        foreach (var region in mesh.Model.Regions.Where(region => region.Section.Material is null))
            diagnostics.Error(
                $"Region '{region.Name}' conducts heat, so its section needs one 'material' and a 'thickness'.", region,
                "section");
        var analysis = mesh.Model.Analyses.First(analysis => analysis.IsHeat);
        if (mesh.Parts.Count == 0 && !mesh.Members.Any(ConductingBars.Conducts))
            diagnostics.Error("Nothing conducts heat. Add a region, or give the members' material a 'conductivity'.", analysis);
        else if (!mesh.Members.All(ConductingBars.Conducts))
            diagnostics.Note("Members whose material has no 'conductivity' do not conduct.", analysis);
        foreach (var cut in mesh.Index.Cuts.Where(cut => cut.Members.Any(one => mesh.Members[one.At.Member].Conducts())))
            diagnostics.Warn($"Cut '{cut.Cut.Name}' leaves out the heat that members conduct. Probe their 'flux'.", cut.Cut);
        diagnostics.ThrowIfErrors();
    }

    private void RequireCapacity()
    {
        var sections = mesh.Model.Regions.Select(region => region.Section)
            .Concat(mesh.Members.Where(ConductingBars.Conducts).Select(meshed => meshed.Member.Section));
        foreach (var material in sections.Select(section => section.Material!))
        {
            var hasHeat = material.SpecificHeat is not null || material.TemperatureDependence?.SpecificHeat is not null;
            if (!hasHeat || !(material.Density > 0))
                diagnostics.Error(
                    $"Heat in time needs a positive 'density' and 'specific_heat' of material '{material.Name}'.", material);
        }
    }

    private HeatCase Place(LoadCase source)
    {
        var placer = new HeatPlacer(bodies, diagnostics);
        foreach (var load in source.Loads.Cast<HeatLoad>())
            diagnostics.Collect(() => placer.Add(load));
        var system = systems.Find(known => known.Fits(placer)) ?? SystemOf(placer);
        var loads = new LoadSet(source.Name, system.Structure.Discretization);
        for (var i = 0; i < loads.Forces.Length; i++)
            loads.Forces[i] = placer.Applied[i] + placer.FromFluids[i] + placer.Absorbed.Sum(term => term[i]);
        var fixedNodes = placer.FixedNodes;
        foreach (var (row, node) in fixedNodes.Index())
            loads.Imposed[row] = placer.FixedTemperatureOf(node);
        foreach (var (index, point) in placer.FixedPoints.Index())
            loads.Imposed[fixedNodes.Length + index] = point.Temperature;
        placer.OnCuts.CopyTo(loads.OnCuts, 0);
        loads.Resultants.AddRange(placer.Resultants);
        return new(system, loads, placer.Applied.Sum(), [(placer, 1)]);
    }

    private HeatCase Combine(Combination combination)
    {
        var terms = combination.Factors.Select(term => (Case: Named(term.Key), Factor: term.Value)).ToList();
        var system = terms[0].Case.System;
        if (terms.Exists(term => term.Case.System.Radiators.Count > 0))
        {
            throw new ModelException(
                $"Combination '{combination.Name}' has a case with radiation, which cannot be scaled or added. " +
                "Write the combined conditions as a case of their own.", combination);
        }

        if (terms.Exists(term => term.Case.System != system))
        {
            throw new ModelException(
                $"The cases of combination '{combination.Name}' fix the temperature in different places, " +
                "or differ in their film coefficients, so they cannot be added. " +
                "Write the combined conditions as a case of their own.", combination);
        }

        var factored = terms.ConvertAll(term => (term.Case.Loads, term.Factor));
        var loads = LoadSet.Combine(combination.Name, system.Structure.Discretization, factored);
        var applied = terms.Sum(term => term.Factor * term.Case.Applied);
        return new(system, loads, applied, terms.ConvertAll(term => (term.Case.Conditions, term.Factor)));
    }

    private HeatSystem SystemOf(HeatPlacer conditions)
    {
        systems.Add(new(bodies, equations, [conditions]));
        return systems[^1];
    }
}
