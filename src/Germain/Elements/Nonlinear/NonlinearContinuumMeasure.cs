using Germain.Materials;

namespace Germain.Elements;

/// <summary>The components are those of one <see cref="MaterialState"/>.</summary>
internal sealed class NonlinearContinuumMeasure(StressMeasure linear, Material material, bool isPlaneStress)
    : NonlinearMeasure(linear, material.YieldStress is not null, variesWithSurface: false)
{
    public override int Components => MaterialState.Size;

    public override bool HasEnergy => material.E is not null;

    public override Directional Tensor(in StressPoint point, double level) =>
        MaterialState.Stress(point.Components, isPlaneStress);

    public override double Value(int quantity, in StressPoint point, Surface surface)
    {
        if (quantity == Linear.Quantities.Count)
            return MaterialState.PlasticStrain(point.Components);
        var (xx, yy, zz, xy, yz, xz) = Tensor(point, 0);
        return new StressTensor(xx, yy, zz, xy, yz, xz)[quantity];
    }

    public override Directional? Strain(ReadOnlySpan<double> components, double level) => MaterialState.Strain(components);
}
