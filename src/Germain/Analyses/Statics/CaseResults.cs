using Germain.Assembly;
using Germain.Modeling;
using Germain.Recovery;

namespace Germain.Analyses;

/// <summary>Turns a solved state into a case's results, and checks them.</summary>
internal static class CaseResults
{
    private const double WorstImbalance = 1e-6;

    /// <summary>
    /// <paramref name="sway"/> is what the loads' resultant gains when equilibrium is taken in the deflected position.
    /// </summary>
    public static CaseResult Of(Setup setup, CaseState state, SupportForces forces, Wrench sway = default)
    {
        Wrench Resultant(double[] vector) => new NodalValues(setup.System.Discretization, vector).Resultant();
        WarnOfLargeDeflection(state.Loads.Name, new(setup.System.Discretization, state.Displacements), setup.Context.Diagnostics);
        return Of(setup, state, forces, (Resultant(state.Loads.Forces).Plus(sway), Resultant(forces.Reactions)));
    }

    /// <summary>The same, given the resultants of the loads and the reactions.</summary>
    public static CaseResult Of(Setup setup, CaseState state, SupportForces forces, (Wrench Loads, Wrench Reactions) totals)
    {
        var (structure, discretization, context) = (setup.System.Structure, setup.System.Discretization, setup.Context);
        var loads = new NodalValues(discretization, state.Loads.Forces);
        var reactions = new NodalValues(discretization, forces.Reactions);
        var snapshot = new Snapshot(state.Loads.Name, state, setup.Smoother)
        {
            Reactions = reactions,
            SupportedNodes = structure.SupportedNodes,
        };
        var (loadTotal, reactionTotal) = totals;
        Wrench[] all = [loadTotal, reactionTotal, snapshot.Contacts?.Couple() ?? default];
        return new(snapshot)
        {
            LoadTotal = loadTotal,
            ReactionTotal = reactionTotal,
            Contacts = snapshot.Contacts?.Contacts() ?? [],
            Bolts = snapshot.Contacts?.Bolts() ?? [],
            Imbalance = Imbalance(state.Loads.Name, loads, reactions, all, forces, context.Diagnostics),
            Supports = forces.Supports,
            Cuts = forces.Cuts,
            Springs = SpringForces.Of(snapshot.Values, state.Deflection?.State),
            Storeys = setup.Probes.Storeys.Read(state, forces.Storeys),
            Paths = setup.Probes.ReadPaths(state, new(() => snapshot.Stresses)),
            Probes = setup.Probes.Read(state, reactions, new(() => snapshot.Stresses)),
        };
    }

    /// <summary>
    /// The resultant of loads and reactions, over the sum of their sizes. Moments count as forces at the model's size.
    /// </summary>
    private static double Imbalance(
        string name, NodalValues loads, NodalValues reactions, Wrench[] totals, SupportForces forces, Diagnostics diagnostics)
    {
        var mesh = loads.Mesh;
        double Size(Wrench w) => w.Force.Length + w.Moment.Length / mesh.Size;
        double SizeOfSum(params Wrench[] wrenches)
        {
            var force = wrenches.Aggregate(default(Vec3), (sum, w) => sum + w.Force);
            return Size(new(force, wrenches.Aggregate(default(Vec3), (sum, w) => sum + w.Moment) - mesh.Points[0].Cross(force)));
        }

        var scale = forces.Noise;
        for (var node = 0; node < mesh.Points.Length; node++)
            scale += Size(loads.Wrench(node)) + Size(reactions.Wrench(node));
        if (scale == 0)
            return 0;
        if (SizeOfSum(forces.Unbalanced) > WorstImbalance * scale)
        {
            diagnostics.Warn("Loads and reactions do not balance by themselves: " +
                "an equation, or a spring that carries shear between separate points, " +
                "passes a force or a couple to the ground. Put a spring's nodes at one point, or in line with it.");
        }

        var imbalance = SizeOfSum([.. totals, forces.Unbalanced]) / scale;
        if (imbalance > WorstImbalance)
            diagnostics.Warn(FormattableString.Invariant(
                $"Case '{name}' is out of equilibrium by {imbalance:0.0e+0} of its forces: trust no more digits than that."));
        return imbalance;
    }

    private static void WarnOfLargeDeflection(string name, NodalValues solution, Diagnostics diagnostics)
    {
        var mesh = solution.Mesh;
        var largest = 0.0;
        for (var node = 0; node < mesh.Points.Length; node++)
            largest = Math.Max(largest, solution.Discretization.Layout.Triple(solution.Vector, node, 0).Length);
        if (largest > mesh.Size && mesh.ElementCount > 0)
        {
            diagnostics.Warn(FormattableString.Invariant(
                $"Case '{name}' deflects by {largest:G3} {mesh.Model.Units.Length}, more than the size of the structure. ") +
                "Check the units and the supports.");
        }
    }
}
