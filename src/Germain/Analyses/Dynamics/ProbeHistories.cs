namespace Germain.Analyses;

/// <summary>
/// The probes of an analysis that takes its own steps: their values at the times of the results, and their extremes.
/// </summary>
internal sealed class ProbeHistories
{
    private readonly Dictionary<string, List<double>> values = [];
    private readonly Dictionary<string, ((double Value, double Time) Least, (double Value, double Time) Greatest)> extremes = [];

    public List<double> Times { get; } = [];

    /// <summary>Takes the probes at any step, or at a time of the results.</summary>
    public void Add(double time, IReadOnlyDictionary<string, double> probes, bool isResult)
    {
        if (isResult)
            Times.Add(time);
        foreach (var (name, value) in probes)
        {
            var now = (Value: value, Time: time);
            var (least, greatest) = extremes.GetValueOrDefault(name, (now, now));
            extremes[name] = (value < least.Value ? now : least, value > greatest.Value ? now : greatest);
            values.TryAdd(name, []);
            if (isResult)
                values[name].Add(value);
        }
    }

    public Dictionary<string, TimeHistory> ByProbe() =>
        values.ToDictionary(probe => probe.Key, probe => new TimeHistory(probe.Value) { Extremes = extremes[probe.Key] });
}
