using Germain.Modeling;

namespace Germain.Elements;

/// <summary>
/// A cell's solution, and its nodes' changes of temperature and their gradients through the depth (empty when there are none).
/// </summary>
internal readonly ref struct CellState(
    ReadOnlySpan<double> displacements, ReadOnlySpan<double> change = default, ReadOnlySpan<double> gradient = default)
{
    /// <summary>
    /// The element's vector, measured from rest. When displacements are large, its rotations are only the sums of the spins so
    /// far: exact in a plane, and otherwise to be left for <see cref="Rotations"/>.
    /// </summary>
    public ReadOnlySpan<double> Displacements { get; init; } = displacements;

    public ReadOnlySpan<double> Change { get; init; } = change;

    public ReadOnlySpan<double> Gradient { get; init; } = gradient;

    public Prestate Initial { get; init; }

    /// <summary>
    /// The part of the displacements that is free of stress, with its rotations as vectors; empty if there is none.
    /// </summary>
    public ReadOnlySpan<double> Imperfection { get; init; }

    /// <summary>In a member's cell, the nodal forces equivalent to its thermal strain; empty if there are none.</summary>
    public ReadOnlySpan<double> ThermalForces { get; init; }

    /// <summary>In a beam's cell that can yield, the forces at its stations under its loads while its nodes are held.</summary>
    public ReadOnlySpan<double> HeldForces { get; init; }

    /// <summary>Whether equilibrium is sought in the deflected position.</summary>
    public bool IsLarge { get; init; }

    /// <summary>Each node's rotation from rest, if displacements are large and the element has a freedom of rotation.</summary>
    public ReadOnlySpan<FiniteRotation> Rotations { get; init; }

    /// <summary>The <see cref="Element.HistorySize"/> numbers of the last converged state; zeros at rest.</summary>
    public ReadOnlySpan<double> History { get; init; }

    /// <summary>The state without its imperfection, with the displacements beyond that in a buffer.</summary>
    public CellState Beyond(Span<double> buffer)
    {
        Displacements.CopyTo(buffer);
        Numerics.Vectors.AddScaled(-1, Imperfection, buffer);
        return this with { Displacements = buffer, Imperfection = default };
    }
}
