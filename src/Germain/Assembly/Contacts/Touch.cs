using Germain.Meshing;

namespace Germain.Assembly;

internal enum TouchKind
{
    Open,
    Sticking,
    Slipping,
}

/// <summary>How far the slave has sunk into the master at a row, and how far it has slid on it in this step.</summary>
internal readonly record struct Approach(double Overclosure, Vec3 Slip)
{
    /// <summary>The same after a further movement of the slave against the master.</summary>
    public Approach After(ContactRow row, Vec3 movement) =>
        new(Overclosure + row.Normal.Dot(movement), Slip + row.Tangential(movement));
}

/// <summary>What the slave exerts on the master, for each unit of area.</summary>
internal readonly record struct Traction(double Pressure, Vec3 Shear);

/// <summary>
/// What is assumed of a row during one iteration: whether it is open, sticks or slips, and a traction that is linear in its
/// <see cref="Approach"/>. So the iteration is smooth, and <see cref="CoulombLaw"/> corrects the assumption after it.
/// </summary>
internal readonly record struct Touch(TouchKind Kind)
{
    /// <summary>The last estimate of the traction: for a hard contact, the Lagrange multipliers.</summary>
    public Traction Latest { get; init; }

    /// <summary>The overclosure at which the pressure is that estimate.</summary>
    public double Overclosure { get; init; }

    /// <summary>The slope of the pressure.</summary>
    public double Slope { get; init; }

    /// <summary>The shear that does not depend on the approach.</summary>
    public Vec3 Held { get; init; }

    /// <summary>The unit direction in which it slips with friction, or none.</summary>
    public Vec3 Direction { get; init; }

    /// <summary>The slope of the shear against the slip across that direction.</summary>
    public double Grip { get; init; }

    /// <summary>The slip from which sticking is measured.</summary>
    public Vec3 Anchor { get; init; }

    /// <summary>The gap at the start of the step.</summary>
    public double Clearance { get; init; }

    /// <summary>The distance that it slid in earlier steps.</summary>
    public double Slid { get; init; }

    public bool IsClosed => Kind != TouchKind.Open;

    public Traction At(Approach approach, double friction)
    {
        if (!IsClosed)
            return default;
        var (pressure, slip) = (Latest.Pressure + Slope * (approach.Overclosure - Overclosure), approach.Slip - Anchor);
        return new(pressure, Held + friction * pressure * Direction + Grip * (slip - Direction.Dot(slip) * Direction));
    }

    /// <summary>The same on a row whose normal has turned.</summary>
    public Touch On(ContactRow row)
    {
        Vec3 Turned(Vec3 vector) => row.Tangential(vector) is { Length: > 0 } along ? vector.Length * along.Unit() : default;
        return this with
        {
            Latest = Latest with { Shear = Turned(Latest.Shear) },
            Held = Turned(Held),
            Direction = Turned(Direction),
            Anchor = Turned(Anchor),
        };
    }
}
