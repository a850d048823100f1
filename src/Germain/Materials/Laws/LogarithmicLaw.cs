using System.Runtime.CompilerServices;
using static Germain.Materials.Voigt;

namespace Germain.Materials;

/// <summary>
/// Carries a law of small strains over to finite ones, by giving it the logarithmic strain f(E) = ½ ln(I + 2 E) (Miehe, Apel and
/// Lambrecht, 2002). Its stress T is Kirchhoff's, turned back with the material, while the two share their axes. In the axes of
/// E, S_ab = f[a, b] T_ab, where the brackets are divided differences over the principal values.
/// </summary>
internal sealed class LogarithmicLaw(ConstitutiveLaw inner) : ConstitutiveLaw
{
    // Principal strains closer than this count as equal. Either way a second difference then keeps ten digits.
    private const double Coincident = 1e-5;

    public override int HistorySize => inner.HistorySize;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Update(
        in PointConditions at, ReadOnlySpan<double> strain, ReadOnlySpan<double> committed, Span<double> trial,
        Span<double> stress, Span<double> tangent)
    {
        Span<double> values = stackalloc double[3];
        Span<Vec3> axes = stackalloc Vec3[3];
        PrincipalAxes.Find(OfStrain(strain), values, axes);
        if (!(values[0] > -0.5 && values[1] > -0.5 && values[2] > -0.5))
            return false;

        // The rows of the first are the principal axes' unit strains in global axes; those of the second, their unit stresses.
        Span<double> strains = stackalloc double[36], stresses = stackalloc double[36], transposed = stackalloc double[36];
        Span<double> own = stackalloc double[6], global = stackalloc double[6], slopes = stackalloc double[6];
        WriteBases(axes, strains, stresses);
        for (var m = 0; m < 6; m++)
        {
            var (stretch, gap) = (1 + 2 * values[Column[m]], values[Row[m]] - values[Column[m]]);
            slopes[m] = LogRatio(2 * gap / stretch) / stretch;
            own[m] = m < 3 ? values[m] * LogRatio(2 * values[m]) : 0;
        }

        Multiply(own, strains, global);
        if (!inner.Update(at, global, committed, trial, stress, tangent))
            return false;
        Transpose(strains, transposed);
        Multiply(stress[..6], transposed, own);
        for (var m = 0; m < 6; m++)
            global[m] = slopes[m] * own[m];
        Multiply(global, stresses, stress);
        if (tangent.IsEmpty)
            return true;

        Transform(strains, transposed, tangent[..36]);
        for (var m = 0; m < 6; m++)
        {
            for (var n = 0; n < 6; n++)
                tangent[6 * m + n] *= slopes[m] * slopes[n];
        }

        AddCurvature(values, slopes, own, tangent);
        Transpose(stresses, transposed);
        Transform(transposed, stresses, tangent[..36]);
        return true;
    }

    public override double PlasticStrain(ReadOnlySpan<double> history) => inner.PlasticStrain(history);

    public override double Strength(ReadOnlySpan<double> history) => inner.Strength(history);

    public override double StrainAcross(in PointConditions at, ReadOnlySpan<double> stress, ReadOnlySpan<double> history) =>
        (Math.Exp(2 * inner.StrainAcross(at, stress, history)) - 1) / 2;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteBases(ReadOnlySpan<Vec3> axes, Span<double> strains, Span<double> stresses)
    {
        for (var m = 0; m < 6; m++)
        {
            ref readonly Vec3 a = ref axes[Row[m]], b = ref axes[Column[m]];
            Span<double> row = strains.Slice(6 * m, 6), dual = stresses.Slice(6 * m, 6);
            (row[0], row[1], row[2]) = (a.X * b.X, a.Y * b.Y, a.Z * b.Z);
            (row[3], row[4], row[5]) = (a.X * b.Y + a.Y * b.X, a.Y * b.Z + a.Z * b.Y, a.X * b.Z + a.Z * b.X);
            var share = m < 3 ? 0.5 : 1;
            (dual[0], dual[1], dual[2]) = (2 * share * row[0], 2 * share * row[1], 2 * share * row[2]);
            (dual[3], dual[4], dual[5]) = (share * row[3], share * row[4], share * row[5]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Transpose(ReadOnlySpan<double> matrix, Span<double> transposed)
    {
        for (var m = 0; m < 6; m++)
        {
            var row = transposed.Slice(6 * m, 6);
            (row[0], row[1], row[2]) = (matrix[m], matrix[6 + m], matrix[12 + m]);
            (row[3], row[4], row[5]) = (matrix[18 + m], matrix[24 + m], matrix[30 + m]);
        }
    }

    /// <summary>T : ∂²f/∂E², which on two strains X and Y is 2 Σ f[a, b, c] T_ac X_ab Y_bc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddCurvature(
        ReadOnlySpan<double> values, ReadOnlySpan<double> slopes, ReadOnlySpan<double> stress, Span<double> tangent)
    {
        var ofAll = SecondDifference(values, slopes, 0, 1, 2);
        for (var a = 0; a < 3; a++)
        {
            var (b, c) = ((a + 1) % 3, (a + 2) % 3);
            var (ab, bc) = (Component[3 * a + b], Component[3 * b + c]);
            var (aab, abb) = (SecondDifference(values, slopes, a, b, a), SecondDifference(values, slopes, b, a, b));
            tangent[7 * a] -= 2 * slopes[a] * slopes[a] * stress[a];
            tangent[7 * ab] += (aab * stress[a] + abb * stress[b]) / 2;
            tangent[6 * a + ab] = tangent[6 * ab + a] += aab * stress[ab];
            tangent[6 * b + ab] = tangent[6 * ab + b] += abb * stress[ab];
            tangent[6 * bc + ab] = tangent[6 * ab + bc] += ofAll * stress[Component[3 * a + c]] / 2;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SecondDifference(ReadOnlySpan<double> values, ReadOnlySpan<double> slopes, int a, int b, int c)
    {
        if (Math.Abs(values[a] - values[b]) > Coincident)
            return (slopes[Component[3 * a + c]] - slopes[Component[3 * b + c]]) / (values[a] - values[b]);
        if (Math.Abs(values[a] - values[c]) > Coincident)
            return (slopes[Component[3 * a + b]] - slopes[Component[3 * b + c]]) / (values[a] - values[c]);
        var stretch = 1 + 2 * (values[a] + values[b] + values[c]) / 3;
        return -1 / (stretch * stretch);
    }
}
