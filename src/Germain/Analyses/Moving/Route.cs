using Germain.Assembly;
using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Recovery;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>
/// A train's route through a mesh, in pieces on each of which every wheel stays in one element. The nodal loads of a force are
/// the element's shape functions, so four positions in each piece give all the others by interpolation.
/// </summary>
internal sealed class Route
{
    // The shape functions of a taper or a warping member are no cubics. On this many pieces they are, to some five digits.
    private const int PiecesOfBuiltCell = 8;

    private readonly Discretization discretization;
    private readonly Mesh mesh;
    private readonly Vec3 up;
    private readonly double share;
    private readonly List<Stretch> stretches = [];

    /// <summary>Throws a <see cref="ModelException"/> if the route is no chain or line on the structure.</summary>
    public Route(Discretization discretization, ProbeSet probes, Analysis analysis, Train train, Diagnostics diagnostics)
    {
        (this.discretization, mesh, up) = (discretization, discretization.Mesh, Vertical.Up(discretization.Mesh.Kind));
        var figure = FigureOf(analysis, train);
        var line = new Polyline(figure.Points);
        double[] sides = train.Track is { } track ? [-track / 2, track / 2] : [0];
        share = 1.0 / sides.Length;
        var carried = sides.Min(side => Follow(line, figure, side));
        if (carried == 0)
        {
            var what = train.Track is null ? "The route" : "A line of wheels";
            throw new ModelException(
                $"{what} of analysis '{analysis.Name}' runs over no member or region. Mend 'along' or 'track'.", analysis,
                "along");
        }

        if (carried < 0.995 * line.Length)
        {
            diagnostics.Note(
                $"A line of wheels of analysis '{analysis.Name}' is on the structure for " +
                Invariant($"{100 * carried / line.Length:0.#} % of its route. Elsewhere those wheels load nothing."),
                analysis, "along");
        }

        var sections = probes.For(discretization).Select(site => site.Member).OfType<MemberLocation>().ToList();
        List<double> breaks = [0];
        foreach (var mark in stretches.SelectMany(stretch => Marks(stretch, sections)).Order())
        {
            if (mark > breaks[^1] + 4 * mesh.Tolerance && mark < line.Length - 4 * mesh.Tolerance)
                breaks.Add(mark);
        }

        Breaks = [.. breaks, line.Length];
    }

    /// <summary>The distances at which its pieces meet, with both its ends.</summary>
    public double[] Breaks { get; }

    public bool CrossesRegions => stretches.Exists(stretch => stretch.Member < 0);

    /// <summary>The distances of the positions that stand for each piece in turn.</summary>
    public double[] Samples => field ??=
        [.. Breaks.Zip(Breaks.Skip(1))
            .SelectMany(piece => InfluenceCurve.Samples.Select(t => double.Lerp(piece.First, piece.Second, t)))];

    /// <summary>Finds the faults of a route before anything is solved.</summary>
    public static void Check(
        Discretization discretization, ProbeSet probes, Analysis analysis, Train train, Diagnostics diagnostics) =>
        _ = new Route(discretization, probes, analysis, train, diagnostics);

    /// <summary>A unit downward force at each of the <see cref="Samples"/>.</summary>
    public List<LoadSet> UnitLoads(Structure structure, string name, SolveContext context)
    {
        // Each position keeps its loads, its solution, its reactions and its stresses.
        AvailableMemory.Require(
            6L * sizeof(double) * Samples.Length * discretization.Layout.Count, "Keeping the influence lines");
        return [.. Samples.Select(distance =>
        {
            context.Execution.Cancellation.ThrowIfCancellationRequested();
            var placer = new LoadPlacer(new(name, discretization), discretization, structure.Constraints, context);
            foreach (var stretch in stretches.Where(stretch => stretch.Holds(distance)))
                placer.Add(Wheel(stretch, distance));
            FreeSlides.CheckUnloaded(structure.Constraints.Rows, placer.Loads, discretization);
            return placer.Loads;
        })];
    }

    /// <summary>Adds the multiples of the <see cref="UnitLoads"/> that make up a weight at any distance.</summary>
    public void Place(double distance, double weight, Span<double> factors)
    {
        if (distance < 0 || distance > Breaks[^1])
            return;
        var piece = Math.Min(Array.FindLastIndex(Breaks, start => start <= distance), Breaks.Length - 2);
        var t = (distance - Breaks[piece]) / (Breaks[piece + 1] - Breaks[piece]);
        for (var j = 0; j < InfluenceCurve.Order; j++)
            factors[InfluenceCurve.Order * piece + j] += weight * Polynomial.Value(InfluenceCurve.Lagrange[j], t);
    }

    /// <summary>The distances at which a wheel passes over a point of a member.</summary>
    public IEnumerable<double> Passes(int member, double position) =>
        from stretch in stretches
        where stretch.Member == member
        let distance = stretch.DistanceOf(discretization.ElementOfMember(member).PointAt(position))
        where stretch.Holds(distance)
        select distance;

    public bool Crosses(int member) => stretches.Exists(stretch => stretch.Member == member);

    /// <summary>What a unit force at a distance puts on a member.</summary>
    public MemberLoads LoadsOn(int member, double distance)
    {
        var loads = new MemberLoads(discretization.ElementOfMember(member));
        foreach (var stretch in stretches.Where(stretch => stretch.Member == member && stretch.Holds(distance)))
            loads.Add(Wheel(stretch, distance), 1);
        return loads;
    }

