using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>What a system's factor will cost, in iterations of multigrid. The equations are ordered only in a close call.</summary>
internal sealed class FactorForecast(LinearSystem system, SparsePattern pattern, BreadthLevels levels)
{
    /// <summary>An iteration takes as long as so many of the factor's operations, for each stored value of the matrix.</summary>
    private const double OperationsPerValue = 60;

    /// <summary>Nested dissection takes at least this times n w^1.5 operations on a solid whose levels hold w equations.</summary>
    private const double LeastOperations = 0.3;

    private readonly double atLeast = LeastOperations * Enumerable.Range(0, levels.Count)
        .Select(level => (double)levels[level].ToArray().Sum(pattern.Width))
        .Sum(width => Math.Pow(width, 2.5));

    /// <summary>Whether the factor costs more than so many iterations. One that does not fit in memory does, within reason.</summary>
    public bool Exceeds(double iterations)
    {
        var operations = iterations * OperationsPerValue * pattern.ValueCount;
        if (Tune.Of("LOG", 0) > 2) Tune.Log($"forecast {atLeast:0.0e0} true {system.Sparse.Work(2):0.0e0} asked {operations:0.0e0}");
        if (operations < atLeast)
            return true;
        return operations < system.Sparse.Work(system.Context.Execution.Threads);
    }
}
