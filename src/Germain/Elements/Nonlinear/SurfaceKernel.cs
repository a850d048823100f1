using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Germain.Materials;
using Germain.Numerics;

namespace Germain.Elements;

/// <summary>
/// A plate or shell cell whose rotations are small, with the linear element's strains B x. The vector x extends the cell's own by
/// the thermal column's 1 and by the products of its <see cref="Bowing"/>. An inelastic section replaces the moments and membrane
/// forces; transverse shear and drilling stay elastic, and so does the balance of the internal freedoms.
/// </summary>
/// <param name="linear">The element.</param>
/// <param name="law">The law of an inelastic section.</param>
/// <param name="bows">Whether it lies in the frame of a cell with large displacements.</param>
/// <param name="cellCount">The number of cells.</param>
internal sealed class SurfaceKernel(SurfaceElement linear, LayeredLaw? law, bool bows, int cellCount) : Element
{
    // An elastic cell keeps the lower triangle of its stiffness on x, up to half a gigabyte in all the cells of a block.
    private const int MostKept = 1 << 27;

    private readonly double[]?[] matrices = new double[]?[law is null ? cellCount : 0];
    private readonly int size = linear.Size;
    private readonly int firstProduct = linear.Size + linear.InternalFreedoms + 1;
    private readonly int products = bows ? linear.Membrane?.ProductCount ?? 0 : 0;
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

    /// <summary>The length of x.</summary>
    private int Extended => firstProduct + products;

    private int Width => StrainRows.WidthFor(Extended);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Evaluate(in Cell cell, in CellState state, Span<double> trial, Span<double> force, Span<double> tangent)
    {
        var (extended, padded) = (Extended, StrainRows.WidthFor(size));
        Span<double> x = stackalloc double[Width], f = stackalloc double[Width];
        var rates = new StrainRows(stackalloc double[products * padded], padded, default);
        var bowing = Extend(cell, state, x, rates, stackalloc double[2 * products * NodeCount]);
        var isHeated = !state.Change.IsEmpty || !state.Gradient.IsEmpty;
        var isKept = law is null && !isHeated && cell.Index < MostKept / (extended * extended);
        Span<double> k = stackalloc double[tangent.IsEmpty ? 0 : extended * extended];
        if (isKept)
            Apply(matrices[cell.Index] ??= ElasticTriangle(cell), x[..extended], f, k);
        else if (!Integrate(cell, state, x, trial, f, k))
            return false;

        Span<double> nodal = stackalloc double[padded];
        f[..size].CopyTo(nodal);
        rates.AddTo(nodal, f[firstProduct..]);
        nodal[..size].CopyTo(force);
        if (tangent.IsEmpty)
            return true;
        for (var i = 0; i < size; i++)
            k.Slice(i * extended, size).CopyTo(tangent[(i * size)..]);
        if (products > 0)
        {
            AddCoupling(k, rates, tangent);
            bowing.AddStiffness(f[firstProduct..extended], tangent);
        }

        return true;
    }

    public override void Stiffness(in Cell cell, Span<double> k) => linear.Stiffness(cell, k);

    public override void Mass(in Cell cell, Span<double> m) => linear.Mass(cell, m);

    public override double TotalMass(in Cell cell) => linear.TotalMass(cell);

    /// <summary>
    /// The geometry, the resultants and, six for each, the strains that <see cref="Law"/> gets, at the integration points.
    /// </summary>
    public bool FindResultants(
        in Cell cell, in CellState state, Span<SurfacePoint> points, Span<Resultants> resultants, Span<double> strains)
    {
        Span<double> x = stackalloc double[Width], forces = stackalloc double[Count * perPoint];
        var rates = new StrainRows(stackalloc double[products * size], size, default);
        Extend(cell, state, x, rates, stackalloc double[2 * products * NodeCount]);
        var b = new StrainRows(stackalloc double[Width * forces.Length], Width, linear.Strains);
        var s = new StrainRows(stackalloc double[Width * forces.Length], Width, linear.Strains);
        if (!Respond(cell, state, x, stackalloc double[HistorySize], points, b, s, forces, withTangent: false))
            return false;
        for (var q = 0; q < Count; q++)
        {
            var own = forces.Slice(q * perPoint, perPoint);
            var shear = linear.Strains.HasFlag(SurfaceStrains.Shear) ? new Vec3(own[3], own[4]) : default;
            var force = membraneRow < 0 ? default : new Vec3(own[membraneRow], own[membraneRow + 1], own[membraneRow + 2]);
            var (moment, area) = (new Vec3(own[0], own[1], own[2]), points[q].Area);
            resultants[q] = new(moment / area, shear / area, force / area);
            FindStrains(b, q, x, strains[(6 * q)..]);
        }

        linear.BalanceShear(points, resultants);
        return true;
    }

    public double ThicknessAt(in Cell cell, int q) =>
        linear.Section.ThicknessAt(linear.PositionOf(cell, linear.Samples[q]))!.Value;

