namespace Germain.Modeling;

/// <summary>The powers of force and length in a quantity's unit; a heat flux also has a second in its denominator.</summary>
internal readonly record struct UnitPowers(int Force, int Length, int Time = 0)
{
    public static UnitPowers Stress => new(1, -2);
}

/// <summary>A result that a region offers at every point.</summary>
/// <param name="Name">Its name in probes and result files.</param>
/// <param name="Unit">Its unit.</param>
/// <param name="VariesWithSurface">Whether it differs between the top, middle and bottom of a plate or shell.</param>
/// <param name="IsLinear">Whether it is linear in the displacements, as von Mises and principal stresses are not.</param>
internal sealed record Quantity(string Name, UnitPowers Unit, bool VariesWithSurface = false, bool IsLinear = true)
{
    public const string SoilPressure = "soil_pressure";

    /// <summary>
    /// Whether the two share a scale. Soil bears far less than any material, though its unit is theirs,
    /// and pure numbers have nothing in common.
    /// </summary>
    public bool IsComparable(Quantity other) =>
        Unit == other.Unit && (Name == other.Name || (Unit != default && Name != SoilPressure && other.Name != SoilPressure));
}
