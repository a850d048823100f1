using Germain.Cli.Screen;
using Germain.Formats.Text;
using Germain.Recovery;
using Germain.Results;
using static Germain.Cli.Summary.TextTable;

namespace Germain.Cli.Summary;

/// <summary>The summary of load cases and combinations.</summary>
internal static class CaseText
{
    private const int MostCases = 12;
    private static readonly string[] HeatWays = ["applied", "at fixed temperatures", "by convection", "by radiation"];

    private const int MostNodes = 12;
    private const double RoundOff = 5e-12;

    public static void Print(Terminal terminal, StaticResult result, string heading, Labels labels, Numerics.Execution execution)
    {
        if (result.Path is { } path)
            PathText.Print(terminal, path, heading, labels);
        foreach (var one in result.Cases.Values.Take(MostCases))
        {
            var factor = one.Factor is { } reached ? $", at factor {Number(reached)}" : "";
            terminal.Print($"\n{heading}, {result.NounOf(one)} {one.Name}{factor}");
            TextTable.Print(terminal, ["probe", "value", "unit"], one.Probes, probe =>
                [probe.Key, Number(probe.Value), labels.OfProbe(probe.Key)]);
            if (result.Analysis is not HeatAnalysis && one.Solution.Mesh.NamedNodes.Count <= MostNodes)
                TextTable.Print(
                    terminal, ["node", .. labels.MotionHeadings], one.Displacements, node => labels.Cells(node.Key, node.Value));
            else if (one.Solution.Mesh.NamedNodes.Count <= MostNodes)
                PrintTemperatures(terminal, one, labels);
            PrintExtremes(terminal, one, labels);
            PrintPeak(terminal, one, labels);
            PlyText.Print(terminal, one, labels);
            MemberText.Print(terminal, one, result.Envelope is not null, labels, execution);
            PlaceText.Print(terminal, one, labels);
            if (one.HeatFlows is { } flows)
                PrintHeatFlows(terminal, flows, IsBalanced(one), labels);
            else
                PrintReactions(terminal, one, result.Analysis is SpectrumAnalysis ? "base shear" : "total", labels);
            if (one.Imbalance is { } imbalance)
                terminal.Print(Balance(one.HeatFlows is null ? "Loads and reactions" : "The heat flows", imbalance));
            if (one.EnergyError is { } error)
                terminal.Print($"  The mesh's estimated error in energy is {Percent(error)}.");
        }

        if (result.Cases.Count > MostCases)
            terminal.Print($"\n{Count(result.Cases.Count - MostCases, "more case")} of {heading} in the results files");
        if (result.Envelope is { } envelope)
            EnvelopeText.Print(terminal, result, envelope, heading, labels, execution);
    }

    /// <summary>
    /// If so, what is left of the totals is round-off, even where they are sums that cancel, and is shown as zero.
    /// </summary>
    private static bool IsBalanced(CaseResult result) => result.Imbalance < RoundOff;

    private static string Balance(string what, double imbalance) => imbalance switch
    {
        < RoundOff => $"  {what} balance to round-off.",
        < 1e-4 => $"  {what} balance to {Rough(imbalance)} of their size.",
        _ => $"  {what} are out of balance by {Rough(imbalance)} of their size.",
    };

    private static void PrintExtremes(Terminal terminal, CaseResult result, Labels labels)
    {
        if (result.Solution.Mesh.Parts.Count == 0 && result.Solution.Mesh.NamedNodes.Count <= MostNodes)
            return;

        // Quantities with one unit share a scale, beside which round-off shows as zero.
        var rows = result.Extremes.Where(pair => pair.Key != "s2" && pair.Value is not { Min: 0, Max: 0 })
            .Where(pair => Elements.DesignMoments.IndexOf(pair.Key) < 0)
            .Select(pair => (Name: pair.Key, Unit: labels.Of(pair.Key), Range: pair.Value)).ToList();
        TextTable.Print(terminal, ["extreme", "min", "at", "max", "at"], rows, row =>
        {
            var scale = rows.Where(other => other.Unit == row.Unit).Max(other => Math.Max(-other.Range.Min, other.Range.Max));
            var (min, minAt, max, maxAt) = row.Range;
            var name = row.Name.In(row.Unit);
            return [name, Number(min, scale), labels.Point(minAt), Number(max, scale), labels.Point(maxAt)];
        });
    }

    private static void PrintPeak(Terminal terminal, CaseResult result, Labels labels)
    {
        if (result.MainPeak is not var (name, peak))
            return;
        var error = peak.Error is { } known ? $", with an estimated error of {Percent(known)}" : "";
        var found = $"{Number(peak.Value)} {labels.Of(name)} at {labels.Point(peak.At)}{error}.";
        if (peak.Singular is not { } singular)
        {
            terminal.Print($"  The peak of {name} is {found}");
            return;
        }

        terminal.Print($"  At {labels.Point(singular.At)}, {singular.PlaceIn(result).Describe()}, {name} has no limit.");
        if (singular.Radius > 0)
            terminal.Print("  Its peak away from there, " +
                $"beyond {Number(singular.Radius)} {labels.Of(new Modeling.UnitPowers(0, 1))}, is {found}");
    }

    private static void PrintTemperatures(Terminal terminal, CaseResult result, Labels labels)
    {
        var freedoms = result.Solution.Discretization.Layout.OfNodes;
        var nodes = result.Solution.Mesh.NamedNodes.Where(node => freedoms[node.Value] != Freedoms.None).ToList();
        TextTable.Print(terminal, ["node", $"temperature ({labels.Of("temperature")})"], nodes, node =>
            [node.Key, Number(result.TemperatureOf(node.Value))]);
    }

    public static IEnumerable<(string Way, double Heat)> WaysOf(HeatFlows flows) =>
        HeatWays.Zip(flows.Ways, (name, way) => (name, way.Heat));

    private static void PrintHeatFlows(Terminal terminal, HeatFlows flows, bool balanced, Labels labels)
    {
        List<(string Way, double Power)> rows = [.. WaysOf(flows)];
        var unbalanced = Math.Abs(rows.Sum(row => row.Power));
        var scale = Math.Max(rows.Max(row => Math.Abs(row.Power)), balanced ? unbalanced / RoundOff : 0);
        TextTable.Print(terminal, ["heat entering", $"power ({labels.Of("heat")})"], rows, row =>
            [row.Way, Number(row.Power, scale)]);
    }

    private static void PrintReactions(Terminal terminal, CaseResult result, string total, Labels labels)
    {
        var scale = result.Reactions.Values.Append(result.ReactionTotal).Max(reaction => reaction.Force.Length);
        if (IsBalanced(result))
            scale = Math.Max(scale, (result.ReactionTotal.Force + result.LoadTotal.Force).Length / RoundOff);
        List<KeyValuePair<string, Wrench>> rows =
            [.. result.Reactions.Where(_ => result.Reactions.Count <= MostRows), new(total, result.ReactionTotal)];
        string[] headings = ["reaction", .. labels.WrenchHeadings];
        TextTable.Print(terminal, headings, rows, row => labels.Cells(row.Key, row.Value, scale), rows.Count);
    }
}
