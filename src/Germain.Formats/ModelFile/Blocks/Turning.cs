using Germain.Elements;
using Germain.Formats.Keys;
using Germain.Formats.Yaml;

namespace Germain.Formats.Blocks;

/// <summary>Turns the members and loads of a group that is repeated round an axis.</summary>
internal static class Turning
{
    // A roll or a component below this, relative to its whole, is the round-off of the turn.
    private const double RoundOff = 1e-12;

    /// <summary>The roll that gives a copy of a member the turned local axes of the original.</summary>
    public static double Roll(Entry entry, (string Start, string End) ends, double roll)
    {
        if (entry.Placement is not { Turns: true } placement || entry.Sound?.Positions is not { } positions
            || !positions.TryGetValue(ends.Start, out var start) || !positions.TryGetValue(ends.End, out var end) || start == end)
        {
            return roll;
        }

        var wanted = placement.Turn(MemberElement.AxesOf(placement.Rotation.ToLocal(end - start), roll).Y);
        var plain = MemberElement.AxesOf(end - start, 0);
        var turned = Math.Atan2(wanted.Dot(plain.Z), wanted.Dot(plain.Y));
        return Math.Abs(turned - roll) < RoundOff ? roll : turned;
    }

    /// <summary>
    /// A load in global axes turns with its group. Gravity does not, and an imposed movement follows its support.
    /// </summary>
    public static Load Turn(Entry entry, Load load)
    {
        if (entry.Placement is not { } placement)
            return load;
        entry.Check(
            load is not Centrifugal && (load is not InitialStress || !placement.Turns),
            "This load cannot move with its group. Write it outside the group.");
        return !placement.Turns ? load : load switch
        {
            PointLoad { Axes: LoadAxes.Global } point =>
                point with { Force = placement.Turn(point.Force), Moment = placement.Turn(point.Moment) },
            TotalLoad total => total with { Force = placement.Turn(total.Force), Moment = placement.Turn(total.Moment) },
            LineLoad { Axes: not LoadAxes.Local } line => Turn(entry, placement, line),
            SurfaceLoad surface => Turn(entry, placement, surface),
            _ => load,
        };
    }

    private static SurfaceLoad Turn(Entry entry, Placement placement, SurfaceLoad surface)
    {
        Field?[] given = [surface.Px, surface.Py, surface.Pz];
        var p = Turn(entry, placement, given);
        entry.Check(p == given || !surface.IsProjected, "A projected load cannot turn with its group. Give a pressure.", "axes");
        return surface with { Px = p[0], Py = p[1], Pz = p[2], Span = surface.Span is { } span ? placement.Turn(span) : null };
    }

    private static LineLoad Turn(Entry entry, Placement placement, LineLoad line)
    {
        LineIntensity?[] given = [line.Qx, line.Qy, line.Qz];
        if (Enumerable.Range(0, 3).All(axis => given[axis] is null || placement.Keeps(axis)))
            return line;
        entry.Check(line.Axes == LoadAxes.Global, "A projected load cannot turn with its group. Give it in local axes.", "axes");
        var starts = Turn(entry, placement, Array.ConvertAll(given, q => q?.Start));
        var ends = Turn(entry, placement, Array.ConvertAll(given, q => q?.End ?? q?.Start));
        var varies = Array.Exists(given, q => q?.End is not null);
        LineIntensity? Along(int axis) =>
            (starts[axis] ?? ends[axis]) is null ? null : new(starts[axis] ?? 0, varies ? ends[axis] ?? 0 : null);
        return line with { Qx = Along(0), Qy = Along(1), Qz = Along(2) };
    }

    private static Field?[] Turn(Entry entry, Placement placement, Field?[] components)
    {
        if (Enumerable.Range(0, 3).All(axis => components[axis] is null || placement.Keeps(axis)))
            return components;
        entry.Check(
            Array.TrueForAll(components, one => one is null or { Constant: not null }),
            "A formula in global axes cannot turn with its group. Give a value, local axes or a pressure.");
        var turned = placement.Turn(Values.VectorOf(Array.ConvertAll(components, one => one?.Constant ?? 0)));
        Field? Component(double value) => Math.Abs(value) < RoundOff * turned.Length ? null : (Field)value;
        return [.. Values.Components(turned).Select(Component)];
    }
}
