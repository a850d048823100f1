using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Germain.Numerics;

/// <summary>
/// Flexible conjugate gradients in double precision, preconditioned by a multigrid cycle in single precision. A few right-hand
/// sides share each pass over the matrices, and each has its own steps.
/// </summary>
internal sealed unsafe class ConjugateGradients : IDisposable
{
    private const int TriplesPerChunk = 4096;

    /// <summary>
    /// Whatever the accuracy, so much of the loads may stay out of balance: a tenth of what the final check allows.
    /// </summary>
    private const double ResidualFloor = 1e-7;

    /// <summary>The rate of convergence is not judged from fewer iterations.</summary>
    private const int FirstIterations = 8;

    private readonly MultigridLevel _multigrid;
    private readonly TripleLayout _layout;
    private readonly Execution _execution;
    private readonly NativeBuffer _buffer;
    private readonly Vector256<double>* _x, _r, _p, _q;
    private readonly int _count;

    public ConjugateGradients(MultigridLevel multigrid, int count, Execution execution)
    {
        (_multigrid, _layout, _count, _execution) = (multigrid, multigrid.Matrix.Layout, count, execution);
        long length = (long)_layout.Triples * count;
        _buffer = new NativeBuffer(4 * TripleLayout.Lanes * length);
        _x = (Vector256<double>*)_buffer.Pointer;
        _r = _x + length;
        _p = _r + length;
        _q = _p + length;
        NativeMemory.Clear(_x, (nuint)(4 * length * sizeof(Vector256<double>)));
    }

    private delegate double Pass(nint first, nint end, int vector);

    public int Iterations { get; private set; }

    /// <summary>
    /// Replaces the loads, which start at vector <paramref name="first"/> of the block, by solutions with that relative error in
    /// energy. Returns false and leaves them if the matrix is not positive, or once <paramref name="goesOn"/> refuses the
    /// number of iterations that each digit now takes.
    /// </summary>
    public bool Solve(double[] block, int first, double accuracy, Func<double, bool> goesOn)
    {
        int size = _layout.Pattern.Size;
        double* r = (double*)_r, x = (double*)_x;
        _layout.ForEntries(_count, _execution, (entry, i, c) => r[entry] = block[(first + c) * size + i] * _layout.Scale[i]);
        double[] alpha = new double[_count], curvature = new double[_count];
        double[] loads = Sum((from, to, c) => Advance(from, to, c, 0, 0));
        ErrorHistory[] histories = Array.ConvertAll(
            loads, load => new ErrorHistory(load, accuracy, Math.Max(accuracy, ResidualFloor)));

        // The cycle gets residuals of about unit length, which keeps them in the range of single precision.
        double[] residuals = loads;
        Sum((from, to, c) => Advance(from, to, c, 0, Ratio(1, Math.Sqrt(loads[c]))));
        while (Array.Exists(histories, history => history.DigitsLeft > 0))
        {
            if (Iterations >= FirstIterations && !goesOn(histories.Max(history => history.IterationsPerDigit)))
                return false;
            _execution.Progress?.Invoke(histories.Min(history => history.Progress));
            _multigrid.Cycle(_count, _execution);
            double[] coupling = Sum((from, to, c) => DotWithCycle(from, to, c, _q));
            double[] gain = Sum((from, to, c) => Redirect(from, to, c, -Ratio(coupling[c], curvature[c])));
            _multigrid.Matrix.Multiply(_p, _q, _count, _execution);
            curvature = Sum(Curvature);
            for (int c = 0; c < _count; c++)
            {
                if (histories[c].DigitsLeft > 0 && !(curvature[c] > 0))
                    return false;
                alpha[c] = histories[c].DigitsLeft > 0 ? gain[c] / curvature[c] : 0;
            }

            double[] before = residuals;
            residuals = Sum((from, to, c) => Advance(from, to, c, alpha[c], alpha[c] == 0 ? 0 : Ratio(1, Math.Sqrt(before[c]))));
            for (int c = 0; c < _count; c++)
                histories[c].Add(alpha[c] * gain[c], residuals[c]);
            Iterations++;
        }

        _layout.ForEntries(_count, _execution, (entry, i, c) => block[(first + c) * size + i] = x[entry] * _layout.Scale[i]);
        return true;
    }

    public void Dispose() => _buffer.Dispose();

    private static double Ratio(double a, double b) => b == 0 ? 0 : a / b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Widen(Vector128<float> value) => Vector256.WidenLower(value.ToVector256Unsafe());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Total(Vector256<double> terms) => terms[0] + terms[1] + terms[2];

    /// <summary>Runs a pass over each vector, and sums its results in an order that does not depend on the threads.</summary>
    private double[] Sum(Pass pass)
    {
        var parts = new double[(_layout.Triples + TriplesPerChunk - 1) / TriplesPerChunk * _count];
        _execution.For(_layout.Triples, TriplesPerChunk, (from, to, _) =>
        {
            for (int c = 0; c < _count; c++)
                parts[from / TriplesPerChunk * _count + c] = pass((nint)from * _count, (nint)to * _count, c);
        });
        var sums = new double[_count];
        for (int k = 0; k < parts.Length; k++)
            sums[k % _count] += parts[k];
        return sums;
    }

    /// <summary>zᵀ y, for the cycle's z.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double DotWithCycle(nint first, nint end, int vector, Vector256<double>* y)
    {
        Vector128<float>* z = _multigrid.Solution;
        Vector256<double> sum = default;
        for (nint i = first + vector; i < end; i += _count)
            sum += Widen(z[i]) * y[i];
        return Total(sum);
    }

    /// <summary>p ← z + β p. Returns pᵀ r.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Redirect(nint first, nint end, int vector, double beta)
    {
        Vector128<float>* z = _multigrid.Solution;
        Vector256<double> sum = default;
        for (nint i = first + vector; i < end; i += _count)
            sum += (_p[i] = Widen(z[i]) + beta * _p[i]) * _r[i];
        return Total(sum);
    }

    /// <summary>pᵀ A p.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Curvature(nint first, nint end, int vector)
    {
        Vector256<double> sum = default;
        for (nint i = first + vector; i < end; i += _count)
            sum += _p[i] * _q[i];
        return Total(sum);
    }

    /// <summary>x += α p and r −= α A p, with a multiple of r for the next cycle. Returns rᵀ r.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Advance(nint first, nint end, int vector, double alpha, double forCycle)
    {
        Vector128<float>* loads = _multigrid.Loads;
        Vector256<double> sum = default, used = Vector256.Create(-1L, -1, -1, 0).AsDouble();
        for (nint i = first + vector; i < end; i += _count)
        {
            _x[i] += alpha * _p[i];
            Vector256<double> r = _r[i] = (_r[i] - alpha * _q[i]) & used, scaled = forCycle * r;
            loads[i] = Vector128.Narrow(scaled.GetLower(), scaled.GetUpper());
            sum += r * r;
        }

        return Total(sum);
    }
}
