using Germain.Materials;

namespace Germain.Elements;

/// <summary>
/// The force in a bar or cable that yields or is of rubber. With large displacements its law works at finite strain, and
/// N = A λ S for the stretch λ, so that its section narrows.
/// </summary>
internal sealed class InelasticBar
{
    private const int MostIterations = 50;
    private const double Tolerance = 1e-12;

    private readonly UniaxialLaw law;
    private readonly double area;
    private readonly bool isFinite;

    private InelasticBar(MemberElement member, Material material, bool isFinite)
    {
        (law, area, this.isFinite) = (InelasticLaws.Uniaxial(material, isFinite), member.Section.A, isFinite);
        Prestrain = StrainUnder(member.Member.Prestress) ?? throw new ModelException(
            $"The prestress of '{member.Member.Name}' is more than material '{material.Name}' can carry. " +
            "Lower it, or enlarge the section.",
            member.Member, "prestress");
    }

    /// <summary>The strain at which it has its prestress.</summary>
    public double Prestrain { get; }

    /// <summary>Null for a beam, and for an elastic material.</summary>
    public static InelasticBar? Of(MemberElement member, bool isFinite) =>
        member.BarLaw is null ? null : new(member, member.Member.Section.Material!, isFinite);

    /// <summary>The force at an engineering strain, and its derivative; null if the bar cannot be so short.</summary>
    public (double Force, double Rigidity)? Respond(double strain, ReadOnlySpan<double> committed, Span<double> trial)
    {
        Span<double> stress = stackalloc double[1], modulus = stackalloc double[1];
        var stretch = isFinite ? 1 + strain : 1;
        if (!(stretch > 0 && law.Update(default, [strain * (1 + stretch) / 2], committed, trial, stress, modulus)))
            return null;
        return (area * stretch * stress[0], area * (stretch * stretch * modulus[0] + (isFinite ? stress[0] : 0)));
    }

    /// <summary>Newton's method, from rest.</summary>
    private double? StrainUnder(double wanted)
    {
        var (virgin, trial, strain) = (new double[law.HistorySize], new double[law.HistorySize], 0.0);
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            if (Respond(strain, virgin, trial) is not (var force, > 0 and var rigidity))
                break;
            if (Math.Abs(force - wanted) <= Tolerance * Math.Abs(wanted))
                return strain;
            strain += (wanted - force) / rigidity;
        }

        return null;
    }
}
