using Germain.Formats.Keys;
using Germain.Formats.Yaml;
using Germain.Modeling;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>Places, freedoms and axes, which many blocks share.</summary>
internal static class PlaceKeys
{
    /// <summary>How many freedoms are movements: all that come before the temperature.</summary>
    public const int Movements = FreedomSets.Temperature;

    public const string AtDescription = "A name (node, member, region, mesh group), a region's part such as deck.boundary, "
        + "coordinates such as {x: 0}, a line, polygon, disc, cylinder or face, or a list of these.";

    // Three axes that are this near to orthonormal were saved by a program, and are kept as they are.
    private const double RoundOff = 1e-12;

    public static readonly Kind<Freedoms> Freedom =
        Keyword(FreedomSets.Names).Select(FreedomSets.Of, freedom => freedom.Components() is [var only] ? only : -1);

    public static readonly Kind<Freedoms> FreedomSet = Keyword([.. FreedomSets.Names.Take(Movements), "warp"])
        .Select(index => index < Movements ? index : FreedomSets.Warp, component => Math.Min(component, Movements))
        .OneOrMore().Select(
            components => components.Aggregate(Freedoms.None, (set, component) => set | FreedomSets.Of(component)),
            set => set.Components());

    private static readonly Kind<IReadOnlyList<(int Cell, int Side)>> Sides =
        Collections.Pair(MeshDataKeys.Index, MeshDataKeys.Index).List();

    // A place inside a place. Its schema stops there, so as not to contain itself.
    private static readonly Kind<IReadOnlyList<Place>> Parts = new Kind<Place>(
        (reading, node, name) => One!.Read(reading, node, name),
        (writing, place, name) => One!.Write(writing, place, name),
        () => Schemas.Type("string", "number", "object")).List();

    /// <summary>A name, coordinates, or parts of a mesh.</summary>
    public static readonly Kind<Place> One = new Kind<Place>(Named, (_, place, _) => ((NamedPlace)place).Name, Name.Schema)
        .OrMap(Entry.Block<Place>("a place", FigureKeys.Figure), when: place => place is not NamedPlace)
        .Or(node => Has(node, "mesh"), Entry.Block<Place>("a part of a mesh", PartOfMesh), when: one => MeshOf(one) is not null)
        .Or(node => Has(node, "all"), Entry.Block<Place>("a union of places", Union), when: FigureKeys.IsSavedAsUnion);

    public static readonly Kind<Place> At = One.OrList(
        One.List().Select(places => places is [var only] ? only : Place.All(places), union => ((UnionPlace)union).Places),
        when: place => place is UnionPlace { Places.Length: > 1 });

    public static readonly Kind<IReadOnlyList<PlaceDefinition>> Definitions = At
        .Owned((name, place) => new PlaceDefinition(name, place), definition => definition.Place)
        .Named(definition => definition.Name, (reading, key, _) => reading.DefinedPlaces.Add(key.Text));

    public static readonly Kind<Axes> GivenAxes = Entry.Block<Axes>("axes", (entry, saved) =>
    {
        var x = entry.Need("x", Direction, saved?.X, "The direction of the first axis.");
        var y = entry.Need("y", Direction, saved?.Y, "A direction in the plane of the first and second axes.");
        var followsExactly = saved is null || ModelComparison.Difference(saved, new Axes(saved.X, saved.Y)) is null;
        var z = entry.Maybe(
            "z", Direction, followsExactly ? null : saved!.Z, "The third of three exact unit vectors, as a saved model has it.");
        var spanAPlane = x.Cross(y).Length > 1e-9 * x.Length * y.Length;
        entry.Check(spanAPlane, "'y' is parallel to 'x'. Give two different directions.", "y");
        if (entry.Sound is null)
            return Axes.Global;
        var axes = new Axes(x, y);
        if (z is not { } third)
            return axes;
        var mismatch = (axes.X - x).Length + (axes.Y - y).Length + (axes.Z - third).Length;
        entry.Check(
            mismatch < RoundOff, "With 'z', the axes must be right-handed unit vectors at right angles. Remove 'z'.", "z");
        return new(x, y, third);
    });

    /// <summary>An angle about z, or axes in space.</summary>
    public static readonly Kind<Axes> Orientation = Angle.Shorthand(Axes.Turned).OrMap(GivenAxes);

    /// <summary>The keys <c>angle</c> and <c>axes</c>.</summary>
    public static Axes? TurnedAxes(Entry entry, Axes? saved)
    {
        var angle = entry.Maybe("angle", Angle, null, "Turns the axes anticlockwise about z, as in 30 deg.");
        var axes = entry.Get("axes", GivenAxes, saved, "Skew axes in space.");
        entry.AtMostOne("angle", "axes");
        var turned = angle is { } turn ? Axes.Turned(turn) : null;
        return axes ?? (entry.Placement is { Turns: true } placement ? placement.Turn(turned ?? Axes.Global) : turned);
    }

