using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Meshing;

/// <summary>
/// Finds the smooth surface through the nodes of facets. A chord of 15° lies 0.9 % of the radius inside its circle, ten times
/// the interference of a shrink fit, so two unlike meshes of one circle would only touch in places. Circles, cylinders, cones and
/// spheres are recovered exactly. Other flat facets bulge as their neighbours suggest, and other curved ones stay as they are.
/// </summary>
internal sealed class SmoothSurface(Mesh mesh, IReadOnlyList<ContactFacet> facets)
{
    // A facet that bulges by less than this part of its size is flat.
    private const double Flat = 1e-10;

    private readonly ILookup<int, ContactFacet> atNode =
        facets.SelectMany(facet => facet.Nodes, (facet, node) => (facet, node)).ToLookup(one => one.node, one => one.facet);

    private readonly Dictionary<Patch, SurfaceFit> fits = [];

    /// <summary>The height of the surface above a facet, against ξ; null if there is none.</summary>
    public Func<Vec3, double>? BulgeOf(ContactFacet facet)
    {
        if (facet.Shape.Dimension == 1)
            return OfEdge(facet);
        return FitOf(facet) switch
        {
            { Kind: SurfaceKind.Plane } => null,
            { Kind: SurfaceKind.Curved } => facet.Shape.Order == 1 ? FromNormals(facet) : null,
            var fit => OnFit(facet, fit),
        };
    }

    /// <summary>The corners at which the surface ends or has a crease.</summary>
    public HashSet<int> Rim()
    {
        var rim = new HashSet<int>();
        foreach (var facet in facets)
        {
            var count = facet.Shape.CornerCount;
            for (var i = 0; i < count; i++)
            {
                int[] border = count == 2 ? [facet.Nodes[i]] : [facet.Nodes[i], facet.Nodes[(i + 1) % count]];
                if (!Around(facet, border[0]).Any(other => other != facet && other.Nodes.Contains(border[^1])))
                    rim.UnionWith(border);
            }
        }

        return rim;
    }

    /// <summary>Van Leer's mean, which is zero beside a flat or across an inflection.</summary>
    private static double Limited(double a, double b) => a * b > 0 ? 2 * a * b / (a + b) : 0;

    /// <summary>That of the circle through three points of an edge, positive if the body is convex there.</summary>
    private static double Curvature(Vec3 a, Vec3 b, Vec3 c) =>
        2 * (b - a).Cross(c - b).Z / ((b - a).Length * (c - b).Length * (c - a).Length);

    /// <summary>What a facet lacks of the surface on which a signed distance is zero. It vanishes at the nodes.</summary>
    private static Func<Vec3, double> Below(ContactFacet facet, Func<Vec3, double> distance)
    {
        var atNodes = Array.ConvertAll(facet.Drawn.Points, point => distance(point));
        return xi =>
        {
            Span<double> values = stackalloc double[atNodes.Length];
            Span<Vec3> derivatives = stackalloc Vec3[atNodes.Length];
            facet.Shape.Evaluate(xi, values, derivatives);
            var (position, interpolated) = (default(Vec3), 0.0);
            for (var i = 0; i < values.Length; i++)
                (position, interpolated) = (position + values[i] * facet.Drawn.Points[i], interpolated + values[i] * atNodes[i]);
            return interpolated - distance(position);
        };
    }

    private static Func<Vec3, double> OnFit(ContactFacet facet, SurfaceFit fit)
    {
        var middle = facet.Drawn.Middle;
        var outside = middle.Position + 1e-3 * facet.Size * facet.Normal(middle);
        var sign = Math.Sign(fit.DistanceTo(outside) - fit.DistanceTo(middle.Position));
        return Below(facet, point => sign * fit.DistanceTo(point));
    }

    /// <summary>The facets at one of a facet's nodes that continue it smoothly, and itself.</summary>
    private IEnumerable<ContactFacet> Around(ContactFacet facet, int node)
    {
        Vec3 NormalOf(ContactFacet one) => one.Normal(one.Drawn.Map(one.Shape.Nodes[Array.IndexOf(one.Nodes, node)]));
        return atNode[node].Where(other => NormalOf(other).Dot(NormalOf(facet)) > Surfaces.Smooth);
    }

