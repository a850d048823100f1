using Germain.Cli.Screen;
using Germain.Recovery;
using static Germain.Cli.Summary.TextTable;

namespace Germain.Cli.Summary;

/// <summary>The worst stresses of each ply, and the ply that fails first.</summary>
internal static class PlyText
{
    public static void Print(Terminal terminal, CaseResult result, Labels labels)
    {
        var quantities = PlyFields.Quantities.Where(one => result.Plies.Any(ply => ply.Extremes.ContainsKey(one.Name))).ToList();
        var headings = quantities.Select(one => one.IsLinear ? $"{one.Name} ({labels.Of(one.Name)})" : one.Name);
        TextTable.Print(terminal, ["worst in ply", .. headings], result.Plies, ply =>
        [
            $"{ply.Section} {ply.Ply}",
            .. quantities.Select(one => !ply.Extremes.ContainsKey(one.Name) ? "" : Number(ply.Worst(one.Name), one.IsLinear ? ply.LargestStress : 0)),
        ]);
        if (result.CriticalPly is { StrengthRatio: var (ratio, at) } critical)
        {
            terminal.Print(
                $"  The critical ply is {critical.Ply} of section {critical.Section}, at {labels.Point(at)}: " +
                $"by Tsai-Wu it fails at {Number(ratio)} times these stresses.");
        }
    }
}
