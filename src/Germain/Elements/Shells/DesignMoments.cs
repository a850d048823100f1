using Germain.Modeling;

namespace Germain.Elements;

/// <summary>
/// Wood and Armer's moments, for which bars along x and y must be designed so that no section at any angle is overloaded. All
/// are positive or zero, and each grows with the size of the twisting moment.
/// </summary>
internal static class DesignMoments
{
    private static readonly string[] Names = ["Mx_bottom", "My_bottom", "Mx_top", "My_top"];

    /// <summary>The moments from which they follow.</summary>
    public static IReadOnlyList<string> Sources { get; } = ["Mx", "My", "Mxy"];

    public static IReadOnlyList<Quantity> Quantities { get; } =
        Array.ConvertAll(Names, name => new Quantity(name, new(1, 0), IsLinear: false));

    /// <summary>The index of one of <see cref="Quantities"/>, or −1.</summary>
    public static int IndexOf(string name) => Array.IndexOf(Names, name);

    /// <summary>One of them, from Mx, My and Mxy, with sagging positive.</summary>
    public static double Of(int index, Vec3 moment)
    {
        var sign = index < 2 ? 1 : -1;
        var (own, other, twist) = (sign * moment[index % 2], sign * moment[1 - index % 2], Math.Abs(moment.Z));

        // Where the other direction needs no bars, the twist is carried more cheaply.
        return Math.Max(0, own + (other + twist < 0 ? twist * twist / -other : twist));
    }

    /// <summary>Its bounds when each of Mx, My and Mxy may be anywhere between its own.</summary>
    public static (double Min, double Max) Between(int index, Vec3 least, Vec3 greatest)
    {
        var (mildest, worst) = index < 2 ? (least, greatest) : (greatest, least);
        var (leastTwist, mostTwist) = (Math.Clamp(0, least.Z, Math.Max(least.Z, greatest.Z)), Math.Max(-least.Z, greatest.Z));
        return (Of(index, mildest with { Z = leastTwist }), Of(index, worst with { Z = mostTwist }));
    }

    /// <summary>Its peak, from those of Mx, My and Mxy, which may have either sign.</summary>
    public static double OfPeaks(int index, Vec3 peaks) => Between(index, -peaks, peaks).Max;
}
