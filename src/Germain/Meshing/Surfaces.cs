using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Meshing;

/// <summary>The surfaces of a mesh, which are its surface cells and the outer faces of its solids, and how they join.</summary>
internal static class Surfaces
{
    // Flat cells that meet at less than 35° stand for a curved surface: a circle has more than ten sides, and a chamfer is 45°.
    public static readonly double Smooth = Math.Cos(35 * Math.PI / 180);

    // The normals of the cells of one plane agree to this, though their nodes be typed to six digits.
    private const double Parallel = 1 - 1e-7;

    /// <summary>Whether a patch of two dimensions is a surface cell, or a face that no other solid has.</summary>
    public static bool IsOuter(this Patch patch, Mesh mesh) => patch.Side is null || !patch.IsShared(mesh);

    /// <summary>
    /// The surface cells and faces of some cells that pass a test, each once. A shell stands for a face under it.
    /// </summary>
    public static List<Patch> Of(Mesh mesh, IEnumerable<CellRef> cells, Func<Patch, bool> test) =>
    [
        .. cells.OrderBy(cell => mesh.Parts[cell.Part].Shape.Dimension).SelectMany(cell => PatchFinder.PatchesOf(mesh, cell, 2))
            .Where(patch => test(patch) && patch.Normal(mesh).IsFinite).DistinctBy(patch => patch.Key(mesh)),
    ];

    /// <summary>The unit normal at the centre.</summary>
    public static Vec3 Normal(this Patch patch, Mesh mesh) => patch.Map(mesh, patch.ShapeIn(mesh).Centre).Third;

    public static bool IsParallel(Vec3 first, Vec3 second) => Math.Abs(first.Dot(second)) > Parallel;

    public static bool LiesIn(this Patch patch, Mesh mesh, CutPlane plane, double tolerance)
    {
        foreach (var node in patch.Nodes(mesh, stackalloc int[Shape.MaxNodes]))
        {
            if (Math.Abs(plane.Height(mesh.Points[node])) > tolerance)
                return false;
        }

        return true;
    }

    /// <summary>The mapping at the patch's point that is nearest to a given one.</summary>
    public static Mapping Nearest(this Patch patch, Mesh mesh, Vec3 point)
    {
        var nodes = mesh.Gather(patch.Nodes(mesh, stackalloc int[Shape.MaxNodes]), stackalloc Vec3[Shape.MaxNodes]);
        return patch.ShapeIn(mesh).Map(nodes, Locator.Invert(patch.ShapeIn(mesh), nodes, point));
    }

    public static double DistanceTo(this Patch patch, Mesh mesh, Vec3 point)
    {
        // Newton's method, held inside a skew cell, may stop at a point of the border that is not the nearest.
        var corners = Array.ConvertAll(patch.Nodes(mesh)[..patch.ShapeIn(mesh).CornerCount], node => mesh.Points[node]);
        return corners.Select((start, i) => Polyline.Nearest(start, corners[(i + 1) % corners.Length], point))
            .Where(foot => foot.IsFinite).Append(patch.Nearest(mesh, point).Position).Min(foot => (foot - point).Length);
    }

    /// <summary>Whether a patch stands for part of a curved surface, which it can only approximate.</summary>
    public static bool IsCurved(this Patch patch, Mesh mesh)
    {
        if (mesh.Parts[patch.Part].Region is { IsPlane: true } or { Type: RegionType.Plate })
            return false;
        var normal = patch.Normal(mesh);
        return !IsFlat(mesh, patch) || Neighbours(mesh, patch).Any(other =>
            IsFlat(mesh, other) && other.Normal(mesh) is var next && Math.Abs(next.Dot(normal)) > Smooth
                && !IsParallel(next, normal));
    }

    /// <summary>
    /// The face that a patch is part of: that of the CAD part, if the mesh has such. Otherwise it ends at a crease and, as in a
    /// drawing, where a plane runs into a fillet.
    /// </summary>
    public static List<Patch> FaceOf(Mesh mesh, Patch seed, Figure figure)
    {
        bool Admits(Patch patch) => figure.Admits(mesh.Parts[patch.Part].Region.Name);
        if (CadFaceOf(mesh, seed) is { } drawn)
            return drawn.FindAll(Admits);
        var normal = seed.Normal(mesh);
        var plane = Flood(mesh, seed, (_, next) => Admits(next) && IsFlat(mesh, next) && IsParallel(next.Normal(mesh), normal));

        // A facet of a curved surface is one cell wide, so it has no corner inside it.
        if (IsFlat(mesh, seed) && HasInnerCorner(mesh, plane))
            return plane;
        return Flood(mesh, seed, (last, next) =>
            Admits(next) && Bulges(mesh, last) == Bulges(mesh, next) && Joins(mesh, last, next));
    }

