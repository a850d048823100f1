using Germain.Modeling;
using static Germain.Modeling.ModelIntegrity;

namespace Germain;

/// <summary>A movement of a support.</summary>
/// <param name="At">The supported nodes.</param>
/// <param name="Freedom">One held freedom, in the support's axes.</param>
/// <param name="Value">The displacement, or the rotation in radians.</param>
public sealed record Settlement(Place At, Freedoms Freedom, Field Value) : Load
{
    /// <summary>An earlier static analysis of one case, or a nonlinear history, from whose end the value is measured.</summary>
    public string? RelativeTo { get; init; }

    internal override LoadTraits Traits => new("Imposed movement", At, LoadTarget.Node);

    internal override void Accept(ILoadVisitor visitor) => visitor.Visit(this);

    internal override IEnumerable<string?> Describe(ILoadWording words) =>
    [
        Freedom <= Freedoms.Uz
            ? words.Named(Freedom.Describe(), Value, LoadUnits.Length)
            : words.Named(Freedom.Describe(), Value, LoadUnits.Angle) + "\u00A0rad",
        RelativeTo is null ? null : $"from where {RelativeTo} left it",
    ];

    internal override void Draw(ILoadSketch sketch) => sketch.Label(this);

    internal override void CheckIntegrity()
    {
        Present(this, At);
        Present(this, Value);
        Known(this, Freedom);
    }

    internal override void Check(Checks check, Model model) => check.Single(Freedom);
}
