using Germain.Formats.Keys;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

internal static class ProbeKeys
{
    public static readonly Kind<string> Quantity = Name.Select(ProperCase, name => name);

    public static readonly Kind<Probe> Probe = Entry.Block<Probe>("a probe", (entry, saved) => new(
        entry.Name,
        entry.Need("at", PlaceKeys.At, saved?.At, "A node, a member, or a point such as {x: 1, y: 0}."),
        entry.Need("value", Quantity, saved?.Value, "The quantity, such as uz, Mx, von_mises or N."))
    {
        Position = entry.Maybe("position", Length, saved?.Position, "On a member, the distance from its start."),
        Surface = entry.Maybe(
            "surface", Keyword<Surface>(), saved?.Surface, "For a stress in a plate or shell, the level; top by default."),
        Ply = entry.Maybe(
            "ply", Count(int.MaxValue), saved?.Ply, "For a stress in a layered section, the ply, from 1 at the bottom."),
    });

    /// <summary>Only Mx, My and Mz must be written in their case, to tell them from the reactions mx, my and mz.</summary>
    private static string ProperCase(string written) => written.ToLowerInvariant() switch
    {
        "mx" or "my" or "mz" => written,
        ['m', 'x' or 'y', '_', ..] design => "M" + design[1..],
        ['b' or 'n' or 'v' or 'm' or 'q' or 't', ..] and { Length: <= 3 } force => char.ToUpperInvariant(force[0]) + force[1..],
        var other => other,
    };
}
