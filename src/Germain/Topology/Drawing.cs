using Germain.Modeling;

namespace Germain.Topology;

/// <summary>A model as it was drawn: the faces of its polygons, and the marks of everything else.</summary>
internal sealed class Drawing
{
    private readonly Dictionary<string, Vec3> nodes;

    public Drawing(Model model, double tolerance, Diagnostics diagnostics)
    {
        (Tolerance, nodes) = (tolerance, NodesOf(model));
        foreach (var region in model.Regions.Where(region => region.Geometry is PolygonGeometry))
            diagnostics.Collect(() => Faces.Add(new FaceBuilder(region, nodes, tolerance).Build()));
        diagnostics.ThrowIfErrors();
        foreach (var node in model.Nodes.Where(node => node.MeshPoint is null))
            Marks.Add(new(node, $"node '{node.Name}'", MarkRole.Station) { Points = [node.Position] });
        Marks.AddRange(model.Members.Select(MarkOf));

        var places = new PlaceGeometry(model);
        var others = model.Springs.SelectMany(spring => new[] { (spring.First, (object)spring), (spring.Second, spring) })
            .Concat(model.Dampers.SelectMany(damper => damper.Ends.Select(end => (end, (object)damper))))
            .Concat(model.Links.Select(link => (link.Master, (object)link)))
            .Concat(model.Cuts.Select(cut => (cut.At, (object)cut)))
            .Concat(model.Equations.SelectMany(equation => equation.Terms.Select(term => (term.At, (object)equation))));
        foreach (var (place, subject) in places.InUse.Concat(others))
            Marks.AddRange(places.Of(place, subject).Select(figure => MarkOf(figure, subject)).OfType<Mark>());
    }

    /// <summary>The distance within which two points are one.</summary>
    public double Tolerance { get; }

    public List<Face> Faces { get; } = [];

    public List<Mark> Marks { get; } = [];

    /// <summary>The points that the outlines of a model's polygons are drawn through.</summary>
    public static IEnumerable<Vec3> OutlinePoints(Model model)
    {
        var nodes = new Lazy<Dictionary<string, Vec3>>(() => NodesOf(model));
        return model.Regions.SelectMany(region => (region.Geometry as PolygonGeometry)?.Points ?? [])
            .Select(point => FaceBuilder.PositionOf(point, nodes.Value));
    }

    /// <summary>What falls on a face: the marks, and the sides and sections of other faces.</summary>
    public Imprint ImprintOn(Face face)
    {
        var imprint = new Imprint(face, Tolerance);
        foreach (var other in Faces.Where(other => other != face && other.Box.IsNear(face.Box, Tolerance)))
        {
            var mark = MarkOf(other);
            imprint.Add(mark with { Strokes = [.. mark.Strokes, .. face.Section(other.Plane, other)] });
        }

        foreach (var mark in Marks.Where(mark => mark.Admits(face.Region)))
            imprint.Add(mark);
        return imprint;
    }

    public static Mark MarkOf(Face face) =>
        new(face.Region, $"region '{face.Region.Name}'", MarkRole.Restraint) { Strokes = [.. face.Sides] };

    private static Dictionary<string, Vec3> NodesOf(Model model) =>
        model.Nodes.ToDictionary(node => node.Name, node => node.Position);

    private static Stroke[] Chain(Vec3[] points) =>
        [.. points.Zip(points.Skip(1), (start, end) => new Stroke(start, end)).Where(stroke => stroke.Length > 0)];

    /// <summary>A section that has no shape is taken as a square of its area.</summary>
    private static double? WidthOf(Section section) => section.Profile switch
    {
        RectangleProfile shape => Math.Min(shape.B, shape.H),
        BoxProfile shape => Math.Min(shape.B, shape.H),
        FlangedProfile shape => Math.Min(shape.B, shape.H),
        CircleProfile shape => shape.D,
        TubeProfile shape => shape.D,
        _ => section.A is { } area ? Math.Sqrt(area) : null,
    };

    /// <summary>A bar joins a region only at its ends.</summary>
    private Mark MarkOf(Member member)
    {
        var mark = new Mark(member, $"member '{member.Name}'", MarkRole.Restraint);
        Vec3[] ends = [nodes[member.Start], nodes[member.End]];
        return member.IsBar
            ? mark with { Points = ends }
            : mark with { Strokes = Chain(ends), Width = WidthOf(member.Section) };
    }

    private Mark? MarkOf(Figure figure, object subject)
    {
        var role = subject is Load and not Settlement or PointMass ? MarkRole.Load
            : subject is Support or Spring or RigidLink or Equation or Settlement ? MarkRole.Restraint
            : MarkRole.Station;
        var mark = new Mark(subject, $"'{figure.Place}'", role) { Owners = figure.Owners };
        return figure switch
        {
            BoxFigure box when box.Low == box.High => mark with { Points = [box.Low] },
            BoxFigure box => mark with { Range = new(box.Low, box.High) },
            LineFigure line => mark with { Strokes = Chain(line.Points) },
            PolygonFigure polygon => mark with { Strokes = Chain([.. polygon.Points, polygon.Points[0]]) },
            DiscFigure disc => mark with { Circle = (disc.Centre, disc.Radius) },
            { Place: NamedPlace named } when nodes.TryGetValue(named.Name, out var node) => mark with { Points = [node] },
            _ => null,
        };
    }
}
