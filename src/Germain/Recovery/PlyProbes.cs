using Germain.Assembly;
using Germain.Elements;
using Germain.Materials;
using Germain.Modeling;

namespace Germain.Recovery;

/// <summary>What a probe that names a ply asks of the section there.</summary>
internal static class PlyProbes
{
    /// <summary>Whether a section has the probe's ply, with the strengths that the probe may need.</summary>
    public static bool HasPly(StressMeasure measure, Probe probe) =>
        PliesOf(measure).ElementAtOrDefault(probe.Ply!.Value - 1) is { } ply
        && (ply.Material.Strength is not null || probe.Value is not (LaminateStresses.TsaiWu or LaminateStresses.StrengthRatio));

    public static void Check(ProbeSite site, Discretization discretization, Diagnostics diagnostics)
    {
        var probe = site.Probe;
        var measures = site.Cells.Select(cell => discretization.ElementOfPart(cell.Part).Measure).ToList();
        var count = measures.Select(measure => PliesOf(measure).Count).DefaultIfEmpty().Max();
        bool IsOfPlies(Quantity quantity) => quantity.Name != LaminateStresses.CriticalPly
            && (quantity.VariesWithSurface || LaminateStresses.Quantities.Contains(quantity));
        var fault = count == 0 ? "is not in a section with 'layers'. Remove 'ply'"
            : !measures.SelectMany(measure => measure.Quantities).Any(one => one.Name == probe.Value && IsOfPlies(one))
                ? $"reads '{probe.Value}', which belongs to the whole section. Remove 'ply'"
            : probe.Ply > count ? $"names ply {probe.Ply}, and the section has {count}. Count from 1 at the bottom"
            : !measures.Exists(site.IsOfferedBy) ? $"reads '{probe.Value}' of ply {probe.Ply}. Give its material a 'strength'"
            : null;
        if (fault is not null)
            diagnostics.Error($"Probe '{probe.Name}' {fault}.", probe, "ply");
    }

    private static IReadOnlyList<Ply> PliesOf(StressMeasure measure) =>
        measure.Linear is SurfaceMeasure { Section: { IsLayered: true, Laminate: { } laminate } } ? laminate.Plies : [];
}
