using Germain.Formats.Text;
using Germain.Recovery;

namespace Germain.Formats.Report;

/// <summary>A case's resultants of loads, named supports and cuts, and its paths.</summary>
internal static class PlaceTables
{
    private const int MostPlots = 8;
    private const int Width = 420;

    public static void Add(Page page, CaseResult result)
    {
        AddLoads(page, "Resultants of the loads", result.Loads);
        SlackReport.AddTable(page, result);
        AddWrenches(page, "Named supports, with moments about their centroids", "Support", result.Supports);
        AddWrenches(page, "Cuts: what the side of greater coordinate exerts on the other", "Cut", result.Cuts);
        AddWrenches(page, "Springs, in their own axes and with tension positive", "Spring", result.Springs);
        ContactReport.AddTables(page, result);
        AddStoreys(page, result);
        AddPowers(page, "Heat through the cuts, from the side of greater coordinate", "Cut",
            [.. result.CutPowers.Select(cut => (cut.Key, cut.Value))]);
        AddPaths(page, result);
    }

    public static void AddLoads(Page page, string caption, IReadOnlyList<LoadResultant> loads)
    {
        static string Name(Load load) => $"{LoadText.Kind(load)}, {LoadText.PlaceOf(load)?.InWords() ?? "everywhere"}";
        var shown = loads.Take(Table.MostRows).ToList();
        if (shown is [{ Power: not null }, ..])
            AddPowers(page, caption, "Load", shown.ConvertAll(one => (Name(one.Load), one.Power!.Value)));
        else if (shown.Count > 0)
            page.Add(NodeTables.Wrenches(
                page, $"{caption}, about the origin", "Load", shown.ConvertAll(one => (Name(one.Load), one.Total)))
                .Showing(shown.Count, loads.Count, "the first. results.json has them all."));
    }

    private static void AddWrenches(Page page, string caption, string heading, IReadOnlyDictionary<string, Wrench> rows)
    {
        if (rows.Count > 0)
            page.Add(
                NodeTables.Wrenches(page, caption, heading, [.. rows.Take(Table.MostRows).Select(row => (row.Key, row.Value))])
                .Showing(Math.Min(rows.Count, Table.MostRows), rows.Count, "the first. results.json has them all."));
    }

    private static void AddStoreys(Page page, CaseResult result)
    {
        var rows = result.Storeys.Reverse().Take(Table.MostRows).ToList();
        if (rows.Count == 0)
            return;
        var table = new Table("Storeys").Text("Storey", rows.Select(row => row.Key));
        foreach (var quantity in StoreyQuantity.Of(page.Mesh.Kind))
        {
            double[] values = [.. rows.Select(row => quantity.In(row.Value))];
            var scale = rows.Max(row => quantity.ScaleIn(row.Value));
            var noise = 1e-8 * Math.Max(scale, quantity.IsDrift ? 0 : result.ReactionTotal.Force.Length);
            table.Numbers(quantity.Name.Replace('_', ' '), values, page.Units.For(quantity.Unit, scale), noise, scale);
        }

        double[] leans = [.. rows.Select(row => Math.Max(Math.Abs(row.Value.Drift.X), Math.Abs(row.Value.Drift.Y)))];
        table.Numbers("Drift over height", [.. leans.Zip(rows, (lean, row) => lean / row.Value.Height)], new("%", 100));
        page.Add(table.Showing(rows.Count, result.Storeys.Count, "the highest. results.json has them all."));
    }

    private static void AddPowers(Page page, string caption, string heading, List<(string Name, double Power)> rows)
    {
        double[] powers = [.. rows.Take(Table.MostRows).Select(row => row.Power)];
        if (powers.Length > 0)
            page.Add(new Table(caption).Text(heading, rows.Take(powers.Length).Select(row => row.Name))
                .Numbers("Power", powers, page.Units.For(Powers.Power, Table.Largest(powers))));
    }

    private static void AddPaths(Page page, CaseResult result)
    {
        var paths = page.Mesh.Model.Paths.Where(path => result.Paths.ContainsKey(path.Name)).Take(MostPlots).ToList();
        if (paths.Count == 0)
            return;
        page.Add(Width, paths.Select(path =>
        {
            var own = result.Paths[path.Name];
            var unit = page.Units.For(path.Value, own.Values.Max(Math.Abs), own.IsOnMembers);
            Series curve = new(path.Name, [.. own.Distance], [.. own.Values.Select(value => unit.Factor * value)]);
            var plot = new Plot(new($"Distance ({page.Units.Length})"), new(unit.Heading(path.Value)), [curve]);
            var integral = $"{Digits.Short(unit.Factor * own.Integral)}\u00A0{unit.Label} × {page.Units.Length}";
            var strip = path.Width is { } width ? $", as means across {page.Units.Given(width, Powers.Length)}" : "";
            return plot.Draw(
                Width, $"Path {path.Name}, along {path.Line.InWords()}{strip}. Its mean is {unit.Amount(own.Mean)}. " +
                $"Its integral is {integral}.");
        }));
    }
}
