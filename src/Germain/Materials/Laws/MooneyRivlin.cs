using System.Runtime.CompilerServices;

namespace Germain.Materials;

/// <summary>
/// The stress of the energy C10 (Ī₁ − 3) + C01 (Ī₂ − 3), with Ī₁ = J^(−2/3) I₁ and Ī₂ = J^(−4/3) I₂ of C = I + 2 E.
/// </summary>
internal sealed class MooneyRivlin(Hyperelastic constants) : ConstitutiveLaw
{
    private static ReadOnlySpan<double> Identity => [1, 1, 1, 0, 0, 0];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Update(
        in PointConditions at, ReadOnlySpan<double> strain, ReadOnlySpan<double> committed, Span<double> trial,
        Span<double> stress, Span<double> tangent)
    {
        Span<double> inverse = stackalloc double[6], driving = stackalloc double[6];
        var determinant = 1 + Voigt.InvertStretch(strain, inverse);
        ReadOnlySpan<double> c = [1 + 2 * strain[0], 1 + 2 * strain[1], 1 + 2 * strain[2], strain[3], strain[4], strain[5]];
        if (!(determinant > 0 && c[0] > 0 && inverse[2] > 0))
            return false;
        var (first, second) = (c[0] + c[1] + c[2], determinant * (inverse[0] + inverse[1] + inverse[2]));
        var scale = 1 / Math.Cbrt(determinant);
        var (a, b) = (2 * constants.C10 * scale, 2 * constants.C01 * scale * scale);

        // S = a I + b (I₁ I − C) − p C⁻¹. A free strain's deviator acts as the stress that it would cause at rest.
        var pressure = (a * first + 2 * b * second) / 3;
        var (free, mean) = (at.FreeStrain, at.FreeStrain.Trace() / 3);
        ReadOnlySpan<double> deviator = [free.K11 - mean, free.K22 - mean, free.K33 - mean, free.K12, free.K23, free.K13];
        for (var i = 0; i < 6; i++)
        {
            var ofSecond = first * Identity[i] - c[i];
            stress[i] = a * (Identity[i] - first / 3 * inverse[i]) + b * (ofSecond - 2 * second / 3 * inverse[i]);
            stress[i] -= 2 * constants.ShearModulus * deviator[i];
            driving[i] = a * Identity[i] + 2 * b * ofSecond;
        }

        if (tangent.IsEmpty)
            return true;
        tangent[..36].Clear();
        Voigt.AddDyad(2 * b, Identity, Identity, tangent);
        Voigt.AddSquare(-2 * b, Identity, tangent);
        Voigt.AddDyad(-2 / 3.0, driving, inverse, tangent);
        Voigt.AddDyad(-2 / 3.0, inverse, driving, tangent);
        Voigt.AddDyad(2 * (a * first + 4 * b * second) / 9, inverse, inverse, tangent);
        Voigt.AddSquare(2 * pressure, inverse, tangent);
        return true;
    }
}
