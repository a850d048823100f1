using Germain.Formats.Text;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Recovery;
using Germain.Results;
using static Germain.Elements.NonlinearMeasure;

namespace Germain.Formats.Report;

/// <summary>A static analysis's main results, each from the case that governs it, and its checks.</summary>
internal sealed class StaticHeadlines(Page page, StaticResult result, List<CasePose> poses, GoverningForces? governing)
{
    private const int MostProbes = 8;

    /// <summary>A peak whose estimated error is above this fraction is a reason for doubt.</summary>
    private const double RoughPeak = 0.2;

    private readonly Mesh mesh = page.Mesh;

    public void Add()
    {
        if (poses.MaxBy(pose => pose.LargestDisplacement) is { } moved
            && moved.Field(Pose.Magnitude) is { Largest: > 0 } magnitude)
            page.Headline(
                "Largest displacement", magnitude.Unit.Amount(magnitude.Largest), At(magnitude.Range.MaxAt) + Under(moved.Name));
        OfMembers("Largest bending moment", MemberQuantity.Mz, MemberQuantity.My);
        OfMembers("Largest axial force", MemberQuantity.N);
        OfMembers("Largest member stress", MemberQuantity.Stress);
        if (result.Analysis is HeatAnalysis)
        {
            OfTemperature("Highest temperature", range => (range.Max, range.MaxAt), 1);
            OfTemperature("Lowest temperature", range => (range.Min, range.MinAt), -1);
        }
        else if (mesh.Parts.Count > 0)
        {
            OfPeaks("Largest plate moment", "Mx", "My");
            var isLayered = mesh.Model.Regions.Any(region => region.Section.Layers?.Count > 1);
            OfPeaks(isLayered ? "Largest von Mises stress on a face" : "Largest von Mises stress", StressPeaks.VonMises);
            var strains = result.Cases.Values.Where(one =>
                one.Snapshot.Quantities.Any(quantity => quantity.Name == PlasticStrain))
                .Select(one => (one.Name, Range: one.Extremes[PlasticStrain]));
            foreach (var (name, range) in strains.OrderByDescending(one => one.Range.Max).Take(1))
            {
                var amount = FormattableString.Invariant($"{100 * range.Max:G3} %");
                page.Headline(
                    "Largest plastic strain", amount, range.Max > 0 ? At(range.MaxAt) + Under(name) : "nothing has yielded");
            }
            PlyTables.AddHeadline(page, result);
        }

        var total = poses[0].Result.ReactionTotal.Force;
        for (var axis = 0; axis < 3 && result.Analysis is SpectrumAnalysis; axis++)
        {
            if (total[axis] > 0.05 * total.Length)
            {
                var amount = page.Units.For(Powers.Force, total[axis]).Amount(total[axis]);
                page.Headline("Base reaction", amount, $"along {"xyz"[axis]}");
            }
        }
        foreach (var probe in mesh.Model.Probes.Where(probe => poses[0].Result.Probes.ContainsKey(probe.Name)).Take(MostProbes))
        {
            var one = result.Cases.Values.MaxBy(one => Math.Abs(one.Probes.GetValueOrDefault(probe.Name)))!;
            var detail = $"{probe.Value} {page.PlaceOf(probe)}{Under(one.Name)}{ModeParts.Within(one.ErrorOf(probe))}";
            page.Headline(probe.Name, page.UnitOf(probe, one.Probes[probe.Name]).Amount(one.Probes[probe.Name]), detail);
        }
        AddChecks();
    }

    private string Under(string name) => result.Cases.Count + result.SteadyParts.Count > 1 ? $", under {name}" : "";

    private string At(Vec3 point)
    {
        foreach (var (name, node) in mesh.NamedNodes)
        {
            if ((mesh.Points[node] - point).Length <= mesh.Tolerance)
                return $"at node {name}";
        }
        return $"at {mesh.Coordinates(point)}";
    }

    private void OfMembers(string name, params MemberQuantity[] quantities)
    {
        var found = new List<Governing>();
        foreach (var quantity in quantities)
        {
            var carrying = poses.FindAll(pose => pose.Carries(quantity));
            foreach (var pose in carrying)
            {
                var (range, minIn, maxIn) = pose.RangeOf(quantity)!;
                found.Add(range.Peak().Value < 0 ? new(range.Min, minIn, pose.Name) : new(range.Max, maxIn, pose.Name));
            }
            if (carrying.Count > 0 && poses.Count < result.Cases.Count && governing?[quantity] is var (least, greatest))
                found.AddRange(least, greatest);
        }
        if (found.MaxBy(one => Math.Abs(one.Value)) is var (value, member, loadCase))
        {
            var amount = page.Units.For(quantities[0].Unit(), value).Amount(value);
            page.Headline(name, amount, $"in member {member}{Under(loadCase)}");
        }
    }

