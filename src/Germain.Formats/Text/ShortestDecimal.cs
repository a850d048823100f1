using System.Buffers.Text;
using System.Numerics;

namespace Germain.Formats.Text;

/// <summary>
/// Writes a double with the fewest digits that read back as it, by Giulietti's Schubfach method (2020). The text is the
/// runtime's, found several times faster. Large results files spend most of their time here.
/// </summary>
internal static class ShortestDecimal
{
    /// <summary>Room for any number.</summary>
    public const int Longest = 24;

    private const int FractionBits = 52;
    private const int LeastPower = -292;

    /// <summary>Each power of ten that has been needed, rounded up to 128 bits.</summary>
    private static readonly Power?[] Powers = new Power?[617];

    /// <summary>Writes a finite number as ASCII, and returns its length. Zero has no sign.</summary>
    public static int Write(double value, Span<byte> text)
    {
        if (value == 0)
            return Copy("0"u8, text);
        var length = value < 0 ? Copy("-"u8, text) : 0;
        var (significand, exponent) = Shortest(BitConverter.DoubleToUInt64Bits(Math.Abs(value)));
        Span<byte> buffer = stackalloc byte[Longest];
        Utf8Formatter.TryFormat(significand, buffer, out var count);
        var point = count + exponent;
        ReadOnlySpan<byte> digits = buffer[..count].TrimEnd((byte)'0');
        if (point is >= -3 and <= 17)
            return length + WritePlain(digits, point, text[length..]);
        length += WritePlain(digits, 1, text[length..]);
        length += Copy(point > 0 ? "E+"u8 : "E-"u8, text[length..]);
        length += Math.Abs(point - 1) < 10 ? Copy("0"u8, text[length..]) : 0;
        Utf8Formatter.TryFormat(Math.Abs(point - 1), text[length..], out count);
        return length + count;
    }

    private static int WritePlain(ReadOnlySpan<byte> digits, int point, Span<byte> text)
    {
        if (point <= 0)
            return Copy("0.000"u8[..(2 - point)], text) + Copy(digits, text[(2 - point)..]);
        if (point < digits.Length)
            return Copy(digits[..point], text) + Copy("."u8, text[point..]) + Copy(digits[point..], text[(point + 1)..]);
        text[Copy(digits, text)..point].Fill((byte)'0');
        return point;
    }

    private static int Copy(ReadOnlySpan<byte> part, Span<byte> text)
    {
        part.CopyTo(text);
        return part.Length;
    }

    /// <summary>
    /// The number c 2^q stands for an interval. With 10^k just below its width, it holds at least one multiple of 10^k and at
    /// most one of 10^(k+1). The latter is shorter; of the former the nearer wins. All values here are in quarters of 10^k.
    /// </summary>
    private static (ulong Significand, int Exponent) Shortest(ulong bits)
    {
        var (fraction, biased) = (bits & ((1UL << FractionBits) - 1), (int)(bits >> FractionBits));
        var (c, q) = biased == 0 ? (fraction, -1074) : (fraction | (1UL << FractionBits), biased - 1075);

        // Below a power of two, the next double is half as far. The constants are log₁₀ 2 and log₁₀ 4/3, times 2²².
        var isLopsided = fraction == 0 && biased > 1;
        var k = ((q * 1262611) - (isLopsided ? 524031 : 0)) >> 22;
        var power = Powers[-k - LeastPower] ??= Power.Of(-k);
        var (middle, odd) = (power.Times(4 * c, q), c & 1);
        var (low, high) = (power.Times((4 * c) - (isLopsided ? 1UL : 2), q) + odd, power.Times((4 * c) + 2, q) - odd);

        var (units, tens) = (middle / 4, middle / 40);
        if (units >= 10 && (low <= 40 * tens) != (40 * (tens + 1) <= high))
            return (low <= 40 * tens ? tens : tens + 1, k + 1);
        if ((low <= 4 * units) != (4 * (units + 1) <= high))
            return (low <= 4 * units ? units : units + 1, k);
        var roundsUp = middle % 4 > 2 || (middle % 4 == 2 && units % 2 == 1);
        return (roundsUp ? units + 1 : units, k);
    }

    /// <summary>A power of ten as a 128-bit fraction from ½ to 1, times 2 to the power of a shift.</summary>
    private sealed record Power(ulong High, ulong Low, int Shift)
    {
        public static Power Of(int exponent)
        {
            var size = BigInteger.Pow(10, Math.Abs(exponent));
            var shift = exponent >= 0 ? (int)size.GetBitLength() : 1 - (int)size.GetBitLength();
            var (above, below) = exponent >= 0 ? (size << 128, BigInteger.One << shift) : (BigInteger.One << (128 - shift), size);
            var rounded = (UInt128)((above + below - 1) / below);
            return new((ulong)(rounded >> 64), (ulong)rounded, shift);
        }

        /// <summary>
        /// Its product with n 2^q, made odd if it is not whole. That keeps every comparison with an even number.
        /// </summary>
        public ulong Times(ulong n, int q)
        {
            n <<= q + Shift;
            var product = Math.BigMul(High, n) + Math.BigMul(Low, n, out _);
            return (ulong)(product >> 64) | ((ulong)product > 1 ? 1UL : 0);
        }
    }
}
