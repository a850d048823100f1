using Germain.Assembly;
using Germain.Numerics;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>Where a nonlinear motion starts, or where an analysis has ended that a motion may go on from.</summary>
/// <param name="System">The equations.</param>
/// <param name="State">The state.</param>
/// <param name="Velocity">The full vector.</param>
/// <param name="Held">The loads that stay on.</param>
internal sealed record MotionStart(NonlinearSystem System, State State, double[] Velocity, LoadSet Held)
{
    /// <summary>
    /// The static state under any prestress, the preload, the initial case and the supports' first movement. It is reached from
    /// rest, or from an earlier state. The initial conditions are then added to it.
    /// </summary>
    public static MotionStart Of(NonlinearSystem system, TransientAnalysis analysis, MotionStart? earlier)
    {
        var (equilibrium, setup) = (system.Equilibrium, system.Setup);
        LoadSet Sum(IEnumerable<(LoadSet, double)> terms) => Combine(analysis.Name, equilibrium.Discretization, terms);
        (LoadSet, double)[] Case(string? name) => name is null ? [] : [(system.Carry(setup.Loads.Named(name)), 1)];
        var held = earlier?.Held ?? Sum(Case(analysis.Preload));
        var moved = new LoadSet("", equilibrium.Discretization);
        foreach (var (name, curve) in analysis.History)
        {
            foreach (var (row, value) in setup.Loads.Named(name).Imposed.Where(one => one.Value * curve.At(0) != 0))
                moved.Imposed[row] = moved.Imposed.GetValueOrDefault(row) + curve.At(0) * value;
        }

        var state = earlier?.State ?? AtRest(system, analysis);
        if (analysis.Preload is not null)
            state = Follow(system, analysis, state, held, analysis.Preload);
        if (analysis.InitialCase is { } released && setup.Loads.Named(released).Imposed.Values.Any(value => value != 0))
            throw InitialState.CannotRelease(analysis);
        if (analysis.InitialCase is not null || (moved.Imposed.Count > 0 && !analysis.Unloads))
        {
            var loads = Sum([(held, 1), (moved, 1), .. Case(analysis.InitialCase)]);
            state = Follow(system, analysis, state, loads, analysis.InitialCase ?? "history");
        }

        if (analysis.Initial.Count == 0)
            return new(system, state, new double[state.Displacements.Length], held);

        // The conditions are set on the model's own nodes, with stops and cables free, and carried to those that were added.
        var coarse = setup.System.Discretization;
        using var free = setup.System.For(new(coarse, new(coarse.Layout, equilibrium.Structure.Constraints.Rows)));
        var given = InitialState.Of(setup with { Statics = new(free, setup.Recorder) }, analysis with { InitialCase = null });
        double[] Carried(double[] field) => system.Carry(free.Constraints.Expand(field));
        var displacement = Carried(given.Displacement);
        return new(system, Vectors.MaxMagnitude(displacement) > 0 ? equilibrium.Move(state, displacement) : state,
            Carried(given.Velocity), held);
    }

    /// <summary>The same on the equations of a later analysis, with no loads that stay on.</summary>
    public MotionStart Unloaded(NonlinearSystem system, TransientAnalysis analysis)
    {
        var (discretization, cases) = (system.Equilibrium.Discretization, system.Setup.Loads.Named(analysis.History.Keys));
        var first = Combine(
            "", discretization, cases.Select(system.Carry).Zip(analysis.History.Values.Select(curve => curve.At(0))));
        var state = system == System ? State : new Handover(this, system, analysis).Under(first);
        return new(system, state, Velocity, Combine("", discretization, []));
    }

    /// <summary>A sum of cases and of their combinations, as a combination of cases alone.</summary>
    public static LoadSet Combine(
        string name, Discretization discretization, IEnumerable<(LoadSet Loads, double Factor)> terms) =>
        LoadSet.Combine(name, discretization,
            [.. terms.SelectMany(term => term.Loads.Cases.Select(own => (own.Case, own.Factor * term.Factor)))]);

    private static State AtRest(NonlinearSystem system, TransientAnalysis analysis)
    {
        var fitted = Fitting.Of(system.Newton);
        if (!system.Setup.Model.Members.Any(member => member.Prestress != 0 || member.UnstretchedLength is not null))
            return fitted;
        var attempt = system.Newton.Converge(new LoadControl(system.Equilibrium), fitted.Next(), isLoose: true);
        return attempt.Converged ? attempt.Balance.State : throw new UnsolvableException(
            $"Analysis '{analysis.Name}' finds no equilibrium before any load " +
            $"acts: {PathRecord.Obstacle(system.Newton, attempt)}");
    }

    private static State Follow(NonlinearSystem system, TransientAnalysis analysis, State start, LoadSet target, string name)
    {
        var follower = new PathFollower(system.Newton, new(system.Equilibrium.Discretization, start.Loads, target), new());
        var record = new PathRecord(system.Newton, name, new(), part => part);
        foreach (var point in follower.Follow(start))
            record.Add(point);
        record.Close(follower);
        if (record.End != PathEnd.Reached)
        {
            throw new UnsolvableException(FormattableString.Invariant(
                $"Analysis '{analysis.Name}' cannot start: at rest, the structure carries '{name}' only to a factor of ") +
                FormattableString.Invariant($"{record.Result?.Factor ?? 0:G4}. ") +
                "A 'nonlinear' analysis of that case shows why. To let the structure fall under it, put it in 'history'.");
        }

        foreach (var warning in record.Warnings(analysis))
            system.Setup.Context.Diagnostics.Warn(warning, analysis);
        return record.Result!.State;
    }
}
