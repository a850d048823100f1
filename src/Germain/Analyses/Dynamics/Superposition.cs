using Germain.Assembly;
using Germain.Numerics;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>
/// A response as u = Φ q + Σ xₑ hₑ. The static correction x = K⁻¹ (f − M Φ Φᵀ f) is what the modes that are left out would add if
/// they had no inertia, so the sum is exact for slow loads, however few the modes.
/// </summary>
internal sealed class Superposition
{
    public Superposition(Setup setup, DynamicAnalysis analysis, ModalBasis basis, IReadOnlyList<Excitation> excitations,
        ProbeSignals signals)
    {
        var system = setup.System;
        var (constraints, n) = (system.Constraints, system.Equations);
        var (dashpots, loads) = (new Dashpots(system.Discretization), excitations.Count);
        AvailableMemory.Require(40L * dashpots.Count * system.Discretization.Layout.Count, "Coupling the modes by the dampers");
        Excitations = excitations = [.. excitations, .. Excitation.OfDashpots(system, dashpots)];
        Excitation.CheckResisted(system, excitations, basis.Stiffness?.Holds ?? []);
        Loads = [.. excitations.Select(excitation => basis.Project(excitation.Forces))];
        var corrections = basis.Stiffness is null
            ? new double[n * excitations.Count]
            : Correct(setup, analysis, basis, excitations);
        Corrections = [.. excitations.Select((_, e) => constraints.Expand(corrections.Column(e, n)))];
        OfModes = [.. basis.Modes.Select(mode => signals.Read(DynamicState.Of(mode)))];
        OfCorrections = [.. Corrections.Select(correction => signals.Read(DynamicState.Moving(correction)))];
        OfInertia = [.. Loads.Select(load => signals.Read(new() { Inertia = constraints.Expand(basis.Combine(load)) }))];
        double[] StrokesOf(double[]? motion) => motion is null ? new double[dashpots.Count] : dashpots.Strokes(motion);
        Dampers = new(
            [.. basis.Modes.Select(mode => StrokesOf(mode.Shape.Vector))], [.. Corrections[..loads].Select(StrokesOf)],
            [.. excitations.Take(loads).Select(excitation => StrokesOf(excitation.State.Displacement))],
            [.. Corrections[loads..].SelectMany(StrokesOf).Select(stroke => -stroke)]);
    }

    /// <summary>The given excitations, then one for each dashpot.</summary>
    public IReadOnlyList<Excitation> Excitations { get; }

    public DamperCoupling Dampers { get; }

    /// <summary>The modal loads p = Φᵀ f of each excitation.</summary>
    public double[][] Loads { get; }

    /// <summary>The static correction of each excitation, as a full vector.</summary>
    public double[][] Corrections { get; }

    /// <summary>The signals of each mode.</summary>
    public double[][] OfModes { get; }

    /// <summary>The signals of each static correction.</summary>
    public double[][] OfCorrections { get; }

    /// <summary>The signals of each excitation's share Φ p of the inertia Φ (q'' + c q') = Φ (p − ω² q).</summary>
    public double[][] OfInertia { get; }

    /// <summary>
    /// A free structure has no K⁻¹. But the load is in balance once the modes are taken out, and x ← (K + σM)⁻¹ (r + σ M x)
    /// gains three digits a step.
    /// </summary>
    private static double[] SolveFree(LinearSystem system, ModalBasis basis, SymmetricMatrix mass, double[] loads, int count)
    {
        var (stiffness, n) = (basis.Stiffness!.Matrix, system.Equations);
        var omega = double.IsFinite(basis.Next) ? basis.Next : basis.Modes[^1].Omega;
        var shift = omega > 0 ? 1e-3 * omega * omega : system.Stiffness.Scale.Sum() / mass.Diagonal().Sum();
        using var factor = system.Factorize(SymmetricMatrix.Combine(1, stiffness, shift, mass));
        double[] x = new double[loads.Length], momenta = new double[loads.Length];
        for (var step = 0; step < 4; step++)
        {
            loads.CopyTo(x, 0);
            Vectors.AddScaled(shift, momenta, x);
            factor.Solve(x, count, system.Context.Execution);
            mass.Multiply(x, momenta, count, system.Context.Execution);
        }

        for (var e = 0; e < count; e++)
            Vectors.AddScaled(-1, basis.Combine(basis.Project(momenta.Column(e, n))), x.Column(e, n));
        return x;
    }

    private double[] Correct(Setup setup, DynamicAnalysis analysis, ModalBasis basis, IReadOnlyList<Excitation> excitations)
    {
        var system = setup.System;
        var mass = system.Mass(analysis.Mass);
        double[] rest = [.. excitations.SelectMany(excitation => excitation.Forces)], carried = new double[rest.Length];
        if (rest.Length == 0)
            return rest;
        mass.Multiply([.. Loads.SelectMany(load => basis.Combine(load))], carried, excitations.Count, system.Context.Execution);
        Vectors.AddScaled(-1, carried, rest);
        return basis.Modes[0].Omega > 0
            ? setup.Deflections(analysis, rest, excitations.Count)
            : SolveFree(system, basis, mass, rest, excitations.Count);
    }
}
