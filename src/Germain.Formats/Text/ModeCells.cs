using System.Globalization;

namespace Germain.Formats.Text;

/// <summary>How the derived values of modes, and their differences from known ones, are written in tables.</summary>
internal static class ModeCells
{
    /// <summary>The unit of a result. That of a derived value is not known.</summary>
    public static string Unit(this ModeColumn column) => column.IsDerived ? "" : column.Name switch
    {
        "omega" => "rad/s",
        "frequency" => "Hz",
        "period" => "s",
        _ => "",
    };

    /// <summary>A relative difference as a percentage, with its sign.</summary>
    public static string Difference(double? relative) =>
        relative is { } known ? (100 * known).ToString("+0.000;-0.000;0.000", CultureInfo.InvariantCulture) + " %" : "";
}
