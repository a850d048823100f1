using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Meshing;

/// <summary>A quadrature point of an <see cref="Overlap"/>.</summary>
/// <param name="Xi">Its reference coordinates in the slave patch.</param>
/// <param name="Position">Where it is, on the slave.</param>
/// <param name="Weight">The length or area that it stands for.</param>
/// <param name="Master">The nearest point of the master side.</param>
internal readonly record struct MortarPoint(Vec3 Xi, Vec3 Position, double Weight, CellLocation Master);

/// <summary>
/// Cuts a slave patch at the edges of its masters, so that products of both sides' functions integrate exactly.
/// </summary>
internal static class Mortar
{
    /// <summary>A patch of which less lies on the other side is left free, for it would follow a far extrapolation.</summary>
    public const double LeastCover = 0.05;

    // The cosine of the greatest angle between faces that lie on each other.
    private const double Facing = 0.7;

    // A shell springs from a face if the cosine between it and the face's normal is above this.
    private const double Springing = 0.3;

    // A curved edge is cut into at most this many flat tiles.
    private const int MostTiles = 16;

    /// <summary>A slave with those of some patches that it lies on; null if they hardly cover it.</summary>
    public static Overlap? Find(Mesh mesh, Patch slave, IEnumerable<Patch> candidates, double reach)
    {
        var overlap = new Overlap(slave, [.. candidates], reach, 0);
        var points = Points(mesh, overlap, degree: 1);
        var cells = points.Select(point => new CellRef(point.Master.Part, point.Master.Cell)).ToHashSet();
        var whole = Piece.Of(mesh, slave).Measure * (IsShellOnSolid(mesh, overlap) ? Thickness(mesh, slave) : 1);
        var covered = points.Sum(point => point.Weight) / whole;
        Patch[] masters = Array.FindAll(overlap.Masters, master => cells.Contains(new(master.Part, master.Cell)));
        return covered >= LeastCover ? overlap with { Masters = masters, Covered = covered } : null;
    }

    /// <summary>Whether it is a shell's edge on a solid's faces, which is tied through the shell's thickness.</summary>
    public static bool IsShellOnSolid(Mesh mesh, Overlap overlap) =>
        overlap.Slave.ShapeIn(mesh).Dimension == 1 && overlap.Masters is [var master, ..] && IsSolid(mesh, master.Part);

    public static bool IsSolid(Mesh mesh, int part) => mesh.Parts[part].Shape.Dimension == 3;

    /// <summary>A sheet's thickness. One that has only rigidities is taken as a tenth of its cell.</summary>
    public static double Thickness(Mesh mesh, Patch patch) =>
        mesh.Parts[patch.Part].Region.Section.ThicknessAt(CentreOf(mesh, patch)) ?? mesh.Index.BoundsOf(patch).Size / 10;

    /// <summary>The distance from a sheet's nodes to the further of its faces.</summary>
    public static double Depth(Mesh mesh, Patch patch) => Thickness(mesh, patch) / 2 + Math.Abs(Offset(mesh, patch));

    public static List<MortarPoint> Points(Mesh mesh, Overlap overlap, int degree)
    {
        var slave = Piece.Of(mesh, overlap.Slave);
        if (slave.Shape.Dimension == 2)
            return OnFace(mesh, overlap, slave, degree);
        return IsShellOnSolid(mesh, overlap)
            ? ThroughThickness(mesh, overlap, slave, degree)
            : OnLine(mesh, overlap, slave, degree);
    }

    /// <summary>The point of a patch that is nearest to a position.</summary>
    public static CellLocation Locate(Mesh mesh, Patch patch, Piece piece, Vec3 position) =>
        new(patch.Part, patch.Cell, patch.InCell(mesh, piece.Nearest(position)));

    /// <summary>The unit direction in which a surface cell leaves one of its edges.</summary>
    public static Vec3 Inwards(Mesh mesh, Patch edge) =>
        edge.SurfaceNormal(mesh, default).Cross(edge.Map(mesh, default).AlongXi).Unit();

    private static List<MortarPoint> OnLine(Mesh mesh, Overlap overlap, Piece line, int degree)
    {
        var points = new List<MortarPoint>();
        foreach (var stretch in Traces.Of(mesh, line, overlap.Masters, overlap.Reach))
        {
            var master = Piece.Of(mesh, stretch.On);
            foreach (var (along, weight) in ReferenceShapes.Line2.Rule(degree))
            {
                var xi = new Vec3(stretch.At(along.X), 0);
                var map = line.Map(xi);
                var at = Locate(mesh, stretch.On, master, map.Position);
                points.Add(new(xi, map.Position, weight * stretch.Fraction * map.Measure, at));
            }
        }

        return points;
    }

