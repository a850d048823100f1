using Germain.Formats.Text;
using Germain.Materials;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Recovery;
using Germain.Results;
using static Germain.Elements.NonlinearMeasure;

namespace Germain.Formats.Report;

/// <summary>A static analysis's main results, each from the case that governs it, and its checks.</summary>
internal sealed class StaticFindings(Findings findings, Survey survey)
{
    private const int MostProbes = 8;

    /// <summary>A peak whose estimated error is above this fraction is a reason for doubt.</summary>
    private const double RoughPeak = 0.2;

    private readonly Mesh mesh = findings.Mesh;
    private readonly StaticResult result = survey.Result;
    private readonly List<CasePose> poses = survey.Poses;

    /// <summary>Whether the envelope holds a spectrum or moving loads, and so results that no case does.</summary>
    private bool Varies => result.Envelope is { Varies: true };

    public void Add()
    {
        if (result.Path is { } path)
            OfPath(path);
        if (poses.MaxBy(pose => pose.LargestDisplacement) is { Magnitude: { Largest: > 0 } magnitude } moved)
        {
            var where = findings.At(magnitude.Range.MaxAt) + survey.Under(moved.Name);
            findings.Headline(
                Varies ? "Largest steady displacement" : "Largest displacement", magnitude.Unit, magnitude.Largest, where);
        }

        OfMembers("Largest bending moment", MemberQuantity.Mz, MemberQuantity.My);
        OfMembers("Largest axial force", MemberQuantity.N);
        OfMembers("Largest member stress", MemberQuantity.Stress);
        OfRegions();
        new DesignFindings(findings, survey).Add();
        if (poses.Count > 0 && !Varies)
            OfProbes();
        AddChecks();
    }

    private void OfPath(LoadPath path)
    {
        if (path.Failure is { } failure)
            findings.Checks.Add(new(Standing.Bad, findings.CheckName("Path", result), failure));
        var what = path.Critical.Count > 0 ? "at the first critical point" : "the limit load";
        if (path.PeakFactor is { } peak)
            findings.Headline("Peak load factor", Digits.Of(peak), what);
        if (path.Hinges is [var first, ..])
        {
            var where = $"in {first.Member}, the first of {path.Hinges.Count}";
            findings.Headline("First plastic hinge", $"factor {Digits.Of(first.Factor)}", where);
        }
    }

    private void OfRegions()
    {
        if (result.Analysis is HeatAnalysis)
        {
            OfTemperature("Highest temperature", range => (range.Max, range.MaxAt), 1);
            OfTemperature("Lowest temperature", range => (range.Min, range.MinAt), -1);
        }
        else if (mesh.Parts.Count > 0)
        {
            SheetFindings.Add(findings, survey);

            // Concrete and laminates are not judged by their von Mises stress, but the checks on that peak hold for them too.
            var sheets = poses.FirstOrDefault()?.Stresses is { } stresses ? findings.Scene.SheetsOf(stresses) : [];
            var isConcrete = sheets.Count(sheet => sheet.IsReinforced) == mesh.Parts.Count;
            var hasPlies = poses.Exists(pose => pose.Result.CriticalPly is not null)
                && sheets.Count(sheet => !sheet.IsMetal) == mesh.Parts.Count;
            var face = mesh.Model.Regions.Any(region => region.Section.Layers?.Count > 1) ? " on a face" : "";
            OfPeaks(isConcrete ? null : "Largest plate moment", "Mx", "My");
            OfPeaks(isConcrete || hasPlies ? null : $"Largest von Mises stress{face}", StressPeaks.VonMises);
            OfPlasticStrain();
        }
    }

    private void OfPlasticStrain()
    {
        var yielding = poses.FindAll(pose => pose.Stresses?.Quantities.Any(quantity => quantity.Name == PlasticStrain) == true);
        if (yielding.MaxBy(pose => pose.Field(PlasticStrain)?.Regular.Max ?? 0) is not { } worst)
            return;
        if (worst.Field(PlasticStrain) is not { Regular: var regular } field)
        {
            findings.Headline("Largest plastic strain", "0\u00A0%", "nothing has yielded");
            return;
        }

        var away = field.Range.Max > regular.Max ? ", away from singular peaks" : "";
        findings.Headline(
            "Largest plastic strain", field.Unit, regular.Max, findings.At(regular.MaxAt) + survey.Under(worst.Name) + away);
    }

