using Germain.Modeling;
using Germain.Results;

namespace Germain.Formats.Report;

/// <summary>The parts of harmonic, transient and random analyses: each probe's curve and its peak.</summary>
internal static class ResponseParts
{
    private const int MostPlots = 12;

    public static void Add(Page page, HarmonicResult result)
    {
        int[] order = [.. Enumerable.Range(0, result.Frequencies.Count).OrderBy(index => result.Frequencies[index])];
        double[] Sorted(IReadOnlyList<double> values, double factor) => Array.ConvertAll(order, index => factor * values[index]);
        var rows = ProbesOf(page, result.Probes.Keys).ConvertAll(probe =>
        {
            var response = result.Probes[probe.Name];
            var (index, peak) = response.Amplitude.Index().MaxBy(point => point.Item);
            return (Probe: probe, Response: response, Peak: peak, Index: index, Unit: page.UnitOf(probe, peak));
        });
        page.Body.Add($"<p>The steady response at {Digits.Count(order.Length)} frequencies{Damping(page, result)}.</p>\n");
        page.Add(new Table("Peaks")
            .Text("Probe", rows.Select(row => row.Probe.Name))
            .Text("Quantity", rows.Select(row => $"{row.Probe.Value} {page.PlaceOf(row.Probe)}"))
            .Written("Amplitude", rows.Select(row => Digits.Of(row.Unit.Factor * row.Peak)))
            .Text("Unit", rows.Select(row => row.Unit.Label))
            .Written("Frequency", rows.Select(row => Digits.Of(result.Frequencies[row.Index])), "Hz")
            .Written(
                "Phase", rows.Select(row => Digits.Fixed(double.RadiansToDegrees(row.Response.Phase[row.Index]), 100)), "degrees")
            .Showing(rows.Count, result.Probes.Count, "the first."));

        var (frequencies, across) = (Sorted(result.Frequencies, 1), new PlotAxis("Frequency (Hz)"));
        page.Add(420, rows.Take(MostPlots).SelectMany(row =>
        {
            var (name, few) = (row.Probe.Name, order.Length < 15);
            var amplitude = Sorted(row.Response.Amplitude, row.Unit.Factor);
            var spansDecades = amplitude.Min() > 0 && amplitude.Max() > 30 * amplitude.Min();
            var up = new PlotAxis(row.Unit.Heading("Amplitude"), Log: spansDecades);
            var phase = Sorted(row.Response.Phase, 180 / Math.PI);
            return new[]
            {
                new Plot(across, up, [new(name, frequencies, amplitude)]) { Markers = few }.Draw(420, $"Amplitude of {name}."),
                new Plot(across, new("Phase (degrees)"), [new(name, frequencies, phase)]) { Markers = few }
                    .Draw(420, $"Phase of {name}; negative when it lags the load."),
            };
        }));
        NoteUnplotted(page, result.Probes.Count);
    }

    public static void Add(Page page, TransientResult result)
    {
        double[] time = [.. result.Time];
        var rows = ProbesOf(page, result.Probes.Keys).ConvertAll(probe =>
        {
            double[] values = [.. result.Probes[probe.Name].Values];
            var (least, greatest) = result.Probes[probe.Name].ExtremesAt(time);
            var peak = -least.Value > greatest.Value ? least : greatest;
            var unit = page.UnitOf(probe, peak.Value);
            var shown = Array.ConvertAll(values, value => unit.Factor * value);
            return (Probe: probe, Values: shown, Least: least, Greatest: greatest, Unit: unit,
                Text: (Func<double, string>)(value => Digits.Fixed(unit.Factor * value, unit.Factor * peak.Value)));
        });
        var analysis = result.Analysis as TransientAnalysis;
        var history = analysis?.History ?? ((TransientHeatAnalysis)result.Analysis).History;
        var method = analysis is null ? "backward differences"
            : analysis.Method == TimeMethod.Modal ? "modal superposition"
            : analysis is { Alpha: 0 } and ({ Nonlinear: false } or { HasFixedSteps: true }) ? "Newmark's method"
            : "the HHT-α method";
        var steps = Digits.Count(result.Steps ?? time.Length - 1, "step");
        page.Body.Add(
            $"<p>{steps} over {Digits.Short(time[^1])}\u00A0s by {method}{(analysis is null ? "" : Damping(page, result))}.");
        foreach (var (name, curve) in history.Take(8).Where(load => time.All(t => load.Value.At(t) == load.Value.At(0))))
            page.Body.Add($" Load {name} acts from the start, with a factor of {Digits.Short(curve.At(0))}.");
        page.Body.Add($"{(analysis?.Ground.Count > 0 ? " Displacements are relative to the ground." : "")}");
        if (analysis?.Moving is var (train, speed))
            page.Body.Add($" {MovingPart.Describe(page, train)} Their speed is {page.Units.Given(speed, new(0, 1, -1))}.");
        page.Body.Add($"</p>\n");
        if (result.Failure is { } failure)
            page.Note(failure);
        if (analysis?.Moving is not null)
            MovingPart.AddAxles(page, analysis.Moving.Train);
        page.Add(new Table("Peaks")
            .Text("Probe", rows.Select(row => row.Probe.Name))
            .Text("Quantity", rows.Select(row => $"{row.Probe.Value} {page.PlaceOf(row.Probe)}"))
            .Text("Unit", rows.Select(row => row.Unit.Label))
            .Written("Least", rows.Select(row => row.Text(row.Least.Value)))
            .Written("at", rows.Select(row => Digits.Short(row.Least.Time)), "s")
            .Written("Greatest", rows.Select(row => row.Text(row.Greatest.Value)))
            .Written("at", rows.Select(row => Digits.Short(row.Greatest.Time)), "s")
            .Showing(rows.Count, result.Probes.Count, "the first."));

        var across = new PlotAxis("Time (s)");
        Series Input(string name, Curve curve) => new(name, time, Array.ConvertAll(time, curve.At));
        Series[] ground = [.. analysis?.Ground.Select(axis => Input($"along {"xyz"[axis.Key]}", axis.Value)) ?? []];
        var inputs = history.Take(8).Select(load => Input(load.Key, load.Value));
        Series[] factors =
            [.. inputs.Where(curve => curve.Y.Min() < curve.Y.Max())];
        var varying = string.Join(", ", factors.Select(curve => curve.Name));
        page.Add(720, [
            new Plot(across, new(page.Units.For(new UnitPowers(0, 1, -2), 1).Heading("Acceleration")), ground)
                .Draw(720, "Acceleration of the ground."),
            new Plot(across, new("Load factor"), factors).Draw(720, $"Factor on {varying}."),
            .. rows.Take(MostPlots).Select(row =>
                new Plot(across, new(row.Unit.Heading(row.Probe.Value)), [new(row.Probe.Name, time, row.Values)])
                    .Draw(720, $"History of {row.Probe.Name}.")),
        ]);
        NoteUnplotted(page, result.Probes.Count);
        BalanceParts.Add(page, result);
        page.AddSeries(result, "Time", snapshot =>
        {
            var when = $"{Digits.Short(snapshot.Time!.Value, 6)} s";
            return (when, $"At {when}");
        });
    }

