using System.Text.Json.Nodes;

namespace Germain.Formats.Tests.Stored;

/// <summary>The entries of an envelope. Where two combinations give the same extreme, either may be named.</summary>
internal sealed class EnvelopeEntries(RunOutput run, JsonNode analysis, Dictionary<string, CaseEntries> cases)
{
    private readonly JsonNode envelope = analysis["envelope"]!;

    private IEnumerable<string> Combinations => envelope["combinations"]!.AsArray().Select(name => $"{name}");

    public IEnumerable<Entry> All() =>
        Leaf.Entries(Leaf.Under(envelope).Where(IsOfCases).Select(WithoutTies), leaf => CaseEntries.NameOf(leaf.Path), Read)
            .Concat(Leaf.Under(envelope).Where(leaf => !IsOfCases(leaf) && leaf.Path.Intersect(["max", "min"]).Any())
                .GroupBy(leaf => $"{leaf.Path[0]}/{(leaf.Path.Any(IsMotion) ? "motions" : "forces")}")
                .Select(same => RunOutput.Series(same.Key, same.Select(leaf => leaf.Value))));

    private static bool IsMotion(string key) => key is ['u' or 'r', _] || key.Split('_')[0] is "drift" or "deflection";

    /// <summary>Whether the cases have the values that compete for a bound. Of the others, the bounds alone are kept.</summary>
    private bool IsOfCases(Leaf leaf) => leaf.Path[0] == "combinations"
        || (leaf.Path[0] is "displacements" or "reactions" or "members" or "probes" && Combinations.All(cases.ContainsKey));

    /// <summary>Which extreme a value belongs to, and where each combination has the value that competes for it.</summary>
    private static (string Key, string[] InCase)? Source(string[] path) => path switch
    {
        ["members", var member, var key, var quantity] => (key, ["members", member, key[..3], quantity]),
        ["displacements" or "reactions", var node, var key, var component] => (key, [path[0], node, component]),
        ["probes", var probe, var key] => (key, ["probes", probe]),
        _ => null,
    };

    private Leaf WithoutTies(Leaf leaf) =>
        Source(leaf.Path) is ("max_case" or "min_case", _) && Governing(leaf.Path).Count > 1 ? leaf with { Node = "tied" } : leaf;

    private Reading Read(Leaf leaf)
    {
        if (leaf.Path is ["members", var member, "max_at" or "min_at", var quantity])
        {
            var isTied = Governing(leaf.Path) is not [var only] || cases[only].IsTiedAlong(member, leaf.Path[2][..3], quantity);
            return run.Place(leaf.Value, isTied);
        }

        return new(leaf.Value, Source(leaf.Path) is var (_, inCase) ? Tolerance(inCase) : Scales.Share * Math.Abs(leaf.Value));
    }

    private double Tolerance(string[] inCase) =>
        Combinations.Max(name => cases[name].Scales.Read(cases[name].MeasureOf(inCase), ValueIn(name, inCase)).Tolerance);

    private List<string> Governing(string[] path)
    {
        var (key, inCase) = Source(path)!.Value;
        var values = Combinations.Select(name => ValueIn(name, inCase));
        var extreme = key.StartsWith("max", StringComparison.Ordinal) ? values.Max() : values.Min();
        var width = CaseEntries.TieWidth * Tolerance(inCase);
        return [.. Combinations.Where(name => Math.Abs(ValueIn(name, inCase) - extreme) <= width)];
    }

    private double ValueIn(string name, string[] path) =>
        path.Aggregate(analysis["cases"]![name]!, (node, key) => node[key]!).GetValue<double>();
}
