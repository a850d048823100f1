using Germain.Formats.Text;
using Germain.Modeling;

namespace Germain.Formats.Formulas;

/// <summary>Gives the units that a model's report asks for their sizes.</summary>
internal static class ShownUnits
{
    private static readonly string[] Levers = ["m", "mm", "cm", "ft", "in"];

    /// <summary>
    /// A unit that is not named follows from those that are: moments and forces per length from the force, and the properties of
    /// sections from the length.
    /// </summary>
    public static DisplayUnits Of(Model model)
    {
        var usual = new DisplayUnits(model.Units);
        if (model.Report?.Units is not { } wanted)
            return usual;
        if ((UnitSizes.Metres(model.Units), UnitSizes.Newtons(model.Units)) is not ({ } metres, { } newtons))
            throw new ModelException("The model's units are not known, so its report cannot show others. Remove them.", wanted);
        DisplayUnit? Named(string? unit, UnitPowers powers)
        {
            if (unit is null)
                return null;
            var size = SizeOf(unit, Measure.Of(powers))
                ?? throw new ModelException($"The report's '{unit}' is not the unit of {Measure.Of(powers).Name}.", wanted);
            var label = unit.Replace('*', '·').Replace("^2", "²", StringComparison.Ordinal);
            return new(label, Math.Pow(newtons, powers.Force) * Math.Pow(metres, powers.Length) / size);
        }

        var (length, force) = (Named(wanted.Length, Powers.Length), Named(wanted.Force, Powers.Force));
        var moment = Named(wanted.Moment, Powers.Moment);

        // The moments of plates are written from the force, so a moment such as kip*in gives that too.
        if (force is null && wanted.Moment?.Split('*') is [var first, _] && SizeOf(first.Trim(), Measure.Force) is not null)
            force = Named(first.Trim(), Powers.Force);
        var lever = Levers.Select(one => Named(one, Powers.Length)!)
            .FirstOrDefault(one => Math.Abs(force?.Factor * one.Factor / moment?.Factor - 1 ?? 1) < 1e-9)
            ?? Named(usual.ShownLength, Powers.Length)!;
        var chosen = new Dictionary<UnitPowers, DisplayUnit?>
        {
            [Powers.Force] = force,
            [Powers.Moment] = moment ?? (force is null ? null : new($"{force.Label}·{lever.Label}", force.Factor * lever.Factor)),
            [Powers.ForcePerLength] = Named(wanted.ForcePerLength, Powers.ForcePerLength)
                ?? (force is null ? null : new($"{force.Label}/{lever.Label}", force.Factor / lever.Factor)),
            [UnitPowers.Stress] = Named(wanted.Stress, UnitPowers.Stress),
        };
        for (var power = 1; length is not null && power <= 6; power++)
            chosen[new(0, power)] = new(DisplayUnits.Raised(length.Label, power), Math.Pow(length.Factor, power));
        return new(model.Units) { Chosen = chosen, ShownLength = lever.Label };
    }

    /// <summary>A unit's size in metres and newtons; null if it is not one of the measure.</summary>
    public static double? SizeOf(string unit, Measure measure)
    {
        try
        {
            var system = new UnitSystem();
            var size = new Scope(system).Evaluate("1 " + unit, "", measure).Constant;
            return system.AreUsed && size > 0 && char.IsLetter(unit[0]) ? size : null;
        }
        catch (FormulaException)
        {
            return null;
        }
    }
}
