using System.Globalization;
using System.Text.Json.Nodes;

namespace Germain.Formats.Tests.Stored;

/// <summary>The entries of a modal or buckling analysis. A mode's sign is arbitrary, and so is a repeated mode's shape.</summary>
internal sealed class ModeEntries(RunOutput run, string name, JsonNode analysis)
{
    /// <summary>Round-off mixes the shapes of two modes in inverse proportion to the gap between them.</summary>
    private const double NarrowestGap = 0.01;

    private static readonly string[] OfShape = ["displacements", "participation", "effective_mass", "error"];

    private readonly JsonArray modes = analysis["modes"]!.AsArray();

    private bool IsBuckling => $"{analysis["type"]}" == "buckling";

    /// <summary>The same numbers, or all their opposites, so that the first that is clearly not zero is positive.</summary>
    public static List<Reading> Oriented(IEnumerable<Reading> shape)
    {
        var numbers = shape.ToList();
        var sign = numbers.Find(number => Math.Abs(number.Value) > 1000 * number.Tolerance).Value < 0 ? -1 : 1;
        return numbers.ConvertAll(number => number with { Value = sign * number.Value });
    }

    public IEnumerable<Entry> All()
    {
        var values = Leaf.Under(modes).Where(leaf => !OfShape.Contains(leaf.Path[1]));
        foreach (var entry in Leaf.Entries(values, leaf => string.Join('/', leaf.Path[1..]), Read))
            yield return entry;
        for (var index = 0; index < modes.Count; index++)
        {
            foreach (var entry in Shape(index).Where(entry => entry.Numbers.Length > 0))
                yield return entry with { Name = $"{index + 1}/{entry.Name}", IsDetermined = IsAlone(index) };
        }
    }

    private static Reading Read(Leaf leaf) =>
        leaf.Path[1] == "residual" ? RunOutput.Fraction(leaf.Value) : new(leaf.Value, Scales.Share * Math.Abs(leaf.Value));

    private IEnumerable<Entry> Shape(int index)
    {
        var mode = modes[index]!;
        IEnumerable<Leaf> Leaves(string key) => mode[key] is { } node ? Leaf.Under(node) : [];

        var number = (index + 1).ToString($"D{$"{modes.Count}".Length}", CultureInfo.InvariantCulture);
        var table = run.Table(name, number, "shape");
        var field = (
            from column in table?.Columns ?? []
            let measure = Measure.Of(column)
            where measure is not null
            from value in table!.Numbers(column)
            select (Measure: measure.Value, Value: value)).ToList();
        var scales = new Scales(run.Length);
        field.ForEach(one => scales.Include(one.Measure, one.Value));

        var named = Leaves("displacements").Select(leaf => scales.Read(Measure.Of(leaf.Path[1]), leaf.Value));
        var participation = Leaves("participation").Where(RunOutput.IsAlongAxis)
            .Select(leaf => new Reading(leaf.Value, Scales.Share * Math.Sqrt(run.Mass)));
        var masses = Leaves("effective_mass").Where(RunOutput.IsAlongAxis)
            .Select(leaf => new Reading(leaf.Value, Scales.Share * run.Mass));
        yield return Entry.Of("csv/shape", Oriented(field.Select(one => scales.Read(one.Measure, one.Value))));
        yield return Entry.Of("participation and displacements", Oriented(participation.Concat(named)));
        yield return Entry.Of("effective_mass", [.. masses]);
        yield return Entry.Of("error", [.. Leaves("error").Select(leaf => RunOutput.Fraction(leaf.Value))]);
    }

    private bool IsAlone(int index)
    {
        double Eigenvalue(int mode) => modes[mode]![IsBuckling ? "factor" : "omega"]!.GetValue<double>();
        bool IsClose(int other) => Math.Abs(Eigenvalue(other) - Eigenvalue(index)) <= NarrowestGap * Math.Abs(Eigenvalue(index));

        // The twin of the last mode may be among those that were counted and not asked for.
        var mayHaveHiddenTwin = index == modes.Count - 1 && analysis["mode_count"]!["counted"]!.GetValue<int>() > modes.Count;
        return !mayHaveHiddenTwin && Enumerable.Range(0, modes.Count).Count(IsClose) == 1;
    }
}
