using Germain.Formats.Files;
using Germain.Formats.Text;
using Germain.Results;

namespace Germain.Formats.Tables;

/// <summary>The tables of an envelope, and of influence lines.</summary>
internal sealed partial class CsvFiles
{
    private void AddEnvelope(StaticResult result, Envelope envelope)
    {
        Add([result.Name, "envelope"], MemberRows.EnvelopeHeadings(units), Members.EnvelopeCount,
            csv => Members.Write(csv, envelope));
        foreach (var probe in mesh.Model.Probes.Where(probe => result.Influence.ContainsKey(probe.Name)))
        {
            var (distance, values) = result.Influence[probe.Name];
            var unit = $"{units.Coherent(probe.Value, probe.IsOnMember(mesh))} per {mesh.Model.Units.Force}";
            AddColumns([result.Name, $"influence-{probe.Name}"], distance.Count,
                [new($"distance ({units.Length})", row => distance[row]), new($"{probe.Name} ({unit})", row => values[row])]);
        }

        if (!envelope.IsWide)
            return;
        var rows = envelope.Rows();
        string[] headings = ["kind", "name", "quantity", "unit", "min", "min_case", "max", "max_case"];
        Add([result.Name, "envelope-places"], headings, rows.Count, csv => rows.ForEach(row =>
        {
            csv.Text(row.Kind).Text(row.Name).Text(row.Quantity).Text(units.Coherent(row.Quantity, row.IsOnMember));
            csv.Number(row.Bounds.Min).Text(row.Bounds.MinCase).Number(row.Bounds.Max).Text(row.Bounds.MaxCase).EndRow();
        }));
        if (envelope.Fields is { } fields)
            AddFields([result.Name, "envelope-regions"], envelope.Combinations, fields);
    }

    private void AddFields(string[] name, IReadOnlyList<string> combinations, EnvelopeFields fields)
    {
        var headings =
            from field in fields.All
            from column in new[] { field.Column() + "_min", field.Column() + "_max" }
            from heading in new[] { column.In(units.Coherent(field.Quantity.Name)), $"{column}_case" }
            select heading;
        Add(name, ["region", .. PlaceHeadings, .. headings], fields.Slots.Count, csv =>
        {
            for (var slot = 0; slot < fields.Slots.Count; slot++)
            {
                WritePlace(csv.Text(mesh.Parts[fields.Slots.Parts[slot]].Region.Name), fields.Slots.Nodes[slot]);
                foreach (var (min, minCase, max, maxCase) in fields.All.Select(field => field.Bounds))
                {
                    var isKnown = !double.IsNaN(min[slot]);
                    csv.Number(min[slot]).Text(isKnown ? combinations[minCase[slot]] : null);
                    csv.Number(max[slot]).Text(isKnown ? combinations[maxCase[slot]] : null);
                }

                csv.EndRow();
            }
        });
    }
}
