using MathNet.Numerics.LinearAlgebra;

namespace Germain.Numerics.Tests;

/// <summary>Each register width against plain loops.</summary>
public unsafe class KernelTests
{
    public static TheoryData<int> Widths => [512, 256, 128];

    [Theory]
    [MemberData(nameof(Widths))]
    public void Update_subtracts_the_product_and_touches_nothing_else(int bits)
    {
        var random = new Random(bits);
        for (int trial = 0; trial < 60; trial++)
        {
            int depth = trial == 0 ? Kernels.Depth : random.Next(1, 40), first = random.Next(depth),
            origin = Panels.TilesFor(depth);
            int tiles = random.Next(1, 9), tile = random.Next(tiles), columns = random.Next(1, 9);
            double[] l = TestModel.Values(random, (int)Panels.Length(origin + tiles, depth)), d = TestModel.Values(random, depth);
            double[] actual = TestModel.Values(random, (int)Panels.Length(tiles, 8 * tiles)), expected = [.. actual];
            fixed (double* lp = l, dp = d, ap = actual, ep = expected)
            {
                var update = new TileUpdate<double>
                {
                    L = new(lp, depth),
                    C = new(ap, 8 * tiles),
                    D = dp,
                    Origin = origin,
                    Columns = columns
                };
                (update.Tile, update.FromPanel, update.ToPanel) = (origin + tile, origin + tile, origin + tiles);
                (update.FromPivot, update.ToPivot, update.Overwrite) = (first, depth, trial % 2 == 1);
                Kernels.OfWidth<double>(bits).Update(update);
                for (int i = 8 * tile; i < 8 * tiles; i++)
                {
                    for (int j = 8 * tile; j < 8 * tile + columns; j++)
                    {
                        double* entry = new Panels<double>(ep, 8 * tiles).At(i, j);
                        *entry = update.Overwrite ? 0 : *entry;
                        for (int k = first; k < depth; k++)
                            *entry -= *update.L.At(8 * origin + i, k) * d[k] * *update.L.At(8 * origin + j, k);
                    }
                }
            }

            AssertClose(expected, actual);
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Triangular_kernels_invert_their_tile(int bits)
    {
        var random = new Random(bits);
        for (int size = 1; size <= 8; size++)
        {
            double[] l = TestModel.Values(random, 16 * size), d = [.. TestModel.Values(random, size).Select(value => value + 2)];
            double[] forward = TestModel.Values(random, 8 * size), backward = [.. forward];
            Matrix<double> t = Matrix<double>.Build.Dense(size, size, (i, k) => i > k ? l[8 * k + i] : i == k ? 1 : 0);
            Matrix<double> below = Columns(l[(8 * size)..]), x = Columns(forward).Transpose();
            fixed (double* lp = l, dp = d, fp = forward, bp = backward)
            {
                Kernels.OfWidth<double>(bits).Divide(new Panels<double>(lp, size), dp, 0, size, 1, 2);
                Kernels.OfWidth<double>(bits).SolveTile(lp, size, fp, 1, 8, 1);
                Kernels.OfWidth<double>(bits).SolveTile(lp + 9 * (size - 1), size, bp + 8 * (size - 1), -8, -1, -1);
            }

            Matrix<double> divisor = Matrix<double>.Build.DenseOfDiagonalArray(d) * t.Transpose();
            AssertClose((below * divisor.Inverse()).ToColumnMajorArray(), l[(8 * size)..]);
            AssertClose(t.Solve(x).ToRowMajorArray(), forward);
            AssertClose(t.Transpose().Solve(x).ToRowMajorArray(), backward);
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Block_kernels_are_matrix_products(int bits)
    {
        const int Length = 13;
        var random = new Random(bits);
        Kernels<double> kernels = Kernels.OfWidth<double>(bits);
        double[] a = TestModel.Values(random, 8 * Length), x = TestModel.Values(random, 8 * Length),
        c = TestModel.Values(random, 64);
        double[] forward = [.. c], backward = [.. x], inner = [.. c], sum = [.. x];
        fixed (double* ap = a, xp = x, cp = c, fp = forward, bp = backward, ip = inner, sp = sum)
        fixed (int* rows = (int[])[0, 1, 2, 3, 4, 5, 6, 7])
        {
            kernels.Forward(ap, Length, xp, rows, fp);
            kernels.Backward(ap, Length, bp, rows, cp);
            kernels.InnerProduct(ap, xp, Length, ip);
            kernels.AddProduct(ap, cp, Length, sp);
        }

        Matrix<double> wide = Columns(a), tall = Columns(x).Transpose(), square = Columns(c).Transpose();
        AssertClose((square - wide * tall).ToRowMajorArray(), forward);
        AssertClose((square + wide * tall).ToRowMajorArray(), inner);
        AssertClose((tall - wide.Transpose() * square).ToRowMajorArray(), backward);
        AssertClose((tall + wide.Transpose() * square).ToRowMajorArray(), sum);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 1e-200)]
    [InlineData(3, 0)]
    [InlineData(7, 1e200)]
    [InlineData(60, 1)]
    public void Dense_eigenpairs_match_an_independent_solver(int n, double scale)
    {
        var original = Matrix<double>.Build.Dense(n, n, TestModel.RandomSymmetric(new Random(n), n));
        double[] a = (scale * original).ToColumnMajorArray(), values = new double[n];
        SymmetricEigen.Solve(a, n, values);

        Matrix<double> vectors = Matrix<double>.Build.Dense(n, n, a),
        diagonal = Matrix<double>.Build.DenseOfDiagonalArray(values);
        IEnumerable<double> expected = original.Evd(Symmetricity.Symmetric).EigenValues.Select(value => scale * value.Real);
        Assert.Equal(expected, values, (x, y) => Math.Abs(x - y) <= 1e-13 * scale);
        Assert.InRange((scale * original * vectors - vectors * diagonal).L1Norm(), 0, 1e-12 * scale);
        AssertClose(
            Matrix<double>.Build.DenseIdentity(n).ToColumnMajorArray(), (vectors.Transpose() * vectors).ToColumnMajorArray());
    }

    private static Matrix<double> Columns(double[] values) =>
        Matrix<double>.Build.DenseOfColumnMajor(8, values.Length / 8, values);

    private static void AssertClose(double[] expected, double[] actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < 1e-12);
}
