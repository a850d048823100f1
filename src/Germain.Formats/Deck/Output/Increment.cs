using Germain.Assembly;
using Germain.Results;

namespace Germain.Formats.Deck;

/// <summary>
/// One state of a step that is written: its end, a mode, an instant, or one part of the response at a frequency.
/// </summary>
/// <param name="Step">The step.</param>
/// <param name="Time">The time by which the .dat file calls it.</param>
internal sealed record Increment(Step Step, double Time)
{
    /// <summary>Its number in the step, from 1; a buckling step's static state is 0.</summary>
    public int Number { get; init; } = 1;

    public ModeShape? Mode { get; init; }

    public bool IsImaginary { get; init; }

    /// <summary>The displacements and stresses. One that is made here is dropped with its stresses once it is written.</summary>
    public Snapshot? Structure { get; init; }

    public Snapshot? Heat { get; init; }

    public double[]? Velocity { get; init; }

    /// <summary>The corrections that the solver has made in the step so far.</summary>
    public int Iterations { get; init; }

    /// <summary>The natural modes that lie in a step's range, with their numbers.</summary>
    public static IEnumerable<(int Number, Mode Mode)> InRange(Step step, ModalResult result) => result.Modes
        .Select((mode, i) => (i + 1, mode))
        .Where(one => one.mode.Frequency >= step.Range.Low && one.mode.Frequency <= step.Range.High);

    public static IEnumerable<Increment> Of(Step step, DeckSolution solved)
    {
        IEnumerable<Increment> increments = [];
        if (step.Output.Every == 0)
            return increments;
        if (step.IsFollowed)
            return Followed(step, solved);
        solved.ResultOf(step)!.Accept(new(
            Static: cases => increments = [AtEnd(step, cases, solved.Solution)],
            Modal: modal => increments = InRange(step, modal).Select(one => OfMode(step, solved, one.Mode, one.Number)),
            Buckling: buckling => increments = OfBuckling(step, solved, buckling),
            Harmonic: harmonic => increments = step.Cycle is null
                ? InFrequency(step, solved, harmonic, ModesOf(harmonic, solved.Solution))
                : OverCycles(step, solved, harmonic, ModesOf(harmonic, solved.Solution)),
            Transient: transient => increments = InTime(step, solved, transient, ModesOf(transient, solved.Solution))));
        return increments;
    }

    /// <summary>The <see cref="Increments"/> that a step reached. Statics that stop short end with their last state.</summary>
    public static List<Increment> Followed(Step step, DeckSolution solved)
    {
        var (wanted, result) = (Increments.Of(step), solved.ResultOf(step));
        var kept = (result as TransientResult)?.Kept ?? ((StaticResult)result!).Path!.Kept;
        var steady = step is { IsHeat: false, HeatName: { } name } ? solved.Solution.Case(name, name).Snapshot : null;
        var increments = wanted.Zip(kept, (one, snapshot) => new Increment(step, step.Start + one.Time)
        {
            Number = one.Number,
            Structure = step.IsHeat ? null : snapshot,
            Heat = step.IsHeat ? snapshot : one.Time == step.Period ? steady : null,
            Velocity = snapshot.Velocity,
            Iterations = snapshot.Iterations,
        }).ToList();
        if (result is StaticResult { Path.Failure: not null } stopped
            && stopped.Cases.Values.LastOrDefault() is { Factor: { } part } last)
        {
            increments.RemoveAll(increment => increment.Time >= step.Start + part * step.Period);
            increments.Add(new(step, step.Start + part * step.Period)
            {
                Number = (increments.LastOrDefault()?.Number ?? 0) + 1,
                Structure = last.Snapshot,
                Iterations = stopped.Path.Iterations,
            });
        }

        return increments;
    }

    private static IReadOnlyList<Mode> ModesOf(AnalysisResult result, Solution solution) =>
        solution.Modes(((DynamicAnalysis)result.Analysis).ModesFrom!);

    private static Snapshot Unloaded(DeckSolution solved, NodalValues shape) =>
        new("", shape, solved.SmootherOf(shape.Discretization));

