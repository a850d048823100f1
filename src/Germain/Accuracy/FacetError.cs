using Germain.Meshing;
using Germain.Numerics;
using Germain.Recovery;

namespace Germain.Accuracy;

/// <summary>
/// What subdividing a fixed mesh cannot remove: its curves stay facets. Their slight kinks show how far they are from the curves
/// that they stand for, and so give the order of the error, though no bound on it.
/// </summary>
internal sealed class FacetError
{
    // A kink below this is the round-off of a mesh file's coordinates.
    private const double Straight = 1e-3;

    // A plate's deflection goes as the square of its area, and more where the edge carries the stress.
    private const double Sensitivity = 4;

    private readonly List<(LineSegment At, double Kink, double Reach)> kinks = [];
    private double lostShare;
    private double shellKink;

    /// <summary>The error of the subdivided parts of a model's own mesh; null if they show no curve.</summary>
    public static FacetError? Of(Mesh mesh, Func<MeshPart, bool> isFixed)
    {
        var error = new FacetError();
        var measure = mesh.Parts.Index()
            .Sum(part => Enumerable.Range(0, part.Item.Count).Sum(cell => Measure(mesh, new(part.Index, cell))));
        foreach (var crease in Creases.Of(mesh, Execution.Serial))
        {
            if (!isFixed(mesh.Parts[crease.First.Part]) || crease.Kink < Straight || crease.Kink > crease.LeastCorner)
                continue;

            // A chord of length l, between kinks of θ, cuts off the area θ l² / 12.
            var at = new LineSegment(
                mesh.Points[crease.Nodes[0]], mesh.Points[crease.Nodes[Math.Min(1, crease.Nodes.Length - 1)]]);
            var length = crease.Nodes.Length == 1 ? 1 : (at.To - at.From).Length;
            var width = (Measure(mesh, crease.First) + Measure(mesh, crease.Second)) / 2 / length;
            error.lostShare += crease.Kink * width * width * length / 12 / measure;
            error.kinks.Add((at, crease.Kink, width));
        }

        error.shellKink = Enumerable.Range(0, mesh.Points.Length).Select(node => KinkOfShell(mesh, node, isFixed)).Max();
        return error.kinks.Count > 0 || error.shellKink > Straight ? error : null;
    }

    /// <summary>The relative error of a result: of a stress at a point, or else of the structure as a whole.</summary>
    public double Of(Vec3? stressAt)
    {
        var whole = Sensitivity * lostShare + shellKink * shellKink;
        if (stressAt is not { } point)
            return whole;
        var near = kinks.Where(kink => kink.At.DistanceTo(point) <= kink.Reach).Select(kink => kink.Kink);
        return whole + near.Append(shellKink).Max();
    }

    private static double Measure(Mesh mesh, Patch patch) =>
        patch.ShapeIn(mesh).Rule(1).Sum(point => point.Weight * patch.Map(mesh, point.Xi).Measure);

    /// <summary>The greatest angle between the normals of a shell's cells at a node, short of a fold.</summary>
    private static double KinkOfShell(Mesh mesh, int node, Func<MeshPart, bool> isFixed)
    {
        var normals = mesh.NodeCells[node].ToArray().Select(cell => (Cell: cell, Part: mesh.Parts[cell.Part]))
            .Where(one => one.Part.Region.Type == RegionType.Shell && isFixed(one.Part))
            .Select(one => (one.Part.Shape.Order, Normal: new Patch(one.Cell.Part, one.Cell.Cell)
                .SurfaceNormal(mesh, one.Part.Shape.Nodes[one.Part.NodesOf(one.Cell.Cell).IndexOf(node)]))).ToList();
        var cosines = normals.SelectMany(a => normals.Select(b => Math.Abs(a.Normal.Dot(b.Normal)))
            .Where(cosine => cosine >= Directors.SmoothCosine[a.Order]));
        return Math.Acos(cosines.Append(1).Min());
    }
}
