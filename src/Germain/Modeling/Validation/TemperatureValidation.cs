using static System.FormattableString;

namespace Germain.Modeling;

/// <summary>Checks the temperatures at which an analysis reads the materials' tables.</summary>
internal static class TemperatureValidation
{
    private const string Key = "temperatures";

    public static void Check(Analysis analysis, AnalysisChecks check, IEnumerable<Load> loads, Diagnostics diagnostics)
    {
        var model = check.Model;
        if (analysis.Temperatures is not { } temperatures)
        {
            WarnOfUnreadTables(model, analysis, loads, diagnostics);
            return;
        }

        CheckTime(temperatures, loads, check);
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

    /// <summary>Whether a structural analysis takes any of the section's constants from a table.</summary>
    public static bool DependsOnTemperature(Section section) => section.Materials.Any(HasTables);

    private static void WarnOfUnreadTables(Model model, Analysis analysis, IEnumerable<Load> loads, Diagnostics diagnostics)
    {
        if (model.Materials.FirstOrDefault(HasTables) is not { } material || analysis.Follows is not null)
            return;
        if (loads.Any(load => load is ThermalLoad or TemperatureField))
        {
            diagnostics.Warn(
                $"Material '{material.Name}' keeps its own constants as it warms, because analysis '{analysis.Name}' does not " +
                "say at which temperatures to read its tables. Give the analysis 'temperatures'.", material);
        }
    }

    /// <summary>The constants and the strains that come from one history of heat must be those of one instant.</summary>
    private static void CheckTime(MaterialTemperatures temperatures, IEnumerable<Load> loads, AnalysisChecks check)
    {
        if (check.Model.Analyses.FirstOrDefault(one => one.Name == temperatures.Analysis) is not TransientHeatAnalysis heat)
        {
            check.That(temperatures.Time is null, Key, "A 'time' needs an 'analysis' of heat in time. Name one, or remove it.");
            return;
        }

        var time = temperatures.Time ?? heat.Duration;
        check.That(time >= 0 && time <= heat.Duration, Key, Invariant($"The time must be from 0 to {heat.Duration:G6}."));
        var strained = loads.OfType<TemperatureField>().Where(load => load.Analysis == heat.Name);
        foreach (var other in strained.Select(load => load.Time ?? heat.Duration).Where(other => other != time).Take(1))
        {
            check.That(false, Key,
                Invariant($"The materials' tables are read at {time:G6} s, but a load takes its temperatures at {other:G6} s. ") +
                "Give both the same 'time', with one analysis for each instant.");
        }
    }

    private static bool HasTables(Material material) =>
        material.TemperatureDependence is { Elastic: not null } or { Expansion: not null };
}
