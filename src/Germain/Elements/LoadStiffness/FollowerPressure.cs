using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>A pressure on one face or edge of a cell, which stays normal to it as it moves.</summary>
/// <param name="Facet">Where it acts.</param>
/// <param name="Pressure">Its value.</param>
/// <param name="Factor">The factor of its case.</param>
/// <param name="IsRing">Whether the cell is axisymmetric.</param>
internal readonly record struct FollowerPressure(Facet Facet, Field Pressure, double Factor, bool IsRing)
{
    /// <summary>The rule for the part of the facet that it acts on, if that is not all.</summary>
    public QuadraturePoint[]? Part { get; init; }

    private ShapeSample[] Samples =>
        Part is null ? Facet.Shape.Samples(3 * Facet.Shape.Order) : ShapeSample.Of(Facet.Shape, Part);

    /// <summary>Adds its nodal forces −∫ N p x,ξ × x,η dξ dη when the cell's nodes have moved to other points.</summary>
    public void AddForces(RegionElement element, in Cell cell, ReadOnlySpan<Vec3> moved, Span<double> f)
    {
        var (shape, freedoms) = (Facet.Shape, element.Freedoms);
        Span<Vec3> points = Facet.Gather(moved, stackalloc Vec3[shape.NodeCount]), forces = stackalloc Vec3[shape.NodeCount];
        foreach (var at in Samples)
        {
            var (alongXi, across) = Tangents(element, at, points);
            var force = -at.Weight * Factor * ValueAt(cell, at.Xi) * alongXi.Cross(across);
            for (var a = 0; a < forces.Length; a++)
                forces[a] += at.Values[a] * force;
        }

        for (var a = 0; a < forces.Length; a++)
        {
            var own = f[(Facet.NodeOfCell(a) * freedoms.Count())..];
            freedoms.Write(own, 0, freedoms.Read(own, 0) + forces[a]);
        }
    }

    /// <summary>
    /// k += (1 − t) A + t Aᵀ, where δu · A Δu = ∫ δu · p (Δu,ξ × x,η + x,ξ × Δu,η) dξ dη, at rest or at other points.
    /// </summary>
    public void AddStiffness(
        RegionElement element, in Cell cell, Span<double> k, double transposed, ReadOnlySpan<Vec3> moved = default)
    {
        var (nodes, size, perNode) = (Facet.Shape.NodeCount, element.Size, element.Freedoms.Count());
        var points = Facet.Gather(moved.IsEmpty ? cell.Points : moved, stackalloc Vec3[nodes]);

        // Node b's motion Δu adds Δu × w to node a's force. On a ring, its radial part also widens the face, which adds Δr r.
        Span<Vec3> w = stackalloc Vec3[nodes * nodes], r = stackalloc Vec3[nodes * nodes];
        foreach (var at in Samples)
        {
            var (alongXi, across) = Tangents(element, at, points);
            var scale = at.Weight * Factor * ValueAt(cell, at.Xi);
            for (var b = 0; b < nodes; b++)
            {
                var turn = scale * (at.Derivatives[b].X * across - at.Derivatives[b].Y * alongXi);
                for (var a = 0; a < nodes; a++)
                    w[b * nodes + a] += at.Values[a] * turn;
                for (var a = 0; IsRing && a < nodes; a++)
                    r[b * nodes + a] += scale * Math.Tau * at.Values[a] * at.Values[b] * alongXi.Cross(Vec3.UnitZ);
            }
        }

        var axes = (element.Freedoms & Freedoms.Translations).Count();
        for (var pair = 0; pair < w.Length; pair++)
        {
            var (first, second) = (Facet.NodeOfCell(pair % nodes) * perNode, Facet.NodeOfCell(pair / nodes) * perNode);
            for (var j = 0; j < axes; j++)
            {
                var force = Vec3.Axis(j).Cross(w[pair]) + (j == 0 ? r[pair] : default);
                for (var i = 0; i < axes; i++)
                {
                    k[(first + i) * size + second + j] += (1 - transposed) * force[i];
                    k[(second + j) * size + first + i] += transposed * force[i];
                }
            }
        }
    }

    /// <summary>An edge of a plane cell is a face whose second direction is its breadth along z.</summary>
    private (Vec3 AlongXi, Vec3 Across) Tangents(RegionElement element, ShapeSample at, ReadOnlySpan<Vec3> points)
    {
        var (alongXi, alongEta) = at.Tangents(points);
        return (alongXi, Facet.Shape.Dimension == 1 ? element.Breadth(at.Value(points)) * Vec3.UnitZ : alongEta);
    }

    private double ValueAt(in Cell cell, Vec3 xi) => Pressure.Constant ?? Pressure.At(Facet.Map(cell.Points, xi).Position);
}
