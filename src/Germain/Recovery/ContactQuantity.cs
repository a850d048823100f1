using Germain.Modeling;

namespace Germain.Recovery;

/// <summary>A number of a contact or a bolt, as every output lists it.</summary>
/// <param name="Name">Its key.</param>
/// <param name="Unit">Its unit.</param>
/// <param name="In">Reads it.</param>
/// <param name="ScaleIn">Reads a value beside which it may be round-off.</param>
internal sealed record ContactQuantity<T>(string Name, UnitPowers Unit, Func<T, double> In, Func<T, double> ScaleIn);

internal static class ContactQuantity
{
    private static readonly UnitPowers Force = new(1, 0);
    private static readonly UnitPowers Length = new(0, 1);
    private static readonly UnitPowers Area = new(0, 2);

    public static ContactQuantity<ContactResult>[] OfContacts { get; } =
    [
        new("force", Force, one => one.Force, one => one.PressureTotal),
        new("friction", Force, one => one.Friction, one => one.PressureTotal),
        new("pressure_total", Force, one => one.PressureTotal, one => one.PressureTotal),
        new("pressure_max", UnitPowers.Stress, one => one.PressureMax, one => one.PressureMax),
        new("area", Area, one => one.Area, one => one.Area),
        new("area_slipping", Area, one => one.AreaSlipping, one => one.Area),
        new("gap_min", Length, one => one.GapMin, one => Math.Abs(one.GapMin)),
        new("slip_max", Length, one => one.SlipMax, one => one.SlipMax),
    ];

    public static ContactQuantity<BoltResult>[] OfBolts { get; } =
    [
        new("force", Force, one => one.Force, one => Math.Abs(one.Force)),
        new("shear", Force, one => one.Shear, one => Math.Abs(one.Force)),
        new("shortening", Length, one => one.Shortening, one => Math.Abs(one.Shortening)),
    ];

    /// <summary>The fields at the nodes of contacts, in the order of <see cref="ContactValues.Fields"/>.</summary>
    public static Quantity[] Fields { get; } =
    [
        new("contact_pressure", UnitPowers.Stress), new("contact_shear", UnitPowers.Stress), new("contact_gap", Length),
        new("contact_slip", Length),
    ];
}
