using Germain.Formats.Text;
using Germain.Meshing;

namespace Germain.Formats.Report;

/// <summary>A case's member forces and deflected shape, drawn on the frame with their extremes labelled.</summary>
internal sealed class FrameDiagrams(Scene scene, double width)
{
    private const int MostLabels = 36;

    private readonly Mesh mesh = scene.Mesh;

    /// <summary>How far from its member the largest value is drawn.</summary>
    private double Reach { get; } = scene.Mesh.Members.Count == 0
        ? 0
        : Math.Min(0.11 * scene.Mesh.Size, 0.33 * scene.Mesh.Members.Average(member => member.Length));

    /// <summary>A force plotted across each member, positive and negative parts in their own colours.</summary>
    public Html Force(CasePose pose, MemberQuantity quantity, DisplayUnit unit, string description)
    {
        var largest = pose.RangeOf(quantity)!.Range.Largest();
        var side = CasePose.DiagramAxis(quantity, mesh.Kind);
        var lobes = new List<(bool Positive, Vec3[] Outline)>();
        var labels = new List<(double Value, Vec3 At, Vec3 Toward)>();
        var colouredOnly = mesh.Members.All(member => member.Member.IsBar) && quantity == MemberQuantity.N;
        for (var index = 0; index < mesh.Members.Count; index++)
        {
            var member = pose.Result.Member(index);
            var (stations, found) = (member.Stations(mesh.Members.Count > 60 ? 8 : 24), member.Extremes(quantity)!.Value);
            var across = Math.Sign(side) * (colouredOnly ? 0.25 : 1) * Reach / largest * member.Axes[Math.Abs(side)];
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
        return Draw(lobes, labels, unit, largest, thin: colouredOnly).ToSvg(description);
    }

    /// <summary>
    /// The positive part of a force's greatest value over the combinations, and the negative part of its least.
    /// </summary>
    public Html Envelope(Envelope envelope, EnvelopePose pose, MemberQuantity quantity, DisplayUnit unit, string description)
    {
        MemberExtremes ExtremesOf(int member) => envelope.OfMember(member)[(int)quantity]?.Extremes ?? default;
        var largest = Enumerable.Range(0, mesh.Members.Count).Max(member => ExtremesOf(member).Magnitude);
        var (side, steps) = (CasePose.DiagramAxis(quantity, mesh.Kind), mesh.Members.Count > 60 ? 8 : 48);
        var lobes = new List<(bool Positive, Vec3[] Outline)>();
        var labels = new List<(double Value, Vec3 At, Vec3 Toward)>();
        for (var index = 0; index < mesh.Members.Count; index++)
        {
            var (element, along, found) = (envelope.ElementOf(index), pose.Along(index), ExtremesOf(index));
            var (start, end) = (element.Positions[0], element.Positions[^1]);
            var even = Enumerable.Range(0, steps + 1).Select(i => double.Lerp(start, end, (double)i / steps));
            double[] stations = [.. even.Union([found.MaxAt, found.MinAt]).Order()];
            var bounds = Array.ConvertAll(stations, position => along.At(quantity, position, before: position == end));
            var feet = Array.ConvertAll(stations, element.PointAt);
            var across = Math.Sign(side) * Reach / largest * element.Axes[Math.Abs(side)];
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
        return Draw(lobes, labels, unit, largest, thin: false).ToSvg(description);
    }

    private Drawing Draw(List<(bool, Vec3[] Outline)> lobes, List<(double Value, Vec3 At, Vec3 Toward)> labels, DisplayUnit unit,
        double largest, bool thin)
    {
        var drawing = Start([.. lobes.SelectMany(lobe => lobe.Outline)]);
        foreach (var (positive, outline) in lobes)
            drawing.Polygon(positive ? "area positive" : "area negative", outline);
        var areMany = mesh.Members.Count > (scene.IsPlane ? 100 : 20);
        drawing.Segments(areMany || thin ? "thin" : "member", scene.Positions, scene.Chords);

        // The two extremes come first, so that they always find room.
        labels.RemoveAll(label => Math.Abs(label.Value) < 1e-3 * largest);
        labels.Sort((a, b) => Math.Abs(b.Value).CompareTo(Math.Abs(a.Value)));
        if (labels.FindIndex(label => label.Value * labels[0].Value < 0) is > 1 and var opposite)
            (labels[1], labels[opposite]) = (labels[opposite], labels[1]);
        var isCrowded = mesh.Members.Count > (scene.IsFlat ? 60 : 6);
        foreach (var (value, at, toward) in labels.Take(isCrowded ? 2 : MostLabels))
        {
            if (isCrowded)
                drawing.Ring(at, 2.5);
            var text = Digits.Fixed(unit.Factor * value, unit.Factor * largest);
            drawing.Label(at, text, value > 0 ? "positive" : "negative", toward,
                tagged: isCrowded);
        }
        return drawing;
    }

    /// <summary>
    /// The displaced frame over the unloaded one, with the largest displacement of each of the most displaced members.
    /// </summary>
    public Html Deflection(CasePose pose, Contour magnitude, double factor, string description)
    {
        var positions = pose.Displaced(factor);
        var drawing = Start(positions);
        drawing.Segments("ghost", scene.Positions, scene.Chords);
        drawing.Segments("shape", positions, scene.Lines);
        var peaks = Enumerable.Range(0, mesh.Members.Count)
            .Select(member =>
                Enumerable.Range(scene.MemberStart[member], scene.Stations[member].Length)
                    .MaxBy(vertex => magnitude.Values[vertex]))
            .Where(vertex => magnitude.Values[vertex] > 0.02 * magnitude.Largest)
            .OrderByDescending(vertex => magnitude.Values[vertex]);
        var (thinning, highest) = (new Thinning(0.15 * mesh.Size), Table.Largest(magnitude.Values));
        foreach (var vertex in peaks.Where(vertex => thinning.Admits(positions[vertex]))
            .Take(scene.IsPlane && mesh.Members.Count < 8 ? 4 : 1))
        {
            var value = magnitude.Values[vertex] > highest * (1 - 1e-9) ? magnitude.Largest : magnitude.Values[vertex];
            var text = Digits.Fixed(magnitude.Unit.Factor * value, magnitude.Unit.Factor * magnitude.Largest);
            drawing.Ring(positions[vertex], 2.5);
            drawing.Label(positions[vertex], text, "positive",
                0.3 * pose.Displacements![vertex].Unit() + (positions[vertex] - scene.Centre).Unit(), tagged: true);
        }
        return drawing.ToSvg(description);
    }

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
        Vec3[] strokes = [.. scene.Supports.Strokes];
        var drawing = new Drawing(new(scene.Sight, [scene.Positions, extent, strokes], width, 340, 22, side: 24));
        drawing.Segments("ghost", scene.Positions, scene.Skin.Outline.Count < 10_000 ? scene.Skin.Outline : []);
        drawing.Sketch("faint", scene.Supports);
        return drawing;
    }
}
