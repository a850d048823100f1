using Germain.Assembly;
using Germain.Elements;
using Germain.Materials;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Recovery;

/// <summary>Where a probe reads: at a node, in the cells that hold its point, on a member, or several of these.</summary>
internal sealed record ProbeSite(Probe Probe, int? Node, IReadOnlyList<CellLocation> Cells, MemberLocation? Member)
{
    /// <summary>The component that it reads of the solution or of its rate, or −1.</summary>
    public int Freedom { get; } = RateOf(Probe) > 0 ? Probe.Value[^1] - 'x' : FreedomSets.Names.ToList().IndexOf(Probe.Value);

    /// <summary>1 for a velocity, 2 for an acceleration, and otherwise 0.</summary>
    public int Rate => RateOf(Probe);

    /// <summary>The component that it reads of the reactions, or −1.</summary>
    public int Reaction { get; } = FreedomSets.ActionNames.Take(6).ToList().IndexOf(Probe.Value);

    /// <summary>
    /// Whether it reads the member: for a displacement away from nodes and cells, or a quantity that no cell there offers.
    /// </summary>
    public bool IsOfMember(Discretization discretization) =>
        Member is not null && Reaction < 0 && !IsOfHeat && !IsOfSoil && (Freedom >= 0
        ? Node is null && Cells.Count == 0
        : Cells.All(cell => discretization.ElementOfPart(cell.Part).Measure.IndexOf(Probe.Value) < 0));

    /// <summary>Whether a region has its quantity, in its ply if it names one.</summary>
    public bool IsOfferedBy(StressMeasure measure) =>
        measure.IndexOf(Probe.Value) >= 0 && (Probe.Ply is null || PlyProbes.HasPly(measure, Probe));

    /// <summary>Whether it reads the heat of a member, where there is no region.</summary>
    public bool IsOfConductingBar(Mesh mesh) =>
        IsOfHeat && Cells.Count == 0 && Member is { } on && mesh.Members[on.Member].Conducts();

    public bool IsOfHeat => Freedom == FreedomSets.Temperature || Probe.Value.StartsWith("flux", StringComparison.Ordinal);

    public bool IsOfSoil => Probe.Value == Quantity.SoilPressure;

    /// <summary>Whether its value under a sum of loads is the sum of its values.</summary>
    public bool IsLinear(Discretization discretization) =>
        IsOfSoil ? discretization.Soil.Quantity is { IsLinear: true }
        : IsOfMember(discretization) ? MemberProbes.IsLinear(Probe.Value)
        : Cells.SelectMany(cell => discretization.ElementOfPart(cell.Part).Measure.Quantities)
            .All(quantity => quantity.Name != Probe.Value || quantity.IsLinear);

    /// <summary>Itself, or for a stress, which may jump, a site in each cell that has it.</summary>
    public IEnumerable<ProbeSite> Sides(Discretization discretization) =>
        Cells.Where(cell => IsOfferedBy(discretization.ElementOfPart(cell.Part).Measure))
            .Select(cell => this with { Cells = [cell] }).DefaultIfEmpty(this);

    /// <summary>The same place, with another quantity.</summary>
    public ProbeSite WithValue(string value) => new(Probe with { Value = value }, Node, Cells, Member);

    private static int RateOf(Probe probe) => probe.Value switch
    {
        "velocity_x" or "velocity_y" or "velocity_z" => 1,
        "acceleration_x" or "acceleration_y" or "acceleration_z" => 2,
        _ => 0,
    };
}

/// <summary>The model's probes, placed in its mesh.</summary>
internal sealed class ProbeSet
{
    private readonly Mesh mesh;
    private readonly Diagnostics diagnostics;
    private readonly List<ProbeSite> sites = [];

    public ProbeSet(Mesh mesh, Diagnostics diagnostics)
    {
        (this.mesh, this.diagnostics) = (mesh, diagnostics);
        foreach (var probe in mesh.Model.Probes)
            diagnostics.Collect(() => sites.Add(Place(probe)));
    }

    public PathSet Paths => field ??= new(mesh, diagnostics);

    public StoreySet Storeys => field ??= new(mesh, this, diagnostics);

    /// <summary>The probes that belong to a discretization's physics.</summary>
    public IEnumerable<ProbeSite> For(Discretization discretization)
    {
        var isHeat = discretization.Blocks is [{ Element.Freedoms: Freedoms.Temperature }, ..];
        return sites.Where(site => site.IsOfHeat == isHeat && !IsLeftToNonlinear(site.Probe.Value, discretization));
    }

