using static System.FormattableString;

namespace Germain.Modeling;

/// <summary>Checks what a material says of yielding and of rubber.</summary>
internal static class InelasticValidation
{
    // A curve's first stress and the yield stress may be rounded apart by this share.
    private const double Rounding = 1e-3;

    public static void Check(Material material, Checks check)
    {
        var name = material.Name;
        check.Positive(material.Yield, "yield");
        if (material.Hardening is { } hardening)
            CheckHardening(material, hardening, check);
        if (material.Hyperelastic is { } rubber)
            CheckRubber(material, rubber, check);
        if (material.YieldStress is null)
            return;
        var key = material.Yield is null ? "hardening" : "yield";
        check.That(material is { Orthotropic: null, Stiffness: null }, key,
            $"Only an isotropic material can yield. Give material '{name}' 'E' and 'nu', or remove '{key}'.");
        check.That(material.Hyperelastic is null, key, $"Material '{name}' cannot both yield and be hyperelastic. Keep one.");
        check.That(!(material.YieldStress >= material.E), key,
            $"The yield stress of material '{name}' is not below its modulus 'E'. Check their units.");
    }

    private static void CheckHardening(Material material, Hardening hardening, Checks check)
    {
        foreach (var modulus in new[] { hardening.Isotropic, hardening.Kinematic })
        {
            check.That(modulus is null or (>= 0 and < double.PositiveInfinity), "hardening",
                Invariant($"A plastic modulus is {modulus:G6}, but it must be zero or positive."));
        }

        if (hardening.Curve is not { } curve)
        {
            check.That(material.Yield is not null, "hardening",
                $"Material '{material.Name}' hardens, but has no yield stress. Give it 'yield'.");
            return;
        }

        check.That(hardening.Isotropic is null, "hardening", "Give either a hardening curve or an isotropic modulus.");
        if (FaultOf(curve, material.Yield) is var (_, fault))
            check.That(false, "hardening", fault);
    }

    /// <summary>The first point of a hardening curve that is not valid, and why.</summary>
    public static (int Point, string Message)? FaultOf(IReadOnlyList<(double Strain, double Stress)> curve, double? yield)
    {
        if (curve is not [(0, > 0 and < double.PositiveInfinity and var first), ..])
        {
            return (0, "A hardening curve starts at [0, the yield stress]. Each point is [plastic strain, stress], " +
                "and the plastic strain is the whole strain less stress / E.");
        }

        if (Math.Abs(first - (yield ?? first)) > Rounding * first)
            return (0, Invariant($"The hardening curve starts at {first:G6}, but 'yield' is {yield:G6}. Remove 'yield'."));
        for (var i = 1; i < curve.Count; i++)
        {
            var (strain, stress) = curve[i];
            if (!(strain > curve[i - 1].Strain && double.IsFinite(strain + stress)))
                return (i, Invariant($"The plastic strains of a hardening curve must rise, and that of point {i + 1} does not."));
            if (stress < curve[i - 1].Stress)
            {
                return (i, Invariant($"The hardening curve falls at point {i + 1}, and the results of a softening material ") +
                    "depend on the mesh. Give true stresses, which go on rising as a test piece necks.");
            }
        }

        return null;
    }

    private static void CheckRubber(Material material, Hyperelastic rubber, Checks check)
    {
        object?[] constants = [material.E, material.Nu, material.G, material.Orthotropic, material.Stiffness];
        check.That(constants.All(one => one is null) && material.TemperatureDependence?.Elastic is null, "hyperelastic",
            $"The moduli of material '{material.Name}' follow from 'hyperelastic'. Remove its other elastic constants.");
        check.That(rubber.ShearModulus is > 0 and < double.PositiveInfinity, "hyperelastic",
            "C10 + C01 is half the shear modulus, so it must be positive.");
        check.That(rubber.D1 is null or (> 0 and < double.PositiveInfinity), "hyperelastic",
            "D1 is 2 / the bulk modulus, so it must be positive. Leave it out for a nearly incompressible rubber.");
    }
}
