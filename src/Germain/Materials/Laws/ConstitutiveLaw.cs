namespace Germain.Materials;

/// <summary>What a law is told of a point, beside its strain.</summary>
/// <param name="FreeStrain">The tensor of the strain that causes no stress, such as a thermal expansion.</param>
internal readonly record struct PointConditions(Directional FreeStrain)
{
    /// <summary>The thickness of a plate's or shell's section.</summary>
    public double Thickness { get; init; }
}

/// <summary>
/// Turns the strain of a point or a section into its stress. It keeps nothing, so threads share it. A solid has the strains xx,
/// yy, zz, xy, yz and xz, with engineering shears. At finite strain they are Green's, and the stresses second Piola-Kirchhoff.
/// </summary>
internal abstract class ConstitutiveLaw
{
    /// <summary>How many numbers a point remembers. They start at zero.</summary>
    public virtual int HistorySize => 0;

    /// <summary>
    /// Takes one step from the committed history to a strain. It overwrites the trial history, the stress and, unless that is
    /// empty, the consistent tangent, row by row. False asks for a shorter step.
    /// </summary>
    public abstract bool Update(
        in PointConditions at, ReadOnlySpan<double> strain, ReadOnlySpan<double> committed, Span<double> trial,
        Span<double> stress, Span<double> tangent);

    /// <summary>The accumulated plastic strain.</summary>
    public virtual double PlasticStrain(ReadOnlySpan<double> history) => 0;

    /// <summary>The greatest von Mises stress that the point can carry without flowing further.</summary>
    public virtual double Strength(ReadOnlySpan<double> history) => double.PositiveInfinity;

    /// <summary>Under plane stress, the strain zz that the law has found for itself; otherwise zero.</summary>
    public virtual double StrainAcross(in PointConditions at, ReadOnlySpan<double> stress, ReadOnlySpan<double> history) => 0;
}
