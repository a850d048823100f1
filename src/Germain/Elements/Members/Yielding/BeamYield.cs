namespace Germain.Elements;

/// <summary>
/// How a beam's cells yield. A cell is the exact elastic element with plastic deformations inside it. Its amounts v of the
/// deformations of unit energy, less their plastic part, are its forces q. A section then carries (N, My, Mz) = b q + s, where s
/// is what the loads along the cell cause while its nodes are held. That is exact equilibrium, whatever its ends are like.
/// </summary>
internal abstract class BeamYield(MemberElement member)
{
    /// <summary>N, My and Mz; or the strain and the curvatures w'' and v'' on which they do work.</summary>
    public const int Forces = 3;

    /// <summary>Lobatto's five points, which include a cell's ends and its middle.</summary>
    public static readonly (double At, double Weight)[] Stations =
    [
        (0, 1 / 20.0), (0.5 - Math.Sqrt(3 / 28.0), 49 / 180.0), (0.5, 16 / 45.0),
        (0.5 + Math.Sqrt(3 / 28.0), 49 / 180.0), (1, 1 / 20.0),
    ];

    public abstract int HistorySize { get; }

    protected MemberElement Member => member;

    /// <summary>Null for a member that stays elastic, and for a bar.</summary>
    public static BeamYield? Of(MemberElement member) => member.Member switch
    {
        { IsBar: true } => null,
        { Section.PlasticMoment: not null } => new HingedBeam(member),
        { Section: { Profile: not null, Material.YieldStress: not null } } => new FibreBeam(member),
        _ => null,
    };

    /// <summary>The forces at each station of a cell, from its member's curves.</summary>
    public double[] ForcesAtStations(MemberCurves curves, int cell) =>
    [
        .. from station in Stations
           from channel in (int[])[0, 4, 5]
           select curves.Value(channel, PositionOf(cell, station.At), before: station.At == 1),
    ];

    /// <summary>Takes one step from the committed history. False asks for a shorter one.</summary>
    /// <param name="cell">The cell's sections.</param>
    /// <param name="forces">The deformations v on entry, and the forces q on return.</param>
    /// <param name="trial">A copy of the committed history on entry.</param>
    /// <param name="tangent">The identity on entry, and dq/dv on return.</param>
    public abstract bool Respond(in YieldingCell cell, Span<double> forces, Span<double> trial, Span<double> tangent);

    /// <summary>The local motion at a fraction of a cell that its plastic deformations cause, if its start is held.</summary>
    public abstract Motion PlasticMotion(int cell, ReadOnlySpan<double> history, double at, bool before);

    protected double PositionOf(int cell, double at) => double.Lerp(member.Positions[cell], member.Positions[cell + 1], at);

    /// <summary>The motion some way beyond a stretch and kinks. The slope along y is rz, and along z it is −ry.</summary>
    protected static Motion Kinked(double stretch, (double Slope, double Rise) z, (double Slope, double Rise) y) =>
        new(new(stretch, y.Rise, z.Rise), new(0, -z.Slope, y.Slope));
}

/// <summary>What a cell's sections carry, and what they remember.</summary>
internal readonly ref struct YieldingCell
{
    public int Index { get; init; }

    /// <summary>The rows of b: for each station and each of its forces, an entry for each deformation.</summary>
    public double[][] Influences { get; init; }

    /// <summary>The forces s at each station.</summary>
    public ReadOnlySpan<double> Held { get; init; }

    public ReadOnlySpan<double> History { get; init; }
}
