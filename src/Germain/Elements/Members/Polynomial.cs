namespace Germain.Elements;

/// <summary>Polynomials in t from 0 to 1, as their coefficients from the constant upwards.</summary>
internal static class Polynomial
{
    /// <summary>For each of some points, the polynomial that is one there and zero at the others.</summary>
    public static double[][] Lagrange(double[] points) => Array.ConvertAll(points, own => points.Where(other => other != own)
        .Aggregate<double, double[]>([1], (product, other) => Product(product, [-other / (own - other), 1 / (own - other)])));

    public static double[] Product(ReadOnlySpan<double> p, ReadOnlySpan<double> q)
    {
        var product = new double[Math.Max(p.Length + q.Length - 1, 0)];
        for (var i = 0; i < p.Length; i++)
        {
            for (var j = 0; j < q.Length; j++)
                product[i + j] += p[i] * q[j];
        }

        return product;
    }

    private const double RoundOff = 1e-15;

    public static double Value(ReadOnlySpan<double> p, double t)
    {
        var sum = 0.0;
        for (var k = p.Length - 1; k >= 0; k--)
            sum = sum * t + p[k];
        return sum;
    }

    /// <summary>The value at t = 1. What is left of terms that cancel, as at a hinge, is zero.</summary>
    public static double EndValue(ReadOnlySpan<double> p)
    {
        double sum = 0, size = 0;
        foreach (var coefficient in p)
            (sum, size) = (sum + coefficient, size + Math.Abs(coefficient));
        return Math.Abs(sum) < RoundOff * size ? 0 : sum;
    }

    /// <summary>The first derivative at t.</summary>
    public static double Slope(ReadOnlySpan<double> p, double t)
    {
        var sum = 0.0;
        for (var k = p.Length - 1; k >= 1; k--)
            sum = sum * t + k * p[k];
        return sum;
    }

    /// <summary>Writes the derivative into a buffer, and returns the part of it that holds it.</summary>
    public static Span<double> Derivative(ReadOnlySpan<double> p, Span<double> buffer)
    {
        for (var k = 1; k < p.Length; k++)
            buffer[k - 1] = k * p[k];
        return buffer[..(p.Length - 1)];
    }

    /// <summary>sum += factor × ∫₀ᵗ p, as far as the sum has room.</summary>
    public static void AddIntegral(Span<double> sum, double factor, ReadOnlySpan<double> p)
    {
        for (var k = 1; k < sum.Length && factor != 0; k++)
        {
            if (p[k - 1] != 0)
                sum[k] += factor * p[k - 1] / k;
        }
    }

    /// <summary>sum += p(offset + scale × t).</summary>
    public static void AddShifted(Span<double> sum, ReadOnlySpan<double> p, double offset, double scale)
    {
        if (p.Length == 1)
        {
            sum[0] += p[0];
            return;
        }

        // Repeated synthetic division gives Taylor's coefficients at the offset.
        Span<double> rest = stackalloc double[p.Length];
        p.CopyTo(rest);
        var power = 1.0;
        for (var k = 0; k < rest.Length; k++, power *= scale)
        {
            for (var j = rest.Length - 2; j >= k; j--)
                rest[j] += offset * rest[j + 1];
            sum[k] += power * rest[k];
        }
    }

    /// <summary>The polynomial without its leading zeros.</summary>
    public static ReadOnlySpan<double> Trim(ReadOnlySpan<double> p)
    {
        var length = p.Length;
        while (length > 1 && p[length - 1] == 0)
            length--;
        return p[..length];
    }

    /// <summary>
    /// Writes the points between 0 and 1 at which the slope changes sign, in rising order, and returns their number.
    /// </summary>
    public static int TurningPoints(ReadOnlySpan<double> p, Span<double> points)
    {
        p = Trim(p);
        if (p.Length <= 3)
        {
            var vertex = p.Length == 3 ? -p[1] / (2 * p[2]) : 0;
            points[0] = vertex;
            return vertex is > 0 and < 1 ? 1 : 0;
        }

        if (p.Length == 4)
        {
            // The roots of a t² + 2 b t + c, each from the form that does not cancel.
            var (a, b, c) = (3 * p[3], p[2], p[1]);
            var far = -b - Math.CopySign(Math.Sqrt(b * b - a * c), b);
            var (first, second, found) = (Math.Min(far / a, c / far), Math.Max(far / a, c / far), 0);
            if (first is > 0 and < 1 && first < second)
                points[found++] = first;
            if (second is > 0 and < 1 && first < second)
                points[found++] = second;
            return found;
        }

        // The slope is monotonic between its own turning points, so each such interval holds at most one root.
        var slope = Derivative(p, stackalloc double[p.Length]);
        Span<double> ends = stackalloc double[p.Length];
        var intervals = TurningPoints(slope, ends) + 1;
        ends[intervals - 1] = 1;
        var (count, low, atLow) = (0, 0.0, slope[0]);
        foreach (var high in ends[..intervals])
        {
            var atHigh = Value(slope, high);
            if ((atLow < 0 && atHigh >= 0) || (atLow > 0 && atHigh <= 0))
                points[count++] = Root(slope, low, high, atLow < 0);
            (low, atLow) = (high, atHigh);
        }

        return count;
    }

    /// <summary>Newton's method, kept inside a shrinking bracket.</summary>
    private static double Root(ReadOnlySpan<double> p, double low, double high, bool rises)
    {
        var t = (low + high) / 2;
        for (var iteration = 0; iteration < 60; iteration++)
        {
            var value = Value(p, t);
            (low, high) = value < 0 == rises ? (t, high) : (low, t);
            var next = t - value / Slope(p, t);
            if (Math.Abs(next - t) < 1e-12)
                return Math.Clamp(next, low, high);
            t = next > low && next < high ? next : (low + high) / 2;
        }

        return t;
    }
}
