namespace Germain.Formats.Yaml;

/// <summary>The rigid motion x → R x + shift that takes what was written to one of its copies.</summary>
/// <param name="Rotation">The global axes after the motion.</param>
/// <param name="Shift">Where the origin goes.</param>
internal sealed record Placement(Axes Rotation, Vec3 Shift)
{
    // Unit vectors that differ by less than this differ by the round-off of a sine.
    private const double RoundOff = 1e-12;

    public bool Turns => Rotation != Axes.Global;

    /// <summary>A turn about a line, by Rodrigues' formula.</summary>
    public static Placement Around(Vec3 origin, Vec3 axis, double angle)
    {
        var (sin, cos) = double.SinCosPi(angle / Math.PI);
        var n = axis.Unit();
        Vec3 Turned(Vec3 v) => n.Dot(v) * n + cos * (v - n.Dot(v) * n) + sin * n.Cross(v);
        return new(new(Turned(Vec3.UnitX), Turned(Vec3.UnitY), Turned(Vec3.UnitZ)), origin - Turned(origin));
    }

    public Vec3 Move(Vec3 point) => Turn(point) + Shift;

    public Vec3 Turn(Vec3 vector) => Rotation.ToGlobal(vector);

    public Axes Turn(Axes axes) => new(Turn(axes.X), Turn(axes.Y));

    /// <summary>Whether a global axis keeps its direction.</summary>
    public bool Keeps(int axis) => (Rotation[axis] - Vec3.Axis(axis)).Length < RoundOff;

    /// <summary>This motion, followed by that of the group around it.</summary>
    public Placement Within(Placement? outer) =>
        outer is null ? this : new(outer.Turns ? outer.Turn(Rotation) : Rotation, outer.Move(Shift));
}
