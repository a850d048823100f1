using Germain.Modeling;

namespace Germain.Materials;

/// <summary>A layer as it lies in a section, with its constants in the section's axes.</summary>
/// <param name="Material">What it is made of.</param>
/// <param name="Bottom">The height of its lower face above the mid-surface.</param>
/// <param name="Top">That of its upper face.</param>
/// <param name="Direction">The material's axis 1.</param>
/// <param name="Stiffness">Q, in plane stress.</param>
/// <param name="ShearModulus">The tensor (xx, yy, xy) that turns the transverse shear strain into stress.</param>
/// <param name="Expansion">The strain per degree.</param>
internal sealed record Ply(
    Material Material, double Bottom, double Top, Vec3 Direction, PlaneLaw Stiffness, Vec3 ShearModulus, Vec3 Expansion)
{
    /// <summary>The height of a level, from −1 at its bottom to 1 at its top.</summary>
    public double HeightAt(double level) => double.Lerp(Bottom, Top, (1 + level) / 2);

    /// <summary>∫ zⁿ dz.</summary>
    public double Moment(int power) => (Math.Pow(Top, power + 1) - Math.Pow(Bottom, power + 1)) / (power + 1);
}

/// <summary>
/// Layers that bend as one, by classical lamination theory, in the section's axes. A homogeneous section is one layer.
/// </summary>
/// <remarks>
/// The transverse shear stresses follow from equilibrium, τ,z = −div σ, with the shear force along each axis taken as the
/// gradient of the moment along it (Rolfes and Rohwer). Their energy gives the stiffness in shear: 5/6 G t for one layer, and the
/// core's for a sandwich.
/// </remarks>
internal sealed class Laminate
{
    /// <summary>Three levels in a ply, with their shares of it. They integrate the square of a parabola.</summary>
    public static readonly (double Level, double Share)[] Gauss =
        [(-Math.Sqrt(0.6), 5 / 18.0), (0, 8 / 18.0), (Math.Sqrt(0.6), 5 / 18.0)];

    // For a unit moment along x and along y: the strain, and −∫ σ dz up to the bottom of each ply.
    private readonly SectionStrain[] unitStrains;
    private readonly Vec3[,] flows;

    /// <summary>Stacks a section's layers, with or without their flexibility in transverse shear.</summary>
    public Laminate(Section section, bool shears)
    {
        var layers = section.Layers ?? [new(section.Material!, section.Thickness ?? 1)];
        Thickness = layers.Sum(layer => layer.Thickness);
        var plies = new List<Ply>();
        foreach (var layer in layers)
            plies.Add(Lay(layer, plies.Count == 0 ? -Thickness / 2 : plies[^1].Top, shears));
        Plies = plies;

        // A symmetric section's first moments are round-off.
        var odd = section.IsSymmetric ? 0 : 1;
        double Weight(Ply ply, int power) => ply.Moment(power) * (power == 1 ? odd : 1);
        PlaneLaw Stiffness(int power) =>
            plies.Aggregate(default(PlaneLaw), (sum, ply) => sum + Weight(ply, power) * ply.Stiffness);
        Vec3 Thermal(int power) =>
            plies.Aggregate(default(Vec3), (sum, ply) => sum + Weight(ply, power) * (ply.Stiffness * ply.Expansion));
        double Mass(int power) => plies.Sum(ply => Weight(ply, power) * (ply.Material.Density ?? 0));
        Inertia = new(Mass(0), Mass(1), Mass(2));
        var law = new SectionLaw(Stiffness(0), Stiffness(2), default) { Coupling = Stiffness(1) };

        unitStrains = [law.StrainUnder(default, Vec3.UnitX), law.StrainUnder(default, Vec3.UnitY)];
        flows = new Vec3[2, plies.Count];
        for (var ply = 1; ply < plies.Count; ply++)
            (flows[0, ply], flows[1, ply]) = (Flow(0, ply - 1, plies[ply].Bottom), Flow(1, ply - 1, plies[ply].Bottom));
        Law = law with
        {
            ShearCompliance = shears ? ShearCompliance(section.ShearFactor) : default,
            PerDegree = law.StrainUnder(Thermal(0), -Thermal(1)),
            PerGradient = law.StrainUnder(Thermal(1), -Thermal(2)),
        };
    }

