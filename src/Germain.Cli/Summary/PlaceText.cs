using Germain.Cli.Screen;
using Germain.Formats.Text;
using Germain.Recovery;
using static Germain.Cli.Summary.TextTable;

namespace Germain.Cli.Summary;

/// <summary>The resultants of a case's loads, named supports and cuts, and its paths.</summary>
internal static class PlaceText
{
    // A place's description is cut off here, to leave room for six numbers on the line.
    private const int LongestName = 40;

    public static void Print(Terminal terminal, CaseResult result, Labels labels)
    {
        PrintLoads(terminal, "load", result.Loads, labels);
        string[] ofSlack = ["slack or lifted", "share", $"opening ({labels.Of(new Modeling.UnitPowers(0, 1))})"];
        TextTable.Print(terminal, ofSlack, result.Slack, part =>
            [part.Title, part.Share < 1 ? $"{Number(Math.Round(100 * part.Share, 1))} %" : "all", Number(part.Opening)]);
        var scale = result.Supports.Values.Concat(result.Cuts.Values).Append(result.LoadTotal).Max(one => one.Force.Length);
        TextTable.Print(terminal, ["support", .. labels.WrenchHeadings], result.Supports, row =>
            labels.Cells(row.Key, row.Value, scale));
        TextTable.Print(terminal, ["cut", .. labels.WrenchHeadings], result.Cuts, row => labels.Cells(row.Key, row.Value, scale));
        TextTable.Print(terminal, ["cut", $"power ({labels.Of("heat")})"], result.CutPowers, row => [row.Key, Number(row.Value)]);
        TextTable.Print(terminal, ["spring", .. labels.WrenchHeadings], result.Springs,
            row => labels.Cells(row.Key, row.Value, scale));
        ContactText.Print(terminal, result, labels);
        var ofStoreys = StoreyQuantity.Of(result.Solution.Mesh.Kind);
        TextTable.Print(terminal, ["storey", .. ofStoreys.Select(one => $"{one.Name} ({labels.Of(one.Unit)})")], result.Storeys,
            row => [row.Key, .. ofStoreys.Select(one => Number(one.In(row.Value), one.ScaleIn(row.Value)))]);
        var paths = result.Solution.Mesh.Model.Paths.Where(path => result.Paths.ContainsKey(path.Name)).ToList();
        TextTable.Print(terminal, ["path", "value", "min", "max", "mean", "integral"], paths, path =>
        {
            var (_, values, integral) = result.Paths[path.Name];
            var (unit, size) = (labels.Of(path.Value, result.Paths[path.Name].IsOnMembers), values.Max(Math.Abs));
            return [path.Name, path.Value.In(unit), Number(values.Min(), size), Number(values.Max(), size),
                Number(result.Paths[path.Name].Mean, size), Number(integral)];
        });
    }

    /// <summary>Loads that are only forces at named nodes say no more than the model does, and are left out.</summary>
    public static void PrintLoads(Terminal terminal, string heading, IReadOnlyList<LoadResultant> loads, Labels labels)
    {
        if (loads.All(one => one.Load is PointLoad { At: Modeling.NamedPlace named } && labels.IsNode(named.Name)))
            return;
        if (loads[0].Power is null)
            TextTable.Print(terminal, [heading, .. labels.WrenchHeadings], loads, one =>
                labels.Cells(NameOf(one.Load), one.Total));
        else
            TextTable.Print(terminal, [heading, $"power ({labels.Of("heat")})"], loads, one =>
                [NameOf(one.Load), Number(one.Power!.Value)]);
    }

    private static string NameOf(Load load)
    {
        var name = load.Traits.Title.ToLowerInvariant() + (load.Traits.At is { } place ? $" on {place}" : "");
        return name.Length <= LongestName ? name : name[..(LongestName - 3)] + "...";
    }
}
