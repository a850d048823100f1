namespace Germain.Elements;

/// <summary>
/// A member's cells in a nonlinear analysis, once their rigid motion is out: it finds the deformation that stresses them, and
/// asks the member's own element for the forces.
/// </summary>
internal abstract class MemberResponse(MemberElement member) : Element
{
    public sealed override string Name => member.Name;

    public sealed override int NodeCount => 2;

    public sealed override Freedoms Freedoms => member.Freedoms;

    public sealed override int HistorySize => member.HistorySize;

    protected MemberElement Member => member;

    /// <summary>The element that gives a member's forces in any state.</summary>
    public static Corotational Of(MemberElement member, bool isLarge) =>
        new(member.IsBar ? new BarResponse(member, InelasticBar.Of(member, isLarge)) : new BeamResponse(member, bows: isLarge),
            new ChordFrame(member));

    public sealed override void Stiffness(in Cell cell, Span<double> k) => member.Stiffness(cell, k);

    public sealed override void Mass(in Cell cell, Span<double> m) => member.Mass(cell, m);

    public sealed override double TotalMass(in Cell cell) => member.TotalMass(cell);
}
