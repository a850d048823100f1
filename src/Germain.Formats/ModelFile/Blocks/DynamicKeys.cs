using Germain.Formats.Formulas;
using Germain.Formats.Keys;
using Germain.Formats.Yaml;
using Germain.Modeling;
using static Germain.Formats.Blocks.LoadKeys;
using static Germain.Formats.Keys.Values;
using Frequencies = (System.Collections.Generic.IReadOnlyList<double>? Listed, (double From, double To, int Count)? Sweep);

namespace Germain.Formats.Blocks;

/// <summary>Harmonic, transient, spectrum and random analyses, and the keys that they share with modal ones.</summary>
internal static class DynamicKeys
{
    public static readonly Kind<int> Modes = Count(Limits.Modes);
    public static readonly Kind<double> Frequency = NotNegative(Measure.Frequency);

    public static readonly Kind<(double Low, double High)> Band =
        Collections.Pair(Frequency, Frequency).Where(range => range.First < range.Second, "rise");

    private static readonly Kind<int> Axis = Keyword(["x", "y", "z"]);
    private static readonly Kind<double> Duration = Positive(Measure.Time);
    private static readonly Kind<double> DampingRatio = Ratio.Where(ratio => ratio >= 0, "not be negative");

    private static readonly Kind<Damping> DampingParts = Entry.Block<Damping>("damping", (entry, saved) =>
    {
        var ratio = entry.Get("ratio", DampingRatio, saved.Ratio, "The fraction of critical damping in every mode.");
        var (alpha, beta) = entry.Get(
            "rayleigh", Collections.Pair(NotNegative(Measure.Rate), NotNegative(Measure.Time)), (saved.Alpha, saved.Beta),
            "[alpha, beta] in C = alpha M + beta K.");
        entry.Check(entry.Has("ratio") || entry.Has("rayleigh"), "Damping needs a 'ratio' or 'rayleigh: [alpha, beta]'.");
        return new(ratio, alpha, beta);
    });

    private static readonly Kind<Damping> Damping = DampingRatio.Select(ratio => new Damping(ratio), damping => damping.Ratio)
        .OrMap(DampingParts, when: damping => damping.Alpha != 0 || damping.Beta != 0);

    private static readonly Kind<Frequencies> Sweep = Entry.Block<Frequencies>("a sweep", (entry, saved) => (null, (
        entry.Need("from", Frequency, saved.Sweep?.From, "The lowest frequency, in Hz."),
        entry.Need("to", Frequency, saved.Sweep?.To, "The highest frequency, in Hz."),
        entry.Need("count", Count(Limits.Frequencies), saved.Sweep?.Count, "How many evenly spaced frequencies."))));

    private static readonly Kind<Frequencies> Frequencies = Frequency.OneOrMore()
        .Where(list => list.Count <= Limits.Frequencies, $"not pass the limit of {Limits.Frequencies} values")
        .Select<Frequencies>(list => (list, null), given => given.Listed!)
        .OrMap(Sweep, when: given => given.Listed is null);

    private static readonly Kind<Vec3> Shaking = Axis.Shorthand(Vec3.Axis).OrList(Direction);

    // A list of numbers is one direction; a list of axes or of lists is several.
    private static readonly Kind<IReadOnlyList<Vec3>> Directions = Shaking.Shorthand<IReadOnlyList<Vec3>>(one => [one]).Or(
        node => node is YamlList { Items: [YamlList or YamlScalar { Text: [>= 'x' or (>= 'X' and <= 'Z')] }, ..] },
        Shaking.List());

    private static readonly Kind<Field?[]> Displaced = Motion(Measure.Length, Measure.Angle);
    private static readonly Kind<Field?[]> Moving = Motion(Measure.Speed, Measure.AngularSpeed);

    private static readonly Kind<IReadOnlyList<InitialCondition>> Initial =
        Entry.Block<IReadOnlyList<InitialCondition>>("an initial condition", InitialConditions).Entries().Flattened();

    private static readonly Kind<HarmonicTerm> Term = Entry.Block<HarmonicTerm>("a harmonic term", (entry, saved) => new(
        entry.Need("case", CaseName, saved?.Case, "The load case or combination."))
    {
        Amplitude = entry.Get(
            "amplitude", CurveKeys.Amplitude, saved?.Amplitude, "Its factor against the frequency f in Hz; 1 by default.") ?? 1,
        Phase = entry.Get("phase", Angle, saved?.Phase, "The angle by which it leads."),
    });

    public static MassModel Mass(Entry entry, MassModel? saved) =>
        entry.Get("mass", Keyword<MassModel>(), saved, "The mass matrix; consistent by default.");

