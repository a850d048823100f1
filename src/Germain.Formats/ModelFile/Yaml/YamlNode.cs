using Germain.Formats.Text;

namespace Germain.Formats.Yaml;

/// <summary>A value of a YAML document, with its position.</summary>
internal abstract class YamlNode(SourceText file, int line, int column) : ISourcePlace
{
    public int Line => line;

    public int Column => column;

    /// <summary>What it is, for a message.</summary>
    public abstract string Description { get; }

    public virtual SourcePosition PositionOf(string? key) => file.At(line, column);

    /// <summary>In a copy of a repeated group, the motion of the coordinates and directions that it gives.</summary>
    public Placement? Placement { get; init; }

    protected SourceText File => file;

    /// <summary>A list that counts as written here.</summary>
    public YamlList ListOf(YamlNode[] items, Placement? placement = null) =>
        new(file, line, column, items) { Placement = placement };

    /// <summary>A map that counts as written here.</summary>
    public YamlMap MapOf((YamlScalar Key, YamlNode Value)[] pairs, Placement? placement = null) =>
        new(file, line, column, pairs) { Placement = placement };
}

/// <summary>Text. Whether it is a name or a number is for its key to say.</summary>
internal sealed class YamlScalar(SourceText file, int line, int column, string text, bool quoted) : YamlNode(file, line, column)
{
    public string Text => text;

    public bool Quoted => quoted;

    public bool IsNull => !quoted && text is "" or "~" or "null" or "Null" or "NULL";

    public override string Description => IsNull ? "nothing" : text.Length > 60 ? $"'{text[..57]}...'" : $"'{text}'";

    /// <summary>The parameter's name, if this is the word that it holds; otherwise itself.</summary>
    public YamlScalar AsWritten { get => field ?? this; private init; }

    /// <summary>The word of the parameter that this names.</summary>
    public YamlScalar StandingFor(string word) => new(File, Line, Column, word, quoted) { AsWritten = this };

    /// <summary>Other text that counts as written here.</summary>
    public YamlScalar With(string other) => other == text ? this : new(File, Line, Column, other, quoted);

    /// <summary>The position of a character of the text, or of its start when it spans lines.</summary>
    public SourcePosition PositionAt(int offset) =>
        File.At(Line, Column + offset <= File.Line(Line).Length + 1 ? Column + (quoted ? 1 : 0) + offset : Column);
}

internal sealed class YamlList(SourceText file, int line, int column, YamlNode[] items) : YamlNode(file, line, column)
{
    public YamlNode[] Items => items;

    public override string Description => $"a list of {items.Length}";
}

internal sealed class YamlMap(SourceText file, int line, int column, (YamlScalar Key, YamlNode Value)[] pairs)
    : YamlNode(file, line, column)
{
    public (YamlScalar Key, YamlNode Value)[] Pairs => pairs;

    public override string Description => "keys with values";

    /// <summary>The value of a keyword, in any letter case.</summary>
    public YamlNode? this[string key] => IndexOf(key) is >= 0 and var index ? pairs[index].Value : null;

    public int IndexOf(string key)
    {
        for (var i = 0; i < pairs.Length; i++)
        {
            if (pairs[i].Key.Text.Equals(key, StringComparison.OrdinalIgnoreCase))
                return i;
        }

        return -1;
    }

    /// <summary>The position of the key's value, here or in a map inside this one.</summary>
    public override SourcePosition PositionOf(string? key) =>
        (key is null ? null : Search(key))?.PositionOf(null) ?? base.PositionOf(null);

    private YamlNode? Search(string key) =>
        this[key] ?? pairs.Select(pair => (pair.Value as YamlMap)?.Search(key)).FirstOrDefault(found => found is not null);
}
