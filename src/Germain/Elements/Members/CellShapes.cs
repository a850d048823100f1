namespace Germain.Elements;

/// <summary>
/// The shape functions of one element of a member: for each entry of its vector, the six local components of the motion of the
/// centroids when that entry is one. They are polynomials on pieces, as in <see cref="MemberCurves"/>.
/// </summary>
/// <param name="breaks">The ends of the pieces, as fractions of the element's length.</param>
/// <param name="size">The entries of the element's vector.</param>
/// <param name="order">The coefficients of each polynomial.</param>
/// <param name="length">The element's flexible length.</param>
internal sealed class CellShapes(double[] breaks, int size, int order, double length)
{
    private static readonly (double X, double Weight)[] Rule = Shapes.Quadrature.Gauss(5);

    public double[] Breaks => breaks;

    public double[] Coefficients { get; } = new double[(breaks.Length - 1) * size * 6 * order];

    /// <summary>
    /// Fractions of the length, with the length that each stands for, which integrate products of the functions.
    /// </summary>
    public IEnumerable<(double Fraction, double Length)> IntegrationPoints => breaks.Zip(breaks.Skip(1)).SelectMany(piece =>
        Rule.Select(point => (
            double.Lerp(piece.First, piece.Second, (1 + point.X) / 2),
            point.Weight / 2 * (piece.Second - piece.First) * length)));

    public Span<double> this[int piece, int entry, int component] =>
        Coefficients.AsSpan(((piece * size + entry) * 6 + component) * order, order);

    /// <summary>Writes a derivative along the member of every function at a point: a row of entries for each component.</summary>
    public void Sample(double fraction, int derivative, Span<double> rows)
    {
        var found = Array.BinarySearch(breaks, fraction);
        var piece = Math.Clamp(found < 0 ? ~found - 1 : found, 0, breaks.Length - 2);
        var share = breaks[piece + 1] - breaks[piece];
        var (t, h) = ((fraction - breaks[piece]) / share, share * length);
        Span<double> buffer = stackalloc double[order];
        for (var component = 0; component < 6; component++)
        {
            for (var entry = 0; entry < size; entry++)
            {
                var p = this[piece, entry, component];
                rows[component * size + entry] = derivative switch
                {
                    0 => Polynomial.Value(p, t),
                    1 => Polynomial.Slope(p, t) / h,
                    _ => Polynomial.Slope(Polynomial.Derivative(p, buffer), t) / (h * h),
                };
            }
        }
    }
}