    /// <summary>From the bottom up.</summary>
    public IReadOnlyList<Ply> Plies { get; }

    public double Thickness { get; }

    public SectionLaw Law { get; }

    public SectionInertia Inertia { get; }

    /// <summary>The index of the ply at a height; the upper of two that meet there.</summary>
    public int PlyAt(double height)
    {
        var ply = Plies.Count - 1;
        while (ply > 0 && Plies[ply].Bottom > height + 1e-12 * Thickness)
            ply--;
        return ply;
    }

    /// <summary>The stresses (σxz, σyz) at a height in a ply. The shear force is div M, which makes it −∫ σz dz.</summary>
    public Vec3 ShearStress(Vec3 force, int ply, double height)
    {
        var (ofX, ofY) = (Flow(0, ply, height), Flow(1, ply, height));
        return new(force.X * ofX.X + force.Y * ofY.Z, force.X * ofX.Z + force.Y * ofY.Y);
    }

    /// <summary>The inverse of a tensor (xx, yy, xy).</summary>
    public static Vec3 Inverse(Vec3 tensor) =>
        new Vec3(tensor.Y, tensor.X, -tensor.Z) / (tensor.X * tensor.Y - tensor.Z * tensor.Z);

    private static Ply Lay(Layer layer, double bottom, bool shears)
    {
        var elasticity = Elasticity.OfSheet(layer.Material, shears);
        var inPlane = PlaneLaw.Of((shears ? elasticity.PlaneStress() : elasticity).InPlane());
        var (shear, alpha) = (elasticity.TransverseShear(), layer.Material.Expansion ?? 0);
        var (sin, cos) = double.SinCosPi(layer.Angle / Math.PI);
        var x = new Vec3(cos, sin);
        var modulus = PlaneLaw.TurnStress(new(shear[0], shear[3], shear[1]), x);
        var expansion = PlaneLaw.TurnStrain(new(alpha.K11, alpha.K22, 2 * alpha.K12), x);
        return new(layer.Material, bottom, bottom + layer.Thickness, x, inPlane.Turned(x), modulus, expansion);
    }

    private Vec3 Flow(int axis, int index, double height)
    {
        var ply = Plies[index];
        return flows[axis, index] - (height - ply.Bottom) * (ply.Stiffness * unitStrains[axis].At((ply.Bottom + height) / 2));
    }

    private Vec3 ShearCompliance(double? factor)
    {
        if (factor is { } given)
            return Inverse(Plies.Aggregate(default(Vec3), (sum, ply) => sum + given * ply.Moment(0) * ply.ShearModulus));
        var compliance = default(Vec3);
        foreach (var (index, ply) in Plies.Index())
        {
            var own = Inverse(ply.ShearModulus);
            double Work(Vec3 a, Vec3 b) => own.Dot(PlaneLaw.StrainDyad(a, b));
            foreach (var (level, share) in Gauss)
            {
                var height = ply.HeightAt(level);
                var (ofX, ofY) = (ShearStress(Vec3.UnitX, index, height), ShearStress(Vec3.UnitY, index, height));
                compliance += share * ply.Moment(0) * new Vec3(Work(ofX, ofX), Work(ofY, ofY), Work(ofX, ofY));
            }
        }

        return compliance;
    }
}

/// <summary>∫ ρ dz, ∫ ρ z dz and ∫ ρ z² dz, about the mid-surface.</summary>
internal readonly record struct SectionInertia(double Mass, double Moment, double Rotary);
