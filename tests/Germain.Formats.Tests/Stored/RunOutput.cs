using System.Text.Json.Nodes;

namespace Germain.Formats.Tests.Stored;

/// <summary>Turns a results document, and the tables that were written with it, into entries.</summary>
internal sealed class RunOutput
{
    /// <summary>Error estimates, rates and residuals come of small differences, which magnify round-off.</summary>
    private const double FractionTolerance = 1e-5;

    private readonly JsonNode document;
    private readonly Dictionary<string, Table> tables;
    private readonly Model model;

    public RunOutput(JsonNode document, Dictionary<string, Table> tables, Model model)
    {
        (this.document, this.tables, this.model) = (document, tables, model);
        var points = tables.Values.Where(table => table.Columns.Contains("node")).SelectMany(table => table.Points).ToList();
        var reach = points.Count == 0 ? 0 : points.Max(point => (point - points[0]).Length);
        Length = reach > 0 ? reach : 1;
    }

    /// <summary>About the size of the model.</summary>
    public double Length { get; }

    public double Mass => document["model"]!["mass"]!.GetValue<double>();

    /// <summary>A smooth peak is flat, so round-off moves its place by more than its height.</summary>
    public double PlaceTolerance => 1e-6 * Length;

    /// <summary>Whether a mass is along an axis. Those about an axis have another unit, and are not stored.</summary>
    public static bool IsAlongAxis(Leaf leaf) => leaf.Path[^1] is "x" or "y" or "z";

    public static Reading Fraction(double value) => new(value, FractionTolerance * Math.Max(1, Math.Abs(value)));

    /// <summary>The place of an extreme. Round-off chooses among tied places, so those all read as zero.</summary>
    public Reading Place(double coordinate, bool isTied) => new(isTied ? 0 : coordinate, PlaceTolerance);

    public Table? Table(params string[] name) => tables.GetValueOrDefault(string.Join('-', name.Select(AsInFileName)));

    public Measure? MeasureOf(string probe) => Measure.Of(model.Probes.Single(one => one.Name == probe).Value);

    /// <summary>
    /// Everything but the warnings and notes, and the memory that a check foresees, which depends on the machine.
    /// </summary>
    public IEnumerable<Entry> Entries()
    {
        var head = Leaf.Under(document).Where(leaf => leaf.Path[0] is "germain" or "title" or "units" or "model");
        var analyses = document["analyses"]?.AsObject() ?? [];
        return Leaf.Entries(head, leaf => string.Join('/', leaf.Path), Relative)
            .Concat((document["load_totals"]?.AsObject() ?? []).Select(total => LoadTotal(total.Key, total.Value!)))
            .Concat(analyses.SelectMany(analysis => Within(analysis.Key, OfAnalysis(analysis.Key, analysis.Value!))));
    }

    private static string AsInFileName(string name) =>
        string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) || letter == '-' ? letter : '_'));

    private static IEnumerable<Entry> Within(string name, IEnumerable<Entry> entries) =>
        entries.Select(entry => entry with { Name = $"{name}/{entry.Name}" });

    private static Reading Relative(Leaf leaf) => new(leaf.Value, Scales.Share * Math.Abs(leaf.Value));

    /// <summary>A list of numbers, each to a share of the largest.</summary>
    public static Entry Series(string name, IEnumerable<double> values)
    {
        var tolerance = Scales.Share * values.Select(Math.Abs).DefaultIfEmpty().Max();
        return Entry.Of(name, [.. values.Select(value => new Reading(value, tolerance))]);
    }

    private static IEnumerable<double> Numbers(JsonNode? list) => Leaf.Under(list).Select(leaf => leaf.Value);

    /// <summary>
    /// A probe's history. A harmonic response is taken as a complex number, because a phase of π may also be −π.
    /// </summary>
    private static Entry Response(string name, JsonNode probe)
    {
        if (probe["amplitude"] is null)
            return Series($"probes/{name}", [.. Numbers(probe["values"]), .. Numbers(probe["max"]), .. Numbers(probe["min"])]);
        var response = Numbers(probe["amplitude"]).Zip(Numbers(probe["phase"]), System.Numerics.Complex.FromPolarCoordinates);
        return Series($"probes/{name}", [.. response.SelectMany(value => new[] { value.Real, value.Imaginary })]);
    }

    private Entry LoadTotal(string name, JsonNode total)
    {
        var components = Leaf.Under(total).Select(leaf => (Measure: Measure.Of(leaf.Path[0])!.Value, leaf.Value)).ToList();
        var scales = new Scales(Length);
        components.ForEach(one => scales.Include(one.Measure, one.Value));
        return Entry.Of($"load_totals/{name}", components.ConvertAll(one => scales.Read(one.Measure, one.Value)));
    }

    private IEnumerable<Entry> OfAnalysis(string name, JsonNode analysis)
    {
        // An unloaded stage has the round-off of the loaded one before it.
        var shared = analysis["type"]?.GetValue<string>() == "nonlinear" ? new Scales(Length) : null;
        var cases = (analysis["cases"]?.AsObject() ?? [])
            .ToDictionary(one => one.Key, one => new CaseEntries(this, name, one.Key, one.Value!, shared));
        return analysis.AsObject().SelectMany(part => part.Key switch
        {
            "cases" => cases.SelectMany(one => Within(one.Key, one.Value.All())),
            "envelope" => Within("envelope", new EnvelopeEntries(this, analysis, cases).All()),
            "modes" => new ModeEntries(this, name, analysis).All(),

            // Where a nonlinear analysis puts its steps is no result.
            "path" or "critical" when analysis["type"]?.GetValue<string>() == "nonlinear" => [],
            "mode_count" => [ModesMissed(part.Value!)],
            "probes" => part.Value!.AsObject().Select(probe => Response(probe.Key, probe.Value!)),
            "influence" => part.Value!.AsObject().Select(line => Series($"influence/{line.Key}", Numbers(line.Value!["values"]))),
            "moving_mass" => [Series(part.Key, Leaf.Under(part.Value).Where(IsAlongAxis).Select(leaf => leaf.Value))],
            "time" or "frequencies" => [Series(part.Key, Numbers(part.Value))],
            _ => Leaf.Entries(Leaf.Under(part.Value, part.Key), WithoutIndices, ReadAny),
        });
    }

    /// <summary>How many more modes than were asked for converge, and so where they are counted, depends on round-off.</summary>
    private static Entry ModesMissed(JsonNode count) =>
        Entry.Of("modes missed", [new Reading(count["counted"]!.GetValue<int>() - count["found"]!.GetValue<int>(), 0)]);

    private static string WithoutIndices(Leaf leaf) => string.Join('/', leaf.Path.Where(step => !step.All(char.IsAsciiDigit)));

    private static Reading ReadAny(Leaf leaf) => leaf.Path switch
    {
        ["levels", _, "rates", _] or ["convergence", _, "rate" or "error"] => Fraction(leaf.Value),
        ["levels", _, "errors", _] => new(leaf.Value, FractionTolerance * leaf.Value),
        _ => Relative(leaf),
    };
}
