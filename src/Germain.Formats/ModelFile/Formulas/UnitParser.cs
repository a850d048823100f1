using System.Globalization;
using Germain.Modeling;

namespace Germain.Formats.Formulas;

/// <summary>
/// Reads the unit after a value: kN·m, N/mm², kg/m3, W/(m K), 1/K. It runs as far as the names are units. A name that is
/// also a parameter counts as the unit when it is written without spaces, as in kN/m; a variable never does.
/// </summary>
internal sealed class UnitParser(Cursor cursor, Scope scope, string variables, Senses senses)
{
    /// <summary>
    /// The unit at the cursor, as one of it, or null. After a plain number it may start with an operator: 1.2e-5/K.
    /// </summary>
    public Term? Suffix(bool afterNumber)
    {
        var start = cursor.Offset;
        if (cursor.AfterSpace && cursor.Take('1') && cursor.Take('/') && Factor(preferUnit: true, nested: false) is { } inverse)
            return Continue(inverse.Pow(new(-1)), nested: false);
        cursor.Offset = start;
        if (cursor.Next is '*' or '/')
        {
            var divides = cursor.Take() == '/';
            if (afterNumber && Factor(preferUnit: false, nested: false, guess: true) is { } first)
                return Continue(divides ? first.Pow(new(-1)) : first, nested: false);
            cursor.Offset = start;
            return null;
        }

        if (Factor(preferUnit: true, nested: false) is { } unit)
            return Continue(unit, nested: false);
        cursor.Offset = start;
        return cursor.Symbol() is { } name ? throw new FormulaException(Unknown(name), start) : null;
    }

    /// <summary>One of a known unit.</summary>
    public Term One(string symbol) => One(symbol, UnitTable.Find(symbol)!);

    private Term One(string name, Unit unit)
    {
        scope.Units.AreUsed |= unit.Dimension is not { Length: 0, Force: 0 };
        return scope.Units.SizeOf(unit.Dimension) is var own && !double.IsNaN(own)
            ? new(unit.Size / own, unit.Dimension, Zero: unit.Zero)
            : throw new FormulaException($"'{name}' cannot be converted to units that are only 'labels'. Write a bare number.");
    }

    private string Unknown(string name) =>
        scope.Has(name) || IsVariable(name) || name == "pi" || Functions.Names.Contains(name)
            ? $"An operator is missing before '{name}'. Write '*' for a product."
            : $"There is no unit '{name}'. {Spelling.Hint(name, UnitTable.Usual)}";

    private Term Continue(Term unit, bool nested)
    {
        while (true)
        {
            var (start, spaced) = (cursor.Offset, cursor.AfterSpace);
            var operation = cursor.Next is '*' or '/' or '.' ? cursor.Take() : ' ';
            var tight = !spaced && !cursor.AfterSpace;
            if (Factor(preferUnit: tight || operation == ' ', nested) is not { } factor)
            {
                cursor.Offset = start;
                return unit;
            }

            unit = operation == '/' ? unit.Over(factor) : unit.Times(factor);
        }
    }

    /// <summary>
    /// One unit or a group of them in brackets, with its exponent. The cursor is left anywhere when there is none.
    /// </summary>
    private Term? Factor(bool preferUnit, bool nested, bool guess = false)
    {
        Term? unit;
        if (!nested && cursor.Take('('))
        {
            unit = Factor(preferUnit, nested: true, guess) is { } first ? Continue(first, nested: true) : null;
            unit = cursor.Take(')') ? unit : null;
        }
        else
        {
            var name = cursor.Symbol();
            var isUnit = name is not null && !IsVariable(name) && !(cursor.Next == '(' && name == "min");

            // In 2*t, a parameter that was never defined is likelier than two tonnes.
            var doubtful = guess && name is { Length: 1 } and not ("K" or "s");
            unit = isUnit && !doubtful ? Named(name!, preferUnit) : null;
        }

        return unit is not null && Exponent() is { } exponent ? unit.Pow(new(exponent)) : unit;
    }

    private Term? Named(string name, bool preferUnit)
    {
        // A digit after the symbol is its exponent: mm2.
        var exponent = name is [_, .., >= '2' and <= '6'] ? name[^1] - '0' : 1;
        var isParameter = scope.Has(name) && (!preferUnit || exponent > 1);
        var symbol = exponent > 1 ? name[..^1] : name;
        if (!scope.Has(name) && preferUnit)
            symbol = UnitTable.InOwnCase(symbol) ?? symbol;
        if (isParameter || UnitTable.Find(symbol, senses) is not { } unit)
            return null;
        var one = One(name, unit);
        return exponent > 1 ? one.Pow(new(exponent)) : one;
    }

    private double? Exponent()
    {
        if (cursor.Superscript() is { } raised)
            return raised;
        if (!cursor.TakePowerSign())
            return null;
        var (bracketed, negative) = (cursor.Take('('), cursor.Take('-'));
        return cursor.Number() is { } number && (!bracketed || cursor.Take(')'))
            ? (negative ? -1 : 1) * double.Parse(number, CultureInfo.InvariantCulture)
            : throw new FormulaException("A unit's exponent must be a number, as in m^3.", cursor.Offset);
    }

    private bool IsVariable(string name) => name.Length == 1 && variables.Contains(name[0]);
}
