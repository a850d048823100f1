using Germain.Elements;

namespace Germain.Assembly;

/// <summary>Loads and the full vector that they cause: all that stresses and member forces follow from.</summary>
internal sealed record CaseState(Discretization Discretization, LoadSet Loads, double[] Displacements)
{
    /// <summary>In a second-order solution, the state whose axial forces gave the members their geometric stiffness.</summary>
    public CaseState? Prestress { get; init; }

    /// <summary>What the one-way parts carry, if it was solved with any.</summary>
    public Engagement? Engagement { get; init; }

    /// <summary>In motion, the full vector of accelerations against which the members' own mass loads them.</summary>
    public double[]? Inertia { get; init; }

    /// <summary>Each member's curves, by its index, when they are known better than this state gives them.</summary>
    public Func<int, MemberCurves>? MemberCurves { get; init; }

    /// <summary>A region cell's state, with its displacements copied into a buffer.</summary>
    public CellState StateOf(int part, in Cell cell, Span<double> buffer) =>
        Loads.StateOf(part, cell, Discretization.Gather(part, cell.Index, Displacements, buffer));
}
