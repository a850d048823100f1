using System.CommandLine;
using System.CommandLine.Invocation;
using System.Globalization;
using Germain.Cli.Running;
using Germain.Cli.Screen;
using Germain.Cli.Summary;
using Germain.Formats;
using Germain.Formats.Deck;
using Germain.Formats.Files;
using Germain.Formats.Output;
using Germain.Formats.Text;

namespace Germain.Cli.Commands;

/// <summary><c>germain -i JOB</c>, which pre-processors can call in place of CalculiX.</summary>
internal sealed class JobOption(Terminal terminal, CancellationToken cancellation) : SynchronousCommandLineAction
{
    private const string Name = "-i";

    private static readonly string[] Outputs = ["dat", "frd"];

    public override bool ClearsParseErrors => true;

    public static Option Create(Terminal terminal, CancellationToken cancellation) => new Option<string>(Name)
    {
        Description = "Stand in for CalculiX's ccx: solve JOB.inp, and write JOB.dat and JOB.frd beside it.",
        HelpName = "JOB",
        Action = new JobOption(terminal, cancellation),
    };

    /// <summary>FreeCAD reads the first number as CalculiX's version, so that comes before Germain's own.</summary>
    public static Option CreateVersion(Terminal terminal) => new Option<bool>("-v")
    {
        Description = "Say which version of CalculiX this stands in for.",
        Action = new VersionAction(terminal),
    };

    /// <summary>
    /// The usual spelling of a job's call. FreeCAD puts a blank after -i, and PrePoMax gives the job's name alone.
    /// </summary>
    public static string[] Respell(string[] args, Command root) => args switch
    {
        [$"{Name} ", .. var rest] => [Name, .. rest],
        [var job] when File.Exists($"{job}.inp") && root.Subcommands.All(command => command.Name != job) => [Name, job],
        _ => args,
    };

    /// <summary>
    /// OpenMP's variable may list a count for each level of nesting. A value that is no count is ignored, as OpenMP does.
    /// </summary>
    public static int? Threads(string? setting) =>
        int.TryParse(setting?.Split(',')[0], CultureInfo.InvariantCulture, out var count) && count > 0
        ? Math.Min(count, Environment.ProcessorCount)
        : null;

    public override int Invoke(ParseResult parseResult)
    {
        if (parseResult.Tokens is not [{ Value: Name }, { Value: [_, ..] job }])
            throw new UsageException("-i takes the name of a job and nothing else, as in 'germain -i beam' for beam.inp.");
        var path = job.EndsWith(".inp", StringComparison.OrdinalIgnoreCase) && !File.Exists($"{job}.inp") ? job : $"{job}.inp";
        var sources = new SourceMap(cancellation);
        var log = new JobLog(terminal, sources);
        try
        {
            Run(path, sources, log);
            return ExitStatus.Success;
        }
        catch (Exception error)
        {
            var (status, message) = ExitStatus.Explain(error, sources);
            log.Fail(message);
            return status;
        }
    }

    private void Run(string path, SourceMap sources, JobLog log)
    {
        var earlier = Array.ConvertAll(Outputs, extension => Path.ChangeExtension(path, extension));
        var input = Load(path, earlier, sources);
        var inputs = new InputFiles(sources.Files);
        const string Remedy = "Give that file another name.";
        Array.ForEach(earlier, file => inputs.Protect(file, Remedy));
        log.Remark(input.Warnings, input.Notes);
        var (files, failure) = input.Content.ChecksOnly ? (Check(input, path, log), null) : Solve(input, path, log);
        var folder = Path.GetDirectoryName(path) ?? "";
        files.ForEach(file => inputs.Protect(Path.Combine(folder, file.Name), Remedy));
        files.ForEach(file => file.Place(folder));
        foreach (var stale in earlier.Select(file => $"{file}.stale").Where(file => !inputs.Has(file)))
            File.Delete(stale);
        if (failure is not null)
            throw failure;
        terminal.Print("\nJob finished");
    }

    /// <summary>
    /// Reads the deck, and then sets earlier results aside, so that a caller that misses a failure does not take them for this
    /// run's. A file that the deck includes is no result, whatever its name.
    /// </summary>
    private static LoadedDeck Load(string path, string[] earlier, SourceMap sources)
    {
        try
        {
            return (LoadedDeck)ModelFile.Load(path, sources, null);
        }
        finally
        {
            var inputs = new InputFiles(sources.Files);
            foreach (var file in earlier.Where(file => File.Exists(path) && File.Exists(file)))
            {
                if (!inputs.Has(file) && !inputs.Has($"{file}.stale"))
                    File.Move(file, $"{file}.stale", overwrite: true);
            }
        }
    }

    private List<OutputFile> Check(LoadedDeck input, string path, JobLog log)
    {
        var check = input.Model.Check(Options(path, log));
        log.Remark(check.Warnings, check.Notes);
        ModelText.Print(terminal, check, path, []);
        var stem = Path.GetFileNameWithoutExtension(path);
        return [.. JobFiles.OfCheck(input.Content, stem), .. JobFiles.OfProgress(null, stem)];
    }

    /// <summary>A step that stops short still has its results up to there.</summary>
    private (List<OutputFile> Files, IncompleteException? Failure) Solve(LoadedDeck input, string path, JobLog log)
    {
        Solution solution;
        IncompleteException? failure = null;
        try
        {
            solution = ProgressDisplay.While(terminal, bar => input.Model.Solve(Options(path, terminal.Interactive ? bar : log)));
        }
        catch (IncompleteException stop)
        {
            (solution, failure) = (stop.Solution, stop);
        }

        log.Remark(solution.Warnings, solution.Notes);
        ModelText.PrintHead(terminal, solution.Mesh, solution.Summary, path);
        var solved = new Solved(solution, input, path);
        var results = Writers.All.Where(writer => Outputs.Contains(writer.Name)).SelectMany(writer => writer.Files(solved));
        return ([.. results, .. JobFiles.OfProgress(new(input.Content, solution), solved.Stem)], failure);
    }

    private SolveOptions Options(string path, IProgress<SolveProgress> progress) =>
        new ModelRequest(path) { Threads = Threads(Environment.GetEnvironmentVariable("OMP_NUM_THREADS")) }
            .Options(progress, cancellation);

    private sealed class VersionAction(Terminal terminal) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            terminal.Print("This is Germain, which stands in for CalculiX Version 2.20");
            terminal.Print($"Germain's own version is {typeof(JobOption).Assembly.GetName().Version!.ToString(3)}");
            return ExitStatus.Success;
        }
    }
}
