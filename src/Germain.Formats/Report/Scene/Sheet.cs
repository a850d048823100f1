using Germain.Elements;
using Germain.Modeling;
using Germain.Recovery;

namespace Germain.Formats.Report;

/// <summary>The shapes of plates and shells that are designed by different results.</summary>
internal enum SheetShape
{
    /// <summary>Flat and level.</summary>
    Slab,

    /// <summary>Flat and upright.</summary>
    Wall,

    /// <summary>A cylinder, or a surface of revolution.</summary>
    Round,

    Other,
}

/// <summary>A mesh part that is a plate or shell, as its engineer sees it.</summary>
/// <param name="Part">Its index.</param>
/// <param name="Shape">Its shape.</param>
/// <param name="Normal">Its normal, if it is flat.</param>
/// <param name="Thickness">Its thickness, at one of its points.</param>
internal sealed record Sheet(int Part, SheetShape Shape, Vec3 Normal, double Thickness)
{
    // The sine of the angle within which two directions count as one.
    private const double Parallel = 0.01;

    private const int MostSamples = 2000;

    // Concrete, timber and masonry are softer than this, in pascals, and the metals of structures stiffer.
    private const double MetalModulus = 60e9;

    /// <summary>Whether it is judged by its von Mises stress.</summary>
    public bool IsMetal { get; private init; }

    /// <summary>Whether it is taken for concrete, since it is neither a metal nor a laminate.</summary>
    public bool IsReinforced { get; private init; }

    /// <summary>Whether its local x is horizontal, or vertical; null if it is neither throughout.</summary>
    public bool? IsXHorizontal { get; private init; }

    /// <summary>The axis of a round one.</summary>
    public Revolution? Revolution { get; private init; }

    public static List<Sheet> Of(StressField stresses)
    {
        var (mesh, slots, sheets) = (stresses.Discretization.Mesh, stresses.Slots, new List<Sheet>());
        var pascals = UnitSizes.Newtons(mesh.Model.Units) / Math.Pow(UnitSizes.Metres(mesh.Model.Units) ?? 1, 2);
        foreach (var (index, part) in mesh.Parts.Index())
        {
            if (MeasureOf(stresses, index) is not { } measure)
                continue;
            var own = slots.OfParts[index].Distinct().ToList();
            var some = own.Where((_, i) => i % (1 + own.Count / MostSamples) == 0);
            (Vec3 Point, Vec3 Normal)[] samples = [.. some.Select(slot => (mesh.Points[slots.Nodes[slot]], slots.Normal(slot)))];
            var normal = samples[0].Normal;
            var isFlat = Array.TrueForAll(samples, one => one.Normal.Cross(normal).Length < Parallel);
            var revolution = isFlat ? null : Revolution.Fit(samples);
            var shape = !isFlat ? (revolution is null ? SheetShape.Other : SheetShape.Round)
                : normal.Cross(Vec3.UnitZ).Length < Parallel ? SheetShape.Slab
                : Math.Abs(normal.Z) < Parallel ? SheetShape.Wall
                : SheetShape.Other;
            var rises = Array.ConvertAll(samples, one => Math.Abs(measure.Section.Axes(one.Point, one.Normal).X.Z));
            var material = part.Region.Section.Material ?? part.Region.Section.Layers?[0].Material;
            var isMetal = material?.Yield is not null || (material?.E is { } modulus && !(modulus * pascals < MetalModulus));
            sheets.Add(new(index, shape, normal, measure.DepthAt(samples[0].Point))
            {
                IsMetal = isMetal,
                IsReinforced = !isMetal && !measure.Section.IsLayered && !measure.Section.HasStrength,
                IsXHorizontal = rises.Max() < Parallel ? true : rises.Min() > 1 - Parallel ? false : null,
                Revolution = revolution,
            });
        }

        return sheets;
    }

    public static SurfaceMeasure? MeasureOf(StressField stresses, int part) =>
        stresses.Discretization.ElementOfPart(part).Measure.Linear as SurfaceMeasure;
}
