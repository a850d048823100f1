using Germain.Materials;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>The membrane strains of the MITC cells: a uniform strain, plus an assumed variation about it.</summary>
internal sealed class MitcMembrane(MindlinElement element, ShapeSample centre)
{
    private readonly Tying? tying = element.Shape.Order > 1 ? Tying.OfMembrane(element.Shape) : null;
    private readonly ShapeSample[] reduced = ShapeSample.Of(element.Shape, element.Shape.Rule(2));

    /// <summary>The number of products in its <see cref="Bowing"/>.</summary>
    public int ProductCount => tying is not null ? 3 * reduced.Length + tying.Ties.Length : IsTriangle ? 3 : 6;

    private bool IsTriangle => element.Shape.CornerCount == 3;

    public void FindStrains(in Cell cell, in Frame middle, ReadOnlySpan<SurfacePoint> points, in StrainRows b)
    {
        for (var q = 0; q < points.Length; q++)
        {
            var (x, y, normal) = points[q].Frame;
            var sample = element.Samples[q];
            for (var node = 0; node < sample.Values.Length; node++)
            {
                var g = points[q].Gradient(sample.Derivatives[node]);
                element.Put(b.Drilling(q), node, g.Y / 2 * x - g.X / 2 * y, sample.Values[node] * normal);
            }

            if (element.NodeCount == 3)
                FindCompatible(sample, points[q], b.Membrane(q), b.FirstProduct);
        }

        if (tying is not null)
            FindTied(tying, cell, middle, points, b);
        else if (!IsTriangle)
            FindBilinear(cell, middle, points, b);
    }

    /// <summary>
    /// Writes the factors of the products: three for each sample of the compatible strain, then those of the variation.
    /// </summary>
    public void FindProducts(in Cell cell, Span<double> factors)
    {
        var (nodes, next) = (element.NodeCount, 0);
        void Add(ShapeSample at, Vec3 direction, Span<double> all)
        {
            foreach (var derivatives in at.Derivatives)
                all[next++] = derivatives.Dot(direction);
        }

        ReadOnlySpan<Vec3> pairs = [Vec3.UnitX, Vec3.UnitX, Vec3.UnitY, Vec3.UnitY, Vec3.UnitX, Vec3.UnitY];
        foreach (var sample in tying is null ? [centre] : reduced.AsSpan())
        {
            foreach (var direction in pairs)
                Add(sample, direction, factors);
        }

        foreach (var (at, first, second) in tying?.Ties ?? [])
        {
            Add(at, first, factors);
            Add(at, second, factors);
        }

        if (nodes != 4)
            return;

        // The hourglass mode with itself, with u,ξ and with u,η.
        var (map, c) = (centre.Map(cell.Points), (cell.Points[0] - cell.Points[1] + (cell.Points[2] - cell.Points[3])) / 4);
        var (cr, cs, _) = map.ToReference(c);
        for (var node = 0; node < nodes; node++)
        {
            var own = factors[(next + node)..];
            own[0] = own[4] = own[8] = own[16] = Hourglass(centre.Derivatives[node], cr, cs);
            (own[12], own[20], _) = centre.Derivatives[node];
        }
    }

    /// <summary>A corner's factor in the part of a bilinear field that no linear field has.</summary>
    private static double Hourglass(Vec3 slope, double cr, double cs) => 4 * slope.X * slope.Y - cr * slope.X - cs * slope.Y;

    /// <summary>The matrix that turns the covariant components (ξξ, ηη, ξη) into the strain in a point's frame.</summary>
    private static PlaneLaw FromCovariant(in SurfacePoint point) => PlaneLaw.OfColumns(
        PlaneLaw.StrainDyad(point.DualXi, point.DualXi),
        PlaneLaw.StrainDyad(point.DualEta, point.DualEta),
        2 * PlaneLaw.StrainDyad(point.DualXi, point.DualEta));

    /// <summary>The strain of a stress along a vector a, scaled so that a·ε·a = 1.</summary>
    private static Vec3 Uniaxial(in PlaneLaw compliance, Vec3 a)
    {
        var stress = PlaneLaw.Dyad(a, a);
        var strain = compliance * stress;
        return strain / stress.Dot(strain);
    }

