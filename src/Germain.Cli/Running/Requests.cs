using Germain.Cli.Screen;
using Germain.Explaining;
using Germain.Formats;
using Germain.Formats.Matrices;
using Germain.Formats.Output;
using Germain.Formats.Text;

namespace Germain.Cli.Running;

/// <summary>Which model to read, and how to treat it.</summary>
internal sealed record ModelRequest(string Path)
{
    public IReadOnlyDictionary<string, string> Parameters { get; init; } = new Dictionary<string, string>();

    /// <summary>Whether standard output holds the JSON document in place of the summary.</summary>
    public bool Json { get; init; }

    public int? Threads { get; init; }

    /// <summary>Reads the model, and shows the reader's warnings at once, since they may explain a later failure.</summary>
    public LoadedModel Load(SourceMap sources, Terminal terminal)
    {
        if (GmshFile.IsStep(Path))
            throw new UsageException(
                $"'{Path}' is a part, not a model. Name it in a region's 'mesh'; 'germain check' lists its faces.");
        var input = ModelFile.Load(Path, sources, Parameters);
        terminal.Remark(sources, input.Warnings, input.Notes);
        return input;
    }

    /// <summary>Prints a hand calculation. With --json, standard output is the document's alone.</summary>
    public void Explain(IEnumerable<WorkingItem> working, Terminal terminal)
    {
        foreach (var line in WorkingPrinter.Lines(working))
            (Json ? terminal.Say : (Action<string>)terminal.Print)(line);
    }

    public SolveOptions Options(IProgress<SolveProgress>? progress, CancellationToken cancellation) =>
        new() { Threads = Threads, Progress = progress, Cancellation = cancellation };
}

/// <summary>Which files to write, and where. With no writers, the folder is left alone.</summary>
internal sealed record OutputRequest(ResultsFolder Folder, IReadOnlyList<Writer> Writers)
{
    /// <summary>Whether the hand calculation is to be shown.</summary>
    public bool Explains { get; init; }

    /// <summary>Whether the summary lists every case's tables.</summary>
    public bool ShowsTables { get; init; }

    public bool ShowsTimings { get; init; }

    public bool NeedsMatrices => Explains || Writers.Any(writer => writer.Name == "mtx");
}
