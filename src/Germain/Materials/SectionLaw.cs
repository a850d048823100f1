namespace Germain.Materials;

/// <summary>The strain ε of a mid-surface and its curvature κ. The strain at the height z above it is ε − z κ.</summary>
internal readonly record struct SectionStrain(Vec3 Stretch, Vec3 Curvature)
{
    public SectionStrain Turned(Vec3 x) => new(PlaneLaw.TurnStrain(Stretch, x), PlaneLaw.TurnStrain(Curvature, x));

    public SectionStrain Plus(double factor, in SectionStrain other) =>
        new(Stretch + factor * other.Stretch, Curvature + factor * other.Curvature);

    public Vec3 At(double height) => Stretch - height * Curvature;
}

/// <summary>A plate's or shell's stiffness about its mid-surface, in some frame: N = A ε − B κ and M = D κ − B ε.</summary>
/// <param name="Membrane">A = ∫ Q dz, for the stiffness Q in plane stress.</param>
/// <param name="Bending">D = ∫ Q z² dz.</param>
/// <param name="ShearCompliance">The tensor (xx, yy, xy) that turns the shear force into γ; zero in a thin plate.</param>
internal readonly record struct SectionLaw(PlaneLaw Membrane, PlaneLaw Bending, Vec3 ShearCompliance)
{
    /// <summary>B = ∫ Q z dz.</summary>
    public PlaneLaw Coupling { get; init; }

    /// <summary>The free strain per degree of warming.</summary>
    public SectionStrain PerDegree { get; init; }

    /// <summary>The free strain per unit of the temperature's gradient along the normal.</summary>
    public SectionStrain PerGradient { get; init; }

    public bool IsCoupled => Coupling != default;

    /// <summary>D − B A⁻¹ B, the stiffness in bending when the surface is free to stretch.</summary>
    public PlaneLaw FreeBending => IsCoupled ? Bending + -1 * (Coupling * (Membrane.Inverse() * Coupling)) : Bending;

    /// <summary>The same law in outer axes, given the direction of its own x in those.</summary>
    public SectionLaw Turned(Vec3 x) => new(Membrane.Turned(x), Bending.Turned(x), PlaneLaw.TurnStress(ShearCompliance, x))
    {
        Coupling = IsCoupled ? Coupling.Turned(x) : default,
        PerDegree = PerDegree.Turned(x),
        PerGradient = PerGradient.Turned(x),
    };

    /// <summary>The law of a homogeneous section that is so many times as thick.</summary>
    public SectionLaw Thickened(double factor) => this with
    {
        Membrane = factor * Membrane,
        Bending = factor * factor * factor * Bending,
        ShearCompliance = ShearCompliance / factor,
    };

    /// <summary>The strain that takes no force, at a change of temperature of ΔT + g z.</summary>
    public SectionStrain FreeStrain(double change, double gradient) =>
        default(SectionStrain).Plus(change, PerDegree).Plus(gradient, PerGradient);

    /// <summary>The elastic strain under membrane forces and moments.</summary>
    public SectionStrain StrainUnder(Vec3 force, Vec3 moment)
    {
        var compliance = Membrane.Inverse();
        var curvature = FreeBending.Inverse() * (moment + Coupling * (compliance * force));
        return new(compliance * (force + Coupling * curvature), curvature);
    }
}
