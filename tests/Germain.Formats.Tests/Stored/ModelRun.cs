using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Germain.Formats.Tests.Stored;

/// <summary>One run of a model's file by the command, with what it wrote.</summary>
/// <param name="Call">The status, and what was printed.</param>
/// <param name="Document">Its results.json; null if it failed.</param>
/// <param name="Entries">Its numbers and messages, in the form in which they are stored.</param>
internal sealed partial record ModelRun(Call Call, JsonNode? Document, List<Entry> Entries)
{
    /// <summary>
    /// Runs a command, such as <c>converge --levels 3</c>, in this process or else in the program that is named.
    /// </summary>
    public static ModelRun Of(string path, string[] command, string? program = null)
    {
        using var scratch = new Scratch();
        string[] args = [command[0], path, .. command[1..], "-o", scratch.Folder];
        var call = program is null ? Call.Of(args) : Call.OfProgram(program, args);
        if (call.Status != 0)
            return new(call, null, [new("status", [new(call.Status, 0)]), Message("error", call.Error, path)]);

        var document = JsonNode.Parse(File.ReadAllText(scratch["results.json"]))!;
        var model = ModelFile.Read(path).Model;
        IEnumerable<Entry> OfRun(JsonNode? run, int index) =>
            new RunOutput(run!, [], model).Entries().Select(entry => entry with { Name = $"run {index + 1}/{entry.Name}" });
        var entries = document["runs"]?.AsArray().SelectMany(OfRun).ToList()
            ?? [.. new RunOutput(document, Table.All(scratch.Folder), model).Entries()];
        if (call.Error.Contains("ill-conditioned", StringComparison.Ordinal))
            entries = entries.ConvertAll(Widened);
        foreach (var key in new[] { "warnings", "notes" })
        {
            var messages = document[key]?.AsArray() ?? [];
            entries.Add(new(key, [new(messages.Count, 0)]));
            entries.AddRange(messages.Select((message, index) => Message($"{key}/{index + 1}", $"{message}", path)));
        }

        entries.AddRange(Directory.GetFiles(scratch.Folder, "*.dat").SelectMany(DeckEntries.OfDat));
        entries.AddRange(Directory.GetFiles(scratch.Folder, "*.frd").SelectMany(DeckEntries.OfFrd));
        return new(call, document, entries);
    }

    private static Entry Message(string name, string text, string path)
    {
        var words = text.Replace(path, Path.GetFileName(path)).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return new(name, [], DecidedByRoundOff().Replace(string.Join(' ', words), "..."));
    }

    /// <summary>A run that warns of lost digits is held to two digits fewer.</summary>
    private static Entry Widened(Entry entry) =>
        entry with { Numbers = Array.ConvertAll(entry.Numbers, number => number with { Tolerance = 100 * number.Tolerance }) };

    /// <summary>The worst of several equal places, and the error of a mode, which may be a repeated one.</summary>
    [GeneratedRegex(@"(?<=near (the point )?\()[^)]*|(?<=buckles with most )\w+ at the point \([^)]*\)"
        + @"|(?<=for mode \d+ [^:]*: its estimated error in energy is )\d+")]
    private static partial Regex DecidedByRoundOff();
}
