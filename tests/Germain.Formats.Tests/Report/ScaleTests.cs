using Germain.Formats.Report;

namespace Germain.Formats.Tests.Report;

public class ScaleTests
{
    [Fact]
    public void Any_range_gets_round_bands_that_hold_it_with_zero_in_the_middle_of_two_signs()
    {
        var random = new Random(7);
        for (var trial = 0; trial < 2000; trial++)
        {
            var size = Math.Pow(10, random.Next(-12, 12));
            var (min, max) = (size * (2 * random.NextDouble() - 1), size * (2 * random.NextDouble() - 1));
            (min, max) = (Math.Min(min, max), Math.Max(min, max));

            var scale = Scale.Around(min, max, signed: true);

            var step = (scale.High - scale.Low) / scale.Bands;
            var leading = Math.Round(step / Math.Pow(10, Math.Floor(Math.Log10(step) + 1e-6)), 6);
            Assert.Contains(leading, (double[])[1, 2, 2.5, 5]);
            Assert.Equal(Math.Round(scale.Low / step), scale.Low / step, 1e-6);
            Assert.InRange(scale.Bands, 5, Scale.MostBands);
            Assert.InRange(scale.Level(min), -0.011, 1);
            Assert.InRange(scale.Level(max), 0, 1.011);
            Assert.Equal(Math.Min(-min, max) > 0.005 * Math.Max(-min, max), scale.Diverges);
        }
    }

    [Theory]
    [InlineData(0, 70, 14)]
    [InlineData(-30, 30, 12)]
    [InlineData(0.1, 0.837, 10)]
    public void Given_limits_are_kept_and_get_round_bands_where_they_can(double low, double high, int bands) =>
        Assert.Equal(new(low, high, bands), Scale.Between(low, high));
}
