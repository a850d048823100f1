using Germain.Formats.Keys;
using Germain.Formats.Yaml;
using static Germain.Formats.Keys.Values;
using Line = (string? Name, double At);

namespace Germain.Formats.Repeats;

/// <summary>Named lines across each axis. Where they cross is a node, such as B2 or B2-3, once the model mentions it.</summary>
internal sealed class Grid(IReadOnlyList<List<Item>?> axes)
{
    private const int Letters = 26;

    private static readonly Kind<IReadOnlyList<Line>> Listed = Length.Shorthand<Line>(at => (null, at)).List();

    private static readonly Kind<IReadOnlyList<Line>> Named =
        Length.By(Name).Shorthand<IReadOnlyList<Line>>(lines => [.. lines.Select(line => (line.Key, line.Value))]);

    private static readonly Kind<IReadOnlyList<Line>> Even = Entry.Block<IReadOnlyList<Line>>("equal bays", (entry, _) =>
    {
        var bays = entry.Need("bays", Count(FileLimits.Copies), null, "The number of spaces between the lines.");
        var spacing = entry.Need("spacing", Size, null, "The distance between two lines.");
        var from = entry.Get("from", Length, null, "The coordinate of the first line; 0 by default.");
        return [.. Enumerable.Range(0, bays + 1).Select(i => ((string?)null, from + i * spacing))];
    });

    private static readonly Kind<IReadOnlyList<Line>> Lines =
        Listed.OrMap(Named).Or(node => node is YamlMap map && (map["bays"] ?? map["spacing"]) is not null, Even);

    public static readonly Kind<Grid> Kind = Entry.Block<Grid>("a grid", (entry, _) =>
    {
        const string Forms = "coordinates, {name: coordinate} or {bays, spacing}";
        var x = entry.Need("x", Lines, null, $"Lines A, B, C and so on: {Forms}.");
        var y = entry.Need("y", Lines, null, $"Lines 1, 2, 3 and so on: {Forms}.");
        var z = entry.Get("z", Lines, null, $"Levels 0, 1, 2 and so on: {Forms}.");
        return new([Label(x, Letter), Label(y, i => Series.Text(i + 1)), Label(z, i => Series.Text(i))]);
    });

    public static Grid None { get; } = new([null, null, null]);

    /// <summary>The lines that cross an axis, or null if the word names no axis of this grid.</summary>
    public List<Item>? LinesAlong(string axis) => axis is ['x' or 'y' or 'z'] ? axes[axis[0] - 'x'] : null;

    /// <summary>The coordinates of the crossing that has this name, or null.</summary>
    public string[]? CoordinatesOf(YamlScalar name)
    {
        var crossings =
            from x in axes[0] ?? []
            where name.Text.StartsWith(x.Label, StringComparison.Ordinal)
            from y in axes[1]!
            where name.Text.AsSpan(x.Label.Length).StartsWith(y.Label, StringComparison.Ordinal)
            let rest = name.Text[(x.Label.Length + y.Label.Length)..]
            let z = axes[2]?.Find(level => rest == $"-{level.Label}")
            where axes[2] is null ? rest.Length == 0 : z is not null
            select z is null ? new[] { x.Value, y.Value } : [x.Value, y.Value, z.Value];
        var found = crossings.Take(2).ToList();
        return found.Count < 2
            ? found.FirstOrDefault()
            : throw new ModelException($"Two crossings of the grid are named {name.Description}. Rename its lines.", name);
    }

    private static List<Item>? Label(IReadOnlyList<Line>? lines, Func<int, string> usual) =>
        lines?.Select((line, i) => new Item(line.Name ?? usual(i), Series.Text(line.At))).ToList();

    private static string Letter(int index) =>
        (index < Letters ? "" : Letter(index / Letters - 1)) + (char)('A' + index % Letters);
}
