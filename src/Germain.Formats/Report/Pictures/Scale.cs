using System.Runtime.CompilerServices;

namespace Germain.Formats.Report;

/// <summary>Equal bands of colour between two values, in the unit in which those are shown.</summary>
internal sealed record Scale(double Low, double High, int Bands)
{
    public const int MostBands = 16;

    private const int MostOfOneSign = 12;

    // The lesser sign counts when it is more than this part of the greater.
    private const double Slight = 0.005;

    /// <summary>Whether the values below it get a colour of their own, and not that of its first band.</summary>
    public bool ClipsBelow { get; init; }

    public bool ClipsAbove { get; init; }

    /// <summary>Whether zero lies in its middle.</summary>
    public bool Diverges => Low < 0 && Low == -High && Bands % 2 == 0;

    public string[] Colours => Diverges ? Palette.Diverging(Bands) : Palette.Sequential(Bands);

    /// <summary>
    /// The scale whose bands meet at round numbers and hold a range. If the range is <paramref name="signed"/> and has both
    /// signs, it reaches equally far each way.
    /// </summary>
    public static Scale Around(double min, double max, bool signed)
    {
        var size = Math.Max(-min, max);
        if (!(max - min > 1e-6 * size))
            return new(max, max, 1);
        if (signed && Math.Min(-min, max) > Slight * size)
        {
            var width = RoundSteps(size / MostBands).First(one => Steps(size, one) <= MostBands / 2);
            var each = Steps(size, width);
            return new(-each * width, each * width, 2 * each);
        }

        if (signed && min < 0 && max > 0)
            (min, max) = max == size ? (0, max) : (min, 0.0);
        var step = RoundSteps((max - min) / MostBands).First(one => Steps(max, one) + Steps(-min, one) <= MostOfOneSign);
        return new(-Steps(-min, step) * step, Steps(max, step) * step, Steps(max, step) + Steps(-min, step));
    }

    /// <summary>The scale between given limits, with round bands if they allow any.</summary>
    public static Scale Between(double low, double high)
    {
        bool IsRound(int bands) => RoundSteps((high - low) / bands).Take(5)
            .Any(step => Math.Abs(step * bands / (high - low) - 1) < 1e-9);
        var counts = Enumerable.Range(5, MostBands - 4).Reverse().Where(bands => low != -high || bands % 2 == 0);
        return new(low, high, counts.FirstOrDefault(IsRound, 10));
    }

    /// <summary>A value's place, from 0 at its low end to 1 at its high one.</summary>
    public double Level(double value) => High > Low ? (value - Low) / (High - Low) : 0 * value + 0.5;

    /// <summary>The band of a level, or <see cref="Bands"/> for one that is clipped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BandOf(double level) => level < 0 ? (ClipsBelow ? Bands : 0)
        : level >= 1 ? (ClipsAbove ? Bands : Bands - 1)
        : double.ConvertToIntegerNative<int>(level * Bands);

    /// <summary>The value at which a band starts.</summary>
    public double Boundary(int band) => (Low * (Bands - band) + High * band) / Bands;

    /// <summary>How many steps reach a value, but for a hundredth of one.</summary>
    private static int Steps(double value, double step) => (int)Math.Ceiling(value / step - 0.01);

    /// <summary>1, 2, 2.5 and 5 times the powers of ten, rising from the power below a value.</summary>
    private static IEnumerable<double> RoundSteps(double least) =>
        from power in Enumerable.Range((int)Math.Floor(Math.Log10(least)), 3)
        from multiple in new[] { 1, 2, 2.5, 5 }
        select multiple * Math.Pow(10, power);
}
