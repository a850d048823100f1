using System.Runtime.CompilerServices;
using Germain.Materials;
using Germain.Numerics;

namespace Germain.Elements;

/// <summary>
/// A plate or shell cell whose rotations are small, with the linear element's strains B x. The vector x extends the cell's own by
/// the thermal column's 1 and by the strain of its <see cref="Bowing"/>. An inelastic section replaces the moments and membrane
/// forces; transverse shear and drilling stay elastic, and so does the balance of the internal freedoms.
/// </summary>
/// <param name="linear">The element.</param>
/// <param name="law">The law of an inelastic section.</param>
/// <param name="bows">Whether it lies in the frame of a cell with large displacements.</param>
/// <param name="cellCount">The number of cells, each of which keeps its elastic stiffness on x.</param>
internal sealed class SurfaceKernel(SurfaceElement linear, LayeredLaw? law, bool bows, int cellCount) : Element
{
    private readonly double[]?[] matrices = new double[]?[law is null ? cellCount : 0];
    private readonly int size = linear.Size;
    private readonly int extended = linear.UniformColumn + 3;
    private readonly int width = StrainRows.WidthFor(linear.UniformColumn + 3);
    private readonly int perPoint = StrainRows.PerPoint(linear.Strains);

    // The first of a point's membrane rows; −1 without them.
    private readonly int membraneRow =
        linear.Strains.HasFlag(SurfaceStrains.Membrane) ? StrainRows.PerPoint(linear.Strains & SurfaceStrains.Plate) : -1;

    public LayeredLaw? Law => law;

    public override string Name => linear.Name;

    public override int NodeCount => linear.NodeCount;

    public override Freedoms Freedoms { get; } = linear.Freedoms;

    public override int HistorySize => Count * (law?.HistorySize ?? 0);

    private int Count => linear.Samples.Length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Evaluate(in Cell cell, in CellState state, Span<double> trial, Span<double> force, Span<double> tangent)
    {
        Span<double> x = stackalloc double[width], f = stackalloc double[width];
        Span<Vec3> rates = stackalloc Vec3[size];
        var bowing = Extend(
            cell, state, x, rates, stackalloc SurfacePoint[Count], stackalloc Vec3[Count * NodeCount],
            stackalloc Vec3[Bowing.SlopeCount(linear)]);
        var isKept = law is null && state.Change.IsEmpty && state.Gradient.IsEmpty;
        var k = isKept
            ? matrices[cell.Index] ??= ElasticMatrix(cell)
            : stackalloc double[tangent.IsEmpty ? 0 : extended * extended];
        for (var i = 0; isKept && i < extended; i++)
            f[i] = Vectors.Dot(k.Slice(i * extended, extended), x);
        if (!isKept && !Integrate(cell, state, x, trial, f, k))
            return false;

        var uniform = linear.UniformColumn;
        var total = new Vec3(f[uniform], f[uniform + 1], f[uniform + 2]);
        for (var i = 0; i < size; i++)
            force[i] = f[i] + rates[i].Dot(total);
        if (tangent.IsEmpty)
            return true;
        for (var i = 0; i < size; i++)
            k.Slice(i * extended, size).CopyTo(tangent[(i * size)..]);
        if (bows)
        {
            AddCoupling(k, rates, tangent);
            bowing.AddStiffness(total, tangent);
        }

        return true;
    }

    public override void Stiffness(in Cell cell, Span<double> k) => linear.Stiffness(cell, k);

    public override void Mass(in Cell cell, Span<double> m) => linear.Mass(cell, m);

    public override double TotalMass(in Cell cell) => linear.TotalMass(cell);

    /// <summary>The geometry, the resultants and, six for each, the strains that <see cref="Law"/> gets, at the integration points.</summary>
    public bool FindResultants(
        in Cell cell, in CellState state, Span<SurfacePoint> points, Span<Resultants> resultants, Span<double> strains)
    {
        Span<double> x = stackalloc double[width], forces = stackalloc double[Count * perPoint];
        Extend(
            cell, state, x, stackalloc Vec3[size], points, stackalloc Vec3[Count * NodeCount],
            stackalloc Vec3[Bowing.SlopeCount(linear)]);
        var b = new StrainRows(stackalloc double[width * forces.Length], width, linear.Strains);
        var s = new StrainRows(stackalloc double[width * forces.Length], width, linear.Strains);
        if (!Respond(cell, state, x, stackalloc double[HistorySize], points, b, s, forces, withTangent: false))
            return false;
        for (var q = 0; q < Count; q++)
        {
            var own = forces.Slice(q * perPoint, perPoint);
            var shear = linear.Strains.HasFlag(SurfaceStrains.Shear) ? new Vec3(own[3], own[4]) : default;
            var force = membraneRow < 0 ? default : new Vec3(own[membraneRow], own[membraneRow + 1], own[membraneRow + 2]);
            resultants[q] = new(new Vec3(own[0], own[1], own[2]) / points[q].Area, shear / points[q].Area, force / points[q].Area);
            FindStrains(b, q, x, strains[(6 * q)..]);
        }

        linear.BalanceShear(points, resultants);
        return true;
    }

    public double ThicknessAt(in Cell cell, int q) => linear.Section.ThicknessAt(linear.PositionOf(cell, linear.Samples[q]))!.Value;