    /// <summary>f = K x from the rows of K's lower triangle, which also fill the whole of K unless that is empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Apply(ReadOnlySpan<double> triangle, ReadOnlySpan<double> x, Span<double> f, Span<double> k)
    {
        var moves = MemoryMarshal.Cast<double, Vector<double>>(x);
        var forces = MemoryMarshal.Cast<double, Vector<double>>(f);
        for (var i = 0; i < x.Length; i++)
        {
            var row = triangle.Slice(i * (i + 1) / 2, i + 1);
            var whole = MemoryMarshal.Cast<double, Vector<double>>(row[..i]);
            var (sums, sum) = (Vector<double>.Zero, row[i] * x[i]);
            for (var j = 0; j < whole.Length; j++)
            {
                sums = Vector.MultiplyAddEstimate(whole[j], moves[j], sums);
                forces[j] = Vector.MultiplyAddEstimate(whole[j], new(x[i]), forces[j]);
            }

            for (var j = whole.Length * Vector<double>.Count; j < i; j++)
                (sum, f[j]) = (sum + row[j] * x[j], f[j] + row[j] * x[i]);
            f[i] = sum + Vector.Sum(sums);
            for (var j = 0; j <= i && !k.IsEmpty; j++)
                k[i * x.Length + j] = k[j * x.Length + i] = row[j];
        }
    }

    /// <summary>The part of a tangent that turns three strains into three stresses, times an area.</summary>
    private static PlaneLaw Block(ReadOnlySpan<double> c, double area) =>
        area * new PlaneLaw(new(c[0], c[1], c[2]), new(c[6], c[7], c[8]), new(c[12], c[13], c[14]));

    /// <summary>Writes x, and the rates of its products.</summary>
    private Bowing Extend(
        scoped in Cell cell, scoped in CellState state, scoped Span<double> x, scoped in StrainRows rates, Span<double> factors)
    {
        state.Displacements.CopyTo(x);
        x[firstProduct - 1] = 1;
        if (products > 0)
            linear.Membrane!.FindProducts(cell, factors);
        var bowing = new Bowing(factors, NodeCount, size / NodeCount);
        bowing.FindProducts(state.Displacements, x[firstProduct..Extended], rates);
        if (state.Imperfection.IsEmpty)
            return bowing;
        Span<double> free = stackalloc double[products];
        var padded = StrainRows.WidthFor(size);
        bowing.FindProducts(state.Imperfection, free, new StrainRows(stackalloc double[products * padded], padded, default));
        Vectors.AddScaled(-1, state.Imperfection, x);
        Vectors.AddScaled(-1, free, x[firstProduct..]);
        return bowing;
    }

    private double[] ElasticTriangle(in Cell cell)
    {
        Span<double> k = stackalloc double[Extended * Extended];
        Integrate(cell, default, stackalloc double[Width], default, stackalloc double[Width], k);
        var triangle = new double[Extended * (Extended + 1) / 2];
        for (var i = 0; i < Extended; i++)
            k.Slice(i * Extended, i + 1).CopyTo(triangle.AsSpan(i * (i + 1) / 2));
        return triangle;
    }

    /// <summary>The force on x, and the tangent unless that is empty.</summary>
    private bool Integrate(
        in Cell cell, in CellState state, ReadOnlySpan<double> x, Span<double> trial, Span<double> f, Span<double> k)
    {
        Span<double> forces = stackalloc double[Count * perPoint];
        var b = new StrainRows(stackalloc double[Width * forces.Length], Width, linear.Strains);
        var s = new StrainRows(stackalloc double[Width * forces.Length], Width, linear.Strains);
        if (!Respond(cell, state, x, trial, stackalloc SurfacePoint[Count], b, s, forces, withTangent: !k.IsEmpty))
            return false;
        for (var row = 0; row < forces.Length; row++)
            StrainRows.Add(f, forces[row], b[row]);
        if (!k.IsEmpty)
            b.Product(s, Extended, k);
        return true;
    }

    /// <summary>Fills B, the tangent's S = C B dA, and each row's stress times its area.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Respond(
        in Cell cell, in CellState state, ReadOnlySpan<double> x, Span<double> trial, Span<SurfacePoint> points, in StrainRows b,
        in StrainRows s, Span<double> forces, bool withTangent)
    {
        linear.FindRows(cell, state, points, b with { FirstProduct = products > 0 ? firstProduct : null }, s);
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

    /// <summary>With the rates J of the products e, adds Jᵀ (2 K_eu + K_ee J), of which only the symmetric part counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCoupling(ReadOnlySpan<double> k, in StrainRows rates, Span<double> tangent)
    {
        var answers = new StrainRows(stackalloc double[products * rates.Width], rates.Width, default);
        for (var product = 0; product < products; product++)
        {
            var row = k.Slice((firstProduct + product) * Extended, Extended);
            Vectors.AddScaled(2, row[..size], answers[product]);
            rates.AddTo(answers[product], row[firstProduct..]);
        }

        Span<double> sum = stackalloc double[rates.Width];
        for (var i = 0; i < size; i++)
        {
            // Only translations enter the products.
            if (i % (size / NodeCount) >= 3)
                continue;
            sum.Clear();
            answers.AddTo(sum, rates.Column(i), rates.Width);
            Vectors.AddScaled(1, sum[..size], tangent[(i * size)..]);
        }
    }
}
