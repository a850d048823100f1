using System.Text.Encodings.Web;
using System.Text.Json;
using Germain.Formats.Text;
using Germain.Modeling;

namespace Germain.Formats.Json;

/// <summary>The pieces that result documents are made of.</summary>
internal static class JsonWriting
{
    /// <summary>Writes one object and a final line break.</summary>
    public static void Document(Stream stream, Action<Utf8JsonWriter> properties)
    {
        using (var json = Create(stream))
        {
            json.WriteStartObject();
            properties(json);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
        stream.Flush();
    }

    public static Utf8JsonWriter Create(Stream stream) =>
        new(stream, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });

    public static void Object(this Utf8JsonWriter json, string name, Action properties)
    {
        json.WriteStartObject(name);
        properties();
        json.WriteEndObject();
        json.Drain();
    }

    /// <summary>An object with one property for each entry, which the callback writes.</summary>
    public static void Named<T>(
        this Utf8JsonWriter json, string name, IEnumerable<KeyValuePair<string, T>> entries, Action<string, T> property)
    {
        json.WriteStartObject(name);
        foreach (var (key, value) in entries)
        {
            property(key, value);
            json.Drain();
        }

        json.WriteEndObject();
    }

    /// <summary>A list with one object for each item.</summary>
    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> properties)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            properties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>A number, or null for one that JSON cannot hold. Zero has no sign.</summary>
    public static void Number(this Utf8JsonWriter json, string name, double value)
    {
        json.WritePropertyName(name);
        Span<byte> text = stackalloc byte[ShortestDecimal.Longest];
        json.WriteRawValue(
            double.IsFinite(value) ? text[..ShortestDecimal.Write(value, text)] : "null"u8, skipInputValidation: true);
    }

    /// <summary>A number, or no property at all.</summary>
    public static void NumberIfKnown(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } known)
            json.Number(name, known);
    }

    public static void Numbers(this Utf8JsonWriter json, string name, IEnumerable<double> values)
    {
        json.WriteStartArray(name);
        foreach (var value in values)
            json.Value(value);
        json.WriteEndArray();
        json.Drain();
    }

    public static void Strings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (var value in values)
            json.WriteStringValue(value);
        json.WriteEndArray();
    }

    /// <summary>The components of a model's kind: ux, uy, and so on.</summary>
    public static void Motion(this Utf8JsonWriter json, string name, Motion motion, Freedoms kind) =>
        json.Components(name, FreedomSets.Names, new(motion.Translation, motion.Rotation), kind);

    /// <summary>The components of a model's kind: fx, fy, and so on.</summary>
    public static void Wrench(this Utf8JsonWriter json, string name, Wrench wrench, Freedoms kind) =>
        json.Components(name, FreedomSets.ActionNames, wrench, kind);

    /// <summary>The components x, y and z along which a model of this kind can move, and rx, ry and rz likewise.</summary>
    public static void Directions(this Utf8JsonWriter json, string name, Vec3 along, Vec3 about, Freedoms kind) =>
        json.Components(name, ["x", "y", "z", "rx", "ry", "rz"], new(along, about), kind);

    private static void Components(
        this Utf8JsonWriter json, string name, IReadOnlyList<string> names, Wrench values, Freedoms kind)
    {
        json.WriteStartObject(name);
        for (var component = 0; component < FreedomSets.Twist; component++)
        {
            if (kind.Has(component))
                json.Number(names[component], values[component]);
        }

        json.WriteEndObject();
    }

    private static void Value(this Utf8JsonWriter json, double value)
    {
        if (double.IsFinite(value))
            json.WriteNumberValue(value == 0 ? 0 : value);
        else
            json.WriteNullValue();
    }

    /// <summary>The writer keeps all that it is given until it is flushed.</summary>
    public static void Drain(this Utf8JsonWriter json)
    {
        if (json.BytesPending > 1 << 16)
            json.Flush();
    }
}
