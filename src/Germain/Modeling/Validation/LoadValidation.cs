namespace Germain.Modeling;

/// <summary>Checks load cases and combinations.</summary>
internal static class LoadValidation
{
    public static void Check(Model model, Diagnostics diagnostics)
    {
        foreach (var loadCase in model.Cases)
        {
            if (loadCase.IsHeat && loadCase.Loads.FirstOrDefault(load => load is not HeatLoad) is { } structural)
                diagnostics.Error(
                    $"Case '{loadCase.Name}' mixes heat conditions with structural loads. Put them in two cases.", structural);
            foreach (var load in loadCase.Loads)
                load.Check(new(diagnostics, load), model);
        }

        var isHeat = model.Cases.DistinctBy(one => one.Name).ToDictionary(one => one.Name, one => one.IsHeat);
        var varying = VaryingActions.Names(model);
        foreach (var combination in model.Combinations)
        {
            var check = new Checks(diagnostics, combination);
            check.That(combination.Factors.Count > 0, null,
                $"Combination '{combination.Name}' is empty. List its cases and their factors.");
            var known = combination.Factors.Keys.Where(name => isHeat.ContainsKey(name) || varying.Contains(name));
            check.That(known.DistinctBy(isHeat.GetValueOrDefault).Count() <= 1, null,
                $"Combination '{combination.Name}' mixes heat cases with structural ones.");
            foreach (var (name, factor) in combination.Factors)
            {
                check.Known(varying.Contains(name) ? null : name, isHeat.Keys, name, "load case");
                check.Finite(factor, name);
            }
        }

        VaryingActions.Check(model, diagnostics);
        WarnOfWeightlessParts(model, diagnostics);
    }

    private static void WarnOfWeightlessParts(Model model, Diagnostics diagnostics)
    {
        var needsMass = model.Analyses.Any(analysis => analysis.Traits.NeedsMass)
            || model.Cases.SelectMany(one => one.Loads).Any(load => load is Gravity { At: null } or Centrifugal { At: null });
        var bare = model.Sections.Where(section => needsMass && section.AddedMass is null).ToList();
        foreach (var material in bare.SelectMany(section => section.Materials).Where(material => material.Density is null))
        {
            diagnostics.Warn(
                $"Material '{material.Name}' has no density, so it has no mass or weight. If that is meant, give density: 0.",
                material);
        }

        foreach (var section in bare.Where(section => section is { Rigidity: not null, MassPerArea: null }))
            diagnostics.Warn($"Section '{section.Name}' has no mass_per_area, so it has no mass or weight.", section);
    }
}
