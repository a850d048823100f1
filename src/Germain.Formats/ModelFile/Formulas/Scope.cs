using Germain.Formats.Text;
using Germain.Formats.Yaml;

namespace Germain.Formats.Formulas;

/// <summary>
/// The units and parameters that formulas may use. A parameter is worked out when it is first needed, so their order is free.
/// </summary>
internal sealed class Scope(UnitSystem units)
{
    private readonly Dictionary<string, Definition> parameters = [];
    private readonly List<string> open = [];
    private (string Name, Expression Value)[] results = [];

    public UnitSystem Units => units;

    public IEnumerable<string> Names => parameters.Keys;

    public bool Has(string name) => parameters.ContainsKey(name);

    /// <summary>
    /// Defines or redefines a parameter. One without text is already known to be wrong, and spoils what uses it in silence.
    /// </summary>
    public void Define(string name, string? text, YamlScalar? writtenAt = null) => parameters[name] = new(text, writtenAt);

    /// <summary>Reads a formula in which some names are results, and not the parameters that they may also name.</summary>
    public Expression WithResults((string Name, Expression Value)[] named, Func<Expression> read)
    {
        results = named;
        try
        {
            return read();
        }
        finally
        {
            results = [];
        }
    }

    public Term? Parameter(string name, Senses senses = Senses.Usual)
    {
        if (open.Count == 0 && Array.Find(results, result => result.Name == name).Value is { } variable)
            return new(variable, Open: true);
        if (!parameters.TryGetValue(name, out var definition))
            return null;
        if (definition.Values[(int)senses] is { } known)
            return known;
        if (definition.Text is null)
            throw new ModelException([]);
        if (open.IndexOf(name) is >= 0 and var first)
            throw new FormulaException(
                $"The parameters form a cycle: {string.Join(" -> ", open[first..])} -> {name}. Give one a value.");
        if (open.Count >= FileLimits.ParameterChain)
            throw new FormulaException(
                $"More than the limit of {FileLimits.ParameterChain} parameters wait on later ones. Put them in order.");

        open.Add(name);
        try
        {
            var term = FormulaParser.Parse(definition.Text, this, "", senses);
            return definition.Values[(int)senses] = term with { Open = term.Dimension is null };
        }
        catch (Exception error) when (error is FormulaException or ModelException && senses == Senses.Usual)
        {
            Define(name, null);
            if (error is not FormulaException wrong)
                throw;
            throw definition.WrittenAt is { } scalar
                ? new ModelException(wrong.Message, scalar.PositionAt(wrong.Offset))
                : new ModelException($"The value '{definition.Text}' set for the parameter '{name}': {wrong.Message}");
        }
        finally
        {
            open.RemoveAt(open.Count - 1);
        }
    }

    /// <summary>The value of text in the model's units, which must be of one of the wanted measures.</summary>
    public Expression Evaluate(string text, string variables, params ReadOnlySpan<Measure> wanted) =>
        Evaluate(text, variables, _ => { }, wanted);

    /// <summary>The same, with a warning of what is valid but may not be what was meant.</summary>
    public Expression Evaluate(string text, string variables, Action<string> warn, params ReadOnlySpan<Measure> wanted)
    {
        if (Numbers.TryParse(text, out var bare))
            return bare;
        var usual = wanted[0] == Measure.Acceleration ? Senses.Gravity
            : wanted[0].Dimension is { Force: 1, Time: 2 } ? Senses.PoundMass
            : Senses.Usual;
        var term = FormulaParser.Parse(text, this, variables, usual);
        var value = Fit(term, wanted);
        if (value is not null && DoubtOfDimensions(text, term, wanted) is { } mismatch)
            warn(mismatch);
        if (DrawnNumbers.Doubt(Numbers.Plain(text), wanted[0] == Measure.Length) is { } dash)
            warn(dash);
        for (var other = Senses.Gravity; value is null && other <= Senses.UnitBelow; other = (Senses)(2 * (int)other))
            value = Fit(TryParse(text, variables, usual ^ other), wanted);
        var remedy = wanted[0].Example.Length == 0 ? "Remove the unit." : $"Use a unit such as {wanted[0].Example}.";
        return value ?? throw new FormulaException(
            $"'{text}' is {term.Dimension}, but {wanted[0].Name} is needed here. {remedy}");
    }

    private static string? DoubtOfDimensions(string text, Term term, ReadOnlySpan<Measure> wanted)
    {
        if (term.Trace is not { } trace)
            return null;
        var fits = wanted.ToArray().Any(measure => trace.Allows(measure.Dimension));
        var fault = trace.Doubt ?? (fits ? null : $"is {trace.Dimension}, but {wanted[0].Name} is needed here");
        return fault is null
            ? null
            : $"With its variables' own dimensions, '{text}' {fault}. It is worked out with them as bare numbers in the "
                + "model's units. Check its units: a load that grows along x is written as 5 kPa * x / 2 m.";
    }

    private Term? TryParse(string text, string variables, Senses senses)
    {
        try
        {
            return FormulaParser.Parse(text, this, variables, senses);
        }
        catch (FormulaException)
        {
            return null;
        }
    }

    private Expression? Fit(Term? term, ReadOnlySpan<Measure> wanted)
    {
        foreach (var measure in term is null ? [] : wanted)
        {
            if (term!.Dimension?.Matches(measure.Dimension) == false)
                continue;
            if (measure == Measure.Temperature && term.Zero is { } zero)
                return term.Value + units.OffsetFrom(zero);
            if (term.Dimension is not { Angle: var angle } || angle == measure.Dimension.Angle)
                return term.Value;
            if (measure == Measure.Frequency && angle == 1)
                return term.Value / Math.Tau;
            if (measure != Measure.Ratio && measure != Measure.AngularSpeed && measure != Measure.Eigenvalue)
                return term.Value;
        }

        return null;
    }

    private sealed record Definition(string? Text, YamlScalar? WrittenAt)
    {
        /// <summary>The value in each combination of senses, once known.</summary>
        public Term?[] Values { get; } = new Term?[8];
    }
}
