using Germain.Assembly;
using Germain.Modeling;
using Germain.Solvers;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>The response of all the equations, by Newmark's method.</summary>
internal sealed class DirectResponse : TimeResponse
{
    // With more lost than this, the steps' round-off shows in the results.
    private const int MostDigitsLost = 12;

    private readonly ConstraintMap constraints;
    private readonly ProbeSignals signals;

    public DirectResponse(
        Setup setup, TransientAnalysis analysis, TimeLoading loading, InitialState initial, ProbeSignals signals)
    {
        var system = setup.System;
        (constraints, this.signals) = (system.Constraints, signals);
        var mass = ModalSolver.MassOf(system, analysis.Mass, analysis);
        var (stiffness, holds, _) = ModalStiffness.Of(setup, mass, analysis.Preload, analysis);
        Excitation.CheckResisted(system, loading.Excitations, holds);
        double[][] patterns = [.. loading.Excitations.Select(excitation => excitation.Forces)];
        var equations = new EquationsOfMotion(mass, DampingOf(setup, analysis), stiffness, patterns);
        WarnOfDrift(setup, analysis);
        WarnOfMasslessLoads(equations, analysis, setup.Context.Diagnostics);
        Stepper = new(
            equations, analysis, initial.Displacement, initial.Velocity, loading.FactorsAt(0), system.Solver,
            setup.Context.Execution);
    }

    public override NewmarkStepper Stepper { get; }

    public override double[] Signals() => signals.Count == 0 ? [] : signals.Read(new()
    {
        Displacement = Displacement(),
        Velocity = signals.Rates.Contains(1) ? constraints.Expand(Stepper.Velocities) : null,
        Acceleration = signals.Rates.Contains(2) ? constraints.Expand(Stepper.Accelerations) : null,
        Inertia = signals.NeedsInertia ? constraints.Expand(Stepper.Inertia()) : null,
    });

    public override double[] Displacement() => constraints.Expand(Stepper.Displacements);

    /// <summary>
    /// A damping ratio is met exactly in the lowest modes by damping of their own, and from the first mode that is left out by a
    /// multiple of K, which damps higher modes more.
    /// </summary>
    private static DampingMatrix DampingOf(Setup setup, TransientAnalysis analysis)
    {
        var (ratio, alpha, beta) = analysis.Damping ?? default;
        if (ratio == 0)
            return new(alpha, beta, []);
        var basis = ModalBasis.Of(setup, analysis, []);
        var beyond = 2 * ratio / basis.Next;
        var modes = new List<DampedMode>();
        foreach (var (j, mode) in basis.Modes.Index())
        {
            double[] shape = [.. basis.Vector(j)], momentum = new double[shape.Length];
            setup.System.Store.Multiply(setup.System.Mass(analysis.Mass), shape, momentum, 1);
            modes.Add(new(mode.Omega, (2 * ratio - beyond * mode.Omega) * mode.Omega, shape, momentum));
        }

        if (beyond > 0)
        {
            setup.Context.Diagnostics.Note(
                Invariant(
                    $"Analysis '{analysis.Name}' has its damping ratio in every mode up to {basis.Next / Math.Tau:G4} Hz, ") +
                "and above that one that grows with the frequency.", analysis, "damping");
        }

        return new(alpha, beta + beyond, modes);
    }

    /// <summary>Mass makes any structure solvable in time, so a missing support would otherwise pass unseen.</summary>
    private static void WarnOfDrift(Setup setup, TransientAnalysis analysis)
    {
        var (system, diagnostics) = (setup.System, setup.Context.Diagnostics);
        var pivots = system.Sparse.PivotsOf(system.Stiffness.Matrix, null, 0, setup.Context.Execution);
        if (pivots is { Negative: 0, SmallestRatio: > NewmarkStepper.SoundPivot })
            return;
        try
        {
            if (setup.Statics.Conditioning.DigitsLost is > MostDigitsLost and var lost)
            {
                diagnostics.Warn(
                    $"The equations are ill-conditioned: analysis '{analysis.Name}' loses about {lost} of 16 digits. " +
                    "Use fewer divisions, or rigid links for very stiff parts.", analysis);
            }
        }
        catch (MechanismException free)
        {
            diagnostics.Warn($"Analysis '{analysis.Name}' lets the structure drift. {free.Message}", analysis);
        }
    }

    private void WarnOfMasslessLoads(EquationsOfMotion equations, TransientAnalysis analysis, Diagnostics diagnostics)
    {
        var masses = equations.M.Diagonal();
        var loadsMassless = equations.Patterns.Any(forces => forces.Zip(masses).Any(pair => pair is (not 0, 0)));
        if (loadsMassless && signals.Rates.Any(rate => rate > 0))
        {
            diagnostics.Warn(
                $"Analysis '{analysis.Name}' loads freedoms that have no mass, whose own velocities and accelerations are not " +
                "reliable. Probe those only at nodes with mass.", analysis);
        }
    }
}
