using Germain.Formats.Gmsh;
using Germain.Formats.Keys;
using Germain.Formats.Repeats;
using Germain.Formats.Text;
using Germain.Formats.Yaml;
using Germain.Modeling;

namespace Germain.Formats.Blocks;

/// <summary>Reads the text of a model file. The problems of its exception are for the source map to place.</summary>
internal static class ModelReader
{
    public static LoadedModel Load(SourceText file, SourceMap sources, IReadOnlyDictionary<string, string>? parameters)
    {
        var reading = new Reading(sources, parameters ?? new Dictionary<string, string>());
        var root = YamlTree.Parse(file, reading.Report, sources.Cancellation);
        if (root is YamlScalar { IsNull: true })
            throw new ModelException("The file holds no model. Run 'germain new' for one to start from.", root);
        if (root is YamlMap written && Expansion.IsNeeded(written))
            (root, reading.HasCopies) = (Expand(written, reading), true);
        reading.TryRead(ModelKeys.Model, root, out var model);
        SettingKeys.CheckUnusedWords(reading, root);
        foreach (var name in reading.Settings.Keys.Where(name => !reading.Scope.Has(name)))
            reading.Report(new($"The model has no parameter '{name}' to set. {Spelling.Hint(name, reading.Scope.Names)}"));
        if (reading.Errors.Count > 0)
            PlaceKeys.ReportUnknown(reading, root);
        if (reading.GaveUp)
            reading.Errors.Add(new($"Reading stopped at the limit of {FileLimits.Errors} errors."));
        if (reading.Errors.Count > 0)
            throw new ModelException(reading.Errors);
        if (!model.Units.AreStated && reading.Scope.Units.AreUsed)
            model.Units = new();
        if (model.Cases.SelectMany(one => one.Loads).Any(load => load is Radiation) && reading.Scope.Units.Scale is { } scale)
            model.Units = model.Units with { Temperature = scale };
        Embedding.Apply(model, sources.Cancellation);
        return new(model, sources, reading.Warnings) { Tables = reading.Tables };
    }

    /// <summary>Counts and steps may be formulas, so the units and parameters are read ahead.</summary>
    private static YamlMap Expand(YamlMap root, Reading reading)
    {
        var ahead = new Reading(reading.Sources, reading.Settings);
        if (root["units"] is { } units)
            ahead.TryRead(SettingKeys.Units, units, out _, "units");
        if (root["parameters"] is { } parameters)
            ahead.TryRead(SettingKeys.Parameters, parameters, out _, "parameters");
        var expansion = Kind<YamlMap>.ReadOnly((own, _, _) => Expansion.Of(root, own), () => []);
        return ahead.Errors.Count == 0 && ahead.TryRead(expansion, root, out var expanded)
            ? expanded
            : throw new ModelException([.. reading.Errors, .. ahead.Errors]);
    }
}
