namespace Germain.Modeling;

/// <summary>Checks a material's constants, and its tables against the temperature.</summary>
internal static class MaterialValidation
{
    // Handbooks round E, G and nu apart, so the three may disagree by this share.
    private const double Rounding = 0.01;

    public static void Check(Material material, Checks check)
    {
        CheckElastic(material, material.Name, check);
        InelasticValidation.Check(material, check);
        check.NotNegative(material.Density, "density");
        check.Positive(material.SpecificHeat, "specific_heat");
        if (material.Expansion is { } alpha)
            check.Finite(Sum(alpha), "expansion");
        if (material.Conductivity is { } k)
            CheckConductivity(k, check);
        if (material.TemperatureDependence is { } tables)
            CheckTables(material, tables, check);
    }

    private static void CheckElastic(Material material, string name, Checks check)
    {
        check.Positive(material.E, "E");
        check.Positive(material.G, "G");
        check.Number(material.Nu, "nu", material.Nu is > -1 and < 0.5, "above -1 and below 0.5");
        if (material is { E: { } e, Nu: { } nu, G: { } g })
        {
            check.That(Math.Abs(e / (2 * (1 + nu)) - g) <= Rounding * g, "G",
                "'G' does not agree with E / (2 (1 + nu)). Give only one of 'nu' and 'G'.");
        }

        object?[] kinds = [material.E ?? material.Nu ?? material.G, material.Orthotropic, material.Stiffness];
        check.That(kinds.Count(kind => kind is not null) <= 1, null,
            $"Material '{name}' mixes isotropic, orthotropic and anisotropic constants. Keep one kind.");
        var isComplete = material.Stiffness is not { } stiffness || (stiffness.Count == 21 && stiffness.All(double.IsFinite));
        check.That(isComplete, "stiffness", "'stiffness' needs 21 finite numbers.");
        if (material.Orthotropic is not { } o)
            return;
        (double?, string)[] moduli = [(o.E1, "E1"), (o.E2, "E2"), (o.E3, "E3"), (o.G12, "G12"), (o.G13, "G13"), (o.G23, "G23")];
        foreach (var (value, key) in moduli)
            check.Positive(value, key);
        check.Number(o.Nu12, "nu12", !(o.Nu12 * o.Nu12 * o.E2 >= o.E1), "smaller in size than sqrt(E1/E2)");
        check.Finite(o.Nu13, "nu13");
        check.Finite(o.Nu23, "nu23");
    }

    private static void CheckConductivity(Directional k, Checks check)
    {
        var least = Math.Min(k.K11, Math.Min(k.K22, k.K33));
        check.Positive(double.IsFinite(Sum(k)) ? least : double.NaN, "conductivity");
    }

    private static void CheckTables(Material material, TemperatureDependence tables, Checks check)
    {
        foreach (var row in Rows(tables.Elastic, "elastic", check))
        {
            CheckElastic(row, material.Name, check);
            object?[] others =
            [
                row.Density, row.Expansion, row.Conductivity, row.SpecificHeat, row.TemperatureDependence,
                row.Yield, row.Hardening, row.Hyperelastic,
            ];
            check.That(others.All(other => other is null) && ElasticGiven(row).SequenceEqual(ElasticGiven(material)), "elastic",
                $"Each row of the 'elastic' table must give the same elastic constants as material '{material.Name}', " +
                "and nothing else.");
        }

        foreach (var alpha in Rows(tables.Expansion, "expansion", check))
            check.Finite(Sum(alpha), "expansion");
        check.Finite(tables.ExpansionReference, "expansion_reference");
        check.That(tables.Expansion is null || material.Expansion is not null, "expansion",
            $"Material '{material.Name}' needs its own 'expansion' beside the table.");
        foreach (var k in Rows(tables.Conductivity, "conductivity", check))
            CheckConductivity(k, check);
        foreach (var heat in Rows(tables.SpecificHeat, "specific_heat", check))
            check.Positive(heat, "specific_heat");
    }

    /// <summary>Checks a table's temperatures, and gives its values.</summary>
    private static IEnumerable<T> Rows<T>(IReadOnlyList<(double Temperature, T Value)>? table, string key, Checks check)
    {
        if (table is null)
            return [];
        var areFinite = table.All(row => double.IsFinite(row.Temperature));
        var rise = table.Zip(table.Skip(1)).All(pair => pair.First.Temperature < pair.Second.Temperature);
        check.That(table.Count > 0 && areFinite && rise, key, $"The '{key}' table needs rows at finite temperatures that rise.");
        return table.Select(row => row.Value);
    }

    /// <summary>Which of the elastic constants a material gives.</summary>
    private static IEnumerable<bool> ElasticGiven(Material material)
    {
        var o = material.Orthotropic;
        object?[] kinds = [material.E, material.Nu, material.G, material.Stiffness, o];
        object?[] outOfPlane = [o?.E3, o?.Nu13, o?.Nu23, o?.G13, o?.G23];
        return kinds.Concat(outOfPlane).Select(constant => constant is not null);
    }

    /// <summary>Finite only if every component is.</summary>
    private static double Sum(Directional k) => k.K11 + k.K22 + k.K33 + k.K12 + k.K23 + k.K13;
}
