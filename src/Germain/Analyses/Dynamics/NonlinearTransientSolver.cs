using Germain.Assembly;
using Germain.Numerics;
using Germain.Recovery;
using Germain.Solvers;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>The response in time with large motion, yielding, one-way parts or contact.</summary>
internal sealed class NonlinearTransientSolver(TransientAnalysis analysis, MotionStart start, MemberDivision? division)
{
    // Unless another is given, α takes most of the ringing out of an impact in a few steps. Modes that the steps follow keep
    // their energy, since they lose it only with the cube of ω h.
    private const double UsualAlpha = -0.3;

    // More than this part of the energy is not lost to the highest modes of a sound mesh.
    private const double WorstImbalance = 0.05;

    // Less than this part of the energy is no impact.
    private const double Struck = 1e-5;

    private const int MostPasses = 3;

    private readonly NonlinearSystem system = start.System;
    private readonly Setup setup = start.System.Setup;
    private readonly ProbeHistories histories = new();
    private readonly List<Snapshot> snapshots = [];
    private readonly List<Energies> energies = [];
    private readonly List<string> warnings = [];

    private MotionStart End { get => field ?? start; set; }

    private Discretization Discretization => system.Equilibrium.Discretization;

    /// <summary>Solves it, and adds its end to those that later analyses may go on from.</summary>
    public static TransientResult Solve(Setup setup, TransientAnalysis analysis, Dictionary<string, MotionStart> ends)
    {
        var earlier = analysis.Resumes is { } name ? ends[name] : null;
        var isLarge = analysis.Displacements != Displacements.Small;
        var division = earlier is not null ? null
            : new MemberDivision(
                setup.System.Discretization, isLarge, setup.Loads.Named(analysis.CasesUsed(setup.Model)), vibrates: true);
        for (var pass = 1; ; pass++)
        {
            using var system = earlier is null ? new(setup, isLarge, division!)
                : analysis.Unloads ? earlier.System.On(setup)
                : earlier.System;
            var from = analysis.Unloads ? earlier?.Unloaded(system, analysis) : earlier;
            var start = analysis.ContinuesFrom is null ? MotionStart.Of(system, analysis, from) : from!;
            var solver = new NonlinearTransientSolver(analysis, start, division);
            var result = setup.Context.Phase("Stepping", solver.March);
            if (pass < MostPasses && division?.Refine() == true)
                continue;
            solver.warnings.ForEach(warning => setup.Context.Diagnostics.Warn(warning, analysis));
            ends[analysis.Name] = solver.End;
            return result;
        }
    }

