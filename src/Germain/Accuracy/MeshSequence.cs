using Germain.Meshing;
using Germain.Modeling;
using Germain.Results;
using static System.FormattableString;

namespace Germain.Accuracy;

/// <summary>Solves a model on one mesh after another, each finer than the last.</summary>
internal sealed class MeshSequence
{
    // A mesh of fewer equations needs no memory to speak of.
    private const int FewEquations = 2000;

    // An adaptive mesh must have this many times the cells of the last, and is made finer a few times over until it has.
    private const double LeastGrowth = 1.4;
    private const int MostTries = 3;

    private readonly Model model;
    private readonly SolveOptions options;
    private readonly List<AnalysisHistory> histories;
    private readonly bool mayAdapt;
    private MeshData? remeshable;
    private (Solution Solution, SolveOptions Options)? latest;
    private Mesh? coarsest;

    /// <summary>Unless it <paramref name="adapts"/>, every mesh has cells of half the size of the last.</summary>
    public MeshSequence(Model model, SolveOptions options, bool adapts)
    {
        ModelIntegrity.Check(model);
        if (model.UserCells is [var own, ..])
            throw new ModelException("A model with user elements cannot be refined. Make its finer meshes yourself.", own);
        if (model.RefinementObstacle?.Invoke() is { } obstacle)
            throw new ModelException([obstacle]);
        (this.model, this.options, remeshable) = (model, options, MeshPlan.Remeshable(model));
        var superposed = model.Analyses.OfType<DynamicAnalysis>().Select(analysis => analysis.ModesFrom).ToHashSet();
        histories = [.. model.EffectiveAnalyses.Select(one => new AnalysisHistory(one, superposed.Contains(one.Name)))];
        mayAdapt = adapts && histories.TrueForAll(history => history.Refined.HasCellErrors);
    }

    /// <summary>How many times the next mesh is refined.</summary>
    public int NextLevel { get; private set; }

    public Diagnostics Diagnostics { get; } = new();

    public bool LacksModes => histories.Exists(history => history.Modes.LacksModes);

    /// <summary>Whether a warning says that the last mesh or time step is too coarse.</summary>
    public bool IsCoarse => histories.Exists(history => history.IsCoarse);

    public IEnumerable<(Analysis Analysis, ConvergenceSeries Series)> Series =>
        histories.SelectMany(history => history.Study.Series.Select(series => (history.Analysis, series)));

    private Refinement Way => MeshPlan.WayOf(model, remeshable is not null, mayAdapt && (latest is not null || coarsest is null));

    /// <summary>Solves the next mesh. Returns null, or why it cannot be solved; a fault of the first mesh is thrown.</summary>
    public string? Advance(long memoryLimit)
    {
        var plan = latest is var (last, _) ? MeshPlan.After(last, histories, Way) : new(1);
        if (ExpectedMemory(plan) is var needed && needed > memoryLimit)
            return Invariant(
                $"the next mesh would need about {needed / 1e9:G2} GB of memory, and the limit is {memoryLimit / 1e9:G2} GB");
        try
        {
            var next = OptionsFor(plan);
            var refined = model.With(histories.Select(history => history.Refined.Next));
            var solved = refined.Solve(next);

            // A mesher may answer slightly smaller sizes with much the same mesh, whose results would agree for no good reason.
            for (var tries = 0; plan.SizeAt is not null && tries < MostTries && !HasGrown(solved); tries++)
                solved = refined.Solve(next = OptionsFor(plan = plan.Finer()));
            latest = (solved, next);
        }
        catch (Exception failure) when (latest is not null && failure is UnsolvableException or ModelException)
        {
            var reason = failure.Message.TrimEnd('.');
            if (remeshable is null || NextLevel > 1)
                return $"the next mesh cannot be solved ({reason})";

            // Something may act at a node that only the first mesh has.
            Diagnostics.Note($"The first mesh is subdivided, because the model does not fit a mesh made afresh: {reason}.");
            remeshable = null;
            return Advance(memoryLimit);
        }

        var solution = latest.Value.Solution;
        coarsest ??= solution.Mesh;
        foreach (var (history, result) in histories.Zip(solution.Analyses))
            history.Add(solution, result, Way);
        NextLevel++;
        return null;
    }

    /// <summary>Passes over a first mesh on which nothing can move, and so no mode exists.</summary>
    public void SkipRigidMesh()
    {
        var wantsModes = model.Analyses.Any(analysis => analysis is ModalAnalysis or BucklingAnalysis);
        if (wantsModes && model.Check(options) is { Summary.Equations: 0 } check)
            (coarsest, NextLevel) = (check.Mesh, 1);
    }

