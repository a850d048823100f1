using Germain.Results;

namespace Germain;

/// <summary>A quantity that a <see cref="Snapshot"/> has all over the mesh.</summary>
public sealed class ResultField
{
    internal ResultField(string name, string unit, FieldOrigin origin, int index) =>
        (Name, Unit, Origin, Index) = (name, unit, origin, index);

    /// <summary>Its name, such as <c>uz</c>, <c>fz</c>, <c>Mx</c>, <c>von_mises</c> or <c>exx</c>.</summary>
    public string Name { get; }

    /// <summary>Its unit, made of the model's own, such as <c>N/m^2</c>; empty for a strain.</summary>
    public string Unit { get; }

    /// <summary>Whether it differs between the top, middle and bottom of a plate or shell.</summary>
    public bool VariesWithSurface { get; internal init; }

    /// <summary>
    /// Whether it is known at integration points as well as at nodes. Reactions and a spectrum's peaks are not.
    /// </summary>
    public bool IsAtIntegrationPoints { get; internal init; }

    internal FieldOrigin Origin { get; }

    /// <summary>Whether it has one value at a node, whichever cell that is seen from.</summary>
    internal bool IsNodal => Origin is FieldOrigin.Freedom or FieldOrigin.Reaction or FieldOrigin.Contact;

    /// <summary>The component of a freedom or a reaction, or the place of a stress or strain among its kind.</summary>
    internal int Index { get; }

    /// <inheritdoc/>
    public override string ToString() => Unit.Length == 0 ? Name : $"{Name} ({Unit})";
}