    private void FindCompatible(ShapeSample sample, in SurfacePoint point, Span<double> rows, int? firstProduct)
    {
        var (x, y, width) = (point.Frame.X, point.Frame.Y, rows.Length / 3);
        if (firstProduct is { } column)
        {
            var toFrame = FromCovariant(point);
            (rows[column], rows[column + 1], rows[column + 2]) = toFrame.Row0;
            (rows[width + column], rows[width + column + 1], rows[width + column + 2]) = toFrame.Row1;
            (rows[2 * width + column], rows[2 * width + column + 1], rows[2 * width + column + 2]) = toFrame.Row2;
        }

        for (var node = 0; node < sample.Values.Length; node++)
        {
            var g = point.Gradient(sample.Derivatives[node]);
            element.Put(rows, node, g.X * x, default);
            element.Put(rows[width..], node, g.Y * y, default);
            element.Put(rows[(2 * width)..], node, g.Y * x + g.X * y, default);
        }
    }

    /// <summary>
    /// Only the variation is tied, because the covariant components of a uniform strain need not lie in the assumed space.
    /// </summary>
    private void FindTied(Tying tying, in Cell cell, in Frame middle, ReadOnlySpan<SurfacePoint> points, in StrainRows b)
    {
        var (width, area) = (b.Width, SurfacePoint.AreaOf(points));
        Span<double> uniform = stackalloc double[3 * width];
        Span<double> covariant = stackalloc double[3 * width];
        Span<double> ties = stackalloc double[tying.Ties.Length * width];
        FindUniform(cell, middle, b, uniform);
        for (var i = 0; i < tying.Ties.Length; i++)
        {
            var (at, first, second) = tying.Ties[i];
            var (alongXi, alongEta) = at.Tangents(cell.Points);
            var (a, c) = (first.X * alongXi + first.Y * alongEta, second.X * alongXi + second.Y * alongEta);
            var row = ties.Slice(i * width, width);
            for (var node = 0; node < at.Values.Length; node++)
            {
                var derivatives = at.Derivatives[node];
                element.Put(row, node, derivatives.Dot(second) / 2 * a + derivatives.Dot(first) / 2 * c, default);
            }

            if (b.FirstProduct is { } column)
                row[column + 3 * reduced.Length + i] = 1;

            // A collapsed edge has neither a normal nor a strain.
            var normal = alongXi.Cross(alongEta);
            var frame = normal.Length > 1e-9 * area ? middle.TurnedTo(normal.Unit()) : middle;
            StrainRows.Add(row, -PlaneLaw.Dyad(frame.ToLocal(a), frame.ToLocal(c)), uniform);
        }

        for (var q = 0; q < points.Length; q++)
        {
            tying.Interpolate(q, ties, covariant);
            b.Add(b.Membrane(q), FromCovariant(points[q]), covariant);
        }

        if (!IsTriangle)
            RemoveMean(tying, points, b);
        for (var q = 0; q < points.Length; q++)
            StrainRows.Add(b.Membrane(q), 1, uniform);
    }

    /// <summary>
    /// The mean strain by the reduced rule, which is exact on a flat cell and blind to the parasitic strain of a curved one.
    /// A triangle takes the mean of the covariant components, which its ties hold already, and so gains no constraint.
    /// </summary>
    private void FindUniform(in Cell cell, in Frame middle, in StrainRows b, Span<double> uniform)
    {
        Span<double> rows = stackalloc double[uniform.Length];
        Span<double> sum = stackalloc double[uniform.Length];
        var total = default(PlaneLaw);
        for (var i = 0; i < reduced.Length; i++)
        {
            var sample = reduced[i];
            var (alongXi, alongEta) = sample.Tangents(cell.Points);
            var point = new SurfacePoint(middle.TurnedTo(alongXi.Cross(alongEta).Unit()), alongXi, alongEta, sample.Weight);
            var weight = IsTriangle
                ? FromCovariant(point).Inverse()
                : point.Area * new PlaneLaw(Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ);
            rows.Clear();
            FindCompatible(sample, point, rows, b.FirstProduct + 3 * i);
            b.Add(sum, weight, rows);
            total += weight;
        }

        b.Add(uniform, total.Inverse(), sum);
    }

