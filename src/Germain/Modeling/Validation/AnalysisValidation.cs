namespace Germain.Modeling;

/// <summary>Checks the analyses, and that the load cases are used by one.</summary>
internal static class AnalysisValidation
{
    public static void Check(Model model, Diagnostics diagnostics)
    {
        var hasMass = model.Sections.Any(section => section.MassPerArea > 0) || model.Materials.Any(one => one.Density > 0)
            || model.Sections.Any(section => section.AddedMass > 0) || model.MassFrom is not null
            || model.UserCells.Any(cell => cell.Element.Mass is not null)
            || model.Masses.Any(mass => mass.Mass > 0 || mass.Inertia != default);
        foreach (var analysis in model.EffectiveAnalyses)
        {
            var check = new AnalysisChecks(model, analysis, diagnostics);
            check.That(hasMass || analysis.MassFrom is not null || !analysis.Traits.NeedsMass, null,
                $"Analysis '{analysis.Name}' needs mass, and the model has none. " +
                "Give the material a density, the section a mass_per_area, or add masses.");
            analysis.Check(check);
            check.That(check.Solver != Solver.Skyline || analysis.Traits.AllowsSkyline, "solver",
                $"The skyline solver serves static, heat and modal analyses. Give analysis '{analysis.Name}' solver: sparse.");
            if (check.Solver == Solver.Multigrid && !analysis.Traits.AllowsMultigrid)
                diagnostics.Note(
                    $"Multigrid serves static and heat analyses. Analysis '{analysis.Name}' uses the sparse factor.", analysis);
            TemperatureValidation.Check(analysis, check, LoadsUsed(model, analysis), diagnostics);
            foreach (var settlement in LoadsUsed(model, analysis).OfType<Settlement>())
            {
                var hasOneEnd = model.Analyses.FirstOrDefault(other => other.Name == settlement.RelativeTo)
                    is NonlinearAnalysis { History.Count: > 0 } or TransientAnalysis { Nonlinear: true, Snapshots: > 0 };
                if (hasOneEnd)
                    check.Earlier<Analysis>(settlement.RelativeTo, "relative_to", "nonlinear analysis");
                else
                    check.EarlierOfOneCase<StaticAnalysis>(settlement.RelativeTo, "relative_to", "static analysis");
            }
        }

        var solvesHeat = model.Analyses.Any(analysis => analysis.IsHeat);
        if (!solvesHeat && model.Cases.FirstOrDefault(one => one.IsHeat) is { } heat)
            diagnostics.Error(
                "This case holds heat conditions, but no analysis solves them. Add analyses: {heat: {type: heat}}.", heat);
        var areUsed = model.MassFrom is not null || model.EffectiveAnalyses.Any(analysis =>
            !analysis.IsHeat && (analysis.MassFrom is not null || analysis.CasesUsed(model).Any()));
        if (!areUsed && model.Cases.FirstOrDefault(one => !one.IsHeat) is { } structural)
            diagnostics.Warn("No analysis uses the structural loads. Add a static analysis.", structural);
        if (areUsed)
            NoteUnused(model, diagnostics);
    }

    private static void NoteUnused(Model model, Diagnostics diagnostics)
    {
        var used = model.EffectiveAnalyses.SelectMany(analysis => CaseNames.UsedBy(model, analysis))
            .Concat(model.Analyses.Select(one => one.MassFrom).Append(model.MassFrom).SelectMany(one => one?.Keys ?? []));
        if (CaseNames.All(model, ofHeat: false).Except(used).ToList() is not [var first, .. var others])
            return;
        var more = others.Count > 0 ? FormattableString.Invariant($" or {others.Count} more of the cases and combinations") : "";
        var subject = model.Cases.FirstOrDefault(one => one.Name == first)
            ?? (object)model.Combinations.First(one => one.Name == first);
        diagnostics.Note($"No analysis uses '{first}'{more}, so no result or envelope includes it.", subject);
    }

    /// <summary>The loads of the cases that an analysis uses, directly or through combinations.</summary>
    private static IEnumerable<Load> LoadsUsed(Model model, Analysis analysis)
    {
        var names = CaseNames.UsedBy(model, analysis);
        return model.Cases.Where(one => names.Contains(one.Name)).SelectMany(one => one.Loads);
    }
}
