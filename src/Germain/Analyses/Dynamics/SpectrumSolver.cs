using Germain.Modeling;
using Germain.Results;
using Germain.Solvers;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>
/// Peaks under a response spectrum. Mode j peaks at Γⱼ Sa(Tⱼ) / ωⱼ², and every result is combined from its own value in each
/// mode and in the <see cref="RigidResponse"/>.
/// </summary>
internal static class SpectrumSolver
{
    private const string CaseName = "peak";
    private const double DefaultDamping = 0.05;

    public static StaticResult Solve(Setup setup, SpectrumAnalysis analysis)
    {
        var system = setup.System;

        // A mechanism has no period, and reading this explains it.
        _ = setup.Statics.Conditioning;
        var basis = ModalBasis.Of(setup, analysis, analysis.Directions);
        basis.Remark(analysis.Directions);
        var rigid = new RigidResponse(analysis, basis);
        var modes = rigid.Flexible;
        var combination = Combination(system, analysis, basis, rigid);

        var motions = modes.Select(DynamicState.Of).Concat(rigid.States(setup)).ToList();
        var (states, supports) = PeakCase.Solved(setup, analysis, motions);
        if (analysis.Eccentricity > 0)
        {
            var torsions = AccidentalTorsion.States(setup, analysis, combination, supports);
            var (twisted, twisting) = PeakCase.Solved(setup, analysis, torsions);
            (motions, states, supports) = ([.. motions, .. torsions], [.. states, .. twisted], [.. supports, .. twisting]);
        }

        var signals = new ProbeSignals(setup, analysis.Mass) { ArePeaks = true };
        var values = motions.ConvertAll(signals.Read);
        double Peak(int s) =>
            combination.Of(j => values[j][s] * (j < modes.Count ? Math.Pow(modes[j].Omega, signals.Rates[s]) : 1));
        var probes = PeakCase.Probes(setup, analysis, signals, values, Peak, combination);
        var peak = PeakCase.Of(setup, CaseName, states, supports, combination, probes);
        return new(analysis, [peak]) { Range = new PeakRange(peak) };
    }

    private static DirectionalPeaks Combination(
        LinearSystem system, SpectrumAnalysis analysis, ModalBasis basis, RigidResponse rigid)
    {
        var modes = basis.Modes;
        bool Matters(Mode mode, double share) =>
            analysis.Directions.Any(direction => basis.MassFraction(mode, direction) > share);
        if (modes.Any(mode => mode.Omega == 0 && Matters(mode, 1e-12)))
            throw new UnsolvableException(
                $"Analysis '{analysis.Name}' shakes a mass in a direction in which nothing holds it. Brace or support it.");
        if (!modes.Any(mode => Matters(mode, 1e-12)))
            system.Context.Diagnostics.Warn(
                $"No mode of analysis '{analysis.Name}' moves mass in its direction, so nothing responds.",
                analysis, "direction");
        modes = rigid.Flexible;
        var ground = Acceleration(analysis, rigid.Period);
        Remark(analysis, [.. basis.Modes.Where(mode => Matters(mode, 0.01))], modes, system.Context.Diagnostics);
        rigid.Remark(system.Context.Diagnostics);

        double[] displacements =
            [.. modes.Select(mode => mode.Omega > 0 ? Acceleration(analysis, mode.Period) / (mode.Omega * mode.Omega) : 0)];
        double Ratio(int j) => analysis.Damping is null && !MaterialDamping.IsGiven(system.Mesh.Model)
            ? DefaultDamping
            : basis.DampingOf(j) / (2 * modes[j].Omega);

        // After the modes comes the rigid response to each direction.
        double[] Amplitudes(Vec3 direction, int d) =>
        [
            .. modes.Select((mode, j) => mode.Participation.Dot(direction) * displacements[j]),
            .. analysis.Directions.Select((_, other) => other == d ? ground : 0),
        ];

        // Modes of one frequency move as one, whatever the rule; otherwise the result would depend on how they happen to be
        // mixed.
        return new([.. analysis.Directions.Select(Amplitudes)],
            (i, j) => Math.Max(i, j) >= modes.Count ? (i == j ? 1 : 0)
                : Math.Abs(modes[i].Omega - modes[j].Omega) <= 1e-6 * modes[i].Omega ? 1
                : analysis.Combine == PeakRule.Srss || modes[i].Omega * modes[j].Omega == 0 ? 0
                : PeakCombination.Correlation(modes[j].Omega / modes[i].Omega, Ratio(i), Ratio(j)),
            analysis);
    }

    private static double Acceleration(SpectrumAnalysis analysis, double period) =>
        analysis.Spectrum.At(period) is >= 0 and < double.MaxValue and var value
            ? value
            : throw new ModelException(
                Invariant($"The spectrum must be zero or positive, and is not at the period {period:G6}."), analysis, "spectrum");

    private static void Remark(SpectrumAnalysis analysis, List<Mode> main, IReadOnlyList<Mode> flexible, Diagnostics diagnostics)
    {
        if (analysis.Spectrum.Points is [var first, .., var last]
            && main.Find(mode => mode.Period < first.X || mode.Period > last.X) is { } outside)
        {
            diagnostics.Warn(
                Invariant(
                    $"The spectrum of analysis '{analysis.Name}' runs from {first.X:G4} to {last.X:G4} s, and a mode has the ") +
                Invariant($"period {outside.Period:G4} s. It takes the value at the nearer end. Extend the spectrum."),
                analysis, "spectrum");
        }

        if (analysis.Combine != PeakRule.Srss)
            return;
        if (analysis.Damping is not null)
            diagnostics.Note(
                $"SRSS does not use the damping of analysis '{analysis.Name}'. The spectrum itself must be the one for it.",
                analysis, "damping");
        main = main.FindAll(flexible.Contains);
        if (main.Zip(main.Skip(1))
            .FirstOrDefault(pair => pair.Second.Omega / pair.First.Omega is > 1 + 1e-6 and < 1.1) is ({ } lower, { } upper))
        {
            diagnostics.Warn(
                Invariant($"The modes at {lower.Frequency:G4} and {upper.Frequency:G4} Hz are too close for SRSS. ") +
                $"Use 'combine: cqc' in analysis '{analysis.Name}'.", analysis, "combine");
        }
    }
}