    private static Increment AtEnd(Step step, StaticResult result, Solution solution) => new(step, step.Start + step.Period)
    {
        Structure = step.IsStatic ? result.Cases[step.Name].Snapshot : null,
        Heat = step.HeatName is { } name ? solution.Case(name, name).Snapshot : null,
    };

    private static Increment OfMode(Step step, DeckSolution solved, ModeShape mode, int number) =>
        new(step, mode is Mode ? step.Start + 1 : step.Start)
        {
            Number = number,
            Mode = mode,
            Structure = Unloaded(solved, mode.Shape),
        };

    private static IEnumerable<Increment> OfBuckling(Step step, DeckSolution solved, BucklingResult result)
    {
        var loaded = result.State is { } state ? new Snapshot("", state, solved.SmootherOf(state.Discretization)) : null;
        yield return new(step, step.Start) { Number = 0, Structure = loaded };
        foreach (var (index, mode) in result.Modes.Index())
            yield return OfMode(step, solved, mode, index + 1);
    }

    private static IEnumerable<Increment> InTime(
        Step step, DeckSolution solved, TransientResult result, IReadOnlyList<Mode> modes) =>
        from i in Enumerable.Range(1, result.Time.Count - 1)
        where i % step.Output.Every == 0 || i == result.Time.Count - 1
        select new Increment(step, step.Start + result.Time[i])
        {
            Number = i,
            Structure = Unloaded(solved, Sum(modes, result.Coordinates!, result.Coordinates!.First[i])),
            Velocity = Sum(modes, result.Coordinates, result.Coordinates.Second[i]).Vector,
        };

    private static IEnumerable<Increment> InFrequency(
        Step step, DeckSolution solved, HarmonicResult result, IReadOnlyList<Mode> modes) =>
        from i in Enumerable.Range(0, result.Frequencies.Count)
        from part in Enumerable.Range(0, 2)
        let coordinates = part == 0 ? result.Coordinates!.First : result.Coordinates!.Second
        select new Increment(step, result.Frequencies[i])
        {
            Number = i + 1,
            IsImaginary = part == 1,
            Structure = Unloaded(solved, Sum(modes, result.Coordinates!, coordinates[i])),
        };

    /// <summary>For each frequency of a periodic load, the sum of its harmonics at evenly spaced instants of one cycle.</summary>
    private static IEnumerable<Increment> OverCycles(
        Step step, DeckSolution solved, HarmonicResult first, IReadOnlyList<Mode> modes)
    {
        var (start, _, samples) = step.Cycle!.Value;
        var harmonics = (from order in Enumerable.Range(0, samples + 1)
                         from result in solved.Solution.Analyses.OfType<HarmonicResult>()
                         where result.Name == step.HarmonicName(order)
                         select (Order: order, Parts: result.Coordinates!)).ToList();
        foreach (var (i, frequency) in first.Frequencies.Index())
        {
            for (var instant = 0; instant < samples; instant++)
            {
                var factors = new double[first.Coordinates!.First[i].Length];
                foreach (var (order, parts) in harmonics)
                {
                    var (sin, cos) = double.SinCosPi(2.0 * order * instant / samples);
                    Numerics.Vectors.AddScaled(cos, parts.First[i], factors);
                    Numerics.Vectors.AddScaled(-sin, parts.Second[i], factors);
                }

                yield return new(step, start + instant / (frequency * samples))
                {
                    Number = i * samples + instant + 1,
                    Structure = Unloaded(solved, Sum(modes, first.Coordinates, factors)),
                };
            }
        }
    }

    private static NodalValues Sum(IReadOnlyList<Mode> modes, ModalCoordinates coordinates, double[] factors)
    {
        var sum = new double[modes[0].Shape.Vector.Length];
        foreach (var (shape, factor) in modes.Select(mode => mode.Shape.Vector).Concat(coordinates.Deflections).Zip(factors))
            Numerics.Vectors.AddScaled(factor, shape, sum);
        return modes[0].Shape with { Vector = sum };
    }
}
