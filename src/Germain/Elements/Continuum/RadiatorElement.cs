using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>
/// The heat that a surface emits: ∫ ε σ θ⁴ N dA, with θ the absolute temperature. What it absorbs from its surroundings is a
/// load.
/// </summary>
/// <param name="emission">Its law.</param>
/// <param name="side">The shape of a cell's side or of a member's piece; null for the end of a member, which is one node.</param>
/// <param name="rule">The points on that shape, or on the part of it that radiates.</param>
/// <param name="breadth">What turns the shape's measure at a point into an area.</param>
internal sealed class RadiatorElement(
    Emission emission, Shape? side, QuadraturePoint[] rule, Func<Vec3, double> breadth) : Element
{
    private readonly ShapeSample[] samples = side is null ? [] : ShapeSample.Of(side, rule);

    public override string Name => "radiator";

    public override int NodeCount => side?.NodeCount ?? 1;

    public override Freedoms Freedoms => Freedoms.Temperature;

    public override Freedoms RigidMotions => Freedoms.None;

    /// <summary>Nothing: the emission has no linear part.</summary>
    public override void Stiffness(in Cell cell, Span<double> k)
    {
    }

    public override bool Evaluate(in Cell cell, in CellState state, Span<double> trial, Span<double> force, Span<double> tangent)
    {
        if (side is null)
            Emit([1], breadth(cell.Points[0]), state.Displacements, force, tangent);
        foreach (var sample in samples)
        {
            var map = sample.Map(cell.Points);
            if (map.Measure > 0)
                Emit(sample.Values, sample.Weight * map.Measure * breadth(map.Position), state.Displacements, force, tangent);
        }

        return true;
    }

    /// <summary>Nothing: a surface has no mass.</summary>
    public override void Mass(in Cell cell, Span<double> m)
    {
    }

    public override double TotalMass(in Cell cell) => 0;

    private void Emit(
        ReadOnlySpan<double> n, double area, ReadOnlySpan<double> temperatures, Span<double> heat, Span<double> tangent)
    {
        var (flux, slope) = emission.At(Vectors.Dot(n, temperatures));
        Vectors.AddScaled(area * flux, n, heat);
        for (var a = 0; a < n.Length && !tangent.IsEmpty; a++)
            Vectors.AddScaled(area * slope * n[a], n, tangent[(a * n.Length)..]);
    }
}

/// <summary>The law of Stefan and Boltzmann in a model's units.</summary>
/// <param name="Coefficient">ε σ.</param>
/// <param name="AbsoluteZero">Absolute zero, in degrees.</param>
internal readonly record struct Emission(double Coefficient, double AbsoluteZero)
{
    public static Emission Of(Radiation load, Units units) => new(load.CoefficientIn(units)!.Value, load.ZeroIn(units));

    /// <summary>
    /// The flux and its derivative. The flux goes on falling below absolute zero, so that it has no false root.
    /// </summary>
    public (double Flux, double Slope) At(double temperature)
    {
        var theta = temperature - AbsoluteZero;
        var cubic = Coefficient * Math.Abs(theta) * theta * theta;
        return (cubic * theta, 4 * cubic);
    }
}
