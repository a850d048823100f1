namespace Germain.Numerics;

/// <summary>The number of eigenvalues below a shift.</summary>
internal sealed record InertiaCount(double Shift, int Below, bool IsReliable = true);

/// <summary>
/// The problem K x = λ M x. For vibration M is positive semidefinite. For buckling K is positive definite, M is the geometric
/// stiffness, of any sign, and only positive λ count. Either way K − σM has one negative pivot for each eigenvalue below σ.
/// </summary>
internal sealed class Pencil(
    SymbolicFactor symbolic, SymmetricMatrix k, SymmetricMatrix m, double[]? scale, bool buckling, Execution execution)
{
    private const int Nudges = 4;

    /// <summary>A pivot ratio below this may be a zero that round-off has hidden.</summary>
    private const double SoundPivotRatio = 1e-9;

    /// <summary>A shift of this share of an element's eigenvalue stands well clear of the round-off in K.</summary>
    private const double LeastShift = 1e-13;

    /// <summary>A gap of this share of an element's eigenvalue usually stands clear of the round-off of floats.</summary>
    private const double LeastGapInSingle = 3e-7;

    private readonly List<InertiaCount> _counts = [];

    public SymmetricMatrix K => k;

    public SymmetricMatrix M => m;

    public bool IsBuckling => buckling;

    public int Size => k.Size;

    /// <summary>Whether its factors cost far more than the solves with them, as in a solid.</summary>
    public bool IsLarge { get; } = SingleFactor.Pays(symbolic, 1, execution.Threads);

    /// <summary>|Kᵢᵢ|, or the size of its terms where that is known to be greater.</summary>
    public double[] ScaleK { get; } = ScaleOf(k, scale);

    public double[] DiagonalM { get; } = m.Diagonal();

    /// <summary>The execution without its progress, which only the whole search can measure.</summary>
    public Execution Execution { get; } = execution with { Progress = null };

    /// <summary>The inertia counts so far that can be trusted.</summary>
    public IReadOnlyList<InertiaCount> Counts => _counts;

    /// <summary>
    /// Counts the eigenvalues below a shift. An unreliable count is retried up to <paramref name="room"/> away.
    /// </summary>
    public InertiaCount Count(double shift, double room)
    {
        if (CountInSingle(shift, room) is { } below)
        {
            _counts.Add(new InertiaCount(shift, below));
            return _counts[^1];
        }

        for (int attempt = 0; ; attempt++)
        {
            double nudged = Nudge(shift, room, attempt);
            Pivots pivots = LdlFactor.Inertia(symbolic, At(nudged), Execution);
            var count = new InertiaCount(nudged, pivots.Negative, pivots.IsReliable);
            if (count.IsReliable)
                _counts.Add(count);
            if (count.IsReliable || attempt == Nudges || room == 0)
                return count;
        }
    }

    /// <summary>
    /// The operator at a shift, or up to <paramref name="room"/> away. Null if no factorization there is reliable.
    /// </summary>
    public SpectralOperator? Invert(double shift, double room)
    {
        for (int attempt = 0; attempt <= (room == 0 ? 0 : Nudges); attempt++)
        {
            double nudged = Nudge(shift, room, attempt);
            LdlFactor factor = Factorize(nudged);
            if (factor.Pivots.IsReliable)
                return new SpectralOperator(this, factor, nudged, ownsFactor: true);
            factor.Dispose();
        }

        return null;
    }

    public LdlFactor Factorize(double shift) => LdlFactor.Factorize(symbolic, At(shift), Execution);

    /// <summary>The operator at a shift below every vibration eigenvalue: zero if K is sound, and negative otherwise.</summary>
    public SpectralOperator InvertBelowSpectrum(LdlFactor? stiffness, bool knownSingular)
    {
        Execution reporting = execution.Stage(0, 0.2);
        if (HasCancelledDiagonal())
            (stiffness, knownSingular) = (null, true);
        LdlFactor? own = stiffness is null && !knownSingular ? LdlFactor.Factorize(symbolic, At(0), reporting) : null;
        stiffness ??= own;
        if (stiffness is { NegativePivots: 0, SmallestPivotRatio: > SoundPivotRatio })
            return new SpectralOperator(this, stiffness, 0, ownsFactor: own is not null);
        own?.Dispose();

        // Positive pivots, however small, more likely mean a slender structure than a free one. It wants the least shift that
        // is safe.
        bool slender = !knownSingular && stiffness is { NegativePivots: 0, ReplacedPivots.Count: 0 };
        double first = -TypicalRatio() * (slender ? LeastShift : FlexibleShare());
        double last = -Ceiling();
        for (double shift = first; shift >= last; shift *= 30)
        {
            var factor = LdlFactor.Factorize(symbolic, At(shift), reporting);
            if (factor.Pivots.IsReliable && factor.NegativePivots == 0)
                return new SpectralOperator(this, factor, shift, ownsFactor: true);
            factor.Dispose();
        }

        throw new SolverException(
            "Part of the model can move with neither stiffness nor mass, so its modes are not defined. "
            + "Support it, or give it mass.");
    }

    /// <summary>A vibration eigenvalue above this comes from round-off in a direction without mass.</summary>
    public double Ceiling()
    {
        double least = double.PositiveInfinity, greatest = 0;
        for (int i = 0; i < Size; i++)
            least = Ratio(i) is > 0 and var ratio && ratio < least ? ratio : least;
        for (int i = 0; i < Size; i++)
            greatest = Ratio(i) is var ratio && ratio > greatest && ratio <= 1e20 * least ? ratio : greatest;
        return 1e6 * (greatest > 0 ? greatest : 1);
    }

    /// <summary>
    /// A buckling factor above this comes from round-off in the stresses: it is far beyond both the factor of least magnitude,
    /// 1 / <paramref name="norm"/>, and the one at which the geometric stiffness matches the elastic.
    /// </summary>
    public double BucklingCeiling(double norm)
    {
        double elastic = 0, geometric = 0;
        for (int i = 0; i < Size; i++)
            (elastic, geometric) = (elastic + ScaleK[i], geometric + Math.Abs(DiagonalM[i]));
        return norm == 0 ? 0 : Math.Clamp(geometric > 0 ? elastic / geometric : 0, 1e8 / norm, 1e14 / norm);
    }

    private static double[] ScaleOf(SymmetricMatrix matrix, double[]? terms)
    {
        double[] sizes = matrix.Diagonal();
        for (int i = 0; i < sizes.Length; i++)
            sizes[i] = Math.Max(Math.Abs(sizes[i]), terms?[i] ?? 0);
        return sizes;
    }

    private static double Nudge(double shift, double room, int attempt) =>
        attempt == 0 ? shift : shift + room * Math.Pow(0.07, Nudges - attempt);

    private ShiftedMatrix At(double shift) => new(k, m, shift, ScaleK);

    /// <summary>Null where single precision does not pay, or cannot tell.</summary>
    private int? CountInSingle(double shift, double room)
    {
        if (!IsLarge || Math.Abs(room) <= LeastGapInSingle * TypicalRatio()
            || symbolic.PeakBytes(Execution.Threads, sizeof(float)) > AvailableMemory.Bytes())
            return null;
        using var factor = new SingleFactor(symbolic, Execution.Threads);
        return factor.Factorize(At(shift), Execution) && factor.HasInertiaOf(At(shift), Execution) ? factor.NegativePivots : null;
    }

    private bool HasCancelledDiagonal()
    {
        double[] diagonal = scale is null ? [] : k.Diagonal();
        for (int i = 0; i < diagonal.Length; i++)
        {
            if (diagonal[i] <= 10 * Pivots.ZeroRatio * ScaleK[i])
                return true;
        }

        return false;
    }

    /// <summary>
    /// A guess at the lowest flexible eigenvalue over an element's. Bending makes it the inverse fourth power of the model's
    /// length in elements, which is about the number of equations over the widest cut. A poor guess costs time, not accuracy.
    /// </summary>
    private double FlexibleShare()
    {
        int widest = 1;
        foreach (Supernode supernode in symbolic.Supernodes)
            widest = Math.Max(widest, supernode.Pivots + supernode.Border);
        return Math.Clamp(0.1 * Math.Pow((double)widest / Size, 4), LeastShift, 1e-4);
    }

    /// <summary>The lower quartile of Kᵢᵢ / Mᵢᵢ: roughly the eigenvalue of one element.</summary>
    private double TypicalRatio()
    {
        var ratios = new List<double>();
        for (int i = 0, seen = 0, stride = Size / 500 | 1; i < Size; i++)
        {
            if (Ratio(i) > 0 && seen++ % stride == 0)
                ratios.Add(Ratio(i));
        }

        ratios.Sort();
        return ratios.Count > 0 ? ratios[ratios.Count / 4] : 1;
    }

    private double Ratio(int equation) => DiagonalM[equation] > 0 ? ScaleK[equation] / DiagonalM[equation] : 0;
}
