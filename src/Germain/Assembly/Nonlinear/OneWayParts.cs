using Germain.Elements;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>
/// The springs, foundations and rigid stops that act one way, each along its direction at rest. A spring's element counts it as
/// acting both ways, and is relieved here. A stop pushes by an augmented Lagrangian, max(0, λ + k × penetration), whose λ is
/// revised until nothing penetrates. Bars and cables go slack by themselves.
/// </summary>
internal sealed class OneWayParts : IInteraction
{
    // A stop is so many times stiffer than its node, so each revision gains that factor.
    private const double Penalty = 1e4;

    // What may be left of a penetration, against the largest displacement.
    private const double Closed = 1e-10;

    // What has let go keeps this part of its stiffness in the tangent, so that that has an inverse.
    private const double Trace = 1e-10;

    private readonly Structure structure;
    private readonly List<Unilateral> parts;
    private readonly double[] stiffnesses;
    private readonly double[] diagonal;

    /// <summary>The structure has the rows of its stops, which the equations must then leave out.</summary>
    public OneWayParts(Structure structure, Execution execution)
    {
        (this.structure, parts) = (structure, Unilateral.In(structure).FindAll(part => !part.IsTwoWay));
        var discretization = structure.Discretization;
        diagonal = parts.Exists(part => part.IsStop) ? discretization.DiagonalOf(discretization.StiffnessOf(), execution) : [];
        stiffnesses = new double[parts.Count];
        Stiffen(0, diagonal);
    }

    public void Stiffen(double factor, double[] masses)
    {
        var stiffest = Vectors.MaxMagnitude(diagonal);
        double OfNode(Unilateral part) =>
            part.Gauge.Max(term => diagonal[term.Index] + factor * masses[term.Index]) is > 0 and var own ? own : stiffest;
        foreach (var (i, part) in parts.Index())
            stiffnesses[i] = part.IsStop ? Penalty * OfNode(part) : part.Stiffness;
    }

    public void AddForces(Balance balance, int slot)
    {
        foreach (var i in Acting)
        {
            var relief = Relief(balance.State, slot, i);
            foreach (var (index, coefficient) in parts[i].Gauge)
                balance.Forces[index] -= relief * coefficient;
        }
    }

    public void AddStiffness(Balance balance, int slot, List<StiffnessBlock> blocks)
    {
        foreach (var i in Acting)
        {
            var (gauge, isEngaged) = (parts[i].Gauge, Push(balance.State, slot, i) >= 0);
            var change = (isEngaged ? 1 : parts[i].IsStop ? Trace / Penalty : Trace) * stiffnesses[i] - parts[i].Assembled;
            if (change != 0)
            {
                var values = gauge.SelectMany(a => gauge.Select(b => change * (a.Coefficient * b.Coefficient)));
                blocks.Add(new(Array.ConvertAll(gauge, term => term.Index), [.. values]));
            }
        }
    }

    public bool Revise(Balance balance, int slot)
    {
        var (state, revised, isOpen) = (balance.State, new double[parts.Count], false);
        var allowed = Closed * Vectors.MaxMagnitude(state.Displacements) + double.Epsilon;
        foreach (var i in Acting.Where(i => parts[i].IsStop))
        {
            revised[i] = Math.Max(0, Push(state, slot, i));
            isOpen |= Math.Abs(revised[i] - Multiplier(state, slot, i)) > stiffnesses[i] * allowed + Closed * balance.Scale;
        }

        if (isOpen)
            state.History[slot] = revised;
        return isOpen;
    }

    /// <summary>What each part carries in a converged state.</summary>
    public Engagement EngagementOf(Equilibrium equilibrium, Balance balance, int slot)
    {
        var (forces, openings, reliefs) = (new double[parts.Count], new double[parts.Count], new double[parts.Count]);
        foreach (var i in Acting)
        {
            var push = Push(balance.State, slot, i);
            (forces[i], openings[i], reliefs[i]) =
                (Math.Max(0, push), Math.Max(0, -push / stiffnesses[i]), Relief(balance.State, slot, i));
        }

        foreach (var (i, part) in parts.Index().Where(one => one.Item.Owner is Member))
        {
            var (discretization, state) = (structure.Discretization, balance.State);
            var bar = (MemberElement)discretization.Blocks[part.Block].Element;
            var chord = state.PositionOf(discretization, bar.Meshed.Nodes[^1])
                - state.PositionOf(discretization, bar.Meshed.Nodes[0]);
            var stretch = state.IsLarge ? part.Sign * (chord.Length - bar.Meshed.Length) : part.Along(state.Displacements);
            forces[i] = Enumerable.Range(0, bar.Meshed.Count)
                .Max(cell => Vectors.MaxMagnitude(equilibrium.ForcesOf(balance, part.Block, cell)));
            openings[i] = forces[i] > 0 ? 0 : Math.Max(0, part.Gap + part.FreeMovement(discretization, state.Loads) - stretch);
        }

        return new(structure, parts) { Forces = forces, Openings = openings, Reliefs = reliefs };
    }

    private IEnumerable<int> Acting => Enumerable.Range(0, parts.Count).Where(i => parts[i].Owner is not Member);

    private static double Multiplier(State state, int slot, int i) => state.History[slot] is [_, ..] known ? known[i] : 0;

    /// <summary>The force that a part would have if it acted both ways.</summary>
    private double Push(State state, int slot, int i) => Multiplier(state, slot, i)
        + stiffnesses[i] * (Stretch(state, i) - parts[i].FreeMovement(structure.Discretization, state.Loads) - parts[i].Gap);

    private double Stretch(State state, int i) =>
        parts[i].Along(state.Displacements) - (state.Imperfection is { } free ? parts[i].Along(free) : 0);

    private double Relief(State state, int slot, int i) =>
        parts[i].Assembled * Stretch(state, i) - Math.Max(0, Push(state, slot, i));
}
