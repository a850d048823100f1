using Germain.Elements;
using Germain.Recovery;

namespace Germain;

/// <summary>The forces, motion and stresses along one member. Under static loads they are exact, however it is divided.</summary>
public sealed class MemberResult
{
    internal MemberResult(MemberElement element, MemberCurves curves) => (Element, Curves) = (element, curves);

    /// <summary>The member.</summary>
    public Member Member => Element.Member;

    /// <summary>Its length.</summary>
    public double Length => Element.Meshed.Length;

    /// <summary>Its local axes.</summary>
    public Axes Axes => Element.Axes;

    /// <summary>The forces just inside its start.</summary>
    public SectionForces Start => Forces(0, 0);

    /// <summary>The forces just inside its end.</summary>
    public SectionForces End => Forces(Curves.Pieces - 1, 1);

    /// <summary>The greatest value of each force, wherever it occurs.</summary>
    public SectionForces Max => Each(quantity => Extremes(quantity)?.Max ?? 0);

    /// <summary>The least value of each force, wherever it occurs.</summary>
    public SectionForces Min => Each(quantity => Extremes(quantity)?.Min ?? 0);

    /// <summary>
    /// The greatest distance of its axis from the straight line between its displaced ends, where that is, and that distance over
    /// its length. Null for a bar, and for the peaks of a spectrum.
    /// </summary>
    public (double Distance, double Position, double OfSpan)? ChordDeflection =>
        Element.IsBar || Curves.GlobalPeaks is not null ? null : MemberChord.Deflection(Element, Curves);

    internal MemberElement Element { get; }

    internal MemberCurves Curves { get; }

    /// <summary>
    /// The forces at a distance from the start. Under a point load they are those just after it, or else just before.
    /// </summary>
    public SectionForces ForcesAt(double position, bool before = false)
    {
        var (piece, t) = Locate(position, before);
        return Forces(piece, t);
    }

    /// <summary>
    /// The displacement and rotation at a distance from the start, in global axes. A released end has its own, not its node's.
    /// </summary>
    public Motion MotionAt(double position)
    {
        var (piece, t) = Locate(position, before: false);
        var (u, r) = Motion(piece, t);
        var intoRigidEnd = position - Math.Clamp(position, Curves.Breaks[0], Curves.Breaks[^1]);
        return new(Curves.GlobalPeaks is null ? u + r.Cross(intoRigidEnd * Axes.X) : u, r);
    }

    /// <summary>
    /// The least and greatest normal stress at a distance from the start; null when the section has no shape or depth.
    /// </summary>
    public (double Min, double Max)? StressAt(double position, bool before = false) =>
        Stress(ForcesAt(position, before), position, before);

    /// <summary>
    /// The greatest shear stress, of the shear forces and the torque, and the greatest stress of von Mises at a distance from the
    /// start. Null for a bar, a taper, a section without a shape, and the peaks of a spectrum.
    /// </summary>
    public (double Shear, double VonMises)? CombinedStressAt(double position, bool before = false)
    {
        var (piece, t) = Locate(position, before);
        return Element.ShearPoints is null || Curves.GlobalPeaks is not null
            ? null
            : MemberShearStress.Greatest(Element, Curves, piece, t);
    }

    /// <summary>
    /// A quantity's true extremes and where they are; null for the stress of a section that has no shape or depth, and for the
    /// bimoment of a member that does not warp.
    /// </summary>
    public MemberExtremes? Extremes(MemberQuantity quantity)
    {
        if (!Enum.IsDefined(quantity))
            throw new ArgumentOutOfRangeException(nameof(quantity));
        var found = MemberExtremeSearch.Widen(MemberExtremes.None, Curves, Element, quantity);
        return found.Min <= found.Max ? found : null;
    }

