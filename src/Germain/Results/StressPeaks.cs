using Germain.Meshing;
using Germain.Modeling;
using Germain.Recovery;
using Germain.Shapes;
using Germain.Topology;

namespace Germain.Results;

/// <summary>Finds a case's headline stresses.</summary>
internal static class StressPeaks
{
    public const string VonMises = "von_mises";

    // A moment this far below the other is round-off.
    private const double RoundOff = 1e-9;

    // The summit is sought at a few points only, on a field that is itself approximate.
    private const double SummitSafety = 2;

    private const double NearPeak = 0.98;
    private const int MostRivals = 40;

    /// <summary>
    /// A peak at one of the <paramref name="singular"/> places keeps clear of them all, and of those that a
    /// <paramref name="coarser"/> mesh had at the same points.
    /// </summary>
    public static Dictionary<string, StressPeak> Of(
        Snapshot snapshot, IReadOnlyList<SingularPlace> singular, IReadOnlyList<SingularPlace>? coarser = null)
    {
        var peaks = new Dictionary<string, StressPeak>();
        if (snapshot.IsHeat || (!snapshot.IsSum && snapshot.Error is { Energy: 0 }))
            return peaks;
        string[] headlines = snapshot.Mesh.Kind == FreedomSets.Plate ? ["Mx", "My", VonMises] : [VonMises];
        foreach (var quantity in snapshot.Quantities.Where(quantity => headlines.Contains(quantity.Name)))
        {
            if (Find(snapshot.Stresses!, quantity, singular, coarser ?? []) is not [var peak, ..] rivals)
                continue;
            peaks[quantity.Name] = snapshot.IsPeak ? peak : peak with { Error = ErrorOf(rivals, quantity.Name, snapshot) };
        }

        // A moment that is absent has no peak to speak of.
        foreach (var (name, other) in new[] { ("Mx", "My"), ("My", "Mx") })
        {
            if (Math.Abs(peaks.GetValueOrDefault(name)?.Value / peaks.GetValueOrDefault(other)?.Value ?? 1) < RoundOff)
                peaks.Remove(name);
        }

        return peaks;
    }

    /// <summary>The test of whether any of the places covers a point.</summary>
    public static Func<Vec3, bool> Covering(IReadOnlyList<SingularPlace> places)
    {
        var tree = TreeOf(places);
        return point => tree.Where(box => box.Holds(point)).Exists(near => places[near].Covers(point));
    }

    /// <summary>The peak, and then the values so near it that one of them may be the peak of a finer mesh.</summary>
    private static List<StressPeak> Find(
        StressField field, Quantity quantity, IReadOnlyList<SingularPlace> singular, IReadOnlyList<SingularPlace> coarser)
    {
        var top = field.Values(quantity.Name);
        var bottom = quantity.VariesWithSurface ? field.Values(quantity.Name, Surface.Bottom) : top;
        StressPeak At(int slot)
        {
            var (point, isBelow) = (field.Discretization.Mesh.Points[field.Slots.Nodes[slot]], bottom[slot] > top[slot]);
            var (value, surface) = isBelow ? (bottom[slot], Surface.Bottom) : (top[slot], Surface.Top);
            return new(value, point) { Slot = slot, Surface = surface };
        }

        double SizeAt(int slot) => Math.Max(Math.Abs(top[slot]), Math.Abs(bottom[slot]));
        var slots = Enumerable.Range(0, top.Length).Where(slot => SizeAt(slot) > 0).ToList();
        if (slots.Count == 0)
            return [];
        var greatest = At(slots.MaxBy(SizeAt));
        var covering = singular.Where(place => place.Covers(greatest.At));
        if (covering.MinBy(place => (place.Cause, place.DistanceTo(greatest.At))) is not { } place)
        {
            var isSpoilt = Covering(singular);
            var rivals = slots.Where(slot => slot != greatest.Slot && SizeAt(slot) >= NearPeak * SizeAt(greatest.Slot))
                .OrderByDescending(SizeAt).Select(At).Where(one => !isSpoilt(one.At)).Take(MostRivals);
            var shortfall = ShortfallOf(greatest, field, greatest.Surface == Surface.Top ? top : bottom);
            return [greatest with { Shortfall = shortfall }, .. rivals];
        }

        // A coarse mesh may have had a corner where a finer one has a curve. On one of a few cells, every node may be too near.
        var present = TreeOf(singular);
        var lasting = coarser.Where(wide => present.Where(BoxOf(wide).Meets)
            .Exists(near => wide.DistanceTo(singular[near].From) < 0.1 * wide.Reach));
        List<SingularPlace> avoided = [.. lasting, .. singular];
        var isCovered = Covering(avoided);
        var away = slots.OrderByDescending(SizeAt).Select(At).FirstOrDefault(one => !isCovered(one.At));
        var radius = away is null ? 0 : avoided.Where(near => near.Covers(greatest.At)).Max(near => near.Reach);
        return [(away ?? greatest) with { Singular = new(place.Cause, greatest.Value, place.Nearest(greatest.At), radius) }];
    }

