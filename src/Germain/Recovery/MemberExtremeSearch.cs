using Germain.Elements;

namespace Germain.Recovery;

/// <summary>Finds the true extremes along a member: on either side of every break, and where a slope vanishes.</summary>
internal static class MemberExtremeSearch
{
    /// <summary>
    /// Widens the extremes found so far by those of a quantity. One that the member does not have leaves them as they are.
    /// </summary>
    public static MemberExtremes Widen(MemberExtremes found, MemberCurves curves, MemberElement element, MemberQuantity quantity)
    {
        if (quantity == MemberQuantity.Stress && curves.Fibres is { Stations: var stations })
            return stations.Aggregate(
                found, (sum, at) => sum.With(at.Reading.Least, at.Position).With(at.Reading.Greatest, at.Position));
        if (quantity == MemberQuantity.Stress)
            return HasStress(curves, element) ? WidenStress(found, curves, element) : found;
        if (quantity == MemberQuantity.Bimoment && !curves.Warps)
            return found;
        for (var piece = 0; piece < curves.Pieces; piece++)
            found = Widen(found, curves, piece, curves[piece, quantity.Channel()]);
        return found;
    }

    /// <summary>
    /// Whether the extreme fibres are known. In space a depth alone serves while nothing bends the member sideways.
    /// </summary>
    public static bool HasStress(MemberCurves curves, MemberElement element)
    {
        var section = element.Section;
        if (section.StressPerMy is not { } perMy)
            return false;
        if (section.StressPerMz is not null || section.Iy == 0)
            return section.StressPerMz is not null;
        double Size(MemberQuantity quantity) => Widen(MemberExtremes.None, curves, element, quantity).Magnitude;
        return Size(MemberQuantity.Mz) <= 1e-9 * (Size(MemberQuantity.My) + Size(MemberQuantity.N) / (section.A * perMy));
    }

    /// <summary>Whether the extreme fibres are the four corners of one box all along the member.</summary>
    public static bool HasCorners(MemberElement element) =>
        element is { Section: { IsRound: false, IsLopsided: false, Iyz: 0 }, Warps: false, Tapers: false };

    /// <summary>
    /// The least and greatest normal stress on a cross-section. Peaks have no signs, so their stresses add in size.
    /// </summary>
    public static (double Min, double Max) FibreStresses(MemberSection section, SectionForces forces, bool arePeaks)
    {
        var mean = forces.N == 0 ? 0 : forces.N / section.A;
        if (section.Fibres.Length == 0 || (section is { IsLopsided: false, Iyz: 0 } && forces.B == 0))
        {
            var y = forces.My * section.StressPerMy.GetValueOrDefault();
            var z = forces.Mz * section.StressPerMz.GetValueOrDefault();
            var bending = section.IsRound ? Math.Sqrt(y * y + z * z) : Math.Abs(y) + Math.Abs(z);
            return (mean - bending, mean + bending);
        }

        double least = 0, greatest = 0;
        foreach (var fibre in section.Fibres)
        {
            var (y, z) = (section.StressAt(fibre, 0, forces.My, 0, 0), section.StressAt(fibre, 0, 0, forces.Mz, 0));
            var warping = section.StressAt(fibre, 0, 0, 0, forces.B);
            var stress = arePeaks ? Math.Abs(y) + Math.Abs(z) + Math.Abs(warping) : y + z + warping;
            (least, greatest) = (Math.Min(least, arePeaks ? -stress : stress), Math.Max(greatest, stress));
        }

        return (mean + least, mean + greatest);
    }

