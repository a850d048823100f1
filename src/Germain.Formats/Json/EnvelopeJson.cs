using System.Text.Json;

namespace Germain.Formats.Json;

/// <summary>The envelope of named results and of the regions, and influence lines.</summary>
internal static class EnvelopeJson
{
    public static void WritePlaces(Utf8JsonWriter json, Envelope envelope)
    {
        foreach (var (key, rows) in envelope.Tables.Where(table => table.Rows.Count > 0))
            json.Named(key, rows, (name, bounds) => json.Object(name, () => Write(json, bounds)));
        if (envelope.PathMeans.Count > 0)
            json.Named("paths", envelope.PathMeans, (name, mean) => json.Object(name, () => Write(json, [new("mean", mean)])));
        if (envelope.Extremes.Count == 0)
            return;
        json.Named("extremes", envelope.Extremes, (quantity, bounds) => json.Object(quantity, () =>
        {
            json.Extremes(bounds.Extremes);
            json.WriteString("min_case", bounds.MinCase);
            json.WriteString("max_case", bounds.MaxCase);
        }));
    }

    public static void WriteInfluence(Utf8JsonWriter json, StaticResult result) =>
        json.Named("influence", result.Influence, (name, line) => json.Object(name, () =>
        {
            json.Numbers("distance", line.Distance);
            json.Numbers("values", line.Values);
            json.Numbers("max_at", line.MaxAt);
            json.Numbers("min_at", line.MinAt);
        }));

    private static void Write(Utf8JsonWriter json, IEnumerable<KeyValuePair<string, Bounds>> quantities)
    {
        json.Named("max", quantities, (name, bounds) => json.Number(name, bounds.Max));
        json.Named("min", quantities, (name, bounds) => json.Number(name, bounds.Min));
        json.Named("max_case", quantities, (name, bounds) => json.WriteString(name, bounds.MaxCase));
        json.Named("min_case", quantities, (name, bounds) => json.WriteString(name, bounds.MinCase));
    }
}
