namespace Germain.Materials;

/// <summary>
/// Builds the laws of a material that <see cref="Material.IsInelastic"/>, for small strains or for finite ones. A material's
/// history has the same size for both.
/// </summary>
internal static class InelasticLaws
{
    // Nothing along a bar depends on Poisson's ratio, so its material need not give one.
    private const double UsualPoissonRatio = 0.3;

    /// <summary>The law in three dimensions.</summary>
    public static SplitLaw Solid(Material material, bool isFinite)
    {
        var (e, nu) = (material.YoungsModulus!.Value, material.PoissonRatio ?? UsualPoissonRatio);
        var (bulk, shear) = (material.Hyperelastic?.BulkModulus ?? e / (3 - 6 * nu), e / (2 + 2 * nu));
        if (material.Hyperelastic is { } rubber)
        {
            return isFinite
                ? new(new MooneyRivlin(rubber), bulk, shear, VolumeMeasure.Ratio)
                : new(new ElasticLaw(Elasticity.Deviatoric(shear)), bulk, shear, VolumeMeasure.Trace);
        }

        var flow = new VonMises(shear, material.YieldStress!.Value, material.Hardening);
        return isFinite
            ? new(new LogarithmicLaw(flow), bulk, shear, VolumeMeasure.Logarithm)
            : new(flow, bulk, shear, VolumeMeasure.Trace);
    }

    /// <summary>The law with σzz = 0, on all six components.</summary>
    public static ConstitutiveLaw PlaneStress(Material material, bool isFinite) =>
        Condensed(material, isFinite, CondensedLaw.PlaneStress);

    /// <summary>The law with σyy = σzz = 0, on all six components.</summary>
    public static ConstitutiveLaw Fibre(Material material, bool isFinite) => Condensed(material, isFinite, CondensedLaw.Fibre);

    /// <summary>The law of one strain.</summary>
    public static UniaxialLaw Uniaxial(Material material, bool isFinite) => new(Fibre(material, isFinite));

    /// <summary>
    /// A stress vanishes with its logarithmic counterpart, so that strain is found once, outside the iteration.
    /// </summary>
    private static ConstitutiveLaw Condensed(Material material, bool isFinite, Func<ConstitutiveLaw, CondensedLaw> condense) =>
        isFinite && material.Hyperelastic is null
            ? new LogarithmicLaw(condense(Solid(material, isFinite: false)))
            : condense(Solid(material, isFinite));
}
