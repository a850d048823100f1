using Germain.Formats.Text;
using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Formats.Report;

/// <summary>Single values and points, written with their units.</summary>
internal static class Amounts
{
    public static string Amount(this DisplayUnit unit, double value, int significant = 4) =>
        unit.After(Digits.Of(value * unit.Factor, significant));

    /// <summary>A value that the user gave, without trailing zeros.</summary>
    public static string Given(this DisplayUnits units, double value, UnitPowers powers)
    {
        // Whoever reads stresses in psi or ksi still gives the load on a floor in psf.
        var unit = units.For(powers, value);
        unit = unit.Label is "psi" or "ksi" && units.Customary(powers, Math.Abs(value)) is { Label: "psf" } light ? light : unit;
        return unit.After(Digits.Short(value * unit.Factor));
    }

    /// <summary>A field that the user gave: its value, or its formula.</summary>
    public static string Given(this DisplayUnits units, Field field, UnitPowers powers) =>
        field.Constant is { } value ? units.Given(value, powers) : $"{field}";

    /// <summary>An estimated relative error.</summary>
    public static string? Error(double? relative) => relative is not { } error ? null
        : double.IsFinite(error) ? "±\u00A0" + Digits.Percent(error)
        : "unknown";

    /// <summary>The same as the end of a sentence.</summary>
    public static string Within(double? relative) =>
        relative is null ? "" : relative < 1e-5 ? ", error under 0.001\u00A0%" : $", error {Error(relative)}";

    public static string Degrees(Field field) => (field.Constant is { } value ? Digits.Short(value) : $"({field})") + "°";

    public static string After(this DisplayUnit unit, string number) =>
        unit.Label.Length == 0 ? number : unit.Label == "°" ? number + "°" : $"{number}\u00A0{unit.Label}";

    public static string Heading(this DisplayUnit unit, string name) => name.In(unit.Label);

    public static string InWords(this Place place) => place switch
    {
        CoordinatePlace at => string.Join(", ", Enumerable.Range(0, 3).Where(axis => at[axis] is not null)
            .Select(axis => $"{"xyz"[axis]}\u00A0=\u00A0{Digits.Short(at[axis] ?? 0, 6)}")),
        UnionPlace { Places: var all } when all.Any(one => one is CoordinatePlace) && all.Length <= 6 =>
            string.Join("; ", all.Select(InWords)),
        _ => place.ToString(),
    };

    /// <summary>A point's coordinates; without z in a plane model or a plate.</summary>
    public static string Coordinates(this Mesh mesh, Vec3 point)
    {
        // Far from the origin, a coordinate keeps the decimals that the model's size would have.
        static int Decade(double value) => (int)Math.Floor(Math.Log10(Math.Abs(value)));
        string Of(double value) =>
            Math.Abs(value) < 1e-6 * mesh.Size ? "0" : Digits.Short(value, 4 + Math.Max(0, Decade(value) - Decade(mesh.Size)));
        return mesh.Kind == FreedomSets.Space
            ? $"({Of(point.X)}, {Of(point.Y)}, {Of(point.Z)})"
            : $"({Of(point.X)}, {Of(point.Y)})";
    }
}
