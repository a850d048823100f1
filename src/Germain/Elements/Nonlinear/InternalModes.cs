using Germain.Numerics;

namespace Germain.Elements;

/// <summary>Balances a cell's incompatible modes, which are its last functions, and condenses them out of its tangent.</summary>
internal static class InternalModes
{
    private const int MostIterations = 80;

    // The modes are balanced when what is left on them is this share of the forces on the nodes, or of those of the last
    // unit in the last place of the displacements.
    private const double Tolerance = 1e-11;
    private const double RoundOff = 1e-15;

    /// <summary>Newton's method on the modes' amplitudes, with a step halved until it lessens their forces.</summary>
    public static bool Balance(
        in ContinuumCell cell, scoped Span<double> amplitudes, scoped ReadOnlySpan<double> committed, scoped Span<double> trial)
    {
        var (modes, count, functions) = (cell.Dimension, cell.Dimension * cell.Dimension, amplitudes.Length / cell.Dimension);
        Span<Vec3> gradients = stackalloc Vec3[cell.Points.Length * modes];
        for (var p = 0; p < cell.Points.Length; p++)
            cell.Gradients.Slice((p + 1) * functions - modes, modes).CopyTo(gradients[(p * modes)..]);
        Span<double> force = stackalloc double[amplitudes.Length], step = stackalloc double[count];
        Span<double> k = stackalloc double[count * count];
        var least = double.PositiveInfinity;
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            force.Clear();
            var isValid = cell.Respond(amplitudes, committed, trial, withTangent: true);
            cell.AddForces(cell.Gradients, force);
            var residual = Math.Sqrt(Vectors.Dot(force[^count..], force[^count..]));
            if (!(isValid && residual < least))
            {
                if (iteration == 0)
                    return false;
                Vectors.Scale(0.5, step);
                Vectors.AddScaled(1, step, amplitudes[^count..]);
                continue;
            }

            if (residual <= Tolerance * Vectors.MaxMagnitude(force))
                return true;
            cell.Stiffness(gradients, k);
            if (residual <= RoundOff * count * Vectors.MaxMagnitude(k) * Vectors.MaxMagnitude(amplitudes))
                return true;
            least = residual;
            force[^count..].CopyTo(step);
            Solve(k, step);
            Vectors.AddScaled(-1, step, amplitudes[^count..]);
        }

        return false;
    }

    /// <summary>
    /// Eliminates the unknowns past the first <paramref name="kept"/> from a symmetric matrix, which it spoils.
    /// </summary>
    public static void Condense(Span<double> whole, int all, int kept, Span<double> k)
    {
        // Gaussian elimination on the lower triangle.
        for (var last = all - 1; last >= kept; last--)
        {
            var row = whole.Slice(last * all, all);
            for (var i = 0; i < last; i++)
                Vectors.AddScaled(-row[i] / row[last], row[..(i + 1)], whole[(i * all)..]);
        }

        for (var i = 0; i < kept; i++)
        {
            for (var j = 0; j <= i; j++)
                k[i * kept + j] = k[j * kept + i] = whole[i * all + j];
        }
    }

    /// <summary>Gauss-Jordan elimination. A flowing cell in compression need not be positive definite.</summary>
    private static void Solve(Span<double> matrix, Span<double> x)
    {
        var n = x.Length;
        for (var pivot = 0; pivot < n; pivot++)
        {
            var row = matrix.Slice(pivot * n, n);
            for (var i = 0; i < n; i++)
            {
                var factor = i == pivot ? 0 : -matrix[i * n + pivot] / row[pivot];
                x[i] += factor * x[pivot];
                Vectors.AddScaled(factor, row, matrix.Slice(i * n, n));
            }
        }

        for (var i = 0; i < n; i++)
            x[i] /= matrix[i * n + i];
    }
}
