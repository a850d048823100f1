using Germain.Meshing;

namespace Germain.Formats.Report;

/// <summary>Draws a place as it lies on the structure, whatever cells it cuts.</summary>
internal static class PlaceOutline
{
    // A place with more cells than this is most of the structure, and is left without an outline.
    private const int MostCovers = 4000;

    /// <summary>Its nodes and points, and a point in each cell that it cuts.</summary>
    public static Vec3[] PointsOf(Mesh mesh, Selection selection) =>
    [
        .. selection.Nodes.Select(node => mesh.Points[node]),
        .. selection.Points,
        .. Enumerable.Range(1, 3).SelectMany(selection.Covers).Where(cover => !cover.IsWhole)
            .Select(cover => cover.Pieces!.MaxBy(piece => piece.Measure).Centre),
    ];

    /// <summary>The one of some points that is nearest to their centre.</summary>
    public static Vec3 Middle(Vec3[] points)
    {
        var centre = points.Aggregate(default(Vec3), (sum, point) => sum + point) / points.Length;
        return points.MinBy(point => (point - centre).Length);
    }

    /// <summary>Curves as they are, and areas by the edges of their pieces that have no piece beyond them.</summary>
    public static void Draw(Sketch sketch, Mesh mesh, IReadOnlyList<Cover> covers)
    {
        Simplex[] pieces = covers.Count > MostCovers ? [] :
            [.. covers.Where(cover => cover.Dimension(mesh) < 3)
                .SelectMany(one => one.Pieces ?? Tessellation.Of(mesh, one.Patch))];
        var tree = new BoxTree(pieces.Length, piece => Topology.Extent.Of(pieces[piece].Corners));
        bool IsCovered(Vec3 point, double reach) => tree.In(Topology.Extent.Of(point).Grown(reach)).Exists(other =>
            pieces[other].OffsetOf(point).Length <= reach
                && Array.TrueForAll(pieces[other].Sides, side => side.Height(point) >= -1e-3 * reach));
        foreach (var piece in pieces)
        {
            if (piece.Dimension == 1)
                sketch.Line(piece.Corners);
            foreach (var (corner, side) in (piece.Dimension == 2 ? piece.Sides : []).Index())
            {
                var (start, end) = (piece.Corners[(corner + 1) % 3], piece.Corners[(corner + 2) % 3]);
                var step = 1e-5 * mesh.Size;
                if (!IsCovered((start + end) / 2 - step * side.Normal, step))
                    sketch.Line([start, end]);
            }
        }
    }
}
