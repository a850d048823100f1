namespace Germain.Modeling;

/// <summary>
/// A rotation of any size, as a unit quaternion; the default value is no rotation. It changes by a <i>spin</i> δφ about fixed
/// axes, R ← exp(δφ) R, and moments do work on spins.
/// </summary>
internal readonly struct FiniteRotation
{
    // Below this angle the closed forms lose digits to cancellation, and their series are exact to round-off.
    private const double SmallAngle = 0.05;

    // The scalar part is kept as its shortfall from one, so that zeros are the identity.
    private readonly double shortfall;
    private readonly Vec3 vector;

    private FiniteRotation(double scalar, Vec3 vector) => (shortfall, this.vector) = (1 - scalar, vector);

    public FiniteRotation Inverse => new(Scalar, -vector);

    private double Scalar => 1 - shortfall;

    /// <summary>First <paramref name="b"/>, then <paramref name="a"/>.</summary>
    public static FiniteRotation operator *(FiniteRotation a, FiniteRotation b) =>
        Normalized(a.Scalar * b.Scalar - a.vector.Dot(b.vector),
            a.Scalar * b.vector + b.Scalar * a.vector + a.vector.Cross(b.vector));

    public static Vec3 operator *(FiniteRotation r, Vec3 v) => v + r.Shift(v);

    /// <summary>The rotation about a vector by its length.</summary>
    public static FiniteRotation Exp(Vec3 theta)
    {
        var angle = theta.Length;
        var (sin, cos) = Math.SinCos(angle / 2);
        return angle == 0 ? default : new(cos, sin / angle * theta);
    }

    /// <summary>The least rotation that takes one unit vector to another, which must not be its opposite.</summary>
    public static FiniteRotation Between(Vec3 from, Vec3 to) => Normalized(1 + from.Dot(to), from.Cross(to));

    /// <summary>
    /// The rotation that takes the global axes to three orthonormal ones, by Shepperd's choice of the largest term.
    /// </summary>
    public static FiniteRotation Onto(Vec3 x, Vec3 y, Vec3 z)
    {
        var trace = x.X + y.Y + z.Z;
        var axial = new Vec3(y.Z - z.Y, z.X - x.Z, x.Y - y.X);
        if (trace >= Math.Max(x.X, Math.Max(y.Y, z.Z)))
            return Normalized(1 + trace, axial);
        if (x.X >= Math.Max(y.Y, z.Z))
            return Normalized(axial.X, new(1 + 2 * x.X - trace, x.Y + y.X, x.Z + z.X));
        return y.Y >= z.Z
            ? Normalized(axial.Y, new(x.Y + y.X, 1 + 2 * y.Y - trace, y.Z + z.Y))
            : Normalized(axial.Z, new(x.Z + z.X, y.Z + z.Y, 1 + 2 * z.Z - trace));
    }

    /// <summary>The change of a rotation vector θ under a spin: T⁻¹ δφ = δφ − ½ θ × δφ + η θ × (θ × δφ).</summary>
    public static Vec3 VectorChange(Vec3 theta, Vec3 spin) => SpinMoment(-theta, spin);

    /// <summary>The moment on spins that does the same work as m does on changes of the rotation vector θ: T⁻ᵀ m.</summary>
    public static Vec3 SpinMoment(Vec3 theta, Vec3 m) =>
        m + 0.5 * theta.Cross(m) + Eta(theta.Length).Value * theta.Cross(theta.Cross(m));

    /// <summary>The change of <see cref="SpinMoment"/> when θ changes and m does not.</summary>
    public static Vec3 SpinMomentChange(Vec3 theta, Vec3 m, Vec3 change)
    {
        var (eta, slope) = Eta(theta.Length);
        var cross = theta.Cross(m);
        return 0.5 * change.Cross(m) + eta * (change.Cross(cross) + theta.Cross(change.Cross(m)))
            + slope * theta.Dot(change) * theta.Cross(cross);
    }

    /// <summary>R v − v, without the round-off of the subtraction.</summary>
    public Vec3 Shift(Vec3 v)
    {
        var cross = 2 * vector.Cross(v);
        return Scalar * cross + vector.Cross(cross);
    }

    /// <summary>The rotation vector, no longer than π.</summary>
    public Vec3 Log()
    {
        var sin = vector.Length;
        return sin == 0 ? default : Math.CopySign(2 * Math.Atan2(sin, Math.Abs(Scalar)) / sin, Scalar) * vector;
    }

    /// <summary>
    /// The rotation vector that is nearest to a given one, so that a rotation runs on through half and whole turns.
    /// </summary>
    public Vec3 LogNear(Vec3 near)
    {
        var theta = Log();
        if (near.Length < Math.PI / 2)
            return theta;

        // At a whole turn the axis is lost in round-off.
        var axis = theta.Length > 1e-6 ? theta.Unit() : near.Unit();
        return theta + Math.Tau * Math.Round((near - theta).Dot(axis) / Math.Tau) * axis;
    }

    private static FiniteRotation Normalized(double scalar, Vec3 vector)
    {
        var length = Math.Sqrt(scalar * scalar + vector.Dot(vector));
        return new(scalar / length, vector / length);
    }

    /// <summary>η = (1 − ½ θ cot ½ θ) / θ², and η′ / θ.</summary>
    private static (double Value, double Slope) Eta(double angle)
    {
        var square = angle * angle;
        if (angle < SmallAngle)
            return (1.0 / 12 + square / 720 + square * square / 30240, 1.0 / 360 + square / 7560);
        var (sin, cos) = Math.SinCos(angle / 2);
        var slope = (square + 2 * angle * sin * cos - 8 * sin * sin) / (4 * square * square * sin * sin);
        return ((1 - angle / 2 * cos / sin) / square, slope);
    }
}
