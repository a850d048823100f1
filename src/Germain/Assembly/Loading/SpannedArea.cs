using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Shapes;
using static System.FormattableString;

namespace Germain.Assembly;

/// <summary>
/// One flat area of a load that no region carries, as loads on the beams under it. Spanning one way, each strip is a row of
/// simple spans, whose overhangs bear on the last beam. Spanning both ways, each point bears on the nearest beam.
/// </summary>
internal sealed class SpannedArea
{
    // A beam lies in the plane when its ends are within this part of the area's size, as corners typed to four digits are.
    private const double Flatness = 1e-3;

    // A beam this part of its length from the plane was perhaps meant to lie in it; more so if the place's 'of' has it.
    private const double NearMiss = 0.02;
    private const double NamedMiss = 0.1;

    // A part of the area this small is the error of its integration, or the sliver that rounded coordinates leave.
    private const double Unborne = 1e-4;

    // The sectors in which the load around a beam's end is first sampled.
    private const int Sectors = 32;

    // A component or a stretch below this part of the whole is round-off.
    private const double RoundOff = 1e-9;

    private static readonly (double X, double Weight)[] Rule = Quadrature.Gauss(5);

    private readonly Mesh mesh;
    private readonly SurfaceLoad load;
    private readonly PolygonFigure polygon;
    private readonly Axes plane;
    private readonly Vec3[] outline;
    private readonly List<Bearer> bearers;
    private readonly Tributaries tributaries;
    private readonly FieldBreak[] breaks;
    private double borne;

    public SpannedArea(Mesh mesh, SurfaceLoad load, PolygonFigure polygon, Diagnostics diagnostics)
    {
        (this.mesh, this.load, this.polygon) = (mesh, load, polygon);
        breaks = [.. load.Fields.SelectMany(field => field?.Breaks ?? [])];
        var normal = polygon.Area.Unit();
        var span = load.Span?.Unit() ?? normal.Perpendicular();
        if (normal.Cross(span).Length < Tributaries.Parallel)
            throw new ModelException($"'{polygon.Place}' cannot span along its normal. Name another axis.", load, "span");
        plane = new(normal.Cross(span).Cross(normal), normal.Cross(span));
        outline = Array.ConvertAll(polygon.Points, InPlane);
        bearers = Bearers(diagnostics);
        tributaries = new(outline, bearers, mesh.Tolerance);
        bearers.ForEach(AddAlong);
        var area = polygon.Area.Length;
        if (load.SpansBothWays && borne < (1 - RoundOff) * area)
            AddAroundEnds();
        if (borne < (1 - Unborne) * area)
        {
            throw new ModelException(
                Invariant($"No beam lies across the span of {100 * (1 - borne / area):G3} % of ") +
                $"'{polygon.Place}'. Check the 'span' and the corners. Bars and cables take no area load.", load, "span");
        }
    }

    /// <summary>The line loads on the members.</summary>
    public List<(int Member, LineLoad Load)> Lines { get; } = [];

    /// <summary>What falls on rigid ends, and beyond the corners of the beams.</summary>
    public List<(int Node, Wrench Action)> AtNodes { get; } = [];

    /// <summary>The areas of a load's place.</summary>
    public static List<PolygonFigure> AreasOf(Mesh mesh, SurfaceLoad load)
    {
        if (mesh.Kind == FreedomSets.Plane)
            throw new ModelException("A plane model has no areas to span. Give its members line loads.", load, "span");
        return mesh.Index.Places.Of(load.At, load).ConvertAll(figure => figure switch
        {
            PolygonFigure polygon => polygon,
            BoxFigure { FixedAxes: [var axis], Low: var low, High: var high } when (high - low).IsFinite
                && (high - low)[(axis + 1) % 3] * Vec3.Axis((axis + 1) % 3) is var side =>
                new PolygonFigure([low, low + side, high, high - side]) { Place = figure.Place, Owners = figure.Owners },
            _ => throw new ModelException(
                $"A load with a 'span' needs a flat area, and '{figure.Place}' is none. " +
                "Give a 'polygon', or one coordinate and two ranges.", load, "at"),
        });
    }

    private Vec3 InPlane(Vec3 point) => plane.ToLocal(point - polygon.Points[0]) with { Z = 0 };

    private Vec3 InSpace(Vec3 point) => polygon.Points[0] + plane.ToGlobal(point);

