using Germain.Materials;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>A point of the material of a cell.</summary>
/// <param name="Position">Where it is; in a plate or shell, on the mid-surface.</param>
/// <param name="Normal">The unit normal of a plate or shell there.</param>
internal readonly record struct MaterialPoint(Vec3 Position, Vec3 Normal)
{
    /// <summary>Its height in a plate or shell, from −1 at the bottom to 1 at the top.</summary>
    public double Level { get; init; }

    /// <summary>The change of temperature at level zero.</summary>
    public double Change { get; init; }

    /// <summary>The gradient of temperature through the depth.</summary>
    public double Gradient { get; init; }

    /// <summary>Its temperature, where the material depends on it.</summary>
    public double? Temperature { get; init; }

    public Prestate Initial { get; init; }
}

/// <summary>
/// The strain ε = C⁻¹ (σ − σ₀) + ε₀ + α ΔT and the energy density σᵀ C⁻¹ σ / 2 of a region's element, from its stress components.
/// Shear strains are tensor components, half the engineering ones.
/// </summary>
internal sealed class StrainMeasure(RegionElement element, Region region)
{
    // A component of a unit normal below this is round-off.
    private const double InPlane = 1e-9;

    private readonly StressMeasure measure = element.Measure.Linear;
    private readonly NonlinearMeasure? nonlinear = element.Measure as NonlinearMeasure;
    private readonly TemperatureFit fit = new(element.Shape, region);
    private readonly Dictionary<Material, double[]> compliances = new(ReferenceEqualityComparer.Instance);

    /// <summary>The six components in global axes, then the energy density.</summary>
    public static IReadOnlyList<Quantity> Quantities { get; } =
    [
        .. new[] { "exx", "eyy", "ezz", "exy", "eyz", "exz" }.Select(name => new Quantity(name, default)),
        new("energy_density", UnitPowers.Stress, IsLinear: false),
    ];

    /// <summary>Whether there are strains: a conducting cell has none, nor has a plate that is given by its rigidities.</summary>
    public bool Exists => measure.HasTensor;

    /// <summary>The point at a reference position, where the shape's functions have the given values.</summary>
    public MaterialPoint PointIn(in Cell cell, in CellState state, Vec3 xi, ReadOnlySpan<double> functions, in Mapping map) =>
        new(map.Position, map.Third)
        {
            Initial = state.Initial,
            Change = fit.At(xi, functions, state.Change),
            Gradient = fit.At(xi, functions, state.Gradient),
            Temperature = (element.Linear as ContinuumElement)?.TemperatureAt(cell, xi, functions),
        };

    /// <summary>The temperature of a node of the mesh; null unless the material depends on it.</summary>
    public double? TemperatureOf(int node) => (element.Linear as ContinuumElement)?.TemperatureOfNodes?[node];

    /// <summary>The material's axes at a point; null for the global ones.</summary>
    public Axes? AxesAt(in MaterialPoint point)
    {
        var axes = measure.MaterialAxes(region.Section, point.Position, point.Normal);
        return PlyAt(point)?.Direction is { } x ? new(axes!.ToGlobal(x), axes.ToGlobal(new(-x.Y, x.X))) : axes;
    }

    /// <summary>
    /// A quantity, by its index in <see cref="Quantities"/>. It is NaN where the material's constants leave it open.
    /// </summary>
    public double Value(int quantity, ReadOnlySpan<double> components, in MaterialPoint point)
    {
        if (quantity == Quantities.Count - 1)
            return EnergyDensity(components, point);
        ReadOnlySpan<int> rows = [0, 1, 2, 0, 1, 0], columns = [0, 1, 2, 1, 2, 2];
        var normal = AxesAt(point)?.Z ?? Vec3.UnitZ;
        var isAcross = Math.Abs(normal[rows[quantity]]) + Math.Abs(normal[columns[quantity]]) > InPlane;
        if (isAcross && IsSheet(MaterialAt(point)))
            return double.NaN;
        Span<double> strain = stackalloc double[6];
        Strain(components, point, inGlobalAxes: true).CopyTo(strain);
        return strain[quantity];
    }

    /// <summary>The stress, in global axes or else in the material's.</summary>
    public Directional Stress(ReadOnlySpan<double> components, in MaterialPoint point, bool inGlobalAxes)
    {
        var stress = element.Measure.Tensor(new(components, point.Position, point.Normal), point.Level);
        return inGlobalAxes ? stress : InMaterialAxes(stress, point);
    }

