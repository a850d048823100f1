namespace Germain.Assembly;

/// <summary>The pressure of a soft contact against its overclosure h. It rises from zero at <see cref="Onset"/>.</summary>
internal sealed class PressureLaw
{
    // An exponential law is cut off so many clearances away, where 10⁻⁸ of its pressure is left.
    private const double Range = 4;

    private readonly IReadOnlyList<(double Overclosure, double Pressure)>? table;
    private readonly double rate;
    private readonly double atTouch;
    private readonly double floor;

    public PressureLaw(ContactLaw law)
    {
        table = law.Stiffness is { } stiffness ? [(0, 0), (1, stiffness)] : law.Table;
        Onset = table?[0].Overclosure ?? -Range * law.Clearance!.Value;
        (rate, atTouch) = (Math.Log(100) / law.Clearance ?? 0, law.Pressure ?? 0);
        floor = atTouch * Math.Exp(rate * Onset);
    }

    public double Onset { get; }

    /// <summary>The pressure and its slope, from the onset on.</summary>
    public (double Pressure, double Slope) At(double overclosure)
    {
        if (table is null)
            return (atTouch * Math.Exp(rate * overclosure) - floor, rate * atTouch * Math.Exp(rate * overclosure));
        var (start, slope) = Segment(point => point.Overclosure <= overclosure);
        return (start.Pressure + slope * (overclosure - start.Overclosure), slope);
    }

    /// <summary>The overclosure under a positive pressure.</summary>
    public double Under(double pressure)
    {
        if (table is null)
            return Math.Log((pressure + floor) / atTouch) / rate;
        var (start, slope) = Segment(point => point.Pressure <= pressure);
        return start.Overclosure + (pressure - start.Pressure) / slope;
    }

    private ((double Overclosure, double Pressure) Start, double Slope) Segment(
        Func<(double Overclosure, double Pressure), bool> isPassed)
    {
        var i = Math.Clamp(table!.Count(isPassed) - 1, 0, table!.Count - 2);
        return (table[i], (table[i + 1].Pressure - table[i].Pressure) / (table[i + 1].Overclosure - table[i].Overclosure));
    }
}