    /// <summary>
    /// Whether it is a quantity that only the model's nonlinear analyses have, and these are the elements of another.
    /// </summary>
    public static bool IsLeftToNonlinear(string quantity, Discretization discretization) =>
        quantity == NonlinearMeasure.PlasticStrain
        && discretization.RegionBlocks.Any(block => block.Element is not NonlinearRegionElement)
        && discretization.Mesh.Model.Analyses.Any(analysis => analysis.IsNonlinear);

    /// <summary>Records an error for each probe whose quantity does not exist where it is.</summary>
    public void Check(Discretization discretization)
    {
        Paths.For(discretization);
        foreach (var site in For(discretization))
        {
            var probe = site.Probe;
            UpsideDownSlabs.Check(mesh, site, $"Probe '{probe.Name}'", probe, diagnostics);
            var quantities = site.Cells.SelectMany(cell => discretization.ElementOfPart(cell.Part).Measure.Quantities).ToList();
            var components = (site.IsOfHeat ? Freedoms.Temperature : mesh.Kind).Components();
            var axes = components.Where(component => component < 3);
            var reactions = components.Where(component => site.Node is not null && component < 6);
            List<string> offered =
            [
                .. components.Select(component => FreedomSets.Names[component]),
                .. quantities.Select(quantity => quantity.Name),
                .. site.Cells.Any(discretization.Soil.Bears) ? [Quantity.SoilPressure] : Array.Empty<string>(),
                .. axes.SelectMany(axis => new[] { $"velocity_{"xyz"[axis]}", $"acceleration_{"xyz"[axis]}" }),
                .. site is { Member: { } on, IsOfHeat: false }
                    ? MemberProbes.Offered(discretization.ElementOfMember(on.Member))
                    : [],
                .. site.IsOfConductingBar(mesh) ? ["flux", "flux_x", "flux_y", "flux_z"] : Array.Empty<string>(),
                .. reactions.Select(component => FreedomSets.ActionNames[component]),
            ];
            if (probe.Value == NonlinearMeasure.PlasticStrain && !offered.Contains(probe.Value))
                diagnostics.Error(
                    $"Probe '{probe.Name}' reads a plastic strain. " +
                    "That needs a nonlinear analysis, and a material with 'yield' there.",
                    probe, "value");
            else if (!offered.Contains(probe.Value))
                diagnostics.Error(
                    $"Probe '{probe.Name}' cannot read '{probe.Value}' there. {Spelling.Hint(probe.Value, offered.Distinct())}",
                    probe, "value");
            else if (site.IsOfHeat && site.Cells.Count == 0 && !site.IsOfConductingBar(mesh))
                diagnostics.Error($"Probe '{probe.Name}' is in no region, so nothing conducts heat there. Move it.", probe, "at");
            else if (site.Freedom < 0 && probe.Position is null
                && (site.IsOfMember(discretization) || site.IsOfConductingBar(mesh)) && IsAtJoint(site))
                diagnostics.Error(
                    $"Several members meet at probe '{probe.Name}'. Name one in 'at', and give a 'position' on it.", probe, "at");
            else if (probe.Surface is not null && probe.Value != MemberProbes.FibreStress && site.IsOfMember(discretization))
                diagnostics.Error(
                    $"Probe '{probe.Name}' is on a member, where only 'sxx' has a 'surface'. Remove it.", probe, "surface");
            else if (probe.Surface is not null && !site.IsOfMember(discretization)
                && !site.Cells.Any(cell => mesh.Parts[cell.Part].Region.Type is RegionType.Plate or RegionType.Shell))
                diagnostics.Error(
                    $"Probe '{probe.Name}' is not in a plate or shell, so it has no 'surface'. Remove it.", probe, "surface");
            else if (probe.Ply is not null)
                PlyProbes.Check(site, discretization, diagnostics);
        }
    }

    /// <summary>Warns of each probe that no analysis reads.</summary>
    public void CheckWanted()
    {
        var analyses = mesh.Model.EffectiveAnalyses;
        foreach (var site in sites.Where(site => site.Rate > 0 && !analyses.Any(analysis => analysis is DynamicAnalysis)))
            diagnostics.Warn(
                $"No analysis reads probe '{site.Probe.Name}'. Add a harmonic, transient or spectrum analysis.", site.Probe);
        var readsHeat = analyses.Any(analysis => analysis.IsHeat);
        var readsStructure = analyses.Any(analysis => analysis is not ({ IsHeat: true } or ModalAnalysis or BucklingAnalysis));
        foreach (var path in mesh.Model.Paths.Where(path =>
            (readsHeat || readsStructure) && !(PathSet.IsOfHeat(path) ? readsHeat : readsStructure)))
            diagnostics.Warn($"No analysis reads path '{path.Name}'. Add a {(readsHeat ? "static" : "heat")} analysis.", path);
        foreach (var site in sites.Where(site => site.Rate == 0 && !(site.IsOfHeat ? readsHeat : readsStructure)))
            diagnostics.Warn(
                $"No analysis reads probe '{site.Probe.Name}'. Add a {(site.IsOfHeat ? "heat" : "static")} analysis.",
                site.Probe);
    }

