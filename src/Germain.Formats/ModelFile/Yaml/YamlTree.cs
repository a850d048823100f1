using System.Runtime.InteropServices;
using Germain.Formats.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Germain.Formats.Yaml;

/// <summary>
/// Builds the tree of a YAML document from YamlDotNet's events. Aliases share their node, and <c>&lt;&lt;</c> merges a map.
/// </summary>
internal sealed class YamlTree
{
    private readonly SourceText file;
    private readonly Action<Problem> report;
    private readonly CancellationToken cancellation;
    private readonly Parser parser;
    private readonly Dictionary<string, (YamlNode Node, long Size, int Height)> anchors = [];

    // The entries of every open list and map, innermost last.
    private readonly List<YamlNode> items = [];
    private readonly List<(YamlScalar Key, YamlNode Value)> pairs = [];
    private long size;
    private long aliased;
    private int deepest;

    private YamlTree(SourceText file, Action<Problem> report, CancellationToken cancellation)
    {
        (this.file, this.report, this.cancellation) = (file, report, cancellation);
        parser = new(new StringReader(YamlSlips.PlainSpaces(file.Text)));
    }

    /// <summary>Reads the file's one document. Errors that leave it readable are reported, and any other is thrown.</summary>
    public static YamlNode Parse(SourceText file, Action<Problem> report, CancellationToken cancellation = default)
    {
        YamlSlips.RefuseBinary(file);
        return new YamlTree(file, report, cancellation).Document();
    }

    private YamlNode Document()
    {
        Next();
        if (Next() is StreamEnd)
            return new YamlScalar(file, 1, 1, "", quoted: false);
        var root = Node(Next(), 0);
        Next();
        while (Next() is DocumentStart start)
        {
            if (Next() is not Scalar { Value: "" })
                throw new ModelException(
                    "A second document starts here. Keep one model in a file, and remove the '---'.", At(start));
            Next();
        }

        return root;
    }

