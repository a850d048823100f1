namespace Germain.Formats.Tests.Stored;

/// <summary>Quantities whose round-off has one source, and so one size.</summary>
internal enum Kind
{
    Motion,
    Force,
    Resultant,
    Stress,
    Temperature,
    Flux,
}

/// <summary>A kind of quantity, times a power of length: a moment is a force times one length.</summary>
internal readonly record struct Measure(Kind Kind, int Lengths)
{
    /// <summary>The measure of a quantity by its name in the results, or null. A member's My is not a plate's.</summary>
    public static Measure? Of(string quantity, bool onMember = false) => WithoutSurface(quantity) switch
    {
        "ux" or "uy" or "uz" or "deflection" or "deflection_y" or "deflection_z" => new(Kind.Motion, 0),
        "rx" or "ry" or "rz" => new(Kind.Motion, -1),
        "fx" or "fy" or "fz" or "N" or "V" or "Vy" or "Vz" => new(Kind.Force, 0),
        "mx" or "my" or "mz" or "M" or "T" or "Mz" => new(Kind.Force, 1),
        "My" when onMember => new(Kind.Force, 1),
        "Nx" or "Ny" or "Nxy" or "Qx" or "Qy" => new(Kind.Resultant, 0),
        "Mx" or "My" or "Mxy" => new(Kind.Resultant, 1),
        "sxx" or "syy" or "szz" or "sxy" or "syz" or "sxz" => new(Kind.Stress, 0),
        "von_mises" or "s1" or "s2" or "s3" or "stress" or "soil_pressure" or "interlaminar_shear" => new(Kind.Stress, 0),
        "temperature" => new(Kind.Temperature, 0),
        "flux" or "flux_x" or "flux_y" or "flux_z" => new(Kind.Flux, 0),
        "applied" or "fixed" or "convection" => new(Kind.Flux, 2),
        _ => null,
    };

    private static string WithoutSurface(string column) => column.Replace("_top", "").Replace("_bottom", "");
}

/// <summary>
/// The largest value of each kind in a load case. A value that should be zero is round-off of that size, not of its own.
/// </summary>
/// <param name="length">The size of the model, which relates moments to forces and rotations to translations.</param>
internal sealed class Scales(double length)
{
    /// <summary>The share of its scale by which a number may change.</summary>
    public const double Share = 1e-7;

    private const double Thinnest = 1e-7;

    private readonly Dictionary<Kind, double> largest = [];

    public void Include(Measure measure, double value)
    {
        var size = Math.Abs(value) / Math.Pow(length, measure.Lengths);
        if (size > largest.GetValueOrDefault(measure.Kind))
            largest[measure.Kind] = size;

        // Stresses that balance among themselves leave round-off in the resultants of even the thinnest section.
        if (measure.Kind != Kind.Stress)
            return;
        Include(new(Kind.Resultant, 0), Thinnest * length * size);
        Include(new(Kind.Force, 0), Thinnest * length * length * size);
    }

    public double Tolerance(Measure measure) =>
        Share * largest.GetValueOrDefault(measure.Kind) * Math.Pow(length, measure.Lengths);

    public Reading Read(Measure? measure, double value) =>
        new(value, Math.Max(Share * Math.Abs(value), measure is { } known ? Tolerance(known) : 0));
}
