namespace Germain.Modeling;

/// <summary>Checks what a nonlinear transient analysis is combined with, and that a linear one has none of its keys.</summary>
internal static class NonlinearTransientValidation
{
    public static void Check(TransientAnalysis analysis, AnalysisChecks check)
    {
        if (!analysis.Nonlinear)
        {
            (bool, string)[] keys =
            [
                (analysis.Displacements is not null, "displacements"), (analysis.After is not null, "after"),
                (analysis.HasFixedSteps, "fixed_steps"), (analysis.Unloads, "unloads"),
                (analysis.SnapshotTimes.Count > 0, "snapshot_times"),
            ];
            foreach (var (isGiven, key) in keys)
                check.That(!isGiven, key, $"'{key}' needs 'nonlinear: true'. Add that, or remove it.");
            return;
        }

        check.That(analysis.Method == TimeMethod.Newmark, "method",
            "Modes cannot be superposed in a nonlinear analysis. Remove 'method'.");
        check.That(analysis.Moving is null, "moving", "A nonlinear analysis takes no 'moving' train. Remove one or the other.");
        check.That(!check.Model.Materials.Any(material => material.Damping > 0), "nonlinear",
            "A nonlinear analysis takes no 'damping' from materials. Give the analysis its own in their place.");
        check.That(analysis is { Unloads: false } or { Preload: null, InitialCase: null }, "unloads",
            "'unloads' cannot go with a 'preload' or an 'initial_case'. " +
            "Reach that state in a 'nonlinear' analysis, and name it in 'after'.");
        string?[] origins = [analysis.Preload, analysis.After, analysis.ContinuesFrom];
        check.That(
            origins.Count(origin => origin is not null) <= 1, null, "Give only one of 'preload', 'after' and 'continues_from'.");
        if (check.Earlier<NonlinearAnalysis>(analysis.After, "after", "nonlinear analysis") is { } statics)
        {
            check.That(
                statics.HasOneHistory(check.Model), "after", $"'after' needs one last state. List one case in '{statics.Name}'.");
            CheckAlike(analysis, statics, statics.Displacements, "after", check);
        }

        if (check.Earlier<TransientAnalysis>(analysis.ContinuesFrom, "continues_from", "transient analysis") is { } before)
        {
            check.That(before.Nonlinear, "continues_from", $"Analysis '{before.Name}' is linear. Give both 'nonlinear: true'.");
            CheckAlike(analysis, before, before.Displacements ?? default, "continues_from", check);
        }
    }

    private static void CheckAlike(
        TransientAnalysis analysis, Analysis earlier, Displacements its, string key, AnalysisChecks check)
    {
        var weighAlike = (analysis.MassFrom ?? Enumerable.Empty<KeyValuePair<string, double>>()).ToHashSet()
            .SetEquals(earlier.MassFrom ?? Enumerable.Empty<KeyValuePair<string, double>>());
        check.That((analysis.Displacements ?? default) == its, key,
            $"Analysis '{analysis.Name}' needs the same 'displacements' as '{earlier.Name}', from whose state it starts.");
        var isHeldAlike = analysis.Supports.SequenceEqual(earlier.Supports) && analysis.Temperatures == earlier.Temperatures;
        check.That((isHeldAlike || analysis.Unloads) && weighAlike, key,
            $"Analysis '{analysis.Name}' needs the same 'supports', 'temperatures' and 'mass_from' as '{earlier.Name}', " +
            "from whose state it starts. Give the supports and 'mass_from' at the top of the model.");
    }
}
