using Germain.Shapes;

namespace Germain.Elements;

/// <summary>
/// What stands in for a region's element in a nonlinear analysis. Its geometry, mass and stiffness at rest are the linear
/// element's; a subclass gives the forces and stresses of any state.
/// </summary>
internal abstract class NonlinearRegionElement(RegionElement linear) : RegionElement(linear.Shape)
{
    public sealed override RegionElement Linear => linear;

    public sealed override string Name => linear.Name;

    public sealed override Freedoms Freedoms { get; } = linear.Freedoms;

    public sealed override Freedoms RigidMotions => linear.RigidMotions;

    public sealed override int SpuriousModes => linear.SpuriousModes;

    public sealed override Vec3[] SamplingPoints => linear.SamplingPoints;

    public sealed override QuadraturePoint[] IntegrationPoints => linear.IntegrationPoints;

    public sealed override int RecoveryDegree => linear.RecoveryDegree;

    public sealed override double MassPerMeasure(Vec3 position) => linear.MassPerMeasure(position);

    public sealed override (double Mass, Vec3 Arm) MassAt(in Cell cell, Vec3 xi, Vec3 position) =>
        linear.MassAt(cell, xi, position);

    public sealed override double Breadth(Vec3 position) => linear.Breadth(position);

    public sealed override QuadraturePoint[] LoadRule(Shape patch, int degree) => linear.LoadRule(patch, degree);

    public sealed override void Interpolation(in Cell cell, Vec3 xi, Span<double> n) => linear.Interpolation(cell, xi, n);

    public sealed override void Stiffness(in Cell cell, Span<double> k) => linear.Stiffness(cell, k);

    public sealed override void Mass(in Cell cell, Span<double> m) => linear.Mass(cell, m);

    public sealed override double TotalMass(in Cell cell) => linear.TotalMass(cell);

    public sealed override void ThermalLoad(in Cell cell, in CellState state, Span<double> f) =>
        linear.ThermalLoad(cell, state, f);
}