    private static Extent BoxOf(SingularPlace place) => Extent.Of(place.From, place.To).Grown(place.Reach);

    private static BoxTree TreeOf(IReadOnlyList<SingularPlace> places) => new(places.Count, index => BoxOf(places[index]));

    /// <summary>How far the field rises above the peak's node in the cells around it, on the way to their other nodes.</summary>
    private static double ShortfallOf(StressPeak peak, StressField field, double[] values)
    {
        var (mesh, highest) = (field.Discretization.Mesh, 1.0);
        foreach (var (part, index) in mesh.NodeCells[field.Slots.Nodes[peak.Slot]])
        {
            var shape = mesh.Parts[part].Shape;
            var slots = field.Slots.OfParts[part].AsSpan(index * shape.NodeCount, shape.NodeCount).ToArray();
            var local = Array.IndexOf(slots, peak.Slot);
            if (local < 0)
                continue;
            var from = shape.Nodes[local];
            var ways = shape.Nodes.Select(to => to - from);
            foreach (var xi in ways.SelectMany(way => Enumerable.Range(1, 4).Select(step => from + step / 8.0 * way)))
            {
                var between = new ShapeSample(shape, xi).Values.Zip(slots, (weight, slot) => weight * values[slot]).Sum();
                highest = double.MaxNumber(highest, between / peak.Value);
            }
        }

        return Math.Min(1, SummitSafety * (highest - 1));
    }

    /// <summary>
    /// How far the cells' own values lie from the smoothed peak: either way at the peak, and above it at its rivals.
    /// </summary>
    private static double ErrorOf(List<StressPeak> rivals, string quantity, Snapshot snapshot)
    {
        var peak = rivals[0];
        if (peak.Singular is { Radius: 0 })
            return 1;
        var elsewhere = rivals.Skip(1).SelectMany(one => OwnValues(one, quantity, snapshot));
        var distance = OwnValues(peak, quantity, snapshot).Select(own => Math.Abs(own - peak.Value))
            .Concat(elsewhere.Select(own => Math.Abs(own) - Math.Abs(peak.Value))).Aggregate(0.0, double.MaxNumber);
        return Math.Clamp(distance / Math.Abs(peak.Value), peak.Shortfall, 1);
    }

    /// <summary>What each of the cells around a smoothed value gives there.</summary>
    private static List<double> OwnValues(StressPeak peak, string quantity, Snapshot snapshot)
    {
        var (mesh, state, slots, values) = (snapshot.Mesh, snapshot.State!, snapshot.Stresses!.Slots, new List<double>());
        foreach (var (part, index) in mesh.NodeCells[slots.Nodes[peak.Slot]])
        {
            var element = state.Discretization.ElementOfPart(part);
            var local = slots.OfParts[part].AsSpan(index * element.NodeCount, element.NodeCount).IndexOf(peak.Slot);
            if (local < 0)
                continue;

            // A collapsed cell has no stress at its very corner.
            var xi = element.Shape.Nodes[local] + 1e-6 * (element.Shape.Centre - element.Shape.Nodes[local]);
            var cell = state.Discretization.Blocks[part].Cell(mesh, index, new Vec3[Shape.MaxNodes]);
            var components = new double[element.Measure.Components];
            element.Stresses(cell, state.StateOf(part, cell, new double[element.Size]), [xi], components);
            var normal = element.Shape.Dimension == 2 ? element.Shape.Map(cell.Points, xi).Third : Vec3.UnitZ;
            values.Add(element.Measure.Value(element.Measure.IndexOf(quantity), new(components, peak.At, normal), peak.Surface));
        }

        return values;
    }
}
