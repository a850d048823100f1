using Germain.Formats.Text;
using Germain.Meshing;
using Germain.Recovery;

namespace Germain.Formats.Report;

/// <summary>A case's member forces and deflected shape, drawn on the frame with their extremes labelled.</summary>
internal sealed class FrameDiagrams(View view, double width)
{
    private const int MostLabels = 36;

    // More members than these are hard to tell apart in an oblique view.
    private const int FewInSpace = 20;

    private readonly Scene scene = view.Shown.Scene;
    private readonly Mesh mesh = view.Shown.Scene.Mesh;
    private readonly IReadOnlyList<int> members = view.Shown.Members;

    /// <summary>How far from its member the largest value is drawn.</summary>
    private double Reach => Math.Min(0.11 * mesh.Size, 0.33 * members.Average(member => mesh.Members[member].Length));

    /// <summary>Whether the members lie in the plane of the figure, so that labels on many of them can be told apart.</summary>
    private bool IsFaceOn => view.Sight is not { } sight ? scene.IsFlat : view.Shown.Chords.TrueForAll(vertex =>
        Math.Abs((scene.Positions[vertex] - scene.Positions[view.Shown.Chords[0]]).Dot(sight)) <= mesh.Tolerance);

    /// <summary>
    /// The members of a space frame that bend in one plane with a given one, seen square on; null if that would show nothing new.
    /// </summary>
    public static View? PlaneOf(Scene scene, string member, MemberQuantity moment)
    {
        var (mesh, axis) = (scene.Mesh, moment == MemberQuantity.My ? 1 : 2);
        if (scene.IsFlat || mesh.Members.Count <= FewInSpace)
            return null;
        var index = mesh.MemberIndex[member];
        var (normal, origin) = (mesh.AxesOf(index)[axis], mesh.Points[mesh.Members[index].Nodes[0]]);
        List<int> inPlane =
        [
            .. scene.Whole.Members.Where(other => mesh.AxesOf(other)[axis].Cross(normal).Length < 0.01
                && Math.Abs((mesh.Points[mesh.Members[other].Nodes[0]] - origin).Dot(normal)) <= mesh.Tolerance),
        ];
        return inPlane.Count is > 1 and <= SceneFigures.MostDrawnMembers
            ? new(new(scene, [], inPlane), Math.CopySign(1, normal.Dot(Projection.Oblique)) * normal)
            : null;
    }

    /// <summary>A force plotted across each member, positive and negative parts in their own colours.</summary>
    public Picture Force(CasePose pose, MemberQuantity quantity, DisplayUnit unit)
    {
        var largest = members.Max(member => pose.Result.Member(member).Extremes(quantity)!.Value.Magnitude);
        var reach = largest > pose.Noise(quantity.Unit()) ? Reach / largest : 0;
        var side = CasePose.DiagramAxis(quantity, mesh.Kind);
        var lobes = new List<(bool Positive, Vec3[] Outline)>();
        var labels = new List<(double Value, Vec3 At, Vec3 Toward)>();
        var colouredOnly = members.All(member => mesh.Members[member].Member.IsBar) && quantity == MemberQuantity.N;
        foreach (var index in members)
        {
            var member = pose.Result.Member(index);
            var (stations, found) = (member.Stations(members.Count > 60 ? 8 : 24), member.Extremes(quantity)!.Value);
            var across = Math.Sign(side) * (colouredOnly ? 0.25 : 1) * reach * member.Axes[Math.Abs(side)];
            var values = stations.Select(station => station.Forces[(int)quantity]).ToArray();
            var points = stations.Select(station => member.Element.PointAt(station.Position));
            AddLobes(lobes, [.. points], values, across, 1e-6 * largest,
                colouredOnly);

            void Label(double value, double position, double lean) => labels.Add((value,
                member.Element.PointAt(position) + (colouredOnly ? 0 : value) * across,
                    Math.Sign(value) * across.Unit() + lean * member.Axes.X));
            if (found.Max - found.Min < 1e-4 * largest)
            {
                Label(found.Max, member.Length / 2, 0);
                continue;
            }
            Label(values[0], 0, 0.5);
            Label(values[^1], member.Length, -0.5);
            if (found.Max > Math.Max(values[0], values[^1]) + 3e-3 * largest)
                Label(found.Max, found.MaxAt, 0);
            if (found.Min < Math.Min(values[0], values[^1]) - 3e-3 * largest)
                Label(found.Min, found.MinAt, 0);
        }
        return Draw(lobes, labels, unit, largest, thin: colouredOnly).Finish().WithHeading(unit.Heading(NameOf(quantity)));
    }

