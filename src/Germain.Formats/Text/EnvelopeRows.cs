using Germain.Modeling;

namespace Germain.Formats.Text;

/// <summary>The bounds of one named result.</summary>
/// <param name="Kind">What it is: a probe, a reaction, a support, a cut, a spring, a storey, or a path's mean.</param>
/// <param name="Name">Its name.</param>
/// <param name="Quantity">The component or quantity, which gives its unit.</param>
/// <param name="Bounds">The bounds.</param>
/// <param name="IsOnMember">Whether it is read on a member, whose moments are not per length.</param>
internal sealed record EnvelopeRow(string Kind, string Name, string Quantity, Bounds Bounds, bool IsOnMember = false)
{
    public double Size => Math.Max(-Bounds.Min, Bounds.Max);
}

/// <summary>An envelope's named results as one list, for tables.</summary>
internal static class EnvelopeRows
{
    public static List<EnvelopeRow> Rows(this Envelope envelope)
    {
        var mesh = envelope.Mesh;
        return
        [
            .. from probe in mesh.Model.Probes
               where envelope.Probes.ContainsKey(probe.Name)
               select new EnvelopeRow("probe", probe.Name, probe.Value, envelope.Probes[probe.Name], probe.IsOnMember(mesh)),
            .. from path in mesh.Model.Paths
               where envelope.PathMeans.ContainsKey(path.Name)
               select new EnvelopeRow(
                   "path mean", path.Name, path.Value, envelope.PathMeans[path.Name], envelope.IsOnMembers(path)),
            .. from table in envelope.Tables
               from row in table.Rows
               from quantity in row.Value
               select new EnvelopeRow(table.Key.TrimEnd('s'), row.Key, quantity.Key, quantity.Value),
            .. from node in mesh.NamedNodes
               where envelope.SupportedNodes.Contains(node.Value)
               from component in mesh.Kind.Components()
               select new EnvelopeRow(
                   "reaction", node.Key, FreedomSets.ActionNames[component], envelope.Reaction(node.Value, component)),
        ];
    }

    /// <summary>The rows that are more than round-off beside the other components of their result.</summary>
    public static List<EnvelopeRow> Significant(this List<EnvelopeRow> rows) =>
    [
        .. rows.GroupBy(row => (row.Kind, row.Name, row.Quantity.StartsWith("drift", StringComparison.Ordinal)))
            .SelectMany(same => same.Where(row => same.Count() == 1 || row.Size > 1e-8 * same.Max(other => other.Size))),
    ];
}
