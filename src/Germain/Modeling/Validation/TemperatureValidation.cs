namespace Germain.Modeling;

/// <summary>Checks the temperatures at which an analysis reads the materials' tables.</summary>
internal static class TemperatureValidation
{
    private const string Key = "temperatures";

    public static void Check(Analysis analysis, AnalysisChecks check)
    {
        if (analysis.Temperatures is not { } temperatures)
            return;
        var model = check.Model;
        check.That(!analysis.IsHeat, Key, "A heat analysis finds its own temperatures. Remove 'temperatures'.");
        check.That(model.Sections.Any(DependsOnTemperature), Key,
            "No material has elastic constants or an expansion that depend on these temperatures. To strain it, give a load.");
        check.Values.Finite(temperatures.Uniform, Key);
        check.EarlierTemperatures(temperatures.Analysis, Key);
        check.That(temperatures.Mesh is null == temperatures.AtPoints is null, Key,
            "Temperatures point by point need both the mesh and its values.");
        if (temperatures is { Mesh: { } mesh, AtPoints: { } values })
        {
            check.That(values.Count == mesh.Points.Count, Key,
                $"The mesh has {mesh.Points.Count} points, and there are {values.Count} temperatures. Give one for each.");
            check.That(values.All(double.IsFinite), Key, "The temperatures of the points must be finite numbers.");
            check.That(model.Regions.Any(region => (region.Geometry as MeshGeometry)?.Mesh == mesh), Key,
                "These temperatures belong to a mesh that no region uses.");
        }

        var thin = model.Regions.Where(region => region.Type is RegionType.Plate or RegionType.Shell);
        var sections = thin.Select(region => region.Section).Concat(model.Members.Select(member => member.Section));
        if (sections.FirstOrDefault(DependsOnTemperature) is { } section)
        {
            check.ValuesOf(section).That(false, null,
                "Only plane and solid elements can have constants that vary with the temperature. " +
                $"Give section '{section.Name}' a material without such tables.");
        }
    }

    public static void WarnOfUnreadTables(Model model, Diagnostics diagnostics)
    {
        var isWarmed = model.Cases.SelectMany(one => one.Loads).Any(load => load is ThermalLoad or TemperatureField);
        var areRead = model.Analyses.Any(analysis => analysis.Temperatures is not null);
        if (isWarmed && !areRead && model.Materials.FirstOrDefault(HasTables) is { } material)
        {
            diagnostics.Warn(
                $"Material '{material.Name}' keeps its own constants as it warms, because no analysis says at which " +
                "temperatures to read its tables. Give the analysis 'temperatures'.", material);
        }
    }

    /// <summary>Whether a structural analysis takes any of the section's constants from a table.</summary>
    public static bool DependsOnTemperature(Section section) => section.Materials.Any(HasTables);

    private static bool HasTables(Material material) =>
        material.TemperatureDependence is { Elastic: not null } or { Expansion: not null };
}
