namespace Germain.Modeling;

/// <summary>The checks that analyses share: those of the names, curves and directions that one analysis gives.</summary>
internal sealed class AnalysisChecks(Model model, Analysis analysis, Diagnostics diagnostics)
{
    private readonly HashSet<string> cases = [.. CaseNames.For(model, analysis)];

    public Model Model => model;

    public Solver Solver => analysis.Solver ?? model.Solver;

    public Checks Values => ValuesOf(analysis);

    public Checks ValuesOf(object part) => new(diagnostics, part);

    public void That(bool holds, string? key, string message) => Values.That(holds, key, message);

    public void Warn(string message, string? key = null) => diagnostics.Warn(message, analysis, key);

    public void Case(string? name, string key)
    {
        if (name is not null && !cases.Contains(name) && VaryingActions.Combinations(model).Exists(one => one.Name == name))
            That(false, key, $"Combination '{name}' has a spectrum or moving loads, which only a static analysis can add.");
        else
            Values.Known(name, cases, key, analysis.IsHeat ? "heat case" : "structural case or combination");
    }

    /// <summary>A case that may be left out when the model has only one.</summary>
    public void OneCase(string? name)
    {
        Case(name, "case");
        That(name is not null || cases.Count == 1, "case", cases.Count == 0
            ? $"Analysis '{analysis.Name}' needs a load case. Add one under 'loads'."
            : $"Analysis '{analysis.Name}' needs a 'case': one of {string.Join(", ", cases.Take(8))}.");
    }

    public void Preload(string? name, bool deforms)
    {
        Case(name, "preload");
        That(name is not null || !deforms, "preload_deforms", "'preload_deforms' needs a 'preload'. Give one, or remove it.");
    }

    /// <summary>An analysis about a nonlinear state takes that one's structure as it is.</summary>
    public void After(string? preload)
    {
        if (Earlier<NonlinearAnalysis>(analysis.Follows, "after", "nonlinear analysis") is not { } source)
            return;
        That(source.HasOneHistory(model), "after",
            $"'after' needs one last state. List one case in '{source.Name}', or give it 'stages'.");
        That(preload is null, "preload",
            $"The loads of '{source.Name}' act already. Remove 'preload', or add it as a stage there.");
        That(analysis.Supports.Count == 0 && analysis.Temperatures is null && analysis.MassFrom is null, "after",
            $"With 'after', the supports, temperatures and mass are those of '{source.Name}'. Remove this analysis's own.");
        That(!model.Analyses.OfType<DynamicAnalysis>().Any(other => other.ModesFrom == analysis.Name), "after",
            "Modes about a nonlinear state cannot serve 'modes_from'. Give the dynamic analysis a 'preload' instead.");
    }

    /// <summary>The analysis of this name and kind, which must come before this one; null when there is none.</summary>
    public T? Earlier<T>(string? name, string key, string kind)
        where T : Analysis
    {
        if (name is null)
            return null;
        var earlier = model.Analyses.TakeWhile(other => !ReferenceEquals(other, analysis));
        var found = earlier.OfType<T>().FirstOrDefault(other => other.Name == name);
        That(found is not null, key,
            $"Analysis '{analysis.Name}' needs the results of '{name}', and no {kind} of that name comes before it. " +
            $"Add or move one, or change '{key}'.");
        return found;
    }

    /// <summary>An earlier analysis that has one solution to hand on.</summary>
    public void EarlierOfOneCase<T>(string? name, string key, string kind)
        where T : CaseAnalysis
    {
        if (Earlier<T>(name, key, kind)?.CasesUsed(model).Count() is { } count)
            That(count == 1, key,
                $"'{key}' needs an analysis of one case, and '{name}' solves {count}. List one in its 'cases'.");
    }

    /// <summary>An earlier heat analysis that ends with one field of temperatures.</summary>
    public void EarlierTemperatures(string? name, string key)
    {
        if (model.Analyses.Any(other => other is TransientHeatAnalysis && other.Name == name))
            Earlier<TransientHeatAnalysis>(name, key, "heat analysis");
        else
            EarlierOfOneCase<HeatAnalysis>(name, key, "heat analysis");
    }

    public void Steps(double duration, double step, int? snapshots, IReadOnlyList<double> times)
    {
        That(times.Prepend(0).Zip(times, (before, time) => before < time && time <= duration)
            .All(rises => rises), "snapshot_times",
            "The 'snapshot_times' must rise, from above 0 to at most the 'duration'.");
        Values.Positive(duration, "duration");
        Values.Positive(step, "step");
        That(!(step > 0 && duration > Limits.Steps * step), "step",
            FormattableString.Invariant($"This makes more than the limit of {Limits.Steps:N0} steps. Take a longer step."));
        That(!(step > duration), "step", "The 'step' is longer than the 'duration'.");
        Values.Count(snapshots, "snapshots", Limits.Steps);
    }

    public void Shakes(int axis, string key)
    {
        var kind = ModelKind.Of(model);
        if (axis is < 0 or > 2)
            That(false, key, "The ground moves along axis 0, 1 or 2.");
        else if (model.Regions.Any(region => region.Type == RegionType.Axisymmetric))
            That(axis == 1, key, "An axisymmetric model can be shaken only along its axis, y.");
        else if (analysis is DynamicAnalysis { Mass: MassModel.Horizontal } && axis == Vertical.AxisOf(kind))
            That(false, key, "A 'horizontal' mass does not feel the ground move up and down. Remove 'mass'.");
        else
            That(kind.Has(axis), key, $"The ground cannot move along {"xyz"[axis]} in {ModelKind.Describe(kind)}.");
    }

    public void Curve(Curve curve, string key)
    {
        Values.Finite(curve.Constant, key);
        if (curve.Points is not { } points)
            return;
        var isFinite = points.All(point => double.IsFinite(point.X + point.Y));
        var rises = points.Zip(points.Skip(1)).All(pair => pair.First.X <= pair.Second.X);
        var abscissae = analysis is HarmonicAnalysis or RandomAnalysis ? "frequencies" : "times or periods";
        That(isFinite && rises, key, $"The table of '{key}' needs finite numbers, with its {abscissae} in rising order.");
    }
}
