using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>The keys <c>derived</c> and <c>reference</c> of modal and buckling analyses.</summary>
internal static class ModeTableKeys
{
    private static readonly Expression Variable = Expression.Variable(0);

    private static readonly Kind<Curve> InOmega =
        FormulaOf(("omega", Variable), ("frequency", Variable / Math.Tau), ("period", Math.Tau / Variable));

    private static readonly Kind<Curve> InFactor = FormulaOf(("factor", Variable));

    // A name says which unit its values may have. Those of omega, a factor and a derived value are bare.
    private static readonly Kind<IReadOnlyList<double>> Known = (Ratio with
    {
        Read = (reading, node, name) => Number(name switch
        {
            "frequency" => Measure.Frequency,
            "period" => Measure.Time,
            _ => Measure.Ratio,
        }).Read(reading, node, name),
    }).OneOrMore();

    public static ModeTable? OfVibration(Entry entry, ModeTable? saved) =>
        Table(entry, saved, InOmega, "omega, frequency or period");

    public static ModeTable? OfBuckling(Entry entry, ModeTable? saved) => Table(entry, saved, InFactor, "factor");

    private static ModeTable? Table(Entry entry, ModeTable? saved, Kind<Curve> formula, string results)
    {
        var derived = entry.Get(
            "derived", formula.By(Name), saved?.Derived, $"Named formulas in each mode's {results}, and the parameters.");
        var reference = entry.Get(
            "reference", Known.By(Name), saved?.Reference,
            $"Known values of the first modes, under the name of a derived value or {results}.");
        return derived is null && reference is null ? null : new() { Derived = derived, Reference = reference };
    }

    /// <summary>A formula in a mode's results. It is saved in the first, of which the others are functions.</summary>
    private static Kind<Curve> FormulaOf(params (string Name, Expression Value)[] results) => new(
        (reading, node, name) =>
        {
            var formula = reading.Scope.WithResults(results, () => Evaluate(reading, node, name, "", Measure.Ratio));
            if (formula.Constant is not null)
                reading.Warn($"'{name}' is the same for every mode. Write it in terms of '{results[0].Name}'.", node);
            return FormulaCurve.Of(formula);
        },
        (writing, curve, _) => FormulaCurve.ExpressionOf(curve)?.Text("§").Replace("§", results[0].Name, StringComparison.Ordinal)
            ?? writing.Refuse("is given by C# code, which a file cannot hold. Make it with Formula.OfMode."),
        Ratio.Schema);
}
