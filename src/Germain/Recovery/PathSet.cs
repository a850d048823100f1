using Germain.Assembly;
using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Recovery;

/// <summary>A point at which a path is read, and its weight in the integral.</summary>
internal readonly record struct PathStation(double Distance, double Weight, ProbeSite Site)
{
    /// <summary>On a path that has a width, the stations across it, whose mean is this one's value.</summary>
    public PathStation[]? Strip { get; init; }

    /// <summary>The same points, with another quantity.</summary>
    public PathStation WithValue(string value) =>
        this with { Site = Site.WithValue(value), Strip = Strip?.Select(across => across.WithValue(value)).ToArray() };
}

/// <summary>
/// The model's paths, as rows of probes. A path runs over the regions if they have its quantity, and otherwise along members.
/// </summary>
internal sealed class PathSet(Mesh mesh, Diagnostics diagnostics)
{
    // A member is read in this many stretches, and a path across few cells in at least as many.
    private const int LeastStretches = 12;

    // Lobatto's rule of four points, which has both ends of a stretch and integrates a quintic.
    private static readonly (double At, double Weight)[] Rule =
        [(0, 1 / 12.0), (0.5 - Math.Sqrt(0.05), 5 / 12.0), (0.5 + Math.Sqrt(0.05), 5 / 12.0), (1, 1 / 12.0)];

    private readonly Dictionary<string, PathStation[]> placed = [];

    public static double Integral(PathStation[] stations, double[] values) =>
        stations.Zip(values, (station, value) => station.Weight * value).Sum();

    /// <summary>The values at the stations as a result, with one point where two stretches meet without a jump.</summary>
    public static PathResult ResultOf(PathStation[] stations, double[] values, double integral)
    {
        var (noise, gap) = (1e-8 * values.Max(Math.Abs), 1e-9 * stations[^1].Distance);
        int[] kept = [.. Enumerable.Range(0, values.Length).Where(i =>
            i == 0 || stations[i].Distance > stations[i - 1].Distance + gap || Math.Abs(values[i] - values[i - 1]) > noise)];
        var distances = Array.ConvertAll(kept, i => stations[i].Distance);
        for (var i = 1; i < distances.Length; i++)
            distances[i] = Math.Max(distances[i], distances[i - 1]);
        return new(distances, Array.ConvertAll(kept, i => values[i]), integral)
        {
            IsOnMembers = stations[0].Site.Member is not null,
            Mean = integral / stations.Sum(station => station.Weight),
        };
    }

    /// <summary>Every point that is read, with its share in the mean.</summary>
    public static List<(ProbeSite Site, double Share)> Shares(PathStation[] stations)
    {
        var length = stations.Sum(station => station.Weight);
        return [.. stations.SelectMany(station => (station.Strip is { } strip ? Shares(strip) : [(station.Site, 1)])
            .Select(point => (point.Site, point.Share * station.Weight / length)))];
    }

    /// <summary>The paths that belong to a discretization's physics. The faults of the others go to the diagnostics.</summary>
    public List<(ResultPath Path, PathStation[] Stations)> For(Discretization discretization)
    {
        var isHeat = discretization.Blocks is [{ Element.Freedoms: Freedoms.Temperature }, ..];
        var own = mesh.Model.Paths.Where(path => IsOfHeat(path) == isHeat
            && !ProbeSet.IsLeftToNonlinear(path.Value, discretization)).ToList();
        foreach (var path in own.Where(path => !placed.ContainsKey(path.Name)))
            diagnostics.Collect(() => placed[path.Name] = Place(path, discretization));
        return [.. own.Where(path => placed.ContainsKey(path.Name)).Select(path => (path, placed[path.Name]))];
    }

    public static bool IsOfHeat(ResultPath path) => new ProbeSite(ProbeOf(path), null, [], null).IsOfHeat;

    private static Probe ProbeOf(ResultPath path) => new(path.Name, path.Line, path.Value) { Surface = path.Surface };

    private PathStation[] Place(ResultPath path, Discretization discretization)
    {
        if (mesh.Index.Places.Of(path.Line, path, "line") is not [LineFigure figure])
            throw new ModelException($"Path '{path.Name}' needs one line through two or more points.", path, "line");
        var (line, offered) = (new Polyline(figure.Points), new List<string>());
        foreach (var onMembers in path.Width is null ? [false, true] : new[] { false })
        {
            var stations = StationsOn(line, Follow(line, figure, path, discretization, onMembers, offered), LeastStretches);
            var covered = stations.Sum(station => station.Weight) / line.Length;
            if (covered is > 0 and < 0.995)
                diagnostics.Note(
                    FormattableString.Invariant($"Path '{path.Name}' has values over {100 * covered:0.#} % of its length. ") +
                    $"The rest lies off the structure, or where there is no '{path.Value}'.", path, "line");
            if (covered == 0)
                continue;
            UpsideDownSlabs.Check(mesh, stations[stations.Length / 2].Site, $"Path '{path.Name}'", path, diagnostics);
            return path.Width is null
                ? stations
                : Array.ConvertAll(stations, one => Widened(one, line, figure, path, discretization));
        }

        throw offered.Count == 0
            ? new ModelException(
                $"Path '{path.Name}' runs over no region{(path.Width is null ? " or member" : "")}. Mend its points.",
                path, "line")
            : new ModelException(
                $"Path '{path.Name}' cannot read '{path.Value}'. {Spelling.Hint(path.Value, offered)}", path, "value");
    }

