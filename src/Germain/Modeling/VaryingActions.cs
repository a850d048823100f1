namespace Germain.Modeling;

/// <summary>
/// Earthquakes and moving loads in combinations. They give each result a range in place of a value, so such a combination is no
/// one state, and only an envelope holds it. Its <i>steady part</i> is the sum of its load cases.
/// </summary>
internal static class VaryingActions
{
    /// <summary>The analyses that a combination may name. A load case of the same name is meant first.</summary>
    public static HashSet<string> Names(Model model) =>
    [
        .. model.Analyses.Where(one => one is SpectrumAnalysis or MovingAnalysis).Select(one => one.Name)
            .Except(model.Cases.Select(one => one.Name)),
    ];

    /// <summary>The combinations that name any.</summary>
    public static List<Combination> Combinations(Model model) =>
        Names(model) is { Count: > 0 } names ? [.. model.Combinations.Where(one => one.Factors.Keys.Any(names.Contains))] : [];

    /// <summary>Whether anything in an analysis carries one sense of force only, so that its results do not add.</summary>
    public static bool ActsOneWay(Model model, Analysis analysis) =>
        model.Members.Any(member => member.Sense is not null)
        || model.Springs.Any(spring => spring.Only is not null)
        || model.Supports.Concat(analysis.Supports).Any(support => support.Only is not null);

    public static void Check(Model model, Diagnostics diagnostics)
    {
        var statics = model.Analyses.OfType<StaticAnalysis>().ToList();
        foreach (var combination in Combinations(model))
        {
            var analysis = statics.Find(one => one.Cases?.Contains(combination.Name) ?? true);
            if (analysis is null)
            {
                diagnostics.Error(
                    $"Combination '{combination.Name}' has a spectrum or moving loads, which only the envelope of a static " +
                    "analysis can add. Add one, as in static: {type: static}.", combination);
            }
            else if (ActsOneWay(model, analysis))
            {
                diagnostics.Error(
                    $"Combination '{combination.Name}' would add a spectrum's peaks to its loads as if nothing could go slack " +
                    "or lift. Give the earthquake's forces as a load case, or remove 'only' from the parts that stay in action.",
                    combination);
            }
        }
    }
}
