using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>
/// One case's loads on one member. A cell that has turned by Q feels a load of fixed direction w as Qᵀ w, and one in local axes
/// as it was given. Its nodal loads are those of the cell at rest under what it feels, turned by Q. They are linear in Q's
/// entries, so nine vectors hold them all.
/// </summary>
internal sealed class TurningMemberLoads
{
    private readonly Discretization discretization;
    private readonly MemberElement element;
    private readonly int block;
    private readonly double[]? following;

    // For each local axis of a load of fixed direction, the nodal loads when it is felt along another.
    private readonly List<(int From, int To, double[] Nodal)> felt = [];

    public TurningMemberLoads(Discretization discretization, int member, List<Load> loads, bool isLarge)
    {
        (this.discretization, element, block) =
            (discretization, discretization.ElementOfMember(member), discretization.BlockOfMember(member));
        MemberLoads Gather(Func<Load, bool> chosen)
        {
            var gathered = new MemberLoads(element);
            foreach (var load in loads.Where(chosen))
                gathered.Add(load, 1);
            return gathered;
        }

        Thermal = Nodal(Gather(load => load is ThermalLoad));
        if (element.Yield is { } yield && Gather(load => load is not ThermalLoad) is { IsEmpty: false } forces)
        {
            var curves = element.Solve(forces, new double[element.Meshed.Nodes.Length * element.Size / 2]);
            Held = [.. Enumerable.Range(0, element.Meshed.Count).SelectMany(cell => yield.ForcesAtStations(curves, cell))];
        }

        if (!isLarge)
            return;
        following = Nodal(Gather(load => load is not ThermalLoad && Follows(load)));

        // A bar sends a load to its ends by the lever rule, whichever way it points.
        var dead = Gather(load => !element.IsBar && !Follows(load));
        for (var entry = 0; entry < 9 && !dead.IsEmpty; entry++)
        {
            var (from, to) = Math.DivRem(entry, 3);
            if (element.Kind == FreedomSets.Plane && from / 2 != to / 2)
                continue;
            var mapped = new MemberLoads(element);
            mapped.AddMapped(dead, v => v[from] * Vec3.Axis(to), element.Positions[0], element.Positions[^1]);
            if (Nodal(mapped) is { } nodal)
                felt.Add((from, to, nodal));
        }
    }

    /// <summary>The forces equivalent to each cell's thermal strain, one after another; null if there are none.</summary>
    public double[]? Thermal { get; }

    /// <summary>
    /// In a beam that can yield, each cell's <see cref="CellState.HeldForces"/>. They are small, and are those at rest.
    /// </summary>
    public double[]? Held { get; }

    public bool IsDead => Thermal is null && Held is null && !Turns;

    private bool Turns => following is not null || felt.Count > 0;

    /// <summary>Whether a load is fixed to the member, and not in space.</summary>
    public static bool Follows(Load load) =>
        load is ThermalLoad or PointLoad { Axes: LoadAxes.Local } or LineLoad { Axes: LoadAxes.Local };

    /// <summary>Takes from a full vector the nodal loads that these have at rest, unless they stay as they are.</summary>
    public void RemoveFrom(double[] nodal)
    {
        var size = element.Size;
        foreach (var own in felt.Where(one => one.From == one.To).Select(one => one.Nodal).Append(Thermal).Append(following)
            .OfType<double[]>())
        {
            var negative = Array.ConvertAll(own, value => -value);
            for (var cell = 0; cell < element.Meshed.Count; cell++)
                discretization.Scatter(block, cell, negative.AsSpan(cell * size, size), nodal);
        }
    }

    public void AddForces(State state, double factor, double[] nodal)
    {
        Span<double> f = stackalloc double[element.Size];
        Span<Vec3> spins = stackalloc Vec3[12];
        for (var cell = 0; cell < element.Meshed.Count && Turns; cell++)
        {
            Write(cell, Orient(state, cell, spins), null, f);
            Vectors.Scale(factor, f);
            discretization.Scatter(block, cell, f, nodal);
        }
    }

    public void AddStiffness(State state, double factor, List<StiffnessBlock> blocks)
    {
        var (size, components) = (element.Size, element.Freedoms.Components());
        Span<double> change = stackalloc double[size];
        Span<Vec3> spins = stackalloc Vec3[12];
        for (var cell = 0; cell < element.Meshed.Count && Turns; cell++)
        {
            var (turn, k) = (Orient(state, cell, spins), new double[size * size]);
            for (var axis = element.Kind == FreedomSets.Plane ? 2 : 0; axis < 3; axis++)
            {
                Write(cell, turn, Vec3.Axis(axis), change);
                for (var j = 0; j < size; j++)
                {
                    var (node, own) = Math.DivRem(j, components.Length);
                    for (var i = 0; i < size && components[own] < 6; i++)
                        k[i * size + j] -= factor * change[i] * spins[6 * node + components[own]][axis];
                }
            }

            var indices = new int[size];
            discretization.Layout.Indices(discretization.Blocks[block].NodesOf(cell), element.Freedoms, indices);
            blocks.Add(new(indices, k));
        }
    }

    private double[]? Nodal(MemberLoads loads)
    {
        if (loads.IsEmpty)
            return null;
        var nodal = new double[element.Size * element.Meshed.Count];
        element.AddEquivalentLoads(loads, nodal);
        return nodal;
    }

    private FiniteRotation Orient(State state, int index, Span<Vec3> spins)
    {
        var layout = discretization.Layout;
        var cell = discretization.Blocks[block].Cell(discretization.Mesh, index, stackalloc Vec3[2]);
        var (first, last) = (cell.Nodes[0], cell.Nodes[1]);
        spins.Clear();
        return new ChordFrame(element).Orient(
            cell, [layout.Triple(state.Displacements, first, 0), layout.Triple(state.Displacements, last, 0)],
            [state.Rotations![first], state.Rotations[last]], spins);
    }

    /// <summary>Writes a turned cell's nodal loads, or their change under a spin of its frame.</summary>
    private void Write(int cell, FiniteRotation turn, Vec3? spin, Span<double> f)
    {
        var (size, freedoms) = (f.Length, element.Freedoms);
        Span<double> atRest = stackalloc double[size], change = stackalloc double[size];
        following?.AsSpan(cell * size, size).CopyTo(atRest);
        foreach (var (from, to, nodal) in felt)
        {
            var (given, turned) = (element.Axes[from], turn * element.Axes[to]);
            Vectors.AddScaled(given.Dot(turned), nodal.AsSpan(cell * size, size), atRest);
            Vectors.AddScaled(given.Dot(spin?.Cross(turned) ?? default), nodal.AsSpan(cell * size, size), change);
        }

        (spin is null ? atRest : change).CopyTo(f);
        for (var triple = 0; triple < 4; triple++)
        {
            var (start, first) = (triple / 2 * size / 2, triple % 2 * 3);
            var value = turn * freedoms.Read(atRest[start..], first);
            freedoms.Write(
                f[start..], first, spin is { } by ? by.Cross(value) + turn * freedoms.Read(change[start..], first) : value);
        }
    }
}
