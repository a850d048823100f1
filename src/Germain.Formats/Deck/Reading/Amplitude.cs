using Germain.Modeling;

namespace Germain.Formats.Deck;

/// <summary>A factor on loads, against the time in the step or since the first step began.</summary>
internal sealed record Amplitude((double Time, double Value)[] Points, bool InTotalTime)
{
    /// <summary>Whether it gives a support's acceleration against the frequency, of which the displacement is wanted.</summary>
    public bool IsAcceleration { get; init; }

    private double Delay { get; init; }

    /// <summary>The step in or before which it is defined.</summary>
    private int Step { get; init; }

    public static void Read(Card card, DeckContent deck)
    {
        card.Choice("DEFINITION", "TABULAR");
        card.Choice("VALUE", "RELATIVE");
        var (name, inTotalTime) = (card.Required("NAME"), card.Choice("TIME", "STEPTIME", "TOTALTIME") == "TOTALTIME");
        var (shiftX, shiftY) = (card.Real("SHIFTX") ?? 0, card.Real("SHIFTY") ?? 0);
        card.RefuseUnread();
        var points = new List<(double Time, double Value)>();
        foreach (var row in card.Rows)
        {
            for (var field = 0; field < row.Count; field += 2)
            {
                points.Add((row.Real(field) + shiftX, row.Real(field + 1) + shiftY));
                if (points is [.., var before, var last] && last.Time < before.Time)
                    throw row.Error(field, "The times of an amplitude must rise.");
            }
        }

        if (points.Count == 0)
            throw card.Error("*AMPLITUDE needs pairs of a time and a value below it.");
        if (!deck.Amplitudes.TryAdd(name, []))
            deck.Diagnostics.Warn(
                $"Amplitude '{name}' is defined again. This table holds from step {card.Step} on, " +
                "where CalculiX would keep the first. Give each its own name.", card.Place);
        deck.Amplitudes[name].Add(new([.. points], inTotalTime) { Step = card.Step });
    }

    /// <summary>The amplitude that a load card names, if any.</summary>
    public static Amplitude? Of(Card card, DeckContent deck)
    {
        if (card.Value("AMPLITUDE") is not { } name)
            return null;
        var tables = deck.Amplitudes.GetValueOrDefault(name) ?? throw card.Error(
            "AMPLITUDE", $"There is no amplitude '{name}'. {Spelling.Hint(name, deck.Amplitudes.Keys)}");
        var amplitude = tables.FindLast(table => table.Step <= card.Step) ?? tables[0];
        return amplitude with { Delay = card.Real("TIMEDELAY") ?? 0 };
    }

    /// <summary>The factor against the time in a step that starts at the given total time, in some unit.</summary>
    public Curve From(double start, double unit = 1)
    {
        var shift = Delay - (InTotalTime ? start : 0);
        var table = Curve.Table(Points.Select(point => ((point.Time + shift) / unit, point.Value)));
        return IsAcceleration ? Curve.Of(hertz => hertz > 0 ? -table.At(hertz) / Math.Pow(Math.Tau * hertz, 2) : 0) : table;
    }
}
