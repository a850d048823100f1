using Germain.Elements;
using Germain.Modeling;
using Germain.Numerics;

namespace Germain.Assembly;

/// <summary>What is added to a tangent, and never to the forces, where it would otherwise have no useful inverse.</summary>
/// <param name="Elastic">A part of the elastic stiffness of the cells that can yield.</param>
/// <param name="Tension">A force with which every bar and cable is imagined to be taut.</param>
internal readonly record struct Steadying(double Elastic, double Tension);

/// <summary>The equations of a structure in any state: how it moves, its forces and their tangent. It knows no solver.</summary>
internal sealed class Equilibrium
{
    // A rotation counts as the translation that it causes at this part of the model's size.
    private const double Lever = 0.1;

    private readonly Execution execution;
    private readonly TurningRows turning;

    public Equilibrium(Structure structure, bool isLarge, Execution execution, IReadOnlyList<IInteraction> interactions)
    {
        (Structure, IsLarge, this.execution, Interactions) = (structure, isLarge, execution, interactions);
        Elements = [.. Discretization.Blocks.Select(block => (block.Element, block.Owner) switch
        {
            (MemberElement member, _) => MemberResponse.Of(member, isLarge),
            (SpringElement linear, Spring spring) when spring.Turns || spring.Curve is not null =>
                new NonlinearSpring(linear, spring),
            _ => block.Element,
        })];
        Loads = new(Discretization, isLarge, execution);
        turning = new(structure, isLarge);
        var arm = Lever * structure.Mesh.Size is > 0 and var length ? length : 1;
        Reach = [.. Discretization.Layout.OfNodes.SelectMany(own => own.Components())
            .Select(component => component is < 3 or FreedomSets.Temperature ? 1 : component < 6 ? arm : arm * arm)];
    }

    public Structure Structure { get; }

    public Discretization Discretization => Structure.Discretization;

    public bool IsLarge { get; }

    /// <summary>What gives each block's forces.</summary>
    public Element[] Elements { get; }

    public DeflectedLoads Loads { get; }

    public IReadOnlyList<IInteraction> Interactions { get; }

    /// <summary>Slight springs on the directions that nothing stiffens at rest. They are in the tangent alone.</summary>
    public IReadOnlyList<StiffnessBlock> Holds { get; init; } = [];

    /// <summary>For each entry of the full vector, the length that makes it a translation, and its action a force.</summary>
    public double[] Reach { get; }

    public HingeSites Hinges => field ??= new(Discretization);

    /// <summary>Whether any beam has hinges or fibres. A section of one can lose nearly all its stiffness at once.</summary>
    public bool HasYieldingBeams => Discretization.Blocks.Any(block => block.Element is MemberElement { Yield: not null });

    public bool HasHistory => Array.Exists(Elements, element => element.HistorySize > 0);

    /// <summary>Whether only its contacts make it nonlinear.</summary>
    public bool HasLinearCells => !IsLarge && !HasHistory && Structure.Mesh.Model is { Contacts.Count: > 0 } model
        && model.Springs.All(spring => spring.Curve is null)
        && !model.Members.Any(member => member.IsNonlinear) && !model.Materials.Any(material => material.IsInelastic);

    /// <summary>Whether its stiffness can jump, as when a gap closes or a cable comes taut.</summary>
    public bool HasKinks => Interactions.Count > 0;

    public State AtRest()
    {
        double[][] history =
        [
            .. Elements.Select((element, block) => new double[element.HistorySize * Discretization.Blocks[block].Count]),
            .. Interactions.Select(_ => Array.Empty<double>()),
        ];
        return new(0, LoadSet.Combine("", Discretization, []), new double[Discretization.Layout.Count], Structure.Constraints)
        {
            Rotations = IsLarge ? new FiniteRotation[Structure.Mesh.Points.Length] : null,
            History = history,
            Committed = history,
        };
    }

    /// <summary>The state at rest of the structure that a motion makes of this one.</summary>
    public State AtRest(double[] imperfection)
    {
        var moved = Move(AtRest(), imperfection);
        return moved with { Imperfection = moved.Displacements };
    }

    /// <summary>The state after a share of a motion that its constraints allow. The rotations in that are spins.</summary>
    public State Move(State state, double[] motion, double share = 1) =>
        turning.Restore(Displace(state, motion, share), (from, correction) => Displace(from, correction, 1));

    /// <summary>The motion that leads from one state to another.</summary>
    public double[] Between(State from, State to)
    {
        var layout = Discretization.Layout;
        double[] motion = [.. to.Displacements];
        Vectors.AddScaled(-1, from.Displacements, motion);
        for (var node = 0; IsLarge && node < layout.OfNodes.Length; node++)
            layout.OfNodes[node].Write(
                motion.AsSpan(layout.Start[node]), 3, (to.Rotations![node] * from.Rotations![node].Inverse).Log());
        return motion;
    }