    /// <summary>The greatest height on a piece: each local peak among even samples is closed in on by golden sections.</summary>
    public static (double Height, double T) Summit(Func<double, double> height, int steps)
    {
        var (before, here) = (double.NegativeInfinity, height(0));
        var best = (Height: here, T: 0.0);
        for (var step = 0; step <= steps; step++)
        {
            var (t, after) = ((double)step / steps, step < steps ? height((step + 1.0) / steps) : double.NegativeInfinity);
            best = here > best.Height ? (here, t) : best;
            var isPeak = steps > 1 && here >= before && here >= after
                && ((step > 0 && step < steps) || height(Math.Clamp(t, 1e-6, 1 - 1e-6)) > here);
            if (isPeak)
            {
                var (low, high) = (Math.Max(0, t - 1.0 / steps), Math.Min(1, t + 1.0 / steps));
                while (high - low > 1e-7)
                {
                    var inset = 0.382 * (high - low);
                    (low, high) = height(low + inset) < height(high - inset) ? (low + inset, high) : (low, high - inset);
                }

                best = height(low) > best.Height ? (height(low), low) : best;
            }

            (before, here) = (here, after);
        }

        return best;
    }

    /// <summary>Writes the stress along a piece at corner 0 to 3 of a member that has corners.</summary>
    public static void CornerStress(MemberCurves curves, int piece, MemberSection section, int corner, Span<double> stress)
    {
        Span<double> n = curves[piece, 0], my = curves[piece, 4], mz = curves[piece, 5];
        var perN = section.A > 0 ? 1 / section.A : 0;
        var perMy = (corner < 2 ? 1 : -1) * section.StressPerMy.GetValueOrDefault();
        var perMz = (corner % 2 == 0 ? 1 : -1) * section.StressPerMz.GetValueOrDefault();
        for (var k = 0; k < stress.Length; k++)
            stress[k] = perN * n[k] + perMy * my[k] + perMz * mz[k];
    }

    /// <summary>Widens the extremes found so far by those of a polynomial on one piece of some curves.</summary>
    public static MemberExtremes Widen(MemberExtremes found, MemberCurves curves, int piece, ReadOnlySpan<double> p)
    {
        var (first, last) = (p[0], Polynomial.EndValue(p));
        found = found.With(first, curves.Breaks[piece]).With(last, curves.Breaks[piece + 1]);

        // A term c tᵏ sags below its chord by at most c (k − 1)/(k + 2), which spares many a search.
        double above = 0, below = 0;
        for (var k = 2; k < p.Length; k++)
        {
            var sag = p[k] * (k - 1) / (k + 2);
            (above, below) = sag < 0 ? (above - sag, below) : (above, below + sag);
        }

        if (Math.Max(first, last) + above <= found.Max && Math.Min(first, last) - below >= found.Min)
            return found;
        Span<double> points = stackalloc double[p.Length];
        foreach (var t in points[..Polynomial.TurningPoints(p, points)])
            found = found.With(Polynomial.Value(p, t), curves.PositionIn(piece, t));
        return found;
    }

    private static MemberExtremes WidenStress(MemberExtremes found, MemberCurves curves, MemberElement element)
    {
        Span<double> stress = stackalloc double[curves.Order];
        for (var piece = 0; piece < curves.Pieces; piece++)
        {
            if (!HasCorners(element))
            {
                found = WidenSampled(found, curves, element, piece);
                continue;
            }

            for (var corner = 0; corner < 4; corner++)
            {
                CornerStress(curves, piece, element.Section, corner, stress);
                found = Widen(found, curves, piece, Polynomial.Trim(stress));
            }
        }

        return found;
    }

    /// <summary>The extreme stress of a prism is convex in the forces, so it peaks at an end unless they are curved.</summary>
    private static MemberExtremes WidenSampled(MemberExtremes found, MemberCurves curves, MemberElement element, int piece)
    {
        (double Min, double Max) At(double t) =>
            FibreStresses(
                element.SectionAt(curves.PositionIn(piece, t)), curves.ForcesIn(piece, t), curves.GlobalPeaks is not null);

        int Degree(int channel) => Polynomial.Trim(curves[piece, channel]).Length - 1;

        var degree = Math.Max(Math.Max(Degree(0), element.Tapers || curves.Warps ? 2 : 0), Math.Max(Degree(4), Degree(5)));
        var steps = degree < 2 ? 1 : 4 * degree;
        var (greatest, least) = (Summit(t => At(t).Max, steps), Summit(t => -At(t).Min, steps));
        return found.With(greatest.Height, curves.PositionIn(piece, greatest.T))
            .With(-least.Height, curves.PositionIn(piece, least.T));
    }
}
