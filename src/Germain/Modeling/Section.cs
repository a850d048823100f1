namespace Germain;

/// <summary>What a member or a region is made of, and its cross-section or thickness.</summary>
/// <param name="Name">The name shown in messages and reports.</param>
/// <param name="Material">The material; absent only when <see cref="Layers"/> or <see cref="Rigidity"/> is given.</param>
public sealed record Section(string Name, Material? Material = null)
{
    /// <summary>The thickness of a plate, shell or plane region.</summary>
    public double? Thickness { get; init; }

    /// <summary>A thickness that varies from point to point, in place of <see cref="Thickness"/>.</summary>
    public Field? VaryingThickness { get; init; }

    /// <summary>The layers of a plate or shell from the bottom up, in place of a material and a thickness.</summary>
    public IReadOnlyList<Layer>? Layers { get; init; }

    /// <summary>How far the mid-surface of a plate or shell lies above its nodes. It may vary only in a shell.</summary>
    public Field? Offset { get; init; }

    /// <summary>
    /// The factor on a plate's or shell's summed shear stiffness. By default that follows from the layers, and is 5/6 for one.
    /// </summary>
    public double? ShearFactor { get; init; }

    /// <summary>A plate's rigidities, in place of a material and thickness.</summary>
    public PlateRigidity? Rigidity { get; init; }

    /// <summary>The mass per area that goes with <see cref="Rigidity"/>.</summary>
    public double? MassPerArea { get; init; }

    /// <summary>Mass beyond its own: per length of a member, or per area of a plate or shell. It has weight too.</summary>
    public double? AddedMass { get; init; }

    /// <summary>
    /// The material's axes 1, 2 and 3; the global axes by default. A shell projects the first onto its surface.
    /// </summary>
    public Axes? Orientation { get; init; }

    /// <summary>
    /// The material's axes as a function of position, such as cylindrical ones, in place of <see cref="Orientation"/>.
    /// </summary>
    public Func<Vec3, Axes>? OrientationAt { get; init; }

    /// <summary>A member's shape, in place of its properties.</summary>
    public Profile? Profile { get; init; }

    /// <summary>A member's area.</summary>
    public double? A { get; init; }

    /// <summary>The second moment of area of a member in a plane model.</summary>
    public double? I { get; init; }

    /// <summary>The second moment of area about local y.</summary>
    public double? Iy { get; init; }

    /// <summary>The second moment of area about local z.</summary>
    public double? Iz { get; init; }

    /// <summary>The product of area ∫ y z dA.</summary>
    public double? Iyz { get; init; }

    /// <summary>The torsion constant.</summary>
    public double? J { get; init; }

    /// <summary>The warping constant, about the shear centre.</summary>
    public double? Iw { get; init; }

    /// <summary>The shear centre, from the centroid.</summary>
    public (double Y, double Z)? ShearCentre { get; init; }

    /// <summary>The effective shear area along local y.</summary>
    public double? ShearAreaY { get; init; }

    /// <summary>The effective shear area along local z.</summary>
    public double? ShearAreaZ { get; init; }

    /// <summary>A member's depth, for its extreme-fibre stress.</summary>
    public double? Depth { get; init; }

    /// <summary>The moment at which a beam forms a hinge in a nonlinear analysis; in space, that about local y.</summary>
    public double? PlasticMoment { get; init; }

    /// <summary>In space, the same about local z; <see cref="PlasticMoment"/> by default.</summary>
    public double? PlasticMomentZ { get; init; }
}

/// <summary>Plate rigidities: Mx = Dx w,xx + D1 w,yy; My = D1 w,xx + Dy w,yy; Mxy = 2 Dxy w,xy.</summary>
/// <param name="Dx">The bending rigidity along x.</param>
/// <param name="Dy">The bending rigidity along y.</param>
/// <param name="D1">The coupling rigidity.</param>
/// <param name="Dxy">The twisting rigidity.</param>
public sealed record PlateRigidity(double Dx, double Dy, double D1, double Dxy)
{
    /// <summary>The transverse shear rigidity along x; without it the plate is thin.</summary>
    public double? Sx { get; init; }

    /// <summary>The transverse shear rigidity along y; without it the plate is thin.</summary>
    public double? Sy { get; init; }
}
