using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>
/// The exponential of a full matrix, by scaling and squaring. Less the identity, it loses no digits to short steps.
/// </summary>
internal static class Exponential
{
    private const int Terms = 14;

    /// <summary>exp(A) − I, row by row, given a bound on the size of A's eigenvalues.</summary>
    public static double[] LessIdentity(double[] a, int n, double bound)
    {
        var halvings = 3 + Math.ILogB(Math.Max(1, bound));
        var change = new double[n * n];

        // Horner's rule F ← A (I + F) / k, then squaring in the form (I + F)² − I = 2F + F².
        for (var k = Terms; k >= 1; k--)
            change = Multiply(a, change, n, 1, Math.ScaleB(1.0 / k, -halvings));
        for (var i = 0; i < halvings; i++)
            change = Multiply(change, change, n, 2, 1);
        return change;
    }

    /// <summary>scale × A (shift I + B).</summary>
    private static double[] Multiply(double[] a, double[] b, int n, double shift, double scale)
    {
        var product = Array.ConvertAll(a, entry => shift * entry);
        for (var i = 0; i < a.Length; i++)
        {
            if (a[i] != 0)
                Vectors.AddScaled(a[i], b.Column(i % n, n), product.Column(i / n, n));
        }

        Vectors.Scale(scale, product);
        return product;
    }
}
