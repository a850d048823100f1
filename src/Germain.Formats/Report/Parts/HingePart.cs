using Germain.Assembly;
using Germain.Formats.Text;

namespace Germain.Formats.Report;

/// <summary>The plastic hinges of a nonlinear analysis: their table, and the mechanism that they make.</summary>
internal static class HingePart
{
    private const int MostLabels = 40;

    // The largest movement is drawn as this part of the model's size.
    private const double Drawn = 0.1;

    public static void Add(Page page, StaticResult result, LoadPath path)
    {
        if (path.Hinges.Count == 0)
            return;
        page.Add(page.Figures.Width, FigureOf(page, result, path));
        var rows = path.Hinges.Take(Table.MostRows).ToList();
        var length = page.Units.For(Powers.Length, page.Mesh.Size);
        page.Add(new Table("Plastic hinges")
            .Text("Hinge", rows.Select((_, index) => Digits.Count(index + 1)))
            .Text("Member", rows.Select(hinge => hinge.Member))
            .Text("Case", rows.Select(hinge => hinge.Case))
            .Written("Factor", rows.Select(hinge => Digits.Of(hinge.Factor)))
            .Numbers("Formed at", [.. rows.Select(hinge => hinge.Position)], length)
            .Numbers("Last at", [.. rows.Select(hinge => hinge.LastPosition)], length)
            .Written("Rotation", rows.Select(hinge => Digits.Short(hinge.Rotation)), "rad")
            .Text("State", rows.Select(hinge => hinge.IsUnloaded ? "unloaded" : "plastic"))
            .Showing(rows.Count, path.Hinges.Count, "the first."));
    }

    /// <summary>
    /// The mechanism, or the last deflected shape if there is none. Without stages, that of the last case with hinges.
    /// </summary>
    private static Figure FigureOf(Page page, StaticResult result, LoadPath path)
    {
        var (scene, isStaged) = (page.Scene, result.Analysis is NonlinearAnalysis { Stages.Count: > 0 });
        var name = isStaged ? path.Steps[^1].Case : path.Hinges[^1].Case;
        MemberResult Of(CaseState state, int member) => new(state.Discretization.ElementOfMember(member), state.CurvesOf(member));
        var members = Enumerable.Range(0, page.Mesh.Members.Count).Select(member => path.Mechanism is var (from, to)
            ? (From: Of(from, member), To: Of(to, member))
            : (From: null, To: result.Cases[name].Member(member))).ToDictionary(one => one.To.Member.Name);
        (Vec3 Point, Vec3 Move) At(string member, double position) => members[member] is var (from, to)
            ? (to.Element.PointAt(position),
                to.MotionAt(position).Translation - (from?.MotionAt(position).Translation ?? default))
            : default;
        var lines = members.Select(one => one.Value.To.Stations().Select(station => station.Position).Prepend(0)
            .Append(one.Value.To.Length)
            .Select(position => At(one.Key, position)).ToList()).ToList();
        var largest = lines.Max(line => line.Max(one => one.Move.Length));
        Vec3 Moved((Vec3 Point, Vec3 Move) one) => one.Point + (largest > 0 ? Drawn * page.Mesh.Size / largest : 0) * one.Move;
        Vec3[] ends = [.. lines.SelectMany(line => line.Zip(line.Skip(1), (a, b) => new[] { Moved(a), Moved(b) }))
            .SelectMany(pair => pair)];

        var drawing = new FrameDiagrams(new(scene.Whole), page.Figures.Width).Start(ends);
        drawing.Segments(Pen.Ghost, scene.Positions, scene.Chords);
        drawing.Segments(Pen.Shape, ends);
        foreach (var (index, hinge) in path.Hinges.Index().Where(one => isStaged || one.Item.Case == name))
        {
            // A hinge at a joint is drawn a little way into its own member.
            var length = members[hinge.Member].To.Length;
            var point = Moved(At(hinge.Member, Math.Clamp(hinge.LastPosition, 0.03 * length, 0.97 * length)));
            drawing.Ring(point, hinge.IsUnloaded ? 2 : 4.5);
            if (index < MostLabels)
                drawing.Label(point, Digits.Count(index + 1), Palette.Negative, point - scene.Centre);
        }

        var caption = $"{(path.Mechanism is null ? "The deflected shape" : "The mechanism")} of {name}, not to scale, " +
            "with the hinges numbered in order. A small ring is a hinge that has unloaded.";
        return new(drawing.Finish(), caption);
    }
}
