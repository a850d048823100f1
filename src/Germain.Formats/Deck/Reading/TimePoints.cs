using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>The times at which output is wanted, in the step or since the first step began.</summary>
internal sealed record TimePoints(double[] Times, bool InTotalTime)
{
    public static void Read(Card card, DeckContent deck)
    {
        var (name, inTotalTime) = (card.Required("NAME"), card.Choice("TIME", "STEPTIME", "TOTALTIME") == "TOTALTIME");
        var (generates, times) = (card.Has("GENERATE"), new List<double>());
        foreach (var row in card.Rows)
            times.AddRange(generates ? Generated(row.AtMost(3)) : Enumerable.Range(0, row.Count)
                .Select(field => row.Real(field)));
        if (!deck.TimePoints.TryAdd(name, new([.. times.Distinct().Order()], inTotalTime)))
            throw card.Error($"The time points '{name}' are defined twice. Rename one.");
    }

    /// <summary>Those that an output card names, if any.</summary>
    public static TimePoints? Of(Card card, DeckContent deck) => card.Value("TIMEPOINTS") is not { } name ? null
        : deck.TimePoints.GetValueOrDefault(name) ?? throw card.Error(
            "TIMEPOINTS", $"There are no time points '{name}'. {Spelling.Hint(name, deck.TimePoints.Keys)}");

    private static IEnumerable<double> Generated(Row row)
    {
        var (first, last, step) = (row.Real(0), row.Real(1), row.Positive(2, "time increment"));
        var count = Math.Ceiling((last - first) / step - Increments.Instant);
        return count is >= 0 and <= Increments.Most
            ? Enumerable.Range(0, (int)count).Select(i => first + i * step).Append(last)
            : throw row.Error(0, "Give the first time, a last that is no earlier, and at most a million increments.");
    }
}
