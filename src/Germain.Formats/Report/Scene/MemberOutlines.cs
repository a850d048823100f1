using Germain.Sections;

namespace Germain.Formats.Report;

/// <summary>The outlines of members' sections, with few enough corners to draw many times.</summary>
internal static class MemberOutlines
{
    // An arc is drawn by chords that each turn through about this angle, in radians.
    private const double Turn = 0.3;

    /// <summary>The indices of the corners of a loop that are kept: every sharp one, and some along each arc.</summary>
    public static List<int> Corners(Vec3[] loop)
    {
        var (kept, turned) = (new List<int>(), 0.0);
        for (var i = 0; i < loop.Length; i++)
        {
            var (before, after) = (loop[i] - loop[(i + loop.Length - 1) % loop.Length], loop[(i + 1) % loop.Length] - loop[i]);
            turned += Math.Atan2(before.Cross(after).Length, before.Dot(after));

            // Where an arc meets a straight side, the lengths of the chords jump.
            if (turned < Turn && before.Length / after.Length is > 0.5 and < 2)
                continue;
            kept.Add(i);
            turned = 0;
        }

        return kept;
    }

    /// <summary>
    /// The loops at a member's two ends, in its local y and z from the line of its nodes, with the same corners at each. Null if
    /// its section has no shape.
    /// </summary>
    public static (List<Vec3[]> Start, List<Vec3[]> End)? Of(Member member)
    {
        if (member.Section.Profile is not { } profile)
            return null;
        var start = AnalysedShape.Of(profile).Integrals.Loops;
        var end = member.EndSection?.Profile is { } last ? AnalysedShape.Of(last).Integrals.Loops : start;
        end = end.Select(loop => loop.Length).SequenceEqual(start.Select(loop => loop.Length)) ? end : start;
        var (corners, offset) = (start.ConvertAll(Corners), new Vec3(member.Offset.Y, member.Offset.Z));
        List<Vec3[]> Thinned(List<Vec3[]> loops) =>
            [.. loops.Zip(corners, (loop, kept) => kept.Select(i => loop[i] + offset).ToArray())];
        return (Thinned(start), Thinned(end));
    }
}
