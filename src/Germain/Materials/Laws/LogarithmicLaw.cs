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

    private static void WriteBases(ReadOnlySpan<Vec3> axes, Span<double> strains, Span<double> stresses)
    {
        for (var m = 0; m < 6; m++)
        {
            var (a, b, both) = (axes[Row[m]], axes[Column[m]], m < 3 ? 1 : 2);
            var row = strains.Slice(6 * m, 6);
            (row[0], row[1], row[2]) = (a.X * b.X, a.Y * b.Y, a.Z * b.Z);
            (row[3], row[4], row[5]) = (a.X * b.Y + a.Y * b.X, a.Y * b.Z + a.Z * b.Y, a.X * b.Z + a.Z * b.X);
            for (var n = 0; n < 6; n++)
                stresses[6 * m + n] = both * (n < 3 ? row[n] : row[n] / 2);
        }
    }

    private static void Transpose(ReadOnlySpan<double> matrix, Span<double> transposed)
    {
        for (var m = 0; m < 6; m++)
        {
            for (var n = 0; n < 6; n++)
                transposed[6 * n + m] = matrix[6 * m + n];
        }
    }

    /// <summary>T : ∂²f/∂E², which on two strains X and Y is 2 Σ f[a, b, c] T_ac X_ab Y_bc.</summary>
    private static void AddCurvature(
        ReadOnlySpan<double> values, ReadOnlySpan<double> slopes, ReadOnlySpan<double> stress, Span<double> tangent)
    {
        for (var a = 0; a < 3; a++)
        {
            for (var b = 0; b < 3; b++)
            {
                for (var c = a; c < 3; c++)
                {
                    var (m, n) = (Component[3 * a + b], Component[3 * b + c]);
                    var shares = (a == b ? 1 : 0.5) * (b == c ? 1 : 0.5);
                    var term = 2 * shares * SecondDifference(values, slopes, a, b, c) * stress[Component[3 * a + c]];
                    tangent[6 * m + n] += term;
                    if (a != c)
                        tangent[6 * n + m] += term;
                }
            }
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
