using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>
/// Solves with a system's stiffness by multigrid for as long as that promises to cost less than a factor, and then by the factor.
/// Costs are counted in iterations and not timed, so a run repeats exactly.
/// </summary>
internal sealed class IterativeInverse : IInverse
{
    /// <summary>A sound solid takes about so many iterations for each digit, and a frame costs as much as so many.</summary>
    private const double PerDigitOfSolid = 3.5, PerDigitOfFrame = 35;

    /// <summary>Building the hierarchy costs about so many iterations.</summary>
    private const double SetUp = 30;

    /// <summary>What a further right-hand side adds to the cost of an iteration.</summary>
    private const double FurtherVector = 0.7;

    /// <summary>Unlike materials make the error stall for a few iterations, so the best rate of the last so many counts.</summary>
    private const int Plateau = 12;

    /// <summary>When it is asked for by name, multigrid goes on until a digit takes so many.</summary>
    private const double MostPerDigit = 150;

    /// <summary>The same when the factor cannot fit.</summary>
    private const double MostWithoutFactor = 1000;

    private readonly LinearSystem system;
    private readonly Queue<double> lastRates = new();
    private MultigridLevel? multigrid;
    private IInverse? factor;
    private double spent, iterationsPerDigit;

    private IterativeInverse(LinearSystem system)
    {
        (this.system, iterationsPerDigit) = (system, UsualPerDigit(system));
        var (matrix, levels) = (system.Stiffness.Matrix, system.Forecast.Levels);
        multigrid = system.Context.Phase("Coarsening", execution =>
            new MultigridLevel(matrix, levels, Coarsening.HintsFor(system.Structure), execution));
    }

    public int DoubtfulPivots => factor?.DoubtfulPivots ?? 0;

    public double? SmallestPivotRatio => factor?.SmallestPivotRatio;

    public IInverse Factored
    {
        get
        {
            DropMultigrid();
            return (factor ??= system.Factorize(system.Stiffness.Matrix)).Factored;
        }
    }

    private bool IsForced => system.Kind == Solver.Multigrid;

    /// <summary>The inverse of the stiffness by multigrid, or null if the factor is the better choice from the start.</summary>
    public static IterativeInverse? For(LinearSystem system) => IsChosen(system) ? new(system) : null;

    /// <summary>About the memory that multigrid takes for a system, or null if the factor is chosen.</summary>
    public static long? Bytes(LinearSystem system) =>
        Coarsening.NeedsNoFactor(system.Mesh.Model) && IsChosen(system)
            ? 28 * system.MatrixEntries + 300L * system.Equations
            : null;

    public void Solve(double[] block, int count, Execution execution) => Solve(block, count, IInverse.FullAccuracy, execution);

    public void Solve(double[] block, int count, double accuracy, Execution execution)
    {
        var (done, digits) = (0, -Math.Log10(accuracy));
        while (done < count && factor is null && multigrid is { IsPositive: true })
        {
            var batch = Math.Min(MultigridLevel.Batch, count - done);
            var ahead = Math.Max(digits * Weight(count - done), spent == 0 ? DigitsExpected(system) : 0);
            using var iteration = new ConjugateGradients(
                multigrid, batch, execution.Stage((double)done / count, (double)(done + batch) / count));
            bool GoesOn(double perDigit) => IsWorthGoingOn(perDigit, ahead, iteration.Iterations, batch);
            if (!GoesOn(iterationsPerDigit) || !iteration.Solve(block, done, accuracy, GoesOn))
                break;
            (spent, iterationsPerDigit) = (spent + iteration.Iterations * Weight(batch), iteration.Iterations / digits);
            done += batch;
        }

        if (done == count)
            return;
        var rest = block[(done * system.Equations)..(count * system.Equations)];
        (factor ?? FallBack()).Solve(rest, count - done, accuracy, execution);
        rest.CopyTo(block, done * system.Equations);
    }

    public void Dispose()
    {
        multigrid?.Dispose();
        factor?.Dispose();
    }

    private static bool IsChosen(LinearSystem system)
    {
        var isForced = system.Kind == Solver.Multigrid;
        if (system.Equations == 0 || system.IsDistributed || !(isForced || Coarsening.Suits(system)))
            return false;
        var expected = SetUp + UsualPerDigit(system) * DigitsExpected(system);
        return isForced || system.Forecast.Exceeds(expected, mayBeSingle: true) || !system.Forecast.DoubleFits;
    }

    private static double UsualPerDigit(LinearSystem system) =>
        2 * system.Mesh.Members.Count > system.Mesh.ElementCount ? PerDigitOfFrame : PerDigitOfSolid;

    private static double Weight(int vectors) => 1 + FurtherVector * (vectors - 1);

    /// <summary>The digits of all the solves to come: the search for mechanisms, and the load cases.</summary>
    private static double DigitsExpected(LinearSystem system) =>
        -Math.Log10(IInverse.RoughAccuracy)
        - Math.Log10(IInverse.FullAccuracy) * Weight(Math.Max(1, system.Mesh.Model.Cases.Count));

    /// <summary>
    /// The digits ahead must cost less than the factor. So must half of what was spent, which bounds the loss when far more
    /// solves come than were expected.
    /// </summary>
    private bool IsWorthGoingOn(double perDigit, double digitsAhead, int iterations, int vectors)
    {
        lastRates.Enqueue(perDigit);
        if (lastRates.Count > Plateau)
            lastRates.Dequeue();
        var cost = Math.Max(digitsAhead * lastRates.Min(), (spent + iterations * Weight(vectors)) / 2);
        if (!IsForced && system.Forecast.Exceeds(cost, mayBeSingle: false))
            return true;
        var slowness = Math.Min(perDigit, iterations);
        return (IsForced && slowness < MostPerDigit) || (slowness < MostWithoutFactor && !system.Forecast.DoubleFits);
    }

    private IInverse FallBack()
    {
        var cause = multigrid is { IsPositive: false }
            ? "The structure seems to be a mechanism: check its supports and joints, or run a coarser mesh to have it named."
            : "Multigrid does not converge, as on very thin walls, nearly incompressible materials and mechanisms.";
        if (IsForced)
            system.Context.Diagnostics.Note("Multigrid could not solve these equations, so they were factorized.");
        try
        {
            DropMultigrid();
            return factor = system.DirectInverse();
        }
        catch (SolverException tooLarge)
        {
            throw new SolverException($"{cause} {tooLarge.Message}");
        }
    }

    private void DropMultigrid()
    {
        multigrid?.Dispose();
        multigrid = null;
    }
}
