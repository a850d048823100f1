namespace Germain.Numerics;

/// <summary>
/// Walks up the spectrum a slice at a time. Lanczos finds the eigenvalues just above a shift; an inertia count in a gap
/// beyond them proves that it found all; that gap is the next shift. Where nothing converges, the shift moves closer by
/// bisection on the inertia. Where the last value wanted is repeated many times, its copies are only counted.
/// </summary>
internal sealed class SpectrumSlicer(Pencil pencil, int count, Action<double>? progress, int spareCopies = 0)
{
    private const int LargestSlice = 96;
    private const int MostEmptySlices = 16;
    private const int MostFailedCounts = 4;

    /// <summary>Eigenvalues nearer than this, relatively, are one cluster. A gap of the second size is as good as any.</summary>
    private const double NarrowestGap = 1e-7, AmpleGap = 1e-2;

    /// <summary>
    /// Not a half: simple models have eigenvalues of their parts, and so zero pivots, at simple fractions of a gap.
    /// </summary>
    private const double OffCentre = 0.47;

    /// <summary>Eigenvalues this near, relatively, have the same frequency to six digits, and count as copies.</summary>
    private const double ClusterWidth = 1e-6;

    /// <summary>So few further copies of a repeated value cost less to find than two more counts do.</summary>
    private const int FewCopies = 4 * Block.Width;

    private readonly ModeSet _modes = new(pencil, count, spareCopies);

    /// <summary>For buckling it is known only after the first slice, which has no need of it.</summary>
    private double _ceiling = pencil.IsBuckling ? double.PositiveInfinity : pencil.Ceiling();

    /// <summary>The copies of the last value that were counted and not computed.</summary>
    private int _repeats;

    /// <summary>Takes over the operator, and finds the eigenvalues that follow its shift.</summary>
    public EigenSolution Run(SpectralOperator op)
    {
        int first = op.Below, found = first, steps = 0, emptySlices = 0;
        var proven = new InertiaCount(op.Shift, op.Below);
        while (true)
        {
            double room;
            using (op)
            using (var lanczos = new BlockLanczos(op, _ceiling, pencil.Execution))
            {
                lanczos.Seed(0);
                InertiaCount? end = Slice(op, lanczos);
                steps += lanczos.Steps;
                if (double.IsInfinity(_ceiling))
                    _ceiling = pencil.BucklingCeiling(lanczos.Norm);
                if (end is null && ++emptySlices > MostEmptySlices)
                {
                    throw new SolverException(
                        "The eigenvalue iteration did not converge. Look for extreme stiffnesses or masses.");
                }

                if ((end ?? Approach(op, lanczos)) is not { } next)
                    break;
                int converged = ConvergedBelow(next.Shift, op, lanczos);
                room = -0.1 * (next.Shift - (converged > 0 ? op.Eigenvalue(lanczos.Theta[converged - 1]) : op.Shift));
                (proven, found, emptySlices) = (next, found + converged, converged > 0 ? 0 : emptySlices);
                Collect(op, lanczos, Wanted(op, lanczos, converged));
            }

            if (_modes.Missing == 0 || found == pencil.Size)
                break;
            op = pencil.Invert(proven.Shift, room) ?? throw FailedProof();
            if (op.Below != found)
            {
                op.Dispose();
                throw FailedProof();
            }
        }

        return _modes.ToSolution() with
        {
            SturmShift = proven.Shift,
            SturmCount = proven.Below,
            CountBelow = first,
            Found = found + _repeats,
            Repeats = _repeats,
            Iterations = steps,
        };
    }

    private static SolverException FailedProof() => new(
        "The modes found do not agree with the count of eigenvalues by inertia, so one may be missing. The equations are too "
        + "ill-conditioned: look for very stiff or very short elements, extreme thinness, or a needlessly fine mesh.");

    private static int ConvergedBelow(double shift, SpectralOperator op, BlockLanczos lanczos)
    {
        int below = 0;
        while (below < lanczos.Converged && op.Eigenvalue(lanczos.Theta[below]) < shift)
            below++;
        return below;
    }

