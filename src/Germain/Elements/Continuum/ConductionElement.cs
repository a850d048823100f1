using System.Runtime.CompilerServices;
using Germain.Materials;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>
/// Conduction in a cell of any region, along its surface if it is thin. Its stiffness is ∫ ∇Nᵀ k ∇N dV, and its stress is
/// the flux −k ∇T.
/// </summary>
internal sealed class ConductionElement : ContinuumElement, IStoresHeat
{
    private readonly Directional own;
    private readonly Directional? uniform;
    private readonly HeatCapacity storage;

    public ConductionElement(string name, ElementContext context)
        : base(context)
    {
        (Name, own, storage) = (name, Material.RequireConductivity(), new(Material));
        uniform = Region.Section.OrientationAt is null && Material.TemperatureDependence?.Conductivity is null
            ? ConductivityAt(default)
            : null;
        Measure = new FluxMeasure(this);
        if (Region.Type == RegionType.Shell && (own.K11 != own.K22 || own.K11 != own.K33))
            throw new ModelException(
                $"Shell '{Region.Name}' conducts alike in all directions. Give its material one 'conductivity'.",
                Region, "section");
    }

    public override string Name { get; }

    public override Freedoms Freedoms => Freedoms.Temperature;

    public override Freedoms RigidMotions => Freedoms.Temperature;

    public override StressMeasure Measure { get; }

    public override void Stiffness(in Cell cell, Span<double> k) => Conduct(cell, [], [], k);

    /// <summary>
    /// The tangent is the conductance at the state's temperatures. It leaves out the change of k, which is not symmetric.
    /// </summary>
    public override bool Evaluate(in Cell cell, in CellState state, Span<double> trial, Span<double> force, Span<double> tangent)
    {
        Conduct(cell, state.Displacements, force, tangent);
        return true;
    }

    /// <summary>
    /// A linear cell keeps its heat at its nodes, which costs it no accuracy, and lets none warm while a neighbour is quenched.
    /// </summary>
    public void Store(in Cell cell, ReadOnlySpan<double> temperatures, double factor, Span<double> heat, Span<double> capacity)
    {
        var isLumped = NodeCount == Shape.CornerCount && !Region.MinimalQuadrature;
        for (var p = 0; p < MassTable.Count; p++)
        {
            var n = MassTable[p].Values;
            var volume = factor * Weigh(MassTable[p].Map(cell.Points), MassTable[p].Weight).Volume;
            var atPoint = storage.At(Vectors.Dot(n, temperatures));
            for (var a = 0; a < n.Length; a++)
            {
                var (held, slope) = isLumped ? storage.At(temperatures[a]) : atPoint;
                heat[a] += volume * n[a] * held;
                if (capacity.IsEmpty)
                    continue;
                if (isLumped)
                    capacity[a * (n.Length + 1)] += volume * n[a] * slope;
                else
                    Vectors.AddScaled(volume * n[a] * slope, n, capacity[(a * n.Length)..]);
            }
        }
    }

    /// <summary>Nothing: a temperature has no inertia.</summary>
    public override void Mass(in Cell cell, Span<double> m)
    {
    }

    /// <summary>Nothing: the temperature is the unknown here.</summary>
    public override void ThermalLoad(in Cell cell, in CellState state, Span<double> f)
    {
    }

    public override void Stresses(in Cell cell, in CellState state, ReadOnlySpan<Vec3> points, Span<double> components)
    {
        Span<double> values = stackalloc double[NodeCount];
        Span<Vec3> derivatives = stackalloc Vec3[NodeCount];
        for (var p = 0; p < points.Length; p++)
        {
            Shape.Evaluate(points[p], values, derivatives);
            var map = new Mapping(Shape.Dimension, cell.Points, values, derivatives);
            Vec3 slope = default;
            for (var node = 1; node < derivatives.Length; node++)
                slope += (state.Displacements[node] - state.Displacements[0]) * derivatives[node];
            var temperature = Fit.At(points[p], values, state.Displacements);
            var flux = -ConductivityAt(map.Position, temperature).Times(map.Gradient(slope));
            (components[3 * p], components[3 * p + 1], components[3 * p + 2]) = (flux.X, flux.Y, flux.Z);
        }
    }

    /// <summary>Adds the heat that leaves each node, and the conductance. Either may be empty, as may the temperatures.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Conduct(in Cell cell, ReadOnlySpan<double> temperatures, Span<double> leaving, Span<double> k)
    {
        var nodes = NodeCount;
        Span<Vec3> gradients = stackalloc Vec3[nodes];
        for (var p = 0; p < Table.Count; p++)
        {
            var (position, volume) = Weigh(Gradients(cell, Table[p].Values, Table[p].Derivatives, gradients), Table[p].Weight);
            var conductivity = ConductivityAt(
                position, temperatures.IsEmpty ? null : Fit.At(Table[p].Xi, Table[p].Values, temperatures));
            Vec3 slope = default;
            for (var a = 1; a < temperatures.Length; a++)
                slope += (temperatures[a] - temperatures[0]) * gradients[a];
            for (var a = 0; a < nodes; a++)
            {
                var flow = volume * conductivity.Times(gradients[a]);
                if (!leaving.IsEmpty)
                    leaving[a] += flow.Dot(slope);
                for (var b = 0; b <= a && !k.IsEmpty; b++)
                    k[b * nodes + a] = k[a * nodes + b] += flow.Dot(gradients[b]);
            }
        }
    }

    private Directional ConductivityAt(Vec3 position, double? temperature = null)
    {
        if (uniform is { } same)
            return same;
        var k = (temperature is { } warm ? Material.ConductivityAt(warm) ?? own : own)
            .Rotated(Region.Section.AxesAt(position));

        // No heat crosses a sheet's faces, which condenses the gradient along z out.
        return Region.Type is not (RegionType.PlaneStress or RegionType.Plate) ? k
            : new(k.K11 - k.K13 * k.K13 / k.K33, k.K22 - k.K23 * k.K23 / k.K33, k.K33, k.K12 - k.K13 * k.K23 / k.K33);
    }

    private sealed class FluxMeasure(ConductionElement element) : StressMeasure
    {
        private static readonly UnitPowers Unit = new(1, -1, -1);

        public override int Components => 3;

        public override IReadOnlyList<Quantity> Quantities { get; } =
            [new("flux_x", Unit), new("flux_y", Unit), new("flux_z", Unit), new("flux", Unit, IsLinear: false)];

        public override double Value(int quantity, in StressPoint point, Surface surface) =>
            quantity < 3 ? point.Components[quantity] : Math.Sqrt(Vectors.Dot(point.Components[..3], point.Components));

        public override double Energy(in StressPoint point)
        {
            var k = element.ConductivityAt(point.Position);
            Span<double> resistivity = [k.K11, k.K12, k.K13, k.K12, k.K22, k.K23, k.K13, k.K23, k.K33];
            SmallMatrix.Invert(resistivity, 3);
            return element.Breadth(point.Position) * SmallMatrix.Quadratic(resistivity, point.Components[..3]);
        }
    }
}