    /// <summary>The beams in the plane, or else those that are seen along its normal, the nearest first.</summary>
    private List<Bearer> Bearers(Diagnostics diagnostics)
    {
        var seen = (
            from member in mesh.Members.Index()
            where !member.Item.Member.IsBar && polygon.Admits(member.Item.Member.Name)
            let ends = new[] { mesh.Points[member.Item.Nodes[0]], mesh.Points[member.Item.Nodes[^1]] }
            let bearer = new Bearer(member.Index, InPlane(ends[0]), InPlane(ends[1]))
            where bearer.Length > Tributaries.Parallel * member.Item.Length
            where load.SpansBothWays || Math.Abs(bearer.Along.Y) > Tributaries.Parallel
            select (Bearer: bearer, Depth: ends.Max(end => Math.Abs(plane.Z.Dot(end - polygon.Points[0]))))).ToList();
        var tolerance = Flatness * outline.Max(corner => corner.Length);
        if (seen.Exists(one => one.Depth <= tolerance))
        {
            List<Bearer> inPlane = [.. seen.Where(one => one.Depth <= tolerance).Select(one => one.Bearer)];
            var near = polygon.Owners is null ? NearMiss : NamedMiss;
            var missed = seen.Where(one => one.Depth > tolerance && one.Depth <= tolerance + near * one.Bearer.Length);
            WarnOf([.. missed.Where(one => WouldBear(one.Bearer, inPlane, tolerance))], tolerance, diagnostics);
            return inPlane;
        }

        if (polygon.Owners is null && seen.Count > 0)
        {
            diagnostics.Warn(
                $"No beam that could bear '{polygon.Place}' lies in its plane, so it falls along its normal on beams at any " +
                "distance. Name those that are meant with 'of'.", load, "at");
        }

        return [.. seen.OrderBy(one => one.Depth).Select(one => one.Bearer)];
    }

    /// <summary>Whether a beam would take some of the load if it lay in the plane too.</summary>
    private bool WouldBear(Bearer beam, List<Bearer> others, double least)
    {
        const int Samples = 16;
        var all = new Tributaries(outline, [.. others, beam], least);
        return Enumerable.Range(0, Samples).Select(i => beam.Start + (i + 0.5) / Samples * (beam.End - beam.Start))
            .Any(point => Strips(all, beam, point)
                .SelectMany(strip => all.Within(point, strip.Ray, strip.Reach)).Any(part => part.To - part.From > least));
    }

    private void WarnOf(List<(Bearer Bearer, double Depth)> missed, double tolerance, Diagnostics diagnostics)
    {
        if (missed is not [var (first, depth), ..])
            return;
        var (name, unit) = (mesh.Members[first.Member].Member.Name, mesh.Model.Units.Length);
        var more = missed.Count > 1 ? Invariant($", nor do {missed.Count - 1} more") : "";
        diagnostics.Warn(
            Invariant($"Member '{name}' is {depth:G3} {unit} off the plane of this load, so it takes none of it{more}. ") +
            Invariant($"Bring it within {tolerance:G3} {unit} of the plane, or list the beams that do bear in 'of'."),
            load, "at");
    }

    private Vec3 RayFrom(Bearer bearer) => load.SpansBothWays ? Vec3.UnitZ.Cross(bearer.Along) : Vec3.UnitX;

    /// <summary>The way to each side of a bearer's point, and how far along it the load bears on that point.</summary>
    private IEnumerable<(Vec3 Ray, double Reach)> Strips(Tributaries among, Bearer bearer, Vec3 point) =>
        from ray in among.IsHidden(bearer, point) ? [] : new[] { RayFrom(bearer), -RayFrom(bearer) }
        select (ray, load.SpansBothWays ? among.WhileNearest(point, ray, bearer) : among.ToNext(point, ray));

    private void AddAlong(Bearer bearer)
    {
        var (meshed, isOneWay) = (mesh.Members[bearer.Member], !load.SpansBothWays);
        var (ray, chord) = (RayFrom(bearer), bearer.End - bearer.Start);
        var widthPerLength = Math.Abs(ray.Cross(chord).Z) / meshed.Length;
        AreaShare Intensity(double position)
        {
            var (point, sum) = (bearer.Start + position / meshed.Length * chord, default(AreaShare));
            foreach (var (side, reach) in Strips(tributaries, bearer, point))
                sum = sum.Plus(Integral(point, side, reach, distance => isOneWay ? 1 - distance / reach : 1), widthPerLength);
            return sum;
        }

        // The load can jump abreast of a corner or of another beam's end, and where a formula does.
        var abreast = outline.Concat(bearers.SelectMany(other => new[] { other.Start, other.End }))
            .Select(point => ray.Cross(point - bearer.Start).Z / ray.Cross(chord).Z)
            .Concat(FieldBreak.Along(breaks, InSpace(bearer.Start), InSpace(bearer.End)));
        List<double> stations = [0];
        foreach (var fraction in abreast.Where(fraction => fraction < 1 - RoundOff).Order())
        {
            if (fraction * meshed.Length > stations[^1] + RoundOff * meshed.Length)
                stations.Add(fraction * meshed.Length);
        }

        foreach (var ramp in Ramps.Of(Intensity, [.. stations, meshed.Length]))
            Add(bearer.Member, meshed, ramp);
    }

