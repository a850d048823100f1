using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>The keys that members, springs and supports share for acting in one direction.</summary>
internal static class OneWayKeys
{
    private static readonly Kind<OneWay> Sense = Keyword<OneWay>();
    private static readonly Kind<double> Play = NotNegative(Measure.Length, Measure.Angle);

    public static OneWay? Only(Entry entry, OneWay? saved) =>
        entry.Maybe("only", Sense, saved, "The one sense of force that it carries.");

    public static double Gap(Entry entry, double? saved) =>
        entry.Get("gap", Play, saved, "With 'only', the movement that it allows before it acts.");
}
