using System.Runtime.CompilerServices;
using static Germain.Materials.Elasticity;

namespace Germain.Materials;

/// <summary>
/// An isotropic law with σzz = 0, as in a sheet, or with σyy = σzz = 0, as in a fibre. Newton's method finds those strains,
/// which the history keeps after the inner law's own. Their rows and columns of the tangent are zero.
/// </summary>
internal sealed class CondensedLaw : ConstitutiveLaw
{
    private const int MostIterations = 60;

    // The strains are found to this share of their size, and to the round-off of a stretch.
    private const double Tolerance = 1e-11;
    private const double RoundOff = 1e-15;

    private readonly ConstitutiveLaw inner;
    private readonly int first;

    private CondensedLaw(ConstitutiveLaw inner, int first) => (this.inner, this.first) = (inner, first);

    public override int HistorySize => inner.HistorySize + 3 - first;

    public static CondensedLaw PlaneStress(ConstitutiveLaw law) => new(law, Zz);

    /// <summary>It keeps the shear stresses, so it also serves a fibre that is twisted.</summary>
    public static CondensedLaw Fibre(ConstitutiveLaw law) => new(law, Yy);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Update(
        in PointConditions at, ReadOnlySpan<double> strain, ReadOnlySpan<double> committed, Span<double> trial,
        Span<double> stress, Span<double> tangent)
    {
        Span<double> whole = stackalloc double[6];
        var c = tangent.IsEmpty ? stackalloc double[36] : tangent;
        strain[..6].CopyTo(whole);
        committed[inner.HistorySize..HistorySize].CopyTo(whole[first..]);
        var (least, stepY, stepZ) = (double.PositiveInfinity, 0.0, 0.0);
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            var isValid = inner.Update(at, whole, committed, trial, stress, c);
            var residual = Math.Abs(stress[Zz]) + (first == Yy ? Math.Abs(stress[Yy]) : 0);
            if (isValid && residual < least)
            {
                least = residual;
                (stepY, stepZ) = Correction(stress, c);
                var size = Math.Abs(whole[Xx]) + Math.Abs(whole[Yy]) + Math.Abs(whole[Zz]) + Math.Abs(whole[Xy]);
                if (Math.Abs(stepY) + Math.Abs(stepZ) <= Tolerance * size + RoundOff)
                {
                    whole[first..3].CopyTo(trial[inner.HistorySize..]);
                    for (var component = first; component < 3; component++)
                        Eliminate(component, stress, c);
                    return true;
                }

                (whole[Yy], whole[Zz]) = (whole[Yy] + stepY, whole[Zz] + stepZ);
            }
            else
            {
                // The step went too far: take back half of it.
                (stepY, stepZ) = (stepY / 2, stepZ / 2);
                (whole[Yy], whole[Zz]) = (whole[Yy] - stepY, whole[Zz] - stepZ);
            }
        }

        return false;
    }

    public override double PlasticStrain(ReadOnlySpan<double> history) => inner.PlasticStrain(history);

    public override double Strength(ReadOnlySpan<double> history) => inner.Strength(history);

    public override double StrainAcross(in PointConditions at, ReadOnlySpan<double> stress, ReadOnlySpan<double> history) =>
        history[HistorySize - 1];

    /// <summary>One step of Gaussian elimination, which also takes what is left of that stress out of the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Eliminate(int component, Span<double> stress, Span<double> tangent)
    {
        Span<double> row = stackalloc double[6];
        tangent.Slice(6 * component, 6).CopyTo(row);
        var step = stress[component] / row[component];
        Voigt.AddDyad(-1 / row[component], row, row, tangent);
        for (var i = 0; i < 6; i++)
        {
            stress[i] -= step * row[i];
            tangent[6 * i + component] = tangent[6 * component + i] = 0;
        }

        stress[component] = 0;
    }

    private (double Y, double Z) Correction(ReadOnlySpan<double> stress, ReadOnlySpan<double> tangent)
    {
        var (yy, yz, zz) = (tangent[7 * Yy], tangent[6 * Yy + Zz], tangent[7 * Zz]);
        if (first == Zz)
            return (0, -stress[Zz] / zz);
        var determinant = yy * zz - yz * yz;
        return ((yz * stress[Zz] - zz * stress[Yy]) / determinant, (yz * stress[Yy] - yy * stress[Zz]) / determinant);
    }
}
