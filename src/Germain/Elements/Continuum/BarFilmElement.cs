namespace Germain.Elements;

/// <summary>Convection from a member: h A at the node of an end face, or ∫ h P Nᵀ N dx along the sides of an element.</summary>
/// <param name="conductance">h A for an end, or h P for the sides.</param>
/// <param name="nodeCount">1 for an end, or 2 for the sides.</param>
internal sealed class BarFilmElement(double conductance, int nodeCount) : Element
{
    public override string Name => "film";

    public override int NodeCount => nodeCount;

    public override Freedoms Freedoms => Freedoms.Temperature;

    public override Freedoms RigidMotions => Freedoms.None;

    public override void Stiffness(in Cell cell, Span<double> k)
    {
        if (nodeCount == 1)
        {
            k[0] = conductance;
            return;
        }

        var sixth = conductance * (cell.Points[1] - cell.Points[0]).Length / 6;
        (k[0], k[1], k[2], k[3]) = (2 * sixth, sixth, sixth, 2 * sixth);
    }

    /// <summary>Nothing: a film has no mass.</summary>
    public override void Mass(in Cell cell, Span<double> m)
    {
    }

    public override double TotalMass(in Cell cell) => 0;
}
