using System.Buffers;
using Germain.Numerics;

namespace Germain.Shapes;

/// <summary>A complete polynomial fitted by least squares to values at scattered points of a surface or a volume.</summary>
internal sealed class PatchPolynomial
{
    private readonly Vec3 centre;
    private readonly int dimension;
    private readonly int terms;
    private readonly double[] coefficients;

    // The points' spread is the same along each of these, so slender patches are fitted as well as round ones.
    private Vec3 axis1;
    private Vec3 axis2;
    private Vec3 axis3;

    private PatchPolynomial(Vec3 centre, int dimension, int degree, int components)
    {
        (this.centre, this.dimension) = (centre, dimension);
        terms = degree == 1 ? dimension + 1 : (dimension + 1) * (dimension + 2) / 2;
        coefficients = new double[terms * components];
    }

    /// <summary>The fit of degree 1 or 2, or null when the points do not determine it well.</summary>
    public static PatchPolynomial? Fit(
        Vec3 centre, Vec3? normal, int degree, ReadOnlySpan<Vec3> points, ReadOnlySpan<double> values)
    {
        var components = values.Length / points.Length;
        var fit = new PatchPolynomial(centre, normal is null ? 3 : 2, degree, components);
        var n = fit.terms;
        if (points.Length < n)
            return null;
        fit.axis1 = fit.Whitened(normal?.Perpendicular() ?? Vec3.UnitX, points);
        fit.axis2 = fit.Whitened(normal?.Cross(fit.axis1) ?? Vec3.UnitY, points);
        fit.axis3 = normal is null ? fit.Whitened(Vec3.UnitZ, points) : default;

        // The normal equations, by Gauss-Jordan elimination. Terms and components are laid along the points, to make long sums.
        var count = points.Length;
        var columns = ArrayPool<double>.Shared.Rent((n + components) * count);
        Span<double> matrix = stackalloc double[n * n];
        Span<double> basis = stackalloc double[n];
        for (var p = 0; p < count; p++)
        {
            fit.Basis(points[p], basis);
            for (var i = 0; i < n; i++)
                columns[i * count + p] = basis[i];
            for (var i = 0; i < components; i++)
                columns[(n + i) * count + p] = values[p * components + i];
        }

        var right = fit.coefficients;
        for (var i = 0; i < n; i++)
        {
            SmallMatrix.AddProduct(1, columns, columns.Column(i, count), matrix.Slice(i * n, i + 1));
            SmallMatrix.AddProduct(1, columns.AsSpan(n * count), columns.Column(i, count), right.Column(i, components));
            for (var j = 0; j < i; j++)
                matrix[j * n + i] = matrix[i * n + j];
        }

        ArrayPool<double>.Shared.Return(columns);
        for (var i = 0; i < n; i++)
        {
            var pivot = matrix[i * n + i];
            if (!(pivot > 1e-3 * points.Length))
                return null;
            Vectors.Scale(1 / pivot, matrix.Slice(i * n, n));
            Vectors.Scale(1 / pivot, right.Column(i, components));
            for (var j = 0; j < n; j++)
            {
                var factor = j == i ? 0 : -matrix[j * n + i];
                Vectors.AddScaled(factor, matrix.Slice(i * n, n), matrix.Slice(j * n, n));
                Vectors.AddScaled(factor, right.Column(i, components), right.Column(j, components));
            }
        }

        return fit;
    }

    /// <summary>Adds a multiple of the values at a point.</summary>
    public void AddTo(Span<double> sum, Vec3 point, double weight)
    {
        Span<double> basis = stackalloc double[terms];
        Basis(point, basis);
        for (var i = 0; i < terms; i++)
            Vectors.AddScaled(weight * basis[i], coefficients.Column(i, sum.Length), sum);
    }

    /// <summary>The derivatives at a point along a unit vector. A central difference is exact up to degree 2.</summary>
    public void Slopes(Vec3 point, Vec3 direction, Span<double> slopes)
    {
        var step = 1 / (axis1.Length + axis2.Length + axis3.Length);
        slopes.Clear();
        AddTo(slopes, point + step * direction, 0.5 / step);
        AddTo(slopes, point - step * direction, -0.5 / step);
    }

    /// <summary>Gram-Schmidt in the inner product that the points define.</summary>
    private Vec3 Whitened(Vec3 axis, ReadOnlySpan<Vec3> points)
    {
        axis = axis - Product(axis, axis1, points) * axis1 - Product(axis, axis2, points) * axis2;
        return axis / Math.Sqrt(Product(axis, axis, points));
    }

    private double Product(Vec3 a, Vec3 b, ReadOnlySpan<Vec3> points)
    {
        var sum = 0.0;
        foreach (var point in points)
            sum += a.Dot(point - centre) * b.Dot(point - centre);
        return sum / points.Length;
    }

    private void Basis(Vec3 point, Span<double> basis)
    {
        var offset = point - centre;
        var (x, y, z) = (axis1.Dot(offset), axis2.Dot(offset), axis3.Dot(offset));
        ReadOnlySpan<double> all = dimension == 2
            ? [1, x, y, x * x, y * x, y * y]
            : [1, x, y, z, x * x, y * x, y * y, z * x, z * y, z * z];
        all[..terms].CopyTo(basis);
    }
}
