using System.Text.Json;
using Germain.Formats.Text;
using Germain.Meshing;

namespace Germain.Formats.Json;

/// <summary>Writes <c>results.json</c>, and the document of a check. docs/results.md describes both.</summary>
internal static class ResultsDocument
{
    public const string FileName = "results.json";
    public const int Version = 1;

    public static void Write(Stream stream, Solution solution, LoadedModel input) => JsonWriting.Document(stream, json =>
    {
        WriteHead(json, solution.Model, solution.Summary);
        json.Object("analyses", () =>
        {
            foreach (var result in solution.Analyses)
                json.Object(result.Name, () => WriteAnalysis(json, result, solution.Mesh.Kind, solution.Execution));
        });
        WriteRemarks(json, input, solution.Warnings, solution.Notes.Concat(MemberJson.Notes(solution)));
    });

    public static void Write(Stream stream, ModelCheck check, LoadedModel input) => JsonWriting.Document(stream, json =>
    {
        WriteHead(json, input.Model, check.Summary);
        json.Named("load_totals", check.LoadTotals, (name, total) => json.Wrench(name, total, check.Mesh.Kind));
        json.Named("loads", check.Loads, (name, loads) => PlaceJson.WriteLoads(json, name, loads, check.Mesh.Kind));
        json.WriteNumber("memory", check.Memory);
        FaceJson.Write(json, PartFace.Of(check.Mesh));
        WriteRemarks(json, input, check.Warnings, check.Notes);
    });

    /// <summary>The document of a CAD part that has no model. Its places name their unit, so that they suit any.</summary>
    public static void Write(Stream stream, IReadOnlyList<PartFace> faces, string length) => JsonWriting.Document(stream, json =>
    {
        json.WriteNumber("germain", Version);
        json.Object("units", () => json.WriteString("length", length));
        FaceJson.Write(json, faces, $" {length}");
    });

    private static void WriteHead(Utf8JsonWriter json, Model model, ModelSummary summary)
    {
        json.WriteNumber("germain", Version);
        if (model.Title is { } title)
            json.WriteString("title", title);
        json.Object("units", () =>
        {
            json.WriteString("length", model.Units.Length);
            json.WriteString("force", model.Units.Force);
        });
        json.Object("model", () =>
        {
            json.WriteNumber("nodes", summary.Nodes);
            json.WriteNumber("elements", summary.Elements);
            json.WriteNumber("equations", summary.Equations);
            json.Number("mass", summary.Mass);
        });
        SectionJson.Write(json, model);
    }

    private static void WriteAnalysis(Utf8JsonWriter json, AnalysisResult result, Freedoms kind, Numerics.Execution execution)
    {
        json.WriteString("type", result.Analysis.TypeName());
        result.Accept(new(
            Static: cases => CaseJson.Write(json, cases, kind, execution),
            Modal: modal => ModeJson.Write(json, modal, kind),
            Buckling: buckling => ModeJson.Write(json, buckling, kind),
            Harmonic: harmonic => ResponseJson.Write(json, harmonic),
            Transient: transient => ResponseJson.Write(json, transient)));
        if (result.Convergence is { } study)
            ConvergenceJson.Write(json, study, result is BucklingResult);
    }

    private static void WriteRemarks(
        Utf8JsonWriter json, LoadedModel input, IEnumerable<Problem> warnings, IEnumerable<Problem> notes)
    {
        TableJson.Write(json, input.Tables);
        var doubts = input.Warnings.Concat(warnings);
        json.Strings("warnings", doubts.Select(warning => input.Sources.Describe(warning, quote: false)));
        json.Strings("notes", input.Notes.Concat(notes).Select(note => input.Sources.Describe(note, quote: false)));
    }
}