    /// <summary>A wheel on a rigid end acts at its face, with the moment of the arm.</summary>
    private PointLoad Wheel(Stretch stretch, double distance)
    {
        var (point, force) = (stretch.Origin + distance * stretch.Tangent, -share * up);
        if (stretch.Member < 0)
        {
            var at = Germain.Place.Where(point.X, point.Y, mesh.Kind == FreedomSets.Space ? point.Z : null);
            return new(at.Of(stretch.Owner), force);
        }

        var element = discretization.ElementOfMember(stretch.Member);
        var position = Math.Min((point - element.Origin).Length, element.Meshed.Length);
        var flexible = Math.Clamp(position, element.Positions[0], element.Positions[^1]);
        return new(stretch.Owner, force, ((position - flexible) * element.Axes.X).Cross(force)) { Position = flexible };
    }

    private LineFigure FigureOf(Analysis analysis, Train train)
    {
        var figures = mesh.Index.Places.Of(train.Along, analysis, "along");
        if (figures is [LineFigure line] && line.Points.Distinct().Count() > 1
            && Array.TrueForAll(line.Points, one => one.IsFinite))
            return line;
        var names = figures.ConvertAll(figure => (figure.Place as NamedPlace)?.Name ?? "");
        if (!names.TrueForAll(mesh.MemberIndex.ContainsKey))
        {
            throw new ModelException(
                $"'{figures[names.FindIndex(name => !mesh.MemberIndex.ContainsKey(name))].Place}' is no route. " +
                "List members in the order in which they are crossed, or give one {line: [P, Q, ...]}.", analysis, "along");
        }

        var chain = names.ConvertAll(name => mesh.Members[mesh.MemberIndex[name]].Nodes)
            .ConvertAll(nodes => (Start: mesh.Points[nodes[0]], End: mesh.Points[nodes[^1]]));
        bool Meet(Vec3 one, Vec3 other) => (one - other).Length <= 2 * mesh.Tolerance;
        var isReversed = chain.Count > 1 && !Meet(chain[0].End, chain[1].Start) && !Meet(chain[0].End, chain[1].End);
        List<Vec3> points = [isReversed ? chain[0].End : chain[0].Start];
        foreach (var (index, (start, end)) in chain.Index())
        {
            points.Add(Meet(points[^1], start) ? end : Meet(points[^1], end) ? start : throw new ModelException(
                $"Member '{names[index]}' does not go on from '{names[Math.Max(0, index - 1)]}'. List the members end to end.",
                analysis, "along"));
        }

        // Wheels that run beside the members are on whatever lies there.
        return new([.. points]) { Place = train.Along, Owners = train.Track is null ? [.. names] : null };
    }

    /// <summary>Finds what lies under one line of wheels, and returns the length for which anything does.</summary>
    private double Follow(Polyline line, Figure figure, double side)
    {
        var length = 0.0;
        for (var i = 1; i < line.Points.Length; i++)
        {
            var tangent = (line.Points[i] - line.Points[i - 1]).Unit();
            var aside = side == 0 ? default : side * up.Cross(tangent).Unit();
            if (!aside.IsFinite)
                continue;
            var finder = new LineFinder(mesh, figure);
            finder.Add(line.Points[i - 1] + aside, line.Points[i] + aside);
            length += finder.Length;
            var origin = line.Points[i - 1] + aside - line.Distances[i - 1] * tangent;
            void Add(Vec3[] ends, int member, string owner)
            {
                var distances = Array.ConvertAll(ends, end => (end - origin).Dot(tangent));
                stretches.Add(new(distances.Min(), distances.Max(), origin, tangent, member, owner));
            }

            foreach (var span in finder.Spans)
                Add(span.SegmentIn(mesh).Corners, span.Member, mesh.Members[span.Member].Member.Name);
            foreach (var (patch, pieces) in finder.Covers)
            {
                var ends = pieces?[0].Corners ?? Array.ConvertAll(patch.Nodes(mesh)[..2], node => mesh.Points[node]);
                Add(ends, -1, mesh.Parts[patch.Part].Region.Name);
            }
        }

        return length;
    }

    /// <summary>Where a result may have a kink or a jump: at the ends of elements, at probes on members, and at cuts.</summary>
    private IEnumerable<double> Marks(Stretch stretch, List<MemberLocation> sections)
    {
        var inside = mesh.Index.Cuts.Select(cut => -cut.Plane.Height(stretch.Origin) / cut.Plane.Normal.Dot(stretch.Tangent));
        if (stretch.Member >= 0 && discretization.ElementOfMember(stretch.Member) is var element)
        {
            var parts = element.Tapers || element.Warps ? PiecesOfBuiltCell : 1;
            var positions = element.Positions.Zip(element.Positions.Skip(1))
                .SelectMany(cell =>
                    Enumerable.Range(0, parts + 1).Select(i => double.Lerp(cell.First, cell.Second, (double)i / parts)))
                .Concat(sections.Where(at => at.Member == stretch.Member).Select(at => at.Position));
            inside = inside.Concat(positions.Select(position => stretch.DistanceOf(element.PointAt(position))));
        }

        return [stretch.From, stretch.To, .. inside.Where(stretch.Holds)];
    }

    /// <summary>
    /// Where one line of wheels is on one member or cell. A wheel is at the origin plus its distance along the tangent.
    /// </summary>
    private sealed record Stretch(double From, double To, Vec3 Origin, Vec3 Tangent, int Member, string Owner)
    {
        public bool Holds(double distance) => distance >= From && distance < To;

        public double DistanceOf(Vec3 point) => (point - Origin).Dot(Tangent);
    }
}
