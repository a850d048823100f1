using Germain.Modeling;
using static Germain.Modeling.ModelIntegrity;

namespace Germain;

/// <summary>A condition of a heat analysis. A load case holds either these or structural loads.</summary>
public abstract record HeatLoad : Load
{
    private protected HeatLoad(Place at) => At = at;

    /// <summary>Where it acts.</summary>
    public Place At { get; init; }

    internal override void Accept(ILoadVisitor visitor) => visitor.Visit(this);

    internal abstract void Accept(IHeatLoadVisitor visitor);

    internal override void CheckIntegrity()
    {
        Present(this, At);
        CheckValuesPresent();
    }

    private protected abstract void CheckValuesPresent();
}

/// <summary>A known temperature.</summary>
/// <param name="At">Where it holds.</param>
/// <param name="Temperature">The temperature.</param>
public sealed record FixedTemperature(Place At, Field Temperature) : HeatLoad(At)
{
    internal override LoadTraits Traits => new("Fixed temperature", At, LoadTarget.Node);

    internal override void Accept(IHeatLoadVisitor visitor) => visitor.Visit(this);

    internal override IEnumerable<string?> Describe(ILoadWording words) => [$"T = {words.Degrees(Temperature)}"];

    internal override void Draw(ILoadSketch sketch) => sketch.Dots(this);

    private protected override void CheckValuesPresent() => Present(this, Temperature);

    internal override void Check(Checks check, Model model)
    {
    }
}

/// <summary>Heat that enters through a boundary.</summary>
/// <param name="At">The faces or edges.</param>
/// <param name="Flux">Power per area, positive inwards.</param>
public sealed record HeatFlux(Place At, Field Flux) : HeatLoad(At)
{
    internal override LoadTraits Traits => new("Heat input", At, LoadTarget.Node);

    internal override void Accept(IHeatLoadVisitor visitor) => visitor.Visit(this);

    internal override IEnumerable<string?> Describe(ILoadWording words) => [words.Named("flux", Flux, LoadUnits.PowerPerArea)];

    internal override void Draw(ILoadSketch sketch) => sketch.Dots(this);

    private protected override void CheckValuesPresent() => Present(this, Flux);

    internal override void Check(Checks check, Model model)
    {
    }
}

/// <summary>Heat made inside the body.</summary>
/// <param name="At">The cells.</param>
/// <param name="Source">Power per volume.</param>
public sealed record HeatSource(Place At, Field Source) : HeatLoad(At)
{
    internal override LoadTraits Traits => new("Heat input", At, LoadTarget.Region);

    internal override void Accept(IHeatLoadVisitor visitor) => visitor.Visit(this);

    internal override IEnumerable<string?> Describe(ILoadWording words) =>
        [words.Named("source", Source, LoadUnits.PowerPerVolume)];

    internal override void Draw(ILoadSketch sketch) => sketch.Label(this);

    private protected override void CheckValuesPresent() => Present(this, Source);

    internal override void Check(Checks check, Model model)
    {
    }
}

/// <summary>Heat that enters at each selected node.</summary>
/// <param name="At">The nodes.</param>
/// <param name="Power">The power.</param>
public sealed record PointHeat(Place At, double Power) : HeatLoad(At)
{
    internal override LoadTraits Traits => new("Heat input", At, LoadTarget.Node);

    internal override void Accept(IHeatLoadVisitor visitor) => visitor.Visit(this);

    internal override IEnumerable<string?> Describe(ILoadWording words) => [words.Named("power", Power, LoadUnits.Power)];

    internal override void Draw(ILoadSketch sketch) => sketch.Dots(this);

    private protected override void CheckValuesPresent()
    {
    }

    internal override void Check(Checks check, Model model) => check.Finite(Power, "power");
}

/// <summary>Heat exchanged with a fluid: the inward flux is h (ambient − T).</summary>
/// <param name="At">The faces or edges.</param>
/// <param name="H">The film coefficient.</param>
/// <param name="Ambient">The fluid's temperature.</param>
public sealed record Convection(Place At, double H, Field Ambient) : HeatLoad(At)
{
    /// <summary>On a member, the perimeter of its section through which its sides exchange the heat, as a fin's do.</summary>
    public double? Perimeter { get; init; }

    internal override LoadTraits Traits => new("Convection", At, Perimeter is null ? LoadTarget.Node : LoadTarget.Member);

    internal override void Accept(IHeatLoadVisitor visitor) => visitor.Visit(this);

    internal override IEnumerable<string?> Describe(ILoadWording words) =>
        [words.Named("h", H, LoadUnits.PowerPerArea) + " per degree", $"ambient {words.Degrees(Ambient)}"];

    internal override void Draw(ILoadSketch sketch) => sketch.Dots(this, $"fluid at {sketch.Words.Degrees(Ambient)}");

    private protected override void CheckValuesPresent() => Present(this, Ambient);

    internal override void Check(Checks check, Model model)
    {
        check.NotNegative(H, "h");
        check.Positive(Perimeter, "perimeter");
    }
}
