using Germain.Numerics;
using Germain.Solvers;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>The response as a sum of modes, with the static correction in all but velocities and accelerations.</summary>
internal sealed class ModalResponse : TimeResponse
{
    private readonly LinearSystem system;
    private readonly ModalBasis basis;
    private readonly Superposition parts;
    private readonly int[] rates;

    // What each dashpot's force adds to the signals directly. The solver adds that of the loads.
    private readonly double[][] ofDashpots;

    public ModalResponse(Setup setup, TransientAnalysis analysis, TimeLoading loading, InitialState initial, ProbeSignals signals)
    {
        (system, rates) = (setup.System, signals.Rates);
        var directions = Excitation.Directions(system, loading.Excitations);
        basis = ModalBasis.Of(setup, analysis, directions);
        basis.Remark(directions);
        parts = new(setup, analysis, basis, loading.Excitations, signals);
        var last = analysis.ContinuesFrom is { } earlier ? ((TransientResult)setup.Earlier[earlier]).Coordinates : null;
        if (last is not null && last.Deflections.Count + Excitation.Deflections(loading.Excitations).Count > 0)
            throw new ModelException(
                $"Analysis '{analysis.Name}' cannot continue another where supports move. Make the two into one.", analysis);
        double[] positions = last is null ? Project(analysis, initial.Displacement, "displacement") : [.. last.First[^1]];
        double[] velocities = last is null ? Project(analysis, initial.Velocity, "velocity") : [.. last.Second[^1]];
        (double, double)[] modes = [.. basis.Modes.Select((mode, j) => (mode.Omega, basis.DampingOf(j)))];
        var factors = loading.FactorsAt(0);
        var coupled = parts.Dampers.Count == 0
            ? null
            : new CoupledOscillators(modes, parts.Loads, parts.Dampers, velocities, factors, analysis.Step);
        Stepper = new(modes, parts.Loads, factors, positions, velocities, coupled);
        var ofLoads = Enumerable.Repeat(new double[rates.Length], factors.Length);
        ofDashpots = [.. ofLoads, .. parts.Excitations.Skip(factors.Length).Select(one => signals.Read(one.State))];
    }

    public override ModalStepper Stepper { get; }

    public override double[] Signals()
    {
        var signals = new double[rates.Length];
        for (var j = 0; j < basis.Count; j++)
        {
            ReadOnlySpan<double> motion = [Stepper.Positions[j], Stepper.Velocities[j], Stepper.Acceleration(j)];
            var ofMode = parts.OfModes[j];
            for (var s = 0; s < signals.Length; s++)
                signals[s] += motion[rates[s]] * ofMode[s];
        }

        foreach (var (e, factor) in Stepper.Factors.Index())
        {
            for (var s = 0; s < signals.Length; s++)
                signals[s] += rates[s] == 0 ? factor * (parts.OfCorrections[e][s] + parts.OfInertia[e][s] + ofDashpots[e][s]) : 0;
        }

        return signals;
    }

    public override double[] Displacement()
    {
        var u = system.Constraints.Expand(basis.Combine(Stepper.Positions));
        foreach (var (factor, correction) in Stepper.Factors.Zip(parts.Corrections))
            Vectors.AddScaled(factor, correction, u);
        return u;
    }

    /// <summary>Φᵀ M u.</summary>
    private double[] Project(TransientAnalysis analysis, double[] field, string name)
    {
        var momentum = new double[field.Length];
        if (Vectors.MaxMagnitude(field) > 0)
            system.Mass(analysis.Mass).Multiply(field, momentum, 1, system.Context.Execution);
        var coordinates = basis.Project(momentum);
        if (Vectors.Dot(coordinates, coordinates) / Vectors.Dot(field, momentum) is < 0.9 and var share)
        {
            system.Context.Diagnostics.Warn(
                Invariant($"The modes of analysis '{analysis.Name}' hold only {100 * share:F0} % of the initial {name}. ") +
                "Ask for more 'modes', or use Newmark's method.", analysis, "modes");
        }

        return coordinates;
    }
}
