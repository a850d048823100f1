using Germain.Assembly;
using Germain.Numerics;
using Germain.Solvers;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>The response in time. It keeps the probes' histories and the snapshots, and nothing else of past steps.</summary>
internal static class TransientSolver
{
    private const int FewestStepsPerPeriod = 10;

    // The shares of the duration at which the mesh is judged. They are uneven, so that no period puts all at rest.
    private static readonly double[] SampledShares = [0.146, 0.382, 0.618, 1];

    public static TransientResult Solve(Setup setup, TransientAnalysis analysis)
    {
        var system = setup.System;
        var (signals, loading) = (new ProbeSignals(setup, analysis.Mass), new TimeLoading(setup, analysis));
        var table = new Timetable(
            analysis.Duration, analysis.Step, analysis.Snapshots ?? 0, signals.Probes.Count, system.Discretization.Layout.Count);
        loading.WarnOfCoarseSteps(table.Times, system.Context.Diagnostics);
        var initial = InitialState.Of(setup, analysis);
        using TimeResponse response = analysis.Method == TimeMethod.Modal
            ? new ModalResponse(setup, analysis, loading, initial, signals)
            : new DirectResponse(setup, analysis, loading, initial, signals);
        var samples = new List<Snapshot>();
        var result = system.Context.Phase(
            "Stepping", execution => March(setup, analysis, response, loading, signals, table, samples, execution));
        RegionResolution.Warn(setup, analysis, "the motion", samples);
        return result;
    }

    private static TransientResult March(
        Setup setup, TransientAnalysis analysis, TimeResponse response, TimeLoading loading, ProbeSignals signals,
        Timetable table, List<Snapshot> samples, Execution execution)
    {
        var time = table.Times;
        double[][] direct = [.. loading.Excitations.Select(one => signals.Read(one.State))],
            histories = [.. signals.Probes.Select(_ => new double[time.Length])];
        var (system, stepper) = (setup.System, response.Stepper);
        var (snapshots, pace) = (new List<Snapshot>(), new Pace(stepper));
        List<double[]> positions = [], velocities = [];
        var isSampled = analysis.ModesFrom is null && system.Mesh.Parts.Count > 0;
        var sampled = SampledShares.Where(_ => isSampled)
            .Select(share => (int)Math.Ceiling(share * (time.Length - 1))).ToHashSet();
        for (var i = 0; i < time.Length; i++)
        {
            execution.Cancellation.ThrowIfCancellationRequested();
            var factors = loading.FactorsAt(time[i]);
            if (i > 0)
            {
                var isShort = i == time.Length - 1 && time[i] - time[i - 1] < (1 - 1e-7) * analysis.Step;
                stepper.Advance(isShort ? time[i] - time[i - 1] : analysis.Step, factors);
                pace.Record();
            }

            var values = response.Signals();
            for (var e = 0; e < factors.Length; e++)
                Vectors.AddScaled(factors[e], direct[e], values);
            for (var p = 0; p < histories.Length; p++)
                histories[p][i] = signals.Probes[p].Value(values);
            if (table.Keeps(i))
                snapshots.Add(Keep(setup, snapshots.Count + 1, time[i], response, loading));
            if (sampled.Contains(i))
                samples.Add(Keep(setup, 0, time[i], response, loading));
            if (analysis.ModesFrom is not null && stepper is ModalStepper modal)
            {
                var terms = loading.Excitations;
                positions.Add([.. modal.Positions, .. factors.Where((_, e) => terms[e].State.Displacement is not null)]);
                velocities.Add([.. modal.Velocities, .. factors.Where((_, e) => terms[e].State.Velocity is not null)]);
            }

            if (i % (time.Length / 100 + 1) == 0)
                execution.Progress?.Invoke((double)i / time.Length);
        }

        if (!Array.TrueForAll(stepper.Velocities, double.IsFinite))
            throw new UnsolvableException(
                $"Analysis '{analysis.Name}' has no finite solution. Check the sizes and units of its loads and its step.");
        if (analysis.ModesFrom is null)
            WarnOfFastResponse(system, analysis, pace.StepsPerPeriod);
        return new(analysis, time,
            signals.Probes.Zip(histories).ToDictionary(one => one.First.Probe.Name, one => new TimeHistory(one.Second)))
        {
            Kept = snapshots,
            Coordinates = analysis.ModesFrom is null
                ? null
                : new(positions, velocities) { Deflections = Excitation.Deflections(loading.Excitations) },
        };
    }

    private static Snapshot Keep(Setup setup, int number, double time, TimeResponse response, TimeLoading loading)
    {
        var (discretization, factors) = (setup.System.Discretization, loading.FactorsAt(time));
        var (u, loads) = (response.Displacement(), new List<(LoadSet, double)>());
        foreach (var (excitation, factor) in loading.Excitations.Zip(factors))
        {
            if (excitation.State.Displacement is { } carried)
                Vectors.AddScaled(factor, carried, u);
            if (excitation.State.Loads is { } acting)
                loads.Add((acting, factor));
        }

        var values = new NodalValues(discretization, u);
        return new($"{number}", values, setup.Smoother, () => LoadSet.Combine("", discretization, loads))
        {
            Time = time,
            IsBrief = true,
        };
    }

    private static void WarnOfFastResponse(LinearSystem system, TransientAnalysis analysis, double stepsPerPeriod)
    {
        if (stepsPerPeriod < FewestStepsPerPeriod)
        {
            var harm = analysis.Method == TimeMethod.Modal
                ? "peaks fall between them"
                : "the period is stretched and peaks are missed";

            // A peak that falls midway between two steps is missed by 1 − cos(ω Δt / 2).
            system.Context.Diagnostics.WarnOfCoarseness(
                1 - Math.Cos(Math.PI / stepsPerPeriod),
                Invariant(
                    $"The time step of analysis '{analysis.Name}' is too coarse for the response: with {stepsPerPeriod:F1} ") +
                Invariant($"or fewer steps to its mean period, {harm}. ") +
                Invariant($"Take a 'step' of at most {analysis.Step * stepsPerPeriod / 20:G2}."),
                    analysis, "step");
        }
        else if (double.IsFinite(stepsPerPeriod))
        {
            var omega = Math.Tau / (stepsPerPeriod * analysis.Step);
            MemberResolution.WarnOfVibration(system, analysis, [(omega, null)], analysis.Mass, _ => "the mean frequency");
        }
    }

    /// <summary>
    /// Finds the response's mean period: in a vibration, the change of velocity over a step is 2 tan(ω Δt / 2) times its mean.
    /// </summary>
    private sealed class Pace(TimeStepper stepper)
    {
        private readonly double[] last = [.. stepper.Velocities];
        private double differences;
        private double sums;

        public double StepsPerPeriod => Math.PI / Math.Atan2(Math.Sqrt(differences), Math.Sqrt(sums));

        public void Record()
        {
            var (v, masses) = (stepper.Velocities, stepper.Masses);
            for (var i = 0; i < v.Length; i++)
            {
                differences += masses[i] * (v[i] - last[i]) * (v[i] - last[i]);
                sums += masses[i] * (v[i] + last[i]) * (v[i] + last[i]);
                last[i] = v[i];
            }
        }
    }
}
