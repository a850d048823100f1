using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>
/// Solves with a system's stiffness by a factor in single precision, refined to full accuracy. When that fails, or so many solves
/// come that it no longer pays, the factor in double precision takes over.
/// </summary>
internal sealed class RefinedFactor : IInverse
{
    /// <summary>A sound structure gains three digits or more in each step.</summary>
    private const int MostSteps = 12;

    private readonly LinearSystem system;
    private SingleFactor? single;
    private IInverse? factor;
    private int blocksSolved;

    public RefinedFactor(LinearSystem system)
    {
        this.system = system;
        var matrix = new ShiftedMatrix(system.Stiffness.Matrix, null, 0);
        var rough = single = new(system.Sparse.Symbolic, system.Context.Execution.Threads);
        if (!system.Context.Phase("Factorizing", execution => rough.Factorize(matrix, execution)) || rough.NegativePivots > 0)
            factor = Factorize();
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
        if (single is null || !isWorthIt || !TryRefine(single, block, count, accuracy, execution))
            Factored.Solve(block, count, execution);
    }

    public void Dispose()
    {
        single?.Dispose();
        factor?.Dispose();
    }

    private static bool Pays(LinearSystem system, int blocks) =>
        SingleFactor.Pays(system.Sparse.Symbolic, blocks, system.Context.Execution.Threads);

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
