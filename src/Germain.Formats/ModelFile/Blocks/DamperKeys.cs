using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using Germain.Modeling;
using static Germain.Formats.Blocks.PlaceKeys;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

internal static class DamperKeys
{
    private static readonly Kind<double> Linear = NotNegative(new Measure("a force per velocity", "N*s/m", new(-1, 1, 1)));
    private static readonly Kind<double> Rotary = NotNegative(
        new Measure("a moment per angular velocity", "N*m*s", new(1, 1, 1)));
    private static readonly Kind<IReadOnlyList<Place>> Ends =
        One.Shorthand<IReadOnlyList<Place>>(one => [one]).OrList(One.List(1, 2));

    public static readonly Kind<Damper> Damper = Entry.Block<Damper>("a damper", (entry, saved) =>
    {
        var ends = entry.Need("nodes", Ends, saved?.Ends, "The two nodes that it joins, or one that it joins to the ground.");
        var axes = TurnedAxes(entry, saved?.Axes);
        var given = entry.Six(
            FreedomSets.Names, (Linear, Rotary), saved is null ? null : (saved.Translation, saved.Rotation),
            ("Force per velocity.", "Moment per angular velocity."));
        entry.Check(given is not null, "A damper needs the coefficient of a freedom, as in 'ux: 5 kN*s/m'.");
        var (along, about) = given ?? default;
        return new(ends?[0]!, ends?.ElementAtOrDefault(1), along, about) { Axes = axes };
    });
}