    public Dictionary<string, double> Read(CaseState state, NodalValues reactions, Lazy<StressField?> stresses) =>
        For(state.Discretization).Where(site => site.Rate == 0)
            .ToDictionary(site => site.Probe.Name, site => Read(site, state, reactions, stresses));

    public Dictionary<string, PathResult> ReadPaths(CaseState state, Lazy<StressField?> stresses) =>
        Paths.For(state.Discretization).Select(one => (one.Path.Name, one.Stations, Values: Read(one.Stations, state, stresses)))
            .ToDictionary(one => one.Name, one =>
                PathSet.ResultOf(one.Stations, one.Values, PathSet.Integral(one.Stations, one.Values)));

    /// <summary>The values at a path's stations, none of which reads a reaction.</summary>
    public double[] Read(PathStation[] stations, CaseState state, Lazy<StressField?> stresses) =>
        Array.ConvertAll(stations, station => station.Strip is { } strip
            ? PathSet.Integral(strip, Read(strip, state, stresses)) / strip.Sum(across => across.Weight)
            : Read(station.Site, state, new(state.Discretization, []), stresses));

    public double Read(ProbeSite site, CaseState state, NodalValues reactions, Lazy<StressField?> stresses)
    {
        if (site.IsOfSoil)
            return site.Cells.Select(cell => state.Discretization.Soil.At(cell, state.Displacements))
                .Aggregate(double.MaxMagnitudeNumber);
        if (site.Reaction >= 0)
            return reactions[site.Node!.Value, site.Reaction];
        if (site.IsOfConductingBar(mesh) && (site.Freedom < 0 || site.Node is null))
            return ConductingBars.Read(new(state.Discretization, state.Displacements), site.Member!, site.Probe.Value);
        if (site.IsOfMember(state.Discretization))
            return MemberProbes.Read(site, state);
        if (site.Freedom >= 0)
        {
            return site.Node is { } node
                ? state.Discretization.Layout.Value(state.Displacements, node, site.Freedom)
                : Interpolate(site.Cells[0], site.Freedom, state);
        }

        // Where stress jumps, the larger side is the safe one to report.
        var sides = site.Cells.Where(cell => site.IsOfferedBy(state.Discretization.ElementOfPart(cell.Part).Measure))
            .Select(cell => Stress(site.Probe, cell, (SmoothedStresses)stresses.Value!)).ToList();
        if (sides.Max() - sides.Min() > 0.05 * sides.Max(Math.Abs))
            diagnostics.Note(
                $"Probe '{site.Probe.Name}' lies where '{site.Probe.Value}' may jump, and gives the side that is " +
                (site.Probe.Value == LaminateStresses.StrengthRatio ? "smaller." : "larger in size."),
                site.Probe);
        return sides.MaxBy(value => LaminateStresses.Severity(site.Probe.Value, value));
    }

    /// <summary>
    /// Warns of each probe that reads a stress where a concentrated force acts. A column's shear is one, in a shell's own plane.
    /// </summary>
    public void WarnOfSingular(Structure structure, Lazy<List<Vec3>> concentrations)
    {
        var discretization = structure.Discretization;
        var inCells = For(discretization).Where(site => site is { Freedom: < 0, Reaction: < 0, Cells: [_, ..] });
        foreach (var site in inCells.Where(site => !site.IsOfMember(discretization) && !site.IsOfSoil))
        {
            var point = new Patch(site.Cells[0].Part, site.Cells[0].Cell).Map(mesh, site.Cells[0].Xi).Position;
            var columns = site.Probe.Value is "Nx" or "Ny" or "Nxy" && Joiner.IsSheet(mesh, site.Cells[0].Part)
                ? Concentrations.Feet(structure).Select(node => mesh.Points[node])
                : [];
            if (concentrations.Value.Concat(columns).Any(other => (other - point).Length <= 4 * mesh.Tolerance))
            {
                diagnostics.Warn(
                    $"Probe '{site.Probe.Name}' lies at a concentrated force, " +
                    "a singular point where stresses grow as the mesh is refined. " +
                    "Read it some way off, or model the real contact area.", site.Probe);
            }
        }
    }

