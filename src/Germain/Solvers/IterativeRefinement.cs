using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>Wins back the digits that a direct solution of ill-conditioned equations loses.</summary>
internal static class IterativeRefinement
{
    private const int MostSteps = 40;
    private const double Converged = 1e-11;

    /// <summary>The accuracy asked of an iterative solver, and so about what each step gains.</summary>
    private const double OfDirections = 1e-3;

    /// <summary>
    /// Conjugate gradients on the precise stiffness, preconditioned by the factor. Returns the relative size of the last step.
    /// </summary>
    public static double Refine(LinearSystem system, double[] loads, double[] solution, int count)
    {
        double[] residual = [.. loads];
        Vectors.AddScaled(-1, system.PreciseProduct(solution, count), residual);
        return Iterate(
            system.Stiffness.Scale, block => system.PreciseProduct(block, count),
            block => system.Inverse.Solve(block, count, OfDirections, system.Context.Execution),
            residual, solution, (Converged, MostSteps));
    }

    /// <summary>
    /// Corrects a block of solutions and their residuals by conjugate gradients, until a step is small enough in the norm that
    /// <paramref name="scale"/> weighs. Returns the relative size of the last step.
    /// </summary>
    public static double Iterate(
        double[] scale, Func<double[], double[]> multiply, Action<double[]> precondition, double[] residual, double[] solution,
        (double Error, int Steps) until)
    {
        var (n, count) = (scale.Length, solution.Length / scale.Length);
        double[]? previous = null, previousForces = null;
        var error = double.PositiveInfinity;
        for (var step = 0; step < until.Steps && error > until.Error; step++)
        {
            double[] direction = [.. residual];
            precondition(direction);
            for (var j = 0; j < count && previous is not null; j++)
            {
                var beta = Ratio(Vectors.Dot(direction.Column(j, n), previousForces!.Column(j, n)),
                    Vectors.Dot(previous.Column(j, n), previousForces!.Column(j, n)));
                Vectors.AddScaled(-beta, previous.Column(j, n), direction.Column(j, n));
            }

            var forces = multiply(direction);
            error = 0;
            for (var j = 0; j < count; j++)
            {
                Span<double> p = direction.Column(j, n), u = solution.Column(j, n);
                var alpha = Ratio(Vectors.Dot(p, residual.Column(j, n)), Vectors.Dot(p, forces.Column(j, n)));
                Vectors.AddScaled(alpha, p, u);
                Vectors.AddScaled(-alpha, forces.Column(j, n), residual.Column(j, n));
                var stride = Math.Max(1, Math.Abs(alpha));
                var squared = Ratio(VectorBlocks.WeightedDot(p, scale, p), VectorBlocks.WeightedDot(u, scale, u));
                error = Math.Max(error, stride * Math.Sqrt(squared));
            }

            (previous, previousForces) = (direction, forces);
        }

        return error;
    }

    private static double Ratio(double a, double b) => b == 0 ? 0 : a / b;
}