    private TransientResult March(Execution execution)
    {
        var probes = setup.Probes.For(setup.System.Discretization).ToList();
        var table = new Timetable(
            analysis.Duration, analysis.Step, analysis.Snapshots
                ?? 0, probes.Count + 4, 6 * start.Velocity.Length, analysis.SnapshotTimes);
        var (cells, damping) = MotionDamping.Of(system, analysis, start.State);
        var alpha = analysis.Alpha != 0 || analysis.HasFixedSteps ? analysis.Alpha : UsualAlpha;
        var curves = new TimeCurves(
            analysis, [.. TimeCurve.Of(analysis.History), .. TimeCurve.Of(analysis.Ground)], analysis.Duration, analysis.Step);
        var march = new MotionMarch(
            system.Newton, new(system.Equilibrium, cells, damping, alpha), analysis, curves, Actions(), setup.Context.Execution);
        var (steps, first, greatest, lost) = (-1, 0.0, 0.0, 0.0);
        Balance? reached = null;
        foreach (var point in march.From(start.State, start.Velocity, table.Times))
        {
            var (time, index, (kinetic, own, damped, external)) = (point.State.Time, histories.Times.Count, point.Energies);
            (steps, first) = (steps + 1, index == 0 ? kinetic : first);
            greatest = Math.Max(Math.Max(greatest, kinetic), Math.Max(Math.Abs(own), Math.Abs(external)));
            lost = double.MaxMagnitude(lost, first + external - kinetic - own - damped);

            // The force in the step of an impact is the impulse of the nodes that strike over that step, and no true peak.
            if (time == table.Times[index] || point.Impact <= Struck * greatest)
                histories.Add(time, Read(point, probes), isResult: time == table.Times[index]);
            reached = point.Balance;
            End = start with { State = point.State, Velocity = point.Rates.Velocity };
            execution.Progress?.Invoke(time / analysis.Duration);
            if (time != table.Times[index])
                continue;
            energies.Add(new(kinetic, own, damped, external));
            division?.Inspect(system.Equilibrium, point.Balance);
            if (table.Keeps(index))
            {
                snapshots.Add(new($"{snapshots.Count + 1}", system.StateOf(point.Balance), setup.Smoother)
                {
                    Time = time,
                    Velocity = point.Rates.Velocity,
                    Iterations = system.Newton.Iterations,
                });
            }
        }

        var failure = march.Failure is null ? null
            : Invariant(
                $"Analysis '{analysis.Name}' stops at t = {(steps < 0 ? 0 : End.State.Time):G6} s, however short the step: ") +
                PathRecord.Obstacle(system.Newton, march.Failure, reached);
        if (steps < 0)
            throw new UnsolvableException(failure!);
        var imbalance = lost / (greatest + march.RoundOff);
        Warn(imbalance, march.Shock);
        return new(analysis, histories.Times, histories.ByProbe())
        {
            Kept = snapshots,
            Steps = steps,
            Energy = new(energies, Math.Abs(imbalance)),
            Failure = failure is null ? null : $"{failure} The results are those up to then.",
        };
    }

    /// <summary>The loads and the ground's acceleration, from the factors of the cases and then of the axes.</summary>
    private Func<double[], (LoadSet, double[])> Actions()
    {
        var cases = setup.Loads.Named(analysis.History.Keys).ConvertAll(system.Carry);
        var axes = analysis.Ground.Keys.Select(Discretization.Layout.Uniform).ToList();
        cases.Append(start.Held).ToList().ForEach(system.Equilibrium.Loads.Prepare);
        return factors =>
        {
            var ground = new double[start.Velocity.Length];
            foreach (var (index, axis) in axes.Index())
                Vectors.AddScaled(factors[cases.Count + index], axis, ground);
            return (MotionStart.Combine("", Discretization, [(start.Held, 1), .. cases.Zip(factors)]), ground);
        };
    }

    /// <summary>As in a linear analysis, a velocity is relative to the ground and an acceleration is absolute.</summary>
    private Dictionary<string, double> Read(MotionPoint point, List<ProbeSite> probes)
    {
        var values = system.Probe(point.Balance);
        double ValueOf(ProbeSite site)
        {
            var field = site.Rate == 1
                ? point.Rates.Velocity
                : [.. point.Rates.Acceleration.Zip(point.Ground, (a, ground) => a + ground)];
            return setup.Probes.Read(
                site, new(Discretization, new("", Discretization), field), new(Discretization, field), new(value: null));
        }

        return probes.ToDictionary(site => site.Probe.Name, site => site.Rate == 0 ? values[site.Probe.Name] : ValueOf(site));
    }

    private void Warn(double imbalance, (double Time, double[] Change)? shock)
    {
        if (shock is var (time, change))
        {
            warnings.Add(
                Invariant($"At t = {time:G4} s in analysis '{analysis.Name}', much of the mass is stopped at once, with most ") +
                $"{PathRecord.PlaceOf(Discretization, change)}. " +
                "It does not rebound, and the force depends on a stiffness that the " +
                "model lacks. Give the stop a spring, or divide what strikes it more finely.");
        }

        if (Math.Abs(imbalance) > WorstImbalance)
        {
            warnings.Add(
                Invariant($"The steps of analysis '{analysis.Name}' {(imbalance > 0 ? "lose" : "gain")} {100 * Math.Abs(imbalance):F0} % ") +
                $"of the energy. Take a shorter 'step'{(analysis.HasFixedSteps ? ", or remove 'fixed_steps'" : "")}.");
        }
    }
}
