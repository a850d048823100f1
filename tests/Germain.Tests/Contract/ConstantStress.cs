namespace Germain.Tests.Contract;

/// <summary>
/// For each theory, the stresses that Hooke's law gives for the contract's constant strain or curvature, with E = 1000 and
/// ν = 1/4.
/// </summary>
internal static class ConstantStress
{
    private const double Lame = 400;
    private const double Shear = 400;
    private const double Sheet = 1000 / (1 - 0.0625);
    private const double Rigidity = Sheet * Specimen.Thickness * Specimen.Thickness * Specimen.Thickness / 12;

    public static (string Quantity, double Value)[] Of(RegionType type) => type switch
    {
        RegionType.Solid =>
            [("sxx", 9 * Lame + 2 * Shear), ("szz", 9 * Lame + 10 * Shear), ("sxy", 6 * Shear), ("syz", 2 * Shear)],
        RegionType.PlaneStrain => [("sxx", 4 * Lame + 2 * Shear), ("szz", 4 * Lame), ("sxy", 6 * Shear)],
        RegionType.PlaneStress => [("sxx", 1.75 * Sheet), ("syy", 3.25 * Sheet), ("sxy", 6 * Shear)],
        RegionType.Axisymmetric => [("sxx", 5 * Lame + 2 * Shear), ("syy", 5 * Lame + 6 * Shear), ("szz", 5 * Lame + 2 * Shear)],
        RegionType.Plate => [("Mx", 3 * Rigidity), ("My", 4.5 * Rigidity), ("sxx", -3 * Sheet * Specimen.Thickness / 2)],
        _ => [("Mx", 3 * Rigidity), ("sxx", (1.75 - 3 * Specimen.Thickness / 2) * Sheet)],
    };
}
