using System.Diagnostics;
using Germain.Numerics;

namespace Germain.Modeling;

/// <summary>What every step of one solve may use: its threads, and somewhere to send messages, progress and timings.</summary>
internal sealed class SolveContext(Execution execution, IProgress<SolveProgress>? progress = null)
{
    private TimeSpan timed;

    public Execution Execution => execution;

    public Diagnostics Diagnostics { get; } = new();

    public Dictionary<string, TimeSpan> Timings { get; } = [];

    /// <summary>Whether the mesh is a refinement of the model's, in a sequence that measures its own errors.</summary>
    public bool IsRefinement { get; init; }

    /// <summary>How many modes were asked of each analysis that finds some to spare, by its name.</summary>
    public IReadOnlyDictionary<string, int>? Asked { get; init; }

    /// <summary>How many modes each analysis has superposed, by its name.</summary>
    public Dictionary<string, int> Superposed { get; } = [];

    /// <summary>Whether the results are dropped, because another process of a distributed job writes them.</summary>
    public bool DropsResults { get; init; }

    /// <summary>The modes after this many do not concern the user.</summary>
    public int ModesWanted(Analysis analysis) => Asked?.GetValueOrDefault(analysis.Name, int.MaxValue) ?? int.MaxValue;

    /// <summary>Runs a step under a name, for the progress report and the timings. An inner step's time is its own.</summary>
    public T Phase<T>(string name, Func<Execution, T> step)
    {
        execution.Cancellation.ThrowIfCancellationRequested();
        var (start, before) = (Stopwatch.GetTimestamp(), timed);
        progress?.Report(new(name, 0));
        var reporting = progress is null ? execution : execution with { Progress = done => progress.Report(new(name, done)) };
        var result = step(reporting);
        progress?.Report(new(name, 1));
        var own = Stopwatch.GetElapsedTime(start) - (timed - before);
        (Timings[name], timed) = (Timings.GetValueOrDefault(name) + own, timed + own);
        return result;
    }

    /// <summary>Tells how far a long phase has come, in words of its own.</summary>
    public void Report(string what, double fraction) => progress?.Report(new(what, Math.Clamp(fraction, 0, 1)));

    public void Phase(string name, Action<Execution> step) => Phase(name, reporting =>
    {
        step(reporting);
        return true;
    });
}
