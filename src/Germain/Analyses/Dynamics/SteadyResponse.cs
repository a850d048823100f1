using System.Numerics;
using Germain.Numerics;
using Germain.Solvers;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>
/// The steady response to f exp(iΩt), by modal superposition: q = (p − Bᵀ z) / Z, with Z = ω² − Ω² + iΩc. The forces z of the
/// dashpots (see <see cref="DamperCoupling"/>) solve S z = B p / Z + d + s, with S = I / (iΩ) + F + B Bᵀ / Z.
/// </summary>
internal sealed class SteadyResponse
{
    // A mode with this share of the strain energy at some frequency must be one that the mesh can show.
    private const double MainShare = 0.1;

    // A mode that dashpots alone damp has Z = 0 at its own frequency. It gets this part of ω² there, which balances the error of
    // doing so against that of round-off.
    private const double LeastImpedance = 1e-8;

    private readonly Setup setup;
    private readonly DynamicAnalysis analysis;
    private readonly DamperCoupling dampers;
    private readonly double[][] direct;
    private readonly double[] shares;

    /// <summary>Finds the modes that serve up to the <paramref name="highest"/> frequency, in Hz.</summary>
    public SteadyResponse(
        Setup setup, DynamicAnalysis analysis, List<Excitation> excitations, double highest, ProbeSignals signals)
    {
        (this.setup, this.analysis, Signals) = (setup, analysis, signals);
        var directions = Excitation.Directions(setup.System, excitations);
        Basis = ModalBasis.Of(setup, analysis, directions, Math.Tau * highest);
        Basis.Remark(directions);
        WarnOfHighFrequency(highest);
        Parts = new(setup, analysis, Basis, excitations, signals);
        (dampers, shares) = (Parts.Dampers, new double[Basis.Count]);
        direct = [.. Parts.Excitations.Select(excitation => signals.Read(excitation.State))];
    }

    public ModalBasis Basis { get; }

    public Superposition Parts { get; }

    public ProbeSignals Signals { get; }

    /// <summary>Stiffness-proportional damping also delays the modes that have no inertia to speak of, by this factor.</summary>
    public Complex Lag(double frequency) => 1 / new Complex(1, Math.Tau * frequency * (analysis.Damping?.Beta ?? 0));

    /// <summary>
    /// The modes' coordinates and the factors of all <see cref="Superposition.Excitations"/>, given each source's.
    /// </summary>
    public (Complex[] Modes, Complex[] Factors) At(double frequency, Func<int, Complex> ofSource)
    {
        var (q, factors) = (new Complex[Basis.Count], new Complex[Parts.Excitations.Count]);
        var (loads, powers) = (factors.Length - dampers.Count, Powers(frequency));
        for (var e = 0; e < loads; e++)
        {
            factors[e] = powers[Parts.Excitations[e].Derivative] * ofSource(Parts.Excitations[e].Source);
            for (var j = 0; j < q.Length; j++)
                q[j] += factors[e] * Parts.Loads[e][j];
        }

        var admittances = Admittances(frequency, q);
        if (dampers.Count > 0 && frequency > 0)
        {
            var z = factors.AsSpan(loads);
            for (var k = 0; k < z.Length; k++)
            {
                for (var j = 0; j < q.Length; j++)
                    z[k] += dampers.OfModes[j][k] * admittances[j] * q[j];
                for (var e = 0; e < loads; e++)
                    z[k] += factors[e] * (Lag(frequency) * dampers.OfCorrections[e][k] + dampers.OfSupports[e][k]);
            }

            Eliminate(frequency, admittances, z);
            for (var i = 0; i < q.Length * z.Length; i++)
                q[i / z.Length] -= dampers.OfModes[i / z.Length][i % z.Length] * z[i % z.Length];
        }

        for (var j = 0; j < q.Length; j++)
            q[j] *= admittances[j];
        RecordShares(q);
        return (q, factors);
    }

    /// <summary>The signals of a response.</summary>
    public Complex[] Read(double frequency, Complex[] q, Complex[] factors)
    {
        var (powers, lag, values) = (Powers(frequency), Lag(frequency), new Complex[Signals.Count]);
        for (var s = 0; s < values.Length; s++)
        {
            var rate = powers[Signals.Rates[s]];
            for (var j = 0; j < q.Length; j++)
                values[s] += rate * q[j] * Parts.OfModes[j][s];
            for (var e = 0; e < factors.Length; e++)
                values[s] += factors[e] * (direct[e][s] + Parts.OfInertia[e][s] + rate * lag * Parts.OfCorrections[e][s]);
        }

        return values;
    }

    /// <summary>
    /// The angle of the determinant of the whole system, which rises by π through every resonance. Each Z lies in the upper half
    /// of the complex plane and each pivot of S in the lower, so the sum of their angles loses no whole turn.
    /// </summary>
    public double Phase(double frequency)
    {
        Complex[] impedances = [.. Basis.Modes.Select((_, j) => Bounded(j, Impedance(j, frequency)))];
        var pivots = Eliminate(frequency, Array.ConvertAll(impedances, z => 1 / z), new Complex[dampers.Count]);
        static double Angle(Complex z) => Math.Atan2(Math.Abs(z.Imaginary), z.Real);
        return impedances.Sum(Angle) - pivots.Sum(Angle);
    }

