using System.Text.Json;
using Germain.Modeling;
using Germain.Recovery;

namespace Germain.Formats.Json;

/// <summary>
/// The resultants of a case's loads, named supports and cuts, and its paths. What a model does not have is left out.
/// </summary>
internal static class PlaceJson
{
    public static void Write(Utf8JsonWriter json, CaseResult result, Freedoms kind)
    {
        if (result.Loads.Count > 0)
            WriteLoads(json, "loads", result.Loads, kind);
        if (result.State?.Engagement is not null)
            json.Objects("slack", result.Slack, part => Write(json, part));
        if (result.Supports.Count > 0)
            json.Named("supports", result.Supports, (name, reaction) => json.Wrench(name, reaction, kind));
        if (result.Cuts.Count > 0)
            json.Named("cuts", result.Cuts, (name, resultant) => json.Wrench(name, resultant, kind));
        if (result.CutPowers.Count > 0)
            json.Named("cuts", result.CutPowers, (name, power) => json.Object(name, () => json.Number("power", power)));
        ContactJson.Write(json, result, kind);
        if (result.Springs.Count > 0)
            json.Named("springs", result.Springs, (name, force) => json.Wrench(name, force, kind));
        if (result.Storeys.Count > 0)
        {
            json.Named("storeys", result.Storeys, (name, storey) => json.Object(name, () =>
            {
                json.Number("height", storey.Height);
                foreach (var quantity in StoreyQuantity.Of(kind))
                    json.Number(quantity.Name, quantity.In(storey));
            }));
        }

        if (result.Paths.Count > 0)
            json.Named("paths", result.Paths, (name, path) => json.Object(name, () => Write(json, path)));
    }

    public static void WriteLoads(Utf8JsonWriter json, string name, IEnumerable<LoadResultant> loads, Freedoms kind) =>
        json.Objects(name, loads, one =>
        {
            json.WriteString("kind", one.Load.Traits.Title);
            json.WriteString("at", one.Load.Traits.At?.ToString());
            json.NumberIfKnown("power", one.Power);
            foreach (var component in one.Power is null ? kind.Components() : [])
                json.Number(FreedomSets.ActionNames[component], one.Total[component]);
        });

    private static void Write(Utf8JsonWriter json, SlackPart part)
    {
        json.WriteString("kind", part.Kind.ToString().ToLowerInvariant());
        json.WriteString("name", part.Name);
        json.Number("share", part.Share);
        json.Number("opening", part.Opening);
    }

    private static void Write(Utf8JsonWriter json, PathResult path)
    {
        json.Numbers("distance", path.Distance);
        json.Numbers("values", path.Values);
        json.Number("integral", path.Integral);
        json.Number("mean", path.Mean);
    }
}
