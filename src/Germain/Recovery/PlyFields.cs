using Germain.Elements;
using Germain.Materials;
using Germain.Modeling;

namespace Germain.Recovery;

/// <summary>The smoothed stresses of sections that have layers or strengths, ply by ply.</summary>
internal static class PlyFields
{
    /// <summary>The quantities that a single ply has.</summary>
    public static IReadOnlyList<Quantity> Quantities { get; } = [.. LaminateStresses.Quantities.Where(one =>
        one.VariesWithSurface || one.Name is LaminateStresses.TsaiWu or LaminateStresses.StrengthRatio)];

    /// <summary>The plies of a mesh part whose results are listed; none for a plain section.</summary>
    public static IReadOnlyList<Ply> PliesOf(this StressField field, int part) =>
        (field.Discretization.ElementOfPart(part).Measure.Linear as SurfaceMeasure)?.Section is { } section
        && (section.IsLayered || section.HasStrength)
            ? section.Laminate!.Plies
            : [];

    /// <summary>The most plies that any part has.</summary>
    public static int MostPlies(this StressField field) =>
        field.Slots.OfParts.Select((_, part) => field.PliesOf(part).Count).Max();

    /// <summary>Each slot that has plies, with its part and the stresses there.</summary>
    public static IEnumerable<(int Slot, int Part, LaminateStresses Stresses)> InPlies(this SmoothedStresses field)
    {
        foreach (var (slot, part) in field.Slots.Parts.Index().Where(one => field.PliesOf(one.Item).Count > 0))
        {
            var measure = (SurfaceMeasure)field.Discretization.ElementOfPart(part).Measure.Linear;
            var position = field.Discretization.Mesh.Points[field.Slots.Nodes[slot]];
            yield return (slot, part, measure.PliesAt(new(field.ComponentsAt(slot), position, field.Slots.Normal(slot))));
        }
    }

    /// <summary>A quantity in the ply of an index, on the face where it is worse; NaN where there is no such ply.</summary>
    public static double[] WorstInPly(this SmoothedStresses field, Quantity quantity, int ply)
    {
        var values = Enumerable.Repeat(double.NaN, field.Slots.Count).ToArray();
        foreach (var (slot, _, stresses) in field.InPlies().Where(one => ply < field.PliesOf(one.Part).Count))
        {
            var (top, bottom) = (stresses.Value(quantity, ply, Surface.Top), stresses.Value(quantity, ply, Surface.Bottom));
            values[slot] = new[] { top, bottom }.MaxBy(value => LaminateStresses.Severity(quantity.Name, value));
        }

        return values;
    }

    /// <summary>
    /// One of <see cref="Quantities"/> on a surface of the ply of an index; NaN for a criterion without a strength.
    /// </summary>
    public static double Value(this in LaminateStresses stresses, Quantity quantity, int ply, Surface surface)
    {
        var index = 0;
        while (!ReferenceEquals(LaminateStresses.Quantities[index], quantity))
            index++;
        return stresses.Value((PlyQuantity)index, ply, surface.Level());
    }
}
