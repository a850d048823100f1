using Germain.Numerics;

namespace Germain.Materials;

/// <summary>
/// Hooke's law σ = C ε, on the components xx, yy, zz, xy, yz, xz with engineering shear strains.
/// A stress that the law holds at zero, such as σzz in a sheet, has a zero row and column.
/// </summary>
internal sealed class Elasticity
{
    public const int Xx = 0;
    public const int Yy = 1;
    public const int Zz = 2;
    public const int Xy = 3;
    public const int Yz = 4;
    public const int Xz = 5;

    private readonly double[] c;

    private Elasticity(double[] matrix) => c = matrix;

    public double this[int row, int column] => c[6 * row + column];

    /// <summary>A material's law in three dimensions, in its own axes.</summary>
    public static Elasticity Of(Material material) => new(ElasticConstants.Stiffness(material, ElasticNeeds.Solid));

    /// <summary>The law that resists only changes of shape.</summary>
    public static Elasticity Deviatoric(double shearModulus)
    {
        var matrix = new double[36];
        Voigt.WriteDeviatoric(shearModulus, matrix);
        return new(matrix);
    }

    /// <summary>
    /// A material's law in a sheet normal to its axis 3, where σ₃₃ = 0, in its own axes. It needs no constants across the sheet,
    /// beyond the shear moduli when <paramref name="transverseShear"/> is set; otherwise σ₂₃ = σ₁₃ = 0 too. Turn it about z only.
    /// </summary>
    public static Elasticity OfSheet(Material material, bool transverseShear)
    {
        var needs = transverseShear ? ElasticNeeds.ThickSheet : ElasticNeeds.Sheet;
        var law = new Elasticity(ElasticConstants.Stiffness(material, needs));
        return transverseShear ? law.Without(Zz) : law.PlaneStress();
    }

    /// <summary>
    /// The same law in outer axes, given the material's axes in terms of those: Tᵀ C T, where T turns outer strains into its own.
    /// </summary>
    public Elasticity Rotated(Axes? axes)
    {
        if (axes is null)
            return this;
        ReadOnlySpan<int> first = [0, 1, 2, 0, 1, 0];
        ReadOnlySpan<int> second = [0, 1, 2, 1, 2, 2];
        Span<double> t = stackalloc double[36];
        for (var row = 0; row < 6; row++)
        {
            var (a, b) = (axes[first[row]], axes[second[row]]);
            for (var column = 0; column < 6; column++)
            {
                var (k, l) = (first[column], second[column]);
                t[6 * row + column] = (a[k] * b[l] + a[l] * b[k]) * (row < 3 ? 0.5 : 1);
            }
        }

        var turned = new double[36];
        for (var k = 0; k < 6; k++)
        {
            for (var j = 0; j < 6; j++)
            {
                var product = 0.0;
                for (var l = 0; l < 6; l++)
                    product += c[6 * k + l] * t[6 * l + j];
                for (var i = 0; i < 6; i++)
                    turned[6 * i + j] += t[6 * k + i] * product;
            }
        }

        return new(turned);
    }

    /// <summary>The law when σzz = σyz = σxz = 0.</summary>
    public Elasticity PlaneStress() => Without(Zz, Yz, Xz);

    /// <summary>The law when the given stresses are zero: their strains are condensed out.</summary>
    public Elasticity Without(params ReadOnlySpan<int> stresses)
    {
        var condensed = (double[])c.Clone();
        foreach (var stress in stresses)
            Condense(condensed, stress);
        return new(condensed);
    }

    /// <summary>
    /// The 3 × 3 matrix, row by row, that turns (εxx, εyy, γxy) into (σxx, σyy, σxy) when the other strains are zero or
    /// condensed.
    /// </summary>
    public double[] InPlane() => Pick([Xx, Yy, Xy]);

    /// <summary>The 2 × 2 matrix, row by row, that turns (γxz, γyz) into (σxz, σyz).</summary>
    public double[] TransverseShear() => Pick([Xz, Yz]);

    /// <summary>C⁻¹, row by row, with zeros for the stresses that are held at zero.</summary>
    public double[] Compliance()
    {
        var inverse = (double[])c.Clone();
        SmallMatrix.Invert(inverse, 6);
        return inverse;
    }

    /// <summary>C ε for a strain tensor, such as a thermal expansion.</summary>
    public StressTensor Stress(Directional strain)
    {
        ReadOnlySpan<double> e = [strain.K11, strain.K22, strain.K33, 2 * strain.K12, 2 * strain.K23, 2 * strain.K13];
        Span<double> s = stackalloc double[6];
        for (var i = 0; i < 6; i++)
            s[i] = Vectors.Dot(c.AsSpan(6 * i, 6), e);
        return new(s[0], s[1], s[2], s[3], s[4], s[5]);
    }

    /// <summary>One step of Gaussian elimination, which leaves a zero row and column.</summary>
    private static void Condense(Span<double> matrix, int stress)
    {
        Span<double> row = stackalloc double[6];
        matrix.Slice(6 * stress, 6).CopyTo(row);
        for (var i = 0; i < 6; i++)
        {
            for (var j = 0; j < 6; j++)
            {
                if (i == stress || j == stress)
                    matrix[6 * i + j] = 0;
                else if (row[stress] > 0)
                    matrix[6 * i + j] -= row[i] * row[j] / row[stress];
            }
        }
    }

    private double[] Pick(int[] components) => [.. components.SelectMany(row => components.Select(column => this[row, column]))];
}
