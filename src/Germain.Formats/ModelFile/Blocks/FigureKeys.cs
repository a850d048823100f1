using Germain.Formats.Keys;
using Germain.Formats.Yaml;
using Germain.Modeling;
using static Germain.Formats.Keys.Values;
using Extent = (double From, double To);

namespace Germain.Formats.Blocks;

/// <summary>Places that are given as geometry.</summary>
internal static class FigureKeys
{
    private static readonly Kind<PlacePoint> Corner = Point.Select(point => new PlacePoint(point), point => point.Position).Or(
        node => node is YamlScalar,
        Reference("node", reading => reading.Nodes).Select(name => new PlacePoint(default, name), point => point.Node!),
        when: point => point.Node is not null);

    /// <summary>The points of a polyline.</summary>
    public static readonly Kind<IReadOnlyList<PlacePoint>> Line = Corner.List(2);

    private static readonly Kind<IReadOnlyList<PlacePoint>> Outline = Corner.List(3);

    private static readonly Kind<IReadOnlyList<string>> Owners = Name.OneOrMore();

    // One value, or a list of two.
    private static readonly Kind<IReadOnlyList<double>> Coordinate = Length
        .Select<IReadOnlyList<double>>(value => [value], values => values[0])
        .OrList(Length.List(2, 2), when: values => values.Count == 2);

    private static readonly Kind<CylinderPlace> Cylinder = Entry.Block<CylinderPlace>("a cylinder", (entry, saved) => new(
        entry.Need("origin", Point, saved?.Origin, "A point of the axis."),
        entry.Need("axis", Direction, saved?.Axis, "The direction of the axis."),
        entry.Need("radius", Size, saved?.Radius, "The radius.")));

    /// <summary>Whether a place is written with the key <c>all</c>.</summary>
    public static bool IsSavedAsUnion(Place place) => place is UnionPlace
        or OwnedPlace { Whole: UnionPlace or NamedPlace or OwnedPlace or MeshPointsPlace or MeshCellsPlace or MeshSidesPlace };

    public static Place Figure(Entry entry, Place? saved)
    {
        var whole = (saved as OwnedPlace)?.Whole ?? saved;
        var coordinates = Coordinates(entry, whole);
        var line = entry.Get("line", Line, (whole as LinePlace)?.Corners, "A polyline through these points or nodes.");
        var polygon = entry.Get("polygon", Outline, (whole as PolygonPlace)?.Corners, "The area within these points or nodes.");
        var centre = entry.Maybe("centre", Corner, (whole as DiscPlace)?.Centre, "The centre of a circular area.");
        var radius = entry.Maybe("radius", Size, (whole as DiscPlace)?.Radius, "The radius of a circular area.");
        var cylinder = entry.Get("cylinder", Cylinder, whole as CylinderPlace, "The faces on this cylinder.");
        var face = entry.Maybe("face", Point, (whole as FacePlace)?.Near, "The whole smooth face nearest to this point.");
        entry.AtMostOne(entry.Has("x") ? "x" : entry.Has("y") ? "y" : "z", "line", "polygon", "centre", "cylinder", "face");
        entry.OnlyWith("centre", radius is not null, "'radius'");
        entry.OnlyWith("radius", centre is not null, "'centre'");
        var place = line is not null ? new LinePlace([.. line])
            : polygon is not null ? new PolygonPlace([.. polygon])
            : centre is { } middle ? new DiscPlace(middle, radius ?? 0)
            : face is { } near ? Place.Face(near)
            : cylinder ?? coordinates;
        entry.Check(
            place is not null, "A place needs one or more of x, y and z, or 'line', 'polygon', 'centre', 'cylinder' or 'face'.");
        return Owned(entry, place ?? Place.Where(), saved);
    }

    /// <summary>The key <c>of</c>.</summary>
    public static Place Owned(Entry entry, Place place, Place? saved) =>
        OwnersIn(entry, (saved as OwnedPlace)?.Owners) is { } owners ? place.Of(owners) : place;

    public static IReadOnlyList<string>? OwnersIn(Entry entry, IReadOnlyList<string>? saved) =>
        entry.Get("of", Owners, saved, "Only within these regions or members.");

    private static Place? Coordinates(Entry entry, Place? saved)
    {
        var given = new IReadOnlyList<double>?[3];
        for (var axis = 0; axis < 3; axis++)
        {
            double[]? own = (saved as CoordinatePlace)?[axis] is { } value ? [value]
                : (saved as RangePlace)?[axis] is var (from, to) ? [from, to]
                : null;
            given[axis] = entry.Get("xyz"[axis].ToString(), Coordinate, own, "A coordinate, or a range of it: [from, to].");
            if (given[axis] is not { } written || entry.Placement is not { } placement)
                continue;
            entry.Check(placement.Keeps(axis), "A coordinate cannot turn with its group. Name nodes, or give a 'line'.");
            given[axis] = [.. written.Select(coordinate => coordinate + placement.Shift[axis])];
        }

        Extent? Range(int axis) => given[axis] is { } values ? (values[0], values[^1]) : null;
        if (Array.Exists(given, values => values?.Count == 2))
            return Place.Within(Range(0), Range(1), Range(2));
        return Array.TrueForAll(given, values => values is null) ? null : Place.Where(given[0]?[0], given[1]?[0], given[2]?[0]);
    }
}
