using Germain.Assembly;
using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Diagnosis;

/// <summary>Cells of plates and shells that join smoothly, up to their edges and folds, whatever their regions.</summary>
/// <param name="Cells">The cells.</param>
/// <param name="Width">Four times the area over the perimeter: a square's side, a disc's diameter, twice a strip's width.</param>
/// <param name="Curvature">The root mean square of its greater curvature.</param>
internal sealed record Sheet(List<Sheet.Facet> Cells, double Width, double Curvature)
{
    public double Area { get; } = Cells.Sum(cell => cell.Area);

    /// <summary>The mean thickness.</summary>
    public double Thickness =>
        Cells.Sum(cell => cell.Area * cell.Part.Region.Section.ThicknessAt(cell.Map.Position)!.Value) / Area;

    /// <summary>Whether a part is of a plate or shell whose thickness is known.</summary>
    public static bool Covers(MeshPart part) =>
        part.Region is { Type: RegionType.Plate or RegionType.Shell, Section.HasThickness: true };

    /// <summary>Such a part's one thickness, or those at its nodes.</summary>
    public static IEnumerable<double> ThicknessesOf(Mesh mesh, MeshPart part) =>
        part.Nodes.Take(part.Region.Section.VaryingThickness is null ? 1 : part.Nodes.Length)
            .Select(node => part.Region.Section.ThicknessAt(mesh.Points[node])!.Value);

    public static List<Sheet> Of(Mesh mesh)
    {
        List<Facet> cells = [.. mesh.Parts.Where(Covers).SelectMany(part => FacetsOf(mesh, part))];
        var sets = new DisjointSets(cells.Count);
        var (rims, onEdges) = (new double[cells.Count], new Dictionary<(int, int), int>());
        foreach (var (index, cell) in cells.Index())
        {
            foreach (var edge in cell.Part.Shape.Edges)
            {
                var (a, b) = (cell.Nodes[edge.Nodes[0]], cell.Nodes[edge.Nodes[1]]);
                var (key, length) = ((Math.Min(a, b), Math.Max(a, b)), (mesh.Points[a] - mesh.Points[b]).Length);
                var isSmooth = onEdges.TryGetValue(key, out var other)
                    && Math.Abs(cells[other].Map.Third.Dot(cell.Map.Third)) > Directors.SmoothCosine[1];
                rims[index] += isSmooth ? -length : length;
                if (isSmooth)
                    sets.Join(index, other);
                else
                    onEdges[key] = index;
            }
        }

        return [.. Enumerable.Range(0, cells.Count).GroupBy(sets.Find).Select(set =>
        {
            var (area, perimeter) = (set.Sum(i => cells[i].Area), set.Sum(i => rims[i]));
            var curvature = Math.Sqrt(set.Sum(i => cells[i].Area * Math.Pow(cells[i].Curvature, 2)) / area);

            // A closed surface has no perimeter, and counts as a disc.
            var width = 4 * area / Math.Max(perimeter, Math.Sqrt(4 * Math.PI * area));
            return new Sheet([.. set.Select(i => cells[i])], width, curvature);
        })];
    }

    private static IEnumerable<Facet> FacetsOf(Mesh mesh, MeshPart part)
    {
        var (count, centre) = (part.Shape.NodeCount, new ShapeSample(part.Shape, part.Shape.Centre));
        var directors = part.Region.Type == RegionType.Shell ? Directors.Of(mesh, part) : null;
        var (points, reference) = (new Vec3[count], part.Shape.Rule(1).Sum(point => point.Weight));
        for (var cell = 0; cell < part.Count; cell++)
        {
            var map = centre.Map(mesh.Gather(part.NodesOf(cell), points));
            var curvature = directors is null
                ? default
                : PrincipalCurvatures.Of(centre, map, directors.AsSpan(cell * count, count));
            yield return new(part, cell, centre, map, reference * map.Measure, curvature.Major);
        }
    }

    /// <summary>A cell, as it is at its centre.</summary>
    internal sealed record Facet(MeshPart Part, int Cell, ShapeSample Centre, Mapping Map, double Area, double Curvature)
    {
        public ReadOnlySpan<int> Nodes => Part.NodesOf(Cell);

        /// <summary>The change of curvature in a motion.</summary>
        public PrincipalCurvatures Bending(NodalValues motion)
        {
            Span<Vec3> tilts = stackalloc Vec3[Nodes.Length];
            for (var i = 0; i < tilts.Length; i++)
                tilts[i] = motion.Motion(Nodes[i]).Rotation.Cross(Map.Third);
            return PrincipalCurvatures.Of(Centre, Map, tilts);
        }
    }
}