    /// <summary>
    /// Faces are clipped by their corners. A point then moves to the true face at the same reference coordinates.
    /// </summary>
    private static List<MortarPoint> OnFace(Mesh mesh, Overlap overlap, Piece face, int degree)
    {
        var flat =
            new Piece(face.Shape.CornerCount == 3 ? ReferenceShapes.Triangle3 : ReferenceShapes.Quadrilateral4, face.Corners);
        var (points, normal) = (new List<MortarPoint>(), flat.Middle.Third);
        foreach (var patch in overlap.Masters)
        {
            var master = Piece.Of(mesh, patch);
            var cosine = -normal.Dot(master.Middle.Third);
            var hasSense = IsSolid(mesh, patch.Part) && IsSolid(mesh, overlap.Slave.Part);
            if ((hasSense ? cosine : Math.Abs(cosine)) < Facing || !IsWithinReach(flat.Points, master, overlap.Reach, face))
                continue;
            foreach (var (position, weight) in Clipping.Rule(flat.Points, master.Corners, degree))
            {
                var xi = flat.Nearest(position);
                var map = face.Map(xi);
                var area = weight * map.Measure / flat.Map(xi).Measure;
                points.Add(new(xi, map.Position, area, Locate(mesh, patch, master, map.Position)));
            }
        }

        return points;
    }

    private static Vec3 CentreOf(Mesh mesh, Patch patch) => patch.Map(mesh, patch.ShapeIn(mesh).Centre).Position;

    public static double Offset(Mesh mesh, Patch patch) => mesh.Parts[patch.Part].Region.Section.OffsetAt(CentreOf(mesh, patch));

    /// <summary>The shell's edge stands for the strip x + (offset + z) n, with |z| up to half its thickness.</summary>
    private static List<MortarPoint> ThroughThickness(Mesh mesh, Overlap overlap, Piece edge, int degree)
    {
        var (half, inwards) = (Thickness(mesh, overlap.Slave) / 2, Inwards(mesh, overlap.Slave));
        var offset = Offset(mesh, overlap.Slave);
        Vec3 At(double xi, double z) => edge.At(xi) + (offset + z) * overlap.Slave.SurfaceNormal(mesh, new(xi, 0));
        var faces = overlap.Masters.Select(patch => (Patch: patch, Piece: Piece.Of(mesh, patch)))
            .Where(face => face.Piece.Middle.Third.Dot(inwards) > Springing).ToList();
        var sagitta = (edge.At(0) - (edge.Points[0] + edge.Points[1]) / 2).Length;
        var count = Math.Clamp((int)Math.Ceiling(Math.Sqrt(10 * sagitta / half)), 1, MostTiles);
        var points = new List<MortarPoint>();
        for (var i = 0; i < count; i++)
        {
            var span = new Stretch(2.0 * i / count - 1, 2.0 * (i + 1) / count - 1, overlap.Slave);
            var tile = new Piece(
                ReferenceShapes.Quadrilateral4,
                [At(span.From, -half), At(span.To, -half), At(span.To, half), At(span.From, half)]);
            foreach (var (patch, face) in faces)
            {
                var lean = face.Middle.Third.Cross(inwards).Length / face.Middle.Third.Dot(inwards);
                if (!IsWithinReach(tile.Points, face, overlap.Reach + lean * half, tile))
                    continue;
                foreach (var (position, weight) in Clipping.Rule(tile.Points, face.Corners, degree))
                {
                    var inTile = tile.Nearest(position);
                    var (xi, z) = (span.At(inTile.X), half * inTile.Y);
                    points.Add(new(new(xi, 0), At(xi, z), weight, Locate(mesh, patch, face, At(xi, z))));
                }
            }
        }

        return points;
    }

    /// <summary>Whether a master is near to a slave, in the middle of what it covers of the slave's tile.</summary>
    private static bool IsWithinReach(Vec3[] tile, Piece master, double reach, Piece slave)
    {
        var (moment, area) = (default(Vec3), 0.0);
        foreach (var (position, weight) in Clipping.Rule(tile, master.Corners, 1))
            (moment, area) = (moment + weight * position, area + weight);
        return area > 0 && master.GapTo(slave.Map(slave.Nearest(moment / area)).Position).Length <= reach;
    }
}
