using Germain.Formats.Keys;
using Germain.Formats.Yaml;
using static Germain.Formats.Keys.Values;
using Circle = (Germain.Vec3 Origin, Germain.Vec3 Axis, double? Angle);

namespace Germain.Formats.Repeats;

/// <summary>Writes out the groups of <c>repeat</c> into the blocks of a draft.</summary>
internal sealed class Repeater(Reading reading, Grid grid, Draft draft)
{
    // A turn that is this near to a whole one closes its circle.
    private const double Closed = 1e-9;

    private static readonly string[] OwnKeys = ["for", "along", "around", "repeat"];
    private static readonly string[] Settings = ["title", "units", "parameters", "grid", "solver", "germain"];

    /// <summary>The blocks whose coordinates and directions follow a group that moves.</summary>
    private static readonly string[] Movable =
    [
        "nodes", "members", "regions", "places", "supports", "springs", "dampers", "masses", "links", "ties", "loads", "probes",
    ];

    private static readonly Kind<Circle> Around = Entry.Block<Circle>("a turn", (entry, _) => (
        entry.Get("origin", Point, null, "A point of the axis; the origin by default."),
        entry.Get("axis", Direction, null, "The direction of the axis; z by default.", usual: Vec3.UnitZ),
        entry.Maybe("angle", Angle, null, "The turn from one copy to the next; by default they share a whole circle.")));

    private readonly HashSet<(YamlMap Group, YamlScalar? Name, YamlNode Entry, string Identity)> made = [];
    private int copies;

    /// <summary>The schema of the key, whose value has been written out before the model is read.</summary>
    public static Kind<bool> Kind { get; } = Kind<bool>.ReadOnly((_, _, _) => true, () => Schemas.Type("array").With(
        "items", Schemas.Type("object").With("required", Schemas.Strings(["for"])).With(
            "properties", new System.Text.Json.Nodes.JsonObject
            {
                ["for"] = Schemas.Type("object").With("description", "Each index, and what it runs through: {i: 1..6}."),
                ["along"] = Point.Schema().With("description", "The step from one copy to the next."),
                ["around"] = Around.Schema().With("description", "The axis about which the copies are turned."),
            })));

    public void Add(YamlNode groups) => Add(groups, new(reading, [], null));

    private void Add(YamlNode groups, Copy outer)
    {
        const string Form = "'repeat' needs a list of groups, each starting as in '- for: {i: 1..6}'.";
        foreach (var item in (groups as YamlList)?.Items ?? throw new ModelException(Form, groups))
        {
            if (item is not YamlMap group || group["for"] is not YamlMap { Pairs: [_, ..] } indices)
                throw new ModelException(Form, item);
            if (indices.Pairs.Length > 1 && (group["along"] ?? group["around"]) is { } motion)
                throw new ModelException("A group that moves has one index. Put the others in a 'repeat' within it.", motion);
            Run(group, indices.Pairs, outer);
        }
    }

    /// <summary>Runs the first of the indices through its items, and the others within it.</summary>
    private void Run(YamlMap group, ReadOnlySpan<(YamlScalar Key, YamlNode Value)> indices, Copy outer)
    {
        if (++copies > FileLimits.Copies)
            throw new ModelException($"The groups make more than the limit of {FileLimits.Copies} copies. Use fewer.", group);
        if (indices is not [var (index, written), .. var others])
        {
            Write(group, outer);
            return;
        }

        if (!index.Text.All(char.IsAsciiLetter) || outer.Counters.Any(counter => counter.Name == index.Text))
            throw new ModelException($"{index.Description} cannot name an index. Use letters, unlike the other indices.", index);
        if (outer.Of(null, written) is not (_, var series, _))
            return;
        var items = Series.Read(reading, series, index.Text, grid);
        var (placementOf, closes) = Motion(group, outer, items.Count);
        for (var position = 0; position < items.Count; position++)
        {
            var counter = new Counter(index.Text, items, position) { Moves = placementOf is not null, Closes = closes };
            var placement = placementOf?.Invoke(position).Within(outer.Placement) ?? outer.Placement;
            Run(group, others, new(reading, [.. outer.Counters, counter], placement));
        }
    }

    /// <summary>Where each copy goes; along a line and round an axis at once, they climb a helix.</summary>
    private (Func<int, Placement>? PlacementOf, bool Closes) Motion(YamlMap group, Copy outer, int count)
    {
        var unmoved = new Copy(reading, outer.Counters, null);
        T? Read<T>(string key, Kind<T> kind)
            where T : struct =>
            group[key] is { } node ? kind.Read(reading, unmoved.Of(null, node)?.Value ?? node, key) : null;
        var (step, around) = (Read("along", Point), Read("around", Around));
        if (around is not var (origin, axis, given))
            return (step is { } along ? i => new(Axes.Global, i * along) : null, false);
        var angle = given ?? Math.Tau / count;
        return (
            i => Placement.Around(origin, axis, i * angle).Within(new(Axes.Global, i * (step ?? default))),
            step is null && Math.Abs(Math.Abs(angle) * count - Math.Tau) < Closed);
    }

    private void Write(YamlMap group, Copy copy)
    {
        // An entry is repeated only over the indices that it uses or that move it.
        void Make(YamlScalar? name, YamlNode entry, Action<YamlScalar?, YamlNode> add)
        {
            if (copy.Of(name, entry) is var (own, value, identity) && made.Add((group, name, entry, identity)))
                add(own, value);
        }

        foreach (var (key, block) in group.Pairs.Where(pair => !Is(pair.Key, OwnKeys)))
        {
            if (Is(key, Settings) || block is YamlScalar { IsNull: false })
                throw new ModelException($"{key.Description} cannot be repeated. A group takes blocks such as 'nodes'.", key);
            if (copy.Placement is not null && !Is(key, Movable))
            {
                throw new ModelException(
                    $"A group with 'along' or 'around' takes {string.Join(", ", Movable)}, but not {key.Description}.",
                    key);
            }

            foreach (var item in (block as YamlList)?.Items ?? [])
                Make(null, item, (_, value) => draft.Append(key, value));
            foreach (var (name, entry) in (block as YamlMap)?.Pairs ?? [])
            {
                if (copy.Placement is not null && Is(key, "regions") && entry is YamlMap region && region["polygon"] is null)
                    throw new ModelException("Only a 'polygon' moves with its group. Use one, or place it by index.", entry);
                if (Is(key, "loads") && entry is YamlList loads)
                    Array.ForEach(loads.Items, load => Make(name, load, (own, value) => draft.AddLoad(key, own!, value)));
                else
                    Make(name, entry, (own, value) => draft.Add(key, own!, value, template: name.Text));
            }
        }

        if (group["repeat"] is { } inner)
            Add(inner, copy);
    }

    private static bool Is(YamlScalar key, params string[] words) => words.Contains(key.Text, StringComparer.OrdinalIgnoreCase);
}