    /// <summary>
    /// A distorted quadrilateral passes the patch test only if the variation has no mean. The modes that take it out leave the
    /// edges alone, so neighbours still share their constraints.
    /// </summary>
    private static void RemoveMean(Tying tying, ReadOnlySpan<SurfacePoint> points, in StrainRows b)
    {
        Span<PlaneLaw> modes = stackalloc PlaneLaw[points.Length];
        Span<double> excess = stackalloc double[3 * b.Width];
        Span<double> amplitudes = stackalloc double[3 * b.Width];
        var total = default(PlaneLaw);
        for (var q = 0; q < points.Length; q++)
        {
            var toFrame = FromCovariant(points[q]);
            modes[q] = PlaneLaw.OfColumns(
                toFrame * tying.MeanMode(q, 0), toFrame * tying.MeanMode(q, 1), toFrame * tying.MeanMode(q, 2));
            total += points[q].Area * modes[q];
            StrainRows.Add(excess, -points[q].Area, b.Membrane(q));
        }

        b.Add(amplitudes, total.Inverse(), excess);
        for (var q = 0; q < points.Length; q++)
            b.Add(b.Membrane(q), modes[q], amplitudes);
    }

    /// <summary>
    /// The cell is x = a ξ + b η + c ξη. As in MITC4+, its strains are those of the flat cell whose edges stretch alike, so
    /// warping does not lock it. Its two bending modes carry the uniaxial stresses of Pian and Sumihara, so a rectangle bends
    /// exactly.
    /// </summary>
    private void FindBilinear(in Cell cell, in Frame middle, ReadOnlySpan<SurfacePoint> points, in StrainRows rows)
    {
        var (a, b) = centre.Tangents(cell.Points);
        var c = (cell.Points[0] - cell.Points[1] + (cell.Points[2] - cell.Points[3])) / 4;
        var point = new SurfacePoint(middle, a, b, 4);
        var (cr, cs) = (point.DualXi.Dot(middle.ToLocal(c)), point.DualEta.Dot(middle.ToLocal(c)));

        // The denominator vanishes only as the cell becomes a triangle, which cannot be warped.
        var lift = c.Dot(middle.Normal) * middle.Normal;
        var taper = Math.Max(1 - cr * cr - cs * cs, 0.1);
        var warp = lift / taper;
        Span<double> modes = stackalloc double[3 * rows.Width];
        for (var node = 0; node < 4; node++)
        {
            var slope = centre.Derivatives[node];
            var hourglass = Hourglass(slope, cr, cs);
            element.Put(modes, node, hourglass * warp, default);
            element.Put(modes[rows.Width..], node, hourglass * (a - 2 * cr * warp) + slope.X * lift, default);
            element.Put(modes[(2 * rows.Width)..], node, hourglass * (b - 2 * cs * warp) + slope.Y * lift, default);
        }

        if (rows.FirstProduct + 3 is { } column)
        {
            (modes[column], modes[rows.Width + column], modes[2 * rows.Width + column]) = new Vec3(1, -2 * cr, -2 * cs) / taper;
            modes[rows.Width + column + 1] = modes[2 * rows.Width + column + 2] = 2;
        }

        var compliance = element.Section.Turned(middle, centre.Value(cell.Points)).Membrane.Inverse();
        var (alongA, alongB) = (Uniaxial(compliance, middle.ToLocal(a)), Uniaxial(compliance, middle.ToLocal(b)));
        var ofWarp = FromCovariant(point) * new Vec3(1, 1, 0);

        // The area is weighted by 1 + cs ξ + cr η.
        var centroid = new Vec3(cs, cr) / 3;
        for (var q = 0; q < points.Length; q++)
        {
            var xi = element.Samples[q].Xi - centroid;
            FindCompatible(centre, point, rows.Membrane(q), rows.FirstProduct);
            rows.Add(rows.Membrane(q), PlaneLaw.OfColumns(ofWarp, xi.Y * alongA, xi.X * alongB), modes);
        }
    }
}
