using System.Text.Json.Nodes;
using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using Germain.Formats.Yaml;
using Germain.Modeling;
using static Germain.Formats.Blocks.LoadKeys;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>
/// Analyses. The <c>type</c> says which other keys there are: those that its <c>Visit</c> asks for. That is given the analysis
/// being saved, or else a blank one.
/// </summary>
internal sealed class AnalysisKeys(Entry entry) : IAnalysisVisitor<Analysis>
{
    private static readonly Analysis[] Blanks =
    [
        new StaticAnalysis(""),
        new SecondOrderAnalysis(""),
        new NonlinearAnalysis(""),
        new HeatAnalysis(""),
        new TransientHeatAnalysis("", 0, 0),
        new ModalAnalysis(""),
        new BucklingAnalysis(""),
        new HarmonicAnalysis(""),
        new TransientAnalysis("", 0, 0),
        new SpectrumAnalysis("", [], 0),
        new MovingAnalysis("", new("", [])),
        new RandomAnalysis("", 0),
    ];

    private static readonly string[] Types = [.. Blanks.Select(blank => blank.Traits.TypeName)];
    private static readonly Kind<int> Type = Keyword(Types);

    public static readonly Kind<Analysis> Analysis = new(Read, Write, Schema);

    public Analysis Visit(StaticAnalysis analysis) => WithCases(analysis, new StaticAnalysis(entry.Name)
    {
        HoldsFreeMotions = entry.Get(
            "hold_free_motions", Flag, analysis.HoldsFreeMotions, "Whether rigid motions that nothing holds or loads are held."),
    });

    public Analysis Visit(SecondOrderAnalysis analysis) => WithCases(analysis, new SecondOrderAnalysis(entry.Name));

    public Analysis Visit(NonlinearAnalysis analysis) => WithCases(analysis, NonlinearKeys.Analysis(entry, analysis));

    public Analysis Visit(HeatAnalysis analysis) => WithCases(analysis, new HeatAnalysis(entry.Name));

    public Analysis Visit(TransientHeatAnalysis analysis) => HeatKeys.Transient(entry, analysis);

    public Analysis Visit(ModalAnalysis analysis) => new ModalAnalysis(entry.Name)
    {
        Modes = entry.Maybe("modes", DynamicKeys.Modes, analysis.Modes, "How many modes; ten by default."),
        Range = entry.Maybe(
            "range", DynamicKeys.Band, analysis.Range, "The frequencies, in Hz, between which every mode is wanted."),
        Mass = DynamicKeys.Mass(entry, analysis.Mass),
        Preload = entry.Get(
            "preload", CaseName, analysis.Preload,
            "The load case or combination whose stresses stiffen or soften the structure."),
        PreloadDeforms = PreloadDeforms(analysis.PreloadDeforms),
        After = After(analysis.After),
        Method = entry.Get(
            "method", Keyword<EigenMethod>(), analysis.Method,
            "How modes are found; lanczos by default, and forward for the highest."),
        Shift = entry.Maybe(
            "shift", Number(Measure.Eigenvalue), analysis.Shift, "A value of omega squared: the modes nearest to it are found."),
        Table = ModeTableKeys.OfVibration(entry, analysis.Table),
    };

    public Analysis Visit(BucklingAnalysis analysis) => new BucklingAnalysis(entry.Name)
    {
        Case = OneCase(entry, analysis.Case),
        Modes = entry.Get("modes", DynamicKeys.Modes, analysis.Modes, "How many factors; 1 by default.", usual: 1),
        Preload = entry.Get(
            "preload", CaseName, analysis.Preload, "A load case or combination that acts in full, with no factor."),
        PreloadDeforms = PreloadDeforms(analysis.PreloadDeforms),
        After = After(analysis.After),
        Table = ModeTableKeys.OfBuckling(entry, analysis.Table),
    };

    public Analysis Visit(HarmonicAnalysis analysis) => DynamicKeys.Harmonic(entry, analysis);

    public Analysis Visit(TransientAnalysis analysis) => DynamicKeys.Transient(entry, analysis);

    public Analysis Visit(RandomAnalysis analysis) => DynamicKeys.Random(entry, analysis);

    public Analysis Visit(MovingAnalysis analysis) => TrainKeys.Moving(entry, analysis);

    public Analysis Visit(SpectrumAnalysis analysis) => DynamicKeys.Spectrum(entry, analysis);

    private static Analysis Read(Reading reading, YamlNode node, string name) => (node as YamlMap)?["type"] is { } type
        ? OfType(Type.Read(reading, reading.Words.Resolve(type), "type")).Read(reading, node, name)
        : throw new ModelException($"The analysis '{name}' needs a 'type', as in {{type: static}} or {{type: modal}}.", node);

    private static JsonNode? Write(Writing writing, Analysis analysis, string name)
    {
        var index = Array.IndexOf(Types, analysis.Traits.TypeName);
        return index >= 0
            ? OfType(index).Write(writing, analysis, name)
            : writing.Refuse($"is a {analysis.Traits.TypeName} analysis, which the model file does not have.");
    }

    private static JsonObject Schema()
    {
        static JsonObject WithType(JsonObject schema) => new() { ["type"] = schema };
        var byType = Types.Select((type, index) => new JsonObject
        {
            ["if"] = new JsonObject { ["properties"] = WithType(new() { ["const"] = type }) },
            ["then"] = OfType(index).Schema(),
        });
        return Schemas.Type("object")
            .With("required", Schemas.Strings(["type"]))
            .With("properties", WithType(Type.Schema()))
            .With("allOf", new JsonArray([.. byType]));
    }

    private static Kind<Analysis> OfType(int index) => Entry.Block<Analysis>($"a {Types[index]} analysis", (entry, saved) =>
    {
        entry.Need("type", Type, index, "The kind of analysis.");
        var supports = entry.Get(
            "supports", SupportKeys.Supports, saved?.Supports,
            "Supports that act in this analysis alone, beside the model's.");
        var solver = entry.Maybe(
            "solver", Keyword<Solver>(), saved?.Solver, "The solver of its equations, in place of the model's.");
        return (saved ?? Blanks[index]).Accept(new AnalysisKeys(entry)) with
        {
            Supports = supports ?? [],
            Solver = solver,
            MassFrom = Blanks[index].Traits.NeedsMass ? MassFrom(entry, saved?.MassFrom) : null,
            Temperatures = entry.Keep(
                "temperatures", MaterialKeys.Temperatures, saved?.Temperatures,
                "The temperatures at which the materials' tables are read. They strain nothing."),
        };
    });

    private CaseAnalysis WithCases(CaseAnalysis saved, CaseAnalysis analysis) => analysis with
    {
        Cases = entry.Keep(
            "cases", CaseName.OneOrMore(), saved.Cases, "The cases and combinations to solve; by default all that apply."),
        Exact = entry.Get(
            "exact", Varying(Measure.Length, Measure.Angle, Measure.Temperature).By(PlaceKeys.Freedom), saved.Exact,
            "The exact solution of single freedoms, as formulas in x, y and z, "
            + "against which a convergence study measures the error."),
    };

    private string? After(string? saved) =>
        entry.Get("after", Name, saved, "An earlier nonlinear analysis, about whose last state it is solved.");

    private bool PreloadDeforms(bool saved) => entry.Get(
        "preload_deforms", Flag, saved, "Whether the preload's displacements change the stiffness of plane and solid cells too.");
}
