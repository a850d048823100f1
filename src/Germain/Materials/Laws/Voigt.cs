using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Germain.Materials;

/// <summary>Symmetric tensors as six numbers: xx, yy, zz, xy, yz, xz. A strain holds twice its shear components.</summary>
internal static class Voigt
{
    /// <summary>The first index of each component.</summary>
    public static ReadOnlySpan<int> Row => [0, 1, 2, 0, 1, 0];

    /// <summary>The second index of each component.</summary>
    public static ReadOnlySpan<int> Column => [0, 1, 2, 1, 2, 2];

    /// <summary>The component with the indices i and j, at 3 i + j.</summary>
    public static ReadOnlySpan<int> Component => [0, 3, 5, 3, 1, 4, 5, 4, 2];

    public static Directional OfStress(ReadOnlySpan<double> s) => new(s[0], s[1], s[2], s[3], s[4], s[5]);

    public static Directional OfStrain(ReadOnlySpan<double> e) => new(e[0], e[1], e[2], e[3] / 2, e[4] / 2, e[5] / 2);

    public static double Trace(this in Directional t) => t.K11 + t.K22 + t.K33;

    /// <summary>Writes a strain less a tensor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Subtract(ReadOnlySpan<double> strain, in Directional free, Span<double> result)
    {
        (result[0], result[1], result[2]) = (strain[0] - free.K11, strain[1] - free.K22, strain[2] - free.K33);
        (result[3], result[4], result[5]) = (strain[3] - 2 * free.K12, strain[4] - 2 * free.K23, strain[5] - 2 * free.K13);
    }

    /// <summary>Writes 2 G times the deviatoric projection, unless the tangent is not wanted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void WriteDeviatoric(double modulus, Span<double> tangent)
    {
        if (tangent.IsEmpty)
            return;
        tangent[..36].Clear();
        tangent[0] = tangent[7] = tangent[14] = 4 * modulus / 3;
        tangent[1] = tangent[2] = tangent[6] = tangent[8] = tangent[12] = tangent[13] = -2 * modulus / 3;
        tangent[21] = tangent[28] = tangent[35] = modulus;
    }

    /// <summary>The 6 × 6 matrix gains factor a bᵀ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddDyad(double factor, ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> matrix)
    {
        var rows = MemoryMarshal.Cast<double, Six>(matrix)[..6];
        var scaled = factor * MemoryMarshal.Cast<double, Six>(b)[0];
        for (var i = 0; i < rows.Length; i++)
            rows[i] += a[i] * scaled;
    }

    /// <summary>The 6 × 6 matrix gains factor (a_ik a_jl + a_il a_jk) / 2, for a tensor a.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddSquare(double factor, ReadOnlySpan<double> a, Span<double> matrix)
    {
        // For each i, the entries a_ik and a_il over the components kl.
        ReadOnlySpan<Six> first = [Six.Rows(a[0], a[3], a[5]), Six.Rows(a[3], a[1], a[4]), Six.Rows(a[5], a[4], a[2])];
        ReadOnlySpan<Six> second = [Six.Columns(a[0], a[3], a[5]), Six.Columns(a[3], a[1], a[4]), Six.Columns(a[5], a[4], a[2])];
        var rows = MemoryMarshal.Cast<double, Six>(matrix)[..6];
        for (var m = 0; m < rows.Length; m++)
            rows[m] += factor / 2 * (first[Row[m]] * second[Column[m]] + second[Row[m]] * first[Column[m]]);
    }

    /// <summary>Replaces a symmetric 6 × 6 matrix C by Q C Qᵀ, given Q and its transpose.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Transform(ReadOnlySpan<double> q, ReadOnlySpan<double> transposed, Span<double> matrix)
    {
        Span<double> product = stackalloc double[36];
        Multiply(matrix, transposed, product);
        Multiply(q, product, matrix);
    }

    /// <summary>Writes the product of a 6 × 6 matrix with one of six columns and one or six rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(ReadOnlySpan<double> left, ReadOnlySpan<double> right, Span<double> product)
    {
        var rows = MemoryMarshal.Cast<double, Six>(right)[..6];
        var results = MemoryMarshal.Cast<double, Six>(product);
        for (var row = 0; row < left.Length / 6; row++)
        {
            var x = left.Slice(6 * row, 6);
            results[row] = x[0] * rows[0] + x[1] * rows[1] + x[2] * rows[2] + (x[3] * rows[3] + x[4] * rows[4] + x[5] * rows[5]);
        }
    }

    /// <summary>
    /// Writes the inverse of C = I + 2 E for a Green strain E, and returns det C − 1 without the cancellation at small strains.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double InvertStretch(ReadOnlySpan<double> strain, Span<double> inverse)
    {
        var (a, b, c, d, e, f) = (2 * strain[0], 2 * strain[1], 2 * strain[2], strain[3], strain[4], strain[5]);
        var second = a * b + b * c + c * a - d * d - e * e - f * f;
        var third = a * b * c + 2 * d * e * f - a * e * e - b * f * f - c * d * d;
        var excess = a + b + c + second + third;
        (a, b, c) = (1 + a, 1 + b, 1 + c);
        var scale = 1 / (1 + excess);
        (inverse[0], inverse[1], inverse[2]) = (scale * (b * c - e * e), scale * (a * c - f * f), scale * (a * b - d * d));
        (inverse[3], inverse[4], inverse[5]) = (scale * (e * f - c * d), scale * (d * f - a * e), scale * (d * e - b * f));
        return excess;
    }

    /// <summary>ln(1 + x) / x, to full precision near zero, where the error of rounding 1 + x cancels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LogRatio(double x) => 1 + x == 1 ? 1 : Math.Log(1 + x) / (1 + x - 1);

    /// <summary>A row of a 6 × 6 matrix, in SIMD registers.</summary>
    private readonly struct Six(Vector128<double> head, Vector128<double> middle, Vector128<double> tail)
    {
        private readonly Vector128<double> head = head;
        private readonly Vector128<double> middle = middle;
        private readonly Vector128<double> tail = tail;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Six operator +(in Six a, in Six b) => new(a.head + b.head, a.middle + b.middle, a.tail + b.tail);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Six operator *(in Six a, in Six b) => new(a.head * b.head, a.middle * b.middle, a.tail * b.tail);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Six operator *(double factor, in Six a) => new(factor * a.head, factor * a.middle, factor * a.tail);

        /// <summary>A vector's entries at the components' first indices.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Six Rows(double x, double y, double z) =>
            new(Vector128.Create(x, y), Vector128.Create(z, x), Vector128.Create(y, x));

        /// <summary>The same at their second indices.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Six Columns(double x, double y, double z) =>
            new(Vector128.Create(x, y), Vector128.Create(z, y), Vector128.Create(z, z));
    }
}
