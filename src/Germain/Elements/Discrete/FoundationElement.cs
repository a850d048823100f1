using Germain.Modeling;

namespace Germain.Elements;

/// <summary>
/// A point of a bed: its reference coordinates in the cell, the length or area that it stands for, and its direction.
/// </summary>
internal readonly record struct BedPoint(Vec3 Xi, double Weight, Vec3 Normal);

/// <summary>
/// A Winkler bed under cells, sides or parts of them: K = ∫ k Nᵀ n nᵀ N, with the region element's own interpolation.
/// It acts along the normal of a surface or a face, and along the outward normal of a plane region's edge.
/// Pasternak's layer adds ∫ g |∇w|² dA under a plate or shell.
/// </summary>
internal sealed class FoundationElement(RegionElement bedded, IReadOnlyList<(int Cell, BedPoint[] Points)> beds, double modulus)
    : Element, IPointSprings
{
    // The step in ξ of the central differences that give the slopes. They are exact for a parabola, and to ten digits for a
    // cubic.
    private const double Step = 1e-5;

    /// <summary>Pasternak's g.</summary>
    public double Shear { get; init; }

    public RegionElement Bedded => bedded;

    public override string Name => "foundation";

    public override int NodeCount => bedded.NodeCount;

    public override Freedoms Freedoms => bedded.Freedoms;

    public override Freedoms RigidMotions => Freedoms.None;

    public override void Stiffness(in Cell cell, Span<double> k)
    {
        foreach (var (deflection, stiffness, _, _, _) in SpringsOf(cell))
        {
            for (var i = 0; i < deflection.Length; i++)
                Numerics.Vectors.AddScaled(
                    stiffness * deflection[i], deflection, k.Slice(i * deflection.Length, deflection.Length));
        }

        foreach (var (xi, measure, _) in Shear > 0 ? beds[cell.Index].Points : [])
            AddShearLayer(new(beds[cell.Index].Cell, cell.Nodes, cell.Points), xi, Shear * measure, k);
    }

    public List<PointSpring> SpringsOf(in Cell cell)
    {
        var (size, springs) = (Size, new List<PointSpring>());
        Span<double> n = stackalloc double[Freedoms.Count() * size];
        foreach (var (xi, measure, normal) in beds[cell.Index].Points)
        {
            var (position, deflection) = (bedded.Shape.Map(cell.Points, xi).Position, new double[size]);
            n.Clear();
            bedded.Interpolation(new(beds[cell.Index].Cell, cell.Nodes, cell.Points), xi, n);
            for (var axis = 0; axis < 3; axis++)
            {
                if (Freedoms.Has(axis))
                    Numerics.Vectors.AddScaled(normal[axis], n.Slice(Freedoms.Rank(axis) * size, size), deflection);
            }

            var breadth = bedded.Breadth(position);
            springs.Add(new(deflection, modulus * measure * breadth, measure * breadth, position, normal));
        }

        return springs;
    }

    public override void Mass(in Cell cell, Span<double> m)
    {
    }

    public override double TotalMass(in Cell cell) => 0;

    private void AddShearLayer(in Cell cell, Vec3 xi, double weight, Span<double> k)
    {
        var (size, map) = (Size, bedded.Shape.Map(cell.Points, xi));
        Span<double> n = stackalloc double[Freedoms.Count() * size];
        Span<Vec3> slopes = stackalloc Vec3[size];
        foreach (var side in (ReadOnlySpan<Vec3>)[Vec3.UnitX, -Vec3.UnitX, Vec3.UnitY, -Vec3.UnitY])
        {
            var (normal, share) = (bedded.Shape.Map(cell.Points, xi + Step * side).Third, map.Gradient(side) / (2 * Step));
            n.Clear();
            bedded.Interpolation(cell, xi + Step * side, n);
            foreach (var (row, axis) in (Freedoms & Freedoms.Translations).Components().Index())
            {
                for (var i = 0; i < size; i++)
                    slopes[i] += normal[axis] * n[row * size + i] * share;
            }
        }

        for (var i = 0; i < size * size; i++)
            k[i] += weight * slopes[i / size].Dot(slopes[i % size]);
    }
}
