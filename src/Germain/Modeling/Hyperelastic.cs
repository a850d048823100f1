namespace Germain;

/// <summary>A Mooney-Rivlin rubber, whose energy per volume is C10 (Ī₁ − 3) + C01 (Ī₂ − 3) + (J − 1)² / D1.</summary>
/// <param name="C10">The factor of the first invariant.</param>
public sealed record Hyperelastic(double C10)
{
    // Natural rubber has a bulk modulus of about 2 GPa and a shear modulus of about 1 MPa.
    private const double UsualBulkToShear = 2000;

    /// <summary>The factor of the second invariant; zero in a neo-Hookean material.</summary>
    public double C01 { get; init; }

    /// <summary>Two over the bulk modulus. Without it, the bulk modulus is 2000 times the shear modulus.</summary>
    public double? D1 { get; init; }

    internal double ShearModulus => 2 * (C10 + C01);

    internal double BulkModulus => 2 / D1 ?? UsualBulkToShear * ShearModulus;

    internal double YoungsModulus => 9 * BulkModulus * ShearModulus / (3 * BulkModulus + ShearModulus);
}
