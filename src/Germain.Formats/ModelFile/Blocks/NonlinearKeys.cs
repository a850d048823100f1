using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>The keys of a nonlinear analysis.</summary>
internal static class NonlinearKeys
{
    public static readonly Kind<IReadOnlyList<(double, double)>> SpringCurve =
        Collections.Pair(Number(Measure.Length, Measure.Angle), Number(Measure.Force, Measure.Moment)).List();

    private static readonly Kind<IReadOnlyList<Combination>> Stages = Ratio.By(LoadKeys.CaseName)
        .Owned((name, factors) => new Combination(name, factors), stage => stage.Factors).Named(stage => stage.Name);

    private static readonly Kind<double> Reading =
        Number(Measure.Length, Measure.Angle, Measure.Force, Measure.Moment, Measure.Stress, Measure.Ratio);

    private static readonly Kind<Until> Until = Keyword(["collapse"]).Select(_ => Germain.Until.Collapse, _ => 0).OrMap(
        Entry.Block<Until>("the end of a path", (entry, saved) => new(
            entry.Need("probe", Name, saved?.Probe, "The probe that is watched."),
            entry.Need("value", Reading, saved?.Value, "Its value at the end."))),
        until => until.Probe is not null);

    private static readonly Kind<Imperfection> Imperfection = Entry.Block<Imperfection>("an imperfection", (entry, saved) => new(
        entry.Need("from", Name, saved?.From, "An earlier buckling analysis."),
        entry.Need("size", Length, saved?.Size, "The mode's largest translation. A negative size reverses it."),
        entry.Get("mode", DynamicKeys.Modes, saved?.Mode, "The mode's number; 1 by default.", usual: 1)));

    public static NonlinearAnalysis Analysis(Entry entry, NonlinearAnalysis saved) => new(entry.Name)
    {
        Stages = entry.Get(
            "stages", Stages, saved.Stages,
            "In place of 'cases', one history. Each stage ends at its total factors of the cases.") ?? [],
        History = entry.Get(
            "history", CurveKeys.History.By(LoadKeys.CaseName), saved.History,
            "In place of 'cases', each case's factor as t goes from 0 to 1.") ?? new Dictionary<string, Curve>(),
        Stops = entry.Get("stops", Ratio.List(), saved.Stops, "Values of t at which the path must have a state.") ?? [],
        ContinuesFrom = entry.Get(
            "continues_from", Name, saved.ContinuesFrom,
            "An earlier nonlinear analysis, from whose last state its history starts."),
        Displacements = Displacements(entry, saved.Displacements),
        Until = entry.Get("until", Until, saved.Until, "Follows the path until a probe has a value, or until collapse."),
        Imperfection =
            entry.Get("imperfection", Imperfection, saved.Imperfection, "A buckling mode that is added to the geometry."),
    };

    public static Displacements Displacements(Entry entry, Displacements saved) => entry.Get(
        "displacements", Keyword<Displacements>(), saved,
            "Whether equilibrium is sought in the deflected position; large by default.");
}
