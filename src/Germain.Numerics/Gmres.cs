namespace Germain.Numerics;

/// <summary>
/// Solves (S + A) x = b by the generalised minimal residual method, given the inverse of S and products with A.
/// </summary>
internal static class Gmres
{
    // Newton's method needs few digits of each correction.
    private const double Tolerance = 1e-7;

    // Each step costs a solve and two vectors. A of low rank, as of a few moments or a free edge, needs about that many.
    private const int MostSteps = 40;

    /// <summary>The best x that it finds, in the norm of the residual times the weights.</summary>
    public static double[] Solve(Func<double[], double[]> inverse, Func<double[], double[]> rest, double[] b, double[] weights)
    {
        double Dot(double[] x, double[] y) => VectorBlocks.WeightedDot(x, weights, y);
        var size = Math.Sqrt(Dot(b, b));
        var solution = new double[b.Length];
        if (size == 0)
            return solution;
        List<double[]> basis = [Array.ConvertAll(b, value => value / size)], directions = [], columns = [];
        var (rotations, target) = (new List<(double Cos, double Sin)>(), new List<double> { size });
        for (var k = 0; k < MostSteps && Math.Abs(target[k]) > Tolerance * size; k++)
        {
            // Arnoldi's step on I + A S⁻¹.
            directions.Add(inverse(basis[k]));
            var (next, column) = (rest(directions[k]), new double[k + 2]);
            Vectors.AddScaled(1, basis[k], next);
            for (var i = 0; i <= k; i++)
                Vectors.AddScaled(-(column[i] = Dot(next, basis[i])), basis[i], next);
            column[k + 1] = Math.Sqrt(Dot(next, next));
            Vectors.Scale(1 / column[k + 1], next);
            basis.Add(next);

            // Givens's rotations keep the least-squares problem triangular.
            foreach (var (i, (c, s)) in rotations.Index())
                (column[i], column[i + 1]) = (c * column[i] + s * column[i + 1], c * column[i + 1] - s * column[i]);
            var length = double.Hypot(column[k], column[k + 1]);
            rotations.Add((column[k] / length, column[k + 1] / length));
            column[k] = length;
            columns.Add(column);
            target.Add(-rotations[k].Sin * target[k]);
            target[k] *= rotations[k].Cos;
        }

        for (var k = columns.Count - 1; k >= 0; k--)
        {
            var amount = target[k] / columns[k][k];
            for (var i = 0; i < k; i++)
                target[i] -= amount * columns[k][i];
            Vectors.AddScaled(amount, directions[k], solution);
        }

        return solution;
    }
}
