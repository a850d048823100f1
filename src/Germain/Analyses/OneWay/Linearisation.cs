using Germain.Assembly;
using Germain.Elements;
using static System.FormattableString;

namespace Germain.Analyses;

/// <summary>
/// The one state of the one-way parts that a linear analysis uses: that under its preload or its buckling load, or else that at
/// rest, where every part without a gap acts both ways.
/// </summary>
/// <param name="Structure">The structure of the parts that act.</param>
/// <param name="State">The solution under that load; null at rest.</param>
/// <param name="Parts">The one-way parts.</param>
/// <param name="IsEngaged">Whether each acts.</param>
/// <param name="Added">How many of those are slack, and act only once the structure has moved through their play.</param>
internal sealed record Linearisation(
    Structure Structure, CaseState? State, IReadOnlyList<Unilateral> Parts, bool[] IsEngaged, int Added)
{
    /// <summary>Whether an analysis is linear, and so needs one.</summary>
    public static bool IsNeeded(Model model, Analysis analysis) =>
        analysis is not (CaseAnalysis or { IsHeat: true } or { IsNonlinear: true } or { Follows: not null })
        && model.HasOneWayParts(analysis);

    /// <summary>The load that settles the parts for an analysis; null for none.</summary>
    public static string? LoadOf(Model model, Analysis analysis) => analysis switch
    {
        ModalAnalysis modal => modal.Preload,
        BucklingAnalysis buckling => buckling.Preload ?? buckling.Case ?? buckling.CasesUsed(model).Single(),
        DynamicAnalysis { ModesFrom: { } source } => LoadOf(model, model.Analyses.First(one => one.Name == source)),
        DynamicAnalysis dynamic => dynamic.Preload,
        _ => null,
    };

    public static Linearisation Of(Setup whole, string? load)
    {
        var structure = whole.System.Structure;
        if (load is null)
        {
            var parts = Unilateral.In(structure);

            // A cable's length may differ from that of its chord by round-off.
            var tolerance = structure.Mesh.Tolerance;
            bool[] touching = [.. parts.Select(part => part.IsTwoWay || part.Gap <= (part.Owner is Member ? tolerance : 0))];
            return new(EngagedStructure.Of(structure, parts, touching), null, parts, touching, 0);
        }

        var bothWays = whole.Statics.Solve([whole.Loads.Named(load)])[0];
        using var statics = new OneWayStatics(whole.Statics);
        var state = statics.Settle(bothWays).State();
        var (engaged, added) = statics.Bracing(state.Engagement!);
        var all = statics.Equations.Parts;
        return new(EngagedStructure.Of(structure, all, engaged), state, all, engaged, added);
    }

    /// <summary>Says which state an analysis uses, and refuses one whose results it could not recover.</summary>
    public void Tell(Analysis analysis, Setup whole)
    {
        var diagnostics = whole.Context.Diagnostics;
        var oneWay = Parts.Select((part, i) => (Part: part, Acts: IsEngaged[i])).Where(one => !one.Part.IsTwoWay).ToList();
        var blocks = whole.System.Discretization.Blocks;
        var beds = oneWay.Where(one => !one.Part.IsStop && blocks[one.Part.Block].Element is MemberBed)
            .GroupBy(one => one.Part.Block, one => one.Acts);
        if (analysis is DynamicAnalysis && beds.Any(points => points.Distinct().Count() > 1))
        {
            throw new ModelException(
                $"Analysis '{analysis.Name}' cannot start from a beam that has partly lifted off its foundation. " +
                "Put a foundation without 'only' under the part that bears.", analysis);
        }

        if (State is null && analysis.Traits.NeedsMass && Parts.Any(part => part.Gap < 0))
            diagnostics.Note($"Without a 'preload', analysis '{analysis.Name}' leaves out the prestress.", analysis);
        if (oneWay.Count == 0)
            return;
        var acting = oneWay.Count(one => one.Acts);
        var points = Parts.Any(part => part.Owner is Support) ? " or points of support" : "";
        var used = $"Analysis '{analysis.Name}' is linear. It takes the one-way parts as they are " +
            (State is null ? "at rest" : $"under '{State.Loads.Name}'") +
            Invariant($": {acting} of the {oneWay.Count} parts{points} act, in both directions") +
            (acting < oneWay.Count ? ", and the others not at all." : ".") +
            (Added > 0 ? Invariant($" That counts {Added} slack, which the structure would reach first within its play.") : "");
        if (State is null && oneWay.Exists(one => one is { Acts: true, Part: { Owner: Member, Gap: >= 0 } }))
        {
            diagnostics.Warn(
                $"{used} Both rods of a cross then act, which can double its stiffness. " +
                "Give a 'preload' that leaves one of them slack, or a 'prestress' that keeps both taut.", analysis);
        }
        else
        {
            diagnostics.Note(used, analysis);
        }
    }
}
