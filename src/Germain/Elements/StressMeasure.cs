using Germain.Materials;
using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>The stress components at a point, with the unit normal there when it lies on a surface.</summary>
internal readonly ref struct StressPoint(ReadOnlySpan<double> components, Vec3 position, Vec3 normal)
{
    public ReadOnlySpan<double> Components { get; } = components;

    public Vec3 Position { get; } = position;

    public Vec3 Normal { get; } = normal;

    /// <summary>The index of the ply to which a surface or level refers; null for the whole section.</summary>
    public int? Ply { get; init; }
}

internal static class SurfaceLevels
{
    /// <summary>A surface's height, as a fraction of half the thickness.</summary>
    public static int Level(this Surface surface) => surface == Surface.Top ? 1 : surface == Surface.Bottom ? -1 : 0;
}

/// <summary>
/// The stresses of a family of elements with one section. Components are linear in the solution and given in axes that do not
/// depend on the cell, so that those of neighbours can be averaged; every quantity is a function of them.
/// </summary>
internal abstract class StressMeasure
{
    public abstract int Components { get; }

    public abstract IReadOnlyList<Quantity> Quantities { get; }

    /// <summary>The measure of linear analyses, whose components come first in that of a nonlinear one.</summary>
    public virtual StressMeasure Linear => this;

    /// <summary>Whether its components give a stress tensor.</summary>
    public virtual bool HasTensor => false;

    /// <summary>The thickness of a plate or shell; 1 for other cells, whose breadth holds theirs.</summary>
    public virtual double DepthAt(Vec3 position) => 1;

    /// <summary>The stress in global axes, at a level from −1 at the bottom of a plate or shell to 1 at its top.</summary>
    public virtual Directional Tensor(in StressPoint point, double level) =>
        throw new InvalidOperationException("These components give no stress tensor.");

    /// <summary>The axes of a section's material at a point; null for the global ones.</summary>
    public virtual Axes? MaterialAxes(Section section, Vec3 position, Vec3 normal) => section.AxesAt(position);

    /// <summary>A quantity, by its index in <see cref="Quantities"/>.</summary>
    public abstract double Value(int quantity, in StressPoint point, Surface surface);

    /// <summary>σᵀ C⁻¹ σ, twice the energy per area of a surface cell or per volume of a solid one.</summary>
    public abstract double Energy(in StressPoint point);

    /// <summary>Carries components along a curved surface, from where it has one normal to where it has another.</summary>
    public virtual void Turn(Span<double> components, Vec3 from, Vec3 to)
    {
    }

    /// <summary>
    /// Replaces the components that follow better from the slopes of the others, given their fit around a point.
    /// </summary>
    public virtual void Balance(PatchPolynomial fit, Vec3 position, Span<double> components)
    {
    }

    /// <summary>The index of a quantity, or −1.</summary>
    public int IndexOf(string name)
    {
        for (var index = 0; index < Quantities.Count; index++)
        {
            if (Quantities[index].Name == name)
                return index;
        }

        return -1;
    }
}
