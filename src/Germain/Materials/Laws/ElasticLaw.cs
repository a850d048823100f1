using Germain.Numerics;

namespace Germain.Materials;

/// <summary>Hooke's law. On Green's strain it is that of Saint Venant and Kirchhoff.</summary>
/// <param name="elasticity">The stiffness.</param>
/// <param name="across">Under plane stress, the strain zz that each unit stress causes.</param>
internal sealed class ElasticLaw(Elasticity elasticity, double[]? across = null) : ConstitutiveLaw
{
    private readonly double[] matrix = [.. Enumerable.Range(0, 36).Select(entry => elasticity[entry / 6, entry % 6])];

    public override bool Update(
        in PointConditions at, ReadOnlySpan<double> strain, ReadOnlySpan<double> committed, Span<double> trial,
        Span<double> stress, Span<double> tangent)
    {
        Span<double> elastic = stackalloc double[6];
        Voigt.Subtract(strain, at.FreeStrain, elastic);
        Voigt.Multiply(elastic, matrix, stress);
        if (!tangent.IsEmpty)
            matrix.CopyTo(tangent);
        return true;
    }

    public override double StrainAcross(in PointConditions at, ReadOnlySpan<double> stress, ReadOnlySpan<double> history) =>
        across is null ? 0 : at.FreeStrain.K33 + Vectors.Dot(across, stress);
}
