namespace Germain.Modeling;

/// <summary>Checks a region's geometry, and that it suits its section and the rest of the model.</summary>
internal static class RegionValidation
{
    public static void Check(Region region, Model model, Checks check)
    {
        CheckGeometry(region, check);
        if (region.Geometry is PolygonGeometry polygon)
            PolygonValidation.Check(region, polygon, model, check);
        var (section, name) = (region.Section, region.Name);
        check.That(region.Geometry is MeshGeometry || region.Geometry is BoxGeometry == (region.Type == RegionType.Solid), "type",
            $"Region '{name}': a solid needs a 'box' or a 'mesh', and only a solid can be a 'box'.");
        check.That(section.Rigidity is null || region.Type == RegionType.Plate, "section",
            $"Region '{name}' is not a plate, so its section needs a material.");
        check.That(section.HasThickness || section.Rigidity is not null
            || region.Type is not (RegionType.Plate or RegionType.Shell or RegionType.PlaneStress),
            "section", $"Region '{name}' needs a 'thickness' in section '{section.Name}'.");
        check.That(!section.HasThickness || region.Type is not (RegionType.Solid or RegionType.Axisymmetric), "section",
            $"Region '{name}' takes its size from its mesh. Remove 'thickness' from section '{section.Name}'.");
        if (!region.IsPlane)
            return;

        var isRing = region.Type == RegionType.Axisymmetric;
        var other = model.Regions.FirstOrDefault(other => !other.IsPlane || (other.Type == RegionType.Axisymmetric) != isRing);
        check.That(other is null, "type",
            $"Region '{name}' cannot share a model with region '{other?.Name}': their theories do not fit together.");
        check.That(!model.Nodes.Any(node => node.InSpace && node.Position.Z != 0), "type",
            $"Region '{name}' is plane, so all nodes must lie in the xy plane.");
        check.That(!isRing || model.Members.Count == 0, "type", "An axisymmetric model cannot have members.");
    }

    private static void CheckGeometry(Region region, Checks check)
    {
        void Grid(double[] sizes, params int[] divisions)
        {
            foreach (var size in sizes)
                check.Positive(size, "size");
            foreach (var count in divisions)
                check.Count(count, "divisions", Limits.Divisions);
        }

        switch (region.Geometry)
        {
            case RectangleGeometry rectangle:
                Grid([rectangle.Width, rectangle.Height], rectangle.DivisionsX, rectangle.DivisionsY);
                check.Finite(rectangle.Origin, "origin");
                break;
            case BoxGeometry box:
                Grid([box.Size.X, box.Size.Y, box.Size.Z], box.DivisionsX, box.DivisionsY, box.DivisionsZ);
                check.Finite(box.Origin, "origin");
                break;
            case QuadrilateralGeometry quadrilateral:
                Grid([], quadrilateral.DivisionsU, quadrilateral.DivisionsV);
                check.That(quadrilateral.Corners.Count == 4 && quadrilateral.Corners.All(corner => corner.IsFinite), "corners",
                    "'corners' needs four finite points.");
                break;
            case SurfaceGeometry surface:
                Grid([], surface.DivisionsU, surface.DivisionsV);
                break;
            case DiscGeometry disc:
                Grid([], disc.Divisions);
                check.Positive(disc.Radius, "radius");
                var fits = disc.InnerRadius == 0 || (disc.InnerRadius > 0 && disc.InnerRadius < disc.Radius);
                check.Number(disc.InnerRadius, "inner_radius", fits, "from zero to below the radius");
                check.Finite(disc.Centre, "centre");
                break;
            case MeshGeometry imported:
                check.That(imported.Cells?.All(cell => cell >= 0 && cell < imported.Mesh.CellCount) ?? true, "mesh",
                    "The region lists a cell that its mesh does not have.");
                break;
        }
    }
}
