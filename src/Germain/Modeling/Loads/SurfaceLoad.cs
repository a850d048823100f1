using Germain.Modeling;
using static Germain.Modeling.ModelIntegrity;

namespace Germain;

/// <summary>A force per area on plates and shells, on the faces of solids, on the edges of plane regions, or on beams.</summary>
/// <param name="At">Where it acts.</param>
public sealed record SurfaceLoad(Place At) : Load
{
    /// <summary>The x component.</summary>
    public Field? Px { get; init; }

    /// <summary>The y component.</summary>
    public Field? Py { get; init; }

    /// <summary>The z component.</summary>
    public Field? Pz { get; init; }

    /// <summary>A pressure: positive pushing into a face or an edge, and against a plate's or shell's normal.</summary>
    public Field? Pressure { get; init; }

    /// <summary>Whether each component is per area projected at right angles to it, as snow is per area of plan.</summary>
    public bool IsProjected { get; init; }

    /// <summary>For a flat area that no region carries, the direction in which it spans from beam to beam.</summary>
    public Vec3? Span { get; init; }

    /// <summary>Whether it is such an area, each point of which bears on the nearest beam.</summary>
    public bool SpansBothWays { get; init; }

    internal bool FallsOnBeams => Span is not null || SpansBothWays;

    internal IEnumerable<Field?> Fields => [Px, Py, Pz, Pressure];

    internal override LoadTraits Traits => new("Surface load", At, LoadTarget.Region);

    /// <summary>The force per true area at a point of a surface with the given outward normal.</summary>
    internal Vec3 TractionAt(Vec3 point, Vec3 normal)
    {
        double Component(Field? value, int axis) => (value?.At(point) ?? 0) * (IsProjected ? Math.Abs(normal[axis]) : 1);
        return new Vec3(Component(Px, 0), Component(Py, 1), Component(Pz, 2)) - (Pressure?.At(point) ?? 0) * normal;
    }

    internal override void Accept(ILoadVisitor visitor) => visitor.Visit(this);

    internal override IEnumerable<string?> Describe(ILoadWording words) =>
    [
        words.Named("px", Px, UnitPowers.Stress),
        words.Named("py", Py, UnitPowers.Stress),
        words.Named("pz", Pz, UnitPowers.Stress),
        words.Named("pressure", Pressure, UnitPowers.Stress),
        words.Frame(IsProjected ? LoadAxes.Projected : LoadAxes.Global),
        Span is { } span ? $"spanning along {(span == Vec3.Axis(span.MainAxis) ? "xyz"[span.MainAxis] : span)}" : null,
        SpansBothWays ? "spanning both ways" : null,
    ];

    internal override void Draw(ILoadSketch sketch) => sketch.Arrows(this);

    internal override void CheckIntegrity() => Present(this, At);

    internal override void Check(Checks check, Model model)
    {
        check.That(Span?.Unit().IsFinite != false, "span", "'span' needs a direction that is not zero.");
        check.That(Span is null || !SpansBothWays, "span", "A load spans along one direction or both ways. Keep one.");
        check.That(!IsProjected || (Px ?? Py ?? Pz) is not null, "axes", "A pressure is not projected. Use px, py or pz.");
    }
}
