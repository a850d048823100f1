namespace Germain.Materials;

/// <summary>
/// A 3 × 3 matrix that acts on tensors in a plane, such as the one that turns a strain into a stress.
/// A tensor is held as (xx, yy, xy) in a <see cref="Vec3"/>, a strain with its engineering shear.
/// </summary>
internal readonly record struct PlaneLaw(Vec3 Row0, Vec3 Row1, Vec3 Row2)
{
    public static Vec3 operator *(in PlaneLaw law, Vec3 strain) =>
        new(law.Row0.Dot(strain), law.Row1.Dot(strain), law.Row2.Dot(strain));

    public static PlaneLaw operator *(double factor, in PlaneLaw law) =>
        new(factor * law.Row0, factor * law.Row1, factor * law.Row2);

    public static PlaneLaw operator *(in PlaneLaw a, in PlaneLaw b)
    {
        var columns = OfColumns(b.Row0, b.Row1, b.Row2);
        return new(columns * a.Row0, columns * a.Row1, columns * a.Row2);
    }

    public static PlaneLaw operator +(in PlaneLaw a, in PlaneLaw b) => new(a.Row0 + b.Row0, a.Row1 + b.Row1, a.Row2 + b.Row2);

    public static PlaneLaw Of(ReadOnlySpan<double> c) => new(new(c[0], c[1], c[2]), new(c[3], c[4], c[5]), new(c[6], c[7], c[8]));

    /// <summary>The matrix with the given columns.</summary>
    public static PlaneLaw OfColumns(Vec3 a, Vec3 b, Vec3 c) => new(new(a.X, b.X, c.X), new(a.Y, b.Y, c.Y), new(a.Z, b.Z, c.Z));

    /// <summary>The stress ½ (a ⊗ b + b ⊗ a) of two vectors in the plane. Its product with a strain is a·ε·b.</summary>
    public static Vec3 Dyad(Vec3 a, Vec3 b) => new(a.X * b.X, a.Y * b.Y, (a.X * b.Y + a.Y * b.X) / 2);

    /// <summary>The same tensor as a strain. Its product with a stress is a·σ·b.</summary>
    public static Vec3 StrainDyad(Vec3 a, Vec3 b) => new(a.X * b.X, a.Y * b.Y, a.X * b.Y + a.Y * b.X);

    /// <summary>The vector σ·n.</summary>
    public static Vec3 Traction(Vec3 stress, Vec3 n) => new(stress.X * n.X + stress.Z * n.Y, stress.Z * n.X + stress.Y * n.Y);

    /// <summary>A stress in outer axes, given the direction of its own x in those.</summary>
    public static Vec3 TurnStress(Vec3 stress, Vec3 x)
    {
        var y = new Vec3(-x.Y, x.X);
        return stress.X * Dyad(x, x) + stress.Y * Dyad(y, y) + 2 * stress.Z * Dyad(x, y);
    }

    /// <summary>A strain in outer axes, given the direction of its own x in those.</summary>
    public static Vec3 TurnStrain(Vec3 strain, Vec3 x)
    {
        var turned = TurnStress(strain with { Z = strain.Z / 2 }, x);
        return turned with { Z = 2 * turned.Z };
    }

    /// <summary>The same law in outer axes, given the direction of its own x in those.</summary>
    public PlaneLaw Turned(Vec3 x)
    {
        var back = new Vec3(x.X, -x.Y);
        return new(
            TurnStress(this * TurnStrain(Vec3.UnitX, back), x),
            TurnStress(this * TurnStrain(Vec3.UnitY, back), x),
            TurnStress(this * TurnStrain(Vec3.UnitZ, back), x));
    }

    /// <summary>The inverse, by Cramer's rule.</summary>
    public PlaneLaw Inverse() => 1 / Row0.Dot(Row1.Cross(Row2)) * OfColumns(Row1.Cross(Row2), Row2.Cross(Row0), Row0.Cross(Row1));
}
