using Germain.Formats.Text;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Recovery;

namespace Germain.Formats.Report;

/// <summary>One bound of a member quantity over all members and combinations.</summary>
internal sealed record Governing(double Value, string Member, string Case);

/// <summary>The least and greatest value of each member quantity over all members and combinations.</summary>
internal sealed class GoverningForces
{
    private readonly (Governing Least, Governing Greatest)?[] found = new (Governing, Governing)?[MemberQuantities.Count];

    private readonly Envelope envelope;

    public GoverningForces(Envelope envelope, Execution execution)
    {
        this.envelope = envelope;

        // The envelope keeps what it has searched.
        execution.For(envelope.Mesh.Members.Count, 256, (from, to, _) =>
        {
            for (var member = from; member < to; member++)
                envelope.OfMember(member);
        });
        for (var member = 0; member < envelope.Mesh.Members.Count; member++)
        {
            var (name, bounds) = (envelope.Mesh.Members[member].Member.Name, envelope.OfMember(member));
            for (var quantity = 0; quantity < found.Length; quantity++)
            {
                if (bounds[quantity] is not var (own, minCase, maxCase))
                    continue;
                var known = found[quantity];
                found[quantity] = (
                    known?.Least.Value <= own.Min ? known.Value.Least : new(own.Min, name, minCase),
                    known?.Greatest.Value >= own.Max ? known.Value.Greatest : new(own.Max, name, maxCase));
            }
        }
    }

    /// <summary>Null for a quantity that no member has.</summary>
    public (Governing Least, Governing Greatest)? this[MemberQuantity quantity] => found[(int)quantity];

    /// <summary>The bending moment of the greatest size, about either axis; null if no member bends.</summary>
    public (MemberQuantity Quantity, Governing Bound)? WorstMoment =>
        (from quantity in new[] { MemberQuantity.My, MemberQuantity.Mz }
         where Carries(quantity)
         from bound in new[] { this[quantity]!.Value.Least, this[quantity]!.Value.Greatest }
         orderby Math.Abs(bound.Value) descending
         select ((MemberQuantity, Governing)?)(quantity, bound)).FirstOrDefault();

    /// <summary>The largest of the quantities that have a unit.</summary>
    public double Largest(UnitPowers unit) => Enum.GetValues<MemberQuantity>().Where(one => one.Unit() == unit).Max(Size);

    /// <summary>The size below which a force or a moment is a rounding error.</summary>
    public double Noise(UnitPowers unit) => unit.Force == 0 ? 1e-9 * Largest(unit)
        : 1e-9 * Math.Max(Largest(Powers.Force), Largest(Powers.Moment) / envelope.Mesh.Size)
            * Math.Pow(envelope.Mesh.Size, unit.Length);

    /// <summary>Whether some member has more than that. Deflections count only where no case shows them.</summary>
    public bool Carries(MemberQuantity quantity) =>
        (envelope.Varies || quantity.Unit().Force != 0) && Size(quantity) > Noise(quantity.Unit());

    private double Size(MemberQuantity quantity) =>
        this[quantity] is var (least, greatest) ? Math.Max(-least.Value, greatest.Value) : 0;
}
