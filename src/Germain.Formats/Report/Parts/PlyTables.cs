using Germain.Formats.Text;
using Germain.Recovery;

namespace Germain.Formats.Report;

/// <summary>The worst stresses of each ply, and the ply that fails first.</summary>
internal static class PlyTables
{
    public static void Add(Page page, CaseResult result)
    {
        var rows = result.Plies.Take(Table.MostRows).ToList();
        if (rows.Count == 0)
            return;
        var table = new Table("Plies: the worst values, in their own axes")
            .Text("Section", rows.Select(row => row.Section)).Text("Ply", rows.Select(row => Digits.Count(row.Ply)));
        foreach (var quantity in PlyFields.Quantities.Where(one => rows.Exists(row => row.Extremes.ContainsKey(one.Name))))
        {
            double[] values = [.. rows.Select(row => row.Worst(quantity.Name))];
            var scale = quantity.IsLinear ? rows.Max(row => row.LargestStress) : Table.Largest(values);
            table.Numbers(
                quantity.Name, values, page.Units.For(quantity.Name, scale), noise: quantity.IsLinear ? 1e-9 * scale : 0);
        }

        page.Add(table.Showing(rows.Count, result.Plies.Count, "the first. results.json has them all."));
    }

    public static void AddHeadline(Page page, StaticResult result)
    {
        if (result.Cases.Values.MinBy(one => one.CriticalPly?.StrengthRatio?.Value) is not { CriticalPly: { } ply } governing)
            return;
        var ((ratio, at), under) = (ply.StrengthRatio!.Value, result.Cases.Count > 1 ? $", under {governing.Name}" : "");
        page.Headline(
            "Least strength ratio", Digits.Short(ratio),
            $"in ply {ply.Ply} of {ply.Section}, at {page.Mesh.Coordinates(at)}{under}");
    }
}
