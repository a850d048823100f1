using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Elements;

/// <summary>
/// A beam that is integrated over the fibres of its sections. Each station has a deformation e at which its fibres carry b q + s.
/// The plastic part of that is p = e − C (b q + s), and q + Σ w bᵀ p = v. A station remembers e, p and its section's history.
/// </summary>
internal sealed class FibreBeam : BeamYield
{
    private const int MostIterations = 80;
    private const int MostTrials = 60;


    // The line search ends when the slope of the energy has fallen to this part of what it was.
    private const double Slack = 0.2;

    private const int Plastic = Forces;
    private const int Fibres = 2 * Forces;

    // A section cannot change, so its fibres are kept while it lives: as layers of a plane model or a grillage, or in space.
    private static readonly ConditionalWeakTable<Section, ConcurrentDictionary<Freedoms, FibreSection>> Known = [];

    // The integral from 0 to t of the quartic that is 1 at one station and 0 at the others, and the integral of that.
    private static readonly (double[] Once, double[] Twice)[] Integrals =
        [.. Stations.Select(station => IntegralsOf(station.At))];

    private readonly Lazy<FibreSection[]> sections;

    public FibreBeam(MemberElement member)
        : base(member) => sections = new(() => [.. Enumerable.Range(0, member.Meshed.Count)
            .SelectMany(cell => Stations.Select(station => SectionAt(PositionOf(cell, station.At))))]);

    public override int HistorySize => Stations.Length * PerStation;

    private int PerStation =>
        field > 0 ? field : field = Fibres + FibreSection.HistorySize(sections.Value.Max(section => section.Count));

    public override bool Respond(in YieldingCell cell, Span<double> forces, Span<double> trial, Span<double> tangent)
    {
        var (size, count) = (forces.Length, Stations.Length);
        Span<Vec3> e = stackalloc Vec3[count], p = stackalloc Vec3[count], change = stackalloc Vec3[count];
        Span<double> compliances = stackalloc double[9 * count], step = stackalloc double[size], v = stackalloc double[size];
        forces.CopyTo(v);
        for (var s = 0; s < count; s++)
            p[s] = Read(cell.History, s, Plastic);
        for (var iteration = 0; ; iteration++)
        {
            // Only p is iterated. A section that flows throughout magnifies round-off, and q and e would drift apart from v.
            v.CopyTo(forces);
            for (var s = 0; s < count; s++)
                Spread(cell, s, -1, p[s], forces);
            for (var s = 0; s < count; s++)
                e[s] = Elastic(cell, s, forces) + p[s];
            var isBalanced = Linearise(cell, forces, e, change, compliances, tangent);
            if (isBalanced is null || iteration == MostIterations)
                return false;
            if (isBalanced.Value)
                break;
            Correct(cell, compliances, tangent, step, change);
            var share = Search(cell, forces, e, step, change);
            for (var s = 0; s < count; s++)
                p[s] += share * (change[s] - SectionOf(cell.Index, s).Elastic(Influence(cell, s, step)));
        }

        for (var s = 0; s < count; s++)
        {
            var own = trial[(s * PerStation)..];
            SectionOf(cell.Index, s).Respond(e[s], HistoryOf(cell, s), own[Fibres..], []);
            (own[0], own[1], own[2]) = e[s];
            (own[Plastic], own[Plastic + 1], own[Plastic + 2]) = own[Fibres] == 0 ? default : p[s];
        }

        return true;
    }

    public override Motion PlasticMotion(int cell, ReadOnlySpan<double> history, double at, bool before)
    {
        var (length, once, twice) = (Member.CellAt(cell).Length, default(Vec3), default(Vec3));
        for (var s = 0; s < Stations.Length; s++)
        {
            once += length * Polynomial.Value(Integrals[s].Once, at) * Read(history, s, Plastic);
            twice += length * length * Polynomial.Value(Integrals[s].Twice, at) * Read(history, s, Plastic);
        }

        return Kinked(once.X, (once.Y, twice.Y), (once.Z, twice.Z));
    }

    /// <summary>The stresses along the member, from the history of all its cells; null if it has not yielded.</summary>
    public FibreReadings? Readings(double[] history)
    {
        var all = Enumerable.Range(0, sections.Value.Length);
        return !all.Any(s => history[s * PerStation + Fibres] != 0) ? null : new([.. all.Select(s => (
            PositionOf(s / Stations.Length, Stations[s % Stations.Length].At),
            sections.Value[s].Read(Read(history, s, 0), history.AsSpan(s * PerStation + Fibres))))]);
    }

    private static (double[], double[]) IntegralsOf(double at)
    {
        var quartic = Stations.Where(other => other.At != at).Aggregate(
            (double[])[1], (product, other) => Polynomial.Product(product, [-other.At / (at - other.At), 1 / (at - other.At)]));
        double[] once = new double[quartic.Length + 1], twice = new double[quartic.Length + 2];
        Polynomial.AddIntegral(once, 1, quartic);
        Polynomial.AddIntegral(twice, 1, once);
        return (once, twice);
    }

    /// <summary>b q.</summary>
    private static Vec3 Influence(in YieldingCell cell, int s, ReadOnlySpan<double> q) => new(
        Vectors.Dot(q, cell.Influences[Forces * s]), Vectors.Dot(q, cell.Influences[Forces * s + 1]),
        Vectors.Dot(q, cell.Influences[Forces * s + 2]));

    /// <summary>b q + s.</summary>
    private static Vec3 Carried(in YieldingCell cell, int s, ReadOnlySpan<double> q) =>
        Influence(cell, s, q) + new Vec3(cell.Held[Forces * s], cell.Held[Forces * s + 1], cell.Held[Forces * s + 2]);

