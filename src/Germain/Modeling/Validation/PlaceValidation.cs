namespace Germain.Modeling;

/// <summary>Checks the names and the geometry of places, before there is a mesh.</summary>
internal static class PlaceValidation
{
    // Corners typed to four digits are this far, of the polygon's size, out of its plane.
    private const double Flatness = 1e-3;

    public static void Check(Model model, Diagnostics diagnostics)
    {
        var geometry = new PlaceGeometry(model);
        HashSet<string> owners = [.. model.Regions.Select(one => one.Name), .. model.Members.Select(one => one.Name)];
        HashSet<string> taken = model.Places.Count == 0 ? [] : [.. owners, .. model.Nodes.Select(node => node.Name)];
        foreach (var place in model.Places.Where(place => !taken.Add(place.Name)))
            diagnostics.Error($"There is already a node, member, region or place named '{place.Name}'. Rename one.", place);

        CheckResults(model, diagnostics);

        // A fault of a named place is told once, where it is defined.
        var seen = new HashSet<Place>(ReferenceEqualityComparer.Instance);
        var places = model.Places.Select(one => (one.Place, (object)one)).Concat(geometry.InUse)
            .Concat(model.Probes.Select(probe => (probe.At, (object)probe)))
            .Concat(model.Cuts.Select(cut => (cut.At, (object)cut)))
            .Concat(model.Paths.Select(path => (path.Line, (object)path)));
        foreach (var (place, subject) in places)
        {
            diagnostics.Collect(() =>
            {
                foreach (var figure in geometry.Of(place, subject).Where(figure => seen.Add(figure.Place)))
                    Check(figure, owners, new(diagnostics, subject));
            });
        }
    }

    private static void CheckResults(Model model, Diagnostics diagnostics)
    {
        var supports = model.Supports.Concat(model.Analyses.SelectMany(analysis => analysis.Supports))
            .Where(one => one.Name is not null);
        List<(string Kind, string Name, object Subject)> named =
        [
            .. supports.Distinct().Select(one => ("support", one.Name!, (object)one)),
            .. model.Cuts.Select(one => ("cut", one.Name, (object)one)),
            .. model.Paths.Select(one => ("path", one.Name, (object)one)),
        ];
        var seen = new HashSet<(string, string)>();
        foreach (var (kind, name, subject) in named.Where(one => !seen.Add((one.Kind, one.Name))))
            diagnostics.Error($"There is already a {kind} named '{name}'. Rename one.", subject);
        foreach (var path in model.Paths)
            new Checks(diagnostics, path).Positive(path.Width, "width");
        foreach (var cut in model.Cuts)
            new Checks(diagnostics, cut).Finite(cut.About ?? default, "about");

        var isRead = model.EffectiveAnalyses.Any(one =>
            one is StaticAnalysis or SecondOrderAnalysis or NonlinearAnalysis or SpectrumAnalysis or RandomAnalysis
                or MovingAnalysis or HeatAnalysis);
        foreach (var (kind, name, subject) in named.Where(one => !isRead && one.Kind != "support"))
            diagnostics.Warn(
                $"No analysis reads {kind} '{name}'. Add a static, second-order, heat or spectrum analysis.", subject);
        var moving = model.Analyses.FirstOrDefault(one => one is HarmonicAnalysis or TransientAnalysis or TransientHeatAnalysis);
        if (named.Count > 0 && moving is not null)
            diagnostics.Note($"Analysis '{moving.Name}' gives no named supports, cuts or paths. It gives the probes.", moving);
    }

    private static void Check(Figure figure, HashSet<string> owners, Checks check)
    {
        foreach (var owner in figure.Owners ?? [])
            check.Known(owner, owners, "at", "region or member");
        var fault = figure switch
        {
            BoxFigure box when double.IsNaN(box.Low.Length) => "needs coordinates that are numbers",
            LineFigure line when !Array.TrueForAll(line.Points, point => point.IsFinite) => "needs finite coordinates",
            LineFigure line when line.Points.Distinct().Count() < 2 => "needs two or more different points",
            PolygonFigure polygon => FaultOf(polygon),
            DiscFigure disc when !(disc.Centre.IsFinite && IsSize(disc.Radius)) => "needs a centre and a positive radius",
            CylinderFigure cylinder when !((cylinder.Origin + cylinder.Axis).IsFinite && IsSize(cylinder.Radius)) =>
                "needs an origin, an axis that is not zero, and a positive radius",
            FaceFigure { Near.IsFinite: false } => "needs finite coordinates",
            _ => null,
        };
        if (fault is not null)
            check.That(false, "at", $"{figure.Place} {fault}.");
    }

    private static bool IsSize(double radius) => radius > 0 && double.IsFinite(radius);

    private static string? FaultOf(PolygonFigure polygon)
    {
        var points = polygon.Points;
        if (points.Length < 3 || !Array.TrueForAll(points, point => point.IsFinite))
            return "needs three or more points, with finite coordinates";
        var size = points.Max(point => (point - points[0]).Length);
        var normal = polygon.Area.Unit();
        if (polygon.Area.Length <= 1e-12 * size * size || CrossesItself(points, normal))
            return "has no area, or crosses itself. List its corners in order around it";
        var isFlat = Array.TrueForAll(points, point => Math.Abs((point - points[0]).Dot(normal)) <= Flatness * size);
        return isFlat ? null : "is not flat. Put its corners in one plane";
    }

    private static bool CrossesItself(Vec3[] points, Vec3 normal)
    {
        bool Parts(Vec3 a, Vec3 b, Vec3 c, Vec3 d) => (b - a).Cross(c - a).Dot(normal) * (b - a).Cross(d - a).Dot(normal)
            < -1e-20 * Math.Pow((b - a).Length * (d - c).Length, 2);
        for (var i = 0; i < points.Length; i++)
        {
            for (var j = i + 2; j < points.Length; j++)
            {
                var (a, b, c, d) = (points[i], points[i + 1], points[j], points[(j + 1) % points.Length]);
                if (Parts(a, b, c, d) && Parts(c, d, a, b))
                    return true;
            }
        }

        return false;
    }
}