    private static int StepsFor(int wanted) => 30 + wanted;

    /// <summary>Bisects the exponent while the interval spans decades, and then the interval.</summary>
    private static double Between(double low, double high)
    {
        double floor = Math.Max(Math.Abs(low), 1e-4 * high);
        return high > 4 * floor ? Math.Sqrt(floor) * Math.Sqrt(high) : low + OffCentre * (high - low);
    }

    /// <summary>
    /// The gap after some converged values, cut short where the next value is far off or unknown, and its relative width.
    /// </summary>
    private static Gap GapAfter(int cut, SpectralOperator op, BlockLanczos lanczos)
    {
        double low = op.Eigenvalue(lanczos.Theta[cut - 1]), reach = Math.Max(low - op.Shift, Math.Abs(low));
        bool hasNext = cut < lanczos.Theta.Length;
        double next = hasNext ? op.Eigenvalue(lanczos.Theta[cut] + lanczos.Error[cut]) : double.PositiveInfinity;
        double high = Math.Min(next, low + 2 * reach);
        return new Gap(low, high, (high - low) / reach);
    }

    /// <summary>
    /// The number of values before a good gap, or 0. It is the first good one after the wanted values if they have converged,
    /// and otherwise the last.
    /// </summary>
    private static int BestCut(int wanted, SpectralOperator op, BlockLanczos lanczos)
    {
        (int best, double widest) = (0, NarrowestGap);
        int direction = lanczos.Converged >= wanted ? 1 : -1;
        int firstCut = Math.Min(wanted, lanczos.Converged);
        for (int cut = firstCut; cut > 0 && cut <= lanczos.Converged && widest < AmpleGap; cut += direction)
        {
            if (best > cut + Block.Width)
                break;
            if (GapAfter(cut, op, lanczos).Width is var width && width > 2 * widest)
                (best, widest) = (cut, width);
        }

        return best;
    }

    /// <summary>
    /// Seeds again and again for the values that the inertia shows to be missing. Gives the count that ends the slice, or null
    /// if they were not found.
    /// </summary>
    private InertiaCount? Complete(InertiaCount end, SpectralOperator op, BlockLanczos lanczos)
    {
        int have = ConvergedBelow(end.Shift, op, lanczos), expected = end.Below - op.Below;
        for (int before = -1; have < expected && have > before; have = ConvergedBelow(end.Shift, op, lanczos))
        {
            if (have >= _modes.Missing && expected - have > FewCopies && EndInCluster(op, lanczos) is { } above)
                return above;
            lanczos.Seed(before = have);
            lanczos.Converge(Math.Min(expected, have + Block.Width), 2 * StepsFor(have));
        }

        return have == expected ? end : null;
    }

    /// <summary>
    /// Ends the search inside a cluster, once enough values have converged. If every eigenvalue up to just below the last one
    /// wanted is among them, none was missed, and whatever else lies up to just above it equals it. Null if that is not so.
    /// </summary>
    private InertiaCount? EndInCluster(SpectralOperator op, BlockLanczos lanczos)
    {
        double last = op.Eigenvalue(lanczos.Theta[_modes.Missing - 1]);
        double room = ClusterWidth * Math.Max(last - op.Shift, Math.Abs(last));
        InertiaCount below = pencil.Count(last - room, 0.5 * room);
        if (!below.IsReliable || below.Below != op.Below + ConvergedBelow(below.Shift, op, lanczos))
            return null;
        InertiaCount above = pencil.Count(last + room, -0.5 * room);
        int repeats = above.Below - op.Below - ConvergedBelow(above.Shift, op, lanczos);
        if (!above.IsReliable || repeats < 0)
            return null;
        _repeats = repeats;
        return above;
    }