    private void OfProbes()
    {
        foreach (var probe in mesh.Model.Probes.Where(probe => poses[0].Result.Probes.ContainsKey(probe.Name)).Take(MostProbes))
        {
            var one = result.Cases.Values.MaxBy(
                one => LaminateStresses.Severity(probe.Value, one.Probes.GetValueOrDefault(probe.Name, double.NaN)))!;
            var detail = $"{probe.Value} {findings.PlaceOf(probe)}{survey.Under(one.Name)}{Amounts.Within(one.ErrorOf(probe))}";
            findings.Headline(probe.Name, findings.UnitOf(probe, one.Probes[probe.Name]).Amount(one.Probes[probe.Name]), detail);
        }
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
            if ((Varies || !survey.IsWhole) && survey.Forces?.Carries(quantity) == true
                && survey.Forces[quantity] is var (least, greatest))
                found.AddRange(least, greatest);
        }
        if (found.MaxBy(one => Math.Abs(one.Value)) is var (value, member, loadCase))
            findings.Headline(
                name, findings.Units.For(quantities[0].Unit(), value), value, $"in member {member}{survey.Under(loadCase)}");
    }

    private void OfTemperature(string name, Func<Extremes, (double Value, Vec3 At)> pick, int sign)
    {
        const string Quantity = "temperature";
        var cases = result.Cases.Values.Where(one => one.Extremes.ContainsKey(Quantity));
        if (cases.MaxBy(one => sign * pick(one.Extremes[Quantity]).Value) is not { } worst)
            return;
        var (value, at) = pick(worst.Extremes[Quantity]);
        findings.Headline(name, findings.Units.For(Quantity, value).Amount(value), findings.At(at) + survey.Under(worst.Name));
    }

    /// <summary>
    /// Adds the greatest peak of any case if it has a name, and a check if that case has a singular one or a large error.
    /// </summary>
    private void OfPeaks(string? name, params string[] quantities)
    {
        var all = result.Cases.Values.SelectMany(one => quantities.Where(one.Peaks.ContainsKey)
            .Select(quantity => (Case: one.Name, Quantity: quantity, Peak: one.Peaks[quantity]))).ToList();
        if (all.Count == 0)
            return;
        var (loadCase, quantity, peak) = all.MaxBy(one => Math.Abs(one.Peak.Value));
        string Amount(double stress) => findings.Units.For(quantity, stress).Amount(stress, findings.Significant);
        var where = (quantities.Length > 1 ? quantity + " " : "") + findings.At(peak.At) + survey.Under(loadCase);
        var cause = peak.Singular?.PlaceIn(result.Cases[loadCase]).Describe();
        var away = peak.Singular is { Radius: > 0 } ? $", away from {cause}" : "";
        var value = peak.Singular is { Radius: 0 } ? "no limit" : Amount(peak.Value);
        if (name is not null)
            findings.Headline(name, value, where + away + Amounts.Within(peak.Error));

        if (result.Cases[loadCase].MainPeak?.Quantity != quantity)
            return;
        if (peak.Singular is { } singular)
        {
            var isMild = singular is { Cause: Singularity.HeldCorner, Radius: > 0 };
            findings.Checks.Add(new(isMild ? Standing.Remark : Standing.Doubt, findings.CheckName("Singular peak", result),
                $"At {mesh.Coordinates(singular.At)}, {cause}, the stress has no limit{survey.Under(loadCase)}. "
                + $"This mesh shows {Amount(singular.Value)} there, and a finer one would show more."));
        }
        else if (peak.Error is > RoughPeak and var error)
        {
            findings.Checks.Add(new(Standing.Doubt, findings.CheckName("Peak stress", result),
                $"Its estimated error is {Digits.Percent(error)}{survey.Under(loadCase)}. Refine the mesh there."));
        }
    }

    private void AddChecks()
    {
        var isHeat = result.Analysis is HeatAnalysis;
        var isMoving = result.Analysis is MovingAnalysis;
        if ((isMoving ? result.Range!.Cases : result.Cases.Values).Max(one => one.Imbalance) is { } imbalance)
        {
            var what = isHeat ? "The flows of heat in and out balance" : "Loads and reactions balance";
            var how = imbalance == 0 ? "exactly" : $"to {Digits.Short(imbalance, 1)} of their size";
            var standing = imbalance < 1e-6 ? Standing.Good : imbalance < 1e-3 ? Standing.Doubt : Standing.Bad;
            var scope = isMoving ? " at every position" : result.Cases.Count > 1 ? " in every case" : "";
            findings.Checks.Add(
                new(standing, findings.CheckName("Equilibrium", result), $"{what} {how}{scope}."));
        }

        var alone = result.Cases.Values.Where(one => !one.Snapshot.IsSum).ToList() is [_, ..] single
            ? single
            : poses.Take(1).Select(pose => pose.Result);
        if (alone.MaxBy(one => one.EnergyError ?? -1) is { EnergyError: { } error } coarsest)
        {
            findings.Checks.Add(
                new(error > EnergyError.TooCoarse ? Standing.Doubt : Standing.Good, findings.CheckName("Mesh", result),
                $"The estimated error in the energy norm is {Digits.Percent(error)}{survey.Under(coarsest.Name)}. "
                + "It is a mean: a local peak may be further out."));
        }

        if (!survey.IsWhole && !survey.IsHeat)
        {
            var rest = result.Envelope is null
                ? ". Another case may give larger values."
                : ", and forces also in every combination.";
            findings.Checks.Add(new(Standing.Remark, findings.CheckName("Scope", result),
                $"Displacements and forces were examined in the {poses.Count} of {Digits.Count(result.Cases.Count)} cases "
                + $"whose nodes move most{rest}"));
        }
    }
}
