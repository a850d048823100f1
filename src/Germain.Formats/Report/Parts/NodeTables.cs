using Germain.Elements;
using Germain.Formats.Text;
using Germain.Materials;
using Germain.Modeling;

namespace Germain.Formats.Report;

/// <summary>A case's tables of values at points: probes, extremes, reactions and displacements.</summary>
internal static class NodeTables
{
    private const int MostNodes = 30;

    public static DisplayUnit UnitOf(this Findings page, Probe probe, double magnitude) =>
        page.Units.For(probe.Value, Math.Abs(magnitude), probe.IsOnMember(page.Mesh));

    public static string PlaceOf(this Findings page, Probe probe) => probe.Position is { } position
        ? $"at {Digits.Short(position)}\u00A0{page.Units.Length} along {probe.At.InWords()}"
        : $"at {probe.At.InWords()}{(probe.Surface is { } surface ? ", " + surface.ToString().ToLowerInvariant() : "")}";

    public static double? ErrorOf(this CaseResult result, Probe probe) =>
        result.ProbeErrors?.TryGetValue(probe.Name, out var error) == true
        ? error
        : null;

    public static void AddHeatBalance(Page page, CaseResult result)
    {
        if (result.HeatFlows?.Ways.ToList() is not { } ways)
            return;

        // What enters from one fluid may all leave to another, and then there is nothing to tabulate.
        double[] flows = [.. ways.Select(way => way.Heat), ways.Sum(way => way.Heat)];
        if (Table.Largest(flows) <= 100 * Math.Abs(flows[^1]))
            return;
        page.Add(new Table("Net heat entering the body") { EndsInTotal = true }
            .Text("Through", [.. ways.Select(way => way.Way), "Total"])
            .Numbers("Power", flows, page.Units.For(Powers.Power, Table.Largest(flows))));
    }

    public static void AddProbes(Page page, CaseResult result)
    {
        var probes = page.Mesh.Model.Probes.Where(probe => result.Probes.ContainsKey(probe.Name)).Take(Table.MostRows).ToList();
        var units = probes.ConvertAll(probe => page.UnitOf(probe, result.Probes[probe.Name]));
        page.Add(new Table("Probes")
            .Text("Probe", probes.Select(probe => probe.Name))
            .Text("Quantity", probes.Select(probe => $"{probe.Value} {page.PlaceOf(probe)}"))
            .Written("Value", probes.Select((probe, row) => Digits.Of(units[row].Factor * result.Probes[probe.Name], 5)))
            .Text("Unit", units.Select(unit => unit.Label))
            .Written("Error", probes.Select(probe => Amounts.Error(result.ErrorOf(probe))), "estimated")
            .Showing(probes.Count, result.Probes.Count, "the first. results.json has them all."));
    }

    /// <summary>
    /// Whether a table of extremes lists a quantity. Only concrete has bars, and a ply's number has no extremes.
    /// </summary>
    public static bool IsListed(Page page, Pose pose, string quantity) =>
        quantity is not ("rx" or "ry" or "rz" or "s2" or LaminateStresses.CriticalPly)
        && (DesignMoments.IndexOf(quantity) < 0 || page.Scene.SheetsOf(pose.Stresses!).Exists(sheet => sheet.IsReinforced));

    /// <summary>
    /// An extreme, with the decimals of the larger one. The least strength ratio is what matters, and keeps its own.
    /// </summary>
    public static string Extreme(string quantity, DisplayUnit unit, double value, Extremes range) =>
        Digits.Fixed(unit.Factor * value, unit.Factor * (quantity == LaminateStresses.StrengthRatio ? value : range.Largest()));

