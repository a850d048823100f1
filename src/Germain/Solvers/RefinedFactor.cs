using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>
/// Solves with a system's stiffness by a factor in single precision, refined to full accuracy. When that fails, or so many solves
/// come that it no longer pays, the factor in double precision takes over.
/// </summary>
internal sealed class RefinedFactor : IInverse
{
    /// <summary>The part of a factorization's time that single precision saves.</summary>
    public const double Saving = 0.35;

    /// <summary>A sound structure gains three digits or more in each step.</summary>
    private const int MostSteps = 12;

    /// <summary>The further passes for one block of loads take as long as so many operations for each entry of the factor.</summary>
    private const double OperationsPerEntry = 350;

    private readonly LinearSystem system;
    private SingleFactor? single;
    private IInverse? factor;
    private int blocksSolved;

    public RefinedFactor(LinearSystem system)
    {
        this.system = system;
        var (symbolic, matrix) = (system.Sparse.Symbolic, system.Stiffness.Matrix);
        single = system.Context.Phase("Factorizing", execution => new SingleFactor(symbolic, matrix, execution));
    }

    public int DoubtfulPivots => factor?.DoubtfulPivots ?? 0;

    public double? SmallestPivotRatio => factor?.SmallestPivotRatio;

    public IInverse Factored => factor ??= Factorize();

    /// <summary>Whether it promises to be faster for the model's load cases, or is the only factor that fits in memory.</summary>
    public static bool Suits(LinearSystem system) => Coarsening.Suits(system) && !system.IsDistributed
        && (Pays(system, (system.Mesh.Model.Cases.Count + Block.Width - 1) / Block.Width) || !system.Forecast.DoubleFits);

    public void Solve(double[] block, int count, Execution execution) => Solve(block, count, IInverse.FullAccuracy, execution);

    public void Solve(double[] block, int count, double accuracy, Execution execution)
    {
        blocksSolved += (count + Block.Width - 1) / Block.Width;
        var isWorthIt = Pays(system, blocksSolved / 4) || !system.Forecast.DoubleFits;
        if (single is not { IsPositive: true } || !isWorthIt || !TryRefine(single, block, count, accuracy, execution))
            Factored.Solve(block, count, execution);
    }

    public void Dispose()
    {
        single?.Dispose();
        factor?.Dispose();
    }

    private static bool Pays(LinearSystem system, int blocks) =>
        Saving * system.Forecast.Work > OperationsPerEntry * blocks * system.Sparse.Symbolic.Entries;

    /// <summary>Leaves the block as it was if it fails. A mechanism makes it fail, since it cannot carry a random load.</summary>
    private bool TryRefine(SingleFactor rough, double[] block, int count, double accuracy, Execution execution)
    {
        var (stiffness, solution) = (system.Stiffness, new double[count * system.Equations]);
        double[] Multiply(double[] motions)
        {
            var forces = new double[motions.Length];
            stiffness.Matrix.Multiply(motions, forces, count, execution);
            return forces;
        }

        var error = IterativeRefinement.Iterate(
            stiffness.Scale, Multiply, forces => rough.Solve(forces, count, execution), block[..solution.Length], solution,
            (accuracy, MostSteps));
        if (error <= accuracy)
            solution.CopyTo(block, 0);
        return error <= accuracy;
    }

    private IInverse Factorize()
    {
        single?.Dispose();
        single = null;
        return system.Factorize(system.Stiffness.Matrix);
    }
}
