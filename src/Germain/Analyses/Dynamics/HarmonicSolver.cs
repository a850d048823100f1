using System.Numerics;
using Germain.Results;
using Germain.Solvers;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>The steady response to f exp(iΩt), by modal superposition: q = p / (ω² − Ω² + iΩc).</summary>
internal static class HarmonicSolver
{
    // A mode with this share of the strain energy at some frequency must be one that the mesh can show.
    private const double MainShare = 0.1;

    public static HarmonicResult Solve(Setup setup, HarmonicAnalysis analysis)
    {
        var system = setup.System;
        var terms = analysis.Terms ?? [new(analysis.CasesUsed(setup.Model).First())];
        List<Excitation> excitations =
            [.. terms.SelectMany((term, source) => Excitation.OfCase(setup, analysis, term.Case, source))];
        var directions = Excitation.Directions(system, excitations);
        var highest = analysis.Frequencies?.Max() ?? analysis.Sweep!.Value.To * Math.Max(1, analysis.Multiple ?? 1);
        var basis = ModalBasis.Of(setup, analysis, directions, Math.Tau * highest);
        basis.Remark(directions);
        WarnOfHighFrequency(system, analysis, basis, highest);

        var signals = new ProbeSignals(setup, analysis.Mass);
        var parts = new Superposition(setup, analysis, basis, excitations, signals);
        var direct = excitations.Select(
            (excitation, e) => signals.Read(excitation.State).Zip(parts.OfInertia[e], (a, b) => a + b).ToArray()).ToList();
        var frequencies = analysis.Frequencies
            ?? (analysis.Bias is null ? Sweep(system, analysis, basis) : BiasedSweep.Of(analysis, basis));
        var responses = signals.Probes.Select(_ =>
            (Amplitude: new double[frequencies.Count], Phase: new double[frequencies.Count]))
            .ToList();
        List<double[]> real = [], imaginary = [];
        var shares = new double[basis.Count];
        system.Context.Phase("Sweeping", execution =>
        {
            foreach (var (i, frequency) in frequencies.Index())
            {
                execution.Cancellation.ThrowIfCancellationRequested();
                var rate = new Complex(0, Math.Tau * frequency);
                Complex[] powers = [1, rate, rate * rate];
                var factors =
                    excitations.ConvertAll(
                        excitation => powers[excitation.Derivative] * terms[excitation.Source].FactorAt(frequency));
                var q = Coordinates(analysis, basis, parts, factors, frequency);
                RecordShares(basis, q, shares);

                // Stiffness-proportional damping also delays the modes that have no inertia to speak of.
                var lag = 1 / (1 + rate * (analysis.Damping?.Beta ?? 0));
                var values = new Complex[signals.Count];
                for (var s = 0; s < values.Length; s++)
                {
                    for (var j = 0; j < q.Length; j++)
                        values[s] += powers[signals.Rates[s]] * q[j] * parts.OfModes[j][s];
                    for (var e = 0; e < factors.Count; e++)
                        values[s] += factors[e] * (direct[e][s] + powers[signals.Rates[s]] * lag * parts.OfCorrections[e][s]);
                }

                foreach (var (probe, response) in signals.Probes.Zip(responses))
                    (response.Amplitude[i], response.Phase[i]) = Peak(probe, values);
                if (analysis.ModesFrom is not null)
                {
                    Complex[] all = [.. q, .. factors.Where((_, e) => excitations[e].State.Displacement is not null)];
                    real.Add(Array.ConvertAll(all, value => value.Real));
                    imaginary.Add(Array.ConvertAll(all, value => value.Imaginary));
                }
            }
        });
        if (analysis.ModesFrom is null)
        {
            var main = basis.Modes.Index().Where(one => shares[one.Index] > MainShare);
            RegionResolution.Warn(setup, analysis, [.. main.Select(one => (one.Index + 1, one.Item.Shape))]);
        }

        var probes = signals.Probes.Zip(responses)
            .ToDictionary(one => one.First.Probe.Name, one => new FrequencyResponse(one.Second.Amplitude, one.Second.Phase));
        var coordinates = new ModalCoordinates(real, imaginary) { Deflections = Excitation.Deflections(excitations) };
        return new(analysis, frequencies, probes) { Coordinates = analysis.ModesFrom is null ? null : coordinates };
    }

