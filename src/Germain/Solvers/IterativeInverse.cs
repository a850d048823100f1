using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>
/// Solves with a system's stiffness by multigrid for as long as that promises to cost less than a factor, and then by the factor.
/// Costs are counted in iterations and not timed, so a run repeats exactly.
/// </summary>
internal sealed class IterativeInverse : IInverse
{
    /// <summary>The relative error in energy of a solution. Its displacements and stresses then hold eight digits.</summary>
    private const double FullAccuracy = 1e-9;

    /// <summary>A sound solid takes about so many iterations for each digit.</summary>
    private const double UsualIterationsPerDigit = 3.5;

    /// <summary>Building the hierarchy costs about so many iterations.</summary>
    private const double SetUp = 30;

    /// <summary>What a further right-hand side adds to the cost of an iteration.</summary>
    private const double FurtherVector = 0.7;

    /// <summary>When multigrid is asked for by name, it gives up only on equations that it cannot solve.</summary>
    private const double MostIterationsPerDigit = 1000, MostIterations = 10_000;

    private readonly LinearSystem system;
    private readonly FactorForecast forecast;
    private MultigridLevel? multigrid;
    private IInverse? factor;
    private double spent, iterationsPerDigit = UsualIterationsPerDigit;

    private IterativeInverse(LinearSystem system, BreadthLevels levels, FactorForecast forecast)
    {
        (this.system, this.forecast) = (system, forecast);
        var matrix = system.Stiffness.Matrix;
        multigrid = system.Context.Phase(
            "Coarsening", execution => new MultigridLevel(matrix, levels, Coarsening.HintsFor(system.Structure), execution));
    }

    public int DoubtfulPivots => factor?.DoubtfulPivots ?? 0;

    public double? SmallestPivotRatio => factor?.SmallestPivotRatio;

    public IInverse Factored => factor ??= FallBack();

    private bool IsForced => system.Kind == Solver.Multigrid;

    /// <summary>The inverse of the stiffness by multigrid, or null if the factor is the better choice from the start.</summary>
    public static IterativeInverse? For(LinearSystem system)
    {
        var isForced = system.Kind == Solver.Multigrid;
        if (system.Equations == 0 || system.IsDistributed || !(isForced || (system.Kind == Solver.Automatic && Coarsening.Suits(system))))
            return null;
        var pattern = system.Stiffness.Matrix.Pattern;
        var levels = system.Context.Phase("Ordering", _ => new BreadthLevels(pattern));
        var forecast = new FactorForecast(system, pattern, levels);
        var expected = SetUp + UsualIterationsPerDigit * DigitsExpected(system);
        return isForced || forecast.Exceeds(expected) ? new(system, levels, forecast) : null;
    }

    /// <summary>About the memory that multigrid takes for a system.</summary>
    public static long Bytes(LinearSystem system) => 32 * system.MatrixEntries + 300L * system.Equations;

    public void Solve(double[] block, int count, Execution execution) => Solve(block, count, FullAccuracy, execution);

    public void Solve(double[] block, int count, double accuracy, Execution execution)
    {
        var (done, digits) = (0, -Math.Log10(accuracy));
        while (done < count && factor is null && multigrid is { IsPositive: true })
        {
            var batch = Math.Min(MultigridLevel.Batch, count - done);
            var ahead = Math.Max(digits * Weight(count - done), spent == 0 ? DigitsExpected(system) : 0);
            using var iteration = new ConjugateGradients(
                multigrid, batch, execution.Stage((double)done / count, (double)(done + batch) / count));
            bool GoesOn(double perDigit) => IsForced
                ? iteration.Iterations < MostIterations && (perDigit < MostIterationsPerDigit || iteration.Iterations < MostIterationsPerDigit)
                : forecast.Exceeds(Math.Max(ahead * perDigit, (spent + iteration.Iterations * Weight(batch)) / 2));
            if (!GoesOn(iterationsPerDigit) || !iteration.Solve(block, done, accuracy, GoesOn))
                break;
            Tune.Log($"solved {batch} in {iteration.Iterations}");
            (spent, iterationsPerDigit) = (spent + iteration.Iterations * Weight(batch), iteration.Iterations / digits);
            done += batch;
        }

        if (done == count)
            return;
        var rest = block[(done * system.Equations)..(count * system.Equations)];
        Factored.Solve(rest, count - done, execution);
        rest.CopyTo(block, done * system.Equations);
    }

    public void Dispose()
    {
        multigrid?.Dispose();
        factor?.Dispose();
    }

    private static double Weight(int vectors) => 1 + FurtherVector * (vectors - 1);

    /// <summary>The digits of all the solves to come: the search for mechanisms, and the load cases.</summary>
    private static double DigitsExpected(LinearSystem system) =>
        -Math.Log10(IInverse.RoughAccuracy) - Math.Log10(FullAccuracy) * Weight(Math.Max(1, system.Mesh.Model.Cases.Count));

    private IInverse FallBack()
    {
        Tune.Log("fall back");
        var isSingular = multigrid is { IsPositive: false };
        multigrid?.Dispose();
        multigrid = null;
        if (IsForced)
            system.Context.Diagnostics.Note("Multigrid could not solve these equations, so they were factorized.");
        try
        {
            return system.Factorize(system.Stiffness.Matrix);
        }
        catch (SolverException tooLarge)
        {
            throw new SolverException(
                (isSingular
                    ? "The structure seems to be a mechanism: check its supports and joints, or run a coarser mesh to have it named. "
                    : "Multigrid does not converge, as on thin walls, nearly incompressible materials and mechanisms. ")
                + tooLarge.Message);
        }
    }
}
