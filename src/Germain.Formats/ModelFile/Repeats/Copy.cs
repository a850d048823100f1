using System.Text.RegularExpressions;
using Germain.Formats.Keys;
using Germain.Formats.Yaml;

namespace Germain.Formats.Repeats;

/// <summary>An index of a repeated group, at one of its items.</summary>
internal sealed record Counter(string Name, IReadOnlyList<Item> Items, int Position)
{
    /// <summary>Whether each of its items moves the group.</summary>
    public bool Moves { get; init; }

    /// <summary>Whether it goes round a whole circle, so that the first item follows the last.</summary>
    public bool Closes { get; init; }

    /// <summary>The item so many steps on, or null beyond the ends.</summary>
    public Item? ItemAt(int step) =>
        Items.ElementAtOrDefault(Closes ? (Position + step + Items.Count) % Items.Count : Position + step);
}

/// <summary>One copy of a group. It fills in the indices of what was written, which keeps its line and column.</summary>
internal sealed partial class Copy(Reading reading, IReadOnlyList<Counter> counters, Placement? placement)
{
    private readonly HashSet<string> used = [];
    private bool lacksNeighbour;

    public IReadOnlyList<Counter> Counters => counters;

    public Placement? Placement => placement;

    /// <summary>
    /// An entry as this copy has it, and the items of the indices on which it depends. It is null where it refers to a
    /// neighbour beyond an end.
    /// </summary>
    public (YamlScalar? Key, YamlNode Value, string Identity)? Of(YamlScalar? key, YamlNode value)
    {
        used.Clear();
        lacksNeighbour = false;
        var (name, filled) = (key is null ? null : Fill(key), Fill(value));
        var items = counters.Select(counter => counter.Moves || used.Contains(counter.Name) ? counter.ItemAt(0) : null);
        return lacksNeighbour ? null : (name, filled, string.Join('\n', items));
    }

    [GeneratedRegex(@"\$(?:(?<index>[A-Za-z]+)|\((?<formula>(?:[^()]|(?<open>\()|(?<-open>\)))*)\))?")]
    private static partial Regex Reference { get; }

    [GeneratedRegex(@"(?<![\w.])(?:(?<step>next|previous) +)?(?<index>[A-Za-z]+)(?!\w)")]
    private static partial Regex Word { get; }

    private YamlNode Fill(YamlNode node) => node switch
    {
        YamlList list => list.ListOf([.. list.Items.Select(Fill)], placement),
        YamlMap map => map.MapOf([.. map.Pairs.Select(pair => (Fill(pair.Key), Fill(pair.Value)))], placement),
        _ => Fill((YamlScalar)node),
    };

    private YamlScalar Fill(YamlScalar scalar) => scalar.With(Reference.Replace(scalar.Text, match =>
    {
        if (match.Groups["formula"] is { Success: true, Value: var formula })
            return Evaluate(formula.Trim(), scalar);
        return ItemOf(match)?.Label ?? throw new ModelException(
            $"'{match.Value}' is not an index here. Use {string.Concat(counters.Select(one => $"${one.Name}, "))}" +
            "or a formula such as $(n + 1).", scalar.PositionAt(match.Index));
    }));

    /// <summary>A neighbour alone gives its label. In any other formula an index stands for its value.</summary>
    private string Evaluate(string formula, YamlScalar written)
    {
        if (Word.Match(formula) is var alone && alone.Length == formula.Length && ItemOf(alone) is { } only)
            return alone.Groups["step"].Success ? only.Label : IsWord(only.Value) ? only.Value : $"({only.Value})";
        var text = Word.Replace(formula, word => ItemOf(word) is { } item ? $"({item.Value})" : word.Value);
        var scratch = new Reading(reading.Sources, reading.Settings) { Scope = reading.Scope };
        return scratch.TryRead(Values.Integer, written.With(text), out var whole) ? Series.Text(whole) : $"({text})";
    }

    private static bool IsWord(string text) => text.All(letter => char.IsLetterOrDigit(letter) || letter == '_');

    private Item? ItemOf(Match match)
    {
        if (counters.FirstOrDefault(one => one.Name == match.Groups["index"].Value) is not { } counter)
            return null;
        used.Add(counter.Name);
        var item = counter.ItemAt(match.Groups["step"].Value switch { "next" => 1, "previous" => -1, _ => 0 });
        lacksNeighbour |= item is null;
        return item ?? counter.ItemAt(0);
    }
}
