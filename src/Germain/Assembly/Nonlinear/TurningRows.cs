using Germain.Elements;
using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>
/// The constraints that turn when displacements are large. A tie Σ (c·u + e·θ) = 0 holds in the frame Q of one of its nodes, p:
/// g = Σ [c·(Qᵀ(x − xₚ) − (X − Xₚ)) + e·log(Qᵀ R)] = 0. A support of one rotation lets its node swing, but not twist, about its
/// axis. Both conditions depend on the state alone, and not on the way there. Their derivatives are the state's rows.
/// </summary>
internal sealed class TurningRows
{
    // What is left of a condition, against the model's size or in radians, when it is met to round-off.
    private const double Met = 1e-14;

    // A rigid link is met by one correction, and other ties gain several digits with each.
    private const int MostCorrections = 6;

    // A turned row that comes this near to others repeats them, as it did at rest.
    private const double Repeats = 1e-7;

    private readonly Discretization discretization;
    private readonly FreedomLayout layout;
    private readonly IReadOnlyList<ConstraintRow> rows;
    private readonly List<Turning> turning = [];

    public TurningRows(Structure structure, bool isLarge)
    {
        (discretization, layout, rows) = (structure.Discretization, structure.Discretization.Layout, structure.Constraints.Rows);
        if (!isLarge)
            return;
        bool IsOfRotation(ConstraintRow row) => row.Terms.All(term => layout.Locate(term.Index).Component is >= 3 and < 6);
        var swinging =
            rows.Index().Where(one => one.Item is { Node: >= 0, Station: null, Terms: [_, ..] } && IsOfRotation(one.Item))
            .GroupBy(one => one.Item.Node).Where(node => layout.OfNodes[node.Key].HasFlag(Freedoms.Rotations))
            .Where(node => node.All(one => one.Item.Terms.SequenceEqual(node.First().Item.Terms)));
        turning.AddRange(swinging.SelectMany(node => node).Select(one => new Turning(one.Index, -1, ActionsOf(one.Item))));
        foreach (var (index, row) in rows.Index().Where(one => one.Item is { Node: < 0, Subject: not (Equation or HeldMotion) }))
        {
            if (row.Terms.Length > 1 && FrameOf(row) is { } frame)
                turning.Add(new(index, frame, ActionsOf(row)));
        }
    }

    /// <summary>Corrects a state until it meets the conditions, and gives it its own rows.</summary>
    public State Restore(State state, Func<State, double[], State> displace)
    {
        for (var count = 0; turning.Count > 0; count++)
        {
            var turned = turning.ConvertAll(one => Turn(one, state));
            state = state with { Constraints = MapOf(turned) };
            if (count == MostCorrections
                || turned.TrueForAll(one => Math.Abs(one.Gap) <= Met * Math.Max(1, discretization.Mesh.Size)))
                break;
            var gaps = turning.Zip(turned).ToDictionary(pair => pair.First.Row, pair => -pair.Second.Gap);
            state = displace(state, state.Constraints.Offset(gaps, isChecked: false));
        }

        return state;
    }

