namespace Germain.Formats.Report;

/// <summary>A function over the unit square or triangle, with values from −1 to 1, drawn as a surface seen from above.</summary>
internal static class Relief
{
    public const double Width = 260;
    private const double Height = 200;

    /// <summary>Draws the facets of a grid from the back to the front, so that nearer ones hide farther ones.</summary>
    public static Picture Draw(Vec3[][] grid)
    {
        static Vec3 Pixel(Vec3 at) => new(15 + 150 * at.X + 80 * at.Y, 125 + 15 * at.X - 58 * at.Y - 58 * at.Z);
        var (picture, scale) = (new Picture(Width, Height), new Scale(-1, 1, 12));
        Vec3[] cell = [grid[0][0], grid[0][^1], grid[^1][^1], grid[^1][0]];
        picture.Polygon(Pen.Ghost, Array.ConvertAll(cell, corner => Pixel(corner with { Z = 0 })));
        foreach (var corner in cell)
            picture.Line(Pen.Ghost, Pixel(corner with { Z = 0 }), Pixel(corner));
        var colours = scale.Colours;
        for (var row = grid.Length - 2; row >= 0; row--)
        {
            for (var column = 0; column + 1 < grid[row].Length; column++)
            {
                Vec3[] facet = [grid[row][column], grid[row][column + 1], grid[row + 1][column + 1], grid[row + 1][column]];
                var colour = colours[scale.BandOf(scale.Level(facet.Average(corner => corner.Z)))];
                picture.Polygon(new(Palette.Muted, 0.4, colour), Array.ConvertAll(facet, Pixel));
            }
        }

        return picture;
    }
}
