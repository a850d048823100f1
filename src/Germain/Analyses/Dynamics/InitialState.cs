using Germain.Assembly;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>The displacement and velocity at time zero, on the equations.</summary>
internal sealed record InitialState(double[] Displacement, double[] Velocity)
{
    // A diagonal that is this many times its own size holds its freedom to the last digit.
    private const double Held = 1e30;

    // This part of the diagonal keeps a rotation that nothing resists, such as a free shaft's spin, at zero.
    private const double Slight = 1e-13;

    public static InitialState Of(Setup setup, TransientAnalysis analysis)
    {
        var system = setup.System;
        var state = new InitialState(new double[system.Equations], new double[system.Equations]);
        var full =
            new InitialState(new double[system.Discretization.Layout.Count], new double[system.Discretization.Layout.Count]);
        foreach (var condition in analysis.Initial)
            system.Context.Diagnostics.Collect(() => full.Set(system, analysis.Mass, condition));
        system.Context.Diagnostics.ThrowIfErrors();
        system.Constraints.Restrict(full.Displacement, state.Displacement);
        system.Constraints.Restrict(full.Velocity, state.Velocity);
        TurnWith(system, state.Displacement, analysis.Initial.Where(condition => condition.Displacement is not null));
        TurnWith(system, state.Velocity, analysis.Initial.Where(condition => condition.Velocity is not null));
        if (analysis.InitialCase is not { } name)
            return state;

        var loads = setup.Loads.Named(name);
        if (loads.Imposed.Values.Any(value => value != 0))
            throw CannotRelease(analysis);
        var deflection = new double[system.Equations];
        system.Constraints.Restrict(setup.Deflection(analysis, loads), deflection);
        Vectors.AddScaled(1, deflection, state.Displacement);
        return state;
    }

    public static ModelException CannotRelease(TransientAnalysis analysis) => new(
        $"'{analysis.InitialCase}' moves supports, which cannot be released. " +
        "Put it in 'history', whose first value holds from the start.", analysis, "initial_case");

    /// <summary>
    /// Gives the rotations that no condition names the values at which they carry no moment, Kθθ θ = −Kθu u. Left at zero they
    /// would kink every cell. A body with an inertia of its own, or a link's master, turns only when it is told to.
    /// </summary>
    private static void TurnWith(LinearSystem system, double[] field, IEnumerable<InitialCondition> conditions)
    {
        var given = conditions.Aggregate(Freedoms.None, (all, condition) => all | condition.Freedom);
        if ((given & Freedoms.Translations) == 0)
            return;
        var (mesh, discretization) = (system.Mesh, system.Discretization);
        var bodies = discretization.Blocks.Where(block => block.Owner is PointMass mass && mass.Inertia != default)
            .SelectMany(block => block.Nodes).ToHashSet();
        bodies.UnionWith(mesh.Model.Links.Select(link => mesh.SelectNode(link.Master, link)));
        var follows = system.Constraints.FreedomOf.Select(discretization.Layout.Locate)
            .Select(at => at.Component >= 3 && !given.Has(at.Component) && !bodies.Contains(at.Node)).ToArray();
        if (!follows.Contains(true))
            return;

        var stiffness = system.Stiffness.Matrix;
        var (matrix, diagonal) = (SymmetricMatrix.Combine(1, stiffness, 0, stiffness), stiffness.Diagonal());
        var turns = system.PreciseProduct(field, 1);
        for (var i = 0; i < field.Length; i++)
        {
            matrix.Add([i], [diagonal[i] > 0 ? (follows[i] ? Slight : Held) * diagonal[i] : 1]);
            turns[i] = follows[i] ? -turns[i] : 0;
        }

        using var factor = system.Factorize(matrix);
        factor.Solve(turns, 1, system.Context.Execution);
        for (var i = 0; i < field.Length; i++)
            field[i] = follows[i] ? turns[i] : field[i];
    }

    /// <summary>
    /// Writes a condition into full vectors.
    /// Freedoms that are held, or follow others, keep to their constraints; those without mass keep to equilibrium.
    /// </summary>
    private void Set(LinearSystem system, MassModel model, InitialCondition condition)
    {
        var (mesh, layout, mass) = (system.Mesh, system.Discretization.Layout, system.Mass(model));
        var (component, acts) = (condition.Freedom.Components()[0], false);
        foreach (var node in mesh.Select(condition.At, condition).OnNodes(mesh, condition.At, condition).Nodes)
        {
            if (layout.Index(node, component) is not (>= 0 and var index)
                || system.Constraints.EquationOf[index] == ConstraintMap.Held)
                continue;
            Displacement[index] = condition.Displacement?.At(mesh.Points[node]) ?? Displacement[index];
            Velocity[index] = condition.Velocity?.At(mesh.Points[node]) ?? Velocity[index];
            if (!double.IsFinite(Displacement[index] + Velocity[index]))
                throw new ModelException($"This initial condition is not a finite number at {mesh.Describe(node)}.", condition);
            acts |= system.Constraints.EquationOf[index] is >= 0 and var equation && mass[equation, equation] > 0;
        }

        if (!acts)
        {
            throw new ModelException(
                $"This initial condition has no effect: {condition.Freedom.Describe()} at '{condition.At}' is held, " +
                "follows a link, " +
                "has no mass or does not exist. Give it where mass is free to move, or use an 'initial_case'.", condition, "at");
        }
    }
}
