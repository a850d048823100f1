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

    public static void Check(Model model, Diagnostics diagnostics)
    {
        var combinations = Combinations(model);
        foreach (var combination in combinations)
        {
            var adding = model.Analyses.OfType<StaticAnalysis>().Where(one => one.Cases?.Contains(combination.Name) ?? true);
            if (!adding.Any())
            {
                diagnostics.Error(
                    $"Combination '{combination.Name}' has a spectrum or moving loads, which only the envelope of a static " +
                    "analysis can add. Add one, as in static: {type: static}.", combination);
            }
            else if (adding.Any(model.ActsOneWay))
            {
                diagnostics.Error(
                    $"Combination '{combination.Name}' would add a spectrum's peaks to its loads as if nothing could go slack " +
                    "or lift. Give the earthquake's forces as a load case, or remove 'only' from the parts that stay in action.",
                    combination);
            }
        }

        if (combinations is not [var first, ..])
            return;
        var more = combinations.Count > 1 ? FormattableString.Invariant($" and {combinations.Count - 1} more") : "";
        foreach (var analysis in model.Analyses.Where(TakesAllButThese))
        {
            diagnostics.Note(
                $"Analysis '{analysis.Name}' and its envelope leave out combination '{first.Name}'{more}: only a static " +
                "analysis can add a spectrum or moving loads. To include them, give their worst forces as a load case.",
                analysis);
        }
    }

    private static bool TakesAllButThese(Analysis analysis) => analysis is CaseAnalysis { Cases: null, IsHeat: false }
        and not (StaticAnalysis or NonlinearAnalysis { Stages.Count: > 0 });
}
