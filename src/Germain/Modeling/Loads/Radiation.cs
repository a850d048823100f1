using Germain.Modeling;
using static Germain.Modeling.ModelIntegrity;

namespace Germain;

/// <summary>Heat radiated to large surroundings: the inward flux is ε σ (ambient⁴ − T⁴), in absolute temperatures.</summary>
/// <param name="At">The faces or edges.</param>
/// <param name="Emissivity">ε, from 0 to 1.</param>
/// <param name="Ambient">The temperature of the surroundings.</param>
public sealed record Radiation(Place At, double Emissivity, Field Ambient) : HeatLoad(At)
{
    // In W/(m² K⁴), from the defining constants of the SI.
    private const double Sigma = 5.670374419e-8;

    /// <summary>On a member, the perimeter of its section, through which its sides radiate.</summary>
    public double? Perimeter { get; init; }

    /// <summary>σ in the model's units, for units whose size is not known. By default it follows from them.</summary>
    public double? StefanBoltzmann { get; init; }

    /// <summary>Absolute zero on the model's scale. By default it follows from <see cref="Units.Temperature"/>.</summary>
    public double? AbsoluteZero { get; init; }

    internal override LoadTraits Traits => new("Radiation", At, Perimeter is null ? LoadTarget.Node : LoadTarget.Member);

    internal override void Accept(IHeatLoadVisitor visitor) => visitor.Visit(this);

    internal override IEnumerable<string?> Describe(ILoadWording words) =>
        [FormattableString.Invariant($"emissivity {Emissivity:G4}"), $"ambient {words.Degrees(Ambient)}"];

    internal override void Draw(ILoadSketch sketch) => sketch.Dots(this, $"radiates to {sketch.Words.Degrees(Ambient)}");

    /// <summary>ε σ in a model's units, of which that of power per area is a force over a length and a second.</summary>
    internal double? CoefficientIn(Units units) => Emissivity * (StefanBoltzmann
        ?? Sigma * UnitSizes.Metres(units) / UnitSizes.Newtons(units) * Math.Pow(UnitSizes.Scale(units)?.Degree ?? 1, 4));

    internal double ZeroIn(Units units) => AbsoluteZero ?? UnitSizes.Scale(units)?.AbsoluteZero ?? UnitSizes.ZeroInCelsius;

    private protected override void CheckValuesPresent() => Present(this, Ambient);

    internal override void Check(Checks check, Model model)
    {
        check.Number(Emissivity, "emissivity", Emissivity is >= 0 and <= 1, "from 0 to 1");
        check.Positive(Perimeter, "perimeter");
        check.Positive(StefanBoltzmann, "stefan_boltzmann");
        check.Finite(AbsoluteZero, "absolute_zero");
        check.That(CoefficientIn(model.Units) is not null, "radiation",
            "The size of the model's units is not known, so radiation needs 'stefan_boltzmann' in them.");
        check.That(model.Units.Temperature is null || UnitSizes.Scale(model.Units) is not null, "radiation",
            $"Radiation knows the temperature scales degC, K and degF, and not '{model.Units.Temperature}'.");
        if (AbsoluteZero is null && model.Units.Temperature is null)
        {
            check.Warn("radiation",
                "Radiation depends on the temperature scale, and the model names none, so degrees Celsius are assumed. " +
                "Add units: {temperature: degC}, or K or degF.");
        }
    }
}
