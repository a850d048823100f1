using Germain.Modeling;

namespace Germain.Elements;

/// <summary>What defines the rigid part of a cell's motion.</summary>
internal interface ICellFrame
{
    /// <summary>
    /// The rotation that has carried the cell from rest: none at rest, and that of the nodes when they move as a rigid body.
    /// <paramref name="spins"/> is zero on entry, and gets the frame's spin for a unit change of each node's three translations
    /// and three spins, six entries a node.
    /// </summary>
    FiniteRotation Orient(
        in Cell cell, ReadOnlySpan<Vec3> translations, ReadOnlySpan<FiniteRotation> rotations, Span<Vec3> spins);
}
