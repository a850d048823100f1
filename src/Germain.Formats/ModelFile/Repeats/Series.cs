using System.Globalization;
using Germain.Formats.Keys;
using Germain.Formats.Yaml;

namespace Germain.Formats.Repeats;

/// <summary>One of the things that an index stands for in turn.</summary>
/// <param name="Label">Its text in a name.</param>
/// <param name="Value">Its formula in a number.</param>
internal sealed record Item(string Label, string Value);

/// <summary>Reads what an index runs through: a range, a list, named values, or lines of the grid.</summary>
internal static class Series
{
    public static IReadOnlyList<Item> Read(Reading reading, YamlNode node, string name, Grid grid)
    {
        static string TextOf(YamlNode item, string name) => Values.Scalar(item, name, "a word or a value").Text;
        List<Item> items = node switch
        {
            YamlList list => [.. list.Items.Select(item => new Item(TextOf(item, name), TextOf(item, name)))],
            YamlMap map => [.. map.Pairs.Select(pair => new Item(pair.Key.Text, TextOf(pair.Value, name)))],
            _ => Range(reading, Values.Scalar(node, name, "a range such as 1..6"), name, grid),
        };
        return items.Count > 0 && items.DistinctBy(item => item.Label).Count() == items.Count
            ? items
            : throw new ModelException($"Index '{name}' needs one or more values, each given once.", node);
    }

    public static string Text(double value) => (value + 0).ToString("R", CultureInfo.InvariantCulture);

    private static List<Item> Range(Reading reading, YamlScalar written, string name, Grid grid)
    {
        var words = written.Text.Split(' ', 2, StringSplitOptions.TrimEntries);
        var lines = grid.LinesAlong(words[0]);
        if (lines is not null && words.Length == 1)
            return lines;
        if ((lines is null ? written.Text : words[1]).Split("..", StringSplitOptions.TrimEntries) is not [var from, var to])
        {
            throw new ModelException(
                $"Index '{name}' cannot run through {written.Description}. Give a range such as 1..6, a list such as [L, R], " +
                "or an axis of the 'grid', such as x or x B..D.", written);
        }

        int End(string text) => lines is null
            ? Values.Integer.Read(reading, written.With(text), name)
            : lines.FindIndex(line => line.Label == text) is >= 0 and var index ? index
            : throw new ModelException($"The grid has no line '{text}' along {words[0]}.", written);
        var (first, last) = (End(from), End(to));
        if (last < first || (long)last - first >= FileLimits.Copies)
            throw new ModelException($"The range of '{name}' must rise, and stay within {FileLimits.Copies} values.", written);
        return [.. Enumerable.Range(first, last - first + 1).Select(i => lines?[i] ?? new(Text(i), Text(i)))];
    }
}