    /// <summary>The spectral densities of what drives a random analysis, and of its probes.</summary>
    public static void Add(Page page, RandomAnalysis analysis, SpectralDensities densities, CaseResult rms)
    {
        Figure Density(string name, double[] values, double factor, string unit)
        {
            var up = new PlotAxis($"Density ({(unit.Length == 0 ? "1" : $"({unit})²")}/Hz)", Log: values.Max() > 0);
            var curve = new Series(name, densities.Frequencies, Array.ConvertAll(values, value => factor * factor * value));
            return new Plot(new("Frequency (Hz)", Log: true), up, [curve]).Draw(420, $"Spectral density of {name}.");
        }

        var acceleration = page.Units.For(new UnitPowers(0, 1, -2), 1);
        var input = analysis.Ground is null
            ? Density("the load's factor", densities.Input, 1, "")
            : Density("the ground's acceleration", densities.Input, acceleration.Factor, acceleration.Label);
        var outputs = from probe in ProbesOf(page, densities.Probes.Keys).Take(MostPlots)
                      let unit = page.UnitOf(probe, rms.Probes[probe.Name])
                      select Density(probe.Name, densities.Probes[probe.Name], unit.Factor, unit.Label);
        page.Add(420, [input, .. outputs]);
        if (densities.Probes.Count > MostPlots)
            page.Note($"The first {MostPlots} of the {Digits.Count(densities.Probes.Count, "probe")} are plotted.");
    }

    private static List<Probe> ProbesOf(Page page, IEnumerable<string> names) =>
        [.. page.Mesh.Model.Probes.IntersectBy(names, probe => probe.Name).Take(Table.MostRows)];

    private static void NoteUnplotted(Page page, int probes)
    {
        if (probes > MostPlots)
            page.Note($"The first {MostPlots} of the {Digits.Count(probes, "probe")} are plotted. results.json has them all.");
    }

    private static string Damping(Page page, AnalysisResult result)
    {
        var (model, given) = (page.Mesh.Model, ((DynamicAnalysis)result.Analysis).Damping);
        string?[] sources =
        [
            model.Dampers.Count > 0 ? "the dampers" : null,
            model.Materials.Any(material => material.Damping > 0) ? "the materials' damping" : null,
        ];
        var own = string.Join(" and ", sources.OfType<string>());
        return own.Length == 0 ? Damping(given)
            : (given ?? default) == default ? $", with {own}"
            : $"{Damping(given)}, and {own}";
    }

    private static string Damping(Damping? given) => given switch
    {
        { Ratio: > 0 and var ratio, Alpha: 0, Beta: 0 } => $", with {Digits.Percent(ratio, 3)} of critical damping",
        { } damping when damping != default =>
            $", with Rayleigh damping of α = {Digits.Short(damping.Alpha)} and β = {Digits.Short(damping.Beta)}"
            + (damping.Ratio > 0 ? $" plus {Digits.Percent(damping.Ratio, 3)} of critical" : ""),
        _ => ", without damping",
    };
}
