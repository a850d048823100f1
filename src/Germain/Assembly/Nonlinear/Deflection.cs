using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>A converged state of a nonlinear analysis, as the recovery of results sees it.</summary>
internal sealed class Deflection(Equilibrium equilibrium, Balance balance)
{
    public Equilibrium Equilibrium => equilibrium;

    public Balance Balance => balance;

    /// <summary>The state with its own history committed, from which stresses follow.</summary>
    public State State { get; } = balance.State with { Committed = balance.State.History };

    /// <summary>Its displacements beyond any imperfection.</summary>
    public double[] Motion => field ??= State.Motion();

    /// <summary>What the one-way parts carry, if there are any.</summary>
    public Engagement? Engagement => field ??= equilibrium.Interactions
        .Select((one, index) => (one as OneWayParts)?.EngagementOf(equilibrium, balance, equilibrium.Elements.Length + index))
        .FirstOrDefault(found => found is not null);

    /// <summary>How far a node is from where it was drawn, for the purpose of equilibrium.</summary>
    public Vec3 ShiftOf(int node) => State.PositionOf(equilibrium.Discretization, node) - equilibrium.Structure.Mesh.Points[node];

    public double[] ForcesOf(int block, int cell) => equilibrium.ForcesOf(balance, block, cell);

    /// <summary>
    /// The resultant of the loads, with what centrifugal ones have gained. It counts the couple that a diaphragm takes once its
    /// nodes are no longer level.
    /// </summary>
    public Wrench LoadTotal()
    {
        var (discretization, rest) = (equilibrium.Discretization, new double[balance.Loads.Length]);
        discretization.Accumulate([rest], (block, in cell, force) =>
        {
            var u = discretization.Gather(block, cell.Index, State.Displacements, stackalloc double[force.Length]);
            equilibrium.Loads.AddSpin(State.Loads, block, cell, u, force, []);
            return true;
        }, Numerics.Execution.Serial);
        foreach (var (row, force) in State.Constraints.Rows.Zip(balance.Multipliers))
        {
            foreach (var (index, coefficient) in row.Subject is RigidLink { IsDiaphragm: true } ? row.Terms : [])
                rest[index] -= force * coefficient;
        }

        return Resultant(balance.Loads).Plus(Resultant(rest), -1);
    }

    /// <summary>The resultant of a full vector of forces at the nodes' present positions, about the origin.</summary>
    public Wrench Resultant(double[] forces)
    {
        var values = new NodalValues(equilibrium.Discretization, forces);
        var sum = values.Resultant();
        for (var node = 0; node < values.Mesh.Points.Length && !values.Mesh.Index.IsAxisymmetric; node++)
            sum = sum.Plus(new(default, ShiftOf(node).Cross(values.Wrench(node).Force)));
        return sum;
    }
}
