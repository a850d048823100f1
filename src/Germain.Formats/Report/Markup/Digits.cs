using System.Globalization;

namespace Germain.Formats.Report;

/// <summary>Numbers as a reader wants them: few digits, a true minus sign, and powers of ten written out.</summary>
internal static class Digits
{
    /// <summary>
    /// A value with the decimals that give <paramref name="scale"/> its significant digits, so that a column lines up.
    /// </summary>
    public static string Fixed(double value, double scale, int significant = 4)
    {
        if (!double.IsFinite(value))
            return double.IsNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
        if (scale == 0 || !double.IsFinite(scale))
            return value == 0 ? "0" : Fixed(value, value, significant);
        var exponent = (int)Math.Floor(Math.Log10(Math.Abs(scale) * (1 + 0.5 * Math.Pow(10, -significant))));
        var plain = exponent >= -3 && exponent < Math.Max(6, significant);
        var decimals = plain ? Math.Max(0, significant - 1 - exponent) : significant - 1;
        var mantissa = Math.Abs(plain ? value : value / Math.Pow(10, exponent));
        var digits = mantissa.ToString("F" + decimals, CultureInfo.InvariantCulture);
        if (digits.AsSpan().TrimStart("0.").IsEmpty)
            return "0";
        return (value < 0 ? "−" : "") + digits + (plain ? "" : "×10" + Superscript(exponent));
    }

    /// <summary>A result, to its significant digits.</summary>
    public static string Of(double value, int significant = 4) => Fixed(value, value, significant);

    /// <summary>A given value or a tick, without the zeros that end its decimals.</summary>
    public static string Short(double value, int significant = 5)
    {
        var parts = Of(value, significant).Split('×');
        if (parts[0].Contains('.'))
            parts[0] = parts[0].TrimEnd('0').TrimEnd('.');
        return string.Join('×', parts);
    }

    /// <summary>A round value on an axis or a legend.</summary>
    public static string Tick(double value, int significant = 7) =>
        Short(value, significant) is ['1', '×', .. var power] ? power : Short(value, significant);

    public static string Percent(double fraction, int significant = 2) => Short(100 * fraction, significant) + "\u00A0%";

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>The largest of 1, 2 and 5 times a power of ten that does not exceed the value.</summary>
    public static double RoundDown(double value)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(value) + 1e-9));
        var leading = value / power * (1 + 1e-9);
        return power * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
    }

    public static string Superscript(int exponent)
    {
        var digits = exponent.ToString(CultureInfo.InvariantCulture).ToCharArray();
        for (var i = 0; i < digits.Length; i++)
            digits[i] = digits[i] == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[digits[i] - '0'];
        return new(digits);
    }
}
