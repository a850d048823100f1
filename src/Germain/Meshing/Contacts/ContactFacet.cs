using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Meshing;

/// <summary>A point of the surface that a facet stands for.</summary>
/// <param name="Map">The facet's own mapping there.</param>
/// <param name="Normal">The surface's unit normal, outwards.</param>
/// <param name="Lift">How far the surface lies outside the facet.</param>
internal readonly record struct SurfaceSpot(Mapping Map, Vec3 Normal, double Lift);

/// <summary>A face of a solid, an edge of a plane region, or one face of a shell's cell, that may touch another.</summary>
internal sealed class ContactFacet
{
    // An edge whose middle is this part of its length off its chord is followed by two straight ones.
    private const double Bent = 2e-3;

    // The step in ξ by which the slope of the bulge is differenced.
    private const double Nudge = 1e-4;

    // Newton's method on a ray stops at this step in ξ, and follows a facet's functions this far beyond its border.
    private const double Settled = 1e-9;
    private const double Overhang = 0.3;

    public ContactFacet(Mesh mesh, Patch patch)
    {
        (Patch, Shape, Nodes, Drawn) = (patch, patch.ShapeIn(mesh), patch.Nodes(mesh), Piece.Of(mesh, patch));
        (Region, Size) = (mesh.Parts[patch.Part].Region, Math.Pow(Drawn.Measure, 1.0 / Shape.Dimension));
        var edges = Shape.Dimension == 1 ? [Drawn] : Drawn.Edges;
        bool IsBent(Piece edge) =>
            edge.Points is [var a, var b, var middle] && (middle - (a + b) / 2).Length > Bent * (b - a).Length;
        Tiles = edges.Any(IsBent) ? Halved(Shape) : [Shape.Nodes[..Shape.CornerCount]];
    }

    public Patch Patch { get; }

    public Region Region { get; }

    public Shape Shape { get; }

    public int[] Nodes { get; }

    /// <summary>Its geometry at rest.</summary>
    public Piece Drawn { get; }

    /// <summary>Its length, or the root of its area.</summary>
    public double Size { get; }

    /// <summary>The flat pieces by which it is clipped, as the reference coordinates of their corners.</summary>
    public Vec3[][] Tiles { get; }

    /// <summary>−1 if it is the bottom face of a shell.</summary>
    public int Sense { get; set; } = 1;

    /// <summary>For a shell, the distance from its nodes to its face.</summary>
    public double Depth { get; set; }

    /// <summary>The height of the smooth surface above it, against ξ; null where that is the facet itself.</summary>
    public Func<Vec3, double>? Bulge { get; set; }

    /// <summary>About the pressure that moves it by a unit length, while the rest of its cell is held.</summary>
    public double Stiffness { get; set; }

    /// <summary>The shape that has only its corners.</summary>
    public Shape Linear => Shape.CornerCount switch
    {
        2 => ReferenceShapes.Line2,
        3 => ReferenceShapes.Triangle3,
        _ => ReferenceShapes.Quadrilateral4,
    };

    /// <summary>Where a ray meets a shape, and how far along it. A hit far outside the shape is moved to its border.</summary>
    public static (Vec3 Xi, double Distance) Cast(Shape shape, ReadOnlySpan<Vec3> points, Vec3 origin, Vec3 direction)
    {
        var xi = shape.Centre;
        for (var iteration = 0; ; iteration++)
        {
            var map = shape.Map(points, xi);
            var normal = NormalOf(shape, map);
            var distance = normal.Dot(map.Position - origin) / normal.Dot(direction);
            var step = map.ToReference(origin + distance * direction - map.Position);
            var next = xi + new Vec3(step.X, shape.Dimension == 2 ? step.Y : 0);
            var outside = next - shape.Clamp(next);
            if (!(outside.Length <= Overhang))
                next = outside.IsFinite ? next - (1 - Overhang / outside.Length) * outside : xi;
            if ((next - xi).Length < Settled || iteration == 8)
                return (next, outside.Length <= Overhang ? distance : direction.Dot(map.Position - origin));
            xi = next;
        }
    }

    /// <summary>The outward unit normal of the facet itself.</summary>
    public Vec3 Normal(in Mapping map) => Sense * NormalOf(Shape, map);

    /// <summary>A point of its surface, when its nodes are at some points.</summary>
    public SurfaceSpot At(ReadOnlySpan<Vec3> points, Vec3 xi)
    {
        var map = Shape.Map(points, xi);
        if (Bulge is not { } bulge)
            return new(map, Normal(map), Depth);
        double Slope(Vec3 along) => (bulge(xi + Nudge * along) - bulge(xi - Nudge * along)) / (2 * Nudge);
        var slope = map.Gradient(new(Slope(Vec3.UnitX), Shape.Dimension == 2 ? Slope(Vec3.UnitY) : 0));
        var normal = Math.Sqrt(Math.Max(0, 1 - slope.Dot(slope))) * Normal(map) - slope;
        return new(map, normal.Unit(), Depth + bulge(xi));
    }

    /// <summary>The area for each unit of its measure: a plane region's thickness, or the way round the axis.</summary>
    public double Width(Vec3 xi, Vec3 position) => Shape.Dimension == 2 ? 1
        : Region.Type == RegionType.Axisymmetric ? Math.Tau * Math.Abs(position.X)
        : Region.Section.ThicknessAt(Drawn.Map(xi).Position) ?? 1;

    /// <summary>The edges of a plane region run anticlockwise, so the outside is on their right.</summary>
    private static Vec3 NormalOf(Shape shape, in Mapping map) =>
        shape.Dimension == 2 ? map.Third : map.AlongXi.Cross(Vec3.UnitZ).Unit();

    private static Vec3[][] Halved(Shape shape)
    {
        var (xi, count) = (shape.Nodes, shape.CornerCount);
        return count switch
        {
            2 => [[xi[0], xi[2]], [xi[2], xi[1]]],
            3 => [[xi[0], xi[3], xi[5]], [xi[1], xi[4], xi[3]], [xi[2], xi[5], xi[4]], [xi[3], xi[4], xi[5]]],
            _ => [.. Enumerable.Range(0, 4).Select(i => new[] { xi[i], xi[4 + i], shape.Centre, xi[4 + (i + 3) % 4] })],
        };
    }
}
