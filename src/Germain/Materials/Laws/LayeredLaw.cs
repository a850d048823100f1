using System.Runtime.CompilerServices;
using static Germain.Materials.Elasticity;

namespace Germain.Materials;

/// <summary>
/// The section of a plate or shell, integrated through its thickness. Its strains are those of the mid-surface, ε, and the
/// curvatures κ, three of each. The layer at height z has the strain ε − z κ, and N = ∫ σ dz, M = −∫ z σ dz. Simpson's rule puts
/// layers on both faces, where yield starts, and one in the middle, so that the fully plastic moment is exact.
/// </summary>
/// <param name="layer">A law of plane stress.</param>
internal sealed class LayeredLaw(ConstitutiveLaw layer) : ConstitutiveLaw
{
    /// <summary>With so many, the moment of a yielding strip is within about 1 % at every curvature.</summary>
    public const int Count = 9;

    public ConstitutiveLaw Layer => layer;

    public override int HistorySize => Count * layer.HistorySize;

    /// <summary>A layer's height, as a fraction of the thickness.</summary>
    public static double HeightOf(int index) => (double)index / (Count - 1) - 0.5;

    /// <summary>Writes the six strains at a height.</summary>
    public static void StrainAt(double z, ReadOnlySpan<double> section, Span<double> strain)
    {
        strain[Xx] = section[0] - z * section[3];
        strain[Yy] = section[1] - z * section[4];
        strain[Xy] = section[2] - z * section[5];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Update(
        in PointConditions at, ReadOnlySpan<double> strain, ReadOnlySpan<double> committed, Span<double> trial,
        Span<double> stress, Span<double> tangent)
    {
        ReadOnlySpan<int> inPlane = [Xx, Yy, Xy];
        Span<double> own = stackalloc double[6], s = stackalloc double[6], c = stackalloc double[tangent.IsEmpty ? 0 : 36];
        stress[..6].Clear();
        tangent[..c.Length].Clear();
        for (int index = 0, size = layer.HistorySize; index < Count; index++)
        {
            var z = at.Thickness * HeightOf(index);
            var weight = at.Thickness / (3 * (Count - 1)) * (index is 0 or Count - 1 ? 1 : index % 2 == 1 ? 4 : 2);
            StrainAt(z, strain, own);
            if (!layer.Update(at, own, committed.Slice(index * size, size), trial.Slice(index * size, size), s, c))
                return false;
            for (var i = 0; i < 3; i++)
            {
                stress[i] += weight * s[inPlane[i]];
                stress[3 + i] -= weight * z * s[inPlane[i]];
                for (var j = 0; j < 3 && !c.IsEmpty; j++)
                {
                    var modulus = weight * c[6 * inPlane[i] + inPlane[j]];
                    tangent[6 * i + j] += modulus;
                    tangent[6 * i + j + 3] -= z * modulus;
                    tangent[6 * (i + 3) + j] -= z * modulus;
                    tangent[6 * (i + 3) + j + 3] += z * z * modulus;
                }
            }
        }

        return true;
    }
}