    /// <summary>The stretches of a line that have a path's quantity. What the others have is added to a list.</summary>
    private List<(double From, double To, Func<Vec3, ProbeSite> SiteAt)> Follow(
        Polyline line, Figure figure, ResultPath path, Discretization discretization, bool onMembers, List<string> offered)
    {
        var stretches = new List<(double From, double To, Func<Vec3, ProbeSite> SiteAt)>();
        for (var i = 1; i < line.Points.Length; i++)
        {
            var finder = new LineFinder(mesh, figure) { TakesMembers = onMembers };
            finder.Add(line.Points[i - 1], line.Points[i]);
            foreach (var (ends, quantities, siteAt) in Stretches(finder, ProbeOf(path), discretization))
            {
                offered.AddRange(quantities.Except(offered));
                var distances = Array.ConvertAll(ends, end => line.Distances[i - 1] + (end - line.Points[i - 1]).Length);
                if (quantities.Contains(path.Value))
                    stretches.Add((distances.Min(), distances.Max(), siteAt));
            }
        }

        return stretches;
    }

    /// <summary>A station with a strip across the line, as far as that lies on the surface.</summary>
    private PathStation Widened(PathStation station, Polyline line, Figure figure, ResultPath path, Discretization discretization)
    {
        var (point, (part, cell, xi)) = (line.At(station.Distance), station.Site.Cells[0]);
        if (mesh.Parts[part].Shape.Dimension != 2)
            throw new ModelException(
                $"Path '{path.Name}' runs in a solid, where a strip has no direction. Remove 'width'.", path, "width");
        var half = path.Width!.Value / 2 * new Patch(part, cell).Map(mesh, xi).Third.Cross(line.Locate(point).Tangent).Unit();
        var across = new Polyline([point - half, point + half]);
        var strip = StationsOn(across, Follow(across, figure, path, discretization, onMembers: false, []), 1);
        return strip.Length > 0 ? station with { Strip = strip } : station;
    }

    private IEnumerable<(Vec3[] Ends, List<string> Quantities, Func<Vec3, ProbeSite> SiteAt)> Stretches(
        LineFinder finder, Probe probe, Discretization discretization)
    {
        IEnumerable<string> NamesOf(Freedoms set) => (set & ~Freedoms.Twist).Components().Select(one => FreedomSets.Names[one]);
        foreach (var span in discretization.HasMembers ? finder.Spans : [])
        {
            var (element, start) = (discretization.ElementOfMember(span.Member), mesh.Points[mesh.Members[span.Member].Nodes[0]]);
            yield return (span.SegmentIn(mesh).Corners, [.. NamesOf(mesh.Kind), .. MemberProbes.Offered(element)],
                point => new(probe, null, [], new(span.Member, Math.Min((point - start).Length, element.Meshed.Length))));
        }

        foreach (var cover in finder.TakesMembers ? [] : finder.Covers)
        {
            var (element, cell) = (discretization.ElementOfPart(cover.Patch.Part), cover.Patch with { Side = null });
            var nodes = Array.ConvertAll(cell.Nodes(mesh), node => mesh.Points[node]);
            var ends = cover.Pieces?[0].Corners ?? Array.ConvertAll(cover.Patch.Nodes(mesh)[..2], node => mesh.Points[node]);
            if (probe.Surface is not null && mesh.Parts[cell.Part].Region.Type is not (RegionType.Plate or RegionType.Shell))
                throw new ModelException(
                    $"Path '{probe.Name}' is not on a plate or shell, so it has no 'surface'. Remove it.", probe.At);
            var middle = new CellLocation(cell.Part, cell.Cell, Locator.Invert(element.Shape, nodes, (ends[0] + ends[1]) / 2));
            string[] ofSoil = discretization.Soil.Bears(middle) ? [Quantity.SoilPressure] : [];
            yield return (ends, [.. NamesOf(element.Freedoms), .. element.Measure.Quantities.Select(one => one.Name), .. ofSoil],
                point => new(probe, null, [new(cell.Part, cell.Cell, Locator.Invert(element.Shape, nodes, point))], null));
        }
    }

    private static PathStation[] StationsOn(
        Polyline line, List<(double From, double To, Func<Vec3, ProbeSite> SiteAt)> stretches, int least)
    {
        var stations = new List<PathStation>();
        var length = stretches.Sum(stretch => stretch.To - stretch.From);
        foreach (var (from, to, siteAt) in stretches.OrderBy(stretch => stretch.From))
        {
            var isMember = siteAt(line.At(from)).Member is not null;
            var count = isMember ? least : (int)Math.Ceiling(least * (to - from) / length - 1e-9);
            for (var i = 0; i < count; i++)
            {
                foreach (var (at, weight) in Rule)
                {
                    var distance = double.Lerp(from, to, (i + at) / count);
                    stations.Add(new(distance, weight * (to - from) / count, siteAt(line.At(distance))));
                }
            }
        }


        return [.. stations];
    }
}
