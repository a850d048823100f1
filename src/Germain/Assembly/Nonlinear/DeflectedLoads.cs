using System.Collections.Concurrent;
using Germain.Elements;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>
/// The loads as they act on a state. Temperatures leave the nodal loads and strain the cells. When displacements are large,
/// pressures follow their surfaces, loads on members turn with their arms, and centrifugal forces grow with the radius. All
/// others keep their size and direction.
/// </summary>
internal sealed class DeflectedLoads(Discretization discretization, bool isLarge, Execution execution)
{
    private readonly ConcurrentDictionary<LoadSet, Case> cases = [];

    /// <summary>Whether a set is nothing but nodal loads that stay as they are.</summary>
    public bool AreDead(LoadSet loads) => loads.Imposed.Count == 0 && loads.Cases.All(term => Of(term.Case).IsDead);

    /// <summary>Sorts each case's loads, so that threads then only read them.</summary>
    public void Prepare(LoadSet loads)
    {
        foreach (var (one, _) in loads.Cases)
            Of(one);
    }

    public void AddTo(State state, double[] nodal)
    {
        foreach (var (loads, factor) in state.Loads.Cases.Where(term => term.Factor != 0))
        {
            var one = Of(loads);
            Vectors.AddScaled(factor, one.Dead, nodal);
            one.Pressures.AddForces(state.Displacements, factor, nodal);
            foreach (var member in one.Members.Values)
                member.AddForces(state, factor, nodal);
        }
    }

    /// <summary>
    /// Adds minus the loads' derivative. The cells' tangents lack −½ [m]× at each node, where m is in the end the applied moment.
    /// </summary>
    public void AddStiffness(Balance balance, List<StiffnessBlock> blocks)
    {
        foreach (var (loads, factor) in balance.State.Loads.Cases.Where(term => isLarge && term.Factor != 0))
        {
            Of(loads).Pressures.AddStiffness(balance.State.Displacements, factor, blocks);
            foreach (var member in Of(loads).Members.Values)
                member.AddStiffness(balance.State, factor, blocks);
        }

        var layout = discretization.Layout;
        for (var node = 0; isLarge && node < layout.OfNodes.Length; node++)
        {
            if (layout.OfNodes[node].HasFlag(Freedoms.Rotations) && layout.Triple(balance.Loads, node, 3) / 2 is var m
                && m != default)
                blocks.Add(new([.. Enumerable.Range(layout.Index(node, 3), 3)], [0, m.Z, -m.Y, -m.Z, 0, m.X, m.Y, -m.X, 0]));
        }
    }

    /// <summary>The forces equivalent to the thermal strain of a member's cell, in a buffer; empty if there are none.</summary>
    public Span<double> ThermalForces(LoadSet loads, int block, int cell, Span<double> buffer)
    {
        var (member, terms, isHeated) = (discretization.MemberOfBlock(block), loads.Cases, false);
        for (var i = 0; i < terms.Count && member >= 0; i++)
        {
            if (Of(terms[i].Case).Members.GetValueOrDefault(member)?.Thermal is not { } forces)
                continue;
            Vectors.AddScaled(terms[i].Factor, forces.AsSpan(cell * buffer.Length, buffer.Length), buffer);
            isHeated = true;
        }

        return isHeated ? buffer : [];
    }

    /// <summary>The forces at the stations of a beam's cell while its nodes are held, in a buffer.</summary>
    public Span<double> HeldForces(LoadSet loads, int block, int cell, Span<double> buffer)
    {
        var (member, terms) = (discretization.MemberOfBlock(block), loads.Cases);
        for (var i = 0; i < terms.Count && member >= 0; i++)
        {
            if (Of(terms[i].Case).Members.GetValueOrDefault(member)?.Held is { } forces)
                Vectors.AddScaled(terms[i].Factor, forces.AsSpan(cell * buffer.Length, buffer.Length), buffer);
        }

        return buffer;
    }

    /// <summary>Takes from a cell's force what its centrifugal load gains as it moves, which is linear in the motion.</summary>
    public void AddSpin(LoadSet loads, int block, in Cell cell, ReadOnlySpan<double> u, Span<double> force, Span<double> tangent)
    {
        var terms = loads.Cases;
        for (var i = 0; i < terms.Count && isLarge; i++)
        {
            if (Of(terms[i].Case).Spins is not { } spins)
                continue;
            var k = new double[u.Length * u.Length];
            spins.AddTo(block, cell, k);
            for (var row = 0; row < u.Length; row++)
                force[row] += terms[i].Factor * Vectors.Dot(u, k.AsSpan(row * u.Length, u.Length));
            if (!tangent.IsEmpty)
                Vectors.AddScaled(terms[i].Factor, k, tangent);
        }
    }

    private Case Of(LoadSet loads) => cases.TryGetValue(loads, out var known) ? known : cases.GetOrAdd(loads, Sort(loads));

    private Case Sort(LoadSet loads)
    {
        var given = isLarge ? discretization.Mesh.Model.Cases.FirstOrDefault(one => one.Name == loads.Name)?.Loads ?? [] : [];
        var pressures = new FollowingPressures(
            discretization, given.OfType<SurfaceLoad>().Where(load => load is { Pressure: not null, FallsOnBeams: false }),
            execution);
        var members =
            loads.OnMembers.ToDictionary(on => on.Key, on => new TurningMemberLoads(discretization, on.Key, on.Value, isLarge));
        var spins = given.OfType<Centrifugal>().Select(load => new FactoredLoad(load, 1)).ToList();

        // What remains of the case's nodal loads without those that are found anew in each state.
        double[] dead = [.. loads.Forces], thermal = new double[dead.Length];
        ThermalLoads.AddEquivalentForces(loads, discretization, execution, thermal);
        Vectors.AddScaled(-1, thermal, dead);
        pressures.AddForces(new double[dead.Length], -1, dead);
        foreach (var member in members.Values)
            member.RemoveFrom(dead);
        var strains = Enumerable.Range(0, loads.Change.Length).Any(loads.Strains);
        return new(dead, pressures, members, spins.Count > 0 ? new(discretization, spins) : null)
        {
            IsDead = !strains && spins.Count == 0 && pressures.IsEmpty && members.Values.All(member => member.IsDead),
        };
    }

    private sealed record Case(
        double[] Dead, FollowingPressures Pressures, Dictionary<int, TurningMemberLoads> Members, SpinSoftening? Spins)
    {
        public bool IsDead { get; init; }
    }
}
