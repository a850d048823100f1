using Germain.Elements;
using Germain.Modeling;
using Germain.Recovery;

namespace Germain.Results;

/// <summary>What a field is taken from. Heat fluxes count as stresses, and the energy density as a strain.</summary>
internal enum FieldOrigin
{
    Freedom,
    Reaction,
    Stress,
    Strain,
    Contact,
}

/// <summary>Lists the fields of a snapshot, without working any out.</summary>
internal static class FieldCatalog
{
    public static List<ResultField> Of(Snapshot snapshot)
    {
        var (mesh, units) = (snapshot.Mesh, snapshot.Mesh.Model.Units);
        var hasPoints = mesh.Parts.Count > 0 && !snapshot.IsPeak;
        ResultField OfFreedom(int component) =>
            new(FreedomSets.Names[component], FreedomUnit(component, units), FieldOrigin.Freedom, component)
            {
                IsAtIntegrationPoints = hasPoints,
            };
        ResultField OfReaction(int component) =>
            new(FreedomSets.ActionNames[component], ReactionUnit(component, units), FieldOrigin.Reaction, component);
        IEnumerable<ResultField> OfQuantities(IEnumerable<Quantity> quantities, FieldOrigin origin) =>
            quantities.Select((one, index) => new ResultField(one.Name, UnitOf(one, units), origin, index)
            {
                VariesWithSurface = one.VariesWithSurface,
                IsAtIntegrationPoints = hasPoints && origin != FieldOrigin.Contact,
            });

        var tensor = snapshot.IsPeak ? null : snapshot.Quantities.FirstOrDefault(quantity => quantity.Name == "sxx");
        var strains = tensor is null
            ? []
            : StrainMeasure.Quantities.Select(strain => strain with { VariesWithSurface = tensor.VariesWithSurface });
        return
        [
            .. snapshot.Components.Select(OfFreedom),
            .. snapshot.Reactions is null ? [] : snapshot.Components.Select(OfReaction),
            .. OfQuantities(snapshot.Quantities, FieldOrigin.Stress),
            .. OfQuantities(strains, FieldOrigin.Strain),
            .. OfQuantities(snapshot.Contacts is { Pairs.Count: > 0 } ? ContactQuantity.Fields : [], FieldOrigin.Contact),
        ];
    }

    private static string FreedomUnit(int component, Units units) =>
        component == FreedomSets.Temperature ? "degrees" : component < 3 ? units.Length : "rad";

    private static string ReactionUnit(int component, Units units) =>
        component == FreedomSets.Temperature ? Power(units) : component < 3 ? units.Force : $"{units.Force}*{units.Length}";

    private static string Power(Units units) => $"{units.Force}*{units.Length}/s";

    private static string UnitOf(Quantity quantity, Units units) => quantity.Unit switch
    {
        (0, 0, 0) => "",
        (0, 1, 0) => units.Length,

        // A moment per length has the dimension of a force, but is not written as one.
        (1, 0, 0) => $"{units.Force}*{units.Length}/{units.Length}",
        (1, -1, 0) => $"{units.Force}/{units.Length}",
        (1, -2, 0) => $"{units.Force}/{units.Length}^2",
        (1, -1, -1) => $"{units.Force}/({units.Length}*s)",
        _ => throw new ArgumentOutOfRangeException(nameof(quantity), quantity.Name, "Its unit has no name."),
    };
}
