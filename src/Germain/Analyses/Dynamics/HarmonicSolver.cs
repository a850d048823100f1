using System.Numerics;
using Germain.Results;
using Germain.Solvers;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>The amplitudes and phases of the probes under a load that varies as a cosine.</summary>
internal static class HarmonicSolver
{
    // Over a step in which a resonance's phase rises by this much, its peak is missed by a thousandth at most.
    private const double Rise = 0.09;

    public static HarmonicResult Solve(Setup setup, HarmonicAnalysis analysis)
    {
        var system = setup.System;
        var terms = analysis.Terms ?? [new(analysis.CasesUsed(setup.Model).First())];
        List<Excitation> excitations =
            [.. terms.SelectMany((term, source) => Excitation.OfCase(setup, analysis, term.Case, source))];
        var highest = analysis.Frequencies?.Max() ?? analysis.Sweep!.Value.To * Math.Max(1, analysis.Multiple ?? 1);
        var signals = new ProbeSignals(setup, analysis.Mass);
        var steady = new SteadyResponse(setup, analysis, excitations, highest, signals);
        var frequencies = analysis.Frequencies
            ?? (analysis.Bias is null ? Sweep(system, analysis, steady) : BiasedSweep.Of(analysis, steady.Basis));
        var responses = signals.Probes.Select(_ =>
            (Amplitude: new double[frequencies.Count], Phase: new double[frequencies.Count]))
            .ToList();
        List<double[]> real = [], imaginary = [];
        system.Context.Phase("Sweeping", execution =>
        {
            foreach (var (i, frequency) in frequencies.Index())
            {
                execution.Cancellation.ThrowIfCancellationRequested();
                var (q, factors) = steady.At(frequency, source => terms[source].FactorAt(frequency));
                var values = steady.Read(frequency, q, factors);
                foreach (var (probe, response) in signals.Probes.Zip(responses))
                    (response.Amplitude[i], response.Phase[i]) = Peak(probe, values);
                if (analysis.ModesFrom is not null)
                {
                    var ofSupports = factors.Where((_, e) => steady.Parts.Excitations[e].State.Displacement is not null);
                    Complex[] all = [.. q, .. ofSupports];
                    real.Add(Array.ConvertAll(all, value => value.Real));
                    imaginary.Add(Array.ConvertAll(all, value => value.Imaginary));
                }
            }
        });
        steady.WarnOfCoarseMesh();
        var probes = signals.Probes.Zip(responses)
            .ToDictionary(one => one.First.Probe.Name, one => new FrequencyResponse(one.Second.Amplitude, one.Second.Phase));
        var coordinates = new ModalCoordinates(real, imaginary) { Deflections = Excitation.Deflections(excitations) };
        return new(analysis, frequencies, probes) { Coordinates = analysis.ModesFrom is null ? null : coordinates };
    }

    /// <summary>
    /// Even steps, and for each damped mode its natural frequency, its peak and its half-power points. Dampers move the peaks,
    /// which are then sought.
    /// </summary>
    private static List<double> Sweep(LinearSystem system, HarmonicAnalysis analysis, SteadyResponse steady)
    {
        var (basis, hasDampers) = (steady.Basis, steady.Parts.Dampers.Count > 0);
        var (from, to, count) = analysis.Sweep!.Value;
        var points = Enumerable.Range(0, count)
            .Select(i => i == 0 ? from : i == count - 1 ? to : from + (to - from) * i / (count - 1))
            .ToList();
        var undamped = new List<double>();
        if (hasDampers)
        {
            var grid = new FrequencyGrid(steady, points, Rise);
            (points, undamped) = ([.. grid.Points.Where(frequency => !grid.IsUndamped(frequency))], [.. grid.Undamped]);
        }

        foreach (var (j, mode) in basis.Modes.Index().Where(one => one.Item.Omega > 0 && !hasDampers))
        {
            var (natural, ratio) = (mode.Frequency, basis.DampingOf(j) / (2 * mode.Omega));
            double[] near = [natural, natural * Math.Sqrt(1 - 2 * ratio * ratio), natural * (1 - ratio), natural * (1 + ratio)];
            (ratio > 0 ? points : undamped).AddRange(near.Where(frequency => frequency >= from && frequency <= to));
        }

        if (undamped is [var first, ..])
        {
            points.RemoveAll(frequency => undamped.Exists(natural => Math.Abs(frequency - natural) <= 1e-9 * natural));
            system.Context.Diagnostics.Warn(
                $"Analysis '{analysis.Name}' has no damping{(hasDampers ? " in some modes" : "")}, " +
                Invariant($"so its response at resonance, first at {first:G4} Hz, ") +
                "is unbounded and the peaks of its sweep mean nothing. Give a 'damping'.", analysis, "damping");
        }

        if (basis.Modes is [{ Omega: 0 }, ..] && to > 0 && points.Remove(0))
            system.Context.Diagnostics.Note(
                $"The sweep of analysis '{analysis.Name}' leaves out 0 Hz, where a free structure has no steady response.",
                analysis);
        points.Sort();
        return [.. points.Where((frequency, i) => i == 0 || frequency - points[i - 1] > 1e-9 * frequency)];
    }

    /// <summary>
    /// Amplitude and phase. A stress that is not linear is no sinusoid, and gives its greatest size in the cycle and when that
    /// is.
    /// </summary>
    private static (double Amplitude, double Phase) Peak(SignalProbe probe, Complex[] values)
    {
        if (probe.Width == 1)
        {
            var value = probe.Starts.Select(start => values[start]).MaxBy(Complex.Abs);
            return (value.Magnitude, value is { Imaginary: 0, Real: < 0 } ? -Math.PI : value.Phase + 0);
        }

        var instant = new double[values.Length];
        double SizeAt(double phase)
        {
            var (sin, cos) = Math.SinCos(phase);
            for (var s = probe.Starts[0]; s < probe.Starts[^1] + probe.Width; s++)
                instant[s] = values[s].Real * cos + values[s].Imaginary * sin;
            return probe.Severity(probe.Value(instant));
        }

        // Of two equal peaks, the search keeps the one that lags by less than half a cycle.
        var best = Enumerable.Range(0, 48).Select(i => -Math.Tau * i / 48).MaxBy(phase => (float)SizeAt(phase));
        for (var reach = Math.Tau / 96; reach > 1e-6; reach /= 2)
            best = new[] { best, best - reach, best + reach }.MaxBy(SizeAt);
        // Severity is its own inverse, but for the sign that it takes from a stress.
        return (probe.Severity(SizeAt(best)), Math.IEEERemainder(best, Math.Tau) + 0);
    }
}
