using Germain.Shapes;
using Germain.Topology;

namespace Germain.Meshing;

/// <summary>
/// Integrates over what each slave facet sees of the master along its normal. The pressure is linear between the slave's corners,
/// on quadratic facets too, as in the method of Puso, Laursen and Solberg. These functions sum to one, so a uniform pressure
/// crosses exactly. They are also positive, as a tie's dual functions are not, so a mean gap is never less than the least gap.
/// </summary>
/// <param name="slaves">The side that has the pressures.</param>
/// <param name="masters">The other side.</param>
/// <param name="deepest">How far the sides may overlap and still be found.</param>
internal sealed class ContactMortar(ContactSurface slaves, ContactSurface masters, double deepest)
{
    // Facets begin to count when the cosine between them is above the first, and count fully above the second.
    private const double Grazing = 0.3;
    private const double Facing = 0.65;

    // Exact for a corner's function times that of an eight-node face.
    private const int Degree = 5;

    // Less than this part of a tile is round-off.
    private const double Sliver = 1e-10;

    // A facet hides another that is further by this part of its size.
    private const double Hiding = 1e-4;

    /// <summary>The integrals of a slave facet's corners; null if it sees nothing.</summary>
    public RowIntegrals[]? Integrate(int index)
    {
        var facet = slaves.Facets[index];
        RowIntegrals[] sums = [.. Enumerable.Range(0, facet.Shape.CornerCount).Select(_ => new RowIntegrals())];
        for (var tile = 0; tile < facet.Tiles.Length; tile++)
        {
            var corners = slaves.Tiles[index][tile];
            var normal = facet.Normal(facet.Shape.Map(slaves.Points[index], Mean(facet.Tiles[tile])));
            var shadows = ShadowsOn(corners, normal, Math.Max(deepest, facet.Size));
            foreach (var shadow in shadows.Where(one => one.Cosine > Grazing && !IsHidden(one, shadows, normal)))
                Add(sums, index, tile, shadow);
        }

        foreach (var (xi, weight) in facet.Shape.Rule(Degree))
        {
            var measure = weight * facet.Shape.Map(slaves.Points[index], xi).Measure;
            var values = new ShapeSample(facet.Linear, xi).Values;
            for (var i = 0; i < sums.Length; i++)
                sums[i].Cover = (sums[i].Cover.Covered, sums[i].Cover.Whole + measure * values[i]);
        }

        return Array.Exists(sums, sum => sum.Area > 0) ? sums : null;
    }

    private static Vec3 Mean(Vec3[] points) => points.Aggregate((sum, point) => sum + point) / points.Length;

    /// <summary>Quadrature points on the part of a straight edge that another covers, seen square to it.</summary>
    private static List<(Vec3 Position, double Weight)> OnEdge(Vec3[] edge, Vec3[] other, int degree)
    {
        var chord = edge[1] - edge[0];
        double Along(Vec3 point) => Math.Clamp(chord.Dot(point - edge[0]) / chord.Dot(chord), 0, 1);
        var (from, to) = (Along(other[0]), Along(other[1]));
        var rule = Math.Abs(to - from) > Sliver ? ReferenceShapes.Line2.Rule(degree) : [];
        return [.. rule.Select(point =>
            (edge[0] + double.Lerp(from, to, (1 + point.Xi.X) / 2) * chord,
                point.Weight * Math.Abs(to - from) * chord.Length / 2))];
    }

    /// <summary>The master's tiles that lie over a tile or a little behind it, whichever way they face.</summary>
    private List<Shadow> ShadowsOn(Vec3[] tile, Vec3 normal, double behind)
    {
        var (centre, shadows) = (Mean(tile), new List<Shadow>());
        var radius = tile.Max(corner => (corner - centre).Length);
        foreach (var index in masters.Along(centre, normal, radius, behind))
        {
            var facet = masters.Facets[index];
            foreach (var other in masters.Tiles[index])
            {
                if ((Mean(other) - centre).Cross(normal).Length > radius + Extent.Of(other).Size)
                    continue;
                var rule = tile.Length == 2 ? OnEdge(tile, other, Degree) : Clipping.Rule(tile, other, Degree);
                var measure = rule.Sum(point => point.Weight);
                if (measure == 0)
                    continue;
                var middle = rule.Aggregate(default(Vec3), (sum, point) => sum + point.Weight / measure * point.Position);
                var (xi, distance) = ContactFacet.Cast(facet.Linear, other, middle, normal);
                if (distance >= -behind)
                    shadows.Add(
                        new(index, other, rule, middle, distance, -normal.Dot(facet.Normal(facet.Linear.Map(other, xi)))));
            }
        }

        return shadows;
    }

