using Germain.Assembly;
using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Recovery;

namespace Germain.Formats.Deck;

/// <summary>The nodal variables of an increment.</summary>
internal static class NodeResults
{
    public static bool IsScalar(string key) => key is "NT" or "RFL";

    /// <summary>The free strain α ΔT of a member, which a deck heats evenly.</summary>
    public static double ThermalStrainOf(this CaseState state, int member) =>
        (state.Discretization.ElementOfMember(member).Section.Expansion ?? 0) * state.ThermalRiseOf(member);

    /// <summary>
    /// A variable at each of the deck's nodes, in global axes, with a scalar as X; null if the increment has none such.
    /// </summary>
    public static Func<int, Vec3>? Of(DeckSolution solved, Increment increment, OutputRequest request)
    {
        var (deck, key) = (solved.Deck, request.Key);
        if (IsScalar(key) && increment.Heat is { State: { } heat })
        {
            var values = key == "NT" ? heat.Displacements : Internal(solved, heat, null, request.Members);
            var scale = key == "NT" ? 1 : solved.Sector;
            return node => new(scale * heat.Discretization.Layout.Value(values, solved.NodeOf[node], FreedomSets.Temperature), 0);
        }

        if (key == "NT" && (increment.Step.IsStatic || increment.Step.IsNonlinear) && deck.InitialTemperatures.Count > 0)
        {
            if (increment is { Step.IsNonlinear: true, Structure.State: { } warmed })
                return Temperatures(solved, warmed);
            var given = increment.Step.Loads.Entries;
            return node => new(given.TryGetValue(new(LoadKind.Temperature, node), out var entry)
                ? entry.Value
                : deck.InitialTemperatures.GetValueOrDefault(node), 0);
        }

        if (IsScalar(key) || increment.Structure?.State is not { } state)
            return null;
        var isForce = key is "RF" or "RM";
        var vector = !isForce ? key == "V" ? increment.Velocity : state.Displacements
            : state.Deflection is { } deflection ? Internal(deflection)
            : Internal(solved, state, increment.Structure.Reactions, request.Members);
        var (layout, factor, first) = (state.Discretization.Layout, isForce ? solved.Sector : 1, key is "UR" or "RM" ? 3 : 0);
        return vector is null ? null : node => factor * (deck.RotationNodes.TryGetValue(node, out var reference)
            ? layout.Triple(vector, solved.NodeOf[reference], 3)
            : layout.Triple(vector, solved.NodeOf[node], first));
    }

    /// <summary>The temperatures that strain a state.</summary>
    private static Func<int, Vec3> Temperatures(DeckSolution solved, CaseState state)
    {
        var rises = new double[solved.Mesh.Points.Length];
        foreach (var (index, member) in solved.Mesh.Members.Index())
        {
            var rise = state.ThermalRiseOf(index);
            Array.ForEach(member.Nodes, node => rises[node] = rise);
        }

        var inRegions = solved.Mesh.Parts.Zip(state.Loads.Change).SelectMany(part => part.First.Nodes.Zip(part.Second ?? []));
        foreach (var (node, rise) in inRegions)
            rises[node] = rise;
        return node => new(solved.Deck.InitialTemperatures.GetValueOrDefault(node) + rises[solved.NodeOf[node]], 0);
    }

    private static double ThermalRiseOf(this CaseState state, int member) =>
        state.Loads.LoadsOn(member).Sum(one => one.Factor * ((one.Load as ThermalLoad)?.Change?.Constant ?? 0));

    /// <summary>The same as for a linear state, with the contacts among the elements and without inertia.</summary>
    private static double[] Internal(Deflection deflection)
    {
        var (equilibrium, balance) = (deflection.Equilibrium, deflection.Balance);
        var external = DeflectedForces.Reactions(deflection).Reactions;
        Vectors.AddScaled(1, balance.Loads, external);
        double[] forces = [.. (balance.Extra is null ? balance : equilibrium.Evaluate(balance.State)).Forces];
        return AtReferenceNodes(equilibrium.Discretization, external, forces);
    }

    /// <summary>Gives the nodes without elements their external forces, in place of the internal ones.</summary>
    private static double[] AtReferenceNodes(Discretization discretization, double[] external, double[] forces)
    {
        var resists = new bool[discretization.Mesh.Points.Length];
        foreach (var node in discretization.Blocks.Where(block => block.Owner is not PointMass).SelectMany(block => block.Nodes))
            resists[node] = true;
        foreach (var node in Enumerable.Range(0, resists.Length).Where(node => !resists[node]))
        {
            var range = discretization.Layout.Start[node]..discretization.Layout.Start[node + 1];
            external.AsSpan(range).CopyTo(forces.AsSpan(range));
        }

        return forces;
    }

    /// <summary>
    /// The forces with which the elements resist, K u less the thermal load: the sum of the loads, reactions and constraint
    /// forces. A reference node has no element, and gets its load and reaction.
    /// </summary>
    private static double[] Internal(DeckSolution solved, CaseState state, NodalValues? reactions, int[]? nodes)
    {
        var (discretization, model) = (state.Discretization, solved.Deck.Model);
        double[] external = [.. reactions is null ? new double[state.Displacements.Length] : state.Loads.Forces];
        Vectors.AddScaled(1, reactions?.Vector, external);
        var applied = reactions is null
            ? []
            : model.Cases.Where(loads => loads.Name == state.Loads.Name).SelectMany(loads => loads.Loads);
        var isHeated = applied.Any(load => load is ThermalLoad or TemperatureField or InitialStress);
        if (reactions is not null && !isHeated && model.Equations.Count + model.Links.Count == 0
            && model.Supports.All(support => support.Spring is null))
            return external;

        var wanted = nodes?.Select(node => solved.NodeOf[node]).ToHashSet();
        bool Takes(int block, in Cell cell)
        {
            var isWanted = wanted is null;
            foreach (var node in cell.Nodes)
                isWanted = isWanted || wanted!.Contains(node);
            return isWanted && discretization.Blocks[block].Owner is not (PointMass or Load);
        }

        var forces = discretization.Blocks is [{ Element: IStoresHeat }, ..]
            ? HeatAccount.Leaving(discretization, state.Displacements, solved.Execution, Takes)
            : discretization.InternalForces([state.Displacements], solved.Execution, Takes)[0];
        if (isHeated)
            discretization.Accumulate(
                [forces], (block, in cell, f) => Takes(block, cell) && Restraint(state, block, cell, f), solved.Execution);
        return AtReferenceNodes(discretization, external, forces);
    }

    /// <summary>Writes the forces that would hold a heated cell still, and says whether there are any.</summary>
    private static bool Restraint(CaseState state, int block, in Cell cell, Span<double> f)
    {
        var element = state.Discretization.Blocks[block].Element;
        if (element is RegionElement region && state.Loads.Strains(block))
        {
            region.ThermalLoad(cell, state.Loads.StateOf(block, cell, stackalloc double[f.Length]), f);
            Vectors.Scale(-1, f);
        }
        else if (element is MemberElement member)
        {
            var push = member.Section.E * member.Section.A * state.ThermalStrainOf(state.Discretization.MemberOfBlock(block));
            for (var axis = 0; axis < (member.Freedoms & Freedoms.Translations).Count(); axis++)
                (f[axis], f[f.Length / 2 + axis]) = (push * member.Axes.X[axis], -push * member.Axes.X[axis]);
        }

        return f.ContainsAnyExcept(0);
    }
}