    /// <summary>Warns if the mesh cannot show a mode that mattered at one of the frequencies solved so far.</summary>
    public void WarnOfCoarseMesh()
    {
        if (analysis.ModesFrom is not null)
            return;
        var main = Basis.Modes.Index().Where(one => shares[one.Index] > MainShare);
        RegionResolution.Warn(setup, analysis, [.. main.Select(one => (one.Index + 1, one.Item.Shape))]);
    }

    private static Complex[] Powers(double frequency) => [1, new(0, Math.Tau * frequency), -Math.Pow(Math.Tau * frequency, 2)];

    private Complex Impedance(int mode, double frequency)
    {
        var (omega, forcing) = (Basis.Modes[mode].Omega, Math.Tau * frequency);
        return new((omega - forcing) * (omega + forcing), forcing * Basis.DampingOf(mode));
    }

    private Complex Bounded(int mode, Complex impedance)
    {
        var least = LeastImpedance * Math.Pow(Basis.Modes[mode].Omega, 2);
        return impedance.Magnitude < least ? new(0, least) : impedance;
    }

    /// <summary>1 / Z of each mode. It is zero for an undamped mode at resonance, which must then have no load.</summary>
    private Complex[] Admittances(double frequency, Complex[] loads)
    {
        var (admittances, noise) = (new Complex[loads.Length], 1e-9 * loads.Select(Complex.Abs).DefaultIfEmpty().Max());
        for (var j = 0; j < loads.Length; j++)
        {
            var (omega, impedance) = (Basis.Modes[j].Omega, Impedance(j, frequency));
            if (Vectors.Dot(dampers.OfModes[j], dampers.OfModes[j]) > LeastImpedance * omega)
                impedance = Bounded(j, impedance);
            var resonates = impedance.Magnitude <= 1e-12 * omega * omega;
            if (resonates && loads[j].Magnitude > noise)
            {
                throw new UnsolvableException(omega == 0
                    ? $"The structure is not fully held, so analysis '{analysis.Name}' has no steady response at 0 Hz. " +
                        "Start above zero."
                    : Invariant($"Analysis '{analysis.Name}' drives mode {j + 1} at its own frequency, {frequency:G6} Hz. ") +
                        "Give a 'damping'.");
            }

            admittances[j] = resonates ? 0 : 1 / impedance;
        }

        return admittances;
    }

    /// <summary>Solves S z = b in place, and returns the pivots. The imaginary part of S is definite, so none is zero.</summary>
    private Complex[] Eliminate(double frequency, Complex[] admittances, Span<Complex> b)
    {
        var (r, lag) = (b.Length, Lag(frequency));
        var s = Array.ConvertAll(dampers.Flexibility, entry => lag * entry);
        for (var k = 0; k < r; k++)
        {
            s[k * r + k] += 1 / new Complex(0, Math.Tau * frequency);
            foreach (var (strokes, admittance) in dampers.OfModes.Zip(admittances))
            {
                for (var l = k; l < r; l++)
                    s[k * r + l] += strokes[k] * strokes[l] * admittance;
            }
        }

        // S is symmetric, and only its upper triangle is used.
        for (var k = 0; k < r; k++)
        {
            for (var i = k + 1; i < r; i++)
            {
                var factor = s[k * r + i] / s[k * r + k];
                b[i] -= factor * b[k];
                for (var l = i; l < r; l++)
                    s[i * r + l] -= factor * s[k * r + l];
            }
        }

        for (var k = r - 1; k >= 0; k--)
        {
            for (var l = k + 1; l < r; l++)
                b[k] -= s[k * r + l] * b[l];
            b[k] /= s[k * r + k];
        }

        return [.. Enumerable.Range(0, r).Select(k => s[k * r + k])];
    }

    /// <summary>Keeps each mode's greatest share of the strain energy, Σ ω² |q|².</summary>
    private void RecordShares(Complex[] q)
    {
        double[] energies = [.. Basis.Modes.Zip(q, (mode, coordinate) => Math.Pow(mode.Omega * coordinate.Magnitude, 2))];
        var total = energies.Sum();
        for (var j = 0; j < shares.Length && total > 0; j++)
            shares[j] = Math.Max(shares[j], energies[j] / total);
    }

    private void WarnOfHighFrequency(double highest)
    {
        if (analysis.ModesFrom is not null)
            return;
        MemberResolution.WarnOfVibration(
            setup.System, analysis, [(Math.Tau * highest, null)], analysis.Mass, _ => "the highest frequency");
        if (1.5 * Math.Tau * highest > Basis.Next)
        {
            setup.Context.Diagnostics.Warn(Invariant(
                $"Analysis '{analysis.Name}' goes up to {highest:G4} Hz, but leaves out the inertia of the modes from ") +
                Invariant($"{Basis.Next / Math.Tau:G4} Hz on. Ask for more 'modes', up to twice the highest frequency."),
                analysis, "modes");
        }
    }
}
