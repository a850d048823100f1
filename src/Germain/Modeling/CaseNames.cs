namespace Germain.Modeling;

/// <summary>Which load cases and combinations an analysis solves.</summary>
internal static class CaseNames
{
    /// <summary>Those that it lists, or else all of its kind: the cases, then the combinations.</summary>
    public static List<string> Of(Model model, CaseAnalysis analysis) =>
        [.. analysis.Cases?.Distinct() ?? For(model, analysis)];

    /// <summary>Those that an analysis may name. A static one also solves the steady parts of varying combinations.</summary>
    public static IEnumerable<string> For(Model model, Analysis analysis) => All(model, analysis.IsHeat)
        .Concat(analysis is StaticAnalysis ? VaryingActions.Combinations(model).Select(one => one.Name) : []);

    /// <summary>The cases and combinations that an analysis uses, and the cases in those combinations.</summary>
    public static HashSet<string> UsedBy(Model model, Analysis analysis)
    {
        var names = analysis.CasesUsed(model).ToHashSet();
        names.UnionWith([.. model.Combinations.Where(one => names.Contains(one.Name)).SelectMany(one => one.Factors.Keys)]);
        return names;
    }

    /// <summary>The structural case that is named, or else all of them, of which a valid model then has one.</summary>
    public static IEnumerable<string> NamedOrAll(Model model, string? name) => name is null ? All(model, ofHeat: false) : [name];

    public static IEnumerable<string> All(Model model, bool ofHeat)
    {
        var cases = model.Cases.Where(one => one.IsHeat == ofHeat).Select(one => one.Name).ToHashSet();
        return cases.Concat(model.Combinations.Where(one => one.Factors.Keys.All(cases.Contains)).Select(one => one.Name));
    }
}
