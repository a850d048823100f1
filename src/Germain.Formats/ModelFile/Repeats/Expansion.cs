using Germain.Formats.Keys;
using Germain.Formats.Yaml;

namespace Germain.Formats.Repeats;

/// <summary>
/// Writes out a file's repeats, grid and rules of combination, so that the reader meets only plain entries. Each keeps the line
/// and column at which it was written.
/// </summary>
internal static class Expansion
{
    /// <summary>The keys whose words are never nodes or places.</summary>
    private static readonly HashSet<string> OfOtherNames = new(StringComparer.OrdinalIgnoreCase)
    {
        "title", "parameters", "grid", "repeat", "materials", "sections", "meshes", "mesh", "combinations", "section", "name",
        "of", "case", "cases", "preload", "value", "type",
    };

    /// <summary>The keys whose words are always nodes.</summary>
    private static readonly HashSet<string> OfNodes =
        new(StringComparer.OrdinalIgnoreCase) { "nodes", "points", "openings", "polygon", "line", "centre", "through" };

    public static bool IsNeeded(YamlMap root) => (root["grid"] ?? root["repeat"]) is not null
        || (root["combinations"] as YamlMap)?.Pairs.Any(pair => CombinationRules.IsRule(pair.Value)) == true;

    /// <summary>The reading has the file's units and parameters.</summary>
    public static YamlMap Of(YamlMap root, Reading reading)
    {
        var draft = new Draft(root);
        var grid = root["grid"] is { } lines ? Grid.Kind.Read(reading, lines, "grid") : Grid.None;
        if (root["repeat"] is { } groups and not YamlScalar { IsNull: true })
            new Repeater(reading, grid, draft).Add(groups);
        Define(draft.Finish(), "", draft, grid);

        var (whole, rules) = (draft.Finish(), new Dictionary<string, List<string>>());
        var written = (whole["combinations"] as YamlMap)?.Pairs ?? [];
        var combinations = written.SelectMany(pair =>
        {
            if (!CombinationRules.IsRule(pair.Value))
                return [pair];
            var own = CombinationRules.Expand(pair.Key, pair.Value);
            rules[pair.Key.Text] = [.. own.Select(one => one.Key.Text)];
            return own;
        }).ToArray();
        var owners = draft.Families.Where(one => !draft.Has("members", one.Key) && !draft.Has("regions", one.Key)).ToDictionary();
        return whole.MapOf([.. whole.Pairs.Select(pair => (pair.Key, pair.Key.Text.ToLowerInvariant() switch
        {
            "combinations" when written.Length > 0 => pair.Value.MapOf(combinations),
            "analyses" => Spell(Spell(pair.Value, "cases", rules), "of", owners),
            _ => Spell(pair.Value, "of", owners),
        }))]);
    }

    /// <summary>Defines the crossings of the grid, and the families of copies, that a value mentions.</summary>
    private static void Define(YamlNode node, string key, Draft draft, Grid grid)
    {
        foreach (var item in (node as YamlList)?.Items ?? [])
            Define(item, key, draft, grid);

        // The keys of a block are the user's names, which may be any word.
        foreach (var (inner, value) in (node as YamlMap)?.Pairs ?? [])
        {
            var isName = key.StartsWith('/');
            if (isName || !OfOtherNames.Contains(inner.Text))
                Define(value, isName ? "at" : key.Length == 0 ? "/" + inner.Text : inner.Text, draft, grid);
        }

        if (node is not YamlScalar name || draft.Has("nodes", name.Text))
            return;
        var isTaken = draft.Has("members", name.Text) || draft.Has("regions", name.Text) || draft.Has("places", name.Text);
        if ((OfNodes.Contains(key) || !isTaken) && grid.CoordinatesOf(name) is { } at)
            draft.Add(name.With("nodes"), name, name.ListOf([.. at.Select(name.With)]));
        else if (!isTaken && !OfNodes.Contains(key) && draft.Families.TryGetValue(name.Text, out var family))
            draft.Add(name.With("places"), name, name.ListOf([.. family.Distinct().Select(name.With)]));
    }

    /// <summary>Puts the names that a word stands for in its place, wherever a key lists it.</summary>
    private static YamlNode Spell(YamlNode node, string key, Dictionary<string, List<string>> names)
    {
        IEnumerable<YamlNode> Meant(YamlNode item) =>
            item is YamlScalar word && names.TryGetValue(word.Text, out var all) ? all.Select(word.With) : [item];
        YamlNode Spelt(YamlScalar own, YamlNode value) =>
            own.Text.Equals(key, StringComparison.OrdinalIgnoreCase) && value is YamlList or YamlScalar { IsNull: false }
                ? value.ListOf([.. ((value as YamlList)?.Items ?? [value]).SelectMany(Meant)])
                : Spell(value, key, names);
        return names.Count == 0 ? node : node switch
        {
            YamlList list => list.ListOf([.. list.Items.Select(item => Spell(item, key, names))], list.Placement),
            YamlMap map => map.MapOf([.. map.Pairs.Select(pair => (pair.Key, Spelt(pair.Key, pair.Value)))], map.Placement),
            _ => node,
        };
    }
}
