using Germain.Meshing;
using Germain.Recovery;

namespace Germain.Formats.Report;

/// <summary>A storey's drift or shear along one axis, in a case or at its worst in an envelope.</summary>
internal sealed record StoreyRow(Storey Storey, double Height, StoreyQuantity Quantity, double Value, string Case)
{
    /// <summary>The size of a case's reactions, beside which a shear may be round-off.</summary>
    public double Weight { get; private init; }

    public static List<StoreyRow> Of(Mesh mesh, CaseResult result) =>
        Of(mesh, result, (name, quantity) => (quantity.In(result.Storeys[name]), result.Name));

    public static List<StoreyRow> Of(Envelope envelope) => Of(envelope.Mesh, envelope.First, (name, quantity) =>
    {
        var (min, minCase, max, maxCase) = envelope.Storeys[name][quantity.Name];
        return -min > max ? (min, minCase) : (max, maxCase);
    });

    private static List<StoreyRow> Of(
        Mesh mesh, CaseResult result, Func<string, StoreyQuantity, (double Value, string Case)> read) =>
    [
        .. from storey in mesh.Model.Storeys
           where result.Storeys.ContainsKey(storey.Name)
           orderby storey.Level
           from quantity in StoreyQuantity.Of(mesh.Kind)
           let found = read(storey.Name, quantity)
           select new StoreyRow(storey, result.Storeys[storey.Name].Height, quantity, found.Value, found.Case)
           {
               Weight = result.ReactionTotal.Force.Length,
           },
    ];
}
