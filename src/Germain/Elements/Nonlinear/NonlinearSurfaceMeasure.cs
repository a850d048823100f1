using Germain.Materials;
using Germain.Modeling;

namespace Germain.Elements;

/// <summary>
/// A plate's or shell's components stay in the axes at rest, so that its resultants are read in axes that have turned with it.
/// After them come the directions to which x and y have turned, which carry stresses to the global axes. An inelastic section,
/// whose stresses do not follow from its resultants, adds the stress, strain and plastic strain of its bottom, middle and top.
/// </summary>
internal sealed class NonlinearSurfaceMeasure(StressMeasure linear, Material? inelastic)
    : NonlinearMeasure(linear, inelastic?.YieldStress is not null, variesWithSurface: true)
{
    private const int PerLevel = 13;
    private const int TensorQuantities = 10;

    private readonly int rotation = linear.Components;
    private readonly int firstStress = linear.IndexOf("sxx");

    public override int Components => rotation + 6 + (inelastic is null ? 0 : 3 * PerLevel);

    public override bool HasEnergy => inelastic is null;

    public void WriteRotation(FiniteRotation turn, Span<double> components)
    {
        var own = components[rotation..];
        (own[0], own[1], own[2]) = turn * Vec3.UnitX;
        (own[3], own[4], own[5]) = turn * Vec3.UnitY;
    }

    public void WriteLevel(int level, in Directional stress, in Directional strain, double plasticStrain, Span<double> components) =>
        NonlinearContinuumMeasure.Write(stress, strain, plasticStrain, components[Start(level)..]);

    public override Directional Tensor(in StressPoint point, double level)
    {
        var own = point.Components[rotation..];
        var stress = inelastic is null ? Linear.Tensor(point, level) : Between(point.Components, 0, level);
        return stress.Rotated(new(new(own[0], own[1], own[2]), new(own[3], own[4], own[5])));
    }

    public override double Value(int quantity, in StressPoint point, Surface surface)
    {
        if (quantity == Linear.Quantities.Count)
            return Math.Max(point.Components[Start(surface.Level()) + PerLevel - 1], 0);
        if (firstStress < 0 || quantity - firstStress is < 0 or >= TensorQuantities)
            return Linear.Value(quantity, point, surface);
        var (xx, yy, zz, xy, yz, xz) = Tensor(point, surface.Level());
        return new StressTensor(xx, yy, zz, xy, yz, xz)[quantity - firstStress];
    }

    public override Directional? Strain(ReadOnlySpan<double> components, double level) =>
        inelastic is null ? null : Between(components, 6, level);

    public override void Turn(Span<double> components, Vec3 from, Vec3 to)
    {
        Linear.Turn(components, from, to);
        if (inelastic is null || Math.Abs(from.Dot(to)) > 1 - 1e-14)
            return;
        var turn = FiniteRotation.Between(from, to);
        var axes = new Axes(turn * Vec3.UnitX, turn * Vec3.UnitY);
        for (var tensor = 0; tensor < 6; tensor++)
        {
            var own = components[(Start(tensor / 2 - 1) + tensor % 2 * 6)..];
            Voigt.OfStress(own).Rotated(axes).CopyTo(own);
        }
    }

    private int Start(int level) => rotation + 6 + (level + 1) * PerLevel;

    /// <summary>The straight line from the middle's tensor to a face's.</summary>
    private Directional Between(ReadOnlySpan<double> components, int offset, double level)
    {
        var middle = Voigt.OfStress(components[(Start(0) + offset)..]);
        var face = Voigt.OfStress(components[(Start(Math.Sign(level)) + offset)..]);
        return middle.Plus(Math.Abs(level), face.Plus(-1, middle));
    }
}
