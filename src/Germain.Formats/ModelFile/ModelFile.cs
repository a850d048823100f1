using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Nodes;
using Germain.Formats.Blocks;
using Germain.Formats.Files;
using Germain.Formats.Saving;
using Germain.Formats.Text;

namespace Germain.Formats;

/// <summary>A model read from a YAML or JSON model file, or from a CalculiX or Abaqus deck. It also saves models.</summary>
public sealed class ModelFile
{
    private ModelFile(LoadedModel loaded, string path) =>
        (Loaded, Name, Warnings) = (loaded, path, loaded.Sources.Locate(loaded.Warnings));

    /// <summary>The model.</summary>
    public Model Model => Loaded.Model;

    /// <summary>Values that are valid but look like slips, each with its place in its message.</summary>
    public IReadOnlyList<Problem> Warnings { get; }

    /// <summary>What the reader did on the user's behalf, such as replacing a deck's element, each with its place.</summary>
    public IReadOnlyList<Problem> Notes => Loaded.Sources.Locate(Loaded.Notes);

    /// <summary>The model file and every file that it names.</summary>
    public IReadOnlyList<string> Files => Loaded.Sources.Files;

    internal LoadedModel Loaded { get; }

    /// <summary>The path that it was read from.</summary>
    internal string Name { get; }

    /// <summary>Reads a model file, or a deck if its name ends in .inp.</summary>
    /// <param name="path">The file.</param>
    /// <param name="parameters">Values that replace those of the file's parameters, written as in the file.</param>
    /// <exception cref="ModelException">The file is missing or not valid. Each message starts with its place.</exception>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "It was released before the overload with a token.")]
    public static ModelFile Read(string path, IReadOnlyDictionary<string, string>? parameters = null) =>
        Read(path, parameters, CancellationToken.None);

    /// <summary>Reads a model file or a deck, unless that is cancelled. Cancelling also ends Gmsh.</summary>
    /// <exception cref="ModelException">The file is missing or not valid. Each message starts with its place.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static ModelFile Read(string path, IReadOnlyDictionary<string, string>? parameters, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Located(path, parameters, sources => Load(path, sources, parameters), cancellation);
    }

    /// <summary>Reads a model from text.</summary>
    /// <param name="text">The YAML or JSON.</param>
    /// <param name="parameters">Values that replace those of the model's parameters.</param>
    /// <param name="path">The name in messages, beside which the files that the model names are found.</param>
    /// <exception cref="ModelException">The text is not valid. Each problem's message starts with its place.</exception>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "It was released before the overload with a token.")]
    public static ModelFile Parse(
        string text, IReadOnlyDictionary<string, string>? parameters = null, string path = "model.yaml") =>
        Parse(text, parameters, path, CancellationToken.None);

    /// <summary>Reads a model from text, unless that is cancelled. Cancelling also ends Gmsh.</summary>
    /// <exception cref="ModelException">The text is not valid. Each problem's message starts with its place.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static ModelFile Parse(
        string text, IReadOnlyDictionary<string, string>? parameters, string path, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(path);
        var file = new SourceText(path, TextFile.Tidy(text));
        return Located(path, parameters, sources => ModelReader.Load(file, sources, parameters), cancellation);
    }

    /// <summary>
    /// Saves a model in one file, which reads back equal. An older file stays whole until the new one is complete.
    /// </summary>
    /// <param name="model">The model.</param>
    /// <param name="path">The file, whose name ends in .yaml, .yml or .json.</param>
    /// <exception cref="ModelException">The model holds what a file cannot, such as a C# function.</exception>
    public static void Save(Model model, string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        var text = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".YAML" or ".YML" => ToYaml(model),
            ".JSON" => ToJson(model),
            _ => throw new ArgumentException($"'{path}' must end in .yaml, .yml or .json.", nameof(path)),
        };
        OutputFile.Text(Path.GetFileName(path), writer => writer.Write(text)).Place(Path.GetDirectoryName(path)!);
    }

    /// <summary>The YAML that <see cref="Save"/> writes.</summary>
    /// <exception cref="ModelException">The model holds what a file cannot, such as a C# function.</exception>
    public static string ToYaml(Model model) => ModelWriter.Text(model, json: false);

    /// <summary>The JSON that <see cref="Save"/> writes.</summary>
    /// <exception cref="ModelException">The model holds what a file cannot, such as a C# function.</exception>
    public static string ToJson(Model model) => ModelWriter.Text(model, json: true);

    /// <summary>Describes an error or a warning from solving <see cref="Model"/> by its place, with the line quoted.</summary>
    public string Describe(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Loaded.Sources.Describe(problem);
    }

    internal static bool IsDeck(string path) => Path.GetExtension(path).Equals(".inp", StringComparison.OrdinalIgnoreCase);

    /// <summary>Reads a model file or a deck. The problems of the exception are for the source map to place.</summary>
    internal static LoadedModel Load(string path, SourceMap sources, IReadOnlyDictionary<string, string>? parameters) =>
        IsDeck(path)
            ? Deck.DeckReader.Load(path, sources, parameters, sources.Cancellation)
            : ModelReader.Load(sources.Read(path, limit: FileLimits.FileSize), sources, parameters);

    /// <summary>The model file's JSON Schema.</summary>
    internal static JsonObject Schema()
    {
        var schema = Keys.Words.AllowedIn(ModelKeys.Model.Schema());
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "Germain model file");
        return schema;
    }

    private static ModelFile Located(
        string path,
        IReadOnlyDictionary<string, string>? parameters,
        Func<SourceMap, LoadedModel> load,
        CancellationToken cancellation)
    {
        if (parameters?.FirstOrDefault(pair => pair.Value is null).Key is { } name)
            throw new ArgumentException($"The value of parameter '{name}' is null.", nameof(parameters));
        var sources = new SourceMap(cancellation);
        try
        {
            return new(load(sources), path);
        }
        catch (ModelException invalid)
        {
            throw new ModelException(sources.Locate(invalid.Problems));
        }
    }
}
