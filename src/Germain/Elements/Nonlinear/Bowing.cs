using System.Runtime.CompilerServices;
using Germain.Materials;
using Germain.Modeling;

namespace Germain.Elements;

/// <summary>
/// What a cell's mid-surface stretches by as it bows within its own frame: the mean of ½ u,α·u,β, which completes Green's strain.
/// A uniform strain cannot lock the membrane. With it, a quadratic cell buckles as accurately as it bends.
/// </summary>
internal readonly ref struct Bowing
{
    private readonly Span<SurfacePoint> points;
    private readonly Span<Vec3> gradients;
    private readonly Span<Vec3> slopes;
    private readonly double area;
    private readonly int perNode;

    /// <summary>Finds the geometry, in buffers with room for each point, for each of its nodes, and for <see cref="SlopeCount"/>.</summary>
    public Bowing(SurfaceElement element, scoped in Cell cell, Span<SurfacePoint> points, Span<Vec3> gradients, Span<Vec3> slopes)
    {
        this.points = points;
        this.gradients = gradients;
        this.slopes = slopes;
        element.Locate(cell, points);
        (area, perNode) = (SurfacePoint.AreaOf(points), element.Freedoms.Count());
        for (int q = 0, nodes = cell.Nodes.Length; q < points.Length; q++)
        {
            for (var node = 0; node < nodes; node++)
                gradients[q * nodes + node] = points[q].Gradient(element.Samples[q].Derivatives[node]);
            if (!slopes.IsEmpty)
                element.Slopes(cell, q, points[q], slopes.Slice(q * nodes * perNode, nodes * perNode));
        }
    }

    /// <summary>A thin plate's deflection depends on all its freedoms, so it needs a slope for each at each point.</summary>
    public static int SlopeCount(SurfaceElement element) =>
        element.Strains.HasFlag(SurfaceStrains.Shear) ? 0 : element.Samples.Length * element.Size;

    /// <summary>The strain. Its rate for each freedom is added to <paramref name="rates"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vec3 Strain(scoped ReadOnlySpan<double> u, scoped Span<Vec3> rates)
    {
        var strain = default(Vec3);
        for (var axis = 0; axis < 3; axis++)
        {
            var functions = FunctionsOf(axis, out var first, out var stride);
            for (int q = 0, count = functions.Length / points.Length; q < points.Length; q++)
            {
                var own = functions.Slice(q * count, count);
                var slope = default(Vec3);
                for (var i = 0; i < count; i++)
                    slope += u[first + i * stride] * own[i];
                var weighted = points[q].Area / area * slope;
                strain += PlaneLaw.StrainDyad(weighted, slope) / 2;
                for (var i = 0; i < count; i++)
                    rates[first + i * stride] += PlaneLaw.StrainDyad(weighted, own[i]);
            }
        }

        return strain;
    }

    /// <summary>Adds the stress stiffness of ∫ N dA, which does work on that strain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddStiffness(Vec3 total, scoped Span<double> k)
    {
        var size = gradients.Length / points.Length * perNode;
        for (var axis = 0; axis < 3; axis++)
        {
            var functions = FunctionsOf(axis, out var first, out var stride);
            for (int q = 0, count = functions.Length / points.Length; q < points.Length; q++)
            {
                var own = functions.Slice(q * count, count);
                for (var i = 0; i < count; i++)
                {
                    var traction = points[q].Area / area * PlaneLaw.Traction(total, own[i]);
                    var row = k[((first + i * stride) * size + first)..];
                    for (var j = 0; j < count; j++)
                        row[j * stride] += traction.X * own[j].X + traction.Y * own[j].Y;
                }
            }
        }
    }

    /// <summary>The gradients of the functions of one translation, and where their amplitudes lie in the cell's vector.</summary>
    private Span<Vec3> FunctionsOf(int axis, out int first, out int stride)
    {
        var isOwn = axis == 2 && !slopes.IsEmpty;
        (first, stride) = isOwn ? (0, 1) : (axis, perNode);
        return isOwn ? slopes : gradients;
    }
}