    /// <summary>The forces on a trial state. This writes its history.</summary>
    public Balance Evaluate(State state, CellTerm? extra = null)
    {
        var balance = new Balance(state) { Extra = extra };
        var (scales, faults) = (new double[Discretization.ElementCount], new int[Discretization.ElementCount]);
        Discretization.Accumulate([balance.Forces], (block, in cell, force) =>
        {
            var number = Discretization.NumberOf(block, cell.Index);
            var isPossible = Respond(balance, block, cell, force, []);
            var indices = Discretization.Layout.Indices(cell.Nodes, Elements[block].Freedoms, stackalloc int[force.Length]);
            for (var i = 0; i < force.Length; i++)
                scales[number] = Math.Max(scales[number], Math.Abs(force[i]) / Reach[indices[i]]);
            faults[number] = isPossible && double.IsFinite(scales[number]) ? -1 : cell.Nodes[0];
            return true;
        }, execution);
        if (faults.AsSpan().IndexOfAnyExcept(-1) is >= 0 and var first)
        {
            balance.Fault = faults[first];
            return balance;
        }

        Loads.AddTo(state, balance.Loads);
        balance.Scale = Vectors.MaxMagnitude(scales);
        for (var i = 0; i < Reach.Length; i++)
            balance.Scale = Math.Max(balance.Scale, Math.Abs(balance.Loads[i]) / Reach[i]);
        foreach (var (index, interaction) in Interactions.Index())
            interaction.AddForces(balance, Elements.Length + index);
        return balance;
    }

    /// <summary>Lets every interaction revise a balanced state, and says whether any did.</summary>
    public bool Revise(Balance balance) =>
        Interactions.Select((interaction, index) => interaction.Revise(balance, Elements.Length + index)).ToList().Contains(true);

    /// <summary>Lets every interaction change what it assumes of a state.</summary>
    public State Adjust(Balance balance, Stride? stride) =>
        Interactions.Aggregate(balance.State, (state, interaction) => interaction.Adjust(state, balance, stride));

    /// <summary>One cell's force, as its element's vector.</summary>
    public double[] ForcesOf(Balance balance, int block, int index)
    {
        var force = new double[Elements[block].Size];
        var cell = Discretization.Blocks[block].Cell(Structure.Mesh, index, new Vec3[Elements[block].NodeCount]);
        Respond(balance, block, cell, force, [], keepsHistory: false);
        return force;
    }

    /// <summary>The symmetric part of each cell's tangent.</summary>
    public ElementMatrix TangentOf(Balance balance, Steadying steadying = default) => (block, in cell, k) =>
    {
        var (element, size) = (Elements[block], Elements[block].Size);
        Respond(balance, block, cell, stackalloc double[size], k);
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < i; j++)
                k[i * size + j] = k[j * size + i] = (k[i * size + j] + k[j * size + i]) / 2;
        }

        if (steadying.Elastic > 0 && element.HistorySize > 0)
        {
            Span<double> elastic = stackalloc double[k.Length];
            element.Stiffness(cell, elastic);
            Vectors.AddScaled(steadying.Elastic, elastic, k);
        }

        if (steadying.Tension > 0 && Discretization.Blocks[block].Element is MemberElement { IsBar: true } bar)
            BarResponse.AddString(k, size, steadying.Tension / bar.CellAt(cell.Index).Length);
    };

    /// <summary>The rest of the tangent: that of the loads, the ties, the interactions and the holds.</summary>
    public List<StiffnessBlock> BlocksOf(Balance balance)
    {
        List<StiffnessBlock> blocks = [.. Holds, .. LoadBlocksOf(balance)];
        foreach (var (index, interaction) in Interactions.Index())
            interaction.AddStiffness(balance, Elements.Length + index, blocks);
        return blocks;
    }

    /// <summary>The part of that which is in proportion to the loads and the forces.</summary>
    public List<StiffnessBlock> LoadBlocksOf(Balance balance)
    {
        List<StiffnessBlock> blocks = [];
        Loads.AddStiffness(balance, blocks);
        turning.AddStiffness(balance, blocks);
        return blocks;
    }

    private bool Respond(Balance balance, int block, in Cell cell, Span<double> force, Span<double> tangent, bool keepsHistory =
        true)
    {
        var (state, element) = (balance.State, Elements[block]);
        var own = state.StateOf(
            Discretization, block, cell, stackalloc double[force.Length], stackalloc FiniteRotation[cell.Nodes.Length]);
        own = own with { ThermalForces = Loads.ThermalForces(state.Loads, block, cell.Index, stackalloc double[force.Length]) };
        Span<double> held = stackalloc double[BeamYield.Forces * BeamYield.Stations.Length];
        own = own with { HeldForces = Loads.HeldForces(state.Loads, block, cell.Index, held) };
        var trial = keepsHistory
            ? state.History[block].AsSpan(cell.Index * element.HistorySize, element.HistorySize)
            : new double[element.HistorySize];
        own.History.CopyTo(trial);
        if (!element.Evaluate(cell, own, trial, force, tangent))
            return false;
        Loads.AddSpin(state.Loads, block, cell, own.Displacements, force, tangent);
        balance.Extra?.Invoke(block, cell, force, tangent);
        return true;
    }

    private State Displace(State state, double[] motion, double share)
    {
        double[] u = [.. state.Displacements];
        Vectors.AddScaled(share, motion, u);
        if (!IsLarge)
            return state with { Displacements = u };
        var layout = Discretization.Layout;
        FiniteRotation[] rotations = [.. state.Rotations!];
        for (var node = 0; node < rotations.Length; node++)
        {
            if (layout.Triple(motion, node, 3) is var spin && spin == default)
                continue;
            rotations[node] = FiniteRotation.Exp(share * spin) * rotations[node];
            if (layout.OfNodes[node].HasFlag(Freedoms.Rotations))
                layout.OfNodes[node].Write(u.AsSpan(layout.Start[node]), 3, rotations[node].LogNear(layout.Triple(u, node, 3)));
        }

        return state with { Displacements = u, Rotations = rotations };
    }
}
