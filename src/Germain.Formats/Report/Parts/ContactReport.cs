using Germain.Formats.Text;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Recovery;

namespace Germain.Formats.Report;

/// <summary>A case's contacts and bolts.</summary>
internal static class ContactReport
{
    private const int MostFigures = 6;

    public static void AddTables(Page page, CaseResult result)
    {
        AddTable(page, "Contact", result.Contacts, ContactQuantity.OfContacts);
        if (result.Contacts.Count > 0)
            page.Add(NodeTables.Wrenches(
                page, "What the second side of each contact exerts on the first, about the origin", "Contact",
                [.. result.Contacts.Take(Table.MostRows).Select(row => (row.Key, row.Value.Resultant))]));
        AddTable(page, "Bolt", result.Bolts, ContactQuantity.OfBolts);
    }

    /// <summary>Faces in contact hide each other, so each contact's pressure is drawn by itself.</summary>
    public static IEnumerable<Figure> Figures(Page page, CasePose pose)
    {
        if (pose.Result.Snapshot.Contacts is not { } values)
            yield break;
        foreach (var (index, pair) in values.Pairs.Index().Take(MostFigures))
        {
            var result = pose.Result.Contacts[pair.Contact.Name];
            if (result.PressureMax == 0 || pair.Slaves.Length == 0)
                continue;
            var pressures = values.AtNodes(index, 0, withMaster: false);
            var unit = page.Units.For(UnitPowers.Stress, result.PressureMax);
            var caption = $"Pressure of contact {pair.Contact.Name}, on {pair.Slaves[0].Region.Name}.";
            yield return pair.Slaves[0].Shape.Dimension == 1
                ? AlongEdge(page, pair, pressures, values.AtNodes(index, 1, withMaster: false), unit, caption)
                : OnFaces(page, pair, pressures, unit, caption);
        }
    }

    private static void AddTable<T>(
        Page page, string heading, IReadOnlyDictionary<string, T> all, ContactQuantity<T>[] quantities)
    {
        var rows = all.Take(Table.MostRows).ToList();
        if (rows.Count == 0)
            return;
        var table = new Table(heading + "s").Text(heading, rows.Select(row => row.Key));
        foreach (var quantity in quantities)
        {
            var scale = Table.Largest([.. rows.Select(row => quantity.ScaleIn(row.Value))]);
            table.Numbers(
                char.ToUpperInvariant(quantity.Name[0]) + quantity.Name[1..].Replace('_', ' '),
                [.. rows.Select(row => quantity.In(row.Value))], page.Units.For(quantity.Unit, scale), 1e-7 * scale, scale);
        }

        page.Add(table.Showing(rows.Count, all.Count, "the first. results.json has them all."));
    }

    private static Figure OnFaces(
        Page page, ContactPair pair, Dictionary<int, double> pressures, DisplayUnit unit, string caption)
    {
        int[] nodes = [.. pair.Slaves.Where(facet => facet.Nodes.Any(pressures.ContainsKey)).SelectMany(facet =>
            Enumerable.Range(2, facet.Shape.CornerCount - 2)
                .SelectMany(i => new[] { facet.Nodes[0], facet.Nodes[i - 1], facet.Nodes[i] }))];
        var points = Array.ConvertAll(nodes, node => page.Mesh.Points[node]);
        var values = Array.ConvertAll(nodes, node => pressures.GetValueOrDefault(node));
        return page.Figures.Triangles(
            new("Contact pressure", unit, values, ((Extremes?)null).Widen(values, points)!), points, caption);
    }

    /// <summary>From just before the first node that is pressed to just after the last.</summary>
    private static Figure AlongEdge(
        Page page, ContactPair pair, Dictionary<int, double> pressures, Dictionary<int, double> shears, DisplayUnit unit,
        string caption)
    {
        var (stations, distance) = (new List<(int Node, double Distance)>(), 0.0);
        var left = pair.Slaves.DistinctBy(edge => edge.Nodes[0]).ToDictionary(edge => edge.Nodes[0]);
        var ends = pair.Slaves.Select(edge => edge.Nodes[1]).ToHashSet();
        foreach (var start in left.Keys.OrderBy(node => (ends.Contains(node), pressures.GetValueOrDefault(node))).ToList()
            .Where(left.ContainsKey))
        {
            stations.Add((start, distance));
            while (left.Remove(stations[^1].Node, out var edge))
                stations.Add((edge.Nodes[1], distance += edge.Size));
        }

        bool IsPressed((int Node, double) station) => pressures.GetValueOrDefault(station.Node) > 0;
        var shown = stations[Math.Max(0, stations.FindIndex(IsPressed) - 1)..Math.Min(
            stations.Count, stations.FindLastIndex(IsPressed) + 2)];
        var length = page.Units.For(Powers.Length, shown[^1].Distance - shown[0].Distance);
        double[] along = [.. shown.Select(station => length.Factor * (station.Distance - shown[0].Distance))];
        Series Curve(string name, Dictionary<int, double> values) =>
            new(name, along, [.. shown.Select(station => unit.Factor * values.GetValueOrDefault(station.Node))]);
        Series[] curves = [Curve("pressure", pressures),
            .. pair.Contact.Friction > 0 ? [Curve("shear", shears)] : Array.Empty<Series>()];
        var plot = new Plot(new(length.Heading("Distance")), new(unit.Heading("Traction")), curves);
        var from = MeshQuality.Round(page.Mesh, page.Mesh.Points[shown[0].Node]);
        return plot.Draw(page.Figures.Width, $"{caption} The distance is along its edge, from {from}.");
    }
}
