using System.Buffers;
using System.Text.Json;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Recovery;

namespace Germain.Formats.Json;

/// <summary>
/// The members' results and the envelope. Their long tables have one line for each entry, and are formatted in parallel.
/// </summary>
internal static class MemberJson
{
    /// <summary>The most members times cases that one analysis lists in full: some 700 MB.</summary>
    private const long MostRows = 1_000_000;

    /// <summary>Whether an analysis is so large that its combinations leave their nodes and members to the envelope.</summary>
    public static bool IsAbridged(StaticResult result) =>
        result.Envelope is { } envelope && (long)envelope.Mesh.Members.Count * result.Cases.Count > MostRows;

    /// <summary>What the user is told of each such analysis.</summary>
    public static IEnumerable<Problem> Notes(Solution solution) =>
        solution.Analyses.OfType<StaticResult>().Where(IsAbridged).Select(result => new Problem(
            $"Analysis '{result.Name}' has over a million member results, so the results document lists displacements "
            + "and members for its load cases and its envelope only. "
            + "To list them for a combination, add an analysis that names it in 'cases'."));

    public static void WriteMembers(Utf8JsonWriter json, CaseResult result, Execution execution)
    {
        var mesh = result.Solution.Mesh;
        var quantities = MemberQuantities.Of(mesh.Kind);
        var count = result.HasMembers ? mesh.Members.Count : 0;
        Table(json, "members", count, index => mesh.Members[index].Member.Name, execution, (line, index) =>
        {
            var member = result.Member(index);
            var extremes = new MemberExtremes?[quantities.Count];
            for (var q = 0; q < extremes.Length; q++)
                extremes[q] = member.Extremes(quantities[q].Quantity);
            WriteForces(line, "start", member.Start, quantities, member.Element.Warps);
            WriteForces(line, "end", member.End, quantities, member.Element.Warps);
            WriteExtremes(line, extremes, quantities);
            if (member.ChordDeflection is not var (distance, position, ofSpan))
                return;
            line.WriteStartObject("chord_deflection");
            line.Number("value", distance);
            line.Number("at", position);
            line.Number("of_span", ofSpan);
            line.WriteEndObject();
        });
    }

    public static void WriteEnvelope(Utf8JsonWriter json, Envelope envelope, Execution execution) => json.Object("envelope", () =>
    {
        var mesh = envelope.Mesh;
        var quantities = MemberQuantities.Of(mesh.Kind);
        json.Strings("combinations", envelope.Combinations);
        WriteNodes(json, "displacements", [.. mesh.NamedNodes], FreedomSets.Names, mesh.Kind, envelope.Displacement, execution);
        var supported = mesh.NamedNodes.Where(named => envelope.SupportedNodes.Contains(named.Value));
        WriteNodes(
            json, "reactions", [.. supported], FreedomSets.ActionNames,
            mesh.Kind, envelope.Reaction, execution);
        Table(json, "members", mesh.Members.Count, index => mesh.Members[index].Member.Name, execution, (line, index) =>
        {
            var all = envelope.OfMember(index);
            MemberBounds?[] bounds = [.. quantities.Select(entry => all[(int)entry.Quantity])];
            WriteExtremes(line, Array.ConvertAll(bounds, bound => bound?.Extremes), quantities);
            WriteCases(line, "max_case", quantities.Select((entry, q) => (entry.Name, bounds[q]?.MaxCase)));
            WriteCases(line, "min_case", quantities.Select((entry, q) => (entry.Name, bounds[q]?.MinCase)));
        });
        json.Named("probes", envelope.Probes, (name, bounds) => json.Object(name, () =>
        {
            json.Number("max", bounds.Max);
            json.Number("min", bounds.Min);
            json.WriteString("max_case", bounds.MaxCase);
            json.WriteString("min_case", bounds.MinCase);
        }));
        EnvelopeJson.WritePlaces(json, envelope);
    });

