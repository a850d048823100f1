using MathNet.Numerics.LinearAlgebra;

namespace Germain.Numerics.Tests;

public class FactorizationTests
{
    [Fact]
    public void Solutions_and_inertia_match_dense_algebra_on_random_problems()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var model = TestModel.Irregular(random, random.Next(3, 50));
            SymmetricMatrix a = model.Definite(random), b = model.Definite(random);
            double shift = seed % 3 * 0.6;
            var execution = new Execution(1 + seed % 2);
            Matrix<double> dense = TestModel.Dense(a) - shift * TestModel.Dense(b);
            int count = 1 + seed % 11;
            double[] x = TestModel.Values(random, model.Size * count);
            Matrix<double> expected = dense.Solve(Matrix<double>.Build.DenseOfColumnMajor(model.Size, count, x));

            using var factor = LdlFactor.Factorize(model.Analyse(), a, b, shift, execution);
            factor.Solve(x, count, execution);

            Assert.InRange((Matrix<double>.Build.Dense(model.Size, count, x) - expected).L1Norm(), 0, 1e-8 * expected.L1Norm());
            int negative = dense.Evd(Symmetricity.Symmetric).EigenValues.Count(value => value.Real < 0);
            Assert.Equal(negative, factor.NegativePivots);
            Assert.Equal(negative, LdlFactor.CountNegative(model.Analyse(), a, b, shift, execution));
        }
    }

    [Theory]
    [InlineData(512, 1)]
    [InlineData(512, 2)]
    [InlineData(256, 3)]
    [InlineData(128, 8)]
    public void Large_fronts_are_solved_by_every_width_on_any_number_of_threads(int bits, int threads)
    {
        var model = TestModel.Grid(12, 12, 12, 3);
        SymmetricMatrix a = model.Definite(new Random(1));
        SymbolicFactor symbolic = model.Analyse(threads);
        Assert.Contains(symbolic.Supernodes, supernode => supernode.Pivots > Kernels.Depth);
        Assert.Equal(threads > 1, symbolic.ScheduleFor(threads).Subtrees.Length > 1);

        using var factor = LdlFactor.Factorize(
            symbolic, new ShiftedMatrix(a, null, 0), new Execution(threads), Kernels.OfWidth<double>(bits));

        AssertSolves(a, factor, 9, threads);
        Pivots withoutFactor = LdlFactor.Inertia(symbolic, a, null, 0, new Execution(threads));
        Assert.Equal(factor.Pivots.Values, withoutFactor.Values, (x, y) => Math.Abs(x / y - 1) < 1e-12);
    }

    [Theory]
    [InlineData(512, 2, 1)]
    [InlineData(256, 1, 1e60)]
    [InlineData(128, 3, 1e-60)]
    public void The_single_precision_factor_keeps_five_digits_in_any_units(int bits, int threads, double unit)
    {
        var (model, random, execution) = (TestModel.Grid(11, 11, 11, 3), new Random(1), new Execution(threads));
        SymmetricMatrix a = model.Definite(random);
        Vectors.Scale(unit, a.Values);
        using var factor = new SingleFactor(model.Analyse(threads), threads, Kernels.OfWidth<float>(bits));
        double[] expected = TestModel.Values(random, 9 * a.Size), actual = new double[expected.Length];
        a.Multiply(expected, actual, 9, execution);

        Assert.True(factor.Factorize(new(a, null, 0), execution));
        factor.Solve(actual, 9, execution);

        Assert.True(factor.HasInertiaOf(new(a, null, 0), execution));
        Assert.Equal(expected, actual, (x, y) => Math.Abs(x - y) < 1e-5);
    }

    [Theory]
    [InlineData(1e-2, true)]
    [InlineData(1e-10, false)]
    [InlineData(-1e-10, false)]
    public void The_single_precision_factor_vouches_for_a_count_only_clear_of_an_eigenvalue(double distance, bool vouches)
    {
        // A chain of unit springs and masses between walls has the eigenvalues 4 sin²(j π / 2 (n + 1)).
        const int Count = 40, Below = 17;
        var model = TestModel.Grid(Count, 1, 1, 1);
        SymbolicFactor symbolic = model.Analyse(1);
        SymmetricMatrix k = new(symbolic.Pattern), m = new(symbolic.Pattern);
        for (int i = 0; i < Count; i++)
        {
            k.Add([i], [2]);
            m.Add([i], [1]);
            if (i > 0)
                k.Add([i - 1, i], [0, -1, -1, 0]);
        }

        var shifted = new ShiftedMatrix(k, m, (1 + distance) * 4 * Math.Pow(Math.Sin(Below * Math.PI / (2 * Count + 2)), 2));
        using var factor = new SingleFactor(symbolic, 1);

        Assert.Equal(vouches, factor.Factorize(shifted, Execution.Serial) && factor.HasInertiaOf(shifted, Execution.Serial));
        Assert.True(!vouches || factor.NegativePivots == Below);
    }

    [Fact]
    public void Large_irregular_graphs_are_solved()
    {
        for (int seed = 0; seed < 4; seed++)
        {
            var random = new Random(seed);
            var model = TestModel.Irregular(random, 3000);
            SymmetricMatrix a = model.Definite(random);
            using var factor = LdlFactor.Factorize(model.Analyse(2), a, null, 0, new Execution(1 + seed % 4));
            AssertSolves(a, factor, 1 + seed, 2);
        }
    }

    [Fact]
    public void A_model_without_equations_factors_and_has_no_modes()
    {
        foreach (var model in new[] { new TestModel([], []), new TestModel([0, 0], [[0, 1]]) })
        {
            var empty = new SymmetricMatrix(model.Pattern);
            using var factor = LdlFactor.Factorize(model.Analyse(), empty, null, 0, new Execution(2));
            factor.Solve([], 3, new Execution(2));
            Assert.Equal(0, factor.NegativePivots);
            Assert.Empty(Lanczos.Solve(model.Analyse(), empty, empty, new EigenRequest { Count = 2 }, Execution.Serial).Values);
        }
    }

    [Fact]
    public void A_singular_matrix_factors_and_one_solve_reveals_its_null_vector()
    {
        var lattice = Structure.Lattice(12, 12, 1e7, ground: 0);
        using var factor = LdlFactor.Factorize(lattice.Model.Analyse(), lattice.K, null, 0, Execution.Serial);
        var x = new double[lattice.K.Size];
        x[Assert.Single(factor.ReplacedPivots)] = 1;
        factor.Solve(x, 1, Execution.Serial);
        Assert.All(x, value => Assert.Equal(1, value / x[0], 1e-10));
    }

    [Fact]
    public void Sound_but_ill_conditioned_models_have_no_replaced_pivots()
    {
        foreach (Structure structure in new[] { Structure.Beams(1, 2000, clamped: true),
            Structure.Lattice(3, 3, 1e8, ground: 0.1) })
        {
            using var factor = LdlFactor.Factorize(structure.Model.Analyse(), structure.K, null, 0, Execution.Serial);
            Assert.Empty(factor.ReplacedPivots);
            Assert.Equal(0, factor.NegativePivots);
        }
    }

    [Fact]
    public void A_shift_that_zeroes_the_diagonal_is_moved()
    {
        // A free chain of 41 unit masses has λ = 2 − 2 cos(π k / 41), of which 21 lie below 2.
        var chain = Structure.Lattice(41, 1, 1, ground: 0);
        Assert.Equal(21, LdlFactor.CountNegative(chain.Model.Analyse(), chain.K, chain.M, 2, Execution.Serial));
    }

    [Fact]
    public void A_value_that_is_not_a_number_is_refused()
    {
        var chain = Structure.Lattice(5, 1, double.NaN, ground: 1);
        Assert.Throws<SolverException>(() => LdlFactor.Factorize(chain.Model.Analyse(), chain.K, null, 0, Execution.Serial));
    }

    private static void AssertSolves(SymmetricMatrix a, LdlFactor factor, int count, int threads)
    {
        double[] expected = TestModel.Values(new Random(2), a.Size * count), x = new double[expected.Length];
        a.Multiply(expected, x, count, new Execution(threads));
        factor.Solve(x, count, new Execution(threads));
        Assert.InRange(x.Zip(expected, (p, q) => Math.Abs(p - q)).Max(), 0, 1e-12);
    }
}
