using Germain.Formats.Yaml;

namespace Germain.Formats.Repeats;

/// <summary>The blocks of a model file, as entries are added after those that were written out.</summary>
internal sealed class Draft(YamlMap root)
{
    private readonly OrderedDictionary<string, Block> blocks = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The nodes, members and regions that were named from one stem, as rafter1 and rafter2 are from rafter$i.</summary>
    public Dictionary<string, List<string>> Families { get; } = [];

    public bool Has(string block, string name) =>
        (root[block] is YamlMap ? Open(root.Pairs[root.IndexOf(block)].Key, isList: false) : blocks.GetValueOrDefault(block))
            ?.Named.ContainsKey(name) == true;

    public void Append(YamlScalar block, YamlNode item) => Open(block, isList: true).Items.Add(item);

    public void Add(YamlScalar block, YamlScalar name, YamlNode value, string template = "")
    {
        var named = Open(block, isList: false).Named;
        if (!named.TryAdd(name.Text, new(name, value)))
        {
            var first = named[name.Text].Key;
            throw new ModelException(first.Line == name.Line && first.Column == name.Column
                ? $"Two copies of this entry are named {name.Description}. Put every index in its name, as in A$i-$j."
                : $"This entry is named {name.Description}, and so is one on line {first.Line}. Rename one.", name);
        }

        var stem = template[..Math.Max(0, template.IndexOf('$', StringComparison.Ordinal))].TrimEnd('-', '_', '.', ' ');
        if (stem.Length > 0 && block.Text.ToLowerInvariant() is "nodes" or "members" or "regions")
            (Families.TryGetValue(stem, out var family) ? family : Families[stem] = []).Add(name.Text);
    }

    /// <summary>Adds a load to a case, which may have others.</summary>
    public void AddLoad(YamlScalar block, YamlScalar loadCase, YamlNode load)
    {
        var named = Open(block, isList: false).Named;
        named.TryAdd(loadCase.Text, new(loadCase, load.ListOf([])));
        named[loadCase.Text].More.Add(load);
    }

    public YamlMap Finish()
    {
        var written = root.Pairs.Select(pair => (pair.Key, blocks.GetValueOrDefault(pair.Key.Text)?.Node ?? pair.Value));
        var added = blocks.Values.Where(block => root[block.Key.Text] is null).Select(block => (block.Key, block.Node));
        return root.MapOf([.. written, .. added]);
    }

    private Block Open(YamlScalar key, bool isList)
    {
        if (!blocks.TryGetValue(key.Text, out var block))
        {
            var own = root[key.Text];
            blocks[key.Text] = block = new(key, own ?? key, own is YamlList || (isList && own is not YamlMap));
            block.Items.AddRange((own as YamlList)?.Items ?? []);
            foreach (var (name, value) in (own as YamlMap)?.Pairs ?? [])
                block.Named[name.Text] = new(name, value);
        }

        return block.IsList == isList && root[key.Text] is not YamlScalar { IsNull: false }
            ? block
            : throw new ModelException(
                $"{key.Description} has another form on line {block.Written.Line}. Write both alike.", key);
    }

    private sealed record Block(YamlScalar Key, YamlNode Written, bool IsList)
    {
        public List<YamlNode> Items { get; } = [];

        public OrderedDictionary<string, Named> Named { get; } = [];

        public YamlNode Node =>
            IsList ? Written.ListOf([.. Items]) : Written.MapOf([.. Named.Values.Select(one => (one.Key, one.Node))]);
    }

    private sealed record Named(YamlScalar Key, YamlNode Written)
    {
        public List<YamlNode> More { get; } = [];

        /// <summary>A value of the wrong form stays as it is, for the reader to refuse.</summary>
        public YamlNode Node => More.Count > 0 && Written is YamlList or YamlScalar { IsNull: true }
            ? Written.ListOf([.. (Written as YamlList)?.Items ?? [], .. More])
            : Written;
    }
}