    /// <summary>The part of a tangent that turns three strains into three stresses, times an area.</summary>
    private static PlaneLaw Block(ReadOnlySpan<double> c, double area) =>
        area * new PlaneLaw(new(c[0], c[1], c[2]), new(c[6], c[7], c[8]), new(c[12], c[13], c[14]));

    private Bowing Extend(
        scoped in Cell cell, scoped in CellState state, scoped Span<double> x, scoped Span<Vec3> rates, Span<SurfacePoint> points,
        Span<Vec3> gradients, Span<Vec3> slopes)
    {
        var uniform = linear.UniformColumn;
        state.Displacements.CopyTo(x);
        x[uniform - 1] = 1;
        if (!bows)
            return default;
        var bowing = new Bowing(linear, cell, points, gradients, slopes);
        (x[uniform], x[uniform + 1], x[uniform + 2]) = bowing.Strain(state.Displacements, rates);
        if (!state.Imperfection.IsEmpty)
        {
            var (xx, yy, xy) = bowing.Strain(state.Imperfection, stackalloc Vec3[size]);
            Vectors.AddScaled(-1, state.Imperfection, x);
            Vectors.AddScaled(-1, [xx, yy, xy], x[uniform..]);
        }

        return bowing;
    }

    private double[] ElasticMatrix(in Cell cell)
    {
        var k = new double[extended * extended];
        Integrate(cell, default, stackalloc double[width], default, stackalloc double[width], k);
        return k;
    }

    /// <summary>The force on x, and the tangent unless that is empty.</summary>
    private bool Integrate(in Cell cell, in CellState state, ReadOnlySpan<double> x, Span<double> trial, Span<double> f, Span<double> k)
    {
        Span<double> forces = stackalloc double[Count * perPoint];
        var b = new StrainRows(stackalloc double[width * forces.Length], width, linear.Strains);
        var s = new StrainRows(stackalloc double[width * forces.Length], width, linear.Strains);
        if (!Respond(cell, state, x, trial, stackalloc SurfacePoint[Count], b, s, forces, withTangent: !k.IsEmpty))
            return false;
        for (var row = 0; row < forces.Length; row++)
            StrainRows.Add(f, forces[row], b[row]);
        if (!k.IsEmpty)
            b.Product(s, extended, k);
        return true;
    }

    /// <summary>Fills B, the tangent's S = C B dA, and each row's stress times its area.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Respond(
        in Cell cell, in CellState state, ReadOnlySpan<double> x, Span<double> trial, Span<SurfacePoint> points, in StrainRows b,
        in StrainRows s, Span<double> forces, bool withTangent)
    {
        linear.FindRows(cell, state, points, b, s, withUniform: bows);
        for (var row = 0; row < forces.Length; row++)
            forces[row] = Vectors.Dot(s[row], x);
        Span<double> strain = stackalloc double[6], stress = stackalloc double[6], c = stackalloc double[withTangent ? 36 : 0];
        for (var q = 0; law is not null && q < Count; q++)
        {
            var (area, each, at) = (points[q].Area, law.HistorySize, new PointConditions { Thickness = ThicknessAt(cell, q) });
            FindStrains(b, q, x, strain);
            if (!law.Update(at, strain, state.History.Slice(q * each, each), trial.Slice(q * each, each), stress, c))
                return false;
            for (var i = 0; i < 3; i++)
            {
                forces[q * perPoint + i] = area * stress[3 + i];
                if (membraneRow >= 0)
                    forces[q * perPoint + membraneRow + i] = area * stress[i];
            }

            if (!withTangent)
                continue;
            s.Bending(q).Clear();
            b.Add(s.Bending(q), Block(c[21..], area), b.Bending(q));
            if (membraneRow < 0)
                continue;
            s.Membrane(q).Clear();
            b.Add(s.Membrane(q), Block(c, area), b.Membrane(q));
            b.Add(s.Membrane(q), Block(c[3..], area), b.Bending(q));
            b.Add(s.Bending(q), Block(c[18..], area), b.Membrane(q));
        }

        return true;
    }

    private void FindStrains(in StrainRows b, int q, ReadOnlySpan<double> x, Span<double> strain)
    {
        for (var i = 0; i < 3; i++)
        {
            strain[i] = membraneRow < 0 ? 0 : Vectors.Dot(b[q * perPoint + membraneRow + i], x);
            strain[3 + i] = Vectors.Dot(b[q * perPoint + i], x);
        }
    }

    /// <summary>With the rates J of the uniform strain e, adds K_ue J + Jᵀ (K_eu + K_ee J).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCoupling(ReadOnlySpan<double> k, ReadOnlySpan<Vec3> rates, Span<double> tangent)
    {
        Span<double> rate = stackalloc double[size], answer = stackalloc double[size];
        for (int component = 0, uniform = linear.UniformColumn; component < 3; component++)
        {
            var row = k.Slice((uniform + component) * extended, extended);
            var own = new Vec3(row[uniform], row[uniform + 1], row[uniform + 2]);
            for (var i = 0; i < size; i++)
                (rate[i], answer[i]) = (rates[i][component], row[i] + own.Dot(rates[i]));
            for (var i = 0; i < size; i++)
            {
                Vectors.AddScaled(row[i], rate, tangent.Slice(i * size, size));
                if (rate[i] != 0)
                    Vectors.AddScaled(rate[i], answer, tangent.Slice(i * size, size));
            }
        }
    }
}
