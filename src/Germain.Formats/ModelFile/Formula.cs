using Germain.Formats.Formulas;

namespace Germain.Formats;

/// <summary>
/// Fields, curves and surfaces written as in a model file, which unlike C# functions can be saved. Numbers are bare, in the
/// model's units. Each method throws an <see cref="ArgumentException"/> for a formula that is not valid.
/// </summary>
public static class Formula
{
    /// <summary>A field in x, y and z, with exact derivatives.</summary>
    public static Field Field(string formula) => FormulaField.Of(Parse(formula, "xyz", nameof(formula)), formula);

    /// <summary>A history in the time t.</summary>
    public static Curve History(string formula) => FormulaCurve.Of(Parse(formula, "t", nameof(formula)));

    /// <summary>A spectrum in the period T.</summary>
    public static Curve Spectrum(string formula) => FormulaCurve.Of(Parse(formula, "T", nameof(formula)));

    /// <summary>A value of a <see cref="ModeTable"/> in x, which is a mode's ω or its buckling factor.</summary>
    public static Curve OfMode(string formula) => FormulaCurve.Of(Parse(formula, "x", nameof(formula)));

    /// <summary>The <see cref="SurfaceGeometry.Position"/> whose coordinates are formulas in u and v.</summary>
    public static Func<double, double, Vec3> Surface(string x, string y, string z = "0") =>
        new FormulaSurface(Parse(x, "uv", nameof(x)), Parse(y, "uv", nameof(y)), Parse(z, "uv", nameof(z))).At;

    private static Expression Parse(string text, string variables, string argument)
    {
        ArgumentNullException.ThrowIfNull(text, argument);
        try
        {
            // The model's units are not known here, so a formula must mean the same in any. No product of powers of these is 1.
            var otherUnits = new UnitSystem(length: 2, force: 7, UnitTable.Find("degF"));
            var value = FormulaParser.Parse(text, new(new UnitSystem()), variables).Value;
            var otherValue = FormulaParser.Parse(text, new(otherUnits), variables).Value;
            return value.Text(variables) == otherValue.Text(variables)
                ? value
                : throw new FormulaException("It holds a unit. Write bare numbers, in the model's units.");
        }
        catch (FormulaException wrong)
        {
            throw new ArgumentException($"The formula '{text}' is not valid. {wrong.Message}", argument, wrong);
        }
    }
}
