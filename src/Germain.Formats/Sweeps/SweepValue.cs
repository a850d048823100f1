using Germain.Formats.Text;

namespace Germain.Formats.Sweeps;

/// <summary>One number of a run that the sweep's table shows, in the model's units.</summary>
/// <param name="Name">Its heading.</param>
/// <param name="Quantity">What it is. Values of one quantity can share a plot.</param>
/// <param name="Unit">Its unit, if it has one.</param>
/// <param name="Value">The number.</param>
internal sealed record SweepValue(string Name, string Quantity, string Unit, double Value)
{
    public double? Reference { get; private init; }

    /// <summary>The relative difference from the reference.</summary>
    public double? Difference { get; private init; }

    /// <summary>The half-waves of the mode that it belongs to.</summary>
    public string? Waves { get; private init; }

    public string Heading => WithUnit(Name);

    /// <summary>The main results of every analysis, with its name in front when there are several.</summary>
    public static List<SweepValue> Of(Solution solution)
    {
        var (all, units) = (new List<SweepValue>(), new DisplayUnits(solution.Model.Units));
        SweepValue OfProbe(string name, string suffix, double value)
        {
            var probe = solution.Model.Probes.First(one => one.Name == name);
            return new(name + suffix, probe.Value, units.Coherent(probe.Value, probe.IsOnMember(solution.Mesh)), value);
        }

        IEnumerable<SweepValue> OfCase(CaseResult one, string suffix) => one.Probes.Count > 0
            ? one.Probes.Select(probe => OfProbe(probe.Key, suffix, probe.Value))
            : Headlines(one).Select(most =>
                new SweepValue(most.Name + suffix, most.Quantity, units.Coherent(most.Quantity), most.Value));

        IEnumerable<SweepValue> OfCases(StaticResult statics) =>
        [
            .. statics.Path?.PeakFactor is { } peak ? [new("peak factor", "factor", "", peak)] : Array.Empty<SweepValue>(),
            .. statics.Cases.Values.SelectMany(one => OfCase(one, statics.Cases.Count > 1 ? $" in {one.Name}" : "")),
            .. statics.Envelope?.Probes.SelectMany(one =>
                new[] { OfProbe(one.Key, " max", one.Value.Max), OfProbe(one.Key, " min", one.Value.Min) }) ?? [],
        ];

        foreach (var result in solution.Analyses)
        {
            var prefix = solution.Analyses.Count > 1 ? $"{result.Name}: " : "";
            void Add(IEnumerable<SweepValue> values) => all.AddRange(values.Select(one => one with { Name = prefix + one.Name }));
            result.Accept(new(
                Static: statics => Add(OfCases(statics)),
                Modal: modal => Add(OfModes(modal.Modes, modal.Columns, "frequency", modal.Modes.Select(mode => mode.Frequency))),
                Buckling: buckling => Add(
                    OfModes(buckling.Modes, buckling.Columns, "factor", buckling.Modes.Select(mode => mode.Factor))),
                Harmonic: harmonic => Add(harmonic.Probes.Select(one => OfProbe(one.Key, " peak", one.Value.Amplitude.Max()))),
                Transient: transient => Add(
                    transient.Probes.Select(one => OfProbe(one.Key, " peak", one.Value.Values.MaxBy(Math.Abs))))));
        }

        return all;
    }

    public string WithUnit(string text) => Unit == "" ? text : $"{text} ({Unit})";

    /// <summary>The columns that the analysis asks for, or else its plain result.</summary>
    private static IEnumerable<SweepValue> OfModes(
        IReadOnlyList<ModeShape> modes, IReadOnlyList<ModeColumn> columns, string result, IEnumerable<double> values) =>
        columns.DefaultIfEmpty(new(result, [.. values], [])).SelectMany(column => modes.Select((mode, index) =>
            new SweepValue($"{column.Name} {index + 1}", column.Name, column.Unit(), column.Values[index])
            {
                Reference = column.ReferenceOf(index),
                Difference = column.DifferenceOf(index),
                Waves = mode.Label,
            }));

    /// <summary>For a case without probes: the nodal values that are largest in size, and the peak stress.</summary>
    private static IEnumerable<(string Name, string Quantity, double Value)> Headlines(CaseResult result)
    {
        var nodal = result.Extremes.Where(one => one.Key is "ux" or "uy" or "uz" or "temperature")
            .Select(one => (one.Key, Value: -one.Value.Min > one.Value.Max ? one.Value.Min : one.Value.Max));

        // The first result is the one that is plotted.
        foreach (var (quantity, value) in nodal.OrderByDescending(one => Math.Abs(one.Value)))
            yield return ($"largest nodal {quantity}", quantity, value);
        if (result.MainPeak is var (stress, peak))
            yield return ($"peak {stress}", stress, peak.Value);
    }
}
