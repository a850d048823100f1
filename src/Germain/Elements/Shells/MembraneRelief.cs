using Germain.Numerics;

namespace Germain.Elements;

/// <summary>
/// Keeps a thin, curved quadrilateral of the second order from locking when it is no parallelogram. Its mapping then lacks the
/// cubic terms that bending without stretch needs, and leaves a false strain of about taper × rise × the change of curvature.
/// Beside the bending energy, that of this strain grows as p = (taper × rise / t)². So the energy of the strain's highest
/// terms is divided by 1 + 2 p, down to a floor. Flat cells and parallelograms have p = 0, and p vanishes as a mesh is refined.
/// </summary>
internal static class MembraneRelief
{
    // Measured on thin hyperbolic paraboloids, which lock with less, and pressed spheres, which ripple with more.
    private const double Strength = 2;

    // The least share of the energy that is kept, so that no mode goes free. The 9-node cell keeps its mean and linear strains
    // whole. The 8-node one lacks the freedoms for that, keeps only the mean, and so needs more of the rest.
    private const double FloorOfNine = 0.005;
    private const double FloorOfEight = 0.1;

    // Below this, p is round-off.
    private const double Negligible = 1e-12;

    public static void Apply(
        SurfaceElement element, in Cell cell, in Frame middle, double thickness, ReadOnlySpan<SurfacePoint> points,
        in StrainRows b)
    {
        var locking = Locking(cell, middle, points, thickness);
        if (locking < Negligible)
            return;
        var (floor, terms) = element.NodeCount == 9 ? (FloorOfNine, 3) : (FloorOfEight, 1);
        var factor = Math.Sqrt(floor + (1 - floor) / (1 + Strength * locking));

        // ε ← P ε + factor (ε − P ε), where P projects on the terms that are kept: 1, ξ and η, made orthonormal over the area.
        var (count, length) = (points.Length, 3 * b.Width);
        Span<double> basis = stackalloc double[terms * count];
        Span<double> moments = stackalloc double[terms * length];
        for (var k = 0; k < terms; k++)
        {
            var own = basis.Slice(k * count, count);
            for (var q = 0; q < count; q++)
                own[q] = k == 0 ? 1 : element.Samples[q].Xi[k - 1];
            for (var j = 0; j < k; j++)
                Vectors.AddScaled(-Product(points, own, basis[(j * count)..]), basis.Slice(j * count, count), own);
            Vectors.Scale(1 / Math.Sqrt(Product(points, own, own)), own);
            for (var q = 0; q < count; q++)
                StrainRows.Add(moments.Slice(k * length, length), points[q].Area * own[q], b.Membrane(q));
        }

        for (var q = 0; q < count; q++)
        {
            Vectors.Scale(factor, b.Membrane(q));
            for (var k = 0; k < terms; k++)
                StrainRows.Add(b.Membrane(q), (1 - factor) * basis[k * count + q], moments.Slice(k * length, length));
        }
    }

    /// <summary>
    /// p. The taper is the difference of two opposite sides over the cell's size h, and the rise is the curvature times h².
    /// </summary>
    private static double Locking(in Cell cell, in Frame middle, ReadOnlySpan<SurfacePoint> points, double thickness)
    {
        var riseSquared = 0.0;
        foreach (ref readonly var point in points)
        {
            var tilt = point.Frame.Normal - middle.Normal;
            riseSquared += 12 * point.Area * tilt.Dot(tilt);
        }

        var gap = middle.ToLocal(cell.Points[0] - cell.Points[1] + (cell.Points[2] - cell.Points[3]));
        return gap.Dot(gap) / SurfacePoint.AreaOf(points) * riseSquared / (thickness * thickness);
    }

    private static double Product(ReadOnlySpan<SurfacePoint> points, ReadOnlySpan<double> f, ReadOnlySpan<double> g)
    {
        var sum = 0.0;
        for (var q = 0; q < points.Length; q++)
            sum += points[q].Area * f[q] * g[q];
        return sum;
    }
}
