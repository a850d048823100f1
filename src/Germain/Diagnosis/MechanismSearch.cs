using Germain.Numerics;
using Germain.Solvers;

namespace Germain.Diagnosis;

/// <summary>Tells a mechanism from a sound structure: finds the softest motions, and asks whether they strain anything.</summary>
internal static class MechanismSearch
{
    // A mechanism's scaled eigenvalue is round-off, near 10⁻¹⁶. The margin allows for an estimate from a single step.
    private const double Suspicious = 1e-12;

    // The least scaled eigenvalue that is reported; it keeps the logarithm finite.
    private const double LeastEigenvalue = 1e-20;

    // Beyond one motion for each doubtful pivot: six rigid ones, whose pivots may look sound, and one that is not free.
    private const int SpareMotions = 7;

    // The rigid motions of three bodies. Each costs a solve, and more would not help the user.
    private const int MostMotions = 18;

    // Each step of iteration or cleaning gains the ratio of round-off to the first sound eigenvalue, so few are needed.
    private const int Steps = 3;

    /// <summary>Throws a <see cref="MechanismException"/>, or else says how near the structure is to being one.</summary>
    public static Conditioning Check(LinearSystem system)
    {
        if (system.Equations == 0)
            return new(1);

        // One step of inverse iteration, and its Rayleigh quotient.
        var (factor, scale) = (system.Inverse, system.Stiffness.Scale);
        var load = RandomLoads(scale, 1);
        double[] motion = [.. load];
        system.Context.Phase("Solving", execution => factor.Solve(motion, 1, IInverse.RoughAccuracy, execution));
        var softest = Math.Abs(Vectors.Dot(motion, load)) / VectorBlocks.WeightedDot(motion, scale, motion);
        var doubtful = factor.DoubtfulPivots;
        if (softest > Suspicious && doubtful == 0)
            return new(softest);

        var count = Math.Min(system.Equations, Math.Min(MostMotions, doubtful + SpareMotions));
        var (candidates, energies) = SoftestMotions(system, count);
        var free = FreeMotions(system, candidates, energies.Length);
        if (free.Count == 0)
            return new(Math.Max(LeastEigenvalue, Math.Min(softest, energies[0])));
        throw MechanismText.Explain(system.Structure, free, "The structure is a mechanism", free.Count == MostMotions);
    }

    private static double[] RandomLoads(double[] scale, int count)
    {
        var random = new Random(1);
        var loads = new double[scale.Length * count];
        for (var i = 0; i < loads.Length; i++)
            loads[i] = (random.NextDouble() - 0.5) * Math.Sqrt(scale[i % scale.Length]);
        return loads;
    }

    /// <summary>Subspace iteration on K x = λ diag(K) x, ending in a Rayleigh-Ritz step with the precise stiffness.</summary>
    private static (double[] Motions, double[] Energies) SoftestMotions(LinearSystem system, int count)
    {
        var (n, scale) = (system.Equations, system.Stiffness.Scale);
        var block = RandomLoads(scale, count);
        for (var step = 0; step < Steps; step++)
        {
            for (var i = 0; i < block.Length && step > 0; i++)
                block[i] *= scale[i % n];
            system.Inverse.Factored.Solve(block, count, system.Context.Execution);
            count = Orthonormalize(block, count, scale);
            Array.Resize(ref block, count * n);
        }

        var forces = system.PreciseProduct(block, count);
        var (projected, energies, motions) = (new double[count * count], new double[count], new double[block.Length]);
        for (var i = 0; i < projected.Length; i++)
        {
            var (row, column) = Math.DivRem(i, count);
            projected[i] = Vectors.Dot(block.Column(Math.Min(row, column), n), forces.Column(Math.Max(row, column), n));
        }

        SymmetricEigen.Solve(projected, count, energies);
        for (var i = 0; i < projected.Length; i++)
            Vectors.AddScaled(projected[i], block.Column(i % count, n), motions.Column(i / count, n));
        return (motions, energies);
    }

    /// <summary>The candidates that strain nothing, after x ← x − F⁻¹ K x has cleaned them of what does.</summary>
    private static List<double[]> FreeMotions(LinearSystem system, double[] candidates, int count)
    {
        var (n, scale) = (system.Equations, system.Stiffness.Scale);
        var (structure, blocks) = (system.Structure, system.Discretization.Blocks);
        var free = new double[]?[count];
        for (var step = 0; step < Steps; step++)
        {
            var strains = StrainEnergy.Of(system, candidates, count, system.Stiffness.Holds);
            for (var j = 0; j < count; j++)
            {
                var candidate = candidates.Column(j, n);
                if (free[j] is null && strains[j].Size > 0 && strains[j].IsNone(structure, candidate, blocks))
                    free[j] = [.. candidate];
            }

            var correction = system.PreciseProduct(candidates, count);
            system.Inverse.Factored.Solve(correction, count, system.Context.Execution);
            Vectors.AddScaled(-1, correction, candidates);
        }

        // Cleaning may have turned several candidates into the same motion, and their difference is then noise, which deforms.
        double[] found = [.. free.OfType<double[]>().SelectMany(motion => motion)];
        var independent = Orthonormalize(found, found.Length / n, scale, dependent: MotionKinds.Misfit);
        var motions = Enumerable.Range(0, independent).Select(j => found.Column(j, n).ToArray());
        return [.. motions.Where((motion, j) => j == 0 || !Deformation.IsEvident(structure.Expand(motion), blocks))];
    }

    /// <summary>Gram-Schmidt, twice, in the weighted norm. Moves the independent vectors to the front and counts them.</summary>
    private static int Orthonormalize(double[] block, int count, double[] weights, double dependent = 0)
    {
        var (n, kept) = (weights.Length, 0);
        for (var j = 0; j < count; j++)
        {
            var x = block.Column(j, n);
            var before = VectorBlocks.WeightedDot(x, weights, x);
            for (var i = 0; i < 2 * kept; i++)
                Vectors.AddScaled(-VectorBlocks.WeightedDot(x, weights, block.Column(i % kept, n)), block.Column(i % kept, n), x);
            var after = VectorBlocks.WeightedDot(x, weights, x);
            if (!(after > dependent * dependent * before))
                continue;
            Vectors.Scale(1 / Math.Sqrt(after), x);
            x.CopyTo(block.Column(kept++, n));
        }

        return kept;
    }
}
