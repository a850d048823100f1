using Germain.Analyses;
using Germain.Assembly;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Numerics;
using Germain.Recovery;
using Germain.Solvers;

namespace Germain;

/// <summary>Solves and checks models. Several may be solved at once, on different threads.</summary>
public static class ModelSolver
{
    /// <summary>The bytes that the program needs for any model.</summary>
    internal const long RuntimeMemory = 60_000_000;

    /// <summary>Runs every analysis of the model.</summary>
    /// <exception cref="ModelException">The model is not valid.</exception>
    /// <exception cref="UnsolvableException">It is a mechanism, an iteration fails to converge, or memory is short.</exception>
    /// <exception cref="IncompleteException">A nonlinear analysis cannot go on. It holds the results up to there.</exception>
    public static Solution Solve(this Model model, SolveOptions? options = null) => Guarded(model, options, cache =>
    {
        Prepare(cache);
        foreach (var analysis in InSolvingOrder(model))
        {
            cache.Solve(analysis);
            if (cache.ResultOf(analysis).Stop is { } failure)
                throw new IncompleteException(failure, SolutionOf(cache));
        }

        return SolutionOf(cache);
    });

    /// <summary>
    /// Validates and meshes the model, and finds its size, mass, loads and need for memory, without solving it.
    /// </summary>
    /// <exception cref="ModelException">The model is not valid.</exception>
    public static ModelCheck Check(this Model model, SolveOptions? options = null) => Guarded(model, options, cache =>
    {
        Prepare(cache);
        var system = MainSystem(cache);
        var totals = new Dictionary<string, Wrench>();
        var resultants = new Dictionary<string, IReadOnlyList<LoadResultant>>();
        if (FirstStructural(model) is { } first && system.Discretization.Layout.Count > 0)
        {
            var loads = cache.StructureOf(first).Loads;
            foreach (var name in CaseNames.All(model, ofHeat: false))
                totals[name] = new NodalValues(system.Discretization, loads.Mechanical(name)).Resultant();
            foreach (var one in model.Cases.Where(one => !one.IsHeat))
                resultants[one.Name] = loads.ResultantsOf(one);
        }

        return new ModelCheck(system.Discretization, Summarize(system))
        {
            LoadTotals = totals,
            Loads = resultants,
            Memory = MemoryNeeded(system),
            Warnings = cache.Context.Diagnostics.Warnings,
            Notes = cache.Context.Diagnostics.Notes,
        };
    });

    /// <summary>
    /// Meshes the model and gives its equations, to read K, M and f or to solve many loads on one factorization. The model's heat
    /// analyses are solved first, because loads may take their temperatures.
    /// </summary>
    /// <param name="model">The model.</param>
    /// <param name="analysis">The structural analysis whose supports and solver are used; by default the first.</param>
    /// <param name="options">The threads, cancellation and progress of this call and of later ones on the system.</param>
    /// <exception cref="ModelException">The model is not valid.</exception>
    public static EquationSystem Assemble(this Model model, string? analysis = null, SolveOptions? options = null) =>
        Guarded(() =>
    {
        var cache = new SolveCache(model, options ?? new());
        try
        {
            var chosen = model.EffectiveAnalyses.FirstOrDefault(one => !one.IsHeat
                && (analysis ?? one.Name) == one.Name)
                ?? throw new KeyNotFoundException(
                    $"The model has no structural analysis{(analysis is null ? "" : $" named '{analysis}'")}.");
            if (model.HasOneWayParts(chosen))
                throw new ModelException("A model with one-way parts or a prestress has no single stiffness. Use Solve.", chosen);
            Prepare(cache);
            var usesEarlier = model.Cases.SelectMany(one => one.Loads).Any(load => load is Settlement { RelativeTo: not null });
            var earlier = model.Analyses.TakeWhile(one => usesEarlier && !ReferenceEquals(one, chosen));
            foreach (var source in model.Analyses.Where(one => one.IsHeat).Union(earlier))
                cache.Solve(source);
            return new EquationSystem(cache, chosen);
        }
        catch
        {
            cache.Dispose();
            throw;
        }
    });

