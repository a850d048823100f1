using Germain.Modeling;
using Germain.Shapes;
using Germain.Topology;

namespace Germain.Meshing;

/// <summary>
/// Meshes all of a model's polygons, so that they conform with each other and with the meshes that are finished. The edges are
/// divided first, once for all faces. When any region needs quadrilaterals, all are meshed at twice the size and then halved.
/// </summary>
internal sealed class PolygonMesher
{
    // First-order cells converge slowly, so their default size is this share of the other.
    private const double FirstOrder = 0.35;

    // A gap below this share of the default size is probably a slip.
    private const double NearMiss = 0.015;

    // A load's outline is not followed where it comes within this share of the size of another line.
    private const double Grazing = 0.15;

    // No cell is smaller than this many tolerances, so that its nodes stay apart.
    private const double LeastTolerances = 8;

    private readonly Wireframe frame;
    private readonly Dictionary<WireFace, Shape> shapes;
    private readonly Grading grading;
    private readonly MeshOptions options;
    private readonly double leastSize;
    private readonly bool halves;

    public PolygonMesher(
        Drawing drawing, IReadOnlyList<MeshData> finished, Func<Region, CellShape> shapeOf, MeshOptions options,
        Diagnostics diagnostics)
    {
        (this.options, leastSize) = (options, LeastTolerances * drawing.Tolerance);
        var imprints = drawing.Faces.ConvertAll(drawing.ImprintOn);
        var sizes = new Dictionary<Face, double>();
        double nodes = 0, cells = 0;
        foreach (var (imprint, usual) in imprints.Zip(DefaultSize.Of(imprints)))
        {
            var (face, order) = (imprint.Face, ShapeOf(imprint.Face.Region, shapeOf).Order);
            sizes[face] = ((PolygonGeometry)face.Region.Geometry).Size ?? (order > 1 ? usual : FirstOrder * usual);
            var side = Math.ScaleB(sizes[face], -options.Refinement);
            var triangles = face.Area / (side * side * Math.Sqrt(3) / 4);
            if (triangles > Limits.Cells)
                throw TooMany(face.Region);
            (nodes, cells) = (nodes + triangles / 2 * order * order, cells + triangles);
            NearMisses.Warn(drawing, imprint, NearMiss * usual, diagnostics);
            imprint.DropGrazingLines(Grazing * Math.Min(sizes[face], usual));
        }

        MeshForecast.Require(nodes, cells);
        frame = new(imprints, finished, drawing.Tolerance);
        shapes = frame.Faces.ToDictionary(face => face, face => ShapeOf(face.Face.Region, shapeOf));
        halves = shapes.Values.Any(shape => shape.CornerCount == 4);
        if (halves)
            frame.PairMeshEdges();
        grading = new(frame, frame.Faces.ToDictionary(face => face, face => sizes[face.Face]), options.Refinement);
    }

    private double Coarsening => halves ? 2 : 1;

    public static ModelException TooMany(Region region) => new(
        $"Region '{region.Name}' would have more than {Limits.Cells / 1_000_000} million cells. Give it a larger 'size'.",
        region.Geometry, "size");

    public List<(Region Region, MeshData Data)> Generate()
    {
        foreach (var edge in frame.Edges.Where(edge => edge.Nodes is null))
            edge.Breaks = Divide(edge);

        // Filling a face may straighten an edge that it shares, so all are filled before any gets its mid-side nodes.
        return [.. frame.Faces.Zip(frame.Faces.ConvertAll(Fill), (face, cells) =>
        {
            if (halves)
                cells.Halve(toQuadrilaterals: shapes[face].CornerCount == 4);
            return (face.Face.Region, cells.ToMesh(shapes[face]));
        })];
    }

    private FaceCells Fill(WireFace face)
    {
        double Own(Vec3 point) => Math.ScaleB(grading.At(point, face), -options.Refinement);
        double SizeAt(Vec3 point) => Coarsening * Math.Max(leastSize, Math.Min(Own(point), Wanted(point)));
        return new FaceMesher(frame, face).Fill(SizeAt, pairs: shapes[face].CornerCount == 4, options.Cancellation);
    }

    private static Shape ShapeOf(Region region, Func<Region, CellShape> shapeOf) =>
        region.Element is null ? ReferenceShapes.Triangle6 : ReferenceShapes.Of(shapeOf(region));

    private double Wanted(Vec3 point) => options.SizeAt?.Invoke(point) ?? double.PositiveInfinity;

    /// <summary>
    /// Each part takes an equal share of ∫ ds / size. Refinement only halves parts, so an edge keeps its first nodes.
    /// </summary>
    private double[] Divide(WireEdge edge)
    {
        // A side that is a whole number of sizes long, but for rounding, gets no more cells than that.
        const double Slack = 0.1;
        const double StepsInCell = 4;
        const double MostOverWanted = 1.35;
        var length = edge.Stroke.Length;
        double SizeAt(double t) => Coarsening * Math.Max(leastSize, grading.At(edge.At(t), edge)) / length;
        List<(double T, double Cells)> sums = [(0, 0)];
        while (sums[^1] is ( < 1 and var t, var sum))
        {
            var next = Math.Min(1, t + SizeAt(t) / StepsInCell);
            sums.Add((next, sum + (next - t) / SizeAt((t + next) / 2)));
        }

        var count = Math.Max(1, (int)Math.Ceiling(sums[^1].Cells - Slack));
        List<double> breaks = [0];
        for (int part = 1, i = 1; part <= count; part++)
        {
            var share = sums[^1].Cells * part / count;
            while (i + 1 < sums.Count && sums[i].Cells < share)
                i++;
            var (before, after) = (sums[i - 1], sums[i]);
            var fraction = (share - before.Cells) / (after.Cells - before.Cells);
            Bisect(breaks[^1], part == count ? 1 : double.Lerp(before.T, after.T, fraction), options.Refinement);
        }

        return [.. breaks];

        void Bisect(double from, double to, int times)
        {
            var (middle, side) = ((from + to) / 2, (to - from) * length / Coarsening);
            if (side < 2 * leastSize || (times <= 0 && !(side > MostOverWanted * Wanted(edge.At(middle)))))
            {
                breaks.Add(to);
                return;
            }

            Bisect(from, middle, times - 1);
            Bisect(middle, to, times - 1);
        }
    }
}
