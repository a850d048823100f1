using System.Globalization;
using System.Text.RegularExpressions;

namespace Germain.Formats.Formulas;

/// <summary>
/// Numbers as drawings and handbooks give them: 10'-6", 10 ft 6 1/2 in, 5-1/2 in, 5½ and 2.1 x 10^11. A dash between
/// quantities whose units are words is also a minus sign, so it joins them only in a value, or brackets, of their own.
/// </summary>
internal static partial class DrawnNumbers
{
    private const string Vulgar = "½¼¾⅛⅜⅝⅞";
    private const string Decimal = @"[0-9]+(\.[0-9]+)?";
    private const string Fraction = $"((?<above>[0-9]+)[/⁄](?<below>[0-9]+)(?![0-9.])|(?<vulgar>[{Vulgar}]))";
    private const string Mixed = $"((?<whole>[0-9]+)( +|-|(?=[{Vulgar}])){Fraction}|{Fraction}|(?<whole>{Decimal}))";
    private const string FootWord = "(?i:ft|feet|foot)";
    private const string InchWord = @"(?i:inches|inch|in)\b";
    private const string FootMark = "['′’]";
    private const string InchMark = "(''|[\"″”])";
    private const string Opens = @"(?<=(^|\()[\s+-]*)";
    private const string Closes = @"(?=\s*($|\)))";
    private const RegexOptions Options = RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant;

    // Without a dash, or with a mark, nothing else can be meant. 1'000 is not among these.
    private const string Drawn =
        $@"((?<feet>{Decimal}) ?({FootMark}\s*-?\s*{Mixed} ?({InchMark}|{InchWord})|{FootMark}-{Mixed}{Closes}"
        + $@"|{FootWord}\.?\s*({Mixed} ?{InchWord}|-?\s*{Mixed} ?{InchMark}))"
        + $@"|{Opens}(?<feet>{Decimal}) ?{FootWord}\.?-{Mixed} ?{InchWord}{Closes})";

    private const string WithFraction =
        $@"((?<whole>[0-9]+)( +{Fraction}|-{Fraction}(?= ?({InchMark}|{FootMark})))|((?<whole>[0-9]+)-?)?(?<vulgar>[{Vulgar}])"
        + $@"|{Opens}(?<whole>[0-9]+)-{Fraction}(?= ?\p{{L}}+(/\p{{L}}+)?{Closes}))";

    private static readonly double[] VulgarValues = [0.5, 0.25, 0.75, 0.125, 0.375, 0.625, 0.875];

    /// <summary>A quick test, which spares most values the patterns.</summary>
    public static bool MayBeIn(string text) => text.AsSpan().ContainsAny("/⁄'′’xXfF" + Vulgar);

    /// <summary>Takes such a number if one is at the cursor, and gives its unit if that was part of it.</summary>
    public static (double Value, string? Unit)? Take(Cursor cursor)
    {
        var start = cursor.Offset;
        if (cursor.Take(FeetAndInches()) is { } length)
        {
            var (feet, inches) = (Parse(length, "feet"), ValueOf(length));
            return inches < 12
                ? (12 * feet + inches, "in")
                : throw new FormulaException(
                    $"'{length.Value}' is ambiguous: a foot has only 12 inches. Write a sum or a difference, with spaces.",
                    start);
        }

        if (cursor.Take(MixedNumber()) is { } mixed)
        {
            return !mixed.Groups["above"].Success || Parse(mixed, "above") < Parse(mixed, "below")
                ? (ValueOf(mixed), null)
                : throw new FormulaException(
                    $"'{mixed.Value}' is ambiguous: its fraction is not below 1. Write a sum or a difference, with spaces.",
                    start);
        }

        if (cursor.Take(PowerOfTen()) is not { } power)
            return null;
        var number = $"{power.Groups["digits"]}e{Exponent(power.Groups["power"].Value)}";
        return (double.Parse(number, CultureInfo.InvariantCulture), null);
    }

    /// <summary>A warning for a difference that may have been meant as a length on a drawing; or null.</summary>
    public static string? Doubt(string text, bool isLength)
    {
        if (!text.Contains('-') || !MayBeIn(text))
            return null;
        static string Masked(Match drawn) => new('1', drawn.Length);
        var rest = MixedAnywhere().Replace(FeetAndInchesAnywhere().Replace(text, Masked), Masked);
        var match = Difference().Match(rest);
        if (!match.Success && isLength)
            match = BareDifference().Match(rest);
        return match.Success
            ? $"'{text.Substring(match.Index, match.Length).Trim()}' is ambiguous, and its dash is taken as a minus sign. " +
                "For a length as on a drawing, write "
                + "10'-6\" or 5 1/2 in. For a difference, put what is taken away in brackets."
            : null;
    }

    private static double ValueOf(Match match)
    {
        var fraction = match.Groups["vulgar"].Success ? VulgarValues[Vulgar.IndexOf(match.Groups["vulgar"].Value[0])]
            : match.Groups["above"].Success ? Parse(match, "above") / Parse(match, "below")
            : 0;
        return Parse(match, "whole") + fraction;
    }

    private static double Parse(Match match, string group) =>
        match.Groups[group].Success ? double.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : 0;

    private static string Exponent(string text) =>
        string.Concat(text.Select(sign => sign is '-' or '⁻' ? "-" : sign == '+' ? "" : $"{(int)char.GetNumericValue(sign)}"));

    [GeneratedRegex($@"\G{Drawn}", Options)]
    private static partial Regex FeetAndInches();

    [GeneratedRegex(Drawn, Options)]
    private static partial Regex FeetAndInchesAnywhere();

    [GeneratedRegex($@"\G{WithFraction}", Options)]
    private static partial Regex MixedNumber();

    [GeneratedRegex(WithFraction, Options)]
    private static partial Regex MixedAnywhere();

    [GeneratedRegex(
        $@"\G(?<digits>{Decimal}) *[xX] *10((\^|\*\*)((?<power>[-+]?[0-9]+)(?![0-9.])|\((?<power>[-+]?[0-9]+)\))"
        + "|(?<power>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))",
        Options)]
    private static partial Regex PowerOfTen();

    [GeneratedRegex(
        $@"[0-9]+ ?({FootWord}|{FootMark})\s*-\s*((1[01]|[0-9])(\.[0-9]+|/[0-9]+)?)( ?{InchWord}|{Closes})"
        + $@"|(?<![\w./^]\s*)[0-9]+\s*-\s*[0-9]+/[0-9]+ ?({InchWord}|{FootWord}|{InchMark})",
        Options)]
    private static partial Regex Difference();

    [GeneratedRegex(@"^[\s+-]*[0-9]+-[0-9]+/(2|4|8|16|32|64)\s*$", Options)]
    private static partial Regex BareDifference();
}
