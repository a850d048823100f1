using Germain.Formats.Catalogues;
using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using Germain.Formats.Yaml;
using Germain.Modeling;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

internal static class MaterialKeys
{
    private static readonly Kind<double> Modulus = Positive(Measure.Stress);
    private static readonly Kind<double> Poisson = Ratio.Where(nu => nu is > -1 and < 0.5, "lie above -1 and below 0.5");
    private static readonly Kind<double> Temperature = Number(Measure.Temperature);
    private static readonly Kind<Directional> Expansion = Tensor(Number(Measure.Expansion));
    private static readonly Kind<Directional> Conductivity = Tensor(Number(Measure.Conductivity));

    private static readonly Kind<Material> Grade = Kind<Material>.ReadOnly(
        (reading, node, name) => Standard.Material(Name.Read(reading, node, name), reading.Scope.Units, node), Name.Schema);

    private static readonly Kind<Material> Material = Entry.Block<Material>("a material", (entry, saved) =>
    {
        var elastic = Elastic(entry, saved);
        var material = InelasticKeys.Add(elastic, entry, saved) with
        {
            Density = entry.Maybe("density", NotNegative(Measure.Density), saved?.Density, "Mass per volume, as in 7850 kg/m^3."),
            Damping = entry.Maybe("damping", Ratio, saved?.Damping, "Its fraction of critical damping, as in 2 %."),
            Expansion = entry.Maybe(
                "expansion", Expansion, saved?.Expansion, "Strain per degree: one value, or one for each axis."),
            Conductivity = entry.Maybe(
                "conductivity", Conductivity, saved?.Conductivity, "Thermal conductivity: one value, or one for each axis."),
            SpecificHeat = entry.Maybe(
                "specific_heat", Positive(Measure.SpecificHeat), saved?.SpecificHeat, "Heat per mass and degree."),
            Strength = entry.Get(
                "strength", LayerKeys.Strength, saved?.Strength, "A ply's strengths, for Tsai and Wu's criterion."),
            TemperatureDependence = entry.Keep(
                "temperature_dependence", Tables(elastic.Name), saved?.TemperatureDependence,
                "Tables of its constants, with rows [temperature, value]."),
        };
        if (entry.Get(
            "grade", Grade, null, "A standard material such as S355 or C30/37, for the constants left out.") is { } grade)
        {
            var givesShear = (material.Nu ?? material.G) is not null;
            material = material with
            {
                E = material.E ?? grade.E,
                Nu = givesShear ? material.Nu : grade.Nu,
                G = givesShear ? material.G : grade.G,
                Density = material.Density ?? grade.Density,
                Expansion = material.Expansion ?? grade.Expansion,
            };
        }

        entry.Validate(material, ModelValidation.Check);
        UnitSlips.Check(entry, material);
        return material;
    });

    public static readonly Catalogue<Material> Materials =
        new("materials", "material", Material, material => material.Name, reading => reading.Materials);

    /// <summary>A material of the file, or else a standard one.</summary>
    public static readonly Kind<Material> Named = Materials.Reference with
    {
        Read = (reading, node, name) =>
        {
            if (node is YamlScalar { Text: var text } && !reading.Materials.ContainsKey(text)
                && MaterialTable.Find(text, 1, 1, 1) is not null)
                reading.Materials[text] = Grade.Read(reading, node, name);
            return Materials.Reference.Read(reading, node, name);
        },
    };

    public static readonly Kind<MaterialTemperatures> Temperatures =
        Entry.Block<MaterialTemperatures>("the materials' temperatures", (entry, saved) => new()
        {
            Uniform = entry.Get("uniform", Temperature, saved?.Uniform, "The temperature wherever nothing else gives one."),
            Mesh = entry.Get("mesh", MeshDataKeys.Meshes.Reference, saved?.Mesh, MeshDataKeys.NameDescription),
            AtPoints = entry.Get("at_points", Temperature.List(), saved?.AtPoints, "The temperature of each point of that mesh."),
            Analysis = entry.Get("analysis", Name, saved?.Analysis, "An earlier heat analysis, whose temperatures prevail."),
            Time = entry.Maybe("time", NotNegative(Measure.Time), saved?.Time, "For heat in time, when; by default at its end."),
        });

