using System.Globalization;
using Germain.Formats.Text;

namespace Germain.Formats.Sweeps;

/// <summary>A sweep's results as one table, which the terminal, the report and the CSV file share.</summary>
internal sealed class SweepTable
{
    private readonly Sweep sweep;
    private readonly List<Dictionary<string, SweepValue>> values;

    public SweepTable(Sweep sweep)
    {
        this.sweep = sweep;
        values = [.. sweep.Runs.Select(run => run.Values.DistinctBy(value => value.Name).ToDictionary(value => value.Name))];
        Results = [.. sweep.Runs.SelectMany(run => run.Values).DistinctBy(value => value.Name)];
    }

    /// <summary>Each result that any run has, as the first of them has it.</summary>
    public IReadOnlyList<SweepValue> Results { get; }

    /// <summary>How many of the first columns name their rows.</summary>
    public int TextColumns => HasRunsAcross ? 1 : sweep.Varied.Count;

    /// <summary>Whether each run is a column. The longer way of the table runs down the page.</summary>
    private bool HasRunsAcross => Results.Count > sweep.Runs.Count || sweep.Varied.Count == 0;

    /// <summary>A run's value of a result; null when it failed or has none such.</summary>
    public SweepValue? At(int run, SweepValue result) => values[run].GetValueOrDefault(result.Name);

    /// <summary>The cells row by row, headings first. A value is followed by its difference from its reference.</summary>
    public List<string[]> Cells()
    {
        string[] Line(IEnumerable<string> heads, Func<SweepValue, string> cell) => [.. heads, .. Results.Select(cell)];
        string[] Heads(string text) => HasRunsAcross ? [text] : [.. sweep.Varied.Select((_, index) => index == 0 ? text : "")];
        List<string[]> lines = [Line(HasRunsAcross ? [""] : sweep.Varied.Select(one => one.Parameter), result => result.Heading)];
        if (Results.Any(result => Common(result, value => value.Waves) is not null))
            lines.Add(Line(Heads("waves"), result => Common(result, value => value.Waves) ?? ""));
        if (Results.Any(result => Common(result, value => value.Reference) is not null))
            lines.Add(Line(Heads("reference"), result => Number(Common(result, value => value.Reference))));
        foreach (var (index, run) in sweep.Runs.Index())
        {
            var heads = HasRunsAcross ? [run.Label(sweep.Varied)] : sweep.Varied.Select(one => run.Parameters[one.Parameter]);
            lines.Add(Line(heads, result => run.Error is null ? Cell(At(index, result)) : "failed"));
        }

        return HasRunsAcross ? [.. lines[0].Select((_, column) => lines.Select(line => line[column]).ToArray())] : lines;
    }

    private static string Number(double? value) =>
        value is { } known && double.IsFinite(known) ? known.ToString("g6", CultureInfo.InvariantCulture) : "-";

    private static string Cell(SweepValue? value) =>
        Number(value?.Value) + (value?.Difference is null ? "" : $" ({ModeCells.Difference(value.Difference)})");

    /// <summary>What all the runs that have a result agree on, or else null.</summary>
    private T? Common<T>(SweepValue result, Func<SweepValue, T?> part)
    {
        var found = values.Select(run => run.GetValueOrDefault(result.Name)).OfType<SweepValue>();
        return found.Select(part).Distinct().ToList() is [var only] ? only : default;
    }
}
