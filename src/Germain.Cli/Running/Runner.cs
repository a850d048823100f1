using System.Diagnostics;
using Germain.Cli.Screen;
using Germain.Cli.Summary;
using Germain.Explaining;
using Germain.Formats.Files;
using Germain.Formats.Json;
using Germain.Formats.Matrices;
using Germain.Formats.Output;
using Germain.Formats.Report;
using Germain.Formats.Text;

namespace Germain.Cli.Running;

/// <summary>How a run ended.</summary>
/// <param name="Status">The exit status.</param>
/// <param name="Files">The files that it read or tried to read.</param>
/// <param name="Failure">What was said about a failure.</param>
internal sealed record Outcome(int Status, IReadOnlyList<string> Files, string? Failure = null)
{
    /// <summary>The report that it wrote, of the results or of a mechanism.</summary>
    public string? Report { get; init; }
}

/// <summary>Reads a model, solves it, and gives out its results. It may be executed again and again.</summary>
internal sealed class Runner(ModelRequest model, OutputRequest output, Terminal terminal, CancellationToken cancellation)
{
    /// <summary>How the model is solved.</summary>
    public Func<Model, SolveOptions, Solution> Solve { get; init; } = (structure, options) => structure.Solve(options);

    public bool WritesReport => output.Writers.Any(writer => writer.Name == "html");

    private string? Report => WritesReport ? Path.Combine(output.Folder.Location, HtmlReport.FileName) : null;

    public Outcome Execute()
    {
        var sources = new SourceMap(cancellation);
        LoadedModel? input = null;
        try
        {
            if (output.Writers.Count > 0)
                output.Folder.MarkStale(cancellation);
            var clock = Stopwatch.StartNew();
            input = model.Load(sources, terminal);
            var read = clock.Elapsed;
            var (solution, failure) = ProgressDisplay.While(terminal, progress =>
                AsFarAsPossible(input.Model, model.Options(progress, cancellation) with { KeepsSystems = output.NeedsMatrices }));
            var solved = clock.Elapsed;
            terminal.Remark(sources, solution.Warnings, [.. solution.Notes, .. MemberJson.Notes(solution)]);
            Deliver(new(solution, input, model.Path) { Explains = output.Explains });
            if (output.ShowsTimings)
                SayTimings(read, solution.Timings, solved - read, clock.Elapsed - solved);
            if (failure is null)
                return new(ExitStatus.Success, sources.Files) { Report = Report };
            var (status, message) = ExitStatus.Explain(failure, sources);
            terminal.Say(message);
            return new(status, sources.Files, message) { Report = Report };
        }
        catch (Exception error)
        {
            var (status, message) = ExitStatus.Explain(error, sources);
            var working = error is MechanismException && output.Explains ? ExplainUnsolved(input!.Model, sources) : [];
            terminal.Say(message);
            var report = error is MechanismException mechanism ? Show(mechanism, sources, working) : null;
            return new(status, sources.Files, message) { Report = report };
        }
    }

    /// <summary>Shows the matrices and loads of a structure that is not held yet, if it can be assembled.</summary>
    private List<WorkingItem> ExplainUnsolved(Model structure, SourceMap sources)
    {
        List<WorkingItem> working = [];
        ExitStatus.Of(terminal, sources, () =>
        {
            model.Explain(working = SystemWorking.Unsolved(structure, model.Options(null, cancellation)), terminal);
            return ExitStatus.Success;
        });
        return working;
    }

    private (Solution Solution, IncompleteException? Failure) AsFarAsPossible(Model structure, SolveOptions options)
    {
        try
        {
            return (Solve(structure, options), null);
        }
        catch (IncompleteException failure)
        {
            return (failure.Solution, failure);
        }
    }

    /// <summary>
    /// Writes the report of a mechanism. Failing to is said, but the mechanism stays the reason for the exit status.
    /// </summary>
    private string? Show(MechanismException mechanism, SourceMap sources, List<WorkingItem> working)
    {
        if (!WritesReport || mechanism.Motions.Count == 0)
            return null;
        var status = ExitStatus.Of(terminal, new(), () =>
        {
            var page = HtmlReport.Of(mechanism, new(model.Path, []), working);
            SayKept(output.Folder.Sparing(sources.Files).Add(page, cancellation));
            terminal.Say($"The free motion is shown in {Report}");
            return ExitStatus.Success;
        });
        return status == ExitStatus.Success ? Report : null;
    }

    private void SayTimings(TimeSpan reading, IReadOnlyDictionary<string, TimeSpan> phases, TimeSpan solving, TimeSpan writing)
    {
        var rest = phases.Values.Aggregate(solving, (left, phase) => left - phase);
        var times = phases.Prepend(new("Reading", reading)).Append(new("Other", rest)).Append(new("Writing", writing));
        foreach (var (name, time) in times)
            terminal.Say(FormattableString.Invariant($"time: {name}: {Math.Max(0, time.TotalSeconds):F3} s"));
    }

    private void SayKept(List<string> kept) => kept.ForEach(path => terminal.Say($"note: {ResultsFolder.KeptNote(path)}"));

    /// <summary>
    /// The summary comes before the files, so that a full disk does not cost the answer; the document comes only on success.
    /// </summary>
    private void Deliver(Solved solved)
    {
        if (solved.Explains && (!model.Json || output.Writers.Count == 0))
            model.Explain(SystemWorking.Of(solved.Solution), terminal);
        if (!model.Json)
            SolutionText.Print(terminal, solved.Solution, model.Path, solved.Input.Tables, output.ShowsTables);
        if (output.Writers.Count > 0)
        {
            var folder = output.Folder.Sparing(solved.Input.Sources.Files);
            SayKept(ProgressDisplay.While(terminal, progress => folder.Replace(Files(solved, progress), cancellation)));
            solved.Notes.ForEach(note => terminal.Say($"note: {note}"));
            if (!model.Json)
                terminal.Print($"\nResults are in {output.Folder.Location}");
        }

        if (model.Json)
            ResultsDocument.Write(terminal.Output, solved.Solution, solved.Input);
    }

    private IEnumerable<OutputFile> Files(Solved solved, IProgress<SolveProgress>? progress) =>
        output.Writers.SelectMany((writer, index) =>
        {
            progress?.Report(new($"Writing {writer.Name}", (double)index / output.Writers.Count));
            return writer.Files(solved);
        }).Concat(solved.Explains ? [WorkingPrinter.File(solved.Solution)] : []);
}
