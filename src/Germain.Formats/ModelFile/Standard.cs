using Germain.Formats.Catalogues;
using Germain.Formats.Formulas;
using Germain.Modeling;

namespace Germain.Formats;

/// <summary>Sections and materials by their standard names.</summary>
public static class Standard
{
    /// <summary>A rolled or hollow section such as IPE 300 or W14X90, in the given units; by default metres.</summary>
    /// <exception cref="ModelException">No section has that name. The message gives the nearest.</exception>
    public static Profile Profile(string name, Units? units = null) => Profile(Argument.NotNull(name), SystemOf(units), null);

    /// <summary>A material such as S355, C30/37 or GL24h, in the given units; by default metres and newtons.</summary>
    /// <exception cref="ModelException">No material has that name.</exception>
    public static Material Material(string name, Units? units = null) => Material(Argument.NotNull(name), SystemOf(units), null);

    internal static Profile Profile(string name, UnitSystem units, object? place) =>
        ProfileTable.Find(name)?.In(SizeOf(units, Measure.Length, place)) ?? throw new ModelException(
            ProfileTable.Refusal(name), place);

    internal static Material Material(string name, UnitSystem units, object? place) =>
        MaterialTable.Find(
            name, SizeOf(units, Measure.Stress, place), SizeOf(units, Measure.Density, place),
            SizeOf(units, Measure.Expansion, place))
        ?? throw new ModelException(
            $"No standard material is named '{name}'. {Spelling.Hint(name, MaterialTable.All.Select(known => known.Name))}",
            place);

    private static double SizeOf(UnitSystem units, Measure measure, object? place)
    {
        units.AreUsed = true;
        return units.SizeOf(measure.Dimension) is > 0 and var size
            ? size
            : throw new ModelException("A standard section or material needs known units. Give 'length' and 'force'.", place);
    }

    private static UnitSystem SystemOf(Units? units)
    {
        static double Size(string unit, Measure measure) =>
            UnitTable.Find(unit) is { } known && known.Dimension == measure.Dimension ? known.Size : double.NaN;
        return units is null ? new() : new(Size(units.Length, Measure.Length), Size(units.Force, Measure.Force));
    }
}
