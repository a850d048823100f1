using Germain.Elements;
using Germain.Modeling;

namespace Germain.Sections;

/// <summary>The constants of a shape whose dimensions vary linearly, from the shapes at a few stations.</summary>
internal sealed class Taper(Profile first, Profile last)
{
    // The roots of the constants that are taken below are so nearly linear that a quartic follows them to four digits.
    private const int Stations = 5;

    private static readonly double[][] Basis = Polynomial.Lagrange([.. Enumerable.Range(0, Stations).Select(Station)]);

    private readonly Lazy<ShapeConstants[]> known = new(() =>
    [
        .. Enumerable.Range(0, Stations)
        .Select(i => AnalysedShape.Of(ProfileOutlines.Between(first, last, Station(i))!).Constants),
    ]);

    public ShapeConstants At(double t)
    {
        var shapes = known.Value;
        var weights = Array.ConvertAll(Basis, polynomial => Polynomial.Value(polynomial, t));
        double Linear(Func<ShapeConstants, double> value)
        {
            var sum = 0.0;
            for (var i = 0; i < Stations; i++)
                sum += weights[i] * value(shapes[i]);
            return sum;
        }

        double Power(Func<ShapeConstants, double> value, int power) =>
            Math.Pow(Linear(shape => Math.Pow(value(shape), 1.0 / power)), power);

        // The second moments of a symmetric shape are quartics themselves, and so come out exactly.
        var root = shapes[0].FillsCorners || shapes[0].Fibres is [] ? 1 : 3;
        var (depth, width) = (Linear(shape => shape.Depth), Linear(shape => shape.Width));

        // The fibres are those of the nearest station, stretched to this depth and width.
        var nearest = shapes[Array.IndexOf(weights, weights.Max())];
        var (y, z) = (width / nearest.Width, depth / nearest.Depth);
        return new()
        {
            A = Linear(shape => shape.A),
            Iy = Power(shape => shape.Iy, root),
            Iz = Power(shape => shape.Iz, root),
            Iyz = Linear(shape => shape.Iyz),
            J = Power(shape => shape.J, shapes[0].Fibres is [] ? 1 : 3),
            Iw = Power(shape => shape.Iw, 4),
            ShearCentre = (Linear(shape => shape.ShearCentre.Y), Linear(shape => shape.ShearCentre.Z)),
            ShearArea = (Linear(shape => shape.ShearArea.Y), Linear(shape => shape.ShearArea.Z)),
            Wagner = new(Linear(shape => shape.Wagner.X), Linear(shape => shape.Wagner.Y), Linear(shape => shape.Wagner.Z)),
            Fibres = Array.ConvertAll(nearest.Fibres, fibre => new Fibre(y * fibre.Y, z * fibre.Z, y * z * fibre.Warping)),
            Depth = depth,
            Width = width,
            FillsCorners = nearest.FillsCorners,
        };
    }

    /// <summary>Chebyshev's points, with the ends.</summary>
    private static double Station(int i) => (1 - double.CosPi(i / (Stations - 1.0))) / 2;
}