    /// <summary>A shift up to which every eigenvalue has converged, with its count. Null if none converged.</summary>
    private InertiaCount? Slice(SpectralOperator op, BlockLanczos lanczos)
    {
        int slices = (_modes.Missing + LargestSlice - 1) / LargestSlice, wanted = (_modes.Missing + slices - 1) / slices;
        for (int failures = 0; failures < MostFailedCounts;)
        {
            lanczos.Converge(wanted, StepsFor(wanted), () => Report(lanczos.Converged));
            int cut = BestCut(wanted, op, lanczos);
            if (cut == 0 && lanczos.Converged >= wanted)
            {
                if (lanczos.Converged > _modes.Missing + FewCopies && EndInCluster(op, lanczos) is { } above)
                    return above;
                wanted = lanczos.Converged + 1;
                continue;
            }

            if (cut == 0)
                return failures == 0 ? null : throw FailedProof();

            // The count nearly always agrees, so a large factor does its last work first and leaves its memory to the count.
            Gap gap = GapAfter(cut, op, lanczos);
            if (pencil.IsLarge)
            {
                lanczos.TakeVectors(Wanted(op, lanczos, cut), copied: true);
                op.Release();
            }

            InertiaCount end = CountInGap(gap, op.Below + cut);
            if (end.IsReliable && Complete(end, op, lanczos) is { } proven)
                return proven;

            // Round-off may have carried an eigenvalue across the shift. A later gap settles it.
            (wanted, failures) = (Math.Max(cut, lanczos.Converged) + 1 + failures, failures + 1);
        }

        throw FailedProof();
    }

    private InertiaCount CountInGap(Gap gap, int expected)
    {
        foreach (InertiaCount known in pencil.Counts)
        {
            if (known.Below == expected && known.Shift > gap.Low + 0.01 * (gap.High - gap.Low) && known.Shift < gap.High)
                return known;
        }

        return pencil.Count(gap.Low + OffCentre * (gap.High - gap.Low), -0.3 * (gap.High - gap.Low));
    }

    /// <summary>A shift nearer to the next eigenvalue, and still below it. Null if there is no further eigenvalue.</summary>
    private InertiaCount? Approach(SpectralOperator op, BlockLanczos lanczos)
    {
        double theta = lanczos.Theta.Length > 0 ? lanczos.Theta[0] : 0;

        // A Ritz value bounds the eigenvalue from above, unless it is round-off.
        double low = op.Shift, high = theta > 1e-12 * lanczos.Norm ? op.Eigenvalue(theta) : double.PositiveInfinity;
        double trial = low + 0.96 * (high - low);
        if (high > _ceiling)
        {
            if (_ceiling <= low || pencil.Count(_ceiling, 0).Below <= op.Below)
                return null;
            (high, trial) = (_ceiling, Between(low, _ceiling));
        }

        for (int step = 0; step < 60 && high - low > 0.25 * (high - op.Shift); step++, trial = Between(low, high))
        {
            (double shift, int below, bool reliable) = pencil.Count(trial, 0.2 * (low - trial));
            if (reliable && below == op.Below)
                low = shift;
            else
                high = shift;
        }

        return new InertiaCount(low, op.Below);
    }

    private void Report(int converged) => progress?.Invoke(Math.Min(1, (_modes.Count + converged) / (double)count));

    /// <summary>How many converged vectors to keep: those that are missing, and spare copies of the last.</summary>
    private int Wanted(SpectralOperator op, BlockLanczos lanczos, int converged)
    {
        int wanted = Math.Min(converged, _modes.Missing), most = Math.Min(converged, _modes.Missing + spareCopies);
        double ValueOf(int k) => op.Eigenvalue(lanczos.Theta[k]);
        while (wanted < most && Math.Abs(ValueOf(wanted) - ValueOf(wanted - 1)) < ClusterWidth * ValueOf(wanted))
            wanted++;
        return wanted;
    }

    private void Collect(SpectralOperator op, BlockLanczos lanczos, int vectors)
    {
        Block[] blocks = lanczos.TakeVectors(vectors);
        using var work = new Block(pencil.Size);
        for (int k = 0; k < blocks.Length; k++)
            _modes.Add(blocks[k], Math.Min(Block.Width, vectors - k * Block.Width), op.Shift, op.Scratch, work);
    }

    private readonly record struct Gap(double Low, double High, double Width);
}
