using Germain.Assembly;
using Germain.Numerics;

namespace Germain.Solvers;

/// <summary>A balanced state of a motion, with the forces whose work is counted.</summary>
internal sealed class MotionPoint
{
    private readonly double[] own;
    private readonly double[] viscous;
    private readonly double[] external;

    /// <summary>Sorts a state's forces, and adds their work since the point before by the trapezoidal rule.</summary>
    public MotionPoint(
        MovingStructure structure, Balance balance, Rates rates, double[] ground, MotionPoint? before, Execution execution)
    {
        (Balance, Rates, Ground) = (balance, rates, ground);
        var (equilibrium, v) = (structure.Equilibrium, rates.Velocity);
        var (discretization, drag) = (equilibrium.Discretization, new double[v.Length]);
        structure.Damping.AddDrag(v, drag);
        var products = discretization.Multiply(structure.Cells.MassIn(State), [v, drag, ground], execution);
        (own, viscous, external) = (equilibrium.Evaluate(State).Forces, products[1], [.. balance.Loads]);
        if (structure.Cells.DampingIn(State) is { } damping)
            Vectors.AddScaled(1, discretization.Multiply(damping, [v], execution)[0], viscous);
        Vectors.AddScaled(-1, products[2], external);
        Reactions = balance.Unbalanced;
        var kinetic = Vectors.Dot(v, products[0]) / 2;
        (Origin, Energies) = (before?.Origin ?? (State, own), (kinetic, 0, 0, 0));
        if (before is null)
            return;

        var motion = equilibrium.Between(before.State, State);
        double Work(double[] first, double[] last) => (Vectors.Dot(first, motion) + Vectors.Dot(last, motion)) / 2;
        var areMoved = State.Loads.Imposed.Count + before.State.Loads.Imposed.Count > 0;
        var ofSupports = areMoved ? -Work(before.Reactions, Reactions) : 0;
        Energies = (
            kinetic,
            before.Energies.Internal + Work(before.own, own),
            before.Energies.Damping + Work(before.viscous, viscous),
            before.Energies.External + Work(before.external, external) + ofSupports);

        // The work of a preload is no measure of a vibration about it, nor is Δu·Δf one of a body that has travelled.
        var moved = equilibrium.Between(Origin.State, State);
        var quadratic = Math.Abs(Vectors.Dot(moved, own) - Vectors.Dot(moved, Origin.Forces)) / 2;
        Strain = Math.Min(quadratic, Math.Abs(Energies.Internal) + Math.Abs(Vectors.Dot(moved, Origin.Forces))) / 4;
    }

    public Balance Balance { get; }

    public State State => Balance.State;

    public Rates Rates { get; }

    /// <summary>The ground's acceleration, as a full vector.</summary>
    public double[] Ground { get; }

    public (double Kinetic, double Internal, double Damping, double External) Energies { get; private set; }

    /// <summary>The kinetic energy of what has struck something rigid in the step to here.</summary>
    public double Impact { get; init; }

    /// <summary>A quarter of the energy of the deformation since the start: the kinetic energy of a swing that wide.</summary>
    public double Strain { get; }

    /// <summary>What the constraints take.</summary>
    private double[] Reactions { get; }

    private (State State, double[] Forces) Origin { get; }

    /// <summary>Counts what an impulse has taken as work of the structure's own forces.</summary>
    public void Absorb(double work) => Energies = Energies with { Internal = Energies.Internal + work };
}
