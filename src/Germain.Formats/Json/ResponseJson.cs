using System.Text.Json;

namespace Germain.Formats.Json;

/// <summary>The results of harmonic and transient analyses.</summary>
internal static class ResponseJson
{
    public static void Write(Utf8JsonWriter json, HarmonicResult result)
    {
        json.Numbers("frequencies", result.Frequencies);
        json.Named("probes", result.Probes, (name, response) => json.Object(name, () =>
        {
            json.Numbers("amplitude", response.Amplitude);
            json.Numbers("phase", response.Phase);
        }));
    }

    public static void Write(Utf8JsonWriter json, TransientResult result)
    {
        json.Numbers("time", result.Time);
        json.Named("probes", result.Probes, (name, history) => json.Object(name, () =>
        {
            json.Numbers("values", history.Values);
            json.Number("max", history.Max);
            json.Number("min", history.Min);
        }));
        if (result.Steps is { } steps)
            json.Number("steps", steps);
        if (result.HeatBalance is { } heat)
        {
            json.Object("heat", () =>
            {
                Write(json, heat.Entered);
                json.Number("stored", heat.Stored);
                json.Number("imbalance", heat.Imbalance);
            });
        }

        if (result.Energy is { } energy)
        {
            json.Object("energy", () =>
            {
                json.Numbers("kinetic", [.. energy.History.Select(one => one.Kinetic)]);
                json.Numbers("internal", [.. energy.History.Select(one => one.Internal)]);
                json.Numbers("damping", [.. energy.History.Select(one => one.Damping)]);
                json.Numbers("external", [.. energy.History.Select(one => one.External)]);
                json.Number("imbalance", energy.Imbalance);
            });
        }

        if (result.Failure is { } failure)
            json.WriteString("failure", failure);
    }

    public static void Write(Utf8JsonWriter json, HeatFlows flows)
    {
        json.Number("applied", flows.Applied);
        json.Number("fixed", flows.Fixed);
        json.Number("convection", flows.Convection);
        if (flows.Radiation != 0)
            json.Number("radiation", flows.Radiation);
    }
}
