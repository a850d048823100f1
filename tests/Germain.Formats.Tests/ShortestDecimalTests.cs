using System.Globalization;
using System.Text;
using Germain.Formats.Text;

namespace Germain.Formats.Tests;

public class ShortestDecimalTests
{
    [Fact]
    public void Its_text_is_the_runtimes()
    {
        var random = new Random(1);
        var anyBits = Enumerable.Range(0, 100_000).Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64()));
        var round = Enumerable.Range(0, 50_000).Select(_ => random.Next(-9999, 9999) * Math.Pow(10, random.Next(-12, 22)));
        var usual = Enumerable.Range(0, 50_000).Select(_ => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-8, 19)));
        var text = new byte[ShortestDecimal.Longest];
        foreach (var value in anyBits.Concat(round).Concat(usual).Append(-double.MaxValue).Where(double.IsFinite))
        {
            var written = Encoding.ASCII.GetString(text, 0, ShortestDecimal.Write(value, text));
            Assert.Equal((value + 0).ToString(CultureInfo.InvariantCulture), written);
        }
    }

    [Fact]
    public void Every_power_of_two_reads_back()
    {
        var text = new byte[ShortestDecimal.Longest];
        foreach (var value in Enumerable.Range(-1074, 2098).Select(exponent => Math.ScaleB(1, exponent)))
            Assert.Equal(value, double.Parse(text.AsSpan(0, ShortestDecimal.Write(value, text)), CultureInfo.InvariantCulture));
    }
}
