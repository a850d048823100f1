namespace Germain.Modeling;

/// <summary>The sizes of a model's units, for the constants of nature. Each is null when the unit is not known.</summary>
internal static class UnitSizes
{
    public const double ZeroInCelsius = -273.15;

    private const double PoundForce = 4.4482216152605;

    public static double? Metres(Units units) => units.Length switch
    {
        "in" or "inch" or "inches" => 0.0254,
        "ft" or "foot" or "feet" => 0.3048,
        "yd" => 0.9144,
        [.. var prefix, 'm'] => Multiple(prefix),
        _ => null,
    };

    public static double? Newtons(Units units) => units.Force switch
    {
        "lbf" or "lb" or "lbs" => PoundForce,
        "kip" or "kips" => 1000 * PoundForce,
        "kgf" => Vertical.StandardGravity,
        "tf" => 1000 * Vertical.StandardGravity,
        [.. var prefix, 'N'] => Multiple(prefix),
        _ => null,
    };

    /// <summary>The kelvins in a degree, and absolute zero in degrees.</summary>
    public static (double Degree, double AbsoluteZero)? Scale(Units units) => units.Temperature switch
    {
        "K" => (1, 0),
        "degC" => (1, ZeroInCelsius),
        "degF" => (5.0 / 9, -459.67),
        _ => null,
    };

    private static double? Multiple(string prefix) => prefix switch
    {
        "n" => 1e-9,
        "u" or "µ" or "μ" => 1e-6,
        "m" => 0.001,
        "c" => 0.01,
        "d" => 0.1,
        "" => 1,
        "da" => 10,
        "k" => 1000,
        "M" => 1e6,
        "G" => 1e9,
        _ => null,
    };
}