    private ParsingEvent Next()
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return parser.MoveNext() ? parser.Current! : new StreamEnd();
        }
        catch (YamlException error)
        {
            throw YamlSlips.Explain(file, error.Start.Index > 0 ? error.Start : parser.Current?.End ?? Mark.Empty, error.Message);
        }
        catch (Exception error)
            when (error is InvalidOperationException or ArgumentException or OverflowException or FormatException)
        {
            // The scanner fails in these ways on some malformed text.
            throw YamlSlips.Explain(file, parser.Current?.End ?? Mark.Empty);
        }
    }

    private YamlNode Node(ParsingEvent start, int depth)
    {
        if (start is AnchorAlias alias)
            return Aliased(alias, depth);
        if (start is not NodeEvent head)
            throw YamlSlips.Explain(file, start.Start);
        if (!head.Tag.IsEmpty && !head.Tag.Value.StartsWith("tag:yaml.org,2002:", StringComparison.Ordinal))
            report(new($"The tag '{head.Tag}' has no meaning in a model file. Remove it, or put the text in quotes.", At(start)));

        var (sizeBefore, deepestBefore) = (size++, deepest);
        deepest = 0;
        Reach(depth, start);
        var (line, column) = ((int)start.Start.Line, (int)start.Start.Column);
        YamlNode node = head switch
        {
            Scalar scalar => new YamlScalar(file, line, column, scalar.Value, scalar.Style != ScalarStyle.Plain),
            SequenceStart list => new YamlList(file, line, column, Items(list.Style == SequenceStyle.Flow, depth + 1)),
            _ => Map(line, column, depth),
        };
        if (!head.Anchor.IsEmpty)
            anchors[head.Anchor.Value] = (node, size - sizeBefore, deepest - depth);
        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    /// <summary>The parser gives no place to a pair that stands in [ ] without braces, so that takes its key's.</summary>
    private YamlMap Map(int line, int column, int depth) => Pairs(depth + 1) is var pairs && depth > 0 && (line, column) is (1, 1)
        && pairs is [var (first, _), ..] ? first.MapOf(pairs) : new(file, line, column, pairs);

    private void Reach(int depth, ParsingEvent at)
    {
        deepest = Math.Max(deepest, depth);
        if (depth > FileLimits.Nesting)
            throw new ModelException(
                $"Values are nested more than the limit of {FileLimits.Nesting} deep. Check the brackets.", At(at));
    }

    private YamlNode Aliased(AnchorAlias alias, int depth)
    {
        if (!anchors.TryGetValue(alias.Value.Value, out var anchor))
        {
            throw new ModelException(
                $"The alias '*{alias.Value}' has no anchor '&{alias.Value}' before it. Define one, or put the text in quotes.",
                At(alias));
        }

        (size, aliased) = (size + anchor.Size, aliased + anchor.Size);
        if (aliased > FileLimits.AliasedValues)
            throw new ModelException(
                $"Aliases repeat more than the limit of {FileLimits.AliasedValues} values. Use fewer.", At(alias));
        Reach(depth + anchor.Height, alias);
        return anchor.Node;
    }

    private YamlNode[] Items(bool flow, int depth)
    {
        var first = items.Count;
        while (Next() is var next and not SequenceEnd)
            items.Add(Node(next, depth));
        var read = Take(items, first);
        if (flow && YamlSlips.DecimalCommaIn(read) is { } slip)
            report(slip);
        return read;
    }

    private (YamlScalar Key, YamlNode Value)[] Pairs(int depth)
    {
        var first = pairs.Count;
        YamlNode? merged = null;
        while (Next() is var next and not MappingEnd)
        {
            var (name, value) = (Node(next, depth), Node(Next(), depth));
            var mayBeSplit = value is YamlScalar { Text: "" } && pairs.Count > first;
            if (name is not YamlScalar key)
                report(new("A key must be a name, not a list or a map. Check the brackets and colons.", name));
            else if (key is { Text: "<<", Quoted: false })
                merged = merged is null
                    ? value
                    : throw new ModelException("'<<' is given twice. Merge a list: '<<: [*a, *b]'.", key);
            else if (mayBeSplit && YamlSlips.Rejoin(pairs[^1].Value, key, report) is { } whole)
                pairs[^1] = (pairs[^1].Key, whole);
            else
                pairs.Add((key, value));
        }

        DropDuplicates(first);
        if (merged is not null)
            Merge(merged, first);
        return Take(pairs, first);
    }

    private void DropDuplicates(int first)
    {
        var seen = pairs.Count - first > 8 ? new Dictionary<string, YamlScalar>(pairs.Count - first) : null;
        var kept = first;
        for (var i = first; i < pairs.Count; i++)
        {
            var key = pairs[i].Key;
            var earlier = seen is null || seen.TryAdd(key.Text, key) ? null : seen[key.Text];
            for (var j = first; seen is null && j < kept; j++)
                earlier = pairs[j].Key.Text == key.Text ? pairs[j].Key : earlier;
            if (earlier is null)
                pairs[kept++] = pairs[i];
            else
                report(YamlSlips.Duplicate(key, earlier));
        }

        CollectionsMarshal.SetCount(pairs, kept);
    }

    private void Merge(YamlNode merged, int first)
    {
        var given = pairs[first..].Select(pair => pair.Key.Text).ToHashSet();
        foreach (var source in (merged as YamlList)?.Items ?? [merged])
        {
            var map = source as YamlMap ?? throw new ModelException("'<<' merges keys with values, as in '<<: *anchor'.", source);
            pairs.AddRange(map.Pairs.Where(pair => given.Add(pair.Key.Text)));
        }
    }

    private static T[] Take<T>(List<T> open, int first)
    {
        var taken = CollectionsMarshal.AsSpan(open)[first..].ToArray();
        CollectionsMarshal.SetCount(open, first);
        return taken;
    }

    private SourcePosition At(ParsingEvent at) => file.At((int)at.Start.Line, (int)at.Start.Column);
}