    /// <summary>
    /// Points through which to draw the diagrams, in order: even steps, every node and end of a load, both sides of every jump,
    /// and the peaks of the moments.
    /// </summary>
    /// <param name="steps">The number of even steps over the whole length.</param>
    public IReadOnlyList<MemberStation> Stations(int steps = 12)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(steps, 1);
        var (stations, fractions) = (new List<MemberStation>(steps + 3), new List<double>(steps + 3));
        Span<double> peaks = stackalloc double[Curves.Order];
        for (var piece = 0; piece < Curves.Pieces; piece++)
        {
            var (from, to) = (Curves.Breaks[piece], Curves.Breaks[piece + 1]);
            fractions.Clear();
            for (var step = (int)(from / Length * steps) + 1; Length * step / steps < to; step++)
                fractions.Add((Length * step / steps - from) / (to - from));
            for (var channel = 4; channel <= 5; channel++)
                fractions.AddRange(peaks[..Polynomial.TurningPoints(Curves[piece, channel], peaks)]);
            fractions.Sort();

            if (piece == 0 || Jumps(stations[^1].Forces, Forces(piece, 0)))
                stations.Add(Station(piece, 0));
            var last = 0.0;
            foreach (var t in fractions)
            {
                if (Math.Min(t - last, 1 - t) * (to - from) > 1e-6 * Length)
                    stations.Add(Station(piece, last = t));
            }

            stations.Add(Station(piece, 1));
        }

        return stations;
    }

    /// <summary>The least and greatest normal stress under some forces of this member.</summary>
    internal (double Min, double Max)? Stress(SectionForces forces, double position, bool before = false) =>
        Curves.Fibres?.At(position, before) is { } yielded ? (yielded.Least, yielded.Greatest)
        : MemberExtremeSearch.HasStress(Curves, Element)
        ? MemberExtremeSearch.FibreStresses(Element.SectionAt(position), forces, Curves.GlobalPeaks is not null)
        : null;

    /// <summary>The motion of the point on the line of its nodes that an offset ties to its centroid.</summary>
    internal Motion MotionOfNodeLine(double position)
    {
        var (u, r) = MotionAt(position);
        return new(u + r.Cross(Element.PointAt(position) - Element.CentroidAt(position)), r);
    }

    private static SectionForces Each(Func<MemberQuantity, double> value) => new(
        value(MemberQuantity.N), value(MemberQuantity.Vy), value(MemberQuantity.Vz), value(MemberQuantity.T),
        value(MemberQuantity.My), value(MemberQuantity.Mz))
    { B = value(MemberQuantity.Bimoment) };

    private bool Jumps(SectionForces before, SectionForces after)
    {
        double change = 0, size = 0;
        for (var component = 0; component < 6; component++)
        {
            var arm = component < 3 ? Length : 1;
            change += arm * Math.Abs(after[component] - before[component]);
            size += arm * Math.Abs(after[component]);
        }

        return change > 1e-9 * size;
    }

    private (int Piece, double T) Locate(double position, bool before)
    {
        if (!(position >= -1e-6 * Length && position <= (1 + 1e-6) * Length))
            throw new ArgumentOutOfRangeException(nameof(position), position, $"The position is off member '{Member.Name}'.");
        var piece = Curves.PieceAt(position, before);
        return (piece, (position - Curves.Breaks[piece]) / (Curves.Breaks[piece + 1] - Curves.Breaks[piece]));
    }

    private MemberStation Station(int piece, double t) => new(Curves.PositionIn(piece, t), Forces(piece, t), Motion(piece, t));

    private SectionForces Forces(int piece, double t) => Curves.ForcesIn(piece, t);

    private Motion Motion(int piece, double t)
    {
        Span<double> u = stackalloc double[6];
        for (var component = 0; component < 6; component++)
            u[component] = (Curves.GlobalPeaks ?? Curves).ValueIn(piece, MemberCurves.Motion + component, t);
        return Curves.GlobalPeaks is null ? Element.ToGlobal(u) : new(new(u[0], u[1], u[2]), new(u[3], u[4], u[5]));
    }
}
