using System.Text.Json.Nodes;
using Germain.Formats.Formulas;
using Germain.Formats.Text;
using Germain.Formats.Yaml;
using Germain.Modeling;

namespace Germain.Formats.Keys;

/// <summary>The kinds of single values: text, keywords, numbers and formulas.</summary>
internal static class Values
{
    public static readonly Kind<YamlScalar> Written = new(
        (_, node, name) => NameIn(node, name), (_, scalar, _) => scalar.Text, () => Schemas.Type("string", "number"));

    public static readonly Kind<string> Name = new(
        (_, node, name) => NameIn(node, name).Text, (_, text, _) => text, Written.Schema);

    /// <summary>Text that may be empty, if it is in quotes.</summary>
    public static readonly Kind<string> Caption = Name with
    {
        Read = (reading, node, name) => node is YamlScalar { Quoted: true } quoted ? quoted.Text : Name.Read(reading, node, name),
    };

    public static readonly Kind<bool> Flag = Keyword(["false", "true"]).Shorthand(index => index == 1) with
    {
        Write = (_, value, _) => value,
        Schema = () => new() { ["enum"] = new JsonArray(true, false, "true", "false") },
    };

    public static readonly Kind<double> Ratio = Number(Measure.Ratio);
    public static readonly Kind<double> Length = Number(Measure.Length);
    public static readonly Kind<double> Size = Positive(Measure.Length);
    public static readonly Kind<Vec3> Point = Vector(Measure.Length).Placed((copy, point) => copy.Move(point));

    public static readonly Kind<Vec3> Direction = Vector(Measure.Ratio).Where(vector => vector.Length > 0, "not be zero")
        .Placed((copy, direction) => copy.Turn(direction));

    public static readonly Kind<int> Divisions = Count(Limits.Divisions);

    public static readonly Kind<int> Integer = Ratio
        .Where(value => value == (int)value, "be a whole number")
        .Select(value => (int)value, whole => whole);

    public static readonly Kind<double> Angle = Ratio with
    {
        Read = (reading, node, name) =>
        {
            var angle = Evaluate(reading, node, name, "", Measure.Angle).Constant!.Value;
            if (Math.Abs(angle) > Math.Tau + 1e-3)
            {
                var size = FormattableString.Invariant($"{angle:G6}");
                reading.Warn($"'{name}' is {size} radians. For degrees, write '{size} deg'.", node);
            }

            return angle;
        },
    };

    public static YamlScalar Scalar(YamlNode node, string name, string wanted, string remedy = "") =>
        node is YamlScalar { IsNull: false, Text: not "" } scalar
            ? scalar
            : throw new ModelException($"'{name}' needs {wanted}, but has {node.Description}.{remedy}", node);

    /// <summary>A constant of one of the measures. It is saved as a bare number in the model's units.</summary>
    public static Kind<double> Number(params Measure[] measures) => new(
        (reading, node, name) => Evaluate(reading, node, name, "", measures).Constant!.Value,
        (writing, value, _) => double.IsFinite(value) ? value : writing.Refuse("is not a finite number. Give a finite one."),
        () => Schemas.Type("number", "string"));

    public static Kind<double> Positive(params Measure[] measures) => Number(measures).Where(value => value > 0, "be positive");

    public static Kind<double> NotNegative(params Measure[] measures) =>
        Number(measures).Where(value => value >= 0, "not be negative");

    /// <summary>A whole number from 1 up to a limit.</summary>
    public static Kind<int> Count(int limit) => Number(Measure.Ratio)
        .Where(value => value > 0.5 && Math.Abs(value - Math.Round(value)) <= 1e-9 * value, "be a whole number, 1 or more")
        .Where(value => Math.Round(value) <= limit, $"not pass the limit of {limit}")
        .Select(value => (int)Math.Round(value), count => count);

    /// <summary>A formula in the given letters. It is saved with its parameters and units worked out.</summary>
    public static Kind<Expression> FormulaIn(string variables, params Measure[] measures) => new(
        (reading, node, name) => Evaluate(reading, node, name, variables, measures),
        (writing, formula, name) => formula.Constant is { } value ? Ratio.Write(writing, value, name) : formula.Text(variables),
        Ratio.Schema);