    private static Material Elastic(Entry entry, Material? saved) => new(entry.ShownName(saved?.Name))
    {
        E = entry.Maybe("E", Modulus, saved?.E, "Young's modulus, as in 210 GPa."),
        Nu = entry.Maybe("nu", Poisson, saved?.Nu, "Poisson's ratio."),
        G = entry.Maybe("G", Modulus, saved?.G, "The shear modulus, in place of nu."),
        Orthotropic = Orthotropic(entry, saved?.Orthotropic),
        Stiffness = entry.Get(
            "stiffness", Number(Measure.Stress).List(21, 21), saved?.Stiffness,
            "An anisotropic material: the upper triangle, by rows, of the matrix for the strains 11, 22, 33, 12, 23, 13."),
    };

    private static Kind<TemperatureDependence> Tables(string material)
    {
        static Kind<IReadOnlyList<(double, T)>> Rows<T>(Kind<T> value) => Collections.Pair(Temperature, value).List();

        // A row is named after its material.
        var constants = Entry.Block<Material>("elastic constants", Elastic);
        var row = new Kind<Material>(
            (reading, node, _) => constants.Read(reading, node, material),
            (writing, value, _) => constants.Write(writing, value, material),
            constants.Schema);
        return Entry.Block<TemperatureDependence>("a dependence on temperature", (entry, saved) => new()
        {
            Elastic = entry.Get("elastic", Rows(row), saved?.Elastic, "Rows such as [20 degC, {E: 210 GPa, nu: 0.3}]."),
            Expansion = entry.Get("expansion", Rows(Expansion), saved?.Expansion, "Rows of the secant coefficient."),
            ExpansionReference = entry.Get(
                "expansion_reference", Temperature, saved?.ExpansionReference, "The temperature at which the secants start."),
            Conductivity = entry.Get("conductivity", Rows(Conductivity), saved?.Conductivity, "Rows of the conductivity."),
            SpecificHeat = entry.Get(
                "specific_heat", Rows(Positive(Measure.SpecificHeat)), saved?.SpecificHeat, "Rows of the specific heat."),
        });
    }

    public static Kind<Directional> Tensor(Kind<double> value)
    {
        var components = value.List(3, 6)
            .Where(k => k.Count is 3 or 6, "have 3 values (11, 22, 33) or 6 (then 12, 23, 13)")
            .Select<Directional>(
                k => k.Count == 3 ? new(k[0], k[1], k[2]) : new(k[0], k[1], k[2], k[3], k[4], k[5]),
                k => [k.K11, k.K22, k.K33, k.K12, k.K23, k.K13]);
        return value.Select<Directional>(same => same, k => k.K11).OrList(components, when: k => k != k.K11);
    }

    private static OrthotropicConstants? Orthotropic(Entry entry, OrthotropicConstants? saved)
    {
        var e1 = entry.Maybe("E1", Modulus, saved?.E1, "An orthotropic material's modulus along its axis 1.");
        var e2 = entry.Maybe("E2", Modulus, saved?.E2, "The modulus along axis 2.");
        var nu12 = entry.Maybe("nu12", Ratio, saved?.Nu12, "The contraction along 2 per extension along 1.");
        var g12 = entry.Maybe("G12", Modulus, saved?.G12, "The shear modulus in the plane 12.");
        var constants = new OrthotropicConstants(e1 ?? 0, e2 ?? 0, nu12 ?? 0, g12 ?? 0)
        {
            E3 = entry.Maybe("E3", Modulus, saved?.E3, "The modulus along axis 3, for three dimensions."),
            Nu13 = entry.Maybe("nu13", Ratio, saved?.Nu13, "The contraction along 3 per extension along 1."),
            Nu23 = entry.Maybe("nu23", Ratio, saved?.Nu23, "The contraction along 3 per extension along 2."),
            G13 = entry.Maybe("G13", Modulus, saved?.G13, "The shear modulus in the plane 13, for transverse shear."),
            G23 = entry.Maybe("G23", Modulus, saved?.G23, "The shear modulus in the plane 23, for transverse shear."),
        };
        if (nu12 is null && constants == new OrthotropicConstants(0, 0, 0, 0))
            return null;
        var isComplete = e1 * e2 * nu12 * g12 is not null;
        entry.Check(isComplete, "An orthotropic material needs all of E1, E2, nu12 and G12. Add what is missing.");
        return constants;
    }
}
