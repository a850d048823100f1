using Germain.Numerics;
using Germain.Topology;

namespace Germain.Meshing;

/// <summary>The kinds of surface that are told apart.</summary>
internal enum SurfaceKind
{
    Plane,
    Cylinder,
    Cone,
    Sphere,
    Curved,
}

/// <summary>The simple surface on which the nodes of a face lie.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Origin">A point of a plane, the point of an axis level with the face's middle, or a sphere's centre.</param>
/// <param name="Axis">A plane's unit normal, or the unit axis.</param>
/// <param name="Radius">The radius; a cone's at its origin.</param>
internal sealed record SurfaceFit(SurfaceKind Kind, Vec3 Origin = default, Vec3 Axis = default, double Radius = 0)
{
    /// <summary>Nodes lie on their surface to this share of the face's size. CAD files hold about seven digits.</summary>
    private const double Tolerance = 1e-5;

    /// <summary>Gauss and Newton's method starts near the answer, and converges quadratically.</summary>
    private const int Steps = 8;

    /// <summary>The step of a difference quotient, on a face of unit size.</summary>
    private const double Nudge = 1e-7;

    /// <summary>What a cone's radius gains for each unit of length along its axis.</summary>
    public double Slope { get; init; }

    /// <summary>How far a point is outside a cylinder, a cone or a sphere.</summary>
    public double DistanceTo(Vec3 point) => Kind == SurfaceKind.Sphere
        ? (point - Origin).Length - Radius
        : ((point - Origin).Cross(Axis).Length - Radius - Slope * (point - Origin).Dot(Axis)) / double.Hypot(1, Slope);

    /// <summary>Finds the surface, given the nodes and the cells' unit normals.</summary>
    public static SurfaceFit Of(IReadOnlyList<Vec3> nodes, IReadOnlyList<Vec3> normals)
    {
        var (centre, size) = (Mean(nodes), Extent.Of([.. nodes]).Size);
        Vec3[] points = [.. nodes.Select(node => (node - centre) / size)];
        var normal = LeastDirection(points);
        if (Array.TrueForAll(points, point => Math.Abs(point.Dot(normal)) < Tolerance))
            return new(SurfaceKind.Plane, centre, normal);

        // A cylinder's normals are square to its axis, and a cone's all have the same component along it.
        var meanNormal = Mean(normals);
        var fit = OfRevolution(points, LeastDirection(normals), tapers: false)
            ?? OfRevolution(points, LeastDirection([.. normals.Select(one => one - meanNormal)]), tapers: true)
            ?? OfSphere(points);
        return fit is null
            ? new(SurfaceKind.Curved)
            : fit with { Origin = centre + size * fit.Origin, Radius = size * fit.Radius };
    }

    private static SurfaceFit? OfRevolution(Vec3[] points, Vec3 guess, bool tapers)
    {
        var across = guess.Perpendicular();
        var third = guess.Cross(across);

        // Seen along the axis, x² + y² = 2 a x + 2 b y + c; on a cone c is quadratic in the height s.
        var circle = LeastSquares(points, point =>
        {
            var (x, y, s) = (point.Dot(across), point.Dot(third), point.Dot(guess));
            return (tapers ? [2 * x, 2 * y, 1, s, s * s] : [2 * x, 2 * y, 1], x * x + y * y);
        });
        var radius = Math.Sqrt(circle[2] + circle[0] * circle[0] + circle[1] * circle[1]);

        // The unknowns are the axis's two offsets and two tilts, the radius, and a cone's slope.
        double[] unknowns = tapers
            ? [circle[0], circle[1], 0, 0, radius, circle[3] / (2 * radius)]
            : [circle[0], circle[1], 0, 0, radius];
        Vec3 OriginOf(double[] q) => q[0] * across + q[1] * third;
        Vec3 AxisOf(double[] q) => (guess + q[2] * across + q[3] * third).Unit();
        double Gap(double[] q, Vec3 point) =>
            (point - OriginOf(q)).Cross(AxisOf(q)).Length - q[4] - (tapers ? q[5] * (point - OriginOf(q)).Dot(AxisOf(q)) : 0);
        for (var step = 0; step < Steps; step++)
        {
            var now = unknowns;
            double[][] nudged = [.. now.Select((_, i) => now.Select((value, j) => i == j ? value + Nudge : value).ToArray())];
            var change = LeastSquares(points, point =>
                (Array.ConvertAll(nudged, q => (Gap(q, point) - Gap(now, point)) / Nudge), -Gap(now, point)));
            unknowns = [.. now.Zip(change, (value, added) => value + added)];
        }

        return points.Length > unknowns.Length && Array.TrueForAll(points, point => Math.Abs(Gap(unknowns, point)) < Tolerance)
            ? new(tapers ? SurfaceKind.Cone : SurfaceKind.Cylinder, OriginOf(unknowns), AxisOf(unknowns), unknowns[4])
            {
                Slope = tapers ? unknowns[5] : 0,
            }
            : null;
    }

    /// <summary>|x|² = 2 c · x + r² − |c|² is linear in its unknowns.</summary>
    private static SurfaceFit? OfSphere(Vec3[] points)
    {
        var q = LeastSquares(points, point => ([2 * point.X, 2 * point.Y, 2 * point.Z, 1], point.Dot(point)));
        var centre = new Vec3(q[0], q[1], q[2]);
        var radius = Math.Sqrt(q[3] + centre.Dot(centre));
        return points.Length > q.Length
            && Array.TrueForAll(points, point => Math.Abs((point - centre).Length - radius) < Tolerance)
            ? new(SurfaceKind.Sphere, centre, default, radius)
            : null;
    }

    /// <summary>Solves one equation for each point, by the normal equations. A trace of damping makes them regular.</summary>
    private static double[] LeastSquares(Vec3[] points, Func<Vec3, (double[] Row, double Value)> equation)
    {
        var n = equation(points[0]).Row.Length;
        var (matrix, right) = (new double[n * n], new double[n]);
        foreach (var (row, value) in points.Select(equation))
        {
            Vectors.AddScaled(value, row, right);
            for (var i = 0; i < n; i++)
                Vectors.AddScaled(row[i], row, matrix.AsSpan(i * n, n));
        }

        for (var i = 0; i < n; i++)
            matrix[i * (n + 1)] *= 1 + 1e-11;
        SmallMatrix.Invert(matrix, n);
        return [.. Enumerable.Range(0, n).Select(i => Vectors.Dot(matrix.AsSpan(i * n, n), right))];
    }

    /// <summary>The unit vector along which some vectors have the least sum of squares.</summary>
    private static Vec3 LeastDirection(IReadOnlyList<Vec3> vectors)
    {
        double[] moments = [.. Enumerable.Range(0, 9).Select(i => vectors.Sum(vector => vector[i / 3] * vector[i % 3]))];
        SymmetricEigen.Solve(moments, 3, new double[3]);
        return new(moments[0], moments[1], moments[2]);
    }

    private static Vec3 Mean(IReadOnlyList<Vec3> vectors) => vectors.Aggregate((sum, vector) => sum + vector) / vectors.Count;
}
