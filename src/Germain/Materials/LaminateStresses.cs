using Germain.Modeling;

namespace Germain.Materials;

/// <summary>
/// The results of a section that has layers or strengths, in the order of <see cref="LaminateStresses.Quantities"/>.
/// </summary>
internal enum PlyQuantity
{
    S11,
    S22,
    S12,
    S13,
    S23,
    InterlaminarShear,
    TsaiWu,
    StrengthRatio,
    CriticalPly,
}

/// <summary>
/// The stresses through a laminate at one point, given its resultants in the section's axes and its temperature.
/// </summary>
internal readonly struct LaminateStresses(Laminate laminate, Vec3 force, Vec3 moment, Vec3 shear, double change, double gradient)
{
    public const string TsaiWu = "tsai_wu";
    public const string StrengthRatio = "strength_ratio";
    public const string CriticalPly = "critical_ply";

    /// <summary>The strength ratio of a ply without stress, so that every result is a number.</summary>
    public const double Unstressed = 1e9;

    private readonly SectionStrain strain =
        laminate.Law.StrainUnder(force, moment).Plus(1, laminate.Law.FreeStrain(change, gradient));

    /// <summary>Those from <see cref="PlyQuantity.TsaiWu"/> on need strengths.</summary>
    public static IReadOnlyList<Quantity> Quantities { get; } =
    [
        .. new[] { "s11", "s22", "s12", "s13", "s23" }.Select(name =>
            new Quantity(name, UnitPowers.Stress, VariesWithSurface: true)),
        new("interlaminar_shear", UnitPowers.Stress, IsLinear: false),
        .. new[] { TsaiWu, StrengthRatio, CriticalPly }.Select(name => new Quantity(name, default, IsLinear: false)),
    ];

    /// <summary>A measure of any quantity's value that is greatest on the unsafe side.</summary>
    public static double Severity(string quantity, double value) =>
        quantity == TsaiWu ? value : quantity == StrengthRatio ? -value : Math.Abs(value);

    /// <summary>The stresses (xx, yy, xy) and (xz, yz) at a height in a ply, in the section's axes.</summary>
    public (Vec3 InPlane, Vec3 Across) At(int ply, double height) =>
        (InPlane(ply, height), laminate.ShearStress(shear, ply, height));

    /// <summary>
    /// A quantity at a level from −1 to 1 in the ply of the given index. Without one, a stress is at that level of the whole
    /// section, and the others are the worst of all plies.
    /// </summary>
    public double Value(PlyQuantity quantity, int? ply, double level)
    {
        if (ply is { } given && quantity != PlyQuantity.CriticalPly)
            return InPly(quantity, given, laminate.Plies[given].HeightAt(level));
        var height = level * laminate.Thickness / 2;
        if (quantity < PlyQuantity.InterlaminarShear)
            return InPly(quantity, laminate.PlyAt(height), height);
        return quantity == PlyQuantity.CriticalPly ? Worst(PlyQuantity.StrengthRatio).Ply + 1 : Worst(quantity).Value;
    }

    /// <summary>Twice a ply's strain energy per area.</summary>
    public double Energy(int index)
    {
        var (ply, sum) = (laminate.Plies[index], 0.0);
        foreach (var (level, share) in Laminate.Gauss)
        {
            var height = ply.HeightAt(level);
            var (inPlane, across) = At(index, height);
            sum += share * inPlane.Dot(strain.At(height));
            if (laminate.Law.ShearCompliance != default)
                sum += share * Laminate.Inverse(ply.ShearModulus).Dot(PlaneLaw.StrainDyad(across, across));
        }

        return sum * (ply.Top - ply.Bottom);
    }

    /// <summary>The criterion is convex, so a ply is worst on one of its faces. Shear is sought at its middle too.</summary>
    private (double Value, int Ply) Worst(PlyQuantity quantity)
    {
        var (worst, name) = ((Value: double.NaN, Ply: 0), Quantities[(int)quantity].Name);
        for (var ply = 0; ply < laminate.Plies.Count; ply++)
        {
            for (var level = -1; level <= 1; level += quantity == PlyQuantity.InterlaminarShear ? 1 : 2)
            {
                // Of plies that differ by round-off, the lowest is kept.
                var value = InPly(quantity, ply, laminate.Plies[ply].HeightAt(level));
                if (double.IsNaN(worst.Value) || Severity(name, value) > Severity(name, worst.Value) + 1e-10 * Math.Abs(value))
                    worst = (value, ply);
            }
        }

        return worst;
    }

    private Vec3 InPlane(int index, double height)
    {
        var ply = laminate.Plies[index];
        return ply.Stiffness * (strain.At(height) - (change + gradient * height) * ply.Expansion);
    }

    /// <summary>NaN for a criterion in a ply without strengths.</summary>
    private double InPly(PlyQuantity quantity, int index, double height)
    {
        var ply = laminate.Plies[index];
        var x = ply.Direction;
        if (quantity is PlyQuantity.S13 or PlyQuantity.S23 or PlyQuantity.InterlaminarShear)
        {
            var across = laminate.ShearStress(shear, index, height);
            return quantity == PlyQuantity.S13 ? x.Dot(across) : quantity == PlyQuantity.S23 ? x.Cross(across).Z : across.Length;
        }

        var stress = PlaneLaw.TurnStress(InPlane(index, height), new(x.X, -x.Y));
        if (quantity <= PlyQuantity.S12)
            return stress[(int)quantity];
        if (ply.Material.Strength is not var (xt, xc, yt, yc, s))
            return double.NaN;

        // The index is a + b, with F12 = −½ √(F11 F22). The ratio R is the positive root of a R² + b R = 1.
        var (along, transverse) = (stress.X / Math.Sqrt(xt * xc), stress.Y / Math.Sqrt(yt * yc));
        var a = along * along - along * transverse + transverse * transverse + stress.Z * stress.Z / (s * s);
        var b = (1 / xt - 1 / xc) * stress.X + (1 / yt - 1 / yc) * stress.Y;
        return quantity == PlyQuantity.TsaiWu ? a + b : Math.Min(Unstressed, 2 / (b + Math.Sqrt(b * b + 4 * a)));
    }
}