    public static (double Duration, double Step) Times(Entry entry, double savedDuration, double savedStep, string stepIs)
    {
        var duration = entry.Need("duration", Duration, savedDuration, "The time at which it ends.");
        var step = entry.Need("step", Duration, savedStep, stepIs);
        var isWithinLimit = duration <= Limits.Steps * step;
        entry.Check(isWithinLimit, $"This makes more than the limit of {Limits.Steps} steps. Take a longer step.", "step");
        return (duration, step);
    }

    public static int? Snapshots(Entry entry, int? saved) =>
        entry.Maybe("snapshots", Count(Limits.Steps), saved, "How many whole fields are kept.");

    public static IReadOnlyList<double> SnapshotTimes(Entry entry, IReadOnlyList<double> saved) => entry.Get(
        "snapshot_times", Positive(Measure.Time).List(), saved, "Further times at which whole fields are kept.") ?? [];

    public static Analysis Harmonic(Entry entry, HarmonicAnalysis saved)
    {
        var (listed, sweep) = entry.Need(
            "frequencies", Frequencies, (saved.Frequencies, saved.Sweep), "A list in Hz, or {from, to, count}.");
        return Common(entry, saved, new HarmonicAnalysis(entry.Name, OneCase(entry, saved.Case))
        {
            Frequencies = listed,
            Sweep = sweep,
            Bias = entry.Maybe(
                "bias", Positive(Measure.Ratio), saved.Bias,
                "Puts the sweep's count between each resonance and the next: evenly at 1, and nearer to them above 1."),
            Multiple = entry.Maybe(
                "multiple", NotNegative(Measure.Ratio), saved.Multiple,
                "Solves at this multiple of each frequency of such a sweep."),
            Terms = entry.Keep("terms", Term.List(least: 0), saved.Terms, "Loads that act together, in place of 'case'."),
        });
    }

    public static Analysis Transient(Entry entry, TransientAnalysis saved)
    {
        var (duration, step) = Times(entry, saved.Duration, saved.Step, "The time step.");
        var history = entry.Get(
            "history", CurveKeys.History.By(CaseName), saved.History,
            "Each case's factor in time: a formula in t, a table or a file.");
        var ground = entry.Get(
            "ground", CurveKeys.Ground.By(Axis), saved.Ground, "The ground's acceleration along x, y or z, in time.");
        return Common(entry, saved, new TransientAnalysis(entry.Name, duration, step)
        {
            History = history ?? new Dictionary<string, Curve>(),
            Ground = ground ?? new Dictionary<int, Curve>(),
            Nonlinear = entry.Get(
                "nonlinear", Flag, saved.Nonlinear, "Whether it follows large motion, yielding, one-way parts and contact."),
            Displacements = entry.Maybe(
                "displacements", Keyword<Displacements>(), saved.Displacements,
                "In a nonlinear one, large (the default) or small."),
            After = entry.Get("after", Name, saved.After, "An earlier nonlinear analysis, from whose last state it starts."),
            HasFixedSteps = entry.Get(
                "fixed_steps", Flag, saved.HasFixedSteps,
                "Whether a nonlinear one keeps its step, and cuts only one that fails."),
            Moving = entry.Get("moving", TrainKeys.Crossing, saved.Moving, "A train that enters its route at time zero."),
            Method = entry.Get("method", Keyword<TimeMethod>(), saved.Method, "How it steps through time; newmark by default."),
            Alpha = entry.Get(
                "alpha", Ratio, saved.Alpha,
                "The Hilber-Hughes-Taylor parameter, from -1/3 to 0, which damps the highest modes."),
            InitialCase = entry.Get(
                "initial_case", CaseName, saved.InitialCase, "The load case from whose static deflection it is released."),
            Initial = entry.Get("initial", Initial, saved.Initial, "Displacements and velocities at time zero.") ?? [],
            Snapshots = Snapshots(entry, saved.Snapshots),
            SnapshotTimes = SnapshotTimes(entry, saved.SnapshotTimes),
            Unloads = entry.Get("unloads", Flag, saved.Unloads, "Whether a nonlinear one has no loads but those of its history."),
            ContinuesFrom = entry.Get(
                "continues_from", Name, saved.ContinuesFrom, "An earlier transient analysis, from whose last state it starts."),
        });
    }

