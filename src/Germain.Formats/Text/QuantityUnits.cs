using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Formats.Text;

/// <summary>
/// The units of results that are known by name: freedoms, reactions, member forces and the quantities of regions.
/// </summary>
internal static class QuantityUnits
{
    /// <summary>The unit in which to show a quantity whose largest value is about <paramref name="magnitude"/>.</summary>
    public static DisplayUnit For(this DisplayUnits units, string quantity, double magnitude, bool onMember = false) =>
        quantity == Elements.NonlinearMeasure.PlasticStrain ? new("%", 100)
        : PowersOf(quantity, onMember) is not { } powers
            ? quantity == "temperature" ? new("°")
                : units.MayScale && magnitude is > 0 and < 1 ? new("mrad", 1e3) : new("rad")
            : units.For(powers, magnitude) is var unit && IsMomentPerLength(quantity, powers)
                ? unit with { Label = $"{unit.Label}·{units.ShownLength}/{units.ShownLength}" }
                : unit;

    /// <summary>The model's own unit for a quantity.</summary>
    public static string Coherent(this DisplayUnits units, string quantity, bool onMember = false) =>
        PowersOf(quantity, onMember) is not { } powers
            ? quantity == "temperature" ? "degrees" : "rad"
            : units.Coherent(powers) + (IsMomentPerLength(quantity, powers) ? $"*{units.Length}/{units.Length}" : "");

    /// <summary>Whether a probe reads a member, whose <c>My</c> is a moment where a plate's is a moment per length.</summary>
    public static bool IsOnMember(this Probe probe, Mesh mesh) => mesh.Parts.Count == 0 || probe.Position is not null
        || (probe.At is NamedPlace named && mesh.MemberIndex.ContainsKey(named.Name))
        || (probe.Value == "My" && mesh.Members.Count > 0 && !IsOnSheet(mesh.Select(probe.At, probe), mesh));

    /// <summary>Null for an angle or a temperature, which have units of their own.</summary>
    public static UnitPowers? PowersOf(string quantity, bool onMember) => quantity switch
    {
        "rx" or "ry" or "rz" or "temperature" => null,
        "drift_x" or "drift_y" or FigureFields.Displacement or "contact_gap" or "contact_slip" => Powers.Length,
        "shear_x" or "shear_y" => Powers.Force,
        "ux" or "uy" or "uz" or "deflection" or "deflection_y" or "deflection_z" => Powers.Length,
        "velocity_x" or "velocity_y" or "velocity_z" => new(0, 1, -1),
        "acceleration_x" or "acceleration_y" or "acceleration_z" => new(0, 1, -2),
        "fx" or "fy" or "fz" or "N" or "V" or "Vy" or "Vz" => Powers.Force,
        "mx" or "my" or "mz" or "M" or "Mz" or "T" => Powers.Moment,
        "B" => new(1, 2),
        "My" when onMember => Powers.Moment,
        "Mx" or "My" or "Mxy" or "Mx_bottom" or "My_bottom" or "Mx_top" or "My_top" => Powers.Moment.Per(1),
        "Nx" or "Ny" or "Nxy" or "Qx" or "Qy" => Powers.ForcePerLength,
        FigureFields.HoopMoment or FigureFields.MeridionalMoment => Powers.Moment.Per(1),
        FigureFields.HoopForce or FigureFields.MeridionalForce or FigureFields.Shear => Powers.ForcePerLength,
        "heat" => Powers.Power,
        "strength_ratio" => Powers.Number,
        "von_mises" or "interlaminar_shear" or "contact_pressure" or "contact_shear" or ['s', ..] => UnitPowers.Stress,
        ['f', 'l', 'u', 'x', ..] => Powers.Power.Per(2),
        _ => Powers.Number,
    };

    private static bool IsOnSheet(Selection point, Mesh mesh) =>
        point.Nodes.Select(node => mesh.Points[node]).Concat(point.Points).SelectMany(at => point.CellsAt(mesh, at))
            .Any(cell => mesh.Parts[cell.Part].Region.Type is RegionType.Plate or RegionType.Shell);

    /// <summary>Such a quantity has the dimension of a force, but is not written as one.</summary>
    private static bool IsMomentPerLength(string quantity, UnitPowers powers) =>
        (quantity[0] == 'M' || quantity.EndsWith("moment", StringComparison.Ordinal)) && powers.Length == 0;
}