    private void Add(int member, MeshedMember meshed, Ramp ramp)
    {
        borne += ramp.Total.Area;
        var (first, last) = (meshed.Member.RigidEnds.Start, meshed.Length - meshed.Member.RigidEnds.End);
        var along = (mesh.Points[meshed.Nodes[^1]] - mesh.Points[meshed.Nodes[0]]) / meshed.Length;
        void AddRigid(int node, double at, double from, double to)
        {
            foreach (var (x, weight) in to > from ? Rule : [])
            {
                var position = double.Lerp(from, to, (1 + x) / 2);
                var force = weight / 2 * (to - from) * ramp.At(position).Force;
                AtNodes.Add((node, new(force, (position - at) * along.Cross(force))));
            }
        }

        AddRigid(meshed.Nodes[0], 0, ramp.From, Math.Min(ramp.To, first));
        AddRigid(meshed.Nodes[^1], meshed.Length, Math.Max(ramp.From, last), ramp.To);
        var (from, to) = (Math.Max(ramp.From, first), Math.Min(ramp.To, last));
        if (to - from <= 2 * RoundOff * meshed.Length)
            return;
        var (start, end) = (ramp.At(from).Force, ramp.At(to).Force);
        var noise = RoundOff * (start.Length + end.Length);
        LineIntensity? Along(int axis) => Math.Abs(start[axis]) + Math.Abs(end[axis]) <= noise ? null
            : Math.Abs(start[axis] - end[axis]) <= noise ? new((start[axis] + end[axis]) / 2, null) : new(start[axis], end[axis]);
        Lines.Add((member, new(load.At) { Qx = Along(0), Qy = Along(1), Qz = Along(2), From = from, To = to }));
    }

    /// <summary>What is nearer to the end of a beam than to any other point of one.</summary>
    private void AddAroundEnds()
    {
        var ends = bearers.SelectMany(bearer => new[]
        {
            (Node: mesh.Members[bearer.Member].Nodes[0], Point: bearer.Start),
            (Node: mesh.Members[bearer.Member].Nodes[^1], Point: bearer.End),
        });
        var done = new PointGrid(mesh.Tolerance);
        foreach (var (node, point) in ends.Where(end => done.Find(end.Point) < 0))
        {
            done.Add(point, node);
            AreaShare PerRadian(double angle)
            {
                var ray = new Vec3(Math.Cos(angle), Math.Sin(angle));
                return Integral(point, ray, tributaries.WhileNearest(point, ray, null), distance => distance);
            }

            var angles = Enumerable.Range(0, Sectors + 1).Select(sector => Math.Tau * sector / Sectors);
            var sum = Ramps.Of(PerRadian, [.. angles]).Aggregate(default(AreaShare), (total, ramp) => total.Plus(ramp.Total, 1));
            borne += sum.Area;
            if (sum.Area > RoundOff * polygon.Area.Length)
                AtNodes.Add((node, new(sum.Force, default)));
        }
    }

    /// <summary>The weighted integral of the load along a ray.</summary>
    private AreaShare Integral(Vec3 point, Vec3 ray, double reach, Func<double, double> weightAt)
    {
        var sum = default(AreaShare);
        foreach (var (from, to) in tributaries.Within(point, ray, reach))
        {
            var fractions = FieldBreak.Along(breaks, InSpace(point + from * ray), InSpace(point + to * ray));
            foreach (var (first, last) in fractions.Zip(fractions.Skip(1)))
            {
                foreach (var (x, weight) in Rule)
                {
                    var distance = double.Lerp(from, to, double.Lerp(first, last, (1 + x) / 2));
                    var position = InSpace(point + distance * ray);
                    var traction = load.TractionAt(position, plane.Z);
                    PatchLoads.Finite(traction.Length, position, load);
                    sum = sum.Plus(new(traction, 1), weight / 2 * (last - first) * (to - from) * weightAt(distance));
                }
            }
        }

        return sum;
    }
}
