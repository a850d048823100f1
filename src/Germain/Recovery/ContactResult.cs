namespace Germain;

/// <summary>
/// What a contact carries. In an axisymmetric model its forces and areas are those of the whole ring, and the radial parts of
/// <see cref="Force"/> and <see cref="Friction"/> add up round it.
/// </summary>
public sealed record ContactResult
{
    /// <summary>The size of the resultant of the pressures. Round a shaft they cancel: see <see cref="PressureTotal"/>.</summary>
    public double Force { get; init; }

    /// <summary>The integral of the pressure over the area, whichever way it acts.</summary>
    public double PressureTotal { get; init; }

    /// <summary>The size of the resultant of the friction.</summary>
    public double Friction { get; init; }

    /// <summary>What the second side exerts on the first, with moments about the origin.</summary>
    public Wrench Resultant { get; init; }

    /// <summary>The area that is pressed.</summary>
    public double Area { get; init; }

    /// <summary>The part of that area which is at the limit of its friction.</summary>
    public double AreaSlipping { get; init; }

    /// <summary>The greatest pressure.</summary>
    public double PressureMax { get; init; }

    /// <summary>Where that is, on the mesh as it was drawn.</summary>
    public Vec3 PressureMaxAt { get; init; }

    /// <summary>The least gap at any node, negative where the sides overlap; NaN if they do not face each other.</summary>
    public double GapMin { get; init; }

    /// <summary>The longest way that the surface around a node has slid, on average, while it touched the other side.</summary>
    public double SlipMax { get; init; }
}

/// <summary>What a bolt carries at its cut.</summary>
/// <param name="Force">The tension.</param>
/// <param name="Shear">The size of the force across its axis.</param>
/// <param name="Shortening">The length that tightening took out of it: the travel of its nut.</param>
public sealed record BoltResult(double Force, double Shear, double Shortening);
