using System.Runtime.CompilerServices;
using Germain.Numerics;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>
/// Keeps a cell from locking in a material that flows or stretches at constant volume. Only the projection θ̄ of the change of
/// volume on a constant or linear field meets the whole bulk modulus, as in the mixed cells Q1/P0, P2/P0 and Q2/P1. Those drop
/// the rest, θ − θ̄, which makes them too soft in bending. Here it meets a spring whose stiffness and strength are bounded by
/// those of the material in shear. So it cannot lock, and a metal that is still elastic has the linear element's stiffness.
/// A plain first-order cell is too stiff in bending as it is, and gets no spring.
/// </summary>
internal sealed record VolumeRelief
{
    // The spring is at most so many shear moduli stiff, as if ν were 0.45. A rubber cell is then at most 3 % too soft in bending.
    private const double Stiffest = 10;

    // It slips at this share of the yield stress. The mean stress across a fully plastic bent strip is ± 1 / √3 of that.
    private const double Strongest = 0.6;

    private readonly QuadraturePoint[] rule;

    private VolumeRelief(QuadraturePoint[] rule, int terms, bool hasSpring) =>
        (this.rule, Terms, HasSpring) = (rule, terms, hasSpring);

    public bool HasSpring { get; }

    /// <summary>Whether the cell's mean change of volume meets no stress here, because something else resists it.</summary>
    public bool OmitsMean { get; init; }

    /// <summary>The number of functions in the projection.</summary>
    public int Terms { get; }

    /// <summary>Null for a cell with too few points to gain from it.</summary>
    public static VolumeRelief? Of(Shape shape, QuadraturePoint[] rule, bool hasModes)
    {
        var isTriangular = shape.CornerCount == shape.Dimension + 1;
        var terms = hasModes || (shape.Order == 2 && !isTriangular) ? 1 + shape.Dimension : 1;
        return rule.Length > terms ? new(rule, terms, hasSpring: hasModes || shape.Order == 2) : null;
    }

    /// <summary>Writes the projection's functions φ, one after another, orthonormal under the weights V K.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindBasis(ReadOnlySpan<VolumePoint> points, ReadOnlySpan<CellPoint> states, Span<double> basis)
    {
        var count = points.Length;
        for (var j = 0; j < Terms; j++)
        {
            var own = basis.Slice(j * count, count);
            for (var p = 0; p < count; p++)
                own[p] = j == 0 ? 1 : rule[p].Xi[j - 1];
            for (var i = 0; i < j; i++)
                Vectors.AddScaled(-Product(points, states, own, basis[(i * count)..]), basis.Slice(i * count, count), own);
            Vectors.Scale(1 / Math.Sqrt(Product(points, states, own, own)), own);
        }
    }

    /// <summary>
    /// Gives each point its mean stress K θ̄ + q − K Σ φ ∫ φ q dV, where q is the spring's, and the spring's tangent modulus.
    /// The spring's slips are the history, which is empty if the material does not yield.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindMeanStresses(
        ReadOnlySpan<VolumePoint> points, Span<CellPoint> states, ReadOnlySpan<double> basis, double strength,
        ReadOnlySpan<double> committed, Span<double> trial)
    {
        var count = points.Length;
        Span<double> moments = stackalloc double[Terms];
        for (var j = 0; j < Terms; j++)
        {
            for (var p = 0; p < count; p++)
                moments[j] += points[p].Volume * states[p].Bulk * basis[j * count + p] * states[p].Dilatation;
        }

        for (var p = 0; p < count; p++)
        {
            ref var state = ref states[p];
            (state.MeanStress, state.Modulus) = (0, 0);
            if (!HasSpring)
                continue;
            var rest = state.Dilatation - Expand(moments, basis, p) - (committed.IsEmpty ? 0 : committed[p]);
            var stiffness = Math.Min(state.Bulk, Stiffest * state.Shear);
            state.MeanStress = Math.Clamp(stiffness * rest, -Strongest * strength, Strongest * strength);
            var slip = (stiffness * rest - state.MeanStress) / stiffness;
            state.Modulus = slip == 0 ? stiffness : 0;
            if (!trial.IsEmpty)
                trial[p] = committed[p] + slip;
        }

        moments[0] = OmitsMean ? 0 : moments[0];
        for (var j = 0; j < Terms; j++)
        {
            for (var p = 0; p < count; p++)
                moments[j] -= points[p].Volume * basis[j * count + p] * states[p].MeanStress;
        }

        for (var p = 0; p < count; p++)
            states[p].MeanStress += states[p].Bulk * Expand(moments, basis, p);
    }

    /// <summary>
    /// Adds what the points' own moduli k leave out of the tangent, Σ a wᵀ + w aᵀ over the functions. Given each point's row
    /// t = V ∂θ/∂u, a = Σ K φ t, and w = Σ (K (φ + M φ) / 2 − k φ) t with M = ∫ k φ φᵀ dV.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddStiffness(
        ReadOnlySpan<VolumePoint> points, ReadOnlySpan<CellPoint> states, ReadOnlySpan<double> basis, ReadOnlySpan<double> rows,
        Span<double> k)
    {
        var (count, size) = (points.Length, rows.Length / points.Length);
        Span<double> a = stackalloc double[size], w = stackalloc double[size], overlaps = stackalloc double[Terms];
        for (var j = 0; j < Terms; j++)
        {
            a.Clear();
            w.Clear();
            overlaps.Clear();
            var own = basis.Slice(j * count, count);
            for (var i = 0; i < Terms; i++)
            {
                for (var p = 0; p < count; p++)
                    overlaps[i] += points[p].Volume * states[p].Modulus * own[p] * basis[i * count + p];
            }

            for (var p = 0; p < count; p++)
            {
                var row = rows.Slice(p * size, size);
                Vectors.AddScaled(states[p].Bulk * own[p], row, a);
                var projected = (j == 0 && OmitsMean ? 0 : own[p]) + Expand(overlaps, basis, p);
                Vectors.AddScaled(states[p].Bulk * projected / 2 - states[p].Modulus * own[p], row, w);
            }

            for (var i = 0; i < size; i++)
            {
                Vectors.AddScaled(a[i], w, k.Slice(i * size, size));
                Vectors.AddScaled(w[i], a, k.Slice(i * size, size));
            }
        }
    }

    private static double Product(
        ReadOnlySpan<VolumePoint> points, ReadOnlySpan<CellPoint> states, ReadOnlySpan<double> f, ReadOnlySpan<double> g)
    {
        var sum = 0.0;
        for (var p = 0; p < points.Length; p++)
            sum += points[p].Volume * states[p].Bulk * f[p] * g[p];
        return sum;
    }

    private double Expand(ReadOnlySpan<double> moments, ReadOnlySpan<double> basis, int point)
    {
        var sum = 0.0;
        for (var j = 0; j < moments.Length; j++)
            sum += moments[j] * basis[j * rule.Length + point];
        return sum;
    }
}
