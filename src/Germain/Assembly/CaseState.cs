using Germain.Elements;

namespace Germain.Assembly;

/// <summary>Loads and the full vector that they cause: all that stresses and member forces follow from.</summary>
internal sealed record CaseState(Discretization Discretization, LoadSet Loads, double[] Displacements)
{
    /// <summary>In a second-order solution, the state whose axial forces gave the members their geometric stiffness.</summary>
    public CaseState? Prestress { get; init; }

    /// <summary>What the one-way parts carry, if it was solved with any.</summary>
    public Engagement? Engagement { get; init; }

    /// <summary>In a nonlinear analysis, its rotations, history and forces.</summary>
    public Deflection? Deflection { get; init; }

    /// <summary>In motion, the full vector of accelerations against which the members' own mass loads them.</summary>
    public double[]? Inertia { get; init; }

    /// <summary>Each member's curves, by its index, when they are known better than this state gives them.</summary>
    public Func<int, MemberCurves>? MemberCurves { get; init; }

    /// <summary>A region cell's state, with its displacements copied into a buffer.</summary>
    public CellState StateOf(int part, in Cell cell, Span<double> buffer) => Deflection is null
        ? Loads.StateOf(part, cell, Discretization.Gather(part, cell.Index, Displacements, buffer))
        : Deflection.State.StateOf(Discretization, part, cell, buffer, new Modeling.FiniteRotation[cell.Nodes.Length]);

    /// <summary>A cell's force, as its element's vector. In a linear state that is K u.</summary>
    public double[] ForcesOf(int block, int cell)
    {
        if (Discretization.Blocks[block].Element is not ConductionElement conductor)
            return Deflection?.ForcesOf(block, cell) ?? Discretization.ForcesOf(block, cell, Displacements);
        var heat = new double[conductor.Size];
        var own = Discretization.Blocks[block].Cell(Discretization.Mesh, cell, new Vec3[heat.Length]);
        conductor.Evaluate(own, StateOf(block, own, new double[heat.Length]), [], heat, []);
        return heat;
    }

    /// <summary>Where a node is for the purpose of equilibrium.</summary>
    public Vec3 PositionOf(int node) => Discretization.Mesh.Points[node] + (Deflection?.ShiftOf(node) ?? default);
}
