using Germain.Assembly;
using Germain.Diagnosis;
using Germain.Numerics;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>
/// The loads and the motion at one instant, as full vectors; null stands for zero. Every linear result is linear in it.
/// </summary>
internal sealed record DynamicState
{
    public LoadSet? Loads { get; init; }

    public double[]? Displacement { get; init; }

    public double[]? Velocity { get; init; }

    public double[]? Acceleration { get; init; }

    /// <summary>The w for which −M w are the forces of inertia and of the damping that acts on the mass.</summary>
    public double[]? Inertia { get; init; }

    /// <summary>
    /// A mode's shape as each of displacement, velocity and acceleration, held by its own inertia forces ω² M φ.
    /// </summary>
    public static DynamicState Of(Mode mode) => Moving(mode.Shape.Vector) with
    {
        Inertia = Array.ConvertAll(mode.Shape.Vector, value => -mode.Omega * mode.Omega * value),
    };

    /// <summary>One field as each of displacement, velocity and acceleration.</summary>
    public static DynamicState Moving(double[] field) => new() { Displacement = field, Velocity = field, Acceleration = field };
}

/// <summary>One term of what drives a structure: a fixed pattern times a derivative of a function of time.</summary>
/// <param name="Source">The index of the function.</param>
/// <param name="Derivative">The order of its derivative.</param>
/// <param name="State">What the term adds to the results directly, apart from the motion that it causes.</param>
/// <param name="Forces">Its load on the equations.</param>
internal sealed record Excitation(int Source, int Derivative, DynamicState State, double[] Forces)
{
    /// <summary>
    /// The terms of a load case. Imposed support motion h(t) is taken out as the static deflection s that it causes, u = s h + T
    /// q, which leaves the load −M s h'' and damps only the motion relative to s.
    /// </summary>
    public static IEnumerable<Excitation> OfCase(Setup setup, DynamicAnalysis analysis, string name, int source)
    {
        var system = setup.System;
        var loads = setup.Loads.Named(name);
        yield return new(source, 0, new() { Loads = loads }, system.Structure.Reduce(loads.Forces));
        if (loads.Imposed.Values.All(value => value == 0))
            yield break;

        var imposed = new LoadSet(name, system.Discretization);
        foreach (var (row, value) in loads.Imposed)
            imposed.Imposed[row] = value;
        var deflection = setup.Deflection(analysis, imposed);
        yield return new(source, 0, new() { Displacement = deflection }, new double[system.Equations]);
        yield return new(source, 1, new() { Velocity = deflection }, new double[system.Equations]);
        yield return Accelerating(system, analysis, deflection, source, 2);
        if (analysis.ModesFrom is not null)
        {
            var drag = Accelerating(system, analysis, Dragged(setup, analysis, deflection), source, 1);
            yield return drag with { State = drag.State with { Acceleration = null } };
        }
    }

    /// <summary>A unit force z in each dashpot. It has no source: its factor is found with the motion.</summary>
    public static IEnumerable<Excitation> OfDashpots(LinearSystem system, Dashpots dashpots) =>
        Enumerable.Range(0, dashpots.Count)
        .Select(dashpot => dashpots.Loads([(dashpot, 1)]))
        .Select(loads => new Excitation(-1, 0, new() { Loads = loads }, system.Structure.Reduce(loads.Forces)));

    /// <summary>The static deflections of the terms that move supports.</summary>
    public static List<double[]> Deflections(IEnumerable<Excitation> excitations) =>
        [.. excitations.Select(excitation => excitation.State.Displacement).OfType<double[]>()];

    /// <summary>A unit acceleration of the ground along an axis.</summary>
    public static Excitation OfGround(LinearSystem system, DynamicAnalysis analysis, int axis, int source) =>
        Accelerating(system, analysis, system.Discretization.Layout.Uniform(axis), source, 0);

    /// <summary>Throws if a load acts along a direction that has neither stiffness nor mass.</summary>
    public static void CheckResisted(LinearSystem system, IEnumerable<Excitation> excitations, IReadOnlyList<Hold> massless)
    {
        foreach (var excitation in excitations)
        {
            if (excitation.State.Loads is { } loads)
                HoldChecks.CheckUnloaded(system.Structure, loads, excitation.Forces, massless);
        }
    }

    /// <summary>The axis along which most of each term's forces act.</summary>
    public static List<Vec3> Directions(LinearSystem system, IEnumerable<Excitation> excitations)
    {
        var (directions, layout) = (new HashSet<Vec3>(), system.Discretization.Layout);
        foreach (var excitation in excitations)
        {
            var forces = system.Constraints.Expand(excitation.Forces);
            var (axis, sum) = Enumerable.Range(0, 3)
                .Select(
                    axis => (axis, Sum: Enumerable.Range(0, layout.OfNodes.Length)
                        .Sum(node => Math.Abs(layout.Value(forces, node, axis)))))
                .MaxBy(along => along.Sum);
            if (sum > 0)
                directions.Add(Vec3.Axis(axis));
        }

        return [.. directions];
    }

    /// <summary>
    /// The w for which M w is the force C s that the damping of given modes puts on a velocity s. K s is zero off the supports.
    /// </summary>
    private static double[] Dragged(Setup setup, DynamicAnalysis analysis, double[] velocity)
    {
        var (discretization, (ratio, alpha, _)) = (setup.System.Discretization, analysis.Damping ?? default);
        var momentum = discretization.Multiply(
            discretization.MassOf(analysis.Mass), [velocity], setup.System.Context.Execution)[0];
        var field = Array.ConvertAll(velocity, value => alpha * value);
        foreach (var (j, mode) in ((ModalResult)setup.Earlier[analysis.ModesFrom!]).Modes.Index())
        {
            var own = analysis.ModalDamping.ElementAtOrDefault(j);
            var rate = 2 * (ratio + own.Ratio) * mode.Omega + own.Alpha;
            Vectors.AddScaled(rate * Vectors.Dot(mode.Shape.Vector, momentum), mode.Shape.Vector, field);
        }

        return field;
    }

    /// <summary>The load −Tᵀ M r includes what the mass next to the supports passes on.</summary>
    private static Excitation Accelerating(
        LinearSystem system, DynamicAnalysis analysis, double[] field, int source, int derivative)
    {
        var discretization = system.Discretization;
        var inertia = discretization.Multiply(discretization.MassOf(analysis.Mass), [field], system.Context.Execution)[0];
        var forces = system.Structure.Reduce(inertia);
        Vectors.Scale(-1, forces);
        return new(source, derivative, new() { Acceleration = field, Inertia = field }, forces);
    }
}
