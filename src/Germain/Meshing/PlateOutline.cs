using Germain.Shapes;

namespace Germain.Meshing;

/// <summary>The rectangle or parallelogram that the plates and shells of a mesh fill, wherever it lies in space.</summary>
/// <param name="Corner">One corner.</param>
/// <param name="First">The side from it along which the first count of half-waves is taken.</param>
/// <param name="Second">The other side from it.</param>
internal sealed record PlateOutline(Vec3 Corner, Vec3 First, Vec3 Second)
{
    // Corners that were typed to four figures still make a rectangle.
    private const double Misfit = 1e-3;

    public Vec3 Normal => First.Cross(Second).Unit();

    /// <summary>The outline, or null when the regions have any other shape, an opening, or cells of another kind.</summary>
    public static PlateOutline? Of(Mesh mesh)
    {
        if (mesh.Parts.Count == 0 || mesh.Parts.Any(part => part.Region.Type is not (RegionType.Plate or RegionType.Shell)))
            return null;
        Vec3[] points = [.. mesh.Parts.SelectMany(part => part.Nodes).Distinct().Select(node => mesh.Points[node])];

        // A parallelogram is symmetric about the centre of its box. Its corners are farthest from that, and from a diagonal.
        var centre = (points.Aggregate(Vec3.Min) + points.Aggregate(Vec3.Max)) / 2;
        var half = points.MaxBy(point => (point - centre).Length) - centre;
        var corner = points.MaxBy(point => (point - centre).Cross(half).Length);
        var (first, second) = (centre + half - corner, centre - half - corner);
        if (!Leads(mesh, first.Unit(), second.Unit()))
            (first, second) = (second, first);
        var outline = new PlateOutline(corner, first, second);
        var area = first.Cross(second).Length;
        return Array.TrueForAll(points, outline.Holds) && Math.Abs(AreaOf(mesh) - area) <= Misfit * area ? outline : null;
    }

    /// <summary>The point at fractions of the two sides.</summary>
    public Vec3 At(double u, double v) => Corner + u * First + v * Second;

    /// <summary>The fractions of the two sides that make up a vector in the plane.</summary>
    public (double U, double V) Fractions(Vec3 vector)
    {
        var area = First.Cross(Second);
        return (vector.Cross(Second).Dot(area) / area.Dot(area), First.Cross(vector).Dot(area) / area.Dot(area));
    }

    /// <summary>
    /// Whether a side comes first. Of two along the global axes, that along the earlier axis does. Otherwise it is the one
    /// nearer to the side that was drawn first, so that turning a plate does not change its labels.
    /// </summary>
    private static bool Leads(Mesh mesh, Vec3 side, Vec3 other)
    {
        static bool IsAlongAxis(Vec3 unit) => unit.Cross(Vec3.Axis(unit.MainAxis)).Length < Misfit;
        Vec3 PositionOf(OutlinePoint point) => point.Node is { } name ? mesh.Points[mesh.NamedNodes[name]] : point.Position;
        if (IsAlongAxis(side) && IsAlongAxis(other))
            return side.MainAxis < other.MainAxis;
        var drawn = mesh.Parts[0].Region.Geometry switch
        {
            QuadrilateralGeometry patch => patch.Corners[1] - patch.Corners[0],
            PolygonGeometry polygon => PositionOf(polygon.Points[1]) - PositionOf(polygon.Points[0]),
            SurfaceGeometry surface => surface.Position(1, 0) - surface.Position(0, 0),
            _ => Vec3.UnitX,
        };
        return Math.Abs(side.Dot(drawn)) >= Math.Abs(other.Dot(drawn));
    }

    private static double AreaOf(Mesh mesh)
    {
        var area = 0.0;
        Span<Vec3> buffer = stackalloc Vec3[Shape.MaxNodes];
        foreach (var part in mesh.Parts)
        {
            for (var cell = 0; cell < part.Count; cell++)
            {
                var corners = mesh.Gather(part.NodesOf(cell)[..part.Shape.CornerCount], buffer);
                area += (corners[2] - corners[0]).Cross(corners[^1] - corners[1]).Length / 2;
            }
        }

        return area;
    }

    private bool Holds(Vec3 point)
    {
        var (u, v) = Fractions(point - Corner);
        var isInside = Math.Max(Math.Abs(u - 0.5), Math.Abs(v - 0.5)) <= 0.5 + Misfit;
        return isInside && Math.Abs((point - Corner).Dot(Normal)) <= Misfit * Math.Min(First.Length, Second.Length);
    }
}
