namespace Germain.Formats.Formulas;

/// <summary>A model's coherent units, into which every quantity is turned as it is read.</summary>
/// <param name="length">The unit of length, in metres; NaN when it is not known.</param>
/// <param name="force">The unit of force, in newtons; NaN when it is not known.</param>
/// <param name="temperature">The temperature scale, when the model names one.</param>
internal sealed class UnitSystem(double length = 1, double force = 1, Unit? temperature = null)
{
    private readonly double degree = temperature?.Size ?? 1;
    private double? zero = temperature?.Zero;

    /// <summary>Whether a length or a force with a real unit has been turned into them.</summary>
    public bool AreUsed { get; set; }

    /// <summary>The temperature scale that the model names or has implied so far, as <see cref="Units"/> spells it.</summary>
    public string? Scale => zero switch
    {
        null => null,
        0 => "K",
        UnitTable.Celsius => "degC",
        _ => "degF",
    };

    /// <summary>The size in SI units of the model's unit for a dimension.</summary>
    public double SizeOf(Dimension dimension) =>
        Math.Pow(length, dimension.Length) * Math.Pow(force, dimension.Force) * Math.Pow(degree, dimension.Temperature);

    /// <summary>
    /// What to add to a temperature measured from the given zero. A model that names no scale is in kelvins
    /// when its first temperature with a unit is, and otherwise in degrees Celsius.
    /// </summary>
    public double OffsetFrom(double kelvins)
    {
        zero ??= kelvins == 0 ? 0 : UnitTable.Celsius;
        return (kelvins - zero.Value) / degree;
    }
}
