using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>The polynomial through values at the points of a quadrature rule.</summary>
internal sealed class Extrapolation
{
    private readonly (int Xi, int Eta, int Zeta)[] powers;
    private readonly double[] inverse;
    private readonly int count;

    public Extrapolation(Shape shape, QuadraturePoint[] rule)
    {
        count = rule.Length;

        // A brick's or a wedge's rule is layers of a quadrilateral's or a triangle's.
        var (isBox, isTetrahedron) = (shape.CornerCount == 1 << shape.Dimension, shape is { Dimension: 3, CornerCount: 4 });
        var layers = isTetrahedron ? 1 : rule.DistinctBy(point => point.Xi.Z).Count();
        var degree = isBox ? (int)Math.Sqrt(count / layers) - 1 : count / layers / 3;
        var (range, heights) = (Enumerable.Range(0, degree + 1), Enumerable.Range(0, isTetrahedron ? degree + 1 : layers));
        var all = heights.SelectMany(k => range.SelectMany(i => range.Select(j => (i, j, k))));
        powers = [.. all.Where(power => isBox || power.i + power.j + (isTetrahedron ? power.k : 0) <= degree)];
        double[] vandermonde = [.. rule.SelectMany(point => powers.Select(power => Monomial(point.Xi, power)))];
        inverse = LeftInverse(vandermonde, powers.Length);
    }

    /// <summary>(Vᵀ V)⁻¹ Vᵀ, for a matrix V with the given number of independent columns.</summary>
    public static double[] LeftInverse(double[] v, int columns)
    {
        var rows = v.Length / columns;
        var (gram, result) = (new double[columns * columns], new double[v.Length]);
        for (var row = 0; row < rows; row++)
        {
            for (var i = 0; i < columns; i++)
                Vectors.AddScaled(v[row * columns + i], v.Column(row, columns), gram.Column(i, columns));
        }

        SmallMatrix.Invert(gram, columns);
        for (var i = 0; i < result.Length; i++)
            result[i] = Vectors.Dot(gram.Column(i / rows, columns), v.Column(i % rows, columns));
        return result;
    }

    /// <summary>Each point's weight in the value at ξ.</summary>
    public void Weights(Vec3 xi, Span<double> weights)
    {
        weights.Clear();
        for (var term = 0; term < powers.Length; term++)
            Vectors.AddScaled(Monomial(xi, powers[term]), inverse.Column(term, count), weights);
    }

    /// <summary>Carries the same number of values from each of the rule's points to each of some others.</summary>
    public void Carry(ReadOnlySpan<double> values, ReadOnlySpan<Vec3> points, Span<double> results)
    {
        var stride = values.Length / count;
        Span<double> weights = stackalloc double[count];
        for (var i = 0; i < points.Length; i++)
        {
            var target = results.Slice(i * stride, stride);
            target.Clear();
            Weights(points[i], weights);
            for (var q = 0; q < count; q++)
                Vectors.AddScaled(weights[q], values.Slice(q * stride, stride), target);
        }
    }

    /// <summary>On a surface, each point's weight in the derivatives at ξ.</summary>
    public Vec3[] Derivatives(Vec3 xi)
    {
        var weights = new Vec3[count];
        for (var term = 0; term < powers.Length; term++)
        {
            var (i, j, _) = powers[term];
            var slope = new Vec3(i * Monomial(xi, (i - 1, j, 0)), j * Monomial(xi, (i, j - 1, 0)));
            for (var point = 0; point < count; point++)
                weights[point] += inverse[term * count + point] * slope;
        }

        return weights;
    }

    private static double Monomial(Vec3 xi, (int, int, int) power)
    {
        var (value, (i, j, k)) = (1.0, power);
        for (; k > 0; k--)
            value *= xi.Z;
        for (; i > 0; i--)
            value *= xi.X;
        for (; j > 0; j--)
            value *= xi.Y;
        return value;
    }
}