    /// <summary>Whether the way to a tile passes through another, as that to the far face of a plate does.</summary>
    private bool IsHidden(Shadow shadow, List<Shadow> shadows, Vec3 normal) => shadows.Exists(other =>
    {
        var facet = masters.Facets[other.Facet];
        var (xi, distance) = ContactFacet.Cast(facet.Linear, other.Corners, shadow.Middle, normal);
        var (ahead, margin) = (Math.Sign(shadow.Distance) * distance, Hiding * facet.Size);
        var isBetween = ahead < Math.Abs(shadow.Distance) - margin && (ahead > -margin || other.Cosine > Grazing);
        return isBetween && (facet.Linear.Clamp(xi) - xi).Length < Sliver;
    });

    private void Add(RowIntegrals[] sums, int index, int tile, Shadow shadow)
    {
        var (slave, master, corners) = (slaves.Facets[index], masters.Facets[shadow.Facet], slaves.Tiles[index][tile]);
        var (own, others) = (slaves.Points[index], masters.Points[shadow.Facet]);
        var across = slave.Normal(slave.Linear.Map(corners, slave.Linear.Centre));
        var share = Math.Min(1, (shadow.Cosine - Grazing) / (Facing - Grazing));
        Span<double> tests = stackalloc double[sums.Length], ofSlave = stackalloc double[own.Length];
        Span<double> ofMaster = stackalloc double[others.Length];
        Span<Vec3> unused = stackalloc Vec3[Shape.MaxNodes];
        foreach (var (position, weight) in shadow.Rule)
        {
            // From the flat tile to the facet at the same reference coordinates, and on along the smooth normal.
            var inTile = ContactFacet.Cast(slave.Linear, corners, position, across).Xi;
            var (flat, xi) = (slave.Linear.Map(corners, inTile), slave.Linear.Map(slave.Tiles[tile], inTile).Position);
            var here = slave.At(own, xi);
            var (eta, distance) = ContactFacet.Cast(master.Shape, others, here.Map.Position, here.Normal);
            var there = master.At(others, eta);
            var gap = distance - here.Lift - there.Lift / Math.Max(Grazing, -here.Normal.Dot(there.Normal));

            var measure = weight * here.Map.Measure / (slave.Tiles.Length * flat.Measure * slave.Normal(flat).Dot(across));
            var width = Math.Min(slave.Width(xi, here.Map.Position), master.Width(eta, here.Map.Position));
            slave.Linear.Evaluate(xi, tests, unused[..tests.Length]);
            slave.Shape.Evaluate(xi, ofSlave, unused[..own.Length]);
            master.Shape.Evaluate(eta, ofMaster, unused[..others.Length]);
            for (var i = 0; i < sums.Length; i++)
            {
                var area = tests[i] * measure * width * share;
                sums[i].Cover = (sums[i].Cover.Covered + tests[i] * measure, sums[i].Cover.Whole);
                sums[i].Add(area, here.Normal, -there.Normal, gap, Math.Min(slave.Stiffness, master.Stiffness), slave.Size);
                for (var a = 0; a < own.Length; a++)
                    sums[i].AddTerm(slave.Nodes[a], area * ofSlave[a], area * ofSlave[a] * slave.Depth);
                for (var a = 0; a < others.Length; a++)
                    sums[i].AddTerm(master.Nodes[a], -area * ofMaster[a], area * ofMaster[a] * master.Depth);
            }
        }
    }

    /// <summary>What a tile of the master covers of one of the slave. The cosine is 1 if they face each other squarely.</summary>
    private sealed record Shadow(
        int Facet, Vec3[] Corners, List<(Vec3 Position, double Weight)> Rule, Vec3 Middle, double Distance, double Cosine);
}
