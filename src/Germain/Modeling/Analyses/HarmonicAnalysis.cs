using System.Numerics;
using Germain.Modeling;
using static Germain.Modeling.ModelIntegrity;

namespace Germain;

/// <summary>The steady response to a load that varies as cos ωt.</summary>
/// <param name="Name">The name in the results.</param>
/// <param name="Case">The load case or combination; may be left out when there is only one.</param>
public sealed record HarmonicAnalysis(string Name, string? Case = null) : DynamicAnalysis(Name)
{
    /// <summary>The frequencies, in Hz.</summary>
    public IReadOnlyList<double>? Frequencies { get; init; }

    /// <summary>
    /// Evenly spaced frequencies in Hz, to which the resonances are added, in place of <see cref="Frequencies"/>.
    /// </summary>
    public (double From, double To, int Count)? Sweep { get; init; }

    /// <summary>
    /// Makes the <see cref="Sweep"/> put its count of frequencies from each resonance to the next, both included, in place of
    /// over
    /// its whole range. A bias of 1 spaces them evenly, and a greater one gathers them towards the resonances.
    /// </summary>
    public double? Bias { get; init; }

    /// <summary>
    /// Solves at this multiple of each frequency of a <see cref="Sweep"/> that has a <see cref="Bias"/>: one harmonic of a
    /// periodic load whose fundamental is swept.
    /// </summary>
    public double? Multiple { get; init; }

    /// <summary>Loads that act together, each with its own amplitude and phase, in place of <see cref="Case"/>.</summary>
    public IReadOnlyList<HarmonicTerm>? Terms { get; init; }

    internal override AnalysisTraits Traits => new()
    {
        TypeName = "harmonic",
        Title = "Harmonic response",
        Inertia = Inertia.ForcedVibration,
        NeedsMembraneForces = Preload is not null,
        AllowsSkyline = false,
        ModesKept = Modes ?? AnalysisTraits.UsualModes,
        Undistributed = ("A harmonic analysis", "type"),
    };

    internal override T Accept<T>(IAnalysisVisitor<T> visitor) => visitor.Visit(this);

    internal override IEnumerable<string> CasesUsed(Model model) =>
        (Terms?.Select(term => term.Case) ?? CaseNames.NamedOrAll(model, Case)).Concat(Preloads);

    internal override void CheckIntegrity()
    {
        CheckDynamicIntegrity();
        Each(this, Terms ?? [], path: nameof(Terms));
        foreach (var term in Terms ?? [])
        {
            Present(term, term.Case);
            Present(term, term.Amplitude);
        }
    }

    internal override void Check(AnalysisChecks check)
    {
        CheckDynamics(check, needsProbes: true);
        if (Terms is null)
            check.OneCase(Case);
        check.That(Terms is null || Case is null, "case", "Give either a 'case' or 'terms'.");
        foreach (var term in Terms ?? [])
        {
            check.Case(term.Case, "terms");
            check.Curve(term.Amplitude, "amplitude");
            check.Values.Finite(term.Phase, "phase");
        }

        check.That(Frequencies is null != Sweep is null, "frequencies", "Give either a list of frequencies or a sweep.");
        check.Values.Count(Frequencies?.Count, "frequencies", Limits.Frequencies);
        foreach (var frequency in Frequencies ?? [])
            check.Values.NotNegative(frequency, "frequencies");
        check.Values.Positive(Bias, "bias");
        check.That(Bias is null || Sweep is not null, "bias",
            "A 'bias' spaces the frequencies of a sweep. Give one, or remove it.");
        if (Multiple is { } multiple)
            check.Values.NotNegative(multiple, "multiple");
        check.That(Multiple is null
            || Bias is not null, "multiple", "A 'multiple' goes with a sweep that has a 'bias'. Give one.");
        if (Sweep is not var (from, to, count))
            return;
        check.Values.Count(count, "frequencies", Bias is null ? Limits.Frequencies : Limits.FrequenciesBetweenResonances);
        var rises = Bias is null ? to > from : to >= from;
        check.That(from >= 0 && rises && double.IsFinite(to) && count > 1, "frequencies",
            "A sweep needs 'from' below 'to', and a 'count' of 2 or more.");
    }
}

/// <summary>A load that varies as amplitude × cos(ωt + phase).</summary>
/// <param name="Case">The load case or combination.</param>
public sealed record HarmonicTerm(string Case)
{
    /// <summary>Its factor against the frequency in Hz; 1 by default.</summary>
    public Curve Amplitude { get; init; } = 1;

    /// <summary>The angle in radians by which it leads.</summary>
    public double Phase { get; init; }

    /// <summary>The complex factor, exact at quarter turns.</summary>
    internal Complex FactorAt(double frequency)
    {
        var (sin, cos) = double.SinCosPi(Phase / Math.PI);
        return new Complex(cos, sin) * Amplitude.At(frequency);
    }
}
