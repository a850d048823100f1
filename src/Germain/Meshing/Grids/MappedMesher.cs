using Germain.Modeling;
using Germain.Shapes;
using Germain.Topology;

namespace Germain.Meshing;

/// <summary>Meshes a model's mapped regions, each with the lines that it needs to conform with what touches it.</summary>
internal static class MappedMesher
{
    public static List<(Region Region, GeneratedMesh Mesh)> Generate(
        Model model, Func<Region, CellShape> shapeOf, IEnumerable<MeshData> imported, int refinement, Diagnostics diagnostics)
    {
        List<(Region Region, GeneratedMesh Mesh)> meshes = [];
        foreach (var region in model.Regions.Where(region => region.Geometry is not (MeshGeometry or PolygonGeometry)))
            diagnostics.Collect(() => meshes.Add((region, Meshers.Generate(region, shapeOf(region), refinement))));
        diagnostics.ThrowIfErrors();
        var grids = meshes.ConvertAll(one => Meshers.GridOf(one.Region, ReferenceShapes.Of(shapeOf(one.Region))));
        if (grids.TrueForAll(grid => grid is null))
            return meshes;

        var scale = MeshScale.Of(model, [.. imported, .. meshes.Select(one => one.Mesh.Data)], refinement);
        var drawing = new Drawing(model, scale.Tolerance, diagnostics);
        new GridFitter(drawing, [.. grids.OfType<GridMap>()]).Fit(model.Regions, (a, b) => !AreTied(model, a, b));
        foreach (var (index, grid) in grids.Index())
        {
            if (grid is not { IsEqual: false, Region: var region })
                continue;
            meshes[index] = (region, Meshers.Generate(region, shapeOf(region), refinement, grid));
            diagnostics.Note(
                $"Region '{region.Name}' has {string.Join(" x ", grid.Lines.Select(lines => lines.Count))} divisions, " +
                "with lines moved or added to meet the supports, members and regions that touch it.", region);
        }

        return meshes;
    }

    /// <summary>
    /// Whether a tie or a contact may be meant for two regions, which then keep the meshes that they were given.
    /// </summary>
    private static bool AreTied(Model model, Region a, Region b)
    {
        bool IsBetween(Place sides, object subject)
        {
            var figures = new PlaceGeometry(model).Of(sides, subject, "between");
            bool Reaches(Region region) => figures.Exists(figure => figure.Admits(region.Name)
                && (figure.Place is not NamedPlace named
                    || $"{named.Name}.".StartsWith($"{region.Name}.", StringComparison.Ordinal)));
            return Reaches(a) && Reaches(b);
        }

        return model.Ties.Any(tie => IsBetween(Place.All(tie.First, tie.Second), tie))
            || model.Contacts.Any(contact => IsBetween(Place.All(contact.First, contact.Second), contact));
    }
}
