using Germain.Results;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>Keeps the matrices that each analysis solved, when they are to be shown or exported.</summary>
internal sealed class SystemRecorder(bool isWanted)
{
    public bool IsWanted => isWanted;

    public List<SolvedSystem> Systems { get; } = [];

    /// <summary>The analysis that is being solved.</summary>
    public Analysis? Analysis { get; set; }

    /// <summary>
    /// An analysis's first loads and its first mass stand for it. A heat analysis has a system for each set of films.
    /// </summary>
    public void Keep(LinearSystem system, Func<SolvedSystem, SolvedSystem> complete)
    {
        if (!isWanted || Analysis is null)
            return;
        var stiffness = system.Stiffness;
        var solved = complete(
            new(Analysis, system.Discretization, system.Constraints, stiffness.Matrix) { Holds = stiffness.Holds });
        var ofAnalysis = Systems.Where(known => ReferenceEquals(known.Analysis, Analysis));
        if (Analysis is HeatAnalysis || !ofAnalysis.Any(known => known.Mass.HasValue == solved.Mass.HasValue))
            Systems.Add(solved);
    }
}
