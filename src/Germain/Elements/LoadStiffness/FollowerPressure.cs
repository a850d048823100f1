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

    /// <summary>Adds its nodal forces −∫ N p x,ξ × x,η dξ dη when the cell's nodes have moved to other points.</summary>
    public void AddForces(RegionElement element, in Cell cell, ReadOnlySpan<Vec3> moved, Span<double> f)
    {
        var (shape, freedoms) = (Facet.Shape, element.Freedoms);
        Span<double> values = stackalloc double[shape.NodeCount];
        Span<Vec3> gradients = stackalloc Vec3[shape.NodeCount];
        foreach (var (xi, weight) in Part ?? shape.Rule(3 * shape.Order))
        {
            var map = Facet.Map(moved, xi);
            var across = shape.Dimension == 1 ? element.Breadth(map.Position) * Vec3.UnitZ : map.AlongEta;
            var force = -weight * Factor * ValueAt(cell, xi) * map.AlongXi.Cross(across);
            shape.Evaluate(xi, values, gradients);
            for (var a = 0; a < shape.NodeCount; a++)
            {
                var own = f[(Facet.NodeOfCell(a) * freedoms.Count())..];
                freedoms.Write(own, 0, freedoms.Read(own, 0) + values[a] * force);
            }
        }
    }

    /// <summary>
    /// k += (1 − t) A + t Aᵀ, where δu · A Δu = ∫ δu · p (Δu,ξ × x,η + x,ξ × Δu,η) dξ dη, at rest or at other points.
    /// </summary>
    public void AddStiffness(
        RegionElement element, in Cell cell, Span<double> k, double transposed, ReadOnlySpan<Vec3> moved = default)
    {
        var (shape, size) = (Facet.Shape, element.Size);
        var perNode = element.Freedoms.Count();
        var axes = (element.Freedoms & Freedoms.Translations).Count();
        Span<double> values = stackalloc double[shape.NodeCount];
        Span<Vec3> gradients = stackalloc Vec3[shape.NodeCount];
        foreach (var (xi, weight) in Part ?? shape.Rule(3 * shape.Order))
        {
            // An edge of a plane cell is a face whose second direction is its breadth along z, which on a ring grows with r.
            var map = Facet.Map(moved.IsEmpty ? cell.Points : moved, xi);
            var across = shape.Dimension == 1 ? element.Breadth(map.Position) * Vec3.UnitZ : map.AlongEta;
            var scale = weight * Factor * ValueAt(cell, xi);
            shape.Evaluate(xi, values, gradients);
            for (var column = 0; column < shape.NodeCount * axes; column++)
            {
                var (b, j) = Math.DivRem(column, axes);
                var widening = shape.Dimension == 2 ? gradients[b].Y * Vec3.Axis(j)
                    : IsRing && j == 0 ? Math.Tau * values[b] * Vec3.UnitZ
                    : default;
                var turn = scale * (gradients[b].X * Vec3.Axis(j).Cross(across) + map.AlongXi.Cross(widening));
                for (var row = 0; row < shape.NodeCount * axes; row++)
                {
                    var (a, i) = Math.DivRem(row, axes);
                    var (r, c) = (Facet.NodeOfCell(a) * perNode + i, Facet.NodeOfCell(b) * perNode + j);
                    k[r * size + c] += (1 - transposed) * values[a] * turn[i];
                    k[c * size + r] += transposed * values[a] * turn[i];
                }
            }
        }
    }

    private double ValueAt(in Cell cell, Vec3 xi) => Pressure.Constant ?? Pressure.At(Facet.Map(cell.Points, xi).Position);
}
