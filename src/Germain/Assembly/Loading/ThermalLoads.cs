using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>The regions' changes of temperature, and the nodal loads equivalent to them.</summary>
internal static class ThermalLoads
{
    /// <summary>Warms the selected cells; or, where only points of a mesh are selected, those nodes of every cell.</summary>
    public static void Add(LoadSet loads, Mesh mesh, ThermalLoad load, Selection? selection, Diagnostics diagnostics)
    {
        void Warm(int part, int entry)
        {
            var position = mesh.Points[mesh.Parts[part].Nodes[entry]];
            double ValueOf(Field field) => PatchLoads.Finite(field.At(position), position, load);
            if (load.Change is { } change)
                (loads.Change[part] ??= Empty(mesh, part, load))[entry] += ValueOf(change);
            if (load.Gradient is { } gradient)
                (loads.Gradient[part] ??= Empty(mesh, part, load))[entry] += ValueOf(gradient);
        }

        if (load.Gradient is not null && (selection?.Cells.Select(cell => mesh.Parts[cell.Part]) ?? mesh.Parts)
            .FirstOrDefault(part => part.Region.Type is not (RegionType.Plate or RegionType.Shell)) is { } massive)
        {
            throw new ModelException(
                $"Region '{massive.Region.Name}' has no depth for a gradient. Give temperature_change as a formula.",
                load, "temperature_gradient");
        }

        if (load.GradientY is not null
            && (selection is null ? mesh.Parts.Count > 0 : selection.Members.Length == 0 || selection.Cells.Any()))
            throw new ModelException(
                "Only beams have a gradient across their width. Name them in 'at'.", load, "temperature_gradient_y");
        if (load.At is MeshPointsPlace)
        {
            if (mesh.FirstNodes is not null)
                throw new ModelException("Temperatures given node by node cannot be carried to a refined mesh.", load);
            foreach (var node in selection!.Nodes)
            {
                foreach (var (part, cell) in mesh.NodeCells[node].ToArray().Distinct())
                {
                    var count = mesh.Parts[part].Shape.NodeCount;
                    var entries = Enumerable.Range(cell * count, count);
                    foreach (var entry in entries.Where(entry => mesh.Parts[part].Nodes[entry] == node))
                        Warm(part, entry);
                }
            }

            return;
        }

        var everyCell = mesh.Parts.SelectMany(
            (part, index) => Enumerable.Range(0, part.Count).Select(cell => new Patch(index, cell)));
        var cells = selection?.Cells ?? everyCell;
        if (selection is { IsOnMeshLines: false } && selection.Bodies(mesh).Any(cover => !cover.IsWhole))
            throw new ModelException(
                $"A change of temperature acts on whole cells, and '{load.At}' cuts through some. " +
                "Divide the mesh along it, or make it a region of its own.", load, "at");
        WarnOfJumps(mesh, load, cells, diagnostics);
        if (selection is { Members: [] } && !cells.Any())
            throw new ModelException(
                $"A change of temperature acts on members or regions, and '{load.At}' has neither.", load, "at");
        foreach (var (part, cell, _) in cells)
        {
            for (var i = 0; i < mesh.Parts[part].Shape.NodeCount; i++)
                Warm(part, cell * mesh.Parts[part].Shape.NodeCount + i);
        }
    }

    /// <summary>Warms every region to the temperatures of a heat analysis.</summary>
    public static void Add(
        LoadSet loads, Discretization discretization, TemperatureField load, IReadOnlyDictionary<string, NodalValues> cases,
        Diagnostics diagnostics)
    {
        var named = load.Case is null && cases.Count == 1 ? cases.Values.First() : cases.GetValueOrDefault(load.Case ?? "");
        var source = named ?? throw new ModelException(
            $"Say with 'case' which case of analysis '{load.Analysis}' is meant: {string.Join(", ", cases.Keys)}.",
            load, "temperatures");
        foreach (var (index, part) in discretization.Mesh.Parts.Index())
        {
            var change = loads.Change[index] ??= new double[part.Nodes.Length];
            for (var entry = 0; entry < change.Length; entry++)
                change[entry] += source[part.Nodes[entry], FreedomSets.Temperature] - load.Reference;
        }

        if (discretization.Mesh.Members.FirstOrDefault(one => one.Member.Section.Material?.Expansion is not null) is { } cold)
        {
            diagnostics.Warn(
                $"These temperatures strain regions alone, and leave '{cold.Member.Name}' and any others unstrained. " +
                "Give them a 'temperature_change' if they warm too.", load, "temperatures");
        }

        if (discretization.Mesh.Parts.All(part => !part.Region.Section.Expands))
            throw new ModelException(
                "These temperatures strain nothing, because no material has an 'expansion'. Add it.", load, "temperatures");
    }

    /// <summary>Adds the forces of the regions' strains to the set's own, or to another full vector.</summary>
    public static void AddEquivalentForces(
        LoadSet loads, Discretization discretization, Execution execution, double[]? sum = null)
    {
        if (!Enumerable.Range(0, loads.Change.Length).Any(loads.Strains))
            return;
        discretization.Accumulate([sum ?? loads.Forces], (part, in cell, f) =>
        {
            if (loads.Strains(part))
                discretization.ElementOfPart(part).ThermalLoad(cell, loads.StateOf(part, cell, stackalloc double[f.Length]), f);
            return loads.Strains(part);
        }, execution);
    }

    /// <summary>Temperatures are taken at the nodes, so a formula that jumps inside a cell is blurred, or missed.</summary>
    private static void WarnOfJumps(Mesh mesh, ThermalLoad load, IEnumerable<Patch> cells, Diagnostics diagnostics)
    {
        Field[] fields = [.. new[] { load.Change, load.Gradient }.OfType<Field>()];
        var jumps = fields.SelectMany(field => field.Breaks).Where(one => one.Jumps).ToList();
        bool Varies(Topology.Extent box) => Array.Exists(fields, field => field.RangeIn(box.Low, box.High).Width > 0);
        bool Jumps(Topology.Extent box) => jumps.Exists(one => one.In(one.Level.RangeIn(box.Low, box.High)).Any());
        if (jumps.Count > 0
            && cells.Select(mesh.Index.BoundsOf).Where(box => Varies(box) && Jumps(box)).Take(1).ToList() is [var cut])
        {
            diagnostics.Warn(
                $"This temperature jumps inside the cell at {cut.Centre}, and is taken only at the nodes, " +
                "so a small patch may be missed. Divide the mesh along the jump, and select the cells with a range.", load);
        }
    }

    private static double[] Empty(Mesh mesh, int part, ThermalLoad load)
    {
        var region = mesh.Parts[part].Region;
        return region.Section.Expands || load.At is null or MeshPointsPlace
            ? new double[mesh.Parts[part].Nodes.Length]
            : throw new ModelException(
                $"Region '{region.Name}' changes temperature, but its material has no 'expansion'. Add it.", load);
    }
}
