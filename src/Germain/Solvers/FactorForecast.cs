using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>What a system's factor will cost, in iterations of multigrid. Only a close call has the equations ordered.</summary>
internal sealed class FactorForecast
{
    /// <summary>An iteration takes as long as so many of the factor's operations, for each stored value of the matrix.</summary>
    private const double OperationsPerValue = 80;

    /// <summary>
    /// A solid's factor takes at least this times Σ w^2.5 operations, where w counts the equations of a breadth-first level.
    /// Thin-walled and massive parts gave 2.3 to 4.7.
    /// </summary>
    private const double LeastOperations = 2;

    private readonly LinearSystem system;
    private readonly double atLeast;
    private bool? doubleFits;

    public FactorForecast(LinearSystem system)
    {
        this.system = system;
        var pattern = system.Pattern;
        Levels = system.Context.Phase("Ordering", _ => new BreadthLevels(pattern));
        for (var level = 0; level < Levels.Count; level++)
            atLeast += LeastOperations * Math.Pow(Levels[level].ToArray().Sum(pattern.Width), 2.5);
    }

    public BreadthLevels Levels { get; }

    /// <summary>
    /// Whether the factor fits in memory. The answer stays, so that the factor's own memory does not change it.
    /// </summary>
    public bool DoubleFits => doubleFits ??= system.Sparse.PeakBytes(system.Context.Execution.Threads) <= AvailableMemory.Bytes();

    /// <summary>The time of a factorization in double precision, in operations.</summary>
    private double Work => system.Sparse.Work(system.Context.Execution.Threads);

    /// <summary>
    /// Whether the factor costs more than so many iterations. Equations on which multigrid has proved slow are ill-conditioned,
    /// and refining a factor in single precision then takes all that it saves.
    /// </summary>
    public bool Exceeds(double iterations, bool mayBeSingle)
    {
        var operations = iterations * OperationsPerValue * system.Pattern.ValueCount;
        return operations < atLeast
            || operations < (mayBeSingle && RefinedFactor.Suits(system) ? 1 - SingleFactor.Saving : 1) * Work;
    }
}
