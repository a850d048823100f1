using Germain.Materials;
using Germain.Modeling;

namespace Germain.Elements;

/// <summary>
/// The stiffness and inertia of a plate's or shell's section, about its mid-surface. Positions are those of the nodes' surface.
/// </summary>
internal sealed class SurfaceSection
{
    private readonly Section section;
    private readonly SectionLaw law;
    private readonly SectionInertia inertia;
    private readonly double rigidity;
    private readonly bool isIsotropic;

    /// <summary>Reads a region's section, with or without its flexibility in transverse shear.</summary>
    public SurfaceSection(ElementContext context, bool shears)
    {
        section = context.Section;
        if (section.Rigidity is { } given)
        {
            // The forces in a uniform plate do not depend on the scale of its membrane stiffness, so any slender thickness
            // serves.
            (law, inertia) = (OfRigidity(given, shears, context.ModelSize / 1000), new(section.MassPerArea ?? 0, 0, 0));
        }
        else
        {
            Laminate = new(section, shears);
            (law, inertia) = (Laminate.Law, Laminate.Inertia);
            isIsotropic = section.Materials.All(IsIsotropic);
        }

        var bending = law.FreeBending;
        rigidity = Math.Max(bending.Row0.X, bending.Row1.Y);
        (IsOffset, IsCoupled) = (section.IsOffset, section.IsCoupled);
        HasStrength = section.Materials.Any(material => material.Strength is not null);
    }

    /// <summary>
    /// Its plies; null when the rigidities are given directly. Where the thickness varies, it is one ply of thickness 1.
    /// </summary>
    public Laminate? Laminate { get; }

    public bool IsLayered => section.Layers is not null;

    public bool HasStrength { get; }

    public bool HasMass => inertia.Mass > 0 || section.AddedMass > 0;

    /// <summary>Whether its mid-surface lies off the nodes.</summary>
    public bool IsOffset { get; }

    /// <summary>Whether it is offset or unsymmetric, so that bending stretches it.</summary>
    public bool IsCoupled { get; }

    /// <summary>Whether the law depends on the position as well as the frame.</summary>
    public bool Varies => section.VaryingThickness is not null || (!isIsotropic && section.OrientationAt is not null);

    /// <summary>The thickness; null when the rigidities are given directly.</summary>
    public double? ThicknessAt(Vec3 position) => Laminate?.Thickness * ScaleAt(position);

    /// <summary>How many times as thick as <see cref="Laminate"/> it is.</summary>
    public double ScaleAt(Vec3 position) => section.VaryingThickness is null ? 1 : section.ThicknessAt(position)!.Value;

    public double OffsetAt(Vec3 position) => section.OffsetAt(position);

    /// <summary>An added mass lies on the mid-surface.</summary>
    public SectionInertia InertiaAt(Vec3 position)
    {
        var (scale, added) = (ScaleAt(position), section.AddedMass ?? 0);
        return new(scale * inertia.Mass + added, scale * scale * inertia.Moment, scale * scale * scale * inertia.Rotary);
    }

    /// <summary>The larger of the two bending rigidities.</summary>
    public double RigidityAt(Vec3 position) =>
        ScaleAt(position) is var scale && scale == 1 ? rigidity : Math.Pow(scale, 3) * rigidity;

    /// <summary>The stiffness in shear in the surface's plane.</summary>
    public double InPlaneShearAt(Vec3 position) => ScaleAt(position) * law.Membrane.Row2.Z;

    /// <summary>The section's axes on the surface, from which the plies' angles are measured.</summary>
    public Frame Axes(Vec3 position, Vec3 normal) =>
        Frame.Projected(section.OrientationAt?.Invoke(position) ?? section.Orientation ?? Germain.Axes.Global, normal);

    public SectionLaw In(in Frame frame, Vec3 position) =>
        section.VaryingThickness is null ? Turned(frame, position) : Turned(frame, position).Thickened(ScaleAt(position));

    /// <summary>The law in a frame, before any scaling to a thickness that varies.</summary>
    public SectionLaw Turned(in Frame frame, Vec3 position) =>
        isIsotropic ? law : law.Turned(frame.ToLocal(Axes(position, frame.Normal).X));

    /// <summary>Throws unless the section says how it expands.</summary>
    public void RequireExpansion()
    {
        var plies = Laminate?.Plies ?? throw new ModelException(
            $"Section '{section.Name}' is heated, but its rigidities say nothing of expansion. " +
            "Give it a 'material' and a 'thickness' instead.",
            section, "rigidity");
        foreach (var ply in plies)
            ply.Material.RequireExpansion();
    }

    private static bool IsIsotropic(Material material) =>
        material is { Orthotropic: null, Stiffness: null } && (material.Expansion is not { } alpha || alpha == alpha.K11);

    private static SectionLaw OfRigidity(PlateRigidity r, bool shears, double thickness)
    {
        var bending = new PlaneLaw(new(r.Dx, r.D1, 0), new(r.D1, r.Dy, 0), new(0, 0, r.Dxy));
        var shearCompliance = shears ? new Vec3(1 / r.Sx ?? 0, 1 / r.Sy ?? 0) : default;
        return new(12 / (thickness * thickness) * bending, bending, shearCompliance);
    }
}
