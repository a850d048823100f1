using Germain.Assembly;
using Germain.Numerics;

namespace Germain.Analyses;

/// <summary>
/// Labels the modes of a rectangular plate. A mode's table of deflections is split into products X(u) Y(v), by its singular
/// vectors. The half-waves along a side are one more than the changes of sign of that side's factor.
/// </summary>
internal static class WaveCounter
{
    // One product, or else two, must hold this share of the squared deflection. Otherwise the mode has no such pattern.
    private const double Clear = 0.85;

    // A lobe below this part of the greatest is not counted: it is the ripple beside a clamped edge or a corner.
    private const double Ripple = 0.03;

    // Two products whose shares differ by less than this are equal partners, as in a clamped square's fifth and sixth modes.
    private const double Even = 0.02;

    // Each step of iteration gains the ratio of the third product's share to the second's, which is small in a clear mode.
    private const int Steps = 8;

    /// <summary>Gives each mode its half-waves. Two modes that mix one pair evenly are named after one each.</summary>
    public static void Label(PlateGrid? grid, IEnumerable<ModeShape> modes)
    {
        var named = new HashSet<HalfWaves>();
        foreach (var mode in grid is null ? [] : modes)
        {
            var products = ProductsOf(grid!, mode.Shape);
            if (products is [var only])
                mode.Waves = only.Waves;
            if (products is not [var a, var b])
                continue;
            var leads = Math.Abs(a.Share - b.Share) < Even ? named.Add(a.Waves) : a.Share > b.Share;
            (mode.Waves, mode.MixedWith) = leads ? (a.Waves, b.Waves) : (b.Waves, a.Waves);
        }
    }

    /// <summary>The one or two products that make up a shape, the less wavy along the first side first; or none.</summary>
    private static (HalfWaves Waves, double Share)[] ProductsOf(PlateGrid grid, NodalValues shape)
    {
        var table = grid.Deflections(shape);
        var total = Vectors.Dot(table, table);
        if (total / table.Length <= grid.InPlane(shape))
            return [];

        double[][] rows = [.. table.Chunk(grid.Columns)];
        var (first, second) = LeadingPair(rows);
        (HalfWaves Waves, double Share) Product(double[] x)
        {
            var y = Combine(rows, x);
            return (new(Lobes(x), Lobes(y)), Vectors.Dot(y, y) / total);
        }

        (HalfWaves Waves, double Share)[] products = [Product(first)];
        if (products[0].Share < Clear)
        {
            // Equal singular values leave their vectors arbitrary, so they are turned until their waviness is diagonal.
            var difference = PlateGrid.Waviness(second, second, 1) - PlateGrid.Waviness(first, first, 1);
            var (sin, cos) = Math.SinCos(Math.Atan2(2 * PlateGrid.Waviness(first, second, 1), difference) / 2);
            products = [Product(Combine([first, second], [cos, -sin])), Product(Combine([first, second], [sin, cos]))];
        }

        bool IsResolved(HalfWaves waves) =>
            PlateGrid.PerHalfWave * waves.I <= grid.Rows && PlateGrid.PerHalfWave * waves.J <= grid.Columns;
        return products.Sum(one => one.Share) >= Clear && products.All(one => IsResolved(one.Waves)) ? products : [];
    }

    /// <summary>The first two left singular vectors of W, by simultaneous iteration with W Wᵀ.</summary>
    private static (double[] First, double[] Second) LeadingPair(double[][] rows)
    {
        var random = new Random(1);
        double[] Start() => Array.ConvertAll(rows, _ => random.NextDouble() - 0.5);
        double[] Advance(double[] x)
        {
            var y = Combine(rows, x);
            return Array.ConvertAll(rows, row => Vectors.Dot(row, y));
        }

        var (first, second) = (Start(), Start());
        for (var step = 0; step < Steps; step++)
        {
            (first, second) = (Advance(first), Advance(second));
            Vectors.Scale(1 / Math.Sqrt(Vectors.Dot(first, first)), first);
            Vectors.AddScaled(-Vectors.Dot(first, second), first, second);
            Vectors.Scale(1 / Math.Sqrt(Vectors.Dot(second, second)), second);
        }

        return (first, second);
    }

    private static double[] Combine(double[][] vectors, double[] factors)
    {
        var sum = new double[vectors[0].Length];
        foreach (var (vector, factor) in vectors.Zip(factors))
            Vectors.AddScaled(factor, vector, sum);
        return sum;
    }

    private static int Lobes(double[] values)
    {
        var least = Ripple * Vectors.MaxMagnitude(values);
        var signs = values.Where(value => Math.Abs(value) > least).Select(value => value > 0).ToList();
        return 1 + signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second);
    }
}
