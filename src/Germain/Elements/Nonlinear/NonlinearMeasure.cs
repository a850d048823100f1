using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>
/// The stresses of a nonlinear state. The linear element's components come first, and a subclass adds what they do not tell.
/// A material that yields has one more quantity.
/// </summary>
internal abstract class NonlinearMeasure(StressMeasure linear, bool yields, bool variesWithSurface) : StressMeasure
{
    public const string PlasticStrain = "plastic_strain";

    public sealed override IReadOnlyList<Quantity> Quantities { get; } =
        yields ? [.. linear.Quantities, new(PlasticStrain, default, variesWithSurface, IsLinear: false)] : linear.Quantities;

    public sealed override bool HasTensor => linear.HasTensor;

    /// <summary>Whether the stored energy follows from the linear components by Hooke's law.</summary>
    public abstract bool HasEnergy { get; }

    public sealed override StressMeasure Linear => linear;

    public sealed override double DepthAt(Vec3 position) => linear.DepthAt(position);

    public sealed override Axes? MaterialAxes(Section section, Vec3 position, Vec3 normal) =>
        linear.MaterialAxes(section, position, normal);

    public sealed override double Energy(in StressPoint point) => linear.Energy(point);

    public sealed override void Balance(PatchPolynomial fit, Vec3 position, Span<double> components) =>
        linear.Balance(fit, position, components);

    /// <summary>
    /// Green's strain at a level, in the axes at rest; null if Hooke's law gives it from the linear components.
    /// </summary>
    public abstract Directional? Strain(ReadOnlySpan<double> components, double level);
}
