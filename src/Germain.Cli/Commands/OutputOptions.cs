using System.CommandLine;
using Germain.Cli.Running;
using Germain.Formats;
using Germain.Formats.Output;

namespace Germain.Cli.Commands;

/// <summary>The options of every command that writes results.</summary>
internal sealed class OutputOptions
{
    private readonly Option<string> folder = new("--output", "-o")
    {
        Description = "The folder of the results; by default plate.results for plate.yaml.",
        HelpName = "DIR",
    };

    private readonly Option<string> write = new("--write") { HelpName = "FORMATS" };

    private readonly Option<bool> explain = new("--explain")
    {
        Description = "Show the hand calculation of a small model: its elements' matrices, their assembly and the solution.",
    };

    private readonly Option<bool> tables = new("--tables")
    {
        Description = "After the main results, list each case's reactions, forces and extremes, in the model's units.",
    };

    private readonly Option<bool> timings = new("--timings") { Description = "Print the time of each phase on standard error." };

    private readonly IReadOnlyList<string> known;

    /// <summary>Adds the options. A command that offers only some formats has no single run to explain or time.</summary>
    public OutputOptions(Command command, IReadOnlyList<string>? formats = null)
    {
        known = formats ?? [.. Writers.All.Select(writer => writer.Name)];
        write.Description = $"The files to write, parted by commas: {string.Join(", ", known)}; or none.";
        command.Add(folder);
        command.Add(write);
        if (formats is not null)
            return;
        command.Add(explain);
        command.Add(tables);
        command.Add(timings);
    }

    public OutputRequest Read(ParseResult parsed, ModelRequest model)
    {
        var path = parsed.GetValue(folder) ?? Path.ChangeExtension(model.Path, ".results");
        var writers = Choose(parsed.GetValue(write), ModelFile.IsDeck(model.Path));
        return string.IsNullOrWhiteSpace(path) ? throw new UsageException("-o needs the name of a folder.")
            : new(new(path), writers)
            {
                Explains = parsed.GetValue(explain),
                ShowsTables = parsed.GetValue(tables),
                ShowsTimings = parsed.GetValue(timings),
            };
    }

    /// <summary>The writers named in <c>--write</c>, or the usual ones for the model's format.</summary>
    private List<Writer> Choose(string? list, bool ofDeck)
    {
        if (list is null)
            return [.. Writers.Usual(ofDeck).Where(writer => known.Contains(writer.Name))];
        var names = list.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries);
        if (names is ["none"])
            return [];
        if (!ofDeck && Writers.All.FirstOrDefault(writer => writer.NeedsDeck && names.Contains(writer.Name)) is { } unfit)
            throw new UsageException(
                $"--write {unfit.Name} gives the output that an .inp deck asks for. For this model, use vtu or csv.");

        return names.Except(known).FirstOrDefault() is { } unknown
            ? throw new UsageException(
                $"--write has no format '{unknown}'. Give 'none' alone, or some of: {string.Join(", ", known)}.")
            : [.. Writers.All.Where(writer => names.Contains(writer.Name))];
    }
}
