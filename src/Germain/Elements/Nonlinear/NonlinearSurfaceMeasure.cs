using Germain.Materials;
using Germain.Modeling;

namespace Germain.Elements;

/// <summary>
/// A plate's or shell's components stay in the axes at rest, so that its resultants are read in axes that have turned with it.
/// After them come the directions to which x and y have turned, which carry stresses to the global axes. An inelastic section,
/// whose stresses do not follow from its resultants, adds the states of its bottom, middle and top.
/// </summary>
internal sealed class NonlinearSurfaceMeasure(StressMeasure linear, Material? inelastic)
    : NonlinearMeasure(linear, inelastic?.YieldStress is not null, variesWithSurface: true)
{
    private const int TensorQuantities = 10;

    private readonly int rotation = linear.Components;
    private readonly int firstStress = linear.IndexOf("sxx");

    public override int Components => rotation + 6 + (inelastic is null ? 0 : 3 * MaterialState.Size);

    public override bool HasEnergy => inelastic is null;

    public void WriteRotation(FiniteRotation turn, Span<double> components)
    {
        var own = components[rotation..];
        (own[0], own[1], own[2]) = turn * Vec3.UnitX;
        (own[3], own[4], own[5]) = turn * Vec3.UnitY;
    }

    /// <summary>Where the <see cref="MaterialState"/> of the bottom (−1), the middle or the top (1) starts.</summary>
    public int Start(int level) => rotation + 6 + (level + 1) * MaterialState.Size;

    public override Directional Tensor(in StressPoint point, double level)
    {
        var own = point.Components[rotation..];
        var stress = inelastic is null
            ? Linear.Tensor(point, level)
            : MaterialState.Stress(Between(point.Components, level, stackalloc double[MaterialState.Size]), isPlaneStress: true);
        return stress.Rotated(new(new(own[0], own[1], own[2]), new(own[3], own[4], own[5])));
    }

    public override double Value(int quantity, in StressPoint point, Surface surface)
    {
        if (quantity == Linear.Quantities.Count)
            return MaterialState.PlasticStrain(point.Components[Start(surface.Level())..]);
        if (firstStress < 0 || quantity - firstStress is < 0 or >= TensorQuantities)
            return Linear.Value(quantity, point, surface);
        var (xx, yy, zz, xy, yz, xz) = Tensor(point, surface.Level());
        return new StressTensor(xx, yy, zz, xy, yz, xz)[quantity - firstStress];
    }

    public override Directional? Strain(ReadOnlySpan<double> components, double level) =>
        inelastic is null ? null : MaterialState.Strain(Between(components, level, stackalloc double[MaterialState.Size]));

    public override void Turn(Span<double> components, Vec3 from, Vec3 to)
    {
        Linear.Turn(components, from, to);
        if (inelastic is null || Math.Abs(from.Dot(to)) > 1 - 1e-14)
            return;
        var turn = FiniteRotation.Between(from, to);
        var axes = new Axes(turn * Vec3.UnitX, turn * Vec3.UnitY);
        for (var level = -1; level <= 1; level++)
            MaterialState.Turn(components[Start(level)..], axes);
    }

    /// <summary>The straight line from the middle's state to a face's.</summary>
    private Span<double> Between(ReadOnlySpan<double> components, double level, Span<double> state)
    {
        for (var i = 0; i < state.Length; i++)
            state[i] = double.Lerp(components[Start(0) + i], components[Start(Math.Sign(level)) + i], Math.Abs(level));
        return state;
    }
}
