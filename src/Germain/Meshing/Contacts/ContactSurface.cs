using Germain.Topology;

namespace Germain.Meshing;

/// <summary>Facets with their nodes at some positions, and the search among them.</summary>
internal sealed class ContactSurface
{
    // A curved facet lies within this part of its size of the box around its nodes.
    private const double Sag = 0.1;

    private readonly BoxTree tree;

    public ContactSurface(ContactFacet[] facets, Func<int, Vec3> positionOf)
    {
        Facets = facets;
        Points = Array.ConvertAll(facets, facet => Array.ConvertAll(facet.Nodes, node => positionOf(node)));
        Tiles = [.. facets.Select((facet, i) => Array.ConvertAll(facet.Tiles, tile => CornersOf(i, tile)))];
        tree = new(facets.Length, i => Extent.Of(Points[i]).Grown(Sag * facets[i].Size));
    }

    public ContactFacet[] Facets { get; }

    /// <summary>The positions of each facet's nodes.</summary>
    public Vec3[][] Points { get; }

    /// <summary>The positions of the corners of each facet's tiles.</summary>
    public Vec3[][][] Tiles { get; }

    /// <summary>
    /// The facets that may lie within a radius of a ray, which starts some way behind its origin and never ends.
    /// </summary>
    public List<int> Along(Vec3 origin, Vec3 direction, double radius, double behind)
    {
        var spread = new Vec3(Math.Abs(direction.X), Math.Abs(direction.Y), Math.Abs(direction.Z));
        return tree.Where(box => (box.Centre - origin).Cross(direction).Length <= radius + box.Size / 2
            && (box.Centre - origin).Dot(direction) + (box.High - box.Low).Dot(spread) / 2 >= -behind);
    }

    /// <summary>The facet that is nearest to a point, and its point there.</summary>
    public (int Facet, Vec3 Xi, SurfaceSpot Spot) Nearest(Vec3 point)
    {
        Vec3 Foot(int i) => Locator.Invert(Facets[i].Shape, Points[i], point);
        var facet = tree.Nearest(
            box => box.DistanceTo(point), i => (Facets[i].Shape.Map(Points[i], Foot(i)).Position - point).Length);
        var xi = Foot(facet);
        return (facet, xi, Facets[facet].At(Points[facet], xi));
    }

    private Vec3[] CornersOf(int facet, Vec3[] tile) =>
        Array.ConvertAll(tile, xi => Facets[facet].Shape.Map(Points[facet], xi).Position);
}
