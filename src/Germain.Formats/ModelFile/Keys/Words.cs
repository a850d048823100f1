using System.Text.RegularExpressions;
using Germain.Formats.Formulas;
using Germain.Formats.Yaml;

namespace Germain.Formats.Keys;

/// <summary>
/// The parameters that hold a word, such as <c>acm</c> or <c>IPE 300</c>. Wherever such a parameter's name is a whole value, the
/// word is read in its place.
/// </summary>
internal sealed partial class Words
{
    private readonly Dictionary<string, string> words = [];
    private readonly Dictionary<string, YamlNode> unused = [];

    /// <summary>Those that have stood for nothing so far, with their places.</summary>
    public IReadOnlyDictionary<string, YamlNode> Unused => unused;

    /// <summary>Takes a parameter as a word if its text starts with a name that means nothing in a formula.</summary>
    public bool TryAdd(string parameter, string text, YamlNode place, Scope scope)
    {
        var name = Word().Match(text).Groups[1].Value;
        if (name == "" || scope.Has(name) || name is "pi" or "Pi" or "PI" or "π")
            return false;
        (words[parameter], unused[parameter]) = (text, place);
        return true;
    }

    /// <summary>The word that a value stands for, or else the value.</summary>
    public YamlNode Resolve(YamlNode node)
    {
        if (words.Count == 0 || node is not YamlScalar scalar || !words.TryGetValue(scalar.Text, out var word))
            return node;
        unused.Remove(scalar.Text);
        return scalar.StandingFor(word);
    }

    [GeneratedRegex(@"^(\p{L}[\p{L}0-9_]*)[\p{L}0-9_ ./-]*\z")]
    private static partial Regex Word();
}