    /// <summary>Keeps each mode's greatest share of the strain energy, Σ ω² |q|².</summary>
    private static void RecordShares(ModalBasis basis, Complex[] q, double[] shares)
    {
        double[] energies = [.. basis.Modes.Zip(q, (mode, coordinate) => Math.Pow(mode.Omega * coordinate.Magnitude, 2))];
        var total = energies.Sum();
        for (var j = 0; j < shares.Length && total > 0; j++)
            shares[j] = Math.Max(shares[j], energies[j] / total);
    }

    private static Complex[] Coordinates(HarmonicAnalysis analysis, ModalBasis basis, Superposition parts, List<Complex> factors,
        double frequency)
    {
        var (q, forcing) = (new Complex[basis.Count], Math.Tau * frequency);
        for (var j = 0; j < q.Length; j++)
        {
            for (var e = 0; e < factors.Count; e++)
                q[j] += factors[e] * parts.Loads[e][j];
        }

        var noise = 1e-9 * q.Select(Complex.Abs).DefaultIfEmpty().Max();
        for (var j = 0; j < q.Length; j++)
        {
            var omega = basis.Modes[j].Omega;
            var impedance = new Complex((omega - forcing) * (omega + forcing), forcing * basis.DampingOf(j));
            var resonates = impedance.Magnitude <= 1e-12 * omega * omega;
            if (resonates && q[j].Magnitude > noise)
            {
                throw new UnsolvableException(omega == 0
                    ? $"The structure is not fully held, so analysis '{analysis.Name}' has no steady response at 0 Hz. " +
                        "Start above zero."
                    : Invariant($"Analysis '{analysis.Name}' drives mode {j + 1} at its own frequency, {frequency:G6} Hz. ") +
                        "Give a 'damping'.");
            }

            q[j] = resonates ? 0 : q[j] / impedance;
        }

        return q;
    }

    /// <summary>Even steps, and for each damped mode its natural frequency, its peak and its half-power points.</summary>
    private static List<double> Sweep(LinearSystem system, HarmonicAnalysis analysis, ModalBasis basis)
    {
        var (from, to, count) = analysis.Sweep!.Value;
        var points = Enumerable.Range(0, count)
            .Select(i => i == 0 ? from : i == count - 1 ? to : from + (to - from) * i / (count - 1))
            .ToList();
        var undamped = new List<double>();
        foreach (var (j, mode) in basis.Modes.Index().Where(one => one.Item.Omega > 0))
        {
            var (natural, ratio) = (mode.Frequency, basis.DampingOf(j) / (2 * mode.Omega));
            double[] near = [natural, natural * Math.Sqrt(1 - 2 * ratio * ratio), natural * (1 - ratio), natural * (1 + ratio)];
            (ratio > 0 ? points : undamped).AddRange(near.Where(frequency => frequency >= from && frequency <= to));
        }

        if (undamped is [var first, ..])
        {
            points.RemoveAll(frequency => undamped.Exists(natural => Math.Abs(frequency - natural) <= 1e-9 * natural));
            system.Context.Diagnostics.Warn(
                Invariant($"Analysis '{analysis.Name}' has no damping, so its response at resonance, first at {first:G4} Hz, ") +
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

    private static void WarnOfHighFrequency(LinearSystem system, HarmonicAnalysis analysis, ModalBasis basis, double highest)
    {
        if (analysis.ModesFrom is not null)
            return;
        MemberResolution.WarnOfVibration(
            system, analysis, [(Math.Tau * highest, null)], analysis.Mass, _ => "the highest frequency");
        if (1.5 * Math.Tau * highest > basis.Next)
        {
            system.Context.Diagnostics.Warn(Invariant(
                $"Analysis '{analysis.Name}' goes up to {highest:G4} Hz, but leaves out the inertia of the modes from ") +
                Invariant($"{basis.Next / Math.Tau:G4} Hz on. Ask for more 'modes', up to twice the highest frequency."),
                analysis, "modes");
        }
    }
}
