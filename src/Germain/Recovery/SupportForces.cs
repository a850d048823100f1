using Germain.Assembly;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Recovery;

/// <summary>The forces that hold a solution in equilibrium.</summary>
/// <param name="Reactions">What supports, grounded springs and foundations exert, as a full vector.</param>
/// <param name="Unbalanced">
/// The resultant of ties that need not balance: equations, and springs that carry shear across a gap.
/// </param>
/// <param name="Noise">A force far above the round-off of imposed motions, which may cause no real force to compare with.</param>
internal sealed record SupportForces(double[] Reactions, Wrench Unbalanced, double Noise)
{
    /// <summary>The resultant of each support that has a name.</summary>
    public IReadOnlyDictionary<string, Wrench> Supports { get; init; } = new Dictionary<string, Wrench>();

    /// <summary>The resultant on each cut.</summary>
    public IReadOnlyDictionary<string, Wrench> Cuts { get; init; } = new Dictionary<string, Wrench>();

    /// <summary>The resultant under the upper floor of each storey.</summary>
    public IReadOnlyDictionary<string, Wrench> Storeys { get; init; } = new Dictionary<string, Wrench>();

    /// <summary>
    /// The forces of each state. <paramref name="extra"/> gives further nodal forces that act beside the loads, as a full vector.
    /// </summary>
    public static SupportForces[] Of(
        Structure structure, IReadOnlyList<CaseState> states, Execution execution, Func<int, double[]>? extra = null,
        ElementMatrix? geometric = null)
    {
        var (discretization, constraints) = (structure.Discretization, structure.Constraints);
        double[][] u = [.. states.Select(state => state.Displacements)];
        double[][]? ForcesOf(Predicate<ElementBlock> chosen) => discretization.Blocks.Any(block => chosen(block))
            ? discretization.InternalForces(u, execution, (block, in _) => chosen(discretization.Blocks[block]))
            : null;
        var nearSupports = discretization.InternalForces(u, execution, (_, in cell) => IsConstrained(constraints, cell.Nodes));
        var grounded = ForcesOf(block => block.Element.RigidMotions == Freedoms.None);
        var springs = ForcesOf(block => block.Owner is Spring);

        var named = new NamedReactions(structure);
        return [.. states.Select((state, j) =>
        {
            Vectors.AddScaled(-1, state.Loads.Forces, nearSupports[j]);
            if (extra is not null)
                Vectors.AddScaled(-1, extra(j), nearSupports[j]);
            var (reactions, ties) = (grounded?[j] ?? new double[u[j].Length], springs?[j] ?? new double[u[j].Length]);
            Vectors.Scale(-1, reactions);
            Vectors.Scale(-1, ties);
            state.Engagement?.AddRelief(-1, nearSupports[j]);
            state.Engagement?.AddRelief(1, reactions, part => part.Owner is Support);
            state.Engagement?.AddRelief(1, ties, part => part.Owner is Spring);
            var multipliers = constraints.Multipliers(nearSupports[j]);
            foreach (var (row, force) in constraints.Rows.Zip(multipliers).Where(pair => pair.First.Subject is not RigidLink))
            {
                foreach (var (index, coefficient) in row.Terms)
                    (row.Node >= 0 ? reactions : ties)[index] += force * coefficient;
            }

            var unbalanced = new NodalValues(discretization, ties).Resultant();
            var cuts = new CutForces(structure, state, multipliers) { Geometric = geometric };
            return new SupportForces(reactions, unbalanced, NoiseOf(structure, state, execution))
            {
                Supports = named.Of(state, multipliers),
                Cuts = cuts.All(),
                Storeys = cuts.Storeys(),
            };
        })];
    }

    public static SupportForces Combine(IReadOnlyList<(SupportForces Forces, double Factor)> terms)
    {
        var sum = new SupportForces(new double[terms[0].Forces.Reactions.Length], default, 0);
        foreach (var ((reactions, (force, moment), noise), factor) in terms)
        {
            Vectors.AddScaled(factor, reactions, sum.Reactions);
            var unbalanced = new Wrench(sum.Unbalanced.Force + factor * force, sum.Unbalanced.Moment + factor * moment);
            sum = new(sum.Reactions, unbalanced, sum.Noise + Math.Abs(factor) * noise);
        }

        Dictionary<string, Wrench> Sums(Func<SupportForces, IReadOnlyDictionary<string, Wrench>> of) =>
            of(terms[0].Forces).Keys.ToDictionary(
                name => name, name =>
                    terms.Aggregate(default(Wrench), (total, term) => total.Plus(of(term.Forces)[name], term.Factor)));
        return sum with
        {
            Supports = Sums(one => one.Supports),
            Cuts = Sums(one => one.Cuts),
            Storeys = Sums(one => one.Storeys),
        };
    }

    private static bool IsConstrained(ConstraintMap constraints, ReadOnlySpan<int> nodes)
    {
        foreach (var node in nodes)
        {
            var (start, end) = (constraints.Layout.Start[node], constraints.Layout.Start[node + 1]);
            if (constraints.EquationOf.AsSpan(start..end).ContainsAny(ConstraintMap.Held, ConstraintMap.Dependent))
                return true;
        }

        return false;
    }

    public static double NoiseOf(Structure structure, CaseState state, Execution execution) => state.Loads.Imposed.Count == 0 ? 0
        : 1e-6 * structure.Discretization.Multiply(
            (block, in cell, k) =>
            {
                structure.Discretization.Blocks[block].Element.Stiffness(cell, k);
                foreach (ref var entry in k)
                    entry = Math.Abs(entry);
            },
            [Array.ConvertAll(
                state.Engagement is null ? structure.Constraints.Offset(state.Loads.Imposed) : state.Displacements, Math.Abs)],
            execution)[0].Sum();
}
