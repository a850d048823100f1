using Germain.Formats.Json;
using Germain.Formats.Sweeps;
using Germain.Formats.Text;

namespace Germain.Formats;

/// <summary>One run of a sweep. It keeps its main results and not its fields, so that many runs fit in memory.</summary>
public sealed class SweepRun
{
    internal SweepRun(
        string path, IReadOnlyDictionary<string, string> parameters, Func<Model, Solution> solve, CancellationToken cancellation)
    {
        Parameters = parameters;
        var sources = new SourceMap(cancellation);
        try
        {
            var input = ModelFile.Load(path, sources, parameters);
            Title = input.Model.Title;
            var solution = solve(input.Model);
            using var document = new MemoryStream();
            ResultsDocument.Write(document, solution, input);
            (Document, Values) = (document.ToArray(), SweepValue.Of(solution));
            Warnings = [.. input.Warnings.Concat(solution.Warnings).Select(warning => sources.Describe(warning, quote: false))];
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            Failure = failure;
            Error = failure is ModelException invalid
                ? string.Join('\n', invalid.Problems.Select(problem => sources.Describe(problem, quote: false)))
                : failure.Message;
        }

        Files = sources.Files;
    }

    /// <summary>The value of each parameter that was varied or set.</summary>
    public IReadOnlyDictionary<string, string> Parameters { get; }

    /// <summary>Its results in the model's units, under the headings of the sweep's table, such as <c>frequency 1</c>.</summary>
    public IReadOnlyDictionary<string, double> Results =>
        field ??= Values.DistinctBy(value => value.Name).ToDictionary(value => value.Name, value => value.Value);

    /// <summary>Reasons to doubt the results, each with its place in the file.</summary>
    public IReadOnlyList<string> Warnings { get; } = [];

    /// <summary>Why it has no results; null when it has them.</summary>
    public string? Error { get; }

    internal Exception? Failure { get; }

    internal string? Title { get; }

    internal IReadOnlyList<SweepValue> Values { get; } = [];

    /// <summary>Its own results document, if it was solved.</summary>
    internal byte[]? Document { get; }

    internal IReadOnlyList<string> Files { get; }

    /// <summary>Its values of some parameters, as in <c>e=acm, n=4</c>.</summary>
    internal string Label(IEnumerable<Variation> varied) =>
        string.Join(", ", varied.Select(one => $"{one.Parameter}={Parameters[one.Parameter]}"));
}
