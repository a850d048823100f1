using Germain.Shapes;

namespace Germain.Elements;

/// <summary>
/// The nine-node isoparametric Mindlin plate. Reduced integration is 2 × 2 for bending and shear; the mass is always exact.
/// </summary>
internal sealed class Mindlin9(SurfaceMeasure measure, Integration integration)
    : MindlinElement(
        ReferenceShapes.Quadrilateral9, measure, SurfaceStrains.Plate,
        Quadrature.Box(2, integration == Integration.Reduced ? 2 : 3))
{
    private static readonly QuadraturePoint[] TwoByTwo = Quadrature.Box(2, 2);
    private static readonly ShapeSample[] ShearSamples = ShapeSample.Of(ReferenceShapes.Quadrilateral9, TwoByTwo);
    private static readonly Extrapolation Bilinear = new(ReferenceShapes.Quadrilateral9, TwoByTwo);

    public override string Name => "mindlin9";

    public override int SpuriousModes => integration == Integration.Reduced ? 4 : integration == Integration.Selective ? 1 : 0;

    public override void FindStrains(in Cell cell, ReadOnlySpan<SurfacePoint> points, in StrainRows b)
    {
        Span<Vec3> directors = stackalloc Vec3[NodeCount];
        Span<double> covariant = stackalloc double[2 * b.Width];
        Span<double> weights = stackalloc double[4];
        FindDirectors(cell, directors);
        FindBending(directors, points, b);
        var samples = integration == Integration.Selective ? ShearSamples : Samples;
        for (var i = 0; i < samples.Length; i++)
        {
            var alongXi = FindShear(cell, directors, samples[i], Vec3.UnitX, covariant);
            var alongEta = FindShear(cell, directors, samples[i], Vec3.UnitY, covariant[b.Width..]);
            if (integration != Integration.Selective)
            {
                AddShear(b.Shear(i), 1, points[i], covariant);
                continue;
            }

            // With γ √J bilinear through its 2 × 2 values, the 3 × 3 rule gives exactly the energy of the 2 × 2 rule.
            var point = new SurfacePoint(Frame.Global, alongXi, alongEta, 1);
            for (var q = 0; q < points.Length; q++)
            {
                Bilinear.Weights(Samples[q].Xi, weights);
                AddShear(b.Shear(q), weights[i] * Math.Sqrt(point.Area * Samples[q].Weight / points[q].Area), point, covariant);
            }
        }
    }
}
