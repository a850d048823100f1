using Germain.Assembly;
using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Recovery;

/// <summary>
/// The points at which smoothed stresses are kept. A node has one <i>slot</i> for each set of its cells over which stress is
/// continuous, so several where sections meet, at a fold and over a line support.
/// </summary>
/// <param name="OfParts">For each mesh part, the slot of each entry of its <see cref="MeshPart.Nodes"/>.</param>
/// <param name="Nodes">The node of each slot.</param>
/// <param name="Parts">One of the parts that use each slot.</param>
/// <param name="Normals">The surface's unit normal at each slot; empty when the mesh has no shell.</param>
internal sealed record StressSlots(int[][] OfParts, int[] Nodes, int[] Parts, Vec3[] Normals)
{
    public int Count => Nodes.Length;

    public Vec3 Normal(int slot) => Normals.Length > 0 ? Normals[slot] : Vec3.UnitZ;
}

/// <summary>Quantities of the regions, at the slots.</summary>
internal abstract class StressField(Discretization discretization, StressSlots slots)
{
    public Discretization Discretization { get; } = discretization;

    public StressSlots Slots { get; } = slots;

    /// <summary>Every quantity that some region offers.</summary>
    public virtual IReadOnlyList<Quantity> Quantities => field ??= QuantitiesOf(Discretization);

    public static List<Quantity> QuantitiesOf(Discretization discretization)
    {
        var all = discretization.Mesh.Parts.SelectMany((_, part) => discretization.ElementOfPart(part).Measure.Quantities)
            .Concat(discretization.Soil.Quantity is { } pressure ? [pressure] : []);
        return [.. all.GroupBy(quantity => quantity.Name).Select(same => same.MaxBy(quantity => quantity.VariesWithSurface)!)];
    }

    /// <summary>A quantity at every slot; NaN where the region does not offer it.</summary>
    public abstract double[] Values(string quantity, Surface surface = Surface.Top);
}

/// <summary>Stress components smoothed to the slots.</summary>
internal sealed class SmoothedStresses(Discretization discretization, StressSlots slots, int stride, double[] components)
    : StressField(discretization, slots)
{
    /// <summary>The full vector of displacements, from which the soil's pressure follows.</summary>
    public double[]? Displacements { get; init; }

    public ReadOnlySpan<double> ComponentsAt(int slot) =>
        components.AsSpan(slot * stride, Discretization.ElementOfPart(Slots.Parts[slot]).Measure.Components);

    public override double[] Values(string quantity, Surface surface = Surface.Top)
    {
        if (quantity == Quantity.SoilPressure && Displacements is not null)
            return SoilPressures(Displacements);
        var parts = Enumerable.Range(0, Slots.OfParts.Length);
        StressMeasure[] measures = [.. parts.Select(part => Discretization.ElementOfPart(part).Measure)];
        var indices = Array.ConvertAll(measures, measure => measure.IndexOf(quantity));
        var values = new double[Slots.Count];
        for (var slot = 0; slot < values.Length; slot++)
        {
            var part = Slots.Parts[slot];
            var point = new StressPoint(ComponentsAt(slot), Discretization.Mesh.Points[Slots.Nodes[slot]], Slots.Normal(slot));
            values[slot] = indices[part] < 0 ? double.NaN : measures[part].Value(indices[part], point, surface);
        }

        return values;
    }

    private double[] SoilPressures(double[] displacements)
    {
        double[] values = [.. Enumerable.Repeat(double.NaN, Slots.Count)];
        foreach (var (part, cell) in Discretization.Soil.Cells)
        {
            var nodes = Discretization.Mesh.Parts[part].Shape.Nodes;
            for (var local = 0; local < nodes.Length; local++)
            {
                var slot = Slots.OfParts[part][cell * nodes.Length + local];
                var pressure = Discretization.Soil.Near(new(part, cell, nodes[local]), displacements);
                values[slot] = double.MaxMagnitudeNumber(values[slot], pressure);
            }
        }

        return values;
    }
}
