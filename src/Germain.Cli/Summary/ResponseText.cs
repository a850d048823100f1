using Germain.Cli.Screen;
using Germain.Formats.Text;
using static Germain.Cli.Summary.TextTable;

namespace Germain.Cli.Summary;

/// <summary>The summary of harmonic and transient analyses.</summary>
internal static class ResponseText
{
    public static void Print(Terminal terminal, HarmonicResult result, Labels labels) =>
        TextTable.Print(terminal, ["probe", "peak amplitude", "unit", "at (Hz)", "phase (rad)"], result.Probes, probe =>
        {
            var (index, peak) = probe.Value.Amplitude.Index().MaxBy(point => point.Item);
            return [probe.Key, Number(peak), labels.OfProbe(probe.Key), Number(result.Frequencies[index]),
                Number(probe.Value.Phase[index])];
        });

    public static void Print(Terminal terminal, TransientResult result, Labels labels)
    {
        var isHeat = result.Analysis.IsHeat;
        string[] headings = ["probe", "min", "at (s)", "max", "at (s)", .. Enumerable.Repeat("at the end", isHeat ? 1 : 0),
            "unit"];
        TextTable.Print(terminal, headings, result.Probes, probe =>
        {
            var (min, max) = probe.Value.ExtremesAt(result.Time);
            double[] values = [min.Value, min.Time, max.Value, max.Time, .. probe.Value.Values.TakeLast(isHeat ? 1 : 0)];
            return [probe.Key, .. values.Select(value => Number(value)), labels.OfProbe(probe.Key)];
        });
        if (result.HeatBalance is var (entered, stored, _))
        {
            List<(string Way, double Heat)> rows = [.. CaseText.WaysOf(entered), ("stored", stored)];
            var scale = rows.Max(row => Math.Abs(row.Heat));
            TextTable.Print(terminal, ["heat entered", $"heat ({labels.Of(Powers.Moment)})"], rows, row =>
                [row.Way, Number(row.Heat, scale)]);
        }

        if (result.Energy is var (_, imbalance))
            terminal.Print(
                FormattableString.Invariant($"  In {result.Steps} steps, the energy balances to {100 * imbalance:0.0##} %."));
    }
}