    /// <summary>A formula in x, y and z.</summary>
    public static Kind<Field> Varying(params Measure[] measures)
    {
        var formula = FormulaIn("xyz", measures);
        return new(
            (reading, node, name) => FormulaField.Of(formula.Read(reading, node, name), ((YamlScalar)node).Text),
            (writing, field, name) => FormulaField.ExpressionOf(field) is { } expression
                ? formula.Write(writing, expression, name)
                : writing.Refuse("is a field given by C# code, which a file cannot hold. Make it with Formula.Field."),
            formula.Schema);
    }

    /// <summary>Two or three components.</summary>
    public static Kind<Vec3> Vector(Measure measure) => Number(measure).List(2, 3).Select(VectorOf, Components);

    public static Vec3 VectorOf(IReadOnlyList<double> parts) => new(parts[0], parts[1], parts.Count > 2 ? parts[2] : 0);

    public static IReadOnlyList<double> Components(Vec3 vector) => [vector.X, vector.Y, vector.Z];

    /// <summary>One of an enumeration's members, spelt in lower case with hyphens.</summary>
    public static Kind<T> Keyword<T>()
        where T : struct, Enum
    {
        var members = Enum.GetValues<T>();
        var words = Array.ConvertAll(Enum.GetNames<T>(), System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName);
        return Keyword(words).Select(index => members[index], member => Array.IndexOf(members, member));
    }

    /// <summary>The index of one of the words, in any letter case.</summary>
    public static Kind<int> Keyword(IReadOnlyList<string> words) => new(
        (_, node, name) =>
        {
            var word = Numbers.Plain(Scalar(node, name, "a keyword").Text);
            for (var i = 0; i < words.Count; i++)
            {
                if (words[i].Equals(word, StringComparison.OrdinalIgnoreCase))
                    return i;
            }

            throw new ModelException($"'{name}' cannot be {node.Description}. {Spelling.Hint(word, words)}", node);
        },
        (writing, index, _) => words.ElementAtOrDefault(index) ?? writing.Refuse($"must be one of: {string.Join(", ", words)}."),
        () => new() { ["enum"] = Schemas.Strings(words) });

    /// <summary>The name of something defined elsewhere in the file.</summary>
    public static Kind<string> Reference(string noun, Func<Reading, ICollection<string>> defined) => Name with
    {
        Read = (reading, node, name) =>
        {
            var text = Scalar(node, name, $"the name of a {noun}").Text;
            if (defined(reading).Contains(text))
                return text;
            var hint = Spelling.Hint(text, defined(reading).Take(2000));
            throw new ModelException($"There is no {noun} {node.Description}. {hint}", node);
        },
    };

    /// <summary>A value as a formula in the given letters.</summary>
    public static Expression Evaluate(
        Reading reading, YamlNode node, string name, string variables, params ReadOnlySpan<Measure> measures)
    {
        var scalar = Scalar(node, name, measures[0].Name).AsWritten;
        try
        {
            var value = reading.Scope.Evaluate(scalar.Text, variables, doubt => reading.Warn(doubt, scalar), measures);
            if (value.Constant is null)
                WarnOfHiddenParameters(reading, scalar, variables);
            else if (Math.Abs(value.Constant.Value) > FileLimits.Magnitude)
                throw new FormulaException(
                    $"{scalar.Description} passes the limit of 1e50 on a value's size. Check its exponent.");
            return value;
        }
        catch (FormulaException wrong)
        {
            throw new ModelException(wrong.Message, scalar.PositionAt(wrong.Offset));
        }
    }

    private static void WarnOfHiddenParameters(Reading reading, YamlScalar formula, string variables)
    {
        var words = formula.Text.Split(" +-*/^(),".ToCharArray());
        foreach (var variable in variables.Select(char.ToString).Where(reading.Scope.Has).Where(words.Contains))
            reading.Warn($"Here '{variable}' is the formula's variable, not the parameter. Rename the parameter.", formula);
    }

    /// <summary>YAML reads text with a colon as keys with values.</summary>
    private static YamlScalar NameIn(YamlNode node, string name) =>
        Scalar(node, name, "a name", node is YamlMap ? " Put text that has a colon in quotes." : "");
}
