using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using Germain.Modeling;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>Contacts and bolts.</summary>
internal static class ContactKeys
{
    private static readonly Kind<(Place First, Place Second)> Sides = Collections.Pair(PlaceKeys.At, PlaceKeys.At);

    private static readonly Kind<IReadOnlyList<(double, double)>> Points =
        Collections.Pair(Length, Number(Measure.Stress)).List();

    private static readonly Kind<ContactLaw> Law = Entry.Block<ContactLaw>("a contact law", (entry, saved) => new()
    {
        Stiffness = entry.Maybe(
            "stiffness", Positive(Measure.ForcePerVolume), saved?.Stiffness, "The pressure for each unit of overclosure."),
        Pressure = entry.Maybe(
            "pressure", Positive(Measure.Stress), saved?.Pressure, "For an exponential law, the pressure at no gap."),
        Clearance = entry.Maybe(
            "clearance", Positive(Measure.Length), saved?.Clearance, "The gap at which a hundredth of that is left."),
        Table = entry.Get("table", Points, saved?.Table, "Points [overclosure, pressure], which rise from no pressure."),
    });

    public static readonly Kind<Contact> Contact = Entry.Block<Contact>("a contact", (entry, saved) =>
    {
        var sides = entry.Need(
            "between", Sides, (saved?.First!, saved?.Second!), "The two faces, edges or regions that may touch.");
        return new(entry.Name, sides.First, sides.Second)
        {
            Friction = entry.Get("friction", NotNegative(Measure.Ratio), saved?.Friction, "Coulomb's coefficient."),
            Interference = entry.Get(
                "interference", Length, saved?.Interference, "An overlap beyond what is drawn; on a shaft, the radial one."),
            Law = entry.Get("law", Law, saved?.Law, "The pressure of a soft contact; by default the contact is hard."),
            StickStiffness = entry.Maybe(
                "stick_stiffness", Positive(Measure.ForcePerVolume), saved?.StickStiffness,
                "The shear stress for each unit of movement before slip; by default there is no such movement."),
            IsNodal = entry.Get("nodal", Flag, saved?.IsNodal, "Whether each node of the first side touches by itself."),
            IsFaceted = entry.Get("faceted", Flag, saved?.IsFaceted, "Whether curved faces are taken as they are meshed."),
        };
    });

    public static readonly Kind<Bolt> Bolt = Entry.Block<Bolt>("a bolt", (entry, saved) =>
    {
        var at = entry.Need(
            "at", PlaceKeys.One, (saved?.At as OwnedPlace)?.Whole ?? saved?.At, "A plane across the shank, as for a cut.");
        var place = FigureKeys.Owned(entry, at ?? "", saved?.At);
        return new(entry.Name, place, entry.Need("preload", Positive(Measure.Force), saved?.Preload, "Its tension at first."));
    });
}
