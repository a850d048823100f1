namespace Germain.Formats.Report;

/// <summary>A function over the unit square or triangle, with values from −1 to 1, drawn as a surface seen from above.</summary>
internal static class Relief
{
    public const double Width = 260;
    private const double Height = 200;

    /// <summary>Draws the facets of a grid from the back to the front, so that nearer ones hide farther ones.</summary>
    public static Html Draw(Vec3[][] grid, string description)
    {
        static Html Outline(IEnumerable<Vec3> corners)
        {
            var points = new Html();
            foreach (var at in corners)
                points.Add($"{15 + 150 * at.X + 80 * at.Y},{125 + 15 * at.X - 58 * at.Y - 58 * at.Z} ");
            return points;
        }

        var html = Drawing.Open(Width, Height, description);
        Vec3[] cell = [grid[0][0], grid[0][^1], grid[^1][^1], grid[^1][0]];
        html.Add($"<polygon class=\"ghost\" points=\"{Outline(cell.Select(corner => corner with { Z = 0 }))}\"/>");
        foreach (var corner in cell)
            html.Add($"<polyline class=\"ghost\" points=\"{Outline([corner with { Z = 0 }, corner])}\"/>");
        for (var row = grid.Length - 2; row >= 0; row--)
        {
            for (var column = 0; column + 1 < grid[row].Length; column++)
            {
                Vec3[] facet = [grid[row][column], grid[row][column + 1], grid[row + 1][column + 1], grid[row + 1][column]];
                var colour = Palette.Diverging[Palette.BandOf((1 + facet.Average(corner => corner.Z)) / 2)];
                html.Add($"<polygon points=\"{Outline(facet)}\" fill=\"{colour}\" stroke=\"#55606d\" stroke-width=\"0.4\"/>");
            }
        }

        return html.AddMarkup("</svg>");
    }
}
