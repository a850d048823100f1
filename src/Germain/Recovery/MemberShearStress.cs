using Germain.Elements;
using Germain.Modeling;

namespace Germain.Recovery;

/// <summary>
/// The shear stress of the shear forces and Saint-Venant's torque, and von Mises's stress, over a member's section.
/// </summary>
internal static class MemberShearStress
{
    /// <summary>The greatest of each on the section at a fraction of a piece.</summary>
    public static (double Shear, double VonMises) Greatest(MemberElement element, MemberCurves curves, int piece, double t)
    {
        double Value(int channel) => curves.ValueIn(piece, channel, t);
        var section = element.Section;

        // A plane model's y is the shape's depth. Of a warping member's torque, only GJ φ' is Saint-Venant's.
        var isPlane = element.Kind == FreedomSets.Plane;
        var (forceY, forceZ) = isPlane ? (0, -Value(1)) : (-Value(1), -Value(2));
        var torque = curves.Warps ? section.G * section.J * Value(MemberCurves.TwistRate) : Value(3);
        var (n, my, mz, bimoment) = (Value(0), Value(4), Value(5), curves.BimomentIn(piece, t));

        // The normal stress of a section that has yielded is known only by its bounds.
        var (least, greatest, _, _) = curves.Fibres?.At(curves.PositionIn(piece, t))
            ?? new(double.MinValue, double.MaxValue, default, 0);
        double shear = 0, vonMises = curves.Fibres is null ? 0 : Math.Max(-least, greatest);
        foreach (var (at, perY, perZ, perTorque) in element.ShearPoints!())
        {
            var tau = (forceY * perY + forceZ * perZ + torque * perTorque).Length;
            var sigma = Math.Clamp(section.StressAt(isPlane ? new(at.Z, 0, 0) : at, n, my, mz, bimoment), least, greatest);
            (shear, vonMises) = (Math.Max(shear, tau), Math.Max(vonMises, Math.Sqrt(sigma * sigma + 3 * tau * tau)));
        }

        return (shear, vonMises);
    }
}