    /// <summary>Adds −λ ∇²g, a block for each node and the node that gives it its frame.</summary>
    public void AddStiffness(Balance balance, List<StiffnessBlock> blocks)
    {
        var (state, pairs) = (balance.State, new Dictionary<(int Frame, int Node, bool IsLevel), Wrench>());
        foreach (var one in turning.Where(one => rows[one.Row].Subject is not Member { IsBar: true }))
        {
            var force = -balance.Multipliers[one.Row];
            if (one.Frame < 0)
            {
                var (node, axis, swing) = (one.Actions[0].Node, one.Actions[0].Action.Moment, Swing(one, state));
                Vec3 Change(Vec3 spin) =>
                    force * FiniteRotation.SpinMomentChange(swing, axis, FiniteRotation.VectorChange(swing, spin));
                blocks.Add(Symmetric([(node, 3)], (_, a, _, b) => a.Dot(Change(b))));
                continue;
            }

            var isLevel = rows[one.Row].Subject is RigidLink { IsDiaphragm: true };
            foreach (var (node, action) in Turn(one, state).Actions.Where(term => term.Node != one.Frame))
                pairs[(one.Frame, node, isLevel)] = pairs.GetValueOrDefault((one.Frame, node, isLevel)).Plus(action, force);
        }

        // To second order in the frame's spin ω, the node's action (n, m) does the work
        // n·[½ ω × (ω × r) − ω × (δx − δxₚ)] − ½ m·(ω × δφ).
        foreach (var ((frame, node, isLevel), (n, m)) in pairs)
        {
            var r = state.PositionOf(discretization, node) - state.PositionOf(discretization, frame);
            bool Turns(Vec3 axis) => !isLevel || axis.Z != 0;
            (int, int)[] triples = [(frame, 3), (frame, 0), (node, 0), (node, 3)];
            blocks.Add(Symmetric(triples, (first, a, second, b) => first > 0 || !Turns(a) ? 0 : second switch
            {
                0 => Turns(b) ? n.Dot(a.Cross(b.Cross(r))) : 0,
                1 => 2 * n.Dot(a.Cross(b)),
                2 => -2 * n.Dot(a.Cross(b)),
                _ => -m.Dot(a.Cross(b)),
            }));
        }
    }

    /// <summary>
    /// The symmetric part of a form on unit vectors in some triples of freedoms, which it knows by their order.
    /// </summary>
    private StiffnessBlock Symmetric((int Node, int First)[] triples, Func<int, Vec3, int, Vec3, double> form)
    {
        var entries = triples.SelectMany((triple, order) => Enumerable.Range(0, 3)
                .Select(axis => (Order: order, Axis: Vec3.Axis(axis), Index: layout.Index(triple.Node, triple.First + axis))))
            .Where(entry => entry.Index >= 0).ToArray();
        var values = entries.SelectMany(a => entries.Select(b =>
            (form(a.Order, a.Axis, b.Order, b.Axis) + form(b.Order, b.Axis, a.Order, a.Axis)) / 2));
        return new(Array.ConvertAll(entries, entry => entry.Index), [.. values]);
    }

    /// <summary>A tie among nodes that do not turn is a mean of their positions, which holds in any motion as it is.</summary>
    private int? FrameOf(ConstraintRow row) => row.Subject switch
    {
        RigidLink { IsDiaphragm: true } when discretization.Mesh.Kind == FreedomSets.Plane => null,
        RigidLink => row.Nodes(layout).Last(),
        Member { IsBar: true } bar => discretization.Mesh.Members[discretization.Mesh.MemberIndex[bar.Name]].Nodes[0],
        _ => row.Nodes(layout).Where(node => (layout.OfNodes[node] & Freedoms.Rotations) != 0).Cast<int?>().FirstOrDefault(),
    };

    private (int Node, Wrench Action)[] ActionsOf(ConstraintRow row) =>
        [.. row.Terms.Select(term => (At: layout.Locate(term.Index), term.Coefficient)).Where(term => term.At.Component < 6)
            .GroupBy(term => term.At.Node).Select(node => (node.Key, node.Aggregate(
                default(Wrench), (sum, term) => sum.Plus(CutLoads.Unit(term.At.Component, default), term.Coefficient))))];

    /// <summary>What is left of a supported node's rotation without the twist that is imposed on it.</summary>
    private static Vec3 Swing(Turning support, State state)
    {
        var (node, (_, axis)) = support.Actions[0];
        return (state.Rotations![node] * FiniteRotation.Exp(-state.Loads.Imposed.GetValueOrDefault(support.Row) * axis)).Log();
    }