    /// <summary>The surfaces that can be reached from one, across edges, by steps that pass a test.</summary>
    public static List<Patch> Flood(Mesh mesh, Patch seed, Func<Patch, Patch, bool> mayStep)
    {
        List<Patch> reached = [seed];
        HashSet<(int, int, int, int)> seen = [seed.Key(mesh)];
        for (var i = 0; i < reached.Count; i++)
        {
            foreach (var next in Neighbours(mesh, reached[i]))
            {
                if (!seen.Contains(next.Key(mesh)) && mayStep(reached[i], next) && seen.Add(next.Key(mesh)))
                    reached.Add(next);
            }
        }

        return reached;
    }

    private static bool IsFlat(Mesh mesh, Patch patch) =>
        patch.Map(mesh, patch.ShapeIn(mesh).Centre) is var map
            && patch.LiesIn(mesh, new(map.Position, map.Third), mesh.Tolerance);

    private static bool Bulges(Mesh mesh, Patch patch) => patch.ShapeIn(mesh).Order == 2 && !IsFlat(mesh, patch);

    /// <summary>Whether two neighbours face the same way where they meet. Shells may have opposite normals.</summary>
    private static bool Joins(Mesh mesh, Patch first, Patch second)
    {
        var shared = first.Nodes(mesh).Intersect(second.Nodes(mesh)).Select(node => mesh.Points[node]).ToList();
        var middle = (shared[0] + shared[1]) / 2;
        var cosine = first.Nearest(mesh, middle).Third.Dot(second.Nearest(mesh, middle).Third);
        return (first.Side is null ? Math.Abs(cosine) : cosine) > Smooth;
    }

    private static IEnumerable<(int First, int Second)> EdgesOf(Mesh mesh, Patch patch)
    {
        var corners = patch.Nodes(mesh)[..patch.ShapeIn(mesh).CornerCount];
        return corners.Select((node, i) => (node, next: corners[(i + 1) % corners.Length])).Where(edge => edge.node != edge.next)
            .Select(edge => (Math.Min(edge.node, edge.next), Math.Max(edge.node, edge.next)));
    }

    private static bool HasInnerCorner(Mesh mesh, List<Patch> patches)
    {
        var edges = patches.SelectMany(patch => EdgesOf(mesh, patch)).CountBy(edge => edge).ToList();
        var border = edges.Where(edge => edge.Value == 1).SelectMany(edge => new[] { edge.Key.First, edge.Key.Second })
            .ToHashSet();
        return edges.Exists(edge => !border.Contains(edge.Key.First) || !border.Contains(edge.Key.Second));
    }

    private static IEnumerable<Patch> Neighbours(Mesh mesh, Patch patch) =>
        from edge in EdgesOf(mesh, patch)
        from cell in mesh.NodeCells[edge.First].ToArray()
        where mesh.Parts[cell.Part].NodesOf(cell.Cell).Contains(edge.Second)
        from other in PatchFinder.PatchesOf(mesh, cell, 2)
        where other != patch && (other.Side is null) == (patch.Side is null)
        where EdgesOf(mesh, other).Contains(edge) && other.IsOuter(mesh)
        select other;

    private static List<Patch>? CadFaceOf(Mesh mesh, Patch seed)
    {
        var (source, key) = (mesh.Parts[seed.Part].Source, mesh.Separation.Key(mesh, seed));
        bool IsSeed(int cell)
        {
            var corners = source.Data.PointsOf(cell)[..ReferenceShapes.Of(source.Data.ShapeOf(cell)).CornerCount].ToArray();
            return mesh.Separation.Key(Array.ConvertAll(corners, point => source.NodeOfPoint[point])) == key;
        }

        return CadFace.Of(source.Data).Find(face => face.Cells.Any(IsSeed)) is { } found
            ? new PatchFinder(mesh).Cells(source, found.Cells)
            : null;
    }
}
