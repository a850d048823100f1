using Germain.Assembly;
using Germain.Numerics;

namespace Germain.Recovery;

/// <summary>The forces that hold a nonlinear state in equilibrium, in its deflected position.</summary>
internal static class DeflectedForces
{
    /// <summary>
    /// The vectors are those of the state's own equations. What is unbalanced is judged against a largest force.
    /// </summary>
    public static SupportForces Of(CaseState coarse, double largestForce)
    {
        var deflection = coarse.Deflection!;
        var (discretization, multipliers) = (deflection.Equilibrium.Discretization, deflection.Balance.Multipliers);
        var structure = new Structure(discretization, deflection.State.Constraints);
        var state = coarse with
        {
            Discretization = discretization,
            Displacements = deflection.State.Displacements,
            MemberCurves = member => new DeflectedCurves(deflection, member).Find(fromDrawn: true),
        };
        var (reactions, ties) = Reactions(deflection);
        var cuts = new CutForces(structure, state, multipliers);
        return new(reactions, deflection.Resultant(ties), largestForce)
        {
            Supports = new NamedReactions(structure).Of(state, multipliers),
            Cuts = cuts.All(),
            Storeys = cuts.Storeys(),
        };
    }

    /// <summary>What the supports exert, and what the ties and springs between nodes do, as full vectors.</summary>
    public static (double[] Reactions, double[] Ties) Reactions(Deflection deflection)
    {
        var (discretization, balance) = (deflection.Equilibrium.Discretization, deflection.Balance);
        var (reactions, ties) = (new double[discretization.Layout.Count], new double[discretization.Layout.Count]);
        foreach (var (index, block) in discretization.Blocks.Index())
        {
            var sum = block.Element.RigidMotions == Freedoms.None ? reactions : block.Owner is Spring ? ties : null;
            for (var cell = 0; sum is not null && cell < block.Count; cell++)
            {
                var forces = deflection.ForcesOf(index, cell);
                Vectors.Scale(-1, forces);
                discretization.Scatter(index, cell, forces, sum);
            }
        }

        deflection.Engagement?.AddRelief(1, reactions, part => part.Owner is Support);
        deflection.Engagement?.AddRelief(1, ties, part => part.Owner is Spring);
        foreach (var (row, force) in balance.State.Constraints.Rows.Zip(balance.Multipliers)
            .Where(pair => pair.First.Subject is not RigidLink))
        {
            foreach (var (index, coefficient) in row.Terms)
                (row.Node >= 0 ? reactions : ties)[index] += force * coefficient;
        }

        return (reactions, ties);
    }
}
