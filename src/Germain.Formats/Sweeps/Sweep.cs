using System.Collections.Concurrent;
using Germain.Formats.Output;
using Germain.Formats.Sweeps;
using Germain.Modeling;

namespace Germain.Formats;

/// <summary>The values that a sweep gives to one parameter, written as in the model file.</summary>
/// <param name="Parameter">The parameter's name.</param>
/// <param name="Values">Numbers, quantities, formulas or words.</param>
public sealed record Variation(string Parameter, params IReadOnlyList<string> Values);

/// <summary>A model file solved for every combination of some parameters' values, as <c>germain sweep</c> does it.</summary>
public sealed class Sweep
{
    /// <summary>The most runs of one sweep.</summary>
    internal const int MostRuns = 10_000;

    private Sweep(string path, IReadOnlyList<Variation> varied, IReadOnlyList<SweepRun> runs) =>
        (Path, Varied, Runs) = (path, varied, runs);

    /// <summary>The runs, with the last parameter varying fastest.</summary>
    public IReadOnlyList<SweepRun> Runs { get; }

    internal string Path { get; }

    internal IReadOnlyList<Variation> Varied { get; }

    internal string Title =>
        Runs.Select(run => run.Title).FirstOrDefault(title => title is not null) ?? System.IO.Path.GetFileName(Path);

    /// <summary>Solves every combination. The runs share the threads, and one that fails leaves the others.</summary>
    /// <param name="path">The model file.</param>
    /// <param name="varied">The parameters and their values. One with a single value sets it for all runs.</param>
    /// <param name="options">The threads, cancellation and progress of the whole sweep.</param>
    /// <exception cref="ArgumentException">A parameter is repeated or has no values, or there are too many runs.</exception>
    public static Sweep Run(string path, IReadOnlyList<Variation> varied, SolveOptions? options = null) =>
        Fault(Argument.NotNull(varied)) is { } fault
            ? throw new ArgumentException(fault, nameof(varied))
            : Run(Argument.NotNull(path), varied, options ?? new(), ModelSolver.Solve);

    /// <summary>Writes the results document, the table as CSV and the report to a folder.</summary>
    public void Save(string folder, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        Save(new ResultsFolder(folder), SweepFiles.Usual, cancellation);
    }

    /// <summary>What is wrong with the parameters of a sweep, if anything.</summary>
    internal static string? Fault(IReadOnlyList<Variation> varied)
    {
        if (varied.Any(one => one?.Parameter is null || one.Values is null or [] || one.Values.Any(string.IsNullOrWhiteSpace)))
            return "Each parameter of a sweep needs a name and one or more values, none of them empty.";
        if (varied.GroupBy(one => one.Parameter).FirstOrDefault(same => same.Count() > 1) is { } repeated)
            return $"The parameter '{repeated.Key}' is given more than once. List all its values in one place.";
        var runs = varied.Aggregate(1.0, (product, one) => product * one.Values.Count);
        return runs > MostRuns ? $"The sweep would pass the limit of {MostRuns} runs. Give fewer values." : null;
    }

    internal static Sweep Run(
        string path, IReadOnlyList<Variation> varied, SolveOptions options, Func<Model, SolveOptions, Solution> solve)
    {
        List<Dictionary<string, string>> settings = [[]];
        foreach (var (name, values) in varied)
            settings = [.. settings.SelectMany(_ => values, (set, value) => set.Append(new(name, value)).ToDictionary())];

        var threads = options.Threads ?? Environment.ProcessorCount;
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(threads, nameof(options));
        var abreast = Math.Min(threads, settings.Count);
        var each = options with { Threads = threads / abreast, Progress = null };
        var (runs, done) = (new SweepRun[settings.Count], 0);

        // Runs differ in cost, so each thread takes one at a time.
        var indices = Partitioner.Create(Enumerable.Range(0, runs.Length), EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(indices, new() { MaxDegreeOfParallelism = abreast, CancellationToken = options.Cancellation }, index =>
        {
            runs[index] = new(path, settings[index], model => solve(model, each), options.Cancellation);
            options.Progress?.Report(new("Sweeping", (double)Interlocked.Increment(ref done) / runs.Length));
        });
        return new(path, [.. varied.Where(one => one.Values.Count > 1)], runs);
    }

    /// <summary>Each error or warning once, after the runs that have it.</summary>
    internal IEnumerable<string> Remarks(Func<SweepRun, IEnumerable<string?>> messagesOf) => Runs
        .SelectMany(run => messagesOf(run).OfType<string>().Distinct().Select(message => (Run: run, Message: message)))
        .GroupBy(one => one.Message, one => one.Run.Label(Varied))
        .Select(runs => $"{(runs.Count() == Runs.Count ? "every run" : string.Join("; ", runs))}: {runs.Key}");

    /// <summary>Writes some of its files, and returns the paths of any that were in the way.</summary>
    internal List<string> Save(ResultsFolder folder, IEnumerable<string> formats, CancellationToken cancellation) =>
        folder.Sparing(Runs.SelectMany(run => run.Files).Distinct())
            .Replace(formats.SelectMany(format => SweepFiles.Of(this, format)), cancellation);
}
