using System.Text.Json.Nodes;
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
    private readonly Dictionary<string, (string Text, YamlNode Place)> words = [];

    /// <summary>
    /// Makes a schema take any text for a keyword, since it may name a parameter. A model that has no parameter like a word is
    /// still held to the keywords.
    /// </summary>
    public static JsonObject AllowedIn(JsonObject schema)
    {
        static IEnumerable<JsonObject> Maps(JsonNode? node) => node switch
        {
            JsonObject map => map.SelectMany(pair => Maps(pair.Value)).Append(map),
            JsonArray list => list.SelectMany(Maps),
            _ => [],
        };
        var strict = (JsonObject)schema.DeepClone();
        Maps(strict).ToList().ForEach(map => map.Remove("description"));
        foreach (var map in Maps(schema).Where(map => map["enum"] is JsonArray).ToList())
        {
            map["anyOf"] = new JsonArray(new JsonObject { ["enum"] = map["enum"]!.DeepClone() }, Schemas.Type("string"));
            map.Remove("enum");
        }

        var notWord = new JsonObject { ["not"] = Schemas.Type("string").With("pattern", "^[A-Za-z][A-Za-z0-9_ ./-]*$") };
        var parameters = new JsonObject { ["parameters"] = new JsonObject { ["additionalProperties"] = notWord } };
        return schema.With("if", new JsonObject { ["properties"] = parameters }).With("then", strict);
    }

    /// <summary>Those whose names are no value anywhere in a document, with their places.</summary>
    public IEnumerable<(string Name, YamlNode Place)> UnusedIn(YamlNode root)
    {
        static bool Holds(YamlNode node, string name) => node switch
        {
            YamlMap map => map.Pairs.Any(pair => Holds(pair.Value, name)),
            YamlList list => list.Items.Any(item => Holds(item, name)),
            _ => ((YamlScalar)node).Text == name,
        };
        bool IsUsed(string name) => ((YamlMap)root).Pairs
            .Any(block => block.Value != ((YamlMap)root)["parameters"] && Holds(block.Value, name));
        return words.Where(word => !IsUsed(word.Key)).Select(word => (word.Key, word.Value.Place));
    }

    /// <summary>Takes a parameter as a word if its text starts with a name that means nothing in a formula.</summary>
    public bool TryAdd(string parameter, string text, YamlNode place, Scope scope)
    {
        var name = Word().Match(text).Groups[1].Value;
        if (name == "" || scope.Has(name) || name is "pi" or "Pi" or "PI" or "π")
            return false;
        words[parameter] = (text, place);
        return true;
    }

    /// <summary>The word that a value stands for, or else the value.</summary>
    public YamlNode Resolve(YamlNode node) =>
        node is YamlScalar scalar && words.TryGetValue(scalar.Text, out var word) ? scalar.StandingFor(word.Text) : node;

    [GeneratedRegex(@"^(\p{L}[\p{L}0-9_]*)[\p{L}0-9_ ./-]*\z")]
    private static partial Regex Word();
}
