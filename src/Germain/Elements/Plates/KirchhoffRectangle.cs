using Germain.Materials;
using Germain.Modeling;
using Germain.Shapes;

namespace Germain.Elements;

/// <summary>
/// The thin rectangles: Adini, Clough and Melosh's, with 12 freedoms, and Bogner, Fox and Schmit's bicubic, which adds the twist.
/// The twist is ∂²w/∂x∂y, where x is whichever direction of the cell's edges lies nearest to the global x.
/// </summary>
internal sealed class KirchhoffRectangle : SurfaceElement
{
    private readonly bool bicubic;
    private readonly Jet[][] basis;
    private readonly Vec3[][] fitSlopes;

    public KirchhoffRectangle(SurfaceMeasure measure, bool bicubic)
        : base(ReferenceShapes.Quadrilateral4, measure, SurfaceStrains.Bending, Quadrature.Box(2, 4))
    {
        this.bicubic = bicubic;
        basis = Array.ConvertAll(Samples, _ => new Jet[Size]);
        for (var q = 0; q < basis.Length; q++)
            KirchhoffBasis.Evaluate(Samples[q].Xi, bicubic, basis[q]);
        fitSlopes = Array.ConvertAll(Samples, sample => Fit.Derivatives(sample.Xi));
    }

    public override string Name => bicubic ? "bfs" : "acm";

    public override Freedoms Freedoms => bicubic ? FreedomSets.Plate | Freedoms.Twist : FreedomSets.Plate;

    public override Vec3[] SamplingPoints { get; } = Array.ConvertAll(Quadrature.Box(2, 2), point => point.Xi);

    public override int RecoveryDegree => 2;

    public override void Locate(in Cell cell, Span<SurfacePoint> points)
    {
        var (a, b) = HalfSides(cell);
        for (var q = 0; q < points.Length; q++)
            points[q] = new(Frame.Global, a, b, Samples[q].Weight);
    }

    public override void MidSurfaceMass(in Cell cell, in Cell middle, Span<double> m)
    {
        var (a, b) = HalfSides(cell);
        var (width, area) = (StrainRows.WidthFor(Size), a.Cross(b).Z);
        var values = new StrainRows(stackalloc double[Samples.Length * width], width, default);
        Span<Jet> functions = stackalloc Jet[Size];
        for (var q = 0; q < Samples.Length; q++)
        {
            ToFreedoms(a, b, basis[q], functions);
            var row = values[q];
            var root = Math.Sqrt(MassPerMeasure(PositionOf(cell, Samples[q])) * area * Samples[q].Weight);
            for (var i = 0; i < functions.Length; i++)
                row[i] = root * functions[i].Value;
        }

        values.Product(values, Size, m);
    }

    public override void Interpolation(in Cell cell, Vec3 xi, Span<double> n)
    {
        var (a, b) = HalfSides(cell);
        var (point, size) = (new SurfacePoint(Frame.Global, a, b, 1), Size);
        Span<Jet> functions = stackalloc Jet[size];
        KirchhoffBasis.Evaluate(xi, bicubic, functions);
        ToFreedoms(a, b, functions, functions);
        for (var i = 0; i < size; i++)
        {
            var slope = point.Gradient(functions[i].Slope);
            (n[i], n[size + i], n[2 * size + i]) = (functions[i].Value, slope.Y, -slope.X);
            if (bicubic)
                n[3 * size + i] = functions[i].Curvature.Z / TwistScale(a, b);
        }
    }

    public override void Slopes(in Cell cell, int q, in SurfacePoint point, Span<Vec3> slopes)
    {
        var (a, b) = HalfSides(cell);
        Span<Jet> functions = stackalloc Jet[Size];
        ToFreedoms(a, b, basis[q], functions);
        for (var i = 0; i < functions.Length; i++)
            slopes[i] = point.Gradient(functions[i].Slope);
    }

    /// <summary>A thin plate has no shear strain, so its shear forces come from equilibrium: Q = div M.</summary>
    public override void BalanceShear(ReadOnlySpan<SurfacePoint> points, Span<Resultants> resultants)
    {
        for (var q = 0; q < points.Length; q++)
        {
            var shear = default(Vec3);
            for (var other = 0; other < points.Length; other++)
                shear += PlaneLaw.Traction(resultants[other].Moment, points[q].Gradient(fitSlopes[q][other]));
            resultants[q] = resultants[q] with { Shear = shear };
        }
    }

    public override void FindStrains(in Cell cell, ReadOnlySpan<SurfacePoint> points, in StrainRows b)
    {
        var (alongXi, alongEta) = HalfSides(cell);
        var (r, s, width) = (points[0].DualXi, points[0].DualEta, b.Width);
        var (onXi, onEta, onBoth) = (PlaneLaw.StrainDyad(r, r), PlaneLaw.StrainDyad(s, s), 2 * PlaneLaw.StrainDyad(r, s));
        Span<Jet> functions = stackalloc Jet[Size];
        for (var q = 0; q < points.Length; q++)
        {
            ToFreedoms(alongXi, alongEta, basis[q], functions);
            var rows = b.Bending(q);
            for (var i = 0; i < functions.Length; i++)
            {
                var second = functions[i].Curvature;
                (rows[i], rows[width + i], rows[2 * width + i]) = second.X * onXi + second.Y * onEta + second.Z * onBoth;
            }
        }
    }

    private static (Vec3 AlongXi, Vec3 AlongEta) HalfSides(in Cell cell) =>
        ((cell.Points[1] - cell.Points[0]) / 2, (cell.Points[3] - cell.Points[0]) / 2);

    /// <summary>
    /// w,ξη per unit of twist. A quarter turn changes its sign; the switch lies just off 45°, where meshes often do.
    /// </summary>
    private static double TwistScale(Vec3 a, Vec3 b) => (a.X * a.X - a.Y * a.Y + 0.0246 * a.X * a.Y > 0 ? 1 : -1) * a.Cross(b).Z;

    /// <summary>Combines each corner's functions into those of its freedoms, with ∇w = (−ry, rx).</summary>
    private void ToFreedoms(Vec3 a, Vec3 b, ReadOnlySpan<Jet> own, Span<Jet> functions)
    {
        for (var i = 0; i < own.Length; i += bicubic ? 4 : 3)
        {
            functions[i] = own[i];
            (functions[i + 1], functions[i + 2]) = (a.Y * own[i + 1] + b.Y * own[i + 2], -a.X * own[i + 1] + -b.X * own[i + 2]);
            if (bicubic)
                functions[i + 3] = TwistScale(a, b) * own[i + 3];
        }
    }
}
