using Germain.Assembly;
using Germain.Modeling;
using Germain.Numerics;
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
    private readonly Dashpots dashpots;
    private readonly IReadOnlyList<Excitation> excitations;

    public DirectResponse(
        Setup setup, TransientAnalysis analysis, TimeLoading loading, InitialState initial, ProbeSignals signals)
    {
        var system = setup.System;
        (constraints, this.signals) = (system.Constraints, signals);
        (dashpots, excitations) = (new(system.Discretization), loading.Excitations);
        var mass = ModalSolver.MassOf(system, analysis.Mass, analysis);
        var (stiffness, holds, _) = ModalStiffness.Of(setup, mass, analysis.Preload, analysis);
        Excitation.CheckResisted(system, excitations.Concat(Excitation.OfDashpots(system, dashpots)), holds);

        // A support that moves also drags the dampers.
        double[][] patterns = [.. excitations.Select(excitation => excitation.State.Velocity is { } velocity && dashpots.Count > 0
            ? system.Structure.Reduce(dashpots.Resisting(velocity).Forces)
            : excitation.Forces)];
        var dampers = dashpots.Count > 0 ? system.Store.Assemble(dashpots.Matrix) : null;
        var equations = new EquationsOfMotion(mass, DampingOf(setup, analysis) with { Dampers = dampers }, stiffness, patterns);
        WarnOfDrift(setup, analysis);
        WarnOfMasslessLoads(equations, analysis, setup.Context.Diagnostics);
        Stepper = new(
            equations, analysis, initial.Displacement, initial.Velocity, loading.FactorsAt(0), system.Solver,
            setup.Context.Execution);
    }

    public override NewmarkStepper Stepper { get; }

    public override double[] Signals() => signals.Count == 0 ? [] : signals.Read(new()
    {
        Loads = signals.NeedsInertia && dashpots.Count > 0 ? dashpots.Resisting(WholeVelocity()) : null,
        Displacement = Displacement(),
        Velocity = signals.Rates.Contains(1) ? constraints.Expand(Stepper.Velocities) : null,
        Acceleration = signals.Rates.Contains(2) ? constraints.Expand(Stepper.Accelerations) : null,
        Inertia = signals.NeedsInertia ? constraints.Expand(Stepper.Inertia()) : null,
    });

    public override double[] Displacement() => constraints.Expand(Stepper.Displacements);

    /// <summary>
    /// The damping ratios are met exactly in the lowest modes by damping of their own, and from the first mode that is left out
    /// by a multiple of K, which damps higher modes more.
    /// </summary>
    private static DampingMatrix DampingOf(Setup setup, TransientAnalysis analysis)
    {
        var (ratio, alpha, beta) = analysis.Damping ?? default;
        if (ratio == 0 && !MaterialDamping.IsGiven(setup.Model))
            return new(alpha, beta, []);
        var basis = ModalBasis.Of(setup, analysis, []);
        var least = basis.MaterialRatios.Where((_, j) => basis.Modes[j].Omega > 0).DefaultIfEmpty().Min();
        var beyond = 2 * (ratio + least) / basis.Next;
        var modes = new List<DampedMode>();
        foreach (var (j, mode) in basis.Modes.Index())
        {
            double[] shape = [.. basis.Vector(j)], momentum = new double[shape.Length];
            setup.System.Store.Multiply(setup.System.Mass(analysis.Mass), shape, momentum, 1);
            modes.Add(new((2 * (ratio + basis.MaterialRatios[j]) - beyond * mode.Omega) * mode.Omega, shape, momentum));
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

    /// <summary>The velocity with that which moving supports cause, as a full vector.</summary>
    private double[] WholeVelocity()
    {
        var velocity = constraints.Expand(Stepper.Velocities);
        foreach (var (excitation, factor) in excitations.Zip(Stepper.Factors))
        {
            if (excitation.State.Velocity is { } carried)
                Vectors.AddScaled(factor, carried, velocity);
        }

        return velocity;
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