    /// <summary>
    /// The positive part of a force's greatest value over the combinations, and the negative part of its least.
    /// </summary>
    public Picture Envelope(EnvelopePose pose, MemberQuantity quantity, DisplayUnit unit)
    {
        var envelope = pose.Envelope;
        MemberExtremes ExtremesOf(int member) => envelope.OfMember(member)[(int)quantity]?.Extremes ?? default;
        var largest = members.Max(member => ExtremesOf(member).Magnitude);
        var reach = largest > 0 ? Reach / largest : 0;
        var (side, steps) = (CasePose.DiagramAxis(quantity, mesh.Kind), members.Count > 60 ? 8 : 48);
        var lobes = new List<(bool Positive, Vec3[] Outline)>();
        var labels = new List<(double Value, Vec3 At, Vec3 Toward)>();
        foreach (var index in members)
        {
            var (element, along, found) = (envelope.ElementOf(index), pose.Along(index), ExtremesOf(index));
            var (start, end) = (element.Positions[0], element.Positions[^1]);
            var even = Enumerable.Range(0, steps + 1).Select(i => double.Lerp(start, end, (double)i / steps));
            double[] stations = [.. even.Union([found.MaxAt, found.MinAt]).Order()];
            var bounds = Array.ConvertAll(stations, position => along.At(quantity, position, before: position == end));
            var feet = Array.ConvertAll(stations, element.PointAt);
            var across = Math.Sign(side) * reach * element.Axes[Math.Abs(side)];
            foreach (var (sign, peak, position) in new[] { (1, found.Max, found.MaxAt), (-1, found.Min, found.MinAt) })
            {
                var values = Array.ConvertAll(bounds, bound => sign > 0 ? bound.Max : bound.Min);

                var own = new List<(bool Positive, Vec3[])>();
                AddLobes(own, feet, values, across, 1e-6 * largest, centred: false);
                lobes.AddRange(own.Where(lobe => lobe.Positive == sign > 0));
                if (sign * peak > 0)
                    labels.Add((peak, element.PointAt(position) + peak * across, sign * across));
            }
        }
        return Draw(lobes, labels, unit, largest, thin: false).Finish()
            .WithHeading(unit.Heading($"{NameOf(quantity)}, envelope"));
    }

    private Drawing Draw(List<(bool, Vec3[] Outline)> lobes, List<(double Value, Vec3 At, Vec3 Toward)> labels, DisplayUnit unit,
        double largest, bool thin)
    {
        var drawing = Start([.. lobes.SelectMany(lobe => lobe.Outline)]);
        foreach (var (positive, outline) in lobes)
            drawing.Polygon(Pen.Area(positive ? Palette.Positive : Palette.Negative), outline);
        var areMany = members.Count > (IsFaceOn ? 100 : FewInSpace);
        drawing.Segments(areMany || thin ? Pen.Thin : Pen.Member, scene.Positions, view.Shown.Chords);

        // The two extremes come first, so that they always find room.
        labels.RemoveAll(label => Math.Abs(label.Value) < 1e-3 * largest);
        labels.Sort((a, b) => Math.Abs(b.Value).CompareTo(Math.Abs(a.Value)));
        if (labels.FindIndex(label => label.Value * labels[0].Value < 0) is > 1 and var opposite)
            (labels[1], labels[opposite]) = (labels[opposite], labels[1]);
        var isCrowded = members.Count > (IsFaceOn ? 60 : 6);
        foreach (var (value, at, toward) in labels.Take(isCrowded ? 2 : MostLabels))
        {
            if (isCrowded)
                drawing.Ring(at, 2.5);
            var text = Digits.Fixed(unit.Factor * value, unit.Factor * largest);
            drawing.Label(at, text, value > 0 ? Palette.Positive : Palette.Negative, toward);
        }
        return drawing;
    }

