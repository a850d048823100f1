using System.Text.Json;

namespace Germain.Formats.Json;

/// <summary>The path of a nonlinear analysis.</summary>
internal static class PathJson
{
    public static void Write(Utf8JsonWriter json, LoadPath path)
    {
        json.NumberIfKnown("peak_factor", path.PeakFactor);
        json.WriteStartArray("critical");
        foreach (var point in path.Critical)
        {
            json.WriteStartObject();
            json.WriteString("kind", point.Critical == CriticalKind.Limit ? "limit" : "bifurcation");
            json.WriteString("case", point.Case);
            json.Number("factor", point.Factor);
            json.Named("probes", point.Probes, json.Number);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartArray("hinges");
        foreach (var hinge in path.Hinges)
        {
            json.WriteStartObject();
            json.WriteString("case", hinge.Case);
            json.Number("factor", hinge.Factor);
            json.WriteString("member", hinge.Member);
            json.Number("position", hinge.Position);
            json.Number("last_position", hinge.LastPosition);
            json.Number("rotation", hinge.Rotation);
            json.WriteBoolean("unloaded", hinge.IsUnloaded);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.Object("path", () =>
        {
            json.Strings("case", path.Steps.Select(step => step.Case));
            json.Numbers("factor", [.. path.Steps.Select(step => step.Factor)]);
            json.Numbers("deflection", [.. path.Steps.Select(step => step.Deflection)]);
            json.Object("probes", () =>
            {
                foreach (var name in path.Steps.Take(1).SelectMany(step => step.Probes.Keys))
                    json.Numbers(name, [.. path.Steps.Select(step => step.Probes[name])]);
            });
        });
        if (path.Failure is { } failure)
            json.WriteString("failure", failure);
    }
}
