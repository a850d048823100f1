using Germain.Elements;
using Germain.Materials;
using Germain.Modeling;
using Germain.Recovery;

namespace Germain.Formats.Text;

/// <summary>The names of the fields that a figure can show: those of probes, and a few more.</summary>
internal static class FigureFields
{
    public const string Displacement = "displacement";
    public const string Temperature = "temperature";
    public const string Error = "energy_error";
    public const string Shear = "shear_force";
    public const string HoopForce = "hoop_force";
    public const string MeridionalForce = "meridional_force";
    public const string HoopMoment = "hoop_moment";
    public const string MeridionalMoment = "meridional_moment";

    /// <summary>The direction to the eye in the usual view of a model in space.</summary>
    public static Vec3 UsualEye => new(0.55, -0.72, 0.42);

    /// <summary>Those that differ between the faces of a plate or shell.</summary>
    public static IEnumerable<string> HaveSurfaces =>
        StressTensor.Quantities(varyWithSurface: true).Concat(LaminateStresses.Quantities)
        .Where(quantity => quantity.VariesWithSurface).Select(quantity => quantity.Name).Append(NonlinearMeasure.PlasticStrain);

    public static IReadOnlyList<string> All { get; } =
    [
        Displacement, "ux", "uy", "uz", "N", "V", "M", "Vy", "Vz", "T", "Mz", "Mx", "My", "Mxy", "Qx", "Qy", "Nx", "Ny", "Nxy",
        Shear, HoopForce, MeridionalForce, HoopMoment, MeridionalMoment,
        .. DesignMoments.Quantities.Concat(StressTensor.Quantities(varyWithSurface: false)).Concat(LaminateStresses.Quantities)
            .Concat(ContactQuantity.Fields).Select(quantity => quantity.Name),
        NonlinearMeasure.PlasticStrain, Quantity.SoilPressure, Error, Temperature, "flux", "flux_x", "flux_y", "flux_z",
    ];
}
