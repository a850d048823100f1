using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>The elements and constraints that were made for one analysis, and serve all that are held alike.</summary>
internal sealed class SupportedStructure
{
    private readonly Analysis first;
    private readonly bool warpsForStability;
    private readonly FreeSlides slides;
    private readonly bool holdsHourglasses;

    /// <summary>Puts the model's supports, links and equations, and the analysis's own supports, on the blocks.</summary>
    public SupportedStructure(Model model, Analysis analysis, StructuralBlocks blocks, SolveContext context)
    {
        var diagnostics = context.Diagnostics;
        (first, warpsForStability) = (analysis, blocks.WarpsForStability);
        List<Support> supports = [.. model.Supports, .. analysis.Supports];
        var discretization = blocks.With(supports);
        if ((analysis.MassFrom ?? model.MassFrom) is { } factors)
            discretization = LoadMasses.AddTo(discretization, factors, context);
        var rows = new SupportRows(discretization, diagnostics).Build(supports);
        rows.AddRange(BarRows.Of(discretization));
        foreach (var link in model.Links)
            diagnostics.Collect(() => rows.AddRange(LinkRows.Of(link, discretization)));
        foreach (var equation in model.Equations.Where(equation => equation.Terms[0].Freedom != Freedoms.Temperature))
            diagnostics.Collect(() => rows.Add(LinkRows.Of(equation, discretization)));
        rows.AddRange(new BondRows(discretization, rows).Build());
        rows.AddRange(new JunctionRows(discretization, diagnostics).Build(rows));
        slides = new(discretization, supports, rows);
        var holding = slides.For(analysis);
        rows.AddRange(slides.Rows(holding));

        // The rows of one-way stops come last, so that the others keep their numbers without them.
        rows = [.. rows.OrderBy(Unilateral.IsStopRow).Select(row => PartialSums.Clustered(row, discretization))];
        if (analysis.IsNonlinear)
        {
            var nonlinear = discretization.Blocks.Select(block => NonlinearRegions.Of(block, diagnostics))
                .Select(block => TurningSprings.Of(block, discretization.Mesh));
            discretization = new(discretization.Mesh, [.. nonlinear], [.. discretization.Layout.OfNodes]);
        }

        Structure = new(discretization, new(discretization.Layout, rows));
        slides.Note(holding, Structure, diagnostics);
    }

    /// <summary>
    /// The same with rows that hold hourglass modes, for the static analyses that ask to have free motions held.
    /// </summary>
    public SupportedStructure(SupportedStructure free, IEnumerable<ConstraintRow> holds)
    {
        (first, warpsForStability, slides, holdsHourglasses) = (free.first, free.warpsForStability, free.slides, true);
        var (discretization, rows) = (free.Structure.Discretization, free.Structure.Constraints.Rows.Concat(holds));
        Structure = new(discretization, new(discretization.Layout, [.. rows.OrderBy(Unilateral.IsStopRow)]));
    }

    public Structure Structure { get; }

    /// <summary>Notes that an analysis of vibration leaves out the warping that one of stability would have.</summary>
    public void NoteWarping(Analysis analysis, Diagnostics diagnostics)
    {
        if (warpsForStability && analysis is ModalAnalysis or DynamicAnalysis && !analysis.Traits.NeedsMembraneForces)
        {
            diagnostics.Note(
                $"Open sections do not warp in analysis '{analysis.Name}', so its modes of twisting are too low. " +
                "If they matter, give the members 'warping: true'.", analysis);
        }
    }

    public bool Serves(Analysis other) =>
        first.Supports.SequenceEqual(other.Supports)
        && first.IsNonlinear == other.IsNonlinear
        && (!holdsHourglasses || other is StaticAnalysis { HoldsFreeMotions: true })
        && first.Temperatures == other.Temperatures
        && AreAlike(first.MassFrom, other.MassFrom)
        && (!warpsForStability || first.Traits.NeedsMembraneForces == other.Traits.NeedsMembraneForces)
        && slides.For(first) == slides.For(other);

    private static bool AreAlike(IReadOnlyDictionary<string, double>? one, IReadOnlyDictionary<string, double>? other) =>
        one is null || other is null ? one == other : one.Count == other.Count && !one.Except(other).Any();
}
