using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Elements;

/// <summary>A place of a cell at which a hinge can be.</summary>
/// <param name="Position">Its distance from the member's start.</param>
/// <param name="Moment">My and Mz as parts of the plastic moments; zero where a cell has no peak inside.</param>
/// <param name="Turn">The plastic rotation in the last step.</param>
internal readonly record struct HingeSite(double Position, Vec3 Moment, double Turn);

/// <summary>
/// A beam that is elastic but for hinges, wherever (My / Mpy)² + (Mz / Mpz)² reaches 1. A cell remembers its plastic
/// deformations, and for each site its place, moments and last turn, and the place and the sums of its kinks.
/// </summary>
internal sealed class HingedBeam(MemberElement member) : BeamYield(member)
{
    // Within a step, a turning hinge resists with this part of the member's stiffness. So a mechanism has an inverse, and two
    // hinges at one joint share their rotation. It does not add up from step to step.
    private const double Viscosity = 1e-6;

    private const int MostDeformations = 8;
    private const int At = 0;
    private const int Moment = 1;
    private const int Turn = 3;
    private const int KinkAt = 4;
    private const int Kink = 5;
    private const int PerSite = 7;

    // The parabola through the start, the middle and the end: the weights of each in the coefficients of 1, t and t².
    private static readonly double[][] Parabola = [[1, 0, 0], [-3, 4, -1], [2, -4, 2]];

    public override int HistorySize => MostDeformations + HingeProjection.Sites * PerSite;

    /// <summary>The plastic moments about local y and z.</summary>
    public Vec3 Capacity { get; } = new(
        member.Member.Section.PlasticMoment!.Value,
        member.Member.Section.PlasticMomentZ ?? member.Member.Section.PlasticMoment.Value);

    /// <summary>Mp L / EI: the size of the member's elastic rotations when it yields.</summary>
    public double ElasticTurn =>
        Capacity.X * Member.Meshed.Length / (Member.Section.E * Math.Max(Member.Section.Iy, Member.Section.Iz));

    public HingeSite SiteOf(int cell, int site, ReadOnlySpan<double> history)
    {
        var own = history[Start(site)..];
        return new(PositionOf(cell, own[At]), new(own[Moment], own[Moment + 1]), own[Turn]);
    }

    /// <summary>Where the rotation inside a cell is gathered, if it has any.</summary>
    public double? KinkIn(int cell, ReadOnlySpan<double> history) =>
        history[Start(1) + KinkAt] is > 0 and var at ? PositionOf(cell, at) : null;

    public override bool Respond(in YieldingCell cell, Span<double> forces, Span<double> trial, Span<double> tangent)
    {
        Vectors.AddScaled(-1, cell.History[..forces.Length], forces);
        var projection = new HingeProjection(RowsOf(cell, forces.Length), Member.Kind == FreedomSets.Space);
        if (!Note(projection, forces, trial))
            return true;
        double[] elastic = [.. forces];
        if (!projection.Project(forces))
            return false;
        Note(projection, forces, trial);
        var kept = Viscosity * Member.CellAt(cell.Index).Length / Member.Meshed.Length;
        for (var i = 0; i < forces.Length; i++)
        {
            forces[i] += kept * (elastic[i] - forces[i]);
            trial[i] += elastic[i] - forces[i];
        }

        Vectors.Scale(kept, tangent);
        Vectors.AddScaled(1 - kept, projection.Tangent(), tangent);
        for (var site = 0; site < HingeProjection.Sites; site++)
            AddKink(projection.Work[site], trial[Start(site)..]);
        return true;
    }

    public override Motion PlasticMotion(int cell, ReadOnlySpan<double> history, double at, bool before)
    {
        Vec3 slope = default, rise = default;
        for (var site = 0; site < HingeProjection.Sites; site++)
        {
            // A hinge at a cell's end lies between the cell and its node.
            var own = history[Start(site)..];
            var beyond = at - own[KinkAt];
            if (Math.Abs(beyond) < 1e-9 ? before : beyond < 0)
                continue;
            slope += new Vec3(own[Kink], own[Kink + 1]);
            rise += beyond * Member.CellAt(cell).Length * new Vec3(own[Kink], own[Kink + 1]);
        }

        return Kinked(0, (slope.X, rise.X), (slope.Y, rise.Y));
    }

    private static int Start(int site) => MostDeformations + site * PerSite;

    /// <summary>Writes each site's place and moments, and says whether any exceeds the limit.</summary>
    private static bool Note(HingeProjection projection, ReadOnlySpan<double> forces, Span<double> history)
    {
        var isExceeded = false;
        for (var site = 0; site < HingeProjection.Sites; site++)
        {
            var (at, moment) = projection.SiteOf(site, forces) ?? (0.5, default);
            ReadOnlySpan<double> values = [at, moment.X, moment.Y, 0];
            values.CopyTo(history[Start(site)..]);
            isExceeded |= moment.Length > 1;
        }

        return isExceeded;
    }

    /// <summary>
    /// The rotation is normal to the limit. A hinge that moves leaves one kink, at the centroid of its rotations.
    /// </summary>
    private void AddKink(double work, Span<double> site)
    {
        var turn = work * new Vec3(site[Moment] / Capacity.X, site[Moment + 1] / Capacity.Y);
        if (turn.Length == 0)
            return;
        site[Turn] = turn.Length;
        site[KinkAt] = double.Lerp(
            site[KinkAt], site[At], turn.Length / (turn.Length + double.Hypot(site[Kink], site[Kink + 1])));
        (site[Kink], site[Kink + 1]) = (site[Kink] + turn.X, site[Kink + 1] + turn.Y);
    }

    private double[][] RowsOf(in YieldingCell cell, int size)
    {
        var rows = new double[2 * Parabola.Length][];
        for (var row = 0; row < rows.Length; row++)
        {
            var (axis, power) = Math.DivRem(row, Parabola.Length);
            rows[row] = new double[size + 1];
            for (var point = 0; point < Parabola.Length && Member.Kind.Has(4 + axis); point++)
            {
                var (given, weight) = (2 * point * Forces + 1 + axis, Parabola[power][point] / Capacity[axis]);
                Vectors.AddScaled(weight, cell.Influences[given], rows[row].AsSpan(0, size));
                rows[row][size] += weight * cell.Held[given];
            }
        }

        return rows;
    }
}