    /// <summary>
    /// The displaced frame over the unloaded one, with the largest displacement of each of the most displaced members.
    /// </summary>
    public Picture Deflection(Pose pose, Contour magnitude, double factor)
    {
        var positions = pose.Displaced(factor);
        var drawing = Start(view.Shown.Among(positions));
        drawing.Segments(Pen.Ghost, scene.Positions, view.Shown.Chords);
        drawing.Segments(Pen.Shape, positions, view.Shown.Lines);
        var peaks = members
            .Select(member =>
                Enumerable.Range(scene.MemberStart[member], scene.Stations[member].Length)
                    .MaxBy(vertex => magnitude.Values[vertex]))
            .Where(vertex => magnitude.Values[vertex] > 0.02 * magnitude.Largest)
            .OrderByDescending(vertex => magnitude.Values[vertex]);
        var thinning = new Thinning(0.15 * mesh.Size);
        var highest = view.Shown.Lines.Max(vertex => magnitude.Values[vertex]);
        foreach (var vertex in peaks.Where(vertex => thinning.Admits(positions[vertex]))
            .Take(scene.IsPlane && members.Count < 8 ? 4 : 1))
        {
            var value = magnitude.Values[vertex] > highest * (1 - 1e-9) ? magnitude.Largest : magnitude.Values[vertex];
            var text = Digits.Fixed(magnitude.Unit.Factor * value, magnitude.Unit.Factor * magnitude.Largest);
            drawing.Ring(positions[vertex], 2.5);
            drawing.Label(positions[vertex], text, Palette.Positive,
                0.3 * pose.Displacements![vertex].Unit() + (positions[vertex] - scene.Centre).Unit());
        }
        return drawing.Finish().WithHeading(magnitude.Unit.Heading(magnitude.Name));
    }

    private string NameOf(MemberQuantity quantity) => MemberQuantities.Of(mesh.Kind).First(one => one.Quantity == quantity).Name;

    /// <summary>
    /// Splits a member's diagram at its zeros into outlines of one sign. A bar's is a band on both of its sides.
    /// </summary>
    private static void AddLobes(List<(bool, Vec3[])> lobes, Vec3[] feet, double[] values, Vec3 across, double zero, bool centred)
    {
        if (centred)
        {
            var tips = feet.Zip(values, (foot, value) => foot + value / 2 * across).ToArray();
            lobes.Add((values.Sum() > 0, [.. tips, .. feet.Zip(tips, (foot, tip) => 2 * foot - tip).Reverse()]));
            return;
        }

        var (outline, sign) = (new List<Vec3> { feet[0] }, 0);
        for (var i = 0; i < feet.Length; i++)
        {
            var here = Math.Abs(values[i]) > zero ? Math.Sign(values[i]) : 0;
            if (here * sign < 0)
            {
                var crossing = feet[i - 1] + values[i - 1] / (values[i - 1] - values[i]) * (feet[i] - feet[i - 1]);
                lobes.Add((sign > 0, [.. outline, crossing]));
                outline = [crossing];
            }
            sign = here == 0 ? sign : here;
            outline.Add(feet[i] + values[i] * across);
        }
        if (sign != 0)
            lobes.Add((sign > 0, [.. outline, feet[^1]]));
    }

    /// <summary>A figure of the supports, with room for the model and some further points.</summary>
    public Drawing Start(Vec3[] extent)
    {
        var supports = view.Shown.IsWhole ? scene.Supports : new();
        Vec3[][] points = [view.Shown.Among(scene.Positions), extent, [.. supports.Strokes]];
        var drawing = new Drawing(new(view.Sight ?? scene.Sight, points, width, 340, 22, side: 24));
        drawing.Segments(Pen.Ghost, scene.Positions, view.Shown.Outline.Count < 10_000 ? view.Shown.Outline : []);
        drawing.Sketch(Palette.Faint, supports);
        return drawing;
    }
}
