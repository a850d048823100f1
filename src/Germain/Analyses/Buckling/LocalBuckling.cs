using Germain.Assembly;
using Germain.Elements;
using Germain.Meshing;
using Germain.Recovery;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>
/// Warns when a wall would buckle in waves that are too short for its cells. No mode found shows that, however smooth it is.
/// Under the compression N, a wall of rigidity D buckles in half waves of about 2π √(D/N), unless it is narrow or curved: a
/// strip bears π² D / d², where d is the distance to its sides, and a cylinder 2 κ √(D E t).
/// </summary>
internal sealed class LocalBuckling(Setup setup)
{
    // A wall this near its own critical load is in doubt, since the formulas are rough.
    private const double Near = 0.9;

    // A quadratic cell can show a half wave of its own length, and a linear one of twice that; this allows a little more.
    private const double Slack = 1.1;

    // Bounds the pairs of a cell and a stiff edge that are measured. Local buckling shows in many cells alike.
    private const long MostPairs = 5_000_000;

    // Transverse tension stiffens a wall by about this share of itself, as in a panel under shear.
    private const double Relief = 0.25;

    private readonly Mesh mesh = setup.System.Mesh;

    /// <summary>Judges the walls at a factor of the load, on top of any preload.</summary>
    public void Warn(BucklingAnalysis analysis, CaseState load, CaseState? preload, double factor)
    {
        if (setup.Context.DropsResults || !mesh.Parts.Any(part => part.Region.Type is RegionType.Plate or RegionType.Shell))
            return;
        var walls = new List<Wall>();
        setup.System.Discretization.Visit(setup.Context.Execution, (part, in cell, _) =>
        {
            if (part < mesh.Parts.Count && Unresolved(part, cell, load, preload, factor) is { } wall)
            {
                lock (walls)
                    walls.Add(wall);
            }
        });
        if (walls.Count == 0)
            return;

        var edges = StiffEdges();
        var stride = 1 + (int)((long)walls.Count * edges.Count / MostPairs);
        var (worst, share) = walls.OrderBy(wall => (wall.Cell.Part, wall.Cell.Cell)).Where((_, i) => i % stride == 0)
            .Select(wall => (wall, Share: wall.Compression / Math.Max(wall.CurvedStrength, FlatStrength(wall, edges))))
            .MaxBy(one => one.Share);
        if (share < Near)
            return;
        var region = mesh.Parts[worst.Cell.Part].Region;
        setup.Context.Diagnostics.WarnOfCoarseness(Math.Clamp(share - 1, 1 - Near, 1),
            $"The mesh is too coarse for analysis '{analysis.Name}': a wall may buckle locally, at a lower factor, " +
            Invariant($"in half waves about {worst.HalfWave:G2} {mesh.Model.Units.Length} long, which its cells cannot show. ") +
            "Make them shorter along the compression, and check with --accuracy.", region);
    }

    private static Vec3 Forces(
        SurfaceMeasure measure, RegionElement element, int part, in Cell cell, CaseState state, Frame frame)
    {
        Span<double> components = stackalloc double[measure.Components];
        element.Stresses(cell, state.StateOf(part, cell, stackalloc double[element.Size]), [element.Shape.Centre], components);
        return measure.Read(components, frame).Force;
    }

