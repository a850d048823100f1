using Germain.Modeling;

namespace Germain.Formats.Text;

/// <summary>A unit for showing values, and the factor that turns the model's coherent values into it.</summary>
internal sealed record DisplayUnit(string Label, double Factor = 1)
{
    public static DisplayUnit None { get; } = new("");
}

/// <summary>The units of the quantities that results and models hold.</summary>
internal static class Powers
{
    public static UnitPowers Number => default;

    public static UnitPowers Length => new(0, 1);

    public static UnitPowers Force => new(1, 0);

    public static UnitPowers Moment => new(1, 1);

    public static UnitPowers ForcePerLength => new(1, -1);

    public static UnitPowers Power => new(1, 1, -1);

    public static UnitPowers Mass => new(1, -1, 2);

    public static UnitPowers Per(this UnitPowers unit, int lengths) => unit with { Length = unit.Length - lengths };
}

/// <summary>Names the units of a model's quantities, and picks the multiple that a reader expects: mm, kN, MPa.</summary>
internal sealed class DisplayUnits(Units units)
{
    private readonly double? metres = units.Length switch { "m" => 1, "cm" => 1e-2, "mm" => 1e-3, _ => null };
    private readonly double? newtons = units.Force switch { "N" => 1, "kN" => 1e3, "MN" => 1e6, _ => null };

    public string Length => units.Length;

    /// <summary>Whether a value may be shown in a multiple of its unit.</summary>
    public bool MayScale => units.AreStated;

    /// <summary>The length in the compound units that <see cref="For"/> gives.</summary>
    public string ShownLength { get => field ?? (metres is null || newtons is null ? units.Length : "m"); init; }

    /// <summary>The units that were asked for, which <see cref="For"/> gives whatever the magnitude.</summary>
    public IReadOnlyDictionary<UnitPowers, DisplayUnit?> Chosen { get; init; } = new Dictionary<UnitPowers, DisplayUnit?>();

    public static string Raised(string unit, int exponent, bool plain = false) =>
        exponent == 1 ? unit : plain ? $"{unit}^{exponent}" : unit + "²³⁴⁵⁶"[exponent - 2];

    /// <summary>The model's own unit, such as <c>N/m^2</c>, as it can be typed in a model file.</summary>
    public string Coherent(UnitPowers powers) => powers switch
    {
        (1, 1, -1) when newtons * metres is 1 or 1e3 => newtons * metres == 1 ? "W" : "kW",
        (1, -1, -1) when newtons * metres is 1 or 1e3 => $"{Coherent(Powers.Power)}/{units.Length}^2",
        (1, -1, 2) when newtons / metres is 1 or 1e3 => newtons / metres == 1 ? "kg" : "t",
        _ => Compose(powers, units.Force, units.Length, plain: true),
    };

    /// <summary>The unit in which to show values whose largest is about <paramref name="magnitude"/>.</summary>
    public DisplayUnit For(UnitPowers powers, double magnitude)
    {
        if (Chosen.GetValueOrDefault(powers) is { } chosen)
            return chosen;
        if (metres is not { } metre || newtons is not { } newton)
            return Customary(powers, Math.Abs(magnitude)) ?? new(Compose(powers, units.Force, units.Length));
        var toSi = Math.Pow(newton, powers.Force) * Math.Pow(metre, powers.Length);
        var size = MayScale ? Math.Abs(magnitude) * toSi : 1;
        DisplayUnit Prefixed(string unit, int most)
        {
            var thousands = size > 0 ? (int)Math.Clamp(Math.Floor(Math.Log10(size) / 3 + 1e-9), 0, most) : 0;
            return new(" kMG"[thousands..(thousands + 1)].Trim() + unit, toSi / Math.Pow(1000, thousands));
        }

        return powers switch
        {
            (0, 1, 0) when size is > 0 and < 1e-5 => new("µm", toSi * 1e6),
            (0, 1, 0) when size < 1 => new("mm", toSi * 1e3),
            (0, > 1, 0) when MayScale && metre == 1 && size < (powers.Length == 2 ? 10 : 0.1) =>
                new(Compose(powers, "", "cm"), Math.Pow(100, powers.Length)),
            (1, -2, 0) => Prefixed("Pa", size < 5e9 ? 2 : 3),
            (1, _, 0) => Prefixed(Compose(powers, "N", "m"), size < 1e8 ? 1 : 2),
            (1, -1, 2) when size >= 1e4 => new("t", toSi / 1e3),
            (1, _, 2) => new(Compose(new(1, powers.Length + 1), "kg", "m"), toSi),
            (1, _, -1) => Prefixed(Compose(new(1, powers.Length - 1), "W", "m"), size < 1e4 ? 0 : 2),
            _ => new(Compose(powers, units.Force, units.Length)),
        };
    }

    /// <summary>In a model of feet or inches and pounds: inches for what is small, psf, psi or ksi, and pounds of mass.</summary>
    public DisplayUnit? Customary(UnitPowers powers, double magnitude)
    {
        var inches = units.Length switch { "ft" or "foot" or "feet" => 12, "in" or "inch" or "inches" => 1, _ => 0 };
        var pounds = units.Force switch { "lbf" or "lb" or "lbs" => 1, "kip" or "kips" => 1000, _ => 0 };
        if (inches == 0 || pounds == 0)
            return null;
        var psi = (double)pounds / (inches * inches);

        // A pound of force is a pound of mass under standard gravity, which is 386.0886 in/s².
        var mass = pounds * Vertical.StandardGravity / 0.0254 / inches;
        return powers switch
        {
            (1, _, 2) => new(Compose(new(1, powers.Length + 1), "lb", units.Length), mass),
            (0, > 0, 0) when magnitude < 3 => new(Raised("in", powers.Length), Math.Pow(inches, powers.Length)),
            (1, -2, 0) when magnitude * psi >= 1000 => new("ksi", psi / 1000),
            (1, -2, 0) when magnitude * psi >= 70 || inches == 1 => new("psi", psi),
            (1, -2, 0) => new("psf", pounds),
            _ => null,
        };
    }

    private static string Compose(UnitPowers powers, string force, string length, bool plain = false)
    {
        List<string> above = [], below = [];
        ReadOnlySpan<(string, int)> factors = [(force, powers.Force), (length, powers.Length), ("s", powers.Time)];
        foreach (var (name, power) in factors)
        {
            var exponent = Math.Abs(power);
            if (exponent > 0)
                (power > 0 ? above : below).Add(Raised(name, exponent, plain));
        }
        var times = plain ? '*' : '·';
        var numerator = above.Count == 0 && below.Count > 0 ? "1" : string.Join(times, above);
        var denominator = below.Count == 1 ? below[0] : $"({string.Join(times, below)})";
        return below.Count == 0 ? numerator : $"{numerator}/{denominator}";
    }
}
