using Germain.Shapes;

namespace Germain.Meshing;

/// <summary>A straight segment, a triangle or a tetrahedron in space: the pieces into which places cut cells.</summary>
internal readonly record struct Simplex(params Vec3[] Corners)
{
    public int Dimension => Corners.Length - 1;

    public Vec3 Centre => At(Shape.Centre);

    /// <summary>Its length, area or volume.</summary>
    public double Measure => Dimension switch
    {
        1 => Leg(1).Length,
        2 => Leg(1).Cross(Leg(2)).Length / 2,
        _ => Math.Abs(Leg(1).Cross(Leg(2)).Dot(Leg(3))) / 6,
    };

    /// <summary>The unit tangent of a segment, or the unit normal of a triangle.</summary>
    public Vec3 Direction => (Dimension == 1 ? Leg(1) : Leg(1).Cross(Leg(2))).Unit();

    /// <summary>The plane of each facet, at right angles to the simplex and facing inwards.</summary>
    public CutPlane[] Sides
    {
        get
        {
            var planes = new CutPlane[Corners.Length];
            for (var corner = 0; corner < planes.Length; corner++)
            {
                var facet = FacetOpposite(corner);
                planes[corner] = new(facet.Corners[0], facet.OffsetOf(Corners[corner]).Unit());
            }

            return planes;
        }
    }

    private Shape Shape =>
        Dimension == 1 ? ReferenceShapes.Line2 : Dimension == 2 ? ReferenceShapes.Triangle3 : ReferenceShapes.Tetrahedron4;

    /// <summary>Quadrature points in space, whose weights sum to its measure.</summary>
    public (Vec3 Position, double Weight)[] Rule(int degree)
    {
        var (self, scale) = (this, Measure * (Dimension == 1 ? 0.5 : Dimension == 2 ? 2 : 6));
        return Array.ConvertAll(Shape.Rule(degree), point => (self.At(point.Xi), scale * point.Weight));
    }

    /// <summary>The way to a point from the nearest point of the simplex's line or plane.</summary>
    public Vec3 OffsetOf(Vec3 point) => (point - Corners[0], Direction) switch
    {
        (var way, _) when Dimension == 0 => way,
        (var way, var tangent) when Dimension == 1 => way - way.Dot(tangent) * tangent,
        (var way, var normal) when Dimension == 2 => way.Dot(normal) * normal,
        _ => default,
    };

    /// <summary>Its point that is nearest to another: the foot of the perpendicular, or else a point of a facet.</summary>
    public Vec3 Nearest(Vec3 point)
    {
        var foot = point - OffsetOf(point);
        return Dimension == 0 || Array.TrueForAll(Sides, side => side.Height(foot) >= 0)
            ? foot
            : Enumerable.Range(0, Corners.Length).Select(FacetOpposite).Select(facet => facet.Nearest(point))
                .MinBy(near => (near - point).Length);
    }

    public bool Straddles(CutPlane plane, double tolerance)
    {
        var (isAbove, isBelow) = (false, false);
        foreach (var corner in Corners)
            (isAbove, isBelow) = (isAbove || plane.Height(corner) > tolerance, isBelow || plane.Height(corner) < -tolerance);
        return isAbove && isBelow;
    }

    /// <summary>Pieces that each lie on one side of where a function, taken as linear, is zero to within a tolerance.</summary>
    public List<Simplex> Split(Func<Vec3, double> level, double tolerance)
    {
        var pieces = new List<Simplex>();
        Add(this, Array.ConvertAll(Corners, corner => level(corner)));
        return pieces;

        void Add(Simplex simplex, double[] values)
        {
            var (a, b) =
                (Array.FindIndex(values, value => value > tolerance), Array.FindIndex(values, value => value < -tolerance));
            if (a < 0 || b < 0)
            {
                pieces.Add(simplex);
                return;
            }

            var zero = simplex.Corners[a] + values[a] / (values[a] - values[b]) * (simplex.Corners[b] - simplex.Corners[a]);
            Add(simplex.With(a, zero), [.. values[..a], 0, .. values[(a + 1)..]]);
            Add(simplex.With(b, zero), [.. values[..b], 0, .. values[(b + 1)..]]);
        }
    }

    /// <summary>Its two halves, either side of the middle of its longest edge.</summary>
    public Simplex[] Halves()
    {
        var (a, b) = (0, 1);
        for (var i = 0; i < Corners.Length; i++)
        {
            for (var j = i + 1; j < Corners.Length; j++)
                (a, b) = (Corners[i] - Corners[j]).Length > (Corners[a] - Corners[b]).Length ? (i, j) : (a, b);
        }

        return [With(a, (Corners[a] + Corners[b]) / 2), With(b, (Corners[a] + Corners[b]) / 2)];
    }

    /// <summary>The same with one corner moved. Doing so at both ends of an edge, to a point on it, splits the simplex.</summary>
    private Simplex With(int corner, Vec3 point)
    {
        Vec3[] corners = [.. Corners];
        corners[corner] = point;
        return new(corners);
    }

    private Simplex FacetOpposite(int corner) => new([.. Corners[..corner], .. Corners[(corner + 1)..]]);

    private Vec3 Leg(int corner) => corner < Corners.Length ? Corners[corner] - Corners[0] : default;

    private Vec3 At(Vec3 xi) =>
        Corners[0] + (Dimension == 1 ? (1 + xi.X) / 2 * Leg(1) : xi.X * Leg(1) + xi.Y * Leg(2) + xi.Z * Leg(3));
}
