using Germain.Formats.Text;
using Germain.Materials;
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

    /// <summary>How near the critical ply is to failure, all over its section.</summary>
    public static IEnumerable<Figure> Figures(Page page, CasePose pose)
    {
        if (pose.Result.CriticalPly is not { StrengthRatio: var (ratio, _) } ply || pose.Stresses is not SmoothedStresses field)
            yield break;
        var quantity = PlyFields.Quantities.First(one => one.Name == LaminateStresses.TsaiWu);
        var parts = page.Scene.Whole.Parts.Where(part => page.Mesh.Parts[part].Region.Section.Name == ply.Section);
        var shown = new Portion(page.Scene, [.. parts], []);
        var samples = new Samples(page.Mesh, field.WorstInPly(quantity, ply.Ply - 1), field.Slots);
        if (pose.OfRegions($"Tsai-Wu index, ply {ply.Ply}", quantity, samples)?.Within(shown) is { } index)
        {
            var caption = $"The critical ply, {ply.Ply} of {ply.Section}. It fails where the index reaches 1, "
                + $"at {Digits.Short(ratio, 3)} times these stresses.";
            yield return page.Figures.Contours(index with { IsSigned = false }, caption, pose, new(shown));
        }
    }
}
