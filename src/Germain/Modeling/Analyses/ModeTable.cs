using Germain.Modeling;

namespace Germain;

/// <summary>Further columns for the table of a modal or buckling analysis, by which it can be laid beside a book's.</summary>
public sealed record ModeTable
{
    /// <summary>Named functions of each mode's ω, or of its buckling factor.</summary>
    public IReadOnlyDictionary<string, Curve>? Derived { get; init; }

    /// <summary>
    /// Known values of the first modes, under the name of a derived value or of a result: <c>omega</c>, <c>frequency</c> or
    /// <c>period</c>, or in buckling <c>factor</c>.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyList<double>>? Reference { get; init; }

    /// <summary>The results of a natural mode, as functions of ω.</summary>
    internal static IReadOnlyDictionary<string, Curve> OfVibration { get; } = new Dictionary<string, Curve>
    {
        ["omega"] = Curve.Of(omega => omega),
        ["frequency"] = Curve.Of(omega => omega / Math.Tau),
        ["period"] = Curve.Of(omega => Math.Tau / omega),
    };

    internal static IReadOnlyDictionary<string, Curve> OfBuckling { get; } =
        new Dictionary<string, Curve> { ["factor"] = Curve.Of(factor => factor) };

    internal void CheckIntegrity()
    {
        ModelIntegrity.Each(this, Derived?.Values ?? [], path: nameof(Derived));
        ModelIntegrity.Each(this, Reference?.Values ?? [], path: nameof(Reference));
    }

    internal void Check(AnalysisChecks check, IReadOnlyDictionary<string, Curve> results, int? modes)
    {
        HashSet<string> names = [.. results.Keys];
        foreach (var name in Derived?.Keys ?? [])
            check.That(names.Add(name), "derived", $"'{name}' is already a result of each mode. Choose another name.");
        foreach (var (name, values) in Reference?.AsEnumerable() ?? [])
        {
            check.Values.Known(name, names, "reference", "result or derived value");
            check.That(values.All(double.IsFinite), "reference", $"The reference values of '{name}' must be finite.");
            if (values.Count > modes)
                check.Warn($"'{name}' has {values.Count} reference values for {modes} modes. Ask for more.", "reference");
        }
    }
}
