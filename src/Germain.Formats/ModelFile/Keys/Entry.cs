using System.Text.Json.Nodes;
using Germain.Formats.Yaml;
using Germain.Modeling;

namespace Germain.Formats.Keys;

/// <summary>
/// The keys of one map, as a block's function asks for them. That function is the only description of the block: run on a map
/// it reads the values and learns which keys are unknown, run on an object it saves that, and run on neither it yields the
/// schema. So it must ask for every key every time, and put up with the default that it gets for a value that is absent or
/// wrong, or not being read. With each key it passes what the object being saved has there; null leaves the key out.
/// </summary>
internal sealed class Entry
{
    private readonly Reading? reading;
    private readonly YamlMap? map;
    private readonly Writing? writing;
    private readonly JsonObject? written;
    private readonly List<(string Key, bool Required, Func<JsonObject> Schema)>? described;
    private List<string>? missing;
    private ulong asked;
    private bool spoilt;

    private Entry(Reading reading, YamlMap map, string name) => (this.reading, this.map, Name) = (reading, map, name);

    private Entry(Writing writing, string name) => (this.writing, written, Name) = (writing, [], name);

    private Entry() => (described, Name) = ([], "");

    /// <summary>The user's name for the entry.</summary>
    public string Name { get; }

    /// <summary>The reading while every value so far is right, and otherwise null: the guard of any further work.</summary>
    public Reading? Sound => spoilt || missing is not null ? null : reading;

    /// <summary>How it has moved, if it is a copy in a repeated group.</summary>
    public Placement? Placement => map?.Placement;

    private bool AllKeysKnown => ulong.PopCount(asked) == (ulong)map!.Pairs.Length;

    /// <summary>A map with fixed keys.</summary>
    /// <param name="noun">What it is, with the article: "a material".</param>
    /// <param name="build">Asks for the keys and makes the value. It is given the object being saved, or the default.</param>
    public static Kind<T> Block<T>(string noun, Func<Entry, T?, T> build) => new(
        (reading, node, name) =>
        {
            if (node is not YamlMap map)
                throw new ModelException($"Expected {noun}, written as {{key: value, ...}}, but found {node.Description}.", node);
            var entry = new Entry(reading, map, name);
            var value = build(entry, default);
            if (entry.missing is not null || !entry.AllKeysKnown)
                entry.ReportKeys(noun, [.. Describe(build).Select(key => key.Key)]);
            return entry.Sound is null ? throw Reading.Spoilt() : entry.Track(value);
        },
        (writing, value, name) =>
        {
            var entry = new Entry(writing, name);
            build(entry, value);
            return entry.written;
        },
        () => Schema(Describe(build)));

    /// <summary>An optional key's value, or null. An empty list or map is not saved.</summary>
    public T? Get<T>(string key, Kind<T> kind, T? saved, string description)
        where T : class
    {
        var value = Keep(key, kind, saved, description);
        if (written?[key] is JsonArray { Count: 0 } or JsonObject { Count: 0 })
            written.Remove(key);
        return value;
    }

    /// <summary>Like Get, but an empty list or map is saved.</summary>
    public T? Keep<T>(string key, Kind<T> kind, T? saved, string description)
        where T : class
    {
        if (saved is not null)
            Save(key, kind, saved);
        return Ask(key, kind, description, required: false, out var value) ? value : null;
    }

    /// <summary>An optional key's value, or else the usual one, which is not saved.</summary>
    public T Get<T>(string key, Kind<T> kind, T? saved, string description, T usual = default)
        where T : struct
    {
        var isUsual = writing is null || saved is null || ModelComparison.Difference(saved, usual) is null;
        return Maybe(key, kind, isUsual ? null : saved, description) ?? usual;
    }

    /// <summary>An optional key's value, or null.</summary>
    public T? Maybe<T>(string key, Kind<T> kind, T? saved, string description)
        where T : struct
    {
        if (saved is { } given)
            Save(key, kind, given);
        return Ask(key, kind, description, required: false, out var value) ? value : null;
    }

    /// <summary>A required key's value.</summary>
    public T Need<T>(string key, Kind<T> kind, T? saved, string description)
        where T : class
    {
        Save(key, kind, saved!);
        Ask(key, kind, description, required: true, out var value);
        return value;
    }

    /// <summary>A required key's value.</summary>
    public T Need<T>(string key, Kind<T> kind, T? saved, string description)
        where T : struct
    {
        if (saved is { } given)
            Save(key, kind, given);
        Ask(key, kind, description, required: true, out var value);
        return value;
    }

