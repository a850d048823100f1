using Germain.Assembly;
using Germain.Recovery;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>
/// One reaction as a sparse function of the state, by virtual work: it is cᵀ (K u + M w − f) for the motion c of the constrained
/// freedoms when the support moves by one, less the force in any grounded spring there.
/// </summary>
internal sealed class ReactionGauge
{
    private readonly SparseTerm[] ofLoads;
    private readonly SparseTerm[] ofDisplacement;
    private readonly SparseTerm[] ofInertia;

    public ReactionGauge(LinearSystem system, ProbeSite site, MassModel mass, GeometricStiffness? preload)
    {
        var (discretization, execution) = (system.Discretization, system.Context.Execution);
        var index = discretization.Layout.Index(site.Node!.Value, site.Reaction);
        var (motion, unit) = (Motion(system.Constraints, index, site.Probe), new double[discretization.Layout.Count]);
        if (index >= 0)
            unit[index] = -1;
        var grounded = discretization.InternalForces([unit], execution,
            (block, in _) => discretization.Blocks[block].Element.RigidMotions == Freedoms.None);
        ofLoads = Sparse(motion);
        ofDisplacement =
        [
            .. Sparse(discretization.InternalForces([motion], execution)[0]), .. Sparse(grounded[0]),
            .. Sparse(preload?.Times(motion) ?? []),
        ];
        ofInertia = Sparse(discretization.Multiply(discretization.MassOf(mass), [motion], execution)[0]);
    }

    public double Read(DynamicState state) =>
        Sum(ofDisplacement, state.Displacement) + Sum(ofInertia, state.Inertia) - Sum(ofLoads, state.Loads?.Forces);

    private static double[] Motion(ConstraintMap constraints, int index, Probe probe)
    {
        var moved = constraints.Rows.Index().Where(row => row.Item.Node >= 0 && row.Item.Terms.Any(term => term.Index == index))
            .ToDictionary(row => row.Index, row => row.Item.Terms.First(term => term.Index == index).Coefficient);
        try
        {
            return constraints.Offset(moved);
        }
        catch (ModelException)
        {
            throw new ModelException(
                $"The reaction of probe '{probe.Name}' is not determined: its support is tied rigidly to another. Keep only one.",
                probe);
        }
    }

    private static SparseTerm[] Sparse(double[] vector) =>
        [.. Enumerable.Range(0, vector.Length).Where(i => vector[i] != 0).Select(i => new SparseTerm(i, vector[i]))];

    private static double Sum(SparseTerm[] terms, double[]? vector)
    {
        var sum = 0.0;
        foreach (var (index, coefficient) in vector is null ? [] : terms)
            sum += coefficient * vector![index];
        return sum;
    }
}
