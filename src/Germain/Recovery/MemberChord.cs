using Germain.Elements;
using Germain.Numerics;

namespace Germain.Recovery;

/// <summary>A beam's deflection from its chord, the straight line between its displaced ends.</summary>
internal static class MemberChord
{
    /// <summary>The greatest distance, where it is, and that distance over the length between the member's nodes.</summary>
    public static (double Distance, double Position, double OfSpan) Deflection(MemberElement element, MemberCurves curves)
    {
        const int V = MemberCurves.Motion + 1, W = MemberCurves.Motion + 2, Ry = MemberCurves.Motion + 4,
        Rz = MemberCurves.Motion + 5;
        var (length, last, rigid) = (element.Meshed.Length, curves.Pieces - 1, element.Member.RigidEnds);
        Vec3 Across(int piece, double t, double further) => new(
            0, curves.ValueIn(piece, V, t) + further * curves.ValueIn(piece, Rz, t),
            curves.ValueIn(piece, W, t) - further * curves.ValueIn(piece, Ry, t));
        var (start, end) = (Across(0, 0, -rigid.Start), Across(last, 1, rigid.End));
        var found = new MemberExtremes(0, 0, 0, 0);
        Span<double> gap = stackalloc double[curves.Order], square = stackalloc double[2 * curves.Order - 1];
        for (var piece = 0; piece <= last; piece++)
        {
            var (from, to) = (curves.Breaks[piece] / length, curves.Breaks[piece + 1] / length);
            square.Clear();
            for (var axis = 1; axis <= 2; axis++)
            {
                curves[piece, MemberCurves.Motion + axis].CopyTo(gap);
                gap[0] -= double.Lerp(start[axis], end[axis], from);
                gap[1] -= (end[axis] - start[axis]) * (to - from);
                Vectors.AddScaled(1, Polynomial.Product(gap, gap), square);
            }

            found = MemberExtremeSearch.Widen(found, curves, piece, Polynomial.Trim(square));
        }

        return (Math.Sqrt(found.Max), found.MaxAt, Math.Sqrt(found.Max) / length);
    }
}
