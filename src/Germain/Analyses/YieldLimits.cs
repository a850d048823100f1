using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Recovery;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>Warns where something that an analysis takes as elastic is stressed beyond its material's yield stress.</summary>
internal static class YieldLimits
{
    // A part that is designed to reach the yield stress exactly passes it by round-off.
    private const double Allowed = 1 + 1e-6;

    /// <summary>Warns of the worst case alone. Of a series in time, it looks at the state that has moved furthest.</summary>
    public static void Check(Setup setup, AnalysisResult result)
    {
        var materials = setup.Model.Sections.SelectMany(one => one.Materials).ToList();
        var isSmall = result.Analysis
            is NonlinearAnalysis { Displacements: Displacements.Small }
            or TransientAnalysis { Displacements: Displacements.Small };
        if (isSmall && materials.Find(one => one.Hyperelastic is not null) is { } rubber)
        {
            setup.Context.Diagnostics.Warn(
                $"With small displacements, material '{rubber.Name}' keeps the moduli that it has at rest. " +
                "Remove 'displacements: small' if it is strained by more than a few percent.", result.Analysis, "displacements");
        }

        if (setup.Context.DropsResults
            || !(materials.Exists(Yields) || setup.Model.Sections.Any(one => one.PlasticMoment is not null)))
            return;
        BeamLimits.Check(setup.Context.Diagnostics, result.Analysis, StatesOf(result).Select(state => state.Snapshot));
        var found = StatesOf(result).SelectMany(state => InMembers(state.Snapshot)
            .Concat(InRegions(state.Snapshot, state.Singular).Take(1)).Select(excess => (state.When, excess)));
        if (found.OrderByDescending(one => one.excess.Ratio).FirstOrDefault() is not (var when, var (ratio, what, material)))
            return;
        var remedy = result.Analysis.IsNonlinear
            ? "give its section a shape, whose fibres yield"
            : "let it yield in a nonlinear analysis";
        setup.Context.Diagnostics.Warn(
            Invariant($"In {when}, {what} is stressed to {ratio:0.00} times the yield stress of material '{material.Name}', ") +
            $"but analysis '{result.Analysis.Name}' keeps it elastic. Strengthen it, or {remedy}.",
            material, material.Yield is null ? "hardening" : "yield");
    }

    private static IEnumerable<(Snapshot Snapshot, Lazy<List<SingularPlace>> Singular, string When)> StatesOf(
        AnalysisResult result)
    {
        if (result is StaticResult statics)
            return statics.Cases.Values.Select(one => (one.Snapshot, one.Singular, $"case '{one.Name}'"));
        var furthest = result.AllSnapshots.Where(one => !one.IsMode).MaxBy(one => Vectors.MaxMagnitude(one.Values.Vector));
        return furthest is null ? [] : [(furthest, new([]), "its furthest state")];
    }

    private static bool Yields(Material material) => material.YieldStress is not null;

    private static IEnumerable<Excess> InMembers(Snapshot snapshot)
    {
        for (var index = 0; snapshot.Discretization.HasMembers && index < snapshot.Mesh.Members.Count; index++)
        {
            var element = snapshot.Discretization.ElementOfMember(index);
            var flows = snapshot.State?.Deflection is not null && element.HistorySize > 0;
            if (element.Member.Section.Material is not { YieldStress: { } yield } material || flows)
                continue;
            var member = snapshot.Member(index);
            var stress = member.Extremes(MemberQuantity.Stress)?.Magnitude
                ?? member.Extremes(MemberQuantity.N)?.Magnitude / element.Section.A;
            if (stress > Allowed * yield && double.IsFinite(stress.Value))
                yield return new(stress.Value / yield, $"member '{element.Member.Name}'", material);
        }
    }

    /// <summary>The greatest first, and none from the places where stress has no limit.</summary>
    private static IEnumerable<Excess> InRegions(Snapshot snapshot, Lazy<List<SingularPlace>> singular)
    {
        var mesh = snapshot.Mesh;
        bool IsElastic(int part) => snapshot.Discretization.ElementOfPart(part) is not NonlinearRegionElement;
        if (!mesh.Parts.Index().Any(part => IsElastic(part.Index) && part.Item.Region.Section.Materials.Any(Yields)))
            yield break;
        var (field, found) = (snapshot.Stresses!, new List<(double Ratio, int Slot, Material Material)>());
        foreach (var surface in (Surface[])[Surface.Top, Surface.Bottom])
        {
            foreach (var (slot, stress) in field.Values("von_mises", surface).Index())
            {
                // Of a layered section, only the outer plies are read.
                var section = mesh.Parts[field.Slots.Parts[slot]].Region.Section;
                var material = section.Layers?[surface == Surface.Top ? ^1 : 0].Material ?? section.Material;
                if (stress / material?.YieldStress is > Allowed and var ratio)
                    found.Add((ratio, slot, material!));
            }
        }

        foreach (var (ratio, slot, material) in found.OrderByDescending(one => one.Ratio))
        {
            var point = mesh.Points[field.Slots.Nodes[slot]];
            if (!singular.Value.Exists(place => place.Covers(point)))
                yield return new(ratio, $"region '{mesh.Parts[field.Slots.Parts[slot]].Region.Name}' at {point}", material);
        }
    }

    private sealed record Excess(double Ratio, string What, Material Material);
}
