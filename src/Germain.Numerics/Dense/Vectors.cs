using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Germain.Numerics;

/// <summary>
/// Operations on contiguous vectors. They use 128-bit registers, which precompiled code has on every processor.
/// </summary>
internal static unsafe class Vectors
{
    /// <summary>
    /// An unaligned store. A method that calls <see cref="Vector128.Store{T}"/> instead is left out of the precompiled code.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Put(double* target, Vector128<double> value) => *(Vector128<double>*)target = value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        fixed (double* a = x, b = y[..x.Length])
        {
            Vector128<double> low = default, high = default;
            int i = 0;
            for (; i + 4 <= x.Length; i += 4)
            {
                low += Vector128.Load(a + i) * Vector128.Load(b + i);
                high += Vector128.Load(a + i + 2) * Vector128.Load(b + i + 2);
            }

            double sum = Vector128.Sum(low + high);
            for (; i < x.Length; i++)
                sum += a[i] * b[i];
            return sum;
        }
    }

    /// <summary>y += factor x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(double factor, ReadOnlySpan<double> x, Span<double> y)
    {
        fixed (double* a = x, b = y[..x.Length])
        {
            int i = 0;
            for (; i + 2 <= x.Length; i += 2)
                Put(b + i, Vector128.Load(b + i) + Vector128.Load(a + i) * factor);
            if (i < x.Length)
                b[i] += factor * a[i];
        }
    }

    public static void Scale(double factor, Span<double> x)
    {
        foreach (ref double value in x)
            value *= factor;
    }

    /// <summary>(x, y) ← (c x − s y, s x + c y).</summary>
    public static void Rotate(double c, double s, Span<double> x, Span<double> y)
    {
        fixed (double* a = x, b = y[..x.Length])
        {
            int i = 0;
            for (; i + 2 <= x.Length; i += 2)
            {
                Vector128<double> u = Vector128.Load(a + i), v = Vector128.Load(b + i);
                Put(a + i, u * c - v * s);
                Put(b + i, u * s + v * c);
            }

            if (i < x.Length)
                (a[i], b[i]) = (c * a[i] - s * b[i], s * a[i] + c * b[i]);
        }
    }

    public static double MaxMagnitude(ReadOnlySpan<double> x)
    {
        double largest = 0;
        foreach (double value in x)
            largest = Math.Max(largest, Math.Abs(value));
        return largest;
    }
}