    /// <summary>The cell as a wall, if it is too long for the wave that its compression would drive.</summary>
    private Wall? Unresolved(int part, in Cell cell, CaseState load, CaseState? preload, double factor)
    {
        var element = load.Discretization.ElementOfPart(part);
        if (element.Measure is not SurfaceMeasure measure)
            return null;
        var frame = measure is ShellMeasure
            ? Frame.Projected(Axes.Global, element.Shape.Map(cell.Points, element.Shape.Centre).Third)
            : Frame.Global;
        var (nx, ny, nxy) = factor * Forces(measure, element, part, cell, load, frame)
            + (preload is null ? default : Forces(measure, element, part, cell, preload, frame));
        var (mean, radius) = ((nx + ny) / 2, double.Hypot((nx - ny) / 2, nxy));
        var compression = radius - mean - Relief * Math.Max(0, mean + radius);
        if (!(compression > 0))
            return null;

        var (sin, cos) = Math.SinCos(Math.Atan2(2 * nxy, nx - ny) / 2);
        var (across, along) = (frame.ToGlobal(new(cos, sin)), frame.ToGlobal(new(-sin, cos)));
        var (section, points) = (measure.Section, cell.Points.ToArray());
        var centre = element.Shape.Map(points, element.Shape.Centre).Position;
        var rigidity = section.RigidityAt(centre);
        var halfWave = Math.Tau * Math.Sqrt(rigidity / compression);
        var length = points.Max(along.Dot) - points.Min(along.Dot);
        if (length <= Slack * halfWave * element.RecoveryDegree / 2)
            return null;

        // E t is about 2.6 times the stiffness in shear.
        var curved = 2 * Curvature(new(part, cell.Index), across) * Math.Sqrt(rigidity * 2.6 * section.InPlaneShearAt(centre));
        return new(new(part, cell.Index), compression, rigidity, curved, halfWave);
    }

    /// <summary>How fast the normal turns along a direction, by least squares over the cell's nodes.</summary>
    private double Curvature(CellRef cell, Vec3 direction)
    {
        var (slots, count) = (setup.Recovery.Slots, mesh.Parts[cell.Part].Shape.NodeCount);
        var own = slots.OfParts[cell.Part].AsSpan(cell.Cell * count, count).ToArray()
            .Select(slot => (X: mesh.Points[slots.Nodes[slot]].Dot(direction), Tilt: slots.Normal(slot).Dot(direction))).ToList();
        var centre = own.Average(one => one.X);
        return Math.Abs(own.Sum(one => (one.X - centre) * one.Tilt) / own.Sum(one => (one.X - centre) * (one.X - centre)));
    }

    private double FlatStrength(Wall wall, List<LineSegment> edges)
    {
        var patch = new Patch(wall.Cell.Part, wall.Cell.Cell);
        var shape = patch.ShapeIn(mesh);
        var middles = shape.Edges.Select(edge => (shape.Nodes[edge.Nodes[0]] + shape.Nodes[edge.Nodes[1]]) / 2)
            .Append(shape.Centre);
        var distance = middles.Select(xi => patch.Map(mesh, xi).Position)
            .Max(point => edges.Select(edge => edge.DistanceTo(point)).Append(mesh.Size).Min());
        return Math.PI * Math.PI * wall.Rigidity / (distance * distance);
    }

    /// <summary>The cells' edges that lie on a fold, a junction, a member or a support other than a mirror.</summary>
    private List<LineSegment> StiffEdges()
    {
        var (slots, constraints) = (setup.Recovery.Slots, setup.System.Constraints);
        var folds = Enumerable.Range(0, slots.Count).GroupBy(slot => slots.Nodes[slot])
            .Where(same => same.Any(slot => slots.Normal(slot).Cross(slots.Normal(same.First())).Length > 0.1));
        var held = constraints.Rows.Where(row => row.Subject is not Support { Fixity: Fixity.Symmetry })
            .Select(row => constraints.Layout.Locate(row.Terms[0].Index))
            .Where(freedom => freedom.Component == 2 || (freedom.Component < 2 && slots.Normals.Length > 0));
        HashSet<int> stiff =
        [
            .. folds.Select(same => same.Key), .. held.Select(freedom => freedom.Node),
            .. mesh.Members.SelectMany(member => member.Nodes),
        ];
        return [.. new PatchFinder(mesh).Covered(stiff, 1).Select(edge => edge.Nodes(mesh))
            .Select(nodes => new LineSegment(mesh.Points[nodes[0]], mesh.Points[nodes[1]]))];
    }

    private sealed record Wall(CellRef Cell, double Compression, double Rigidity, double CurvedStrength, double HalfWave);
}
