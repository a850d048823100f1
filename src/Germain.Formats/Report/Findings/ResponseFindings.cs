namespace Germain.Formats.Report;

/// <summary>The main results of harmonic and transient analyses: the peak of each probe.</summary>
internal static class ResponseFindings
{
    private const int MostProbes = 8;

    public static void Add(Findings findings, HarmonicResult result)
    {
        foreach (var probe in findings.Mesh.Model.Probes.Where(probe => result.Probes.ContainsKey(probe.Name)).Take(MostProbes))
        {
            var (index, peak) = result.Probes[probe.Name].Amplitude.Index().MaxBy(point => point.Item);
            findings.Headline(
                $"{probe.Name}, peak amplitude", findings.UnitOf(probe, peak).Amount(peak),
                $"{probe.Value} at {Digits.Of(result.Frequencies[index])}\u00A0Hz");
        }
    }

    public static void Add(Findings findings, TransientResult result)
    {
        foreach (var probe in findings.Mesh.Model.Probes.Where(probe => result.Probes.ContainsKey(probe.Name)).Take(MostProbes))
        {
            var history = result.Probes[probe.Name];
            var (least, greatest) = history.ExtremesAt(result.Time);
            var peak = -least.Value > greatest.Value ? least : greatest;
            var (noun, (value, when)) = result.Analysis.IsHeat
                ? ("at the end", (history.Values[^1], result.Time[^1]))
                : ("peak", peak);
            findings.Headline(
                $"{probe.Name}, {noun}", findings.UnitOf(probe, peak.Value).Amount(value),
                $"{probe.Value} at {Digits.Short(when)}\u00A0s");
        }
    }
}
