namespace Germain.Elements;

/// <summary>
/// A member's forces and local motion as polynomials between <i>breaks</i>, at which they may jump. <i>Channels</i> 0 to 5 are
/// N Vy Vz T My Mz, and 6 to 11 are ux uy uz rx ry rz. A member that warps also has its bimoment and its rate of twist. Each
/// polynomial's variable runs from 0 to 1 over its piece.
/// </summary>
internal sealed class MemberCurves(double[] breaks, int order, bool warps = false)
{
    /// <summary>The channels of a member that does not warp.</summary>
    public const int PlainChannels = 12;

    public const int Bimoment = 12;
    public const int TwistRate = 13;

    /// <summary>The channel of the first displacement.</summary>
    public const int Motion = 6;

    /// <summary>Distances from the start in rising order, over the flexible length.</summary>
    public double[] Breaks { get; } = breaks;

    /// <summary>The number of coefficients of each polynomial.</summary>
    public int Order { get; } = order;

    /// <summary>Curves with the same breaks and order add as these vectors do.</summary>
    public double[] Coefficients { get; } = new double[(breaks.Length - 1) * (warps ? TwistRate + 1 : PlainChannels) * order];

    public bool Warps { get; } = warps;

    public int Channels => Warps ? TwistRate + 1 : PlainChannels;

    /// <summary>When these are peaks, which cannot be turned, the peaks of the motion in global axes.</summary>
    public MemberCurves? GlobalPeaks { get; set; }

    /// <summary>The stresses of a beam whose fibres have yielded.</summary>
    public FibreReadings? Fibres { get; init; }

    public int Pieces => Breaks.Length - 1;

    public Span<double> this[int piece, int channel] => Coefficients.AsSpan((piece * Channels + channel) * Order, Order);

    private static ReadOnlySpan<int> EndSigns => [1, -1, -1, 1, -1, 1, 1];

    /// <summary>
    /// The sign that turns an action on an element's end into the member force there; at its start the sign is opposite.
    /// Component 6 is the bimoment.
    /// </summary>
    public static int EndSign(int component) => EndSigns[component];

    /// <summary>Zero curves that can be added to these.</summary>
    public MemberCurves Blank() => new(Breaks, Order, Warps);

    /// <summary>The piece that holds a position; at a break, the one that ends or starts there.</summary>
    public int PieceAt(double position, bool before)
    {
        var nudged = position + (before ? -1e-13 : 1e-13) * Breaks[^1];
        var found = Array.BinarySearch(Breaks, nudged);
        return Math.Clamp(found < 0 ? ~found - 1 : found, 0, Pieces - 1);
    }

    public double Value(int channel, double position, bool before = false)
    {
        var piece = PieceAt(position, before);
        return ValueIn(piece, channel, (position - Breaks[piece]) / (Breaks[piece + 1] - Breaks[piece]));
    }

    /// <summary>A channel at a fraction of a piece.</summary>
    public double ValueIn(int piece, int channel, double t) =>
        t >= 1 ? Polynomial.EndValue(this[piece, channel]) : Polynomial.Value(this[piece, channel], Math.Max(t, 0));

    public double BimomentIn(int piece, double t) => Warps ? ValueIn(piece, Bimoment, t) : 0;

    public SectionForces ForcesIn(int piece, double t) => new(
        ValueIn(piece, 0, t), ValueIn(piece, 1, t), ValueIn(piece, 2, t), ValueIn(piece, 3, t), ValueIn(piece, 4, t),
        ValueIn(piece, 5, t))
    { B = BimomentIn(piece, t) };

    public double PositionIn(int piece, double t) => double.Lerp(Breaks[piece], Breaks[piece + 1], t);
}
