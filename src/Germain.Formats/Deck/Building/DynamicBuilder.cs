using System.Numerics;

namespace Germain.Formats.Deck;

/// <summary>Makes the analyses of a step that superposes the modes of an earlier one.</summary>
internal sealed class DynamicBuilder(DeckContent deck, IReadOnlyDictionary<int, IReadOnlyList<Support>> supportsOfStep)
{
    // A Fourier coefficient this small beside the samples is the round-off of their sum.
    private const double Absent = 1e-12;

    public List<DynamicAnalysis> Of(Step step)
    {
        var modal = deck.Steps.Take(step.Number - 1).LastOrDefault(earlier => earlier.Procedure == Procedure.Frequency)
            ?? throw step.Card.Error($"{step.Card} needs the modes of a *FREQUENCY step earlier in the same deck. Add one.");
        if (deck.Model.Analyses.Any(analysis => analysis.Name == modal.Name && analysis.Follows is not null))
            throw step.Card.Error($"{step.Card} on the modes about a nonlinear state is not supported. Use *DYNAMIC.");
        if (!HaveSameSupports(modal, step))
            throw step.Card.Error("This step must have the same supports as the *FREQUENCY step whose modes it uses.");
        var terms = AddCases(step);
        IEnumerable<DynamicAnalysis> analyses = step.Procedure == Procedure.ModalDynamic ? [Transient(step, terms)]
            : step.Cycle is null ? [Harmonic(step, terms)]
            : Periodic(step, terms);
        return [.. analyses.Select(one =>
            one with { Damping = step.Rayleigh, ModesFrom = modal.Name, ModalDamping = step.ModalDamping })];
    }

    private static HarmonicAnalysis Harmonic(Step step, List<HarmonicTerm> terms) =>
        new(step.Name) { Sweep = (step.Range.Low, step.Range.High, step.Count!.Value), Bias = step.Bias, Terms = terms };

    /// <summary>An analysis for each harmonic that the loads have, at that multiple of the frequencies of the sweep.</summary>
    private static IEnumerable<HarmonicAnalysis> Periodic(Step step, List<HarmonicTerm> terms)
    {
        var (from, to, count) = step.Cycle!.Value;
        if (terms.Exists(term => term.Phase != 0))
            throw step.Card.Error("LOAD CASE=2 has no meaning with HARMONIC=NO. Give the delay in the amplitude.");
        var samples = terms.ConvertAll(term =>
            Enumerable.Range(0, count).Select(i => term.Amplitude.At(double.Lerp(from, to, (double)i / count))).ToArray());
        for (var order = 0; order <= Math.Max(1, count / 2); order++)
        {
            var coefficients = samples.ConvertAll(own => 2 * order <= count ? Coefficient(own, order) : 0);
            if (order != 1 && coefficients.TrueForAll(coefficient => coefficient == 0))
                continue;
            var parts = terms.Zip(coefficients, (term, c) => term with { Amplitude = c.Magnitude, Phase = c.Phase });
            yield return Harmonic(step, [.. parts]) with { Name = step.HarmonicName(order), Multiple = order };
        }
    }

    /// <summary>The coefficient c of Re(c exp(2πi k t / T)) in the Fourier series through evenly spaced samples.</summary>
    private static Complex Coefficient(double[] samples, int order)
    {
        var sum = Complex.Zero;
        foreach (var (i, sample) in samples.Index())
            sum += Complex.FromPolarCoordinates(sample, -Math.Tau * order * i / samples.Length);
        var hasMirrorImage = order > 0 && 2 * order < samples.Length;
        return sum.Magnitude <= Absent * samples.Sum(Math.Abs) ? 0 : (hasMirrorImage ? 2 : 1) * sum / samples.Length;
    }

    private bool HaveSameSupports(Step one, Step other) =>
        supportsOfStep.GetValueOrDefault(one.Number) == supportsOfStep[other.Number];

    /// <summary>Adds a load case for each amplitude and phase of the step.</summary>
    private List<HarmonicTerm> AddCases(Step step)
    {
        var acting = step.Loads.Entries.Where(entry => !entry.Key.IsHeat && entry.Value.Value != 0).ToList();
        if (acting.Find(entry => entry.Key.Kind == LoadKind.Temperature).Value is { Origin: not null } heated)
            throw heated.Place.Error("Temperatures are not supported in a dynamic step.");
        var terms = new List<HarmonicTerm>();
        foreach (var group in acting.GroupBy(entry => (entry.Value.Origin.Amplitude, entry.Key.IsImaginary)))
        {
            var loads = new CaseBuilder(deck).Structural($"{step.Name}.{terms.Count + 1}", group, null);
            deck.Model.Cases.Add(deck.Sources.Add(loads, step.Card.Place));
            terms.Add(new(loads.Name)
            {
                Amplitude = group.Key.Amplitude?.From(step.Procedure == Procedure.SteadyState ? 0 : step.Start) ?? 1,
                Phase = group.Key.IsImaginary ? Math.PI / 2 : 0,
            });
        }

        return terms;
    }

    private TransientAnalysis Transient(Step step, List<HarmonicTerm> terms)
    {
        var before = step.Continues ? deck.Steps[step.Number - 2] : null;
        if (before is { IsNonlinear: true })
            throw step.Card.Error("Starting from a nonlinear step is not supported here. Use *DYNAMIC.");
        if (before is { IsStatic: true })
        {
            var isPlain = before.HeatName is null && HaveSameSupports(before, step) && !before.Loads.Entries.Any(entry =>
                entry.Key.Kind is LoadKind.Held or LoadKind.Temperature && !entry.Key.IsHeat && entry.Value.Value != 0);
            if (!isPlain)
                throw step.Card.Error(
                    "Starting from a static step with temperatures, imposed displacements or other supports is not supported. " +
                    "Put the *FREQUENCY step between the two to start from rest.");
        }

        return new(step.Name, step.Period, step.Increment)
        {
            Method = TimeMethod.Modal,
            History = terms.ToDictionary(term => term.Case, term => term.Amplitude),
            ContinuesFrom = before is { Procedure: Procedure.ModalDynamic } ? before.Name : null,
            InitialCase = before is { IsStatic: true } ? before.Name : null,
        };
    }
}
