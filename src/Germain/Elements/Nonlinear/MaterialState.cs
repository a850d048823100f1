using Germain.Materials;

namespace Germain.Elements;

/// <summary>
/// A point's state as components that can be smoothed: the true stress, Green's strain tensor, the accumulated plastic strain,
/// and the greatest von Mises stress that it can have, or zero for none. A smooth fit overshoots at the edge of a plastic zone,
/// so what is read is brought back within the last two.
/// </summary>
internal static class MaterialState
{
    public const int Size = 14;

    public static void Write(
        in Directional stress, in Directional strain, double plasticStrain, double strength, Span<double> own)
    {
        stress.CopyTo(own);
        strain.CopyTo(own[6..]);
        (own[12], own[13]) = (plasticStrain, double.IsFinite(strength) ? Math.Max(strength, VonMises(own)) : 0);
    }

    /// <summary>Where it is too great, its deviator is scaled down; in a sheet, whose σzz stays zero, the whole of it.</summary>
    public static Directional Stress(ReadOnlySpan<double> own, bool isPlaneStress)
    {
        var (stress, equivalent, strength) = (Voigt.OfStress(own), VonMises(own), own[13]);
        if (!(strength > 0 && equivalent > strength))
            return stress;
        Directional kept = isPlaneStress ? 0 : stress.Trace() / 3;
        return kept.Plus(strength / equivalent, stress.Plus(-1, kept));
    }

    public static Directional Strain(ReadOnlySpan<double> own) => Voigt.OfStress(own[6..]);

    public static double PlasticStrain(ReadOnlySpan<double> own) => Math.Max(own[12], 0);

    public static void Turn(Span<double> own, Axes axes)
    {
        Voigt.OfStress(own).Rotated(axes).CopyTo(own);
        Strain(own).Rotated(axes).CopyTo(own[6..]);
    }

    private static double VonMises(ReadOnlySpan<double> s) => new StressTensor(s[0], s[1], s[2], s[3], s[4], s[5]).VonMises;
}
