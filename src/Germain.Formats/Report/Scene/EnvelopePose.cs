using Germain.Formats.Text;
using Germain.Modeling;
using Germain.Recovery;
using Germain.Results;

namespace Germain.Formats.Report;

/// <summary>The greatest and the least value of each field over the combinations, on the undeformed structure.</summary>
internal sealed class EnvelopePose(Scene scene, Envelope envelope) : Pose(scene, "(envelope)", "Envelope")
{
    /// <summary>The most members whose bounds are worked out at every station.</summary>
    private const int MostMembers = 2000;

    private readonly Dictionary<int, VaryingMember> members = [];

    public Envelope Envelope => envelope;

    public override StressField? Stresses => envelope.First.Snapshot.Stresses;

    protected override IReadOnlyList<SingularPlace> Singular => field ??= envelope.Singular;

    /// <summary>A member's bounds section by section, kept for all that draw them.</summary>
    public VaryingMember Along(int member) =>
        members.TryGetValue(member, out var known) ? known : members[member] = envelope.Along(member);

    protected override IEnumerable<FieldSource> ListFields()
    {
        foreach (var (quantity, surface, bounds) in envelope.Fields?.All ?? [])
        {
            foreach (var source in Of(FieldPose.NameOf(quantity, surface), quantity, new(bounds)))
                yield return source with { Surface = quantity.VariesWithSurface ? surface : null };
        }

        foreach (var (quantity, title, derive) in Stresses is null ? [] : DerivedField.Of(Scene.SheetsOf(Stresses)))
        {
            var bounds = new Lazy<ManyBounds>(() => envelope.Fields!.BoundsOf(derive));
            foreach (var source in quantity.IsLinear || !envelope.Varies ? Of(title, quantity, bounds) : [])
                yield return source;
        }

        var isDrawn = Scene.Mesh.Members.Count is > 0 and <= MostMembers;
        foreach (var (key, quantity) in MemberQuantities.Of(Scene.Mesh.Kind).Where(one => isDrawn && one.Quantity.IsForce()))
        {
            foreach (var bound in Enum.GetValues<EnvelopeBound>())
            {
                var name = NameOf(envelope.Fields is null ? key : key + " in members", bound);
                var greatest = bound == EnvelopeBound.Max;
                yield return new(key, () => OfMembers(name, quantity, greatest)) { Bound = bound, IsOfMembers = true };
            }
        }
    }

    private static string NameOf(string quantity, EnvelopeBound bound) =>
        $"{quantity}, {(bound == EnvelopeBound.Max ? "greatest" : "least")}";

    /// <summary>What is never negative, as a design moment is, is designed for by its greatest value alone.</summary>
    private IEnumerable<FieldSource> Of(string title, Quantity quantity, Lazy<ManyBounds> bounds)
    {
        Contour? Make(EnvelopeBound bound)
        {
            var values = bound == EnvelopeBound.Max ? bounds.Value.Max : bounds.Value.Min;
            var scale = envelope.Fields!.All.Where(other => other.Quantity.IsComparable(quantity))
                .Max(other => envelope.Extremes[other.Quantity.Name].Extremes.Largest());
            return OfRegions(NameOf(title, bound), quantity, new(Scene.Mesh, values, envelope.Fields.Slots), scale);
        }

        return Enum.GetValues<EnvelopeBound>().Take(quantity.IsLinear ? 2 : 1)
            .Select(bound => new FieldSource(quantity.Name, () => Make(bound)) { Bound = bound });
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
