using Germain.Assembly;

namespace Germain.Analyses;

/// <summary>
/// Takes the last state of one analysis to the equations of another, which has the same cells but other supports or temperatures.
/// </summary>
internal sealed class Handover
{
    private readonly MotionStart earlier;
    private readonly Equilibrium equilibrium;
    private readonly IReadOnlyList<ConstraintRow> rows;

    // For each row of the new equations, the same row of the earlier ones, or −1.
    private readonly int[] before;

    public Handover(MotionStart earlier, NonlinearSystem system, Analysis analysis)
    {
        (this.earlier, equilibrium, rows) = (earlier, system.Equilibrium, system.Equilibrium.Structure.Constraints.Rows);
        var old = earlier.System.Equilibrium;
        static IEnumerable<object> Parts(Equilibrium of) => of.Discretization.Blocks.Select(block => block.Owner)
            .Concat(of.Structure.Constraints.Rows.Where(Unilateral.IsStopRow).Select(row => row.Subject));
        if (!Parts(old).SequenceEqual(Parts(equilibrium)) || old.Reach.Length != equilibrium.Reach.Length)
        {
            throw new ModelException(
                $"Analysis '{analysis.Name}' goes on from another, so only rigid supports that act both ways may come or go. " +
                "Give springs, foundations and stops at the top of the model.", analysis, "supports");
        }

        var known = old.Structure.Constraints.Rows.Index().ToLookup(one => one.Item.Terms.FirstOrDefault().Index);
        before = [.. rows.Select(row => known[row.Terms.FirstOrDefault().Index]
            .Where(one => one.Item.Terms.SequenceEqual(row.Terms)).Select(one => one.Index).DefaultIfEmpty(-1).First())];
    }

    /// <summary>The state, with its supports where some loads put them.</summary>
    public State Under(LoadSet loads)
    {
        var (state, constraints) = (earlier.State, equilibrium.Structure.Constraints);
        double Position(int row) => before[row] >= 0
            ? state.Loads.Imposed.GetValueOrDefault(before[row])
            : rows[row].Terms.Sum(term => term.Coefficient * state.Displacements[term.Index]);
        var gaps = Enumerable.Range(0, rows.Count).Where(row => rows[row].Node >= 0)
            .ToDictionary(row => row, row => loads.Imposed.GetValueOrDefault(row) - Position(row));
        equilibrium.Loads.Prepare(loads);
        return equilibrium.Move(
            state with { Loads = loads, Constraints = constraints }, constraints.Offset(gaps, isChecked: false));
    }

    /// <summary>The reactions of the supports that have gone, as loads without a name.</summary>
    public LoadSet Released()
    {
        var (loads, kept) = (new LoadSet("", equilibrium.Discretization), before.ToHashSet());
        var forces = earlier.System.Equilibrium.Evaluate(earlier.State).Multipliers;
        var gone = earlier.State.Constraints.Rows.Index().Where(one => one.Item.Node >= 0 && !kept.Contains(one.Index));
        foreach (var (number, row) in gone)
        {
            foreach (var (index, coefficient) in row.Terms)
                loads.Forces[index] += forces[number] * coefficient;
        }

        return loads;
    }
}
