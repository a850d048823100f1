namespace Germain.Elements;

/// <summary>
/// Some of another element's point springs, by cell: those that are engaged. With none, it only couples its nodes.
/// </summary>
internal sealed class SpringSum(Element whole, ILookup<int, PointSpring>? springs = null) : Element
{
    public override string Name => whole.Name;

    public override int NodeCount => whole.NodeCount;

    public override Freedoms Freedoms => whole.Freedoms;

    public override Freedoms RigidMotions => whole.RigidMotions;

    public override void Stiffness(in Cell cell, Span<double> k)
    {
        foreach (var spring in springs?[cell.Index] ?? [])
            MemberElement.AddSquare(k, spring.Stiffness, spring.Row);
    }

    public override void Mass(in Cell cell, Span<double> m)
    {
    }

    public override double TotalMass(in Cell cell) => 0;
}
