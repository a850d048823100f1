using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Germain.Shapes;

/// <summary>The isoparametric mapping x(ξ) at one point of a line, a surface or a volume in space.</summary>
internal readonly struct Mapping
{
    private readonly Jacobian jacobian;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Mapping(int dimension, ReadOnlySpan<Vec3> points, ReadOnlySpan<double> values, ReadOnlySpan<Vec3> derivatives)
    {
        // Offsets from the first node keep the tangents precise far from the origin.
        // The lanes of each coordinate hold its three derivatives and its value.
        var origin = points[0];
        Vector256<double> x = default, y = default, z = default;
        for (var node = 1; node < points.Length; node++)
        {
            ref readonly Vec3 point = ref points[node], slope = ref derivatives[node];
            var weights = Vector256.Create(Vector128.Create(slope.X, slope.Y), Vector128.Create(slope.Z, values[node]));
            x += weights * (point.X - origin.X);
            y += weights * (point.Y - origin.Y);
            z += weights * (point.Z - origin.Z);
        }

        Vec3 a = new(x[0], y[0], z[0]), b = new(x[1], y[1], z[1]);
        Position = new(origin.X + x[3], origin.Y + y[3], origin.Z + z[3]);
        AlongXi = a;
        AlongEta = b;
        if (dimension < 2)
        {
            jacobian = Jacobian.OfLine(a, dimension == 0 ? 1 : a.Length);
            return;
        }

        var area = a.Cross(b);
        Third = dimension == 2 ? area / Math.Sqrt(area.Dot(area)) : new(x[2], y[2], z[2]);
        jacobian = new(a, b, Third);
    }

    public Vec3 Position { get; }

    /// <summary>∂x/∂ξ.</summary>
    public Vec3 AlongXi { get; }

    /// <summary>∂x/∂η.</summary>
    public Vec3 AlongEta { get; }

    /// <summary>∂x/∂ζ of a volume; the unit normal of a surface.</summary>
    public Vec3 Third { get; }

    /// <summary>Length, area or signed volume per unit of the reference cell.</summary>
    public double Measure => jacobian.Determinant;

    /// <summary>Turns derivatives with respect to (ξ, η, ζ) into the gradient in space.</summary>
    public Vec3 Gradient(Vec3 derivatives) =>
        derivatives.X * jacobian.DualXi + derivatives.Y * jacobian.DualEta + derivatives.Z * jacobian.DualZeta;

    /// <summary>
    /// The step in (ξ, η, ζ) that best makes a step in space; on a surface, the third component is the distance along the normal.
    /// </summary>
    public Vec3 ToReference(Vec3 step) => new(jacobian.DualXi.Dot(step), jacobian.DualEta.Dot(step), jacobian.DualZeta.Dot(step));
}
