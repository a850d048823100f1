using Germain.Assembly;
using Germain.Diagnosis;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Recovery;
using Germain.Solvers;

namespace Germain.Analyses;

/// <summary>One solve of one model: its mesh, and what its analyses share. Only the latest system keeps its matrices.</summary>
internal sealed class SolveCache : IDisposable
{
    private readonly IDistributedJob? job;
    private readonly Dictionary<string, AnalysisResult> results = [];
    private readonly List<(SupportedStructure Supported, LoadCases Loads)> structures = [];
    private readonly Dictionary<(Structure Whole, string? Load), Linearisation> linearisations = [];
    private Setup? latest;

    /// <summary>While a linear analysis of a structure with one-way parts is solved, the equations of those that act.</summary>
    private Setup? linearised;

    /// <summary>Validates and meshes the model.</summary>
    public SolveCache(Model model, SolveOptions options)
    {
        ModelIntegrity.Check(model);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Threads ?? 1, nameof(options));
        (Model, job, Recorder) = (model.With(model.Analyses), options.Job, new(options.KeepsSystems));
        Context = new(new(options.Threads ?? Environment.ProcessorCount, options.Cancellation), options.Progress)
        {
            IsRefinement = options.Refinement > 0,
            Asked = options.ModesAsked,
            DropsResults = job is { IsFirst: false },
        };
        var diagnostics = Context.Diagnostics;
        ModelValidation.Check(model, diagnostics);
        if (job is not null)
            DistributedValidation.Check(model, diagnostics);
        diagnostics.ThrowIfErrors();
        var drawn = Context.Phase("Meshing", _ => MeshBuilder.Build(
            Model, ElementCatalog.CellShapeOf, diagnostics, options.Refinement, options.Coarsest, options.SizeAt,
            options.Remeshed,
            options.Cancellation));
        Mesh = Context.Phase("Checking the mesh", execution => MeshQuality.Check(drawn, diagnostics, execution));
    }

    public Model Model { get; }

    public Mesh Mesh { get; }

    public SolveContext Context { get; }

    public SystemRecorder Recorder { get; }

    /// <summary>The last states of the nonlinear analyses that a motion may go on from, by name.</summary>
    public Dictionary<string, MotionStart> Ends { get; } = [];

    public ProbeSet Probes => field ??= new(Mesh, Context.Diagnostics);

    public HeatCases Heat => field ??= new(Mesh, Context.Diagnostics);

    private StructuralBlocks Blocks => field ??= new(Mesh, Context.Diagnostics);

    /// <summary>Solves an analysis, after those whose results it uses.</summary>
    public void Solve(Analysis analysis)
    {
        if (analysis is StaticAnalysis { HoldsFreeMotions: true })
            HoldHourglasses(analysis);
        using var engaged = Linearise(analysis);
        Recorder.Analysis = analysis;
        var known = Context.Diagnostics.Warnings.Count;
        var result = results[analysis.Name] = AnalysisSolvers.Solve(this, analysis);
        result.Coarseness = Context.Diagnostics.Warnings.Skip(known).Select(warning => warning.Coarseness).DefaultIfEmpty().Max();
        result.ModesSuperposed = Context.Superposed.GetValueOrDefault(analysis.Name);
        if (analysis is DynamicAnalysis { Mass: var mass } && SetupOf(analysis).System is var system)
            Recorder.Keep(system, solved => solved with { Mass = (mass, system.Mass(mass)) });
        (Recorder.Analysis, linearised) = (null, null);
    }

    public bool IsSolved(Analysis analysis) => results.ContainsKey(analysis.Name);

    public AnalysisResult ResultOf(Analysis solved) => results[solved.Name];

    /// <summary>The structure under the model's supports and the analysis's own, with the loads on it.</summary>
    public (Structure Structure, LoadCases Loads) StructureOf(Analysis analysis)
    {
        var index = structures.FindIndex(known => known.Supported.Serves(analysis));
        if (index < 0)
        {
            var shared = analysis.Temperatures is { } warm ? new(Mesh, Context.Diagnostics, AtNodes(warm)) : Blocks;
            var blocks = analysis.Traits.NeedsMembraneForces ? shared.Warping : shared;
            var supported = new SupportedStructure(Model, analysis, blocks, Context);
            index = structures.Count;
            structures.Add((supported, NewLoads(supported.Structure, Model)));
        }

        structures[index].Supported.NoteWarping(analysis, Context.Diagnostics);
        return (structures[index].Supported.Structure, structures[index].Loads);
    }

    public Setup SetupOf(Analysis analysis)
    {
        if (linearised is not null)
            return linearised;
        var (structure, loads) = StructureOf(analysis);
        if (latest?.System.Structure == structure && latest.System.Kind == (analysis.Solver ?? Model.Solver))
            return latest;
        latest?.System.Dispose();
        return latest = NewSetup(structure, loads, analysis);
    }

    /// <summary>A system with the analysis's solver, for the caller to dispose of.</summary>
    public LinearSystem NewSystem(Structure structure, Analysis analysis) =>
        new(structure, Context, analysis.Solver ?? Model.Solver, job);

    /// <summary>A model's load cases on a structure.</summary>
    public LoadCases NewLoads(Structure structure, Model model) => new(structure, model, Context, SolutionsOf);

    public Solution Finish(Model solved, ModelSummary summary, IReadOnlyList<AnalysisResult> analyses) =>
        new(Mesh, summary, analyses)
        {
            Model = solved,
            Warnings = [.. Context.Diagnostics.Warnings],
            Notes = [.. Context.Diagnostics.Notes],
            Timings = new Dictionary<string, TimeSpan>(Context.Timings),
            Systems = Recorder.Systems,
            Execution = new(Context.Execution.Threads),
        };

    /// <summary>
    /// The solution of each case of an analysis, or the one that an analysis in time has at a time or at its end.
    /// </summary>
    public Dictionary<string, NodalValues> SolutionsOf(string analysis, double? time = null) =>
        results[analysis] switch
        {
            TransientResult { Analysis: TransientHeatAnalysis heat } history =>
                new() { [""] = history.Temperatures[time ?? heat.Duration] },
            TransientResult motion => new() { [""] = motion.Kept[^1].Values },
            var statics => ((StaticResult)statics).Cases.ToDictionary(one => one.Key, one => one.Value.Solution),
        };

    public void Dispose() => latest?.System.Dispose();

    private Setup NewSetup(Structure structure, LoadCases loads, Analysis analysis) => new(
        new(NewSystem(structure, analysis), Recorder), loads, new(structure.Discretization, structure.Constraints), Probes,
        Recorder, results);

    /// <summary>Holds the free motions that the analysis would meet, as long as they are all hourglass modes.</summary>
    private void HoldHourglasses(Analysis analysis)
    {
        if (!StructureOf(analysis).Structure.Discretization.Blocks.Any(block => block.Element.SpuriousModes > 0))
            return;
        var (hourglasses, place) = (new Hourglasses(), structures.FindIndex(known => known.Supported.Serves(analysis)));
        for (var round = 0; ; round++)
        {
            try
            {
                _ = SetupOf(analysis).Statics.Conditioning;
                if (round > 0)
                    Context.Diagnostics.Warn(hourglasses.Warning, analysis);
                return;
            }
            catch (MechanismException free)
            {
                var known = structures[place].Supported;
                if (hourglasses.Hold(known.Structure, free.Motions.Select(motion => motion.Shape)) is not { } rows)
                    throw;
                var held = new SupportedStructure(known, rows);
                structures.Insert(place, (held, NewLoads(held.Structure, Model)));
            }
        }
    }

    /// <summary>Settles the one-way parts for a linear analysis. Returns the system that it made, if any.</summary>
    private LinearSystem? Linearise(Analysis analysis)
    {
        if (!Linearisation.IsNeeded(Model, analysis))
            return null;
        var (whole, load) = (SetupOf(analysis), Linearisation.LoadOf(Model, analysis));
        if (!linearisations.TryGetValue((whole.System.Structure, load), out var state))
            linearisations[(whole.System.Structure, load)] = state = Linearisation.Of(whole, load);
        state.Tell(analysis, whole);
        var isWhole = state.Structure == whole.System.Structure;
        var engaged = isWhole ? whole : NewSetup(state.Structure, NewLoads(state.Structure, Model), analysis);
        linearised = engaged with { Settled = state.State };
        return isWhole ? null : linearised.System;
    }

    /// <summary>Each node's temperature: that of the heat analysis once it is solved, and until then the given one.</summary>
    private Lazy<double[]> AtNodes(MaterialTemperatures source) => NodeTemperatures.Of(
        Mesh, source,
        () => source.Analysis is { } name && results.ContainsKey(name) ? SolutionsOf(name, source.Time).Values.Single() : null);
}