    private static void WriteNodes(
        Utf8JsonWriter json, string name, KeyValuePair<string, int>[] nodes, IReadOnlyList<string> names, Freedoms kind,
        Func<int, int, Bounds> boundsOf, Execution execution)
    {
        var components = kind.Components();
        Table(json, name, nodes.Length, index => nodes[index].Key, execution, (line, index) =>
        {
            var node = nodes[index].Value;
            var bounds = Array.ConvertAll(components, component => (Name: names[component], Of: boundsOf(node, component)));
            line.Object("max", () => Array.ForEach(bounds, bound => line.Number(bound.Name, bound.Of.Max)));
            line.Object("min", () => Array.ForEach(bounds, bound => line.Number(bound.Name, bound.Of.Min)));
            WriteCases(line, "max_case", bounds.Select(bound => (bound.Name, (string?)bound.Of.MaxCase)));
            WriteCases(line, "min_case", bounds.Select(bound => (bound.Name, (string?)bound.Of.MinCase)));
        });
    }

    private static void WriteForces(
        Utf8JsonWriter json, string name, SectionForces forces, IReadOnlyList<(string Name, MemberQuantity Quantity)> quantities,
        bool warps)
    {
        json.WriteStartObject(name);
        for (var q = 0; quantities[q].Quantity.IsForce(); q++)
            json.Number(quantities[q].Name, forces[(int)quantities[q].Quantity]);
        if (warps)
            json.Number("B", forces.B);
        json.WriteEndObject();
    }

    private static void WriteExtremes(
        Utf8JsonWriter json, MemberExtremes?[] extremes, IReadOnlyList<(string Name, MemberQuantity)> quantities)
    {
        void Write(string name, Func<MemberExtremes, double> pick)
        {
            json.WriteStartObject(name);
            for (var q = 0; q < extremes.Length; q++)
            {
                if (extremes[q] is { } known)
                    json.Number(quantities[q].Name, pick(known));
            }

            json.WriteEndObject();
        }

        Write("max", found => found.Max);
        Write("min", found => found.Min);
        Write("max_at", found => found.MaxAt);
        Write("min_at", found => found.MinAt);
    }

    private static void WriteCases(Utf8JsonWriter json, string name, IEnumerable<(string Key, string? Case)> cases)
    {
        json.WriteStartObject(name);
        foreach (var (key, governing) in cases)
        {
            if (governing is not null)
                json.WriteString(key, governing);
        }

        json.WriteEndObject();
    }

    /// <summary>
    /// An object of objects, whose properties the callback writes on several threads, a batch of entries at a time.
    /// </summary>
    private static void Table(
        Utf8JsonWriter json, string name, int count, Func<int, string> keyOf, Execution execution,
        Action<Utf8JsonWriter, int> properties)
    {
        const int Chunk = 64, Batch = 32 * Chunk;
        var buffers = new ArrayBufferWriter<byte>?[Batch / Chunk];
        var ends = new int[Math.Min(count, Batch)];
        json.WriteStartObject(name);
        for (var first = 0; first < count; first += Batch)
        {
            var size = Math.Min(Batch, count - first);
            execution.For(size, Chunk, (from, to, _) =>
            {
                var buffer = buffers[from / Chunk] ??= new();
                buffer.ResetWrittenCount();
                using var line = new Utf8JsonWriter(buffer, json.Options with { Indented = false, SkipValidation = true });
                for (var i = from; i < to; i++)
                {
                    line.WriteStartObject();
                    properties(line, first + i);
                    line.WriteEndObject();
                    line.Flush();
                    line.Reset();
                    ends[i] = buffer.WrittenCount;
                }
            });
            for (var i = 0; i < size; i++)
            {
                json.WritePropertyName(keyOf(first + i));
                var start = i % Chunk == 0 ? 0 : ends[i - 1];
                json.WriteRawValue(buffers[i / Chunk]!.WrittenSpan[start..ends[i]], skipInputValidation: true);
                json.Drain();
            }
        }

        json.WriteEndObject();
    }
}
