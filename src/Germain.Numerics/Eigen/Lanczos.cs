namespace Germain.Numerics;

/// <summary>
/// The sparse eigensolver's entry points. Each turns a request into a starting shift and a count for the slicer.
/// </summary>
internal static class Lanczos
{
    /// <summary>With no more eigenvalues than this below a range, finding them too is cheaper than an indefinite shift.</summary>
    private const int FewBelow = 16;

    /// <summary>How far, relatively, the end of a range moves outwards when it falls on an eigenvalue.</summary>
    private const double EdgeRoom = 1e-5;

    private static EigenSolution Empty => new() { Values = [], Vectors = [], Residuals = [] };

    /// <summary>Solves K x = λ M x. Fewer values than asked for come back when fewer finite ones exist.</summary>
    public static EigenSolution Solve(
        SymbolicFactor symbolic, SymmetricMatrix k, SymmetricMatrix m, EigenRequest request, Execution execution)
    {
        execution = Monotonic(execution);
        var pencil = new Pencil(symbolic, k, m, request.Scale, buckling: false, execution);
        Action<double>? progress = execution.Stage(0.2, 0.9).Progress;
        int count = Math.Min(request.Count, k.Size);
        EigenSolution solution = request switch
        {
            _ when Vectors.MaxMagnitude(pencil.DiagonalM) == 0 => Empty,
            { Range: var (low, high) } => InRange(pencil, low, high, count > 0 ? count : k.Size, request, progress),
            _ when count <= 0 => Empty,
            { Shift: > 0 and var shift } => Nearest(pencil, shift, count, request, progress),
            _ => Lowest(pencil, count, request, progress),
        };
        execution.Progress?.Invoke(1);
        return solution;
    }

    /// <summary>The lowest positive λ of K x = λ G x: fewer than asked for, or none, when no more exist.</summary>
    public static EigenSolution SolveBuckling(
        SymbolicFactor symbolic, SymmetricMatrix k, SymmetricMatrix g, int count, LdlFactor stiffnessFactor, Execution execution)
    {
        if (stiffnessFactor.NegativePivots > 0 || stiffnessFactor.ReplacedPivots.Count > 0)
        {
            throw new SolverException(
                "The structure is unstable before it is loaded, so it has no buckling factors. Check its supports.");
        }

        if (Math.Min(count, k.Size) <= 0)
            return Empty;
        execution = Monotonic(execution);
        var pencil = new Pencil(symbolic, k, g, null, buckling: true, execution);
        EigenSolution solution = new SpectrumSlicer(pencil, Math.Min(count, k.Size), execution.Stage(0, 0.9).Progress)
            .Run(new SpectralOperator(pencil, stiffnessFactor, 0, ownsFactor: false));
        execution.Progress?.Invoke(1);
        return solution;
    }

    private static EigenSolution Lowest(Pencil pencil, int count, EigenRequest request, Action<double>? progress)
    {
        var slicer = new SpectrumSlicer(pencil, count, progress, request.SpareCopies);
        return slicer.Run(pencil.InvertBelowSpectrum(request.StiffnessFactor, request.ZeroModes > 0));
    }

    private static EigenSolution InRange(
        Pencil pencil, double low, double high, int limit, EigenRequest request, Action<double>? progress)
    {
        high = Math.Min(high, pencil.Ceiling());
        (double top, int belowTop, bool topIsReliable) = pencil.Count(high, EdgeRoom * Math.Abs(high));
        SpectralOperator? op = low > 0 && low < high ? pencil.Invert(low, -EdgeRoom * low) : null;
        int? belowLow = low <= 0 ? 0 : low >= high ? belowTop : op?.Below;
        int count = Math.Min(belowTop - (belowLow ?? 0), belowLow is null ? int.MaxValue : limit);
        if (count <= 0 || belowLow is not > FewBelow)
        {
            op?.Dispose();
            op = null;
        }

        if (count <= 0)
            return Empty with { SturmShift = top, SturmCount = belowTop, CountBelow = belowTop, Found = belowTop };
        int extra = op is null ? belowLow ?? 0 : 0;
        EigenSolution all = op is null
            ? Lowest(pencil, extra + count, request, progress)
            : new SpectrumSlicer(pencil, count, progress).Run(op);

        // A bound within round-off of the zero eigenvalues has no count, and the values themselves decide.
        int skip = belowLow is null ? all.Values.Count(value => value < low) : Math.Min(extra, all.Values.Length);
        int end = topIsReliable ? all.Values.Length : all.Values.Count(value => value <= top);
        return Part(all, skip, Math.Clamp(end - skip, 0, limit), pencil.Size);
    }

    /// <summary>
    /// Ritz values lie farther from the shift than the eigenvalues, so a short run gives a range that holds enough.
    /// </summary>
    private static EigenSolution Nearest(Pencil pencil, double shift, int count, EigenRequest request, Action<double>? progress)
    {
        double radius = double.PositiveInfinity, centre = Math.Min(shift, pencil.Ceiling());
        using (SpectralOperator? op = pencil.Invert(centre * (1 + 1e-7), 1e-2 * centre))
        {
            // Only a shift within round-off of the zero eigenvalues defeats every nudge, and the lowest values are nearest to
            // that.
            if (op is null && centre > 1e-12 * pencil.Ceiling())
            {
                throw new SolverException(
                    "The equations cannot be factored near the requested frequency. Ask for a range instead.");
            }

            if (op is null)
                return Lowest(pencil, count, request, progress);
            using var lanczos = new BlockLanczos(op, double.PositiveInfinity, pencil.Execution);
            lanczos.Seed(0);
            lanczos.Explore(count / 4 + 6);
            double[] nearness = [.. lanczos.Theta.Select(Math.Abs).OrderDescending()];
            if (count <= nearness.Length)
                radius = 1.001 / nearness[count - 1] + 2 * Math.Abs(op.Shift - centre);
        }

        EigenSolution all = InRange(pencil, centre - radius, centre + radius, pencil.Size, request, progress);
        int first = 0;
        while (first + count < all.Values.Length && all.Values[first + count] - shift < shift - all.Values[first])
            first++;
        return Part(all, first, Math.Min(count, all.Values.Length), pencil.Size);
    }

    private static EigenSolution Part(EigenSolution all, int first, int count, int size)
    {
        if (count == all.Values.Length)
            return all;
        return all with
        {
            Values = all.Values[first..(first + count)],
            Residuals = all.Residuals[first..(first + count)],
            Vectors = all.Vectors[(first * size)..((first + count) * size)],
            CountBelow = all.CountBelow + first,
        };
    }

    /// <summary>A retried factorization starts its progress again, which the caller should not see.</summary>
    private static Execution Monotonic(Execution execution)
    {
        double most = 0;
        if (execution.Progress is not { } report)
            return execution;
        return execution with { Progress = done => report(most = Math.Max(most, done)) };
    }
}
