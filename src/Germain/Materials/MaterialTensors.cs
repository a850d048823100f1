using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Materials;

/// <summary>A material's expansion and conductivity, and algebra on such tensors.</summary>
internal static class MaterialTensors
{
    /// <summary>The strain per degree, in the material's axes.</summary>
    public static Directional RequireExpansion(this Material material) => material.Expansion ?? throw new ModelException(
        $"Material '{material.Name}' is heated but has no coefficient of thermal expansion. Give it 'expansion', which may be 0.",
        material, "expansion");

    /// <summary>The free strain, in the material's axes, of a change that ends at a temperature.</summary>
    public static Directional ThermalStrain(this Material material, double change, double? temperature) =>
        temperature is { } end && material.FreeStrainAt(end) is { } strain
            ? strain.Plus(-1, material.FreeStrainAt(end - change)!.Value)
            : default(Directional).Plus(change, material.RequireExpansion());

    /// <summary>The conductivity in the material's axes: its own, or else the first of its table.</summary>
    public static Directional RequireConductivity(this Material material)
    {
        if ((material.Conductivity ?? material.TemperatureDependence?.Conductivity?[0].Value) is not { } k)
            throw new ModelException(
                $"Material '{material.Name}' is in a heat analysis. Give it 'conductivity'.", material, "conductivity");
        return SmallMatrix.IsPositiveDefinite([k.K11, k.K12, k.K13, k.K12, k.K22, k.K23, k.K13, k.K23, k.K33], 3)
            ? k : throw new ModelException(
            $"Material '{material.Name}' needs a 'conductivity' that is positive in every direction.", material, "conductivity");
    }

    /// <summary>The same tensor in outer axes, given its own axes in terms of those.</summary>
    public static Directional Rotated(this Directional tensor, Axes? axes)
    {
        if (axes is null)
            return tensor;
        Vec3 Column(Vec3 unit) => axes.ToGlobal(tensor.Times(axes.ToLocal(unit)));
        var (x, y, z) = (Column(Vec3.UnitX), Column(Vec3.UnitY), Column(Vec3.UnitZ));
        return new(x.X, y.Y, z.Z, x.Y, y.Z, x.Z);
    }

    /// <summary>The material's axes at a point; null for the global ones.</summary>
    public static Axes? AxesAt(this Section section, Vec3 position) =>
        section.OrientationAt?.Invoke(position) ?? section.Orientation;

    /// <summary>a + factor b.</summary>
    public static Directional Plus(this Directional a, double factor, Directional b) => new(
        a.K11 + factor * b.K11, a.K22 + factor * b.K22, a.K33 + factor * b.K33,
        a.K12 + factor * b.K12, a.K23 + factor * b.K23, a.K13 + factor * b.K13);

    public static Vec3 Times(this Directional k, Vec3 v) => new(
        k.K11 * v.X + k.K12 * v.Y + k.K13 * v.Z,
        k.K12 * v.X + k.K22 * v.Y + k.K23 * v.Z,
        k.K13 * v.X + k.K23 * v.Y + k.K33 * v.Z);
}