    /// <summary>The value of a condition, and its derivative as an action at each node.</summary>
    private (double Gap, (int Node, Wrench Action)[] Actions) Turn(Turning one, State state)
    {
        if (one.Frame < 0)
        {
            var (axis, swing) = (one.Actions[0].Action.Moment, Swing(one, state));
            return (axis.Dot(swing), [(one.Actions[0].Node, new(default, FiniteRotation.SpinMoment(swing, axis)))]);
        }

        var (points, u) = (discretization.Mesh.Points, state.Displacements);
        var bar = rows[one.Row].Subject is Member { IsBar: true } member
            ? discretization.ElementOfMember(discretization.Mesh.MemberIndex[member.Name])
            : null;

        // A diaphragm turns about z alone, by its nodes' own rz.
        var isLevel = rows[one.Row].Subject is RigidLink { IsDiaphragm: true };
        FiniteRotation TurnOf(int node) =>
            isLevel ? FiniteRotation.Exp(layout.Value(u, node, 5) * Vec3.UnitZ) : state.Rotations![node];
        var q = bar is null ? TurnOf(one.Frame) : ChordOf(bar, state);
        var gap = rows[one.Row].Terms.Where(term => layout.Locate(term.Index).Component >= 6)
            .Sum(term => term.Coefficient * u[term.Index]);
        var (actions, total) = (new List<(int, Wrench)>(), default(Wrench));
        foreach (var (node, (c, e)) in one.Actions.Where(term => term.Node != one.Frame))
        {
            var (arm, move) = (points[node] - points[one.Frame], layout.Triple(u, node, 0) - layout.Triple(u, one.Frame, 0));
            var theta = e == default ? default : (q.Inverse * TurnOf(node)).Log();
            gap += c.Dot(q.Inverse * move + q.Inverse.Shift(arm)) + e.Dot(theta);
            var action = new Wrench(q * c, q * FiniteRotation.SpinMoment(theta, e));
            actions.Add((node, action));
            total = total.Plus(action.ActingAt(arm + move), -1);
        }

        var moment = bar is not null ? default : isLevel ? total.Moment.Z * Vec3.UnitZ : total.Moment;
        actions.Insert(one.Actions[0].Node == one.Frame ? 0 : actions.Count, (one.Frame, new(total.Force, moment)));
        return (gap, [.. actions]);
    }

    private FiniteRotation ChordOf(MemberElement bar, State state)
    {
        int[] ends = [bar.Meshed.Nodes[0], bar.Meshed.Nodes[^1]];
        var cell = new Cell(0, ends, discretization.Mesh.Gather(ends, new Vec3[2]));
        return new ChordFrame(bar)
            .Orient(cell, Array.ConvertAll(ends, end => layout.Triple(state.Displacements, end, 0)), [], new Vec3[12]);
    }

    /// <summary>Each row still determines a freedom of the same kind at the same node, so the equations seldom change.</summary>
    private ConstraintMap MapOf(List<(double Gap, (int Node, Wrench Action)[] Actions)> turned)
    {
        var (all, taken) = (rows.ToArray(), new HashSet<int>());
        foreach (var (one, (_, actions)) in turning.Zip(turned))
        {
            var row = rows[one.Row];
            var terms = actions.SelectMany(at =>
                Enumerable.Range(0, 6).Select(i => new SparseTerm(layout.Index(at.Node, i), at.Action[i])))
                .Where(term => term.Index >= 0).Concat(row.Terms.Where(term => layout.Locate(term.Index).Component >= 6))
                .ToList();
            var largest = terms.Max(term => Math.Abs(term.Coefficient));
            terms.RemoveAll(term => Math.Abs(term.Coefficient) < 10 * Met * largest);
            var (node, component) = layout.Locate(row.Terms[0].Index);
            bool IsAlike(SparseTerm term) =>
                layout.Locate(term.Index) is var at && at.Node == node && at.Component / 3 == component / 3;
            var first = terms.Where(term => IsAlike(term) && !taken.Contains(term.Index)).DefaultIfEmpty(terms[0])
                .MaxBy(term => Math.Abs(term.Coefficient));
            taken.Add(first.Index);
            terms.Remove(first);
            all[one.Row] = row with { Terms = [first, .. terms], Slack = Math.Max(row.Slack, Repeats) };
        }

        return new(layout, all);
    }

    /// <summary>A row as actions on its nodes at rest. The frame of a support is −1.</summary>
    private sealed record Turning(int Row, int Frame, (int Node, Wrench Action)[] Actions);
}
