using Germain.Modeling;

namespace Germain.Elements;

/// <summary>One cell as an element sees it: its index in its block, its nodes and their positions.</summary>
internal readonly ref struct Cell(int index, ReadOnlySpan<int> nodes, ReadOnlySpan<Vec3> points)
{
    public int Index { get; } = index;

    public ReadOnlySpan<int> Nodes { get; } = nodes;

    public ReadOnlySpan<Vec3> Points { get; } = points;
}

/// <summary>
/// A formulation shared by a block of cells, and called from several threads at once. Its vectors run node by node, each node's
/// freedoms in the order of their components, in global axes. Its matrices are full, row by row, and zero on entry.
/// </summary>
internal abstract class Element
{
    /// <summary>The name in the model file.</summary>
    public abstract string Name { get; }

    public abstract int NodeCount { get; }

    /// <summary>The freedoms at each node.</summary>
    public abstract Freedoms Freedoms { get; }

    /// <summary>
    /// The uniform translations and rotations of the whole model that leave it free of force; none for a tie to the ground.
    /// </summary>
    public virtual Freedoms RigidMotions => FreedomSets.Space;

    /// <summary>How many other zero-energy modes one cell has, for want of integration points.</summary>
    public virtual int SpuriousModes => 0;

    public int Size => NodeCount * Freedoms.Count();

    /// <summary>How many numbers a cell remembers from one converged state to the next.</summary>
    public virtual int HistorySize => 0;

    /// <summary>
    /// Whether <see cref="Evaluate"/> honours <see cref="CellState.IsLarge"/>. If not, large displacements are refused.
    /// </summary>
    public virtual bool FollowsLargeMotion => false;

    public abstract void Stiffness(in Cell cell, Span<double> k);

    /// <summary>
    /// The internal force of a state, with its temperatures and initial stresses, and the tangent; by default K u and K. The
    /// force does work on the nodes' translations and on their spins about the global axes, R ← exp(δφ) R, and the tangent is its
    /// derivative with respect to these. Only the tangent's symmetric part is used, so the rest may be left out: for an elastic
    /// cell it is −½ [m]× at each node, which cancels in equilibrium.
    /// </summary>
    /// <param name="cell">The cell at rest.</param>
    /// <param name="state">The trial state, with the history of the last converged one.</param>
    /// <param name="trial">A copy of that history on entry, and the trial state's own on return.</param>
    /// <param name="force">Zero on entry.</param>
    /// <param name="tangent">Zero on entry, or empty if only the force is wanted.</param>
    /// <returns>False if the state is impossible, as when the cell is inside out. That asks for a shorter step.</returns>
    public virtual bool Evaluate(in Cell cell, in CellState state, Span<double> trial, Span<double> force, Span<double> tangent)
    {
        var size = Size;
        var k = tangent.IsEmpty ? stackalloc double[size * size] : tangent;
        var u = state.Beyond(stackalloc double[size]).Displacements;
        Stiffness(cell, k);
        for (var i = 0; i < size; i++)
            force[i] = Numerics.Vectors.Dot(u, k.Slice(i * size, size));
        return true;
    }

    /// <summary>
    /// The consistent mass, or zero without a density. <see cref="MassLumping"/> derives the lumped ones from it.
    /// </summary>
    public abstract void Mass(in Cell cell, Span<double> m);

    /// <summary>The cell's whole mass.</summary>
    public abstract double TotalMass(in Cell cell);
}