    private void OfTemperature(string name, Func<Extremes, (double Value, Vec3 At)> pick, int sign)
    {
        const string Quantity = "temperature";
        var cases = result.Cases.Values.Where(one => one.Extremes.ContainsKey(Quantity));
        if (cases.MaxBy(one => sign * pick(one.Extremes[Quantity]).Value) is not { } worst)
            return;
        var (value, at) = pick(worst.Extremes[Quantity]);
        page.Headline(name, page.Units.For(Quantity, value).Amount(value), At(at) + Under(worst.Name));
    }

    /// <summary>Adds the greatest peak of any case, and a check if that case has a singular one or a large error.</summary>
    private void OfPeaks(string name, params string[] quantities)
    {
        var all = result.Cases.Values.SelectMany(one => quantities.Where(one.Peaks.ContainsKey)
            .Select(quantity => (Case: one.Name, Quantity: quantity, Peak: one.Peaks[quantity]))).ToList();
        if (all.Count == 0)
            return;
        var (loadCase, quantity, peak) = all.MaxBy(one => Math.Abs(one.Peak.Value));
        string Amount(double value) => page.Units.For(quantity, value).Amount(value);
        var where = (quantities.Length > 1 ? quantity + " " : "") + At(peak.At) + Under(loadCase);
        var cause = peak.Singular?.PlaceIn(result.Cases[loadCase]).Describe();
        var away = peak.Singular is { Radius: > 0 } ? $", away from {cause}" : "";
        page.Headline(name, peak.Singular is { Radius: 0 } ? "no limit" : Amount(peak.Value),
            where + away + ModeParts.Within(peak.Error));

        if (result.Cases[loadCase].MainPeak?.Quantity != quantity)
            return;
        if (peak.Singular is { } singular)
        {
            var isMild = singular is { Cause: Singularity.HeldCorner, Radius: > 0 };
            page.Checks.Add(new(isMild ? Standing.Remark : Standing.Doubt, page.CheckName("Singular peak", result),
                $"At {mesh.Coordinates(singular.At)}, {cause}, the stress has no limit{Under(loadCase)}. "
                + $"This mesh shows {Amount(singular.Value)} there, and a finer one would show more."));
        }
        else if (peak.Error is > RoughPeak and var error)
        {
            page.Checks.Add(new(Standing.Doubt, page.CheckName("Peak stress", result),
                $"Its estimated error is {Digits.Percent(error)}{Under(loadCase)}. Refine the mesh there."));
        }
    }

    private void AddChecks()
    {
        var isHeat = result.Analysis is HeatAnalysis;
        if (result.Cases.Values.Max(one => one.Imbalance) is { } imbalance)
        {
            var what = isHeat ? "The flows of heat in and out balance" : "Loads and reactions balance";
            var how = imbalance == 0 ? "exactly" : $"to {Digits.Short(imbalance, 1)} of their size";
            var standing = imbalance < 1e-6 ? Standing.Good : imbalance < 1e-3 ? Standing.Doubt : Standing.Bad;
            var scope = result.Cases.Count > 1 ? " in every case" : "";
            page.Checks.Add(
                new(standing, page.CheckName("Equilibrium", result), $"{what} {how}{scope}."));
        }

        var alone = result.Cases.Values.Where(one => !one.Snapshot.IsSum).DefaultIfEmpty(poses[0].Result);
        if (alone.MaxBy(one => one.EnergyError ?? -1) is { EnergyError: { } error } coarsest)
        {
            page.Checks.Add(new(error > EnergyError.TooCoarse ? Standing.Doubt : Standing.Good, page.CheckName("Mesh", result),
                $"The estimated error in the energy norm is {Digits.Percent(error)}{Under(coarsest.Name)}. "
                + "It is a mean: a local peak may be further out."));
        }

        if (poses.Count < result.Cases.Count && poses[0].Result.HasMembers)
        {
            page.Checks.Add(new(Standing.Remark, page.CheckName("Scope", result),
                $"Members were examined in the {poses.Count} of {Digits.Count(result.Cases.Count)} cases whose nodes move most"
                + (governing is null
                    ? ". Another case may give larger values."
                    : ", and their forces also in every combination.")));
        }
    }
}
