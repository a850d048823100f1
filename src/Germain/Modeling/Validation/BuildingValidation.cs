namespace Germain.Modeling;

/// <summary>Checks added masses, mass from loads, diaphragms, storeys and the names of springs.</summary>
internal static class BuildingValidation
{
    public static void Check(Model model, Diagnostics diagnostics)
    {
        CheckMasses(model, diagnostics);
        CheckStoreys(model, diagnostics);
        var kind = ModelKind.Of(model);
        foreach (var link in model.Links.Where(link => link.IsDiaphragm && kind == FreedomSets.Plate))
            diagnostics.Error("A plate does not move in its plane, where a diaphragm acts. Make it a 'shell'.", link);
        var names = new HashSet<string>();
        foreach (var (index, spring) in model.Springs.Index().Where(one => !names.Add(one.Item.NameAt(one.Index))))
            diagnostics.Error($"There is already a spring named '{spring.NameAt(index)}'. Rename one.", spring, "name");
    }

    private static bool IsUpright(Model model) =>
        ModelKind.Of(model) != FreedomSets.Plate && model.Regions.All(one => one.Type != RegionType.Axisymmetric);

    private static void CheckMasses(Model model, Diagnostics diagnostics)
    {
        foreach (var section in model.Sections)
            new Checks(diagnostics, section).NotNegative(section.AddedMass, "added_mass");
        foreach (var region in model.Regions.Where(region => region.Type is not (RegionType.Plate or RegionType.Shell)))
        {
            new Checks(diagnostics, region.Section).That(region.Section.AddedMass is null, "added_mass",
                $"'added_mass' is for members, plates and shells. Raise the density of region '{region.Name}' instead.");
        }

        foreach (var analysis in model.Analyses.Where(one => one is ModalAnalysis { Mass: MassModel.Horizontal }
            or DynamicAnalysis { Mass: MassModel.Horizontal }))
        {
            new Checks(diagnostics, analysis).That(IsUpright(model), "mass",
                "A plate or an axisymmetric model does not sway, so its mass cannot be 'horizontal'. Remove 'mass'.");
        }

        CheckSource(model, model.MassFrom, new(diagnostics, model));
        foreach (var analysis in model.Analyses.Where(analysis => analysis.MassFrom is not null))
        {
            var check = new Checks(diagnostics, analysis);
            check.That(analysis.Traits.NeedsMass, "mass_from", $"Analysis '{analysis.Name}' uses no mass. Remove 'mass_from'.");
            CheckSource(model, analysis.MassFrom, check);
        }

        if (model.MassFrom is not null && !model.Analyses.Any(one => one is { Traits.NeedsMass: true, MassFrom: null }))
            diagnostics.Warn("No analysis uses the model's 'mass_from'. Add a modal or dynamic one.", model, "mass_from");
    }

    private static void CheckSource(Model model, IReadOnlyDictionary<string, double>? factors, Checks check)
    {
        if (factors is null)
            return;
        HashSet<string> cases = [.. model.Cases.Where(one => !one.IsHeat).Select(one => one.Name)];
        foreach (var (name, factor) in factors)
        {
            check.Known(name, cases, "mass_from", "load case");
            check.NotNegative(factor, "mass_from");
        }

        check.That(Vertical.GravityIn(model.Units) is not null, "mass_from",
            $"'mass_from' needs gravity, which is not known in '{model.Units.Length}'. Measure lengths in m, cm, mm, in or ft.");
    }

    private static void CheckStoreys(Model model, Diagnostics diagnostics)
    {
        var isUpright = IsUpright(model);
        var isRead = model.EffectiveAnalyses.Any(one =>
            one is SpectrumAnalysis or RandomAnalysis
                || (!one.Traits.NeedsMass && one is not (BucklingAnalysis or { IsHeat: true })));
        var (names, levels) = (new HashSet<string>(), new HashSet<double>());
        foreach (var storey in model.Storeys)
        {
            var check = new Checks(diagnostics, storey);
            check.Finite(storey.Level, storey.Name);
            check.That(isUpright, null, "A plate or an axisymmetric model has no storeys. Remove them.");
            check.That(names.Add(storey.Name), null, $"There is already a storey named '{storey.Name}'. Rename one.");
            check.That(levels.Add(storey.Level), null,
                $"Storey '{storey.Name}' is at the level of another. Give the level of its upper floor, not its own height.");
            if (!isRead)
                diagnostics.Warn($"No analysis reads storey '{storey.Name}'. Add a static or spectrum analysis.", storey);
        }
    }
}
