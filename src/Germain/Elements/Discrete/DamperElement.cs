namespace Germain.Elements;

/// <summary>Dashpots, which have neither stiffness nor mass. Their matrix of damping is the stiffness of like springs.</summary>
internal sealed class DamperElement(SpringElement like) : Element
{
    public override string Name => "damper";

    public override int NodeCount => like.NodeCount;

    public override Freedoms Freedoms => like.Freedoms;

    public override bool FollowsLargeMotion => true;

    public void Damping(in Cell cell, Span<double> c) => like.Stiffness(cell, c);

    public override void Stiffness(in Cell cell, Span<double> k)
    {
    }

    public override void Mass(in Cell cell, Span<double> m)
    {
    }

    public override double TotalMass(in Cell cell) => 0;
}