    /// <summary>Does some work, and turns the solver's failures into the library's.</summary>
    internal static T Guarded<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (SolverException failure)
        {
            throw new UnsolvableException(failure.Message, failure);
        }
        catch (OutOfMemoryException failure)
        {
            throw new UnsolvableException(
                "There is not enough memory for this model. Use a coarser mesh, or a larger machine.", failure);
        }
    }

    private static Solution SolutionOf(SolveCache cache) => cache.Finish(
        cache.Model, Summarize(MainSystem(cache)),
        [.. cache.Model.EffectiveAnalyses.Where(cache.IsSolved).Select(cache.ResultOf)]);

    private static T Guarded<T>(Model model, SolveOptions? options, Func<SolveCache, T> work) => Guarded(() =>
    {
        using var cache = new SolveCache(model, options ?? new());
        return work(cache);
    });

    /// <summary>Places every support, load and probe, so that all their errors are listed before anything is solved.</summary>
    private static void Prepare(SolveCache cache) => cache.Context.Phase("Preparing", _ =>
    {
        var model = cache.Model;
        PlaceWarnings.Check(cache.Mesh, cache.Context.Diagnostics);
        new Diagnostics().Collect(() => CutForces.WarnOfTies(cache.Mesh, cache.Context.Diagnostics));
        var structural = model.EffectiveAnalyses.Where(analysis => !analysis.IsHeat).ToList();
        var supportsDiffer = structural.Exists(analysis => analysis.Supports.Count > 0);
        foreach (var analysis in structural)
        {
            var (structure, loads) = cache.StructureOf(analysis);
            var mayUseAll = analysis is CaseAnalysis and not NonlinearAnalysis { History.Count: > 0 }
                ? analysis.Supports.Count == 0
                : !supportsDiffer;
            loads.Prepare((analysis as CaseAnalysis)?.Cases ?? (mayUseAll ? CaseNames.All(model, ofHeat: false) : []));
            cache.Probes.Check(structure.Discretization);
            var diagnostics = cache.Context.Diagnostics;
            if (((analysis as MovingAnalysis)?.Train ?? (analysis as TransientAnalysis)?.Moving?.Train) is { } train)
                diagnostics.Collect(() => Route.Check(structure.Discretization, cache.Probes, analysis, train, diagnostics));
        }

        foreach (var analysis in model.Analyses.Where(one => one.IsHeat))
        {
            cache.Heat.Prepare(analysis);
            cache.Probes.Check(cache.Heat.Bodies);
        }

        cache.Probes.CheckWanted();
        cache.Context.Diagnostics.ThrowIfErrors();
    });

    /// <summary>
    /// The heat analyses whose temperatures are loads and those that they continue, then the others in order. Those use only
    /// earlier results.
    /// </summary>
    private static IEnumerable<Analysis> InSolvingOrder(Model model)
    {
        var sources = model.Cases.SelectMany(one => one.Loads).OfType<TemperatureField>().Select(load => load.Analysis)
            .ToHashSet();
        foreach (var later in model.Analyses.OfType<TransientHeatAnalysis>().Reverse())
        {
            if (later.ContinuesFrom is { } earlier && sources.Contains(later.Name))
                sources.Add(earlier);
        }

        return model.EffectiveAnalyses.OrderBy(analysis => !sources.Contains(analysis.Name));
    }

    private static Analysis? FirstStructural(Model model) =>
        model.EffectiveAnalyses.FirstOrDefault(one => !one.IsHeat);

    /// <summary>
    /// The system that the summary describes: that of the first structural analysis, or else of the first heat case.
    /// </summary>
    private static LinearSystem MainSystem(SolveCache cache) => FirstStructural(cache.Model) is { } first
        ? cache.SetupOf(first).System
        : cache.NewSystem(cache.Heat.First.Structure, cache.Model.Analyses[0]);

    internal static ModelSummary Summarize(LinearSystem system)
    {
        var (discretization, mesh) = (system.Discretization, system.Mesh);
        var masses = new double[discretization.ElementCount];
        discretization.Visit(system.Context.Execution, (block, in cell, _) =>
            masses[discretization.NumberOf(block, cell.Index)] = discretization.Blocks[block].Element.TotalMass(cell));

        // Held directions are not unknowns. Only nodes outside the regions have any, so a large mesh is not assembled to count
        // them.
        var mayHold = mesh.Members.Count + mesh.NamedNodes.Count > 0 && mesh.Model.Analyses.All(one => one.Supports.Count == 0);
        var equations = system.Equations - (mayHold ? system.Stiffness.Holds.Count : 0);
        var nodes = discretization.Layout.OfNodes.Count(freedoms => freedoms != Freedoms.None);
        var elements = mesh.ElementCount + mesh.Model.UserCells.Count;
        return new(nodes, elements, equations, masses.Sum() + discretization.Blocks.Sum(one => one.Carried?.Total ?? 0));
    }

    /// <summary>
    /// The factor and its workspace, the matrices, the vectors of the loads and the modes, the mesh, and the runtime.
    /// </summary>
    private static long MemoryNeeded(LinearSystem system)
    {
        var model = system.Mesh.Model;
        var modes = model.EffectiveAnalyses.Max(analysis => analysis.Traits.ModesKept);
        var vectors = 12 + 4L * (model.Cases.Count + model.Combinations.Count) + (modes > 0 ? 4L * modes + 60 : 0);
        var values = system.MatrixEntries * (modes > 0 ? 3 : 1) + vectors * system.Equations;
        var factor = IterativeInverse.Bytes(system) ?? system.Sparse.PeakBytes(system.Context.Execution.Threads);
        return factor + sizeof(double) * values + 300L * system.Mesh.Points.Length + RuntimeMemory;
    }
}
