namespace Germain;

/// <summary>
/// Two surfaces that press on each other, but may slide and part. Their regions share no nodes, even where these coincide.
/// </summary>
/// <param name="Name">The name in the results.</param>
/// <param name="First">One side: faces of solids, edges of plane regions, shells, whole regions, or nodes.</param>
/// <param name="Second">The other side.</param>
public sealed record Contact(string Name, Place First, Place Second)
{
    /// <summary>Coulomb's coefficient.</summary>
    public double Friction { get; init; }

    /// <summary>How far the sides overlap along their normal, beyond what is drawn. A clearance is negative.</summary>
    public double Interference { get; init; }

    /// <summary>How the pressure grows as the sides sink into each other. Without one, they do not.</summary>
    public ContactLaw? Law { get; init; }

    /// <summary>The shear stress for each unit of movement before the sides slip. Without one, they do not move.</summary>
    public double? StickStiffness { get; init; }

    /// <summary>Whether each node of the first side meets the second by itself, instead of face against face.</summary>
    public bool IsNodal { get; init; }

    /// <summary>Whether the faces are taken as they are meshed, and not as the smooth surface through their nodes.</summary>
    public bool IsFaceted { get; init; }
}

/// <summary>
/// The pressure of a soft contact against its overclosure h, which is the gap with its sign reversed. It is linear, with a
/// <see cref="Stiffness"/>; exponential, with a <see cref="Pressure"/> and a <see cref="Clearance"/>; or a <see cref="Table"/>.
/// </summary>
public sealed record ContactLaw
{
    /// <summary>The slope k of p = k h.</summary>
    public double? Stiffness { get; init; }

    /// <summary>The pressure p₀ when the sides just touch, in p = p₀ 100^(h / c).</summary>
    public double? Pressure { get; init; }

    /// <summary>The gap c at which that pressure has fallen to a hundredth.</summary>
    public double? Clearance { get; init; }

    /// <summary>Points that rise from no pressure. The last slope goes on beyond them.</summary>
    public IReadOnlyList<(double Overclosure, double Pressure)>? Table { get; init; }
}

/// <summary>
/// A bolt that is tightened to a force before any load acts, and then keeps the length that this gave it.
/// </summary>
/// <param name="Name">The name in the results.</param>
/// <param name="At">A plane across its shank, between the head and the nut, confined to the bolt's region.</param>
/// <param name="Preload">The tension to which it is tightened.</param>
public sealed record Bolt(string Name, Place At, double Preload);
