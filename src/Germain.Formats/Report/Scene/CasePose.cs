using Germain.Recovery;

namespace Germain.Formats.Report;

/// <summary>The pose of a load case or combination, with the results that its tables list.</summary>
internal sealed class CasePose(Scene scene, CaseResult result, string caption)
    : FieldPose(scene, result.Snapshot, result.Name, caption)
{
    public CaseResult Result => result;

    protected override IReadOnlyList<SingularPlace> Singular => result.Singular.Value;

    protected override double Reaction => result.ReactionTotal.Force.Length;
}