    /// <summary>Three keys along the axes and three about them, or null when none is given. Zeros are not saved.</summary>
    public static (Vec3 Along, Vec3 About)? Six(
        this Entry entry,
        IReadOnlyList<string> keys,
        (Kind<double> Along, Kind<double> About) kinds,
        (Vec3 Along, Vec3 About)? saved,
        (string Along, string About) descriptions)
    {
        var (values, given) = (new double[6], false);
        for (var i = 0; i < values.Length; i++)
        {
            var (kind, description) = i < 3 ? (kinds.Along, descriptions.Along) : (kinds.About, descriptions.About);
            var part = i < 3 ? saved?.Along[i] : saved?.About[i - 3];
            var standsForAll = i == 0 && saved == (default(Vec3), default(Vec3));
            values[i] = standsForAll
                ? entry.Maybe(keys[i], kind, part, description) ?? 0
                : entry.Get(keys[i], kind, part, description);
            given |= entry.Has(keys[i]);
        }

        return given ? (VectorOf(values[..3]), VectorOf(values[3..])) : null;
    }

    public static bool IsKeywordOtherThan(YamlNode node, IEnumerable<string> words) =>
        node is YamlScalar scalar && !words.Contains(scalar.Text, StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Reports the places that name nothing. Meshing does this for a model that reads well; for one that does not, this lists
    /// them with its other errors. Any name may be a group of a mesh file.
    /// </summary>
    public static void ReportUnknown(Reading reading, YamlNode root)
    {
        var regions = (root as YamlMap)?["regions"] as YamlMap;
        if (reading.Nodes.Count + reading.Regions.Count == 0 || regions?.Pairs.Any(region => Has(region.Value, "mesh")) == true)
            return;
        HashSet<string> names = [.. reading.Nodes, .. reading.Members, .. reading.Regions, .. reading.DefinedPlaces];
        foreach (var place in reading.Places.TakeWhile(_ => !reading.GaveUp))
        {
            var owner = place.Text[..Math.Max(0, place.Text.LastIndexOf('.'))];
            if (names.Contains(place.Text) || reading.Regions.Contains(owner))
                continue;
            var hint = Spelling.Hint(place.Text, names.Take(2000));
            reading.Report(new($"Nothing is named {place.Description}. {hint}", place));
        }
    }

    private static bool Has(YamlNode node, string key) => (node as YamlMap)?[key] is not null;

    private static MeshData? MeshOf(Place? place) =>
        (place as MeshPointsPlace)?.Mesh ?? (place as MeshCellsPlace)?.Mesh ?? (place as MeshSidesPlace)?.Mesh;

    private static Place Named(Reading reading, YamlNode node, string key)
    {
        var name = Written.Read(reading, node, key);
        reading.Places.Add(name);
        return reading.Sources.Add<Place>(name.Text, name);
    }

    private static Place Union(Entry entry, Place? saved)
    {
        var whole = (saved as OwnedPlace)?.Whole ?? saved;
        var parts = whole is null ? null : (whole as UnionPlace)?.Places ?? [whole];
        return FigureKeys.Owned(entry, Place.All(entry.Need("all", Parts, parts, "Several places, taken as one.") ?? []), saved);
    }

    private static Place PartOfMesh(Entry entry, Place? saved)
    {
        var mesh = entry.Need("mesh", MeshDataKeys.Meshes.Reference, MeshOf(saved), MeshDataKeys.NameDescription);
        var points = entry.Keep("points", MeshDataKeys.Indices, (saved as MeshPointsPlace)?.Indices, "Points, numbered from 1.");
        var cells = entry.Keep("cells", MeshDataKeys.Indices, (saved as MeshCellsPlace)?.Indices, "Cells, numbered from 1.");
        var sides = entry.Keep("sides", Sides, (saved as MeshSidesPlace)?.Indices, "Faces or edges, each [cell, side], from 1.");
        entry.AtMostOne("points", "cells", "sides");
        entry.Check((points ?? cells) is not null || sides is not null, "A part of a mesh needs 'points', 'cells' or 'sides'.");
        MeshDataKeys.CheckRange(entry, "points", points, mesh?.Points.Count);
        MeshDataKeys.CheckRange(entry, "cells", cells, mesh?.CellCount);
        MeshDataKeys.CheckRange(entry, "sides", sides?.Select(side => side.Cell), mesh?.CellCount);
        if (entry.Sound is null)
            return null!;
        return points is not null ? Place.Points(mesh!, points)
            : cells is not null ? Place.Cells(mesh!, cells)
            : Place.Sides(mesh!, sides!);
    }
}
