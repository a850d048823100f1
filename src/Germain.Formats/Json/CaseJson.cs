using System.Text.Json;
using Germain.Numerics;
using Germain.Recovery;

namespace Germain.Formats.Json;

/// <summary>The results of load cases and combinations.</summary>
internal static class CaseJson
{
    public static void Write(Utf8JsonWriter json, StaticResult result, Freedoms kind, Execution execution)
    {
        var isAbridged = MemberJson.IsAbridged(result);
        json.Named("cases", result.Cases, (name, one) => json.Object(name, () =>
        {
            json.NumberIfKnown("factor", one.Factor);
            if (result.Analysis is HeatAnalysis)
                WriteHeat(json, one);
            else
                WriteStructural(json, one, kind, inFull: !(isAbridged && one.IsCombination), execution);
            PlaceJson.Write(json, one, kind);
            json.Named("probes", one.Probes, json.Number);
            if (one.ProbeErrors is { } errors)
                json.Named("probe_errors", errors, json.Number);
            json.NumberIfKnown("energy_error", one.EnergyError);
            json.Named("extremes", one.Extremes, (quantity, extremes) => json.Object(quantity, () => json.Extremes(extremes)));
            if (one.Peaks.Count > 0)
                json.Named("peaks", one.Peaks, (quantity, peak) => json.Object(quantity, () => Write(json, peak)));
            WritePlies(json, one);
            json.NumberIfKnown("imbalance", one.Imbalance);
        }));
        if (result.Path is { } path)
            PathJson.Write(json, path);
        if (result.Envelope is { } envelope)
            MemberJson.WriteEnvelope(json, envelope, execution);
        if (result.Analysis is MovingAnalysis)
            EnvelopeJson.WriteInfluence(json, result);
    }

    private static void WriteHeat(Utf8JsonWriter json, CaseResult result)
    {
        var layout = result.Solution.Discretization.Layout;
        var nodes = result.Solution.Mesh.NamedNodes;
        var conducting = nodes.Where(named => layout.OfNodes[named.Value] != Freedoms.None).ToDictionary();
        json.Named("temperatures", conducting, (node, index) => json.Number(node, result.TemperatureOf(index)));
        json.Object("heat_flow", () => ResponseJson.Write(json, result.HeatFlows!));
    }

    private static void WriteStructural(Utf8JsonWriter json, CaseResult result, Freedoms kind, bool inFull, Execution execution)
    {
        if (inFull)
            json.Named("displacements", result.Displacements, (node, motion) => json.Motion(node, motion, kind));
        json.Named("reactions", result.Reactions, (node, reaction) => json.Wrench(node, reaction, kind));
        json.Wrench("reaction_total", result.ReactionTotal, kind);
        json.Wrench("load_total", result.LoadTotal, kind);
        if (inFull)
            MemberJson.WriteMembers(json, result, execution);
    }

    private static void WritePlies(Utf8JsonWriter json, CaseResult result)
    {
        if (result.Plies.Count == 0)
            return;
        json.Objects("plies", result.Plies, ply =>
        {
            json.WriteString("section", ply.Section);
            json.Number("ply", ply.Ply);
            foreach (var (quantity, extremes) in ply.Extremes)
                json.Object(quantity, () => json.Extremes(extremes));
        });
        if (result.CriticalPly is not { StrengthRatio: var (ratio, at) } critical)
            return;
        json.Object("critical_ply", () =>
        {
            json.WriteString("section", critical.Section);
            json.Number("ply", critical.Ply);
            json.Number("strength_ratio", ratio);
            json.Numbers("at", [at.X, at.Y, at.Z]);
        });
    }

    private static void Write(Utf8JsonWriter json, StressPeak peak)
    {
        json.Number("value", peak.Value);
        json.Numbers("at", [peak.At.X, peak.At.Y, peak.At.Z]);
        json.NumberIfKnown("error", peak.Error);
        if (peak.Singular is not { } singular)
            return;
        json.Object("singular", () =>
        {
            json.WriteString("cause", singular.Cause.Key());
            json.Number("value", singular.Value);
            json.Numbers("at", [singular.At.X, singular.At.Y, singular.At.Z]);
            json.Number("radius", singular.Radius);
        });
    }

    public static void Extremes(this Utf8JsonWriter json, Extremes extremes)
    {
        json.Number("min", extremes.Min);
        json.Numbers("min_at", [extremes.MinAt.X, extremes.MinAt.Y, extremes.MinAt.Z]);
        json.Number("max", extremes.Max);
        json.Numbers("max_at", [extremes.MaxAt.X, extremes.MaxAt.Y, extremes.MaxAt.Z]);
    }
}
