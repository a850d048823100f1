using Germain.Cli.Screen;
using Germain.Modeling;
using Germain.Recovery;
using static Germain.Cli.Summary.TextTable;

namespace Germain.Cli.Summary;

/// <summary>The worst stresses of each ply, and the ply that fails first.</summary>
internal static class PlyText
{
    public static void Print(Terminal terminal, CaseResult result, Labels labels)
    {
        if (result.Plies.Any(ply => ply.Ply > 1))
            terminal.Print("  In a layered section, von_mises and the stresses in global axes are those of its outer faces.");
        var quantities = PlyFields.Quantities.Where(one => result.Plies.Any(ply => ply.Extremes.ContainsKey(one.Name))).ToList();
        var headings = quantities.Select(one => one.IsLinear ? $"{one.Name} ({labels.Of(one.Name)})" : one.Name);
        static string Cell(PlyResult ply, Quantity quantity) => ply.Extremes.ContainsKey(quantity.Name)
            ? Number(ply.Worst(quantity.Name), quantity.IsLinear ? ply.LargestStress : 0)
            : "";
        TextTable.Print(terminal, ["worst in ply", .. headings], result.Plies, ply =>
            [$"{ply.Section} {ply.Ply}", .. quantities.Select(quantity => Cell(ply, quantity))]);
        if (result.CriticalPly is { StrengthRatio: var (ratio, at) } critical)
        {
            terminal.Print(
                $"  The critical ply is {critical.Ply} of section {critical.Section}, at {labels.Point(at)}: " +
                $"by Tsai-Wu it fails at {Number(ratio)} times these stresses.");
        }
    }
}
