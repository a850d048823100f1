using Germain.Formats.Keys;
using Germain.Modeling;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>Cuts, paths and storeys.</summary>
internal static class CutKeys
{
    public static readonly Kind<Cut> Cut = Entry.Block<Cut>("a cut", (entry, saved) =>
    {
        var at = entry.Need(
            "at", PlaceKeys.One, (saved?.At as OwnedPlace)?.Whole ?? saved?.At,
            "A plane such as {y: 2}, part of one, a polygon, or a line across a plate or shell.");
        return new(entry.Name, FigureKeys.Owned(entry, at ?? "", saved?.At))
        {
            About = entry.Maybe(
                "about", Point, saved?.About, "The point about which moments are taken; by default the centroid."),
        };
    });

    public static readonly Kind<ResultPath> Path = Entry.Block<ResultPath>("a path", (entry, saved) =>
    {
        var whole = (saved?.Line as OwnedPlace)?.Whole ?? saved?.Line;
        var line =
            entry.Need("line", Line, whole, "The points or nodes that it runs through, or the name of a line in 'places'.");
        var value = entry.Need("value", ProbeKeys.Quantity, saved?.Value, "The quantity, as for a probe.");
        return new(entry.Name, FigureKeys.Owned(entry, line ?? "", saved?.Line), value)
        {
            Width = entry.Maybe(
                "width", Size, saved?.Width, "The width of a strip about the line, across which values are means."),
            Surface = entry.Maybe(
                "surface", Keyword<Surface>(), saved?.Surface, "For a stress in a plate or shell, the level; top by default."),
        };
    });

    public static readonly Kind<Storey> Storey = Length.Owned((name, level) => new Storey(name, level), storey => storey.Level);

    private static Kind<Place> Line => PlaceKeys.One.OrList(
        FigureKeys.Line.Select<Place>(points => new LinePlace([.. points]), line => ((LinePlace)line).Corners),
        when: place => place is LinePlace);
}
