using Germain.Numerics;

namespace Germain.Materials;

/// <summary>Which of an orthotropic material's constants a theory uses.</summary>
internal enum ElasticNeeds
{
    /// <summary>Those in the plane 12.</summary>
    Sheet,

    /// <summary>Those, and the two transverse shear moduli.</summary>
    ThickSheet,

    /// <summary>All nine.</summary>
    Solid,
}

/// <summary>Turns a material's constants into its 6 × 6 stiffness, or says what is wrong with them.</summary>
internal static class ElasticConstants
{
    public static double[] Stiffness(Material material, ElasticNeeds needs) => material switch
    {
        { Stiffness: { } triangle } => Anisotropic(material, triangle),
        { Orthotropic: { } constants } => Orthotropic(material, constants, needs),
        _ => Isotropic(material, needs),
    };

    private static double[] Isotropic(Material material, ElasticNeeds needs)
    {
        if (material.YoungsModulus is not { } e)
            throw new ModelException($"Material '{material.Name}' needs Young's modulus. Give it 'E'.", material, "E");
        if (material.PoissonRatio is not { } nu)
            throw new ModelException($"Material '{material.Name}' needs Poisson's ratio. Give it 'nu' or 'G'.", material, "nu");
        if (!(e > 0 && double.IsFinite(e)))
            throw new ModelException($"Material '{material.Name}' needs a positive 'E'.", material, "E");

        // A sheet is free to thin, so it may be incompressible.
        var isSolid = needs == ElasticNeeds.Solid;
        if (!(nu > -1 && (isSolid ? nu < 0.5 : nu <= 0.5)))
        {
            throw new ModelException(
                FormattableString.Invariant(
                    $"Material '{material.Name}' has a Poisson's ratio of {nu:G6}. It must be above -1 and below 0.5."),
                material, material.Nu is null ? "G" : "nu");
        }

        var (mu, lambda) = (e / (2 * (1 + nu)), e * nu / ((1 + nu) * (isSolid ? 1 - 2 * nu : 1 - nu)));
        var c = new double[36];
        for (var i = 0; i < (isSolid ? 3 : 2); i++)
        {
            for (var j = 0; j < (isSolid ? 3 : 2); j++)
                c[6 * i + j] = i == j ? lambda + 2 * mu : lambda;
        }

        c[7 * Elasticity.Xy] = c[7 * Elasticity.Yz] = c[7 * Elasticity.Xz] = mu;
        return c;
    }

    private static double[] Orthotropic(Material material, OrthotropicConstants o, ElasticNeeds needs)
    {
        (string Key, double? Value)[] used = [("E1", o.E1), ("E2", o.E2), ("nu12", o.Nu12), ("G12", o.G12)];
        if (needs >= ElasticNeeds.ThickSheet)
            used = [.. used, ("G13", o.G13), ("G23", o.G23)];
        if (needs == ElasticNeeds.Solid)
            used = [.. used, ("E3", o.E3), ("nu13", o.Nu13), ("nu23", o.Nu23)];
        if (used.Where(constant => constant.Value is null).Select(constant => constant.Key).ToList() is [var first, ..] missing)
        {
            var purpose = needs == ElasticNeeds.Solid ? "stresses in three dimensions" : "transverse shear";
            throw new ModelException(
                $"Material '{material.Name}' needs more constants for {purpose}. Give it {string.Join(", ", missing)}.",
                material, first);
        }

        foreach (var (key, value) in used)
        {
            if (key[0] != 'n' && !(value > 0 && value < double.PositiveInfinity))
                throw new ModelException($"Material '{material.Name}' needs a positive '{key}'.", material, key);
        }

        var s = new double[36];
        (s[0], s[7], s[7 * Elasticity.Xy]) = (1 / o.E1, 1 / o.E2, 1 / o.G12);
        s[1] = s[6] = -o.Nu12 / o.E1;
        if (needs >= ElasticNeeds.ThickSheet)
            (s[7 * Elasticity.Yz], s[7 * Elasticity.Xz]) = (1 / o.G23!.Value, 1 / o.G13!.Value);
        if (needs == ElasticNeeds.Solid)
        {
            s[14] = 1 / o.E3!.Value;
            s[2] = s[12] = -o.Nu13!.Value / o.E1;
            s[8] = s[13] = -o.Nu23!.Value / o.E2;
        }

        return SmallMatrix.Invert(s, 6) ? s : throw new ModelException(
            $"Material '{material.Name}' is not stable: its Poisson's ratios are too large for its moduli. " +
            "Each nu_ij is the contraction along j per extension along i, and must be well below sqrt(Ei/Ej).", material, "nu12");
    }

    private static double[] Anisotropic(Material material, IReadOnlyList<double> triangle)
    {
        if (triangle.Count != 21)
        {
            throw new ModelException(
                $"Material '{material.Name}' has {triangle.Count} stiffness constants. Give the 21 of the upper triangle, " +
                "row by row.",
                material, "stiffness");
        }

        var c = new double[36];
        for (int i = 0, next = 0; i < 6; i++)
        {
            for (var j = i; j < 6; j++)
                c[6 * i + j] = c[6 * j + i] = triangle[next++];
        }

        return SmallMatrix.IsPositiveDefinite(c, 6) ? c : throw new ModelException(
            $"Material '{material.Name}' is not stable: its stiffness matrix is not positive definite. " +
            "Check the constants and their order.",
            material, "stiffness");
    }
}
