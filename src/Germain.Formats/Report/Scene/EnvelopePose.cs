using Germain.Formats.Text;
using Germain.Recovery;
using Germain.Results;

namespace Germain.Formats.Report;

/// <summary>The greatest and the least value of each field over the combinations, on the undeformed structure.</summary>
internal sealed class EnvelopePose(Scene scene, Envelope envelope) : Pose(scene, "(envelope)", "Envelope")
{
    /// <summary>The most members whose bounds are worked out at every station.</summary>
    private const int MostMembers = 2000;

    private readonly Dictionary<int, VaryingMember> members = [];

    public static string NameOf(string quantity, bool greatest) => $"{quantity}, {(greatest ? "greatest" : "least")}";

    /// <summary>A member's bounds section by section, kept for all that draw them.</summary>
    public VaryingMember Along(int member) =>
        members.TryGetValue(member, out var known) ? known : members[member] = envelope.Along(member);

    protected override IEnumerable<FieldSource> ListFields()
    {
        bool[] bounds = [true, false];
        foreach (var field in envelope.Fields?.All ?? [])
        {
            // A design moment is never negative, and only its greatest value is designed for.
            foreach (var greatest in bounds.Take(field.Quantity.IsLinear ? 2 : 1))
            {
                var name = NameOf(FieldPose.NameOf(field.Quantity, field.Surface), greatest);
                yield return new(name, Stored: true, () => OfRegions(name, field, greatest));
            }
        }

        var isDrawn = Scene.Mesh.Members.Count is > 0 and <= MostMembers;
        foreach (var (title, quantity) in MemberQuantities.Of(Scene.Mesh.Kind).Where(one => isDrawn && one.Quantity.IsForce()))
        {
            foreach (var greatest in bounds)
            {
                var name = NameOf(envelope.Fields is null ? title : title + " in members", greatest);
                yield return new(name, Stored: true, () => OfMembers(name, quantity, greatest));
            }
        }
    }

    private Contour? OfRegions(string name, EnvelopeField field, bool greatest)
    {
        var (values, slots) = (greatest ? field.Bounds.Max : field.Bounds.Min, envelope.Fields!.Slots);
        var scale = envelope.Fields.All.Where(other => other.Quantity.IsComparable(field.Quantity))
            .Max(other => envelope.Extremes[other.Quantity.Name].Extremes.Largest());
        return ((Extremes?)null).Widen(values, Scene.Mesh.Points, slots.Nodes) is { } range && range.Largest() > 1e-9 * scale
            ? new(name, Units.For(field.Quantity.Name, scale), Scene.Interpolate(values, slots), range)
            : null;
    }

    private Contour? OfMembers(string name, MemberQuantity quantity, bool greatest)
    {
        var values = Array.ConvertAll(Scene.Positions, _ => double.NaN);
        var range = (Extremes?)null;
        foreach (var (member, stations) in Scene.Stations.Index())
        {
            var element = envelope.ElementOf(member);
            foreach (var (station, position) in stations.Index())
            {
                var flexible = Math.Clamp(position, element.Positions[0], element.Positions[^1]);
                var (min, max) = Along(member).At(quantity, flexible, before: station == stations.Length - 1);
                values[Scene.MemberStart[member] + station] = greatest ? max : min;
            }

            var found = envelope.OfMember(member)[(int)quantity]!.Value.Extremes;
            range = range.Widen([greatest ? found.Max : found.Min], [element.PointAt(greatest ? found.MaxAt : found.MinAt)]);
        }

        return range.Widen(values, Scene.Positions) is { } whole && whole.Largest() > 0
            ? new(name, Units.For(quantity.Unit(), whole.Largest()), values, whole)
            {
                Diagram = FieldPose.DiagramAxis(quantity, Scene.Mesh.Kind),
            }
            : null;
    }
}
