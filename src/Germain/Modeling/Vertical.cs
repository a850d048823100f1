namespace Germain.Modeling;

/// <summary>Which way is up, and how hard things fall.</summary>
internal static class Vertical
{
    public const double StandardGravity = 9.80665;

    /// <summary>The axis that points up: y in a plane model, and otherwise z.</summary>
    public static int AxisOf(Freedoms kind) => kind == FreedomSets.Plane ? 1 : 2;

    /// <summary>The components of motion in a horizontal plane.</summary>
    public static Freedoms Across(Freedoms kind) => kind == FreedomSets.Plane ? Freedoms.Ux : FreedomSets.Plane;

    public static Vec3 Up(Freedoms kind) => Vec3.Axis(AxisOf(kind));

    /// <summary>Standard gravity in a model's units; null when the size of its unit of length is not known.</summary>
    public static double? GravityIn(Units units) => StandardGravity / UnitSizes.Metres(units);
}