    /// <summary>The finest mesh's solution, with each analysis's study.</summary>
    public Solution Finish()
    {
        var last = latest!.Value.Solution;
        foreach (var (analysis, series) in Series)
            Remark(analysis, series);
        foreach (var history in histories)
        {
            if (history.Refined.Unrefined is { } omission)
                Diagnostics.Note($"The errors of analysis '{history.Analysis.Name}' leave out {omission}.", history.Analysis);
        }

        var facets = Facets();
        return new(last.Mesh, last.Summary, [.. histories.Select(history => history.Finish(facets))])
        {
            Warnings = [.. Diagnostics.Warnings, .. last.Warnings.Where(warning => !IsOfSpares(last, warning)).Select(AsAsked)],
            Notes = [.. Diagnostics.Notes, .. last.Notes.Select(AsAsked)],
            Timings = last.Timings,
            Systems = last.Systems,
        };

        // A message points to the analysis that the user wrote, not to its refined copy.
        Problem AsAsked(Problem problem) => problem.Subject is Analysis solved
            ? problem with { Subject = histories.Find(history => history.Analysis.Name == solved.Name)!.Analysis }
            : problem;
    }

    private bool HasGrown(Solution next) =>
        next.Mesh.Parts.Sum(part => part.Count) >= LeastGrowth * latest!.Value.Solution.Mesh.Parts.Sum(part => part.Count);

    private void Remark(Analysis analysis, ConvergenceSeries series)
    {
        var subject = (object?)model.Probes.FirstOrDefault(probe => probe.Name == series.Probe) ?? analysis;
        if (series.Diverges)
        {
            Diagnostics.Warn($"In analysis '{analysis.Name}', {series.Label} does not converge: " +
                "it keeps changing as the mesh is refined. " +
                "It probably lies at a singular point, such as a re-entrant corner, a point load or a point support. " +
                "Read it some way off, or model the real radius or contact area.", subject);
        }
        else if (series is { Estimate.IsOfPeak: true, Headline: null })
        {
            Diagnostics.Note(
                $"In analysis '{analysis.Name}', {series.Label} is zero or tends to it, " +
                "so its error is relative to the largest such value.", subject);
        }
    }

    private FacetError? Facets()
    {
        bool IsFixed(MeshPart part) => remeshable is null && part.Region.Geometry is MeshGeometry;
        if (!coarsest!.Parts.Any(IsFixed) || FacetError.Of(coarsest, IsFixed) is not { } facets)
            return null;
        Diagnostics.Warn(
            "This mesh follows curves that subdividing it cannot follow more closely, so the error of its geometry cannot be " +
            "measured. The errors include a rough allowance for it, and may be too small. " +
            "Give the geometry as a polygon, a Gmsh script or a STEP file, or compare with a finer mesh.",
            coarsest.Parts.First(IsFixed).Region, "mesh");
        return facets;
    }

    /// <summary>Whether a warning says only that there are too few modes to spare.</summary>
    private bool IsOfSpares(Solution last, Problem warning) => warning is { Key: "modes", Subject: Analysis solved }
        && histories.FindIndex(history => history.Analysis.Name == solved.Name) is var index
        && last.Analyses[index].AllSnapshots.Count >= histories[index].Modes.Wanted;

    private SolveOptions OptionsFor(MeshPlan plan)
    {
        var progress = options.Progress is { } inner ? new LevelProgress(inner, NextLevel) : null;
        var remeshed = (MeshData?)null;
        if (remeshable is not null && NextLevel > 0)
        {
            progress?.Report(new("Meshing", 0));
            var request = new MeshRequest { Factor = plan.SizeAt is null ? Math.ScaleB(1, -NextLevel) : 1, SizeAt = plan.SizeAt };
            remeshed = ((latest?.Options.Remeshed ?? remeshable).Remesher ?? remeshable.Remesher!)
                .Mesh(request, options.Cancellation);
        }

        return options with
        {
            Refinement = NextLevel,
            Coarsest = coarsest,
            SizeAt = plan.SizeAt,
            Remeshed = remeshed,
            ModesAsked = histories.DistinctBy(one => one.Analysis.Name)
                .ToDictionary(one => one.Analysis.Name, one => one.Modes.Wanted),
            Progress = progress,
        };
    }

    /// <summary>A factor's size grows as the cells to the power 1.1 in a surface, and 4/3 in a solid.</summary>
    private double ExpectedMemory(MeshPlan plan)
    {
        if (latest is not var (last, lastOptions) || last.Summary.Equations < FewEquations)
            return 0;
        var power = last.Mesh.Parts.Select(part => part.Shape.Dimension == 3 ? 4 / 3.0 : 1.1).DefaultIfEmpty(1).Max();
        var next = model.With(histories.Select(history => history.Refined.Next));
        return Math.Pow(plan.Growth, power) * (next.Check(lastOptions).Memory - ModelSolver.RuntimeMemory);
    }

    private sealed class LevelProgress(IProgress<SolveProgress> inner, int level) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => inner.Report(value with { Phase = $"Mesh {level + 1}: {value.Phase}" });
    }
}
