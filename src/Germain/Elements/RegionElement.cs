using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>
/// An element that fills a cell of a region. Loads, probes and smoothed stresses are derived from these members alone.
/// </summary>
internal abstract class RegionElement(Shape shape) : Element
{
    public Shape Shape { get; } = shape;

    public sealed override int NodeCount => Shape.NodeCount;

    /// <summary>The element of linear analyses, for which a nonlinear one stands in.</summary>
    public virtual RegionElement Linear => this;

    /// <summary>What its stresses are, and the quantities that follow from them.</summary>
    public abstract StressMeasure Measure { get; }

    /// <summary>Where its stresses are most accurate. The smoothed field is fitted to the values there.</summary>
    public abstract Vec3[] SamplingPoints { get; }

    /// <summary>Where its stiffness is integrated, in the order in which results list them.</summary>
    public abstract QuadraturePoint[] IntegrationPoints { get; }

    /// <summary>The degree of the complete polynomial that is fitted to its stresses over a patch of cells.</summary>
    public virtual int RecoveryDegree => Shape.Order;

    /// <summary>Mass per area of a surface cell, or per volume of a solid one; zero without a density.</summary>
    public abstract double MassPerMeasure(Vec3 position);

    /// <summary>
    /// The same at a point of a cell, with the arm from that point to the centre of the mass that it stands for.
    /// </summary>
    public virtual (double Mass, Vec3 Arm) MassAt(in Cell cell, Vec3 xi, Vec3 position) => (MassPerMeasure(position), default);

    /// <summary>
    /// What turns a plane cell's area into a volume and its edge into an area: the thickness, or 2πr. Otherwise 1.
    /// </summary>
    public virtual double Breadth(Vec3 position) => 1;

    /// <summary>The rule for a load on the whole cell or on one of its sides, given the degree that the load needs.</summary>
    public virtual QuadraturePoint[] LoadRule(Shape patch, int degree) => patch.Rule(degree);

    /// <summary>The stress components at reference points: <see cref="StressMeasure.Components"/> values for each.</summary>
    public abstract void Stresses(in Cell cell, in CellState state, ReadOnlySpan<Vec3> points, Span<double> components);

    /// <summary>Adds the nodal loads equivalent to the state's thermal strain.</summary>
    public abstract void ThermalLoad(in Cell cell, in CellState state, Span<double> f);

    /// <summary>By default K u less the thermal load, which holds only while displacements are small.</summary>
    public override bool Evaluate(in Cell cell, in CellState state, Span<double> trial, Span<double> force, Span<double> tangent)
    {
        Span<double> thermal = stackalloc double[Size];
        ThermalLoad(cell, state, thermal);
        base.Evaluate(cell, state, trial, force, tangent);
        Numerics.Vectors.AddScaled(-1, thermal, force);
        return true;
    }

    /// <summary>The matrix N that gives each of its freedoms (a row each) at a reference point from the cell's vector.</summary>
    public virtual void Interpolation(in Cell cell, Vec3 xi, Span<double> n)
    {
        Span<double> values = stackalloc double[NodeCount];
        Shape.Evaluate(xi, values, stackalloc Vec3[NodeCount]);
        var (perNode, size) = (Freedoms.Count(), Size);
        for (var node = 0; node < values.Length; node++)
        {
            for (var row = 0; row < perNode; row++)
                n[row * size + node * perNode + row] = values[node];
        }
    }

    /// <summary>One of its freedoms at a reference point, from the cell's vector.</summary>
    public double Interpolate(in Cell cell, Vec3 xi, int component, ReadOnlySpan<double> vector)
    {
        Span<double> n = stackalloc double[Freedoms.Count() * Size];
        Interpolation(cell, xi, n);
        return Numerics.Vectors.Dot(n.Slice(Freedoms.Rank(component) * Size, Size), vector);
    }

    public override double TotalMass(in Cell cell)
    {
        var mass = 0.0;
        foreach (var point in Shape.Rule(Shape.Order + 1))
        {
            var map = Shape.Map(cell.Points, point.Xi);
            mass += point.Weight * map.Measure * MassPerMeasure(map.Position);
        }

        return mass;
    }
}

/// <summary>A region element whose stresses change its stiffness.</summary>
internal interface IGeometricStiffness
{
    /// <summary>Kσ = ∫ ∇uᵀ σ ∇u under the state's stresses, so that the tangent stiffness is K + Kσ.</summary>
    void GeometricStiffness(in Cell cell, in CellState state, Span<double> k);
}