    public static void AddExtremes(Page page, CasePose pose)
    {
        if (page.Mesh.Parts.Count == 0)
            return;
        var derived = from one in pose.Stresses is { } stresses ? DerivedField.Of(page.Scene.SheetsOf(stresses)) : []
                      let field = pose.Field(one.Quantity.Name)
                      where field is not null
                      select KeyValuePair.Create(one.Quantity.Name, field.Range);

        // Quantities with one unit share a scale, beside which a rounding error is nothing.
        var all = pose.Result.Extremes.Where(pair => IsListed(page, pose, pair.Key)).Concat(derived)
            .Select(pair => (Name: pair.Key, Range: pair.Value, Kind: page.Units.Coherent(pair.Key))).ToList();
        var rows = all.Select(row =>
            (row.Name, row.Range, Scale: all.Where(other => other.Kind == row.Kind).Max(other => other.Range.Largest())))
            .Where(row => row.Range.Largest() > 1e-9 * row.Scale)
            .Select(row => (row.Name, row.Range, row.Scale, Unit: page.Units.For(row.Name, row.Scale))).ToList();
        string Value(int row, double value) => Extreme(rows[row].Name, rows[row].Unit, value, rows[row].Range);
        page.Add(new Table("Extremes over the nodes")
            .Text("Quantity", rows.Select(row => row.Name.Replace("von_mises", "von Mises", StringComparison.Ordinal)))
            .Text("Unit", rows.Select(row => row.Unit.Label))
            .Written("Least", rows.Select((row, index) => Value(index, row.Range.Min)))
            .Text("at", rows.Select(row => page.Mesh.Coordinates(row.Range.MinAt)))
            .Written("Greatest", rows.Select((row, index) => Value(index, row.Range.Max)))
            .Text("at", rows.Select(row => page.Mesh.Coordinates(row.Range.MaxAt))));
    }

    public static void AddReactions(Page page, CasePose pose)
    {
        var result = pose.Result;
        var shown = Largest([.. result.Reactions.Select(pair => (pair.Key, pair.Value))], reaction => reaction.Force.Length);
        var spread = SupportReactions.Spread(page.Mesh, result).ConvertAll(one => (one.Name, one.Wrench));
        var table = Wrenches(
            page, "Reactions", "Support", [.. shown, .. spread, ("Total", result.ReactionTotal)], endsInTotal: true,
            pose.Noise(Powers.Force));
        table.Showing(shown.Count, result.Reactions.Count, "the largest. ");
        table.Note += spread.Count > 0
            ? "Moments of edges, faces and the total are about the origin."
            : "The total is of all supports, with moments about the origin.";
        page.Add(table);
    }

    public static void AddDisplacements(Page page, CasePose pose)
    {
        var (mesh, all) = (page.Mesh, pose.Result.Displacements);
        var rows = Largest([.. all.Select(pair => (pair.Key, pair.Value))], motion => motion.Translation.Length);
        if (rows.Count == 0)
            return;
        var (moves, turns) = (pose.LargestDisplacement, rows.Max(row => row.Value.Rotation.Length));
        var noise = 1e-9 * Math.Max(moves, turns * mesh.Size);
        var table = new Table("Displacements").Text("Node", rows.Select(row => row.Name));
        var freedoms = pose.Result.Solution.Discretization.Layout.OfNodes;
        foreach (var component in mesh.Kind.Components())
        {
            var name = FreedomSets.Names[component];
            double[] values =
                [.. rows.Select(row => freedoms[mesh.NamedNodes[row.Name]].Has(component) ? row.Value[component] : double.NaN)];
            var unit = page.Units.For(name, component < 3 ? moves : turns);
            table.Numbers(name, values, unit, component < 3 ? noise : noise / mesh.Size,
                component < 3 ? moves : turns);
        }
        page.Add(table.Showing(rows.Count, all.Count, "the largest."));
    }

    /// <summary>A table of forces and moments. Forces below <paramref name="noise"/> read as zero.</summary>
    public static Table Wrenches(Page page, string caption, string heading, List<(string Name, Wrench Value)> rows,
        bool endsInTotal = false, double noise = 0)
    {
        var table = new Table(caption) { EndsInTotal = endsInTotal }.Text(heading, rows.Select(row => row.Name));
        var forces = rows.Select(row => row.Value.Force.Length).DefaultIfEmpty().Max();
        var moments = rows.Select(row => row.Value.Moment.Length).DefaultIfEmpty().Max();
        noise = Math.Max(noise, 1e-8 * Math.Max(forces, moments / page.Mesh.Size));
        foreach (var component in page.Mesh.Kind.Components())
        {
            var unit = component < 3 ? page.Units.For(Powers.Force, forces) : page.Units.For(Powers.Moment, moments);
            table.Numbers(FreedomSets.ActionNames[component], [.. rows.Select(row => row.Value[component])], unit,
                component < 3 ? noise : noise * page.Mesh.Size, component < 3 ? forces : moments);
        }
        return table;
    }

    /// <summary>All the rows, or if they are many the largest, in their own order.</summary>
    private static List<(string Name, T Value)> Largest<T>(List<(string Name, T Value)> rows, Func<T, double> size) =>
        rows.Count <= MostNodes
        ? rows
        : [.. Enumerable.Range(0, rows.Count).OrderByDescending(row => size(rows[row].Value)).Take(MostNodes / 2).Order()
            .Select(row => rows[row])];
}
