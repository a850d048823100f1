namespace Germain;

/// <summary>A material. Give only what the analyses need: isotropic, orthotropic or fully anisotropic constants.</summary>
/// <param name="Name">The name shown in messages and reports.</param>
public sealed record Material(string Name)
{
    /// <summary>Young's modulus of an isotropic material.</summary>
    public double? E { get; init; }

    /// <summary>Poisson's ratio of an isotropic material.</summary>
    public double? Nu { get; init; }

    /// <summary>The shear modulus of an isotropic material, in place of <see cref="Nu"/>.</summary>
    public double? G { get; init; }

    /// <summary>The constants of an orthotropic material, in the section's orientation.</summary>
    public OrthotropicConstants? Orthotropic { get; init; }

    /// <summary>
    /// The 21 constants of an anisotropic material: the upper triangle, row by row, of the matrix that turns the strains
    /// (11, 22, 33 and the engineering shears 12, 23, 13) into stresses.
    /// </summary>
    public IReadOnlyList<double>? Stiffness { get; init; }

    /// <summary>Mass per volume.</summary>
    public double? Density { get; init; }

    /// <summary>
    /// Its fraction of critical damping. A mode gets the mean of the materials' ratios, weighted by its strain energy in each.
    /// </summary>
    public double? Damping { get; init; }

    /// <summary>Strain per degree.</summary>
    public Directional? Expansion { get; init; }

    /// <summary>Heat flow per length and degree.</summary>
    public Directional? Conductivity { get; init; }

    /// <summary>Heat per mass and degree. Steady conduction does not depend on it.</summary>
    public double? SpecificHeat { get; init; }

    /// <summary>Its strengths as a ply of a plate or shell, for Tsai and Wu's criterion.</summary>
    public PlyStrength? Strength { get; init; }

    /// <summary>How its constants vary with the temperature.</summary>
    public TemperatureDependence? TemperatureDependence { get; init; }

    /// <summary>The von Mises stress at which it first yields. Only a nonlinear analysis lets it flow.</summary>
    public double? Yield { get; init; }

    /// <summary>How it hardens once it has yielded.</summary>
    public Hardening? Hardening { get; init; }

    /// <summary>The constants of a rubber, in place of the elastic ones. A linear analysis takes its moduli at rest.</summary>
    public Hyperelastic? Hyperelastic { get; init; }

    /// <summary>The first yield stress, however it is given.</summary>
    internal double? YieldStress => Hardening?.Curve is [var first, ..] ? first.Stress : Yield;

    /// <summary>Whether Hooke's law does not describe it in a nonlinear analysis.</summary>
    internal bool IsInelastic => YieldStress is not null || Hyperelastic is not null;

    internal double? YoungsModulus => E ?? Hyperelastic?.YoungsModulus;

    internal double? ShearModulus => G ?? Hyperelastic?.ShearModulus ?? E / (2 * (1 + Nu));

    internal double? PoissonRatio => Nu ?? YoungsModulus / (2 * ShearModulus) - 1;
}

/// <summary>Engineering constants along the material's axes 1, 2 and 3.</summary>
/// <param name="E1">Young's modulus along 1.</param>
/// <param name="E2">Young's modulus along 2.</param>
/// <param name="Nu12">The contraction along 2 per extension along 1.</param>
/// <param name="G12">The shear modulus in the plane 12.</param>
public sealed record OrthotropicConstants(double E1, double E2, double Nu12, double G12)
{
    /// <summary>Young's modulus along 3; needed in three dimensions.</summary>
    public double? E3 { get; init; }

    /// <summary>The contraction along 3 per extension along 1; needed in three dimensions.</summary>
    public double? Nu13 { get; init; }

    /// <summary>The contraction along 3 per extension along 2; needed in three dimensions.</summary>
    public double? Nu23 { get; init; }

    /// <summary>The shear modulus in the plane 13; needed for transverse shear.</summary>
    public double? G13 { get; init; }

    /// <summary>The shear modulus in the plane 23; needed for transverse shear.</summary>
    public double? G23 { get; init; }
}

/// <summary>A symmetric tensor in the material's axes. A number converts to one that is the same in every direction.</summary>
/// <param name="K11">The value along 1.</param>
/// <param name="K22">The value along 2.</param>
/// <param name="K33">The value along 3.</param>
/// <param name="K12">The tensor component 12.</param>
/// <param name="K23">The tensor component 23.</param>
/// <param name="K13">The tensor component 13.</param>
public readonly record struct Directional(double K11, double K22, double K33, double K12 = 0, double K23 = 0, double K13 = 0)
{
    /// <summary>The same value in every direction.</summary>
    public static implicit operator Directional(double value) => new(value, value, value);
}