    public static Analysis Spectrum(Entry entry, SpectrumAnalysis saved)
    {
        var directions = entry.Need(
            "direction", Directions, saved.Directions,
            "x, y, z or a vector whose length is its scale; or a list of these.");
        var spectrum = entry.Need(
            "spectrum", CurveKeys.Spectrum, saved.Spectrum, "Acceleration against period: a table, a file or a formula in T.");
        return Common(entry, saved, new SpectrumAnalysis(entry.Name, directions, spectrum)
        {
            Combine = entry.Get("combine", Keyword<PeakRule>(), saved.Combine, "How the modes' peaks combine; cqc by default."),
            CombineDirections = entry.Get(
                "combine_directions", Keyword(["srss", "100/30"]).Select(index => (DirectionRule)index, rule => (int)rule),
                saved.CombineDirections, "How the directions' peaks combine; srss by default."),
            Eccentricity = entry.Get(
                "eccentricity", Ratio, saved.Eccentricity, "The accidental eccentricity, as a share of each floor's width."),
            RigidFrequency = entry.Maybe(
                "rigid_frequency", Positive(Measure.Frequency), saved.RigidFrequency,
                "In Hz. Modes above it move with the ground; by default where the spectrum turns flat, and at least 33."),
        });
    }

    public static Analysis Random(Entry entry, RandomAnalysis saved)
    {
        var density = entry.Need(
            "psd", entry.Has("ground") ? CurveKeys.GroundDensity : CurveKeys.LoadDensity, saved.Psd,
            "The one-sided density per Hz of the case's factor or the ground's acceleration: a table, a file or a formula in f.");
        return Common(entry, saved, new RandomAnalysis(entry.Name, density)
        {
            Case = OneCase(entry, saved.Case),
            Ground = entry.Maybe("ground", Axis, saved.Ground, "The axis along which the ground shakes, in place of 'case'."),
            Range = entry.Maybe("range", Band, saved.Range, "The lowest and highest frequencies in Hz; by default the table's."),
            LogLog = entry.Get("log_log", Flag, saved.LogLog, "Whether the table's lines are straight on logarithmic axes."),
        });
    }

    private static DynamicAnalysis Common(Entry entry, DynamicAnalysis saved, DynamicAnalysis analysis)
    {
        var damping = entry.Maybe("damping", Damping, saved.Damping, "A ratio such as 2 %, or {rayleigh: [alpha, beta]}.");
        entry.WarnIf(damping?.Ratio > 1, "This damping is more than critical. For a percentage, write its sign: 5 %.", "damping");
        return analysis with
        {
            Damping = damping,
            Modes = entry.Maybe("modes", Modes, saved.Modes, "How many modes are superposed."),
            Mass = Mass(entry, saved.Mass),
            Preload = entry.Get(
                "preload", CaseName, saved.Preload, "The load case or combination whose stresses stiffen or soften it."),
            ModesFrom = entry.Get("modes_from", Name, saved.ModesFrom, "An earlier modal analysis, whose modes are superposed."),
            ModalDamping = entry.Get(
                "modal_damping", Damping.List(), saved.ModalDamping, "Further damping for each of those modes.") ?? [],
        };
    }

    private static List<InitialCondition> InitialConditions(Entry entry, IReadOnlyList<InitialCondition>? saved)
    {
        var one = saved?[0];
        Field?[]? InItsPlace(Field? value) => value is null
            ? null
            : [.. Enumerable.Range(0, PlaceKeys.Movements).Select(i => one!.Freedom == FreedomSets.Of(i) ? value : null)];
        var at = entry.Need("at", PlaceKeys.At, one?.At, PlaceKeys.AtDescription);
        var displaced = entry.Get(
            "displacement", Displaced, InItsPlace(one?.Displacement), "Displacements at time zero, as in {ux: 1 mm}.");
        var moving = entry.Get("velocity", Moving, InItsPlace(one?.Velocity), "Velocities at time zero, as in {ux: 2 m/s}.");
        List<InitialCondition> conditions = [];
        for (var i = 0; i < PlaceKeys.Movements; i++)
        {
            if ((displaced?[i] ?? moving?[i]) is not null)
                conditions.Add(entry.Track(new InitialCondition(at, FreedomSets.Of(i), displaced?[i], moving?[i])));
        }

        entry.Check(conditions.Count > 0, "An initial condition needs a 'displacement' or a 'velocity', as in {ux: 1}.");
        return conditions;
    }

    private static Kind<Field?[]> Motion(Measure along, Measure about) => Entry.Block<Field?[]>("a motion", (entry, saved) =>
    {
        var parts = new Field?[PlaceKeys.Movements];
        for (var i = 0; i < parts.Length; i++)
        {
            var kind = Varying(i < 3 ? along : about);
            parts[i] = entry.Get(FreedomSets.Names[i], kind, saved?[i], "A value or a formula in x, y and z.");
        }

        return parts;
    });
}