    /// <summary>
    /// Writes the change of each e that would balance its section, the sections' tangent compliances f, and the cell's tangent
    /// (I + Σ w bᵀ (f − C) b)⁻¹. Says whether they balance already; null if there is no inverse.
    /// </summary>
    private bool? Linearise(
        in YieldingCell cell, ReadOnlySpan<double> q, ReadOnlySpan<Vec3> e, Span<Vec3> change, Span<double> compliances,
        Span<double> tangent)
    {
        var (size, isBalanced) = (q.Length, true);
        tangent.Clear();
        for (var s = 0; s < Stations.Length; s++)
        {
            var section = SectionOf(cell.Index, s);
            var f = compliances.Slice(9 * s, 9);
            var lacking = Carried(cell, s, q) - section.Respond(e[s], HistoryOf(cell, s), [], f);
            if (!SmallMatrix.Invert(f, Forces))
                return null;
            change[s] = FibreSection.Times(f, lacking);
            isBalanced &= section.IsNegligible(lacking, e[s]);
            for (var j = 0; j < size && !f.SequenceEqual(section.Compliance); j++)
            {
                var b = new Vec3(
                    cell.Influences[Forces * s][j], cell.Influences[Forces * s + 1][j], cell.Influences[Forces * s + 2][j]);
                Spread(cell, s, 1, FibreSection.Times(f, b) - section.Elastic(b), tangent.Slice(j * size, size));
            }
        }

        for (var i = 0; i < size; i++)
            tangent[i * (size + 1)] += 1;
        return SmallMatrix.Invert(tangent, size) ? isBalanced : null;
    }

    /// <summary>
    /// Finds the step of q, and adds f b times it to each change of e, so that v stays as it is. The tangent has lost half its
    /// digits if a section flows throughout, so a second pass closes the gap that the first leaves.
    /// </summary>
    private void Correct(
        in YieldingCell cell, ReadOnlySpan<double> compliances, ReadOnlySpan<double> tangent, Span<double> step,
        Span<Vec3> change)
    {
        Span<double> gap = stackalloc double[step.Length], further = stackalloc double[step.Length];
        step.Clear();
        for (var pass = 0; pass < 2; pass++)
        {
            gap.Clear();
            Vectors.AddScaled(-1, step, gap);
            for (var s = 0; s < Stations.Length; s++)
                Spread(cell, s, -1, change[s] - SectionOf(cell.Index, s).Elastic(Influence(cell, s, step)), gap);
            further.Clear();
            SmallMatrix.AddProduct(1, tangent, gap, further);
            Vectors.AddScaled(1, further, step);
            for (var s = 0; s < Stations.Length; s++)
                change[s] += FibreSection.Times(compliances[(9 * s)..], Influence(cell, s, further));
        }
    }

    /// <summary>The share of a correction at which the energy, which is convex, is nearly least.</summary>
    private double Search(
        in YieldingCell cell, ReadOnlySpan<double> q, ReadOnlySpan<Vec3> e, ReadOnlySpan<double> step, ReadOnlySpan<Vec3> change)
    {
        var (initial, low, high, share) = (0.0, 0.0, 1.0, 0.0);
        for (var trial = 0; trial < MostTrials; trial++)
        {
            var slope = 0.0;
            for (var s = 0; s < Stations.Length; s++)
            {
                var resisted = SectionOf(cell.Index, s).Respond(e[s] + share * change[s], HistoryOf(cell, s), [], []);
                slope += Stations[s].Weight * change[s].Dot(resisted - Carried(cell, s, q) - share * Influence(cell, s, step));
            }

            if (trial == 0)
            {
                (initial, share) = (slope, 1);
                continue;
            }

            if (initial >= 0 || Math.Abs(slope) <= -Slack * initial || (slope < 0 && share == 1))
                break;
            (low, high) = slope < 0 ? (share, high) : (low, share);
            share = low == 0 ? high / 4 : (low + high) / 2;
        }

        return share;
    }

    /// <summary>sum += factor w bᵀ e.</summary>
    private void Spread(in YieldingCell cell, int s, double factor, Vec3 e, Span<double> sum)
    {
        var weight = factor * Stations[s].Weight * (Member.Positions[cell.Index + 1] - Member.Positions[cell.Index]);
        for (var force = 0; force < Forces; force++)
            Vectors.AddScaled(weight * e[force], cell.Influences[Forces * s + force], sum);
    }

    private Vec3 Elastic(in YieldingCell cell, int s, ReadOnlySpan<double> q) =>
        SectionOf(cell.Index, s).Elastic(Carried(cell, s, q));

    private Vec3 Read(ReadOnlySpan<double> history, int s, int first) =>
        new(history[s * PerStation + first], history[s * PerStation + first + 1], history[s * PerStation + first + 2]);

    private ReadOnlySpan<double> HistoryOf(in YieldingCell cell, int s) => cell.History[(s * PerStation + Fibres)..];

    private FibreSection SectionOf(int cell, int s) => sections.Value[cell * Stations.Length + s];

    private FibreSection SectionAt(double position)
    {
        var (given, kind) = (Member.Member.Section, Member.Kind);
        if (Member.Member.EndSection is not { } last)
            return Known.GetOrCreateValue(given).GetOrAdd(kind, _ => new(given.Profile!, given.Material!, kind));
        var along = (position - Member.Positions[0]) / (Member.Positions[^1] - Member.Positions[0]);
        return new(ProfileOutlines.Between(given.Profile!, last.Profile!, along)!, given.Material!, kind);
    }
}