    private static double? MiddleOfBar(Probe probe, MeshedMember member) =>
        member.Member.IsBar
            && probe.Value is "N" or MemberProbes.FibreStress or NonlinearMeasure.PlasticStrain ? member.Length / 2 : null;

    private bool IsAtJoint(ProbeSite site)
    {
        var (at, member) = (site.Member!, mesh.Members[site.Member!.Member]);
        if (mesh.Select(site.Probe.At, site.Probe) is { NamesMembers: true } or { Owners: [_] })
            return false;
        var (start, end) = (mesh.Points[member.Nodes[0]], mesh.Points[member.Nodes[^1]]);
        return Locator.OnMembers(mesh, start + at.Position / member.Length * (end - start)).Skip(1).Any();
    }

    private double Interpolate(CellLocation at, int component, CaseState state)
    {
        var element = state.Discretization.ElementOfPart(at.Part);
        if (!element.Freedoms.Has(component))
            return 0;
        var cell = state.Discretization.Blocks[at.Part].Cell(mesh, at.Cell, new Vec3[Shape.MaxNodes]);
        var vector = state.Discretization.Gather(at.Part, at.Cell, state.Displacements, new double[element.Size]);
        return element.Interpolate(cell, at.Xi, component, vector);
    }

    private double Stress(Probe probe, CellLocation at, SmoothedStresses stresses)
    {
        var (components, position, normal) = Smoothed(at, stresses);
        var measure = stresses.Discretization.ElementOfPart(at.Part).Measure;
        var point = new StressPoint(components, position, normal) { Ply = probe.Ply - 1 };
        return measure.Value(measure.IndexOf(probe.Value), point, probe.Surface ?? Surface.Top);
    }

    /// <summary>The smoothed components at a point of a cell, with its position and its normal.</summary>
    public (double[] Components, Vec3 Position, Vec3 Normal) Smoothed(CellLocation at, SmoothedStresses stresses)
    {
        var element = stresses.Discretization.ElementOfPart(at.Part);
        var (weights, components) = (new double[element.NodeCount], new double[element.Measure.Components]);
        element.Shape.Evaluate(at.Xi, weights, new Vec3[element.NodeCount]);
        var slots = stresses.Slots.OfParts[at.Part].AsSpan(at.Cell * weights.Length, weights.Length);
        Vec3 position = default, normal = default;
        for (var i = 0; i < weights.Length; i++)
        {
            var slot = slots[i];
            position += weights[i] * mesh.Points[stresses.Slots.Nodes[slot]];
            normal += weights[i] * stresses.Slots.Normal(slot);
        }

        for (var i = 0; i < weights.Length; i++)
        {
            var own = stresses.ComponentsAt(slots[i]).ToArray();
            element.Measure.Turn(own, stresses.Slots.Normal(slots[i]), normal.Unit());
            Vectors.AddScaled(weights[i], own, components);
        }

        return (components, position, normal.Unit());
    }

    private ProbeSite Place(Probe probe)
    {
        var selection = mesh.Select(probe.At, probe);
        if (selection.NamesMembers || probe.Position is not null)
        {
            if (selection is not { Members: [var member] }
                || (probe.Position ?? MiddleOfBar(probe, mesh.Members[member])) is not { } position)
                throw new ModelException(
                    $"Probe '{probe.Name}' on a member needs both: " +
                    "one member in 'at', and 'position', its distance from the start.", probe,
                    "at");
            return new(probe, null, [], new(member, MemberLoads.Locate(mesh.Members[member], position, probe, "position")));
        }

        if (selection is { Nodes: [], Points: [var point], Dimension: 0 })
            return new(probe, null, selection.CellsAt(mesh, point), selection.MemberAt(mesh, point));
        if (selection is not { Nodes: [var node], Points: [], Dimension: 0, Spans: [] })
            throw new ModelException(
                $"Probe '{probe.Name}' needs one point, and '{probe.At}' covers {selection.Nodes.Length} nodes. " +
                "Give all its coordinates.",
                probe, "at");
        CellLocation Locate(CellRef cell)
        {
            var part = mesh.Parts[cell.Part];
            return new(cell.Part, cell.Cell, part.Shape.Nodes[part.NodesOf(cell.Cell).IndexOf(node)]);
        }

        var cells = mesh.NodeCells[node].ToArray()
            .Where(cell => selection.Owners?.Contains(mesh.Parts[cell.Part].Region.Name) ?? true).Select(Locate);
        return new(probe, node, mesh.Embedded.TryGetValue(node, out var inside) ? [inside] : [.. cells],
            selection.MemberAt(mesh, mesh.Points[node]));
    }
}
