using Germain.Cli.Screen;
using Germain.Formats.Text;
using Germain.Numerics;
using static Germain.Cli.Summary.TextTable;

namespace Germain.Cli.Summary;

/// <summary>The summary of an envelope.</summary>
internal static class EnvelopeText
{
    private const int MostNamed = 60;

    public static void Print(
        Terminal terminal, StaticResult result, Envelope envelope, string heading, Labels labels, Execution execution)
    {
        if (!envelope.IsWide && envelope.Mesh.Members.Count <= MemberText.MostSearched)
            return;
        var kind = result.Analysis is NonlinearAnalysis { Stages.Count: > 0 } ? "stage" : "combination";
        var scope = result.Analysis is MovingAnalysis ? "every position" : Count(envelope.Combinations.Count, kind);
        terminal.Print($"\n{heading}, envelope of {scope}");
        MemberText.Print(terminal, envelope, labels, execution);

        var hasCases = envelope.Combinations.Count > 1;
        string Where(Vec3 point, string combination) => labels.Point(point) + (hasCases ? $", {combination}" : "");
        double SizeOf(FieldBounds bounds) => Math.Max(-bounds.Extremes.Min, bounds.Extremes.Max);
        var fields = envelope.Extremes.Where(one => SizeOf(one.Value) > 0).ToList();
        TextTable.Print(terminal, ["in regions", "min", "where", "max", "where"], fields, row =>
        {
            var ((min, minAt, max, maxAt), minCase, maxCase) = row.Value;
            var scale = fields.Where(other => labels.Of(other.Key) == labels.Of(row.Key)).Max(other => SizeOf(other.Value));
            return
            [
                row.Key.In(labels.Of(row.Key)), Number(min, scale), Where(minAt, minCase),
                Number(max, scale), Where(maxAt, maxCase),
            ];
        });

        // Without ranges, the cases above have shown the reactions, of which a building has too many to list.
        var rows = envelope.Rows().Significant();
        var showsReactions = envelope.Varies && rows.Count(row => row.Kind == "reaction") <= MostRows;
        rows.RemoveAll(row => row.Kind == "reaction" && !showsReactions);
        string[] Bound(string value, string combination) => hasCases ? [value, combination] : [value];
        TextTable.Print(terminal, ["result", "value", .. Bound("min", "under"), .. Bound("max", "under")], rows, row =>
        [
            $"{row.Kind} {row.Name}", row.Quantity.In(labels.Of(row.Quantity, row.IsOnMember)),
            .. Bound(Number(row.Bounds.Min, row.Size), row.Bounds.MinCase),
            .. Bound(Number(row.Bounds.Max, row.Size), row.Bounds.MaxCase),
        ], MostNamed);
    }
}
