using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using static Germain.Formats.Keys.Values;

namespace Germain.Formats.Blocks;

/// <summary>Heat in time, and radiation.</summary>
internal static class HeatKeys
{
    private static readonly Kind<Field> Temperature = Varying(Measure.Temperature);

    private static readonly Kind<InitialTemperature> InitialAt = Entry.Block<InitialTemperature>(
        "an initial temperature", (entry, saved) => new(
            entry.Need("at", PlaceKeys.At, saved?.At, PlaceKeys.AtDescription),
            entry.Need("temperature", Temperature, saved?.Temperature, "A value or a formula in x, y and z.")));

    public static readonly Kind<Radiation> Radiation = Entry.Block<Radiation>("radiation", (entry, saved) => new(
        At: null!,
        entry.Need(
            "emissivity", Ratio.Where(value => value is >= 0 and <= 1, "lie from 0 to 1"), saved?.Emissivity,
            "The surface's emissivity, from 0 to 1."),
        entry.Need("ambient", Temperature, saved?.Ambient, "The temperature of the surroundings."))
    {
        Perimeter = entry.Maybe("perimeter", Size, saved?.Perimeter, "On a member, the perimeter that radiates."),
        StefanBoltzmann = entry.Maybe(
            "stefan_boltzmann", Positive(Measure.Ratio), saved?.StefanBoltzmann,
            "The constant as a bare number, for units whose size is not known."),
        AbsoluteZero = entry.Maybe(
            "absolute_zero", Ratio, saved?.AbsoluteZero, "Absolute zero as a bare number, for a scale that has no name."),
    });

    public static Analysis Transient(Entry entry, TransientHeatAnalysis saved)
    {
        var (duration, step) = DynamicKeys.Times(
            entry, saved.Duration, saved.Step, "The time between results. The analysis chooses its own steps.");
        var history = entry.Get(
            "history", CurveKeys.History.By(LoadKeys.CaseName), saved.History,
            "The factor in time on each case's heat, and on its fixed and ambient temperatures.");
        return new TransientHeatAnalysis(entry.Name, duration, step)
        {
            Case = LoadKeys.OneCase(entry, saved.Case),
            History = history ?? new Dictionary<string, Curve>(),
            Initial = entry.Get("initial", Temperature, saved.Initial, "The temperature at time zero."),
            InitialAt = entry.Get(
                "initial_at", InitialAt.Entries(), saved.InitialAt, "Places that start at other temperatures.") ?? [],
            ContinuesFrom = entry.Get(
                "continues_from", Name, saved.ContinuesFrom, "An earlier heat analysis, from whose last temperatures it starts."),
            Snapshots = DynamicKeys.Snapshots(entry, saved.Snapshots),
            SnapshotTimes = DynamicKeys.SnapshotTimes(entry, saved.SnapshotTimes),
            HasFixedSteps = entry.Get(
                "fixed_steps", Flag, saved.HasFixedSteps, "Whether it takes one backward Euler step to each result."),
        };
    }
}
