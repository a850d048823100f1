namespace Germain.Modeling;

/// <summary>Checks the values of one object of a model. A value that is absent passes.</summary>
internal readonly struct Checks(Diagnostics diagnostics, object subject)
{
    public void That(bool holds, string? key, string message)
    {
        if (!holds)
            diagnostics.Error(message, subject, key);
    }

    public void Warn(string? key, string message) => diagnostics.Warn(message, subject, key);

    public void Finite(double? value, string key) => Number(value, key, true, "a finite number");

    public void Finite(Vec3 value, string key) => Finite(value.X + value.Y + value.Z, key);

    public void Positive(double? value, string key) => Number(value, key, value > 0, "positive");

    public void NotNegative(double? value, string key) => Number(value, key, value >= 0, "zero or positive");

    public void Count(int? value, string key, int most)
    {
        if (value < 1 || value > most)
            Number(value, key, false, FormattableString.Invariant($"from 1 to {most:N0}"));
    }

    public void Axes(Axes? axes, string key) =>
        That(axes is null || axes.Z.IsFinite, key, $"'{key}' needs two directions that are not parallel.");

    public void Stiffness(SpringStiffness stiffness)
    {
        for (var component = 0; component < 6; component++)
            NotNegative(stiffness[component], FreedomSets.Names[component]);
    }

    public void Single(Freedoms freedom) => That(freedom.Count() == 1, null, "Exactly one freedom is needed here.");

    public void Known(string? name, ICollection<string> names, string key, string kind)
    {
        if (name is not null && !names.Contains(name))
            diagnostics.Error($"There is no {kind} '{name}'. {Spelling.Hint(name, names)}", subject, key);
    }

    public void Number(double? value, string key, bool holds, string wanted)
    {
        if (value is { } number && !(holds && double.IsFinite(number)))
            diagnostics.Error(FormattableString.Invariant($"'{key}' is {number:G6}, but it must be {wanted}."), subject, key);
    }
}
