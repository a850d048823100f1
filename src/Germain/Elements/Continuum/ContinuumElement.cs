using System.Runtime.CompilerServices;
using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>Where an integration point is, and the volume that it stands for.</summary>
internal readonly record struct VolumePoint(Vec3 Position, double Volume)
{
    /// <summary>Its temperature, where the material depends on it.</summary>
    public double? Temperature { get; init; }
}

/// <summary>The geometry of an isoparametric plane, axisymmetric or solid cell. A subclass adds the physics.</summary>
internal abstract class ContinuumElement : RegionElement
{
    private readonly Lazy<double[]>? nodeTemperatures;

    protected ContinuumElement(ElementContext context)
        : base(context.Shape)
    {
        Region = context.Region;
        Material = context.Section.Material!;
        (nodeTemperatures, Fit) = (Material.TemperatureDependence is null ? null : context.Temperatures, new(Shape, Region));
        Table = new(Shape, ContinuumRules.Stiffness(Shape, Region));
        MassTable = Region.MinimalQuadrature ? Table : new(Shape, Shape.Rule(2 * Shape.Order + (IsAxisymmetric ? 1 : 0)));
        SamplingPoints = ContinuumRules.Sampling(Shape);
    }

    public override Vec3[] SamplingPoints { get; }

    public sealed override QuadraturePoint[] IntegrationPoints => Table.Rule;

    public TemperatureFit Fit { get; }

    /// <summary>The temperature of each node of the mesh; null unless the material depends on it.</summary>
    public double[]? TemperatureOfNodes => nodeTemperatures?.Value;

    protected Region Region { get; }

    protected Material Material { get; }

    /// <summary>The shape's functions at the integration points.</summary>
    protected ShapeTable Table { get; }

    /// <summary>The same at the points that integrate the mass.</summary>
    protected ShapeTable MassTable { get; }

    protected bool IsAxisymmetric => Region.Type == RegionType.Axisymmetric;

    public sealed override double Breadth(Vec3 position) =>
        IsAxisymmetric ? 2 * Math.PI * position.X : Region.Section.ThicknessAt(position) ?? 1;

    public sealed override double MassPerMeasure(Vec3 position) => (Material.Density ?? 0) * Breadth(position);

    public sealed override double TotalMass(in Cell cell)
    {
        var volume = 0.0;
        for (var p = 0; p < MassTable.Count && Material.Density is not null; p++)
            volume += Weigh(MassTable[p].Map(cell.Points), MassTable[p].Weight).Volume;
        return (Material.Density ?? 0) * volume;
    }

    public sealed override QuadraturePoint[] LoadRule(Shape patch, int degree)
    {
        if (!Region.MinimalQuadrature)
            return patch.Rule(degree);
        return patch == Shape ? Table.Rule : ContinuumRules.MinimalOnSide(Shape, patch, Region);
    }

    /// <summary>
    /// The temperature at a point where the shape's functions have the given values; null unless the material depends on it.
    /// </summary>
    public double? TemperatureAt(in Cell cell, Vec3 xi, ReadOnlySpan<double> values) =>
        TemperatureOfNodes is { } all ? Fit.At(xi, values, cell.Nodes, all) : null;

    /// <summary>Writes the gradient in space of each node's function, from the functions at one point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected Mapping Gradients(in Cell cell, ReadOnlySpan<double> values, ReadOnlySpan<Vec3> derivatives, Span<Vec3> gradients)
    {
        var map = new Mapping(Shape.Dimension, cell.Points, values, derivatives);
        for (var node = 0; node < derivatives.Length; node++)
            gradients[node] = map.Gradient(derivatives[node]);
        return map;
    }

    protected VolumePoint Weigh(in Mapping map, double weight) => new(map.Position, weight * map.Measure * Breadth(map.Position));
}
