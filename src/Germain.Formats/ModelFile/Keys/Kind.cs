using System.Text.Json.Nodes;
using Germain.Formats.Yaml;

namespace Germain.Formats.Keys;

/// <summary>Reads a value, or throws a <see cref="ModelException"/>. The name is the user's for an entry, or the key.</summary>
internal delegate T ValueReader<out T>(Reading reading, YamlNode node, string name);

/// <summary>Gives what reads back as the value, or null after <see cref="Writing.Refuse"/>. The name is as in reading.</summary>
internal delegate JsonNode? ValueWriter<in T>(Writing writing, T value, string name);

/// <summary>A kind of value in a model file: how it is read, how it is written, and its JSON Schema.</summary>
internal sealed record Kind<T>(ValueReader<T> Read, ValueWriter<T> Write, Func<JsonObject> Schema)
{
    /// <summary>A form that is read but never written, since another form says the same.</summary>
    public static Kind<T> ReadOnly(ValueReader<T> read, Func<JsonObject> schema) =>
        new(read, (writing, _, _) => writing.Refuse("has no written form."), schema);

    /// <summary>The same text as a value of another type, with the way there and the way back.</summary>
    public Kind<TOther> Select<TOther>(Func<T, TOther> convert, Func<TOther, T> back) => new(
        (reading, node, name) => convert(Read(reading, node, name)),
        (writing, value, name) => Write(writing, back(value), name),
        Schema);

    /// <summary>Like <see cref="Select"/>, for a form that is never written.</summary>
    public Kind<TOther> Shorthand<TOther>(Func<T, TOther> convert) =>
        Kind<TOther>.ReadOnly((reading, node, name) => convert(Read(reading, node, name)), Schema);

    /// <summary>
    /// Like <see cref="Select"/>, for an object of the model: it gets the entry's name, and its place is noted.
    /// </summary>
    public Kind<TOther> Owned<TOther>(Func<string, T, TOther> convert, Func<TOther, T> back)
        where TOther : class => new(
        (reading, node, name) => reading.Sources.Add(convert(name, Read(reading, node, name)), node),
        (writing, value, name) => Write(writing, back(value), name),
        Schema);

    /// <summary>Moves a value that is read in a copy of a repeated group.</summary>
    public Kind<T> Placed(Func<Placement, T, T> move) => this with
    {
        Read = (reading, node, name) =>
            node.Placement is { } placement ? move(placement, Read(reading, node, name)) : Read(reading, node, name),
    };

    /// <summary>Refuses to save the values that fail a test, for a reason as in <see cref="Writing.Refuse"/>.</summary>
    public Kind<T> SavedIf(Func<T, bool> test, string reason) =>
        this with { Write = (writing, value, name) => test(value) ? Write(writing, value, name) : writing.Refuse(reason) };

    /// <summary>Refuses the values that fail a test. The requirement follows "must".</summary>
    public Kind<T> Where(Func<T, bool> test, string requirement) => this with
    {
        Read = (reading, node, name) => Read(reading, node, name) is var value && test(value)
            ? value
            : throw new ModelException($"'{name}' must {requirement}, but it is {node.Description}.", node),
    };

    /// <summary>Reads as the other kind those nodes that it fits.</summary>
    /// <param name="fits">Whether a node has the other form.</param>
    /// <param name="other">The other form.</param>
    /// <param name="when">Whether a value is written in the other form; by default every value is.</param>
    public Kind<T> Or(Func<YamlNode, bool> fits, Kind<T> other, Func<T, bool>? when = null) => new(
        (reading, node, name) => (fits(node) ? other : this).Read(reading, node, name),
        (writing, value, name) => (when is null || when(value) ? other : this).Write(writing, value, name),
        () => Schemas.AnyOf(Schema(), other.Schema()));

    public Kind<T> OrList(Kind<T> other, Func<T, bool>? when = null) => Or(node => node is YamlList, other, when);

    public Kind<T> OrMap(Kind<T> other, Func<T, bool>? when = null) => Or(node => node is YamlMap, other, when);
}

/// <summary>Pieces of JSON Schema.</summary>
internal static class Schemas
{
    public static JsonObject Type(params string[] types) => new() { ["type"] = types is [var only] ? only : Strings(types) };

    public static JsonObject AnyOf(params IEnumerable<JsonObject> choices) => new() { ["anyOf"] = new JsonArray([.. choices]) };

    public static JsonArray Strings(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    public static JsonObject With(this JsonObject schema, string key, JsonNode value)
    {
        schema[key] = value;
        return schema;
    }
}
