using System.Runtime.CompilerServices;

namespace Germain.Numerics;

/// <summary>Algebra on the small symmetric matrices of materials and single cells, stored in full, row by row.</summary>
internal static class SmallMatrix
{
    /// <summary>
    /// Inverts a matrix in place by Gauss-Jordan elimination, and says whether it is positive definite.
    /// A row and column that are wholly zero are passed over and stay zero.
    /// </summary>
    public static bool Invert(Span<double> a, int n)
    {
        Span<double> diagonal = stackalloc double[n];
        for (var k = 0; k < n; k++)
            diagonal[k] = a[k * n + k];
        for (var k = 0; k < n; k++)
        {
            var row = a.Slice(k * n, n);
            var pivot = row[k];
            if (pivot == 0 && diagonal[k] == 0 && !row.ContainsAnyExcept(0.0))
                continue;
            if (!(pivot > 1e-13 * Math.Abs(diagonal[k]) && double.IsFinite(pivot)))
                return false;
            row[k] = 1;
            Vectors.Scale(1 / pivot, row);
            for (var i = 0; i < n; i++)
            {
                if (i == k)
                    continue;
                var factor = a[i * n + k];
                a[i * n + k] = 0;
                Vectors.AddScaled(-factor, row, a.Slice(i * n, n));
            }
        }

        return true;
    }

    public static bool IsPositiveDefinite(ReadOnlySpan<double> a, int n)
    {
        for (var k = 0; k < n; k++)
        {
            if (!(a[k * n + k] > 0))
                return false;
        }

        return Invert(a.ToArray(), n);
    }

    /// <summary>y += factor A x, for a rectangular A.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProduct(double factor, ReadOnlySpan<double> a, ReadOnlySpan<double> x, Span<double> y)
    {
        for (var i = 0; i < y.Length; i++)
            y[i] += factor * Vectors.Dot(x, a[(i * x.Length)..]);
    }

    /// <summary>xᵀ A x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Quadratic(ReadOnlySpan<double> a, ReadOnlySpan<double> x)
    {
        var sum = 0.0;
        for (var i = 0; i < x.Length; i++)
            sum += x[i] * Vectors.Dot(a.Slice(i * x.Length, x.Length), x);
        return sum;
    }
}
