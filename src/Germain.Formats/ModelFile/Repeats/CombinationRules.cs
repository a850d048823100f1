using Germain.Formats.Yaml;
using Factors = (Germain.Formats.Yaml.YamlScalar Key, Germain.Formats.Yaml.YamlNode Value)[];

namespace Germain.Formats.Repeats;

/// <summary>
/// Writes out a combination that offers choices: a list of factors, a factor of either sign, or <c>one_of</c> several cases or
/// rules. The first choice varies slowest.
/// </summary>
internal static class CombinationRules
{
    private const string OneOf = "one_of";

    private static readonly string[] EitherSign = ["±", "+-", "+/-"];

    public static bool IsRule(YamlNode combination) =>
        combination is YamlMap map && map.Pairs.Any(pair => pair.Value is not YamlScalar factor || Unsigned(factor) is not null);

    /// <summary>The combinations of a rule, named NAME-1, NAME-2 and so on.</summary>
    public static Factors Expand(YamlScalar name, YamlNode rule)
    {
        static string TextOf(Factors factors) => string.Join(
            '\n', factors.Select(term => $"{term.Key.Text}: {((YamlScalar)term.Value).Text}").Order(StringComparer.Ordinal));
        var all = Choices(rule).Where(factors => factors.Length > 0).DistinctBy(TextOf).ToList();
        return all.Count > 0
            ? [.. all.Select((factors, i) => (name.With($"{name.Text}-{Series.Text(i + 1)}"), (YamlNode)rule.MapOf(factors)))]
            : throw new ModelException($"Rule {name.Description} gives no combination. List its cases.", rule);
    }

    private static List<Factors> Choices(YamlNode rule)
    {
        List<Factors> all = [[]];
        var terms = (rule as YamlMap)?.Pairs
            ?? throw new ModelException(
                $"Expected cases with factors, as in {{wind: ±1.5}}, but found {rule.Description}.", rule);
        foreach (var (key, value) in terms)
        {
            var options = key.Text.Equals(OneOf, StringComparison.OrdinalIgnoreCase) && value is not YamlScalar
                ? Alternatives(value)
                : [.. FactorsOf(value).Select(factor => factor.Text == "0" ? [] : new[] { (key, (YamlNode)factor) })];
            if (options.Count == 0 || (long)all.Count * options.Count > FileLimits.Combinations)
                throw new ModelException($"A rule must give from 1 to {FileLimits.Combinations} combinations.", value);
            all = [.. all.SelectMany(factors => options.Select(Factors (option) => [.. factors, .. option]))];
        }

        return all;
    }

    private static List<Factors> Alternatives(YamlNode value) =>
        [.. ((value as YamlList)?.Items ?? [.. ((YamlMap)value).Pairs.Select(pair => value.MapOf([pair]))]).SelectMany(Choices)];

    private static IEnumerable<YamlScalar> FactorsOf(YamlNode value) => value switch
    {
        YamlList list => list.Items.SelectMany(FactorsOf),
        YamlScalar factor => Unsigned(factor) is { } size ? [factor.With(size), factor.With($"-({size})")] : [factor],
        _ => throw new ModelException($"Expected a factor or a list of factors. For a choice of cases, use '{OneOf}'.", value),
    };

    private static string? Unsigned(YamlScalar factor) =>
        Array.Find(EitherSign, sign => factor.Text.StartsWith(sign, StringComparison.Ordinal)) is { } found
            ? factor.Text[found.Length..].Trim()
            : null;
}
