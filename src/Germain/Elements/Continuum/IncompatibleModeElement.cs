using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>
/// A four-node quadrilateral or eight-node brick that bends without locking. Each displacement gains the functions 1 − ξ², 1 − η²
/// and 1 − ζ², whose amplitudes are condensed out (Wilson, Taylor, Doherty and Ghaboussi, 1973). Their gradients use the mapping
/// at the centre, scaled so that they integrate to zero, which passes the patch test on any cell (Taylor, Beresford and Wilson,
/// 1976).
/// </summary>
internal sealed class IncompatibleModeElement(string name, ElementContext context) : ElasticElement(name, context)
{
    private readonly ShapeTable centre = new(context.Shape, context.Shape.Rule(1));

    /// <summary>Its stresses are linear, so they are sampled where they are integrated.</summary>
    public override Vec3[] SamplingPoints => field ??= Array.ConvertAll(IntegrationPoints, point => point.Xi);

    public override ElasticElement Compatible { get; } = new(name, context);

    public override int FunctionCount => NodeCount + Shape.Dimension;

    public override void Stiffness(in Cell cell, Span<double> k)
    {
        var (kept, all) = (Size, FunctionCount * Shape.Dimension);
        Span<double> whole = stackalloc double[all * all];
        base.Stiffness(cell, whole);
        InternalModes.Condense(whole, all, kept, k);
    }

    /// <summary>The modes take the amplitudes at which the stresses do no work on them.</summary>
    protected override ReadOnlySpan<double> Amplitudes(in Cell cell, CellState state, Span<double> buffer)
    {
        var (modes, count) = (Shape.Dimension, Shape.Dimension * Shape.Dimension);
        state.Displacements[..Size].CopyTo(buffer);
        buffer[Size..].Clear();
        Span<VolumePoint> points = stackalloc VolumePoint[Table.Count];
        Span<Vec3> gradients = stackalloc Vec3[Table.Count * FunctionCount];
        Span<Vec3> modeGradients = stackalloc Vec3[Table.Count * modes];
        Span<double> unbalanced = stackalloc double[count];
        Sample(cell, points, gradients);
        for (var p = 0; p < points.Length; p++)
        {
            var own = gradients.Slice(p * FunctionCount + NodeCount, modes);
            own.CopyTo(modeGradients[(p * modes)..]);
            B.AddForces(own, StressAt(p, points, gradients, buffer, state), -points[p].Volume, unbalanced);
        }

        Span<double> flexibility = stackalloc double[count * count];
        Integrate(points, modeGradients, flexibility);
        if (!SmallMatrix.Invert(flexibility, count))
            throw new UnsolvableException(
                $"The cell of region '{Region.Name}' at {cell.Points[0]} is too thin for '{Name}'. Divide it.");
        for (var i = 0; i < count; i++)
            buffer[Size + i] = Vectors.Dot(flexibility.Slice(i * count, count), unbalanced);
        return buffer;
    }

    protected override Mapping ShapeGradients(
        in Cell cell, Vec3 xi, ReadOnlySpan<double> values, ReadOnlySpan<Vec3> derivatives, Span<Vec3> gradients)
    {
        var map = base.ShapeGradients(cell, xi, values, derivatives, gradients);
        var middle = centre[0].Map(cell.Points);

        // The scale has no limit on the axis of a ring, nor at a collapsed corner.
        var (volume, middleVolume) = (Weigh(map, 1).Volume, Weigh(middle, 1).Volume);
        var scale = volume > 1e-3 * middleVolume ? middleVolume / volume : 1;
        for (var axis = 0; axis < Shape.Dimension; axis++)
            gradients[NodeCount + axis] = middle.Gradient(-2 * scale * xi[axis] * Vec3.Axis(axis));
        return map;
    }
}