    private Func<Vec3, double>? OfEdge(ContactFacet edge)
    {
        var points = edge.Drawn.Points;
        var curvature = points is [var a, var b, var middle] ? Curvature(a, middle, b) : CurvatureOfChord(edge);
        var (centre, half) = ((points[0] + points[1]) / 2, (points[1] - points[0]).Length / 2);
        if (Math.Abs(curvature) * half < Flat)
            return null;

        // The circle is f = 0, in a form that keeps its digits as the curvature κ vanishes. At a distance d, f = d + κ d² / 2.
        var outwards = Math.Sqrt(1 - Math.Min(1, Math.Pow(curvature * half, 2))) * (points[1] - points[0]).Cross(Vec3.UnitZ)
            .Unit();
        return Below(edge, point =>
        {
            var f = curvature * ((point - centre).Dot(point - centre) - half * half) / 2 + outwards.Dot(point - centre);
            return 2 * f / (1 + Math.Sqrt(Math.Max(0, 1 + 2 * curvature * f)));
        });
    }

    /// <summary>From the turns at its two ends. The last edge of a curve takes the two turns before it.</summary>
    private double CurvatureOfChord(ContactFacet edge)
    {
        ContactFacet? Next(ContactFacet? one, int end) =>
            one is null ? null : Around(one, one.Nodes[end]).FirstOrDefault(other => other.Nodes[1 - end] == one.Nodes[end]);
        static double Turn(ContactFacet? first, ContactFacet? second) =>
            first is null || second is null ? 0 : Curvature(first.Drawn.Points[0], first.Drawn.Points[1], second.Drawn.Points[1]);
        var (before, after) = (Next(edge, 0), Next(edge, 1));
        return Limited(
            before is null ? Turn(after, Next(after, 1)) : Turn(before, edge),
            after is null ? Turn(Next(before, 0), before) : Turn(edge, after));
    }

    private SurfaceFit FitOf(ContactFacet facet)
    {
        if (fits.TryGetValue(facet.Patch, out var known))
            return known;
        var face = Surfaces.FaceOf(mesh, facet.Patch, new NamedFigure { Owners = [facet.Region.Name] });
        var nodes = face.SelectMany(patch => patch.Nodes(mesh)).Distinct().Select(node => mesh.Points[node]);
        var fit = SurfaceFit.Of([.. nodes], face.ConvertAll(patch => patch.Normal(mesh)));
        foreach (var patch in face)
            fits.TryAdd(patch, fit);
        return fit;
    }

    /// <summary>Each edge becomes a parabola that is about square to the normals at its ends.</summary>
    private Func<Vec3, double>? FromNormals(ContactFacet facet)
    {
        var (points, count) = (facet.Drawn.Points, facet.Nodes.Length);
        var normals = Array.ConvertAll(facet.Nodes, node => NormalAt(facet, node));
        var heights = new double[count];
        for (var i = 0; i < count; i++)
        {
            var chord = points[(i + 1) % count] - points[i];
            heights[i] = Limited(-normals[i].Dot(chord), normals[(i + 1) % count].Dot(chord)) / 4;
        }

        var quadratic = count == 3 ? ReferenceShapes.Triangle6 : ReferenceShapes.Quadrilateral8;
        return heights.Max(Math.Abs) < Flat * facet.Size
            ? null
            : xi => Numerics.Vectors.Dot(heights, new ShapeSample(quadratic, xi).Values.AsSpan(count));
    }

    /// <summary>The facets' normals with Max's weights, sin α / (a b), which are exact on a sphere.</summary>
    private Vec3 NormalAt(ContactFacet facet, int node)
    {
        var sum = default(Vec3);
        foreach (var other in Around(facet, node))
        {
            var (points, count, i) = (other.Drawn.Points, other.Shape.CornerCount, Array.IndexOf(other.Nodes, node));
            var (a, b) = (points[(i + 1) % count] - points[i], points[(i + count - 1) % count] - points[i]);
            sum += other.Sense / (a.Dot(a) * b.Dot(b)) * a.Cross(b);
        }

        return sum.Unit();
    }
}