    /// <summary>The key <c>name</c>, by which two entries of a <see cref="Catalogue{T}"/> may be shown under one name.</summary>
    public string ShownName(string? saved) =>
        Get("name", Values.Caption, saved == Name ? null : saved, "The name shown in reports; by default the entry's.") ?? Name;

    public bool Has(string key) => map?[key] is not null;

    /// <summary>A key's value as it was written, or else the map.</summary>
    public YamlNode NodeOf(string? key) => (key is null ? null : map![key]) ?? map!;

    /// <summary>Reports a fault of the entry as a whole, unless it is already known to be wrong.</summary>
    public void Check(bool holds, string message, string? key = null)
    {
        if (holds || Sound is null)
            return;
        spoilt = true;

        // A misspelt key is the likely cause, and is reported on its own.
        if (key is not null || AllKeysKnown)
            reading!.Report(new(message, NodeOf(key)));
    }

    /// <summary>Refuses an entry that gives more than one of the keys.</summary>
    public void AtMostOne(params ReadOnlySpan<string> keys)
    {
        string? first = null;
        foreach (var key in keys)
        {
            if (Has(key) && (first ??= key) != key)
                Check(false, $"'{first}' and '{key}' cannot both be given. Keep one.", key);
        }
    }

    /// <summary>Refuses a key that would have no effect.</summary>
    public void OnlyWith(string key, bool applies, string partner) =>
        Check(applies || !Has(key), $"'{key}' goes only with {partner}. Remove it, or add what is missing.", key);

    /// <summary>Runs the core's checks on a value, used or not, so that their errors are listed with the reader's.</summary>
    public void Validate<T>(T value, Action<T, Diagnostics> check)
    {
        if (Sound is null || !AllKeysKnown)
            return;
        var diagnostics = new Diagnostics();
        check(value, diagnostics);
        foreach (var error in diagnostics.Errors)
            reading!.Report(error with { Subject = map });
    }

    public void WarnIf(bool doubt, string message, string key)
    {
        if (doubt)
            Sound?.Warn(message, NodeOf(key));
    }

    /// <summary>Records that an object of the model was written here.</summary>
    public T Track<T>(T value)
    {
        if (!typeof(T).IsValueType && value is not null)
            reading?.Sources.Add<object>(value, map!);
        return value;
    }

    private static List<(string Key, bool Required, Func<JsonObject> Schema)> Describe<T>(Func<Entry, T?, T> build)
    {
        var entry = new Entry();
        build(entry, default);
        return entry.described!;
    }

    private static JsonObject Schema(List<(string Key, bool Required, Func<JsonObject> Schema)> keys)
    {
        var properties = new JsonObject(keys.Select(key => KeyValuePair.Create(key.Key, (JsonNode?)key.Schema())));
        var schema = Schemas.Type("object").With("properties", properties).With("additionalProperties", false);
        var required = Schemas.Strings(keys.Where(key => key.Required).Select(key => key.Key));
        return required.Count > 0 ? schema.With("required", required) : schema;
    }

    private static Func<JsonObject> Described(Func<JsonObject> schema, string description) =>
        () => schema().With("description", description);

    private void Save<T>(string key, Kind<T> kind, T value) => written?.Add(key, writing!.Write(kind, value, key));

    private bool Ask<T>(string key, Kind<T> kind, string description, bool required, out T value)
    {
        value = default!;
        described?.Add((key, required, Described(kind.Schema, description)));
        if (map?.IndexOf(key) is not (>= 0 and < 64 and var index))
        {
            if (required && map is not null)
                (missing ??= []).Add(key);
            return false;
        }

        asked |= 1UL << index;
        var read = reading!.TryRead(kind, map.Pairs[index].Value, out value, key);
        spoilt |= !read;
        return read;
    }

    private void ReportKeys(string noun, List<string> known)
    {
        List<string> absent = [.. missing ?? []];
        for (var i = 0; i < map!.Pairs.Length && !reading!.GaveUp; i++)
        {
            if (i < 64 && (asked >> i & 1) != 0)
                continue;
            var key = map.Pairs[i].Key;
            var meant = KeyHints.Meant(key.Text, known);
            absent.Remove(meant ?? "");
            reading.Report(map.IndexOf(key.Text) is var first && first < i
                ? YamlSlips.Duplicate(key, map.Pairs[first].Key)
                : new($"{key.Description} is not a key of {noun}. {KeyHints.Hint(key.Text, meant, known)}", key));
        }

        var subject = char.ToUpperInvariant(noun[0]) + noun[1..];
        if (absent.Count > 0)
            reading!.Report(new($"{subject} needs '{string.Join("' and '", absent)}'. Add it.", map));
    }
}
