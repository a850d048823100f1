namespace Germain.Modeling;

/// <summary>Tells where a model's places are, before there is a mesh.</summary>
internal sealed class PlaceGeometry(Model model)
{
    private readonly Dictionary<string, Place> defined =
        model.Places.DistinctBy(one => one.Name).ToDictionary(one => one.Name, one => one.Place);

    private Dictionary<string, Vec3> Nodes =>
        field ??= model.Nodes.DistinctBy(node => node.Name).ToDictionary(node => node.Name, node => node.Position);

    /// <summary>The places of the supports, loads, masses, links, ties and contacts, each with the record that has it.</summary>
    public IEnumerable<(Place Place, object Subject)> InUse =>
    [
        .. model.Supports.Concat(model.Analyses.SelectMany(analysis => analysis.Supports)).Select(one => (one.At, (object)one)),
        .. model.Cases.SelectMany(one => one.Loads).Where(load => load.Traits.At is not null)
            .Select(load => (load.Traits.At!, (object)load)),
        .. model.Masses.Select(one => (one.At, (object)one)),
        .. model.Links.Select(one => (one.At, (object)one)),
        .. model.Ties.SelectMany(one => new[] { (one.First, (object)one), (one.Second, one) }),
        .. model.Contacts.SelectMany(one => new[] { (one.First, (object)one), (one.Second, one) }),
    ];

    /// <summary>The pieces of a place. Throws about the subject for an unknown node, or a name defined by itself.</summary>
    public List<Figure> Of(Place place, object subject, string key = "at")
    {
        var (figures, open) = (new List<Figure>(), new HashSet<string>());
        var done = new HashSet<(string Name, string[]? Owners)>();
        Add(place, null);
        return figures;

        void Add(Place one, string[]? owners)
        {
            if (one is UnionPlace union)
            {
                foreach (var part in union.Places)
                    Add(part, owners);
            }
            else if (one is OwnedPlace owned)
            {
                Add(owned.Whole, owners is null ? owned.Owners : [.. owners.Intersect(owned.Owners)]);
            }
            else if (one is NamedPlace { Name: var name } && defined.TryGetValue(name, out var meant))
            {
                if (!open.Add(name))
                    throw new ModelException($"Place '{name}' is defined by itself. Say where it is.", subject, key);
                if (done.Add((name, owners)))
                    Add(meant, owners);
                open.Remove(name);
            }
            else
            {
                figures.Add(FigureOf(one, point => PositionOf(point, subject, key)) with { Place = one, Owners = owners });
            }
        }
    }

    public Vec3 PositionOf(PlacePoint point, object subject, string key) => point.Node is not { } name ? point.Position
        : Nodes.TryGetValue(name, out var position) ? position
        : throw new ModelException($"There is no node '{name}'. {Spelling.Hint(name, Nodes.Keys)}", subject, key);

    private static Figure FigureOf(Place place, Converter<PlacePoint, Vec3> position) => place switch
    {
        CoordinatePlace at => Box(axis => at[axis] is { } value ? (value, value) : null),
        RangePlace range => Box(axis => range[axis]),
        LinePlace line => new LineFigure(Array.ConvertAll(line.Corners, position)),
        PolygonPlace polygon => new PolygonFigure(Array.ConvertAll(polygon.Corners, position)),
        DiscPlace disc => new DiscFigure(position(disc.Centre), disc.Radius),
        CylinderPlace cylinder => new CylinderFigure(cylinder.Origin, cylinder.Axis.Unit(), cylinder.Radius),
        FacePlace face => new FaceFigure(face.Near),
        _ => new NamedFigure(),
    };

    private static BoxFigure Box(Func<int, (double From, double To)?> range)
    {
        var free = (double.NegativeInfinity, double.PositiveInfinity);
        (double From, double To) x = range(0) ?? free, y = range(1) ?? free, z = range(2) ?? free;
        Vec3 from = new(x.From, y.From, z.From), to = new(x.To, y.To, z.To);
        return new(Vec3.Min(from, to), Vec3.Max(from, to));
    }
}
