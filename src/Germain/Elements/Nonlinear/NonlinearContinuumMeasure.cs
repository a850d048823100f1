using Germain.Materials;

namespace Germain.Elements;

/// <summary>The components are the true stress, then Green's strain tensor, then the accumulated plastic strain.</summary>
internal sealed class NonlinearContinuumMeasure(StressMeasure linear, Material material)
    : NonlinearMeasure(linear, material.YieldStress is not null, variesWithSurface: false)
{
    public override int Components => 13;

    public override bool HasEnergy => material.E is not null;

    public static void Write(in Directional stress, in Directional strain, double plasticStrain, Span<double> components)
    {
        stress.CopyTo(components);
        strain.CopyTo(components[6..]);
        components[12] = plasticStrain;
    }

    public override Directional Tensor(in StressPoint point, double level) => Linear.Tensor(point, level);

    /// <summary>A smooth fit dips below zero beside a plastic zone.</summary>
    public override double Value(int quantity, in StressPoint point, Surface surface) =>
        quantity < Linear.Quantities.Count ? Linear.Value(quantity, point, surface) : Math.Max(point.Components[12], 0);

    public override Directional? Strain(ReadOnlySpan<double> components, double level) => Voigt.OfStress(components[6..]);
}
