namespace Germain.Modeling;

/// <summary>Which way is up, and how hard things fall.</summary>
internal static class Vertical
{
    private const double StandardGravity = 9.80665;

    /// <summary>The axis that points up: y in a plane model, and otherwise z.</summary>
    public static int AxisOf(Freedoms kind) => kind == FreedomSets.Plane ? 1 : 2;

    public static Vec3 Up(Freedoms kind) => Vec3.Axis(AxisOf(kind));

    /// <summary>Standard gravity in a model's units; null when the size of its unit of length is not known.</summary>
    public static double? GravityIn(Units units) => StandardGravity / (units.Length switch
    {
        "m" => 1,
        "dm" => 0.1,
        "cm" => 0.01,
        "mm" => 0.001,
        "km" => 1000,
        "in" or "inch" => 0.0254,
        "ft" => 0.3048,
        "yd" => 0.9144,
        _ => (double?)null,
    });
}