    /// <summary>The whole strain, or only the <paramref name="mechanical"/> part that is not thermal.</summary>
    public Directional Strain(ReadOnlySpan<double> components, in MaterialPoint point, bool inGlobalAxes, bool mechanical = false)
    {
        var whole = nonlinear?.Strain(components, point.Level);
        var strain = whole is null ? MechanicalStrain(components, point) : InMaterialAxes(whole.Value, point);
        var rise = point.Change + point.Level * measure.DepthAt(point.Position) / 2 * point.Gradient;
        if (rise != 0 && (whole is null ? !mechanical : mechanical))
            strain = strain.Plus(mechanical ? -1 : 1, MaterialAt(point).ThermalStrain(rise, point.Temperature));
        return inGlobalAxes ? strain.Rotated(AxesAt(point)) : strain;
    }

    /// <summary>The accumulated plastic strain; in a shell, that of the nearest face or of the mid-surface.</summary>
    public double PlasticStrain(ReadOnlySpan<double> components, in MaterialPoint point)
    {
        var surface = point.Level > 0 ? Surface.Top : point.Level < 0 ? Surface.Bottom : Surface.Middle;
        return nonlinear?.Quantities.Count > measure.Quantities.Count
            ? nonlinear.Value(measure.Quantities.Count, new(components, point.Position, point.Normal), surface)
            : 0;
    }

    /// <summary>The elastic energy per volume; NaN where Hooke's law does not give it.</summary>
    public double EnergyDensity(ReadOnlySpan<double> components, in MaterialPoint point)
    {
        if (nonlinear is { HasEnergy: false })
            return double.NaN;
        Span<double> stress = stackalloc double[6];
        InMaterialAxes(measure.Tensor(new(components, point.Position, point.Normal), point.Level), point).CopyTo(stress);
        return SmallMatrix.Quadratic(ComplianceAt(point), stress) / 2;
    }

    /// <summary>Whether an orthotropic material lacks some of its constants across the plane 12.</summary>
    public static bool IsSheet(Material material) =>
        material.Orthotropic is { E3: null } or { Nu13: null } or { Nu23: null } or { G13: null } or { G23: null };

    /// <summary>C⁻¹ (σ − σ₀) + ε₀, in the material's axes.</summary>
    private Directional MechanicalStrain(ReadOnlySpan<double> components, in MaterialPoint point)
    {
        Span<double> stress = stackalloc double[6], e = stackalloc double[6];
        var tensor = measure.Tensor(new(components, point.Position, point.Normal), point.Level);
        InMaterialAxes(tensor.Plus(-1, point.Initial.Stress), point).CopyTo(stress);
        var compliance = ComplianceAt(point);
        for (var i = 0; i < 6; i++)
            e[i] = Vectors.Dot(compliance.Column(i, 6), stress);
        var strain = Voigt.OfStrain(e);
        return point.Initial.Strain == default ? strain : strain.Plus(1, InMaterialAxes(point.Initial.Strain, point));
    }

    private Directional InMaterialAxes(Directional tensor, in MaterialPoint point) =>
        AxesAt(point) is { } axes ? tensor.Rotated(new(axes.ToLocal(Vec3.UnitX), axes.ToLocal(Vec3.UnitY))) : tensor;

    private Ply? PlyAt(in MaterialPoint point) =>
        measure.Linear is SurfaceMeasure { Section: { IsLayered: true, Laminate: { } laminate } }
            ? laminate.Plies[laminate.PlyAt(point.Level * laminate.Thickness / 2)]
            : null;

    private Material MaterialAt(in MaterialPoint point) => PlyAt(point)?.Material ?? region.Section.Material!;

    private double[] ComplianceAt(in MaterialPoint point)
    {
        var material = MaterialAt(point);
        if (point.Temperature is { } temperature && material.ElasticAt(temperature) is { } warmed)
            return Compliance(warmed);
        return compliances.GetValueOrDefault(material) ?? (compliances[material] = Compliance(material));
    }

    private double[] Compliance(Material material)
    {
        var shears = measure is SurfaceMeasure && material.Orthotropic is { G13: not null, G23: not null };
        return (IsSheet(material) ? Elasticity.OfSheet(material, shears) : Elasticity.Of(material)).Compliance();
    }
}

internal static class TensorComponents
{
    /// <summary>Writes xx, yy, zz, xy, yz and xz.</summary>
    public static void CopyTo(this Directional tensor, Span<double> values) =>
        (values[0], values[1], values[2], values[3], values[4], values[5]) = tensor;
}
