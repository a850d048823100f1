using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using Germain.Modeling;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

internal static class RegionKeys
{
    private static readonly Kind<RectangleGeometry> Rectangle = Entry.Block<RectangleGeometry>("a rectangle", (entry, saved) =>
    {
        var size = entry.Need(
            "size", Size.List(2, 2), saved is null ? null : [saved.Width, saved.Height], "Its sides along x and y.");
        var cells = Cells(entry, saved?.DivisionsX, saved?.DivisionsY);
        return new(size?[0] ?? 0, size?[1] ?? 0, cells[0], cells[1]) { Origin = Origin(entry, saved?.Origin) };
    });

    private static readonly Kind<QuadrilateralGeometry> Quadrilateral =
        Entry.Block<QuadrilateralGeometry>("a quadrilateral", (entry, saved) =>
        {
            var corners = entry.Need("corners", Point.List(4, 4), saved?.Corners, "Its four corners, in order around it.");
            var cells = Cells(entry, saved?.DivisionsU, saved?.DivisionsV);
            return new(corners, cells[0], cells[1]);
        });

    private static readonly Kind<DiscGeometry> Disc = Entry.Block<DiscGeometry>("a disc", (entry, saved) => new(
        entry.Need("radius", Size, saved?.Radius, "The outer radius."),
        entry.Need("divisions", Count((int)Math.Sqrt(Limits.Cells / 8)), saved?.Divisions, "The number of cells along a radius."))
    {
        Centre = entry.Get("centre", Point, saved?.Centre, "Its centre; the origin by default."),
        InnerRadius = entry.Get("inner_radius", NotNegative(Measure.Length), saved?.InnerRadius, "The radius of a hole."),
    });

    private static readonly Kind<BoxGeometry> Box = Entry.Block<BoxGeometry>("a box", (entry, saved) =>
    {
        var size = entry.Need("size", Size.List(3, 3).Select(VectorOf, Components), saved?.Size, "Its sides along x, y and z.");
        var cells = Cells(entry, saved?.DivisionsX, saved?.DivisionsY, saved?.DivisionsZ);
        return new(size, cells[0], cells[1], cells[2]) { Origin = Origin(entry, saved?.Origin) };
    });

    private static readonly Kind<SurfaceGeometry> Surface = Entry.Block<SurfaceGeometry>("a surface", (entry, saved) =>
    {
        var (coordinate, mapping) = (FormulaIn("uv", Measure.Length), saved?.Position.Target as FormulaSurface);
        var x = entry.Need("x", coordinate, mapping?.X, "A formula in u and v, which run from 0 to 1.");
        var y = entry.Need("y", coordinate, mapping?.Y, "A formula in u and v.");
        var z = entry.Get("z", coordinate, mapping?.Z, "A formula in u and v; 0 by default.") ?? 0;
        var cells = Cells(entry, saved?.DivisionsU, saved?.DivisionsV);
        return new(new FormulaSurface(x, y, z).At, cells[0], cells[1]);
    }).SavedIf(
        surface => surface.Position.Target is FormulaSurface,
        "has a position given by C# code, which a file cannot hold. Make it with Formula.Surface.");

    public static readonly Kind<Region> Region = Entry.Block<Region>("a region", (entry, saved) => new(
        entry.Name,
        entry.Need("type", Keyword<RegionType>(), saved?.Type, "Its theory."),
        entry.Need("section", SectionKeys.Sections.Reference, saved?.Section, "The name of its section."),
        null!)
    {
        Element = entry.Get(
            "element", Name.Select(name => name.ToLowerInvariant(), name => name), saved?.Element,
            "The element, such as mitc9 or hex20; by default the best general one."),
        Integration = entry.Maybe(
            "integration", Keyword<Integration>(), saved?.Integration, "The integration, for elements that offer a choice."),
        Geometry = Extent(entry, saved?.Geometry),
        MinimalQuadrature = entry.Get(
            "minimal_quadrature", Flag, saved?.MinimalQuadrature, "Whether cells use as few integration points as in CalculiX."),
    });

    private static Geometry Extent(Entry entry, Geometry? saved)
    {
        var type = entry.Sound?.Words.Resolve(entry.NodeOf("type")) as Yaml.YamlScalar;
        var isSolid = nameof(RegionType.Solid).Equals(type?.Text, StringComparison.OrdinalIgnoreCase);
        Geometry?[] given =
        [
            entry.Get("polygon", PolygonKeys.Polygon, saved as PolygonGeometry, "A flat outline in any plane, with openings."),
            entry.Get("rectangle", Rectangle, saved as RectangleGeometry, "A rectangle parallel to the x and y axes."),
            entry.Get("quadrilateral", Quadrilateral, saved as QuadrilateralGeometry, "A four-sided patch."),
            entry.Get("disc", Disc, saved as DiscGeometry, "A disc or a ring parallel to the xy plane."),
            entry.Get("box", Box, saved as BoxGeometry, "A block parallel to the axes."),
            entry.Get("surface", Surface, saved as SurfaceGeometry, "A surface mapped from the unit square."),
            entry.Get("mesh", MeshKeys.Mesh, saved as MeshGeometry, "Cells from a mesh file, or from an entry of 'meshes'."),
            entry.Get("cells", CellKeys.Cells(isSolid), null, "Cells typed by hand, each a list of the names of its nodes."),
        ];
        var geometry = Array.Find(given, extent => extent is not null);
        entry.AtMostOne("polygon", "rectangle", "quadrilateral", "disc", "box", "surface", "mesh", "cells");
        entry.Check(
            geometry is not null,
            "A region needs a geometry. Add one of: polygon, rectangle, quadrilateral, disc, box, surface, mesh, cells.");
        return geometry!;
    }

    private static Vec3 Origin(Entry entry, Vec3? saved) =>
        entry.Get("origin", Point, saved, "The corner with the least coordinates; the origin by default.");

    /// <summary>The key <c>divisions</c>, for as many sides as there are arguments.</summary>
    private static IReadOnlyList<int> Cells(Entry entry, params int?[] saved)
    {
        var sides = saved.Length;
        var counts = Divisions.Shorthand<IReadOnlyList<int>>(same => [.. Enumerable.Repeat(same, sides)])
            .OrList(Divisions.List(sides, sides))
            .Where(
                cells => cells.Aggregate(1.0, (product, count) => product * count) <= Limits.Cells,
                $"not pass the limit of {Limits.Cells} cells");
        var given = entry.Need(
            "divisions", counts, [.. saved.OfType<int>()], "The number of cells along each side: one number, or one for each.");
        return given ?? new int[sides];
    }
}
