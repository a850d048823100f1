using Germain.Analyses;
using Germain.Assembly;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Results;

namespace Germain;

/// <summary>The unknown of one equation.</summary>
/// <param name="Node">The node, by its index in <see cref="EquationSystem.Points"/>.</param>
/// <param name="Freedom">Its freedom, in global axes.</param>
public readonly record struct DegreeOfFreedom(int Node, Freedoms Freedom);

/// <summary>
/// A model's structural equations K q = f, on the freedoms that its supports and constraints leave. It keeps the factor of K from
/// the first solve until it is disposed, so each further load costs only a substitution. Use it from one thread at a time.
/// </summary>
public sealed class EquationSystem : IDisposable
{
    private readonly SolveCache cache;
    private readonly Analysis analysis;
    private ModelSummary? summary;
    private bool isDisposed;

    internal EquationSystem(SolveCache cache, Analysis analysis) => (this.cache, this.analysis) = (cache, analysis);

    /// <summary>The position of every node of the mesh.</summary>
    public IReadOnlyList<Vec3> Points => cache.Mesh.Points;

    /// <summary>The unknown of each equation, in order.</summary>
    public IReadOnlyList<DegreeOfFreedom> Unknowns => field ??=
    [
        .. Setup.System.Constraints.FreedomOf.Select(Setup.System.Discretization.Layout.Locate)
            .Select(at => new DegreeOfFreedom(at.Node, FreedomSets.Of(Math.Min(at.Component, FreedomSets.Warp)))),
    ];

    /// <summary>Reasons to doubt the model.</summary>
    public IReadOnlyList<Problem> Warnings => [.. cache.Context.Diagnostics.Warnings];

    /// <summary>
    /// K. A freedom that nothing stiffens, such as the rotation of a truss's joint, has a spring that holds it.
    /// </summary>
    public SparseMatrix Stiffness => field ??= Use(setup => new SparseMatrix(setup.System.Stiffness.Matrix));

    private Setup Setup
    {
        get
        {
            ObjectDisposedException.ThrowIf(isDisposed, this);
            return cache.SetupOf(analysis);
        }
    }

    /// <summary>M.</summary>
    public SparseMatrix Mass(MassModel model = MassModel.Consistent) => Enum.IsDefined(model)
        ? Use(setup => new SparseMatrix(setup.System.Mass(model)))
        : throw new ArgumentOutOfRangeException(nameof(model));

    /// <summary>
    /// The equation of one freedom of a named node; null when it is held, follows other freedoms or does not exist.
    /// </summary>
    public int? EquationOf(string node, Freedoms freedom)
    {
        if (freedom.Count() != 1)
            throw new ArgumentException("Give exactly one freedom.", nameof(freedom));
        if (!cache.Mesh.NamedNodes.TryGetValue(Argument.NotNull(node), out var number))
            throw new KeyNotFoundException($"The model has no node named '{node}'.");
        var system = Setup.System;
        var index = system.Discretization.Layout.Index(number, freedom.Components()[0]);
        return index >= 0 && system.Constraints.EquationOf[index] is >= 0 and var equation ? equation : null;
    }

    /// <summary>The f of one of the model's cases or combinations, with the forces that its settlements cause.</summary>
    public double[] Loads(string name)
    {
        if (!CaseNames.All(cache.Model, ofHeat: false).Contains(Argument.NotNull(name)))
            throw new KeyNotFoundException($"The model has no structural case or combination named '{name}'.");
        return Use(setup => setup.Statics.RightHandSide(setup.Loads.Named(name)).Loads);
    }

    /// <summary>The q of K q = f.</summary>
    /// <exception cref="MechanismException">The structure can move without straining.</exception>
    public double[] Solve(ReadOnlySpan<double> loads)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(loads.Length, Setup.System.Equations, nameof(loads));
        double[] reduced = [.. loads];
        if (!Array.TrueForAll(reduced, double.IsFinite))
            throw new ArgumentException("The loads must be finite numbers.", nameof(loads));
        return Use(setup => setup.Statics.SolveGiven(reduced));
    }

    /// <summary>
    /// Solves load cases as a static analysis does, with all its results and checks. They need not be the model's, and one that
    /// has the name of one of those takes its place.
    /// </summary>
    /// <exception cref="ModelException">A load is not valid. The system can still be used.</exception>
    /// <exception cref="MechanismException">The structure can move without straining.</exception>
    public Solution Solve(params IReadOnlyList<LoadCase> cases)
    {
        ArgumentOutOfRangeException.ThrowIfZero(Argument.NotNull(cases).Count, nameof(cases));
        var names = cases.Select(one => Argument.NotNull(one).Name).ToList();
        var statics = new StaticAnalysis(analysis.Name) { Cases = names, Supports = analysis.Supports, Solver = analysis.Solver };
        var model = cache.Model.With([.. cache.Model.Analyses.Where(cache.IsSolved), statics]);
        foreach (var replaced in model.Cases.Where(one => names.Contains(one.Name)).ToList())
            model.Cases.Remove(replaced);
        foreach (var one in cases)
            model.Cases.Add(one);

        return Use(setup =>
        {
            ModelIntegrity.Check(model);
            ModelValidation.Check(model, setup.Context.Diagnostics);
            setup.Context.Diagnostics.ThrowIfErrors();
            var loads = cache.NewLoads(setup.System.Structure, model);
            loads.Prepare(names);
            var placed = cases.SelectMany(one => one.Loads).Where(load => load.Traits.At is not null);
            PlaceWarnings.Check(cache.Mesh, placed.Select(load => (load.Traits.At!, (object)load)), setup.Context.Diagnostics);
            var loaded = setup with { Loads = loads };
            var result = PeakChecks.Check(loaded, StaticSolver.Solve(loaded, statics));
            TheoryLimits.Check(loaded, result);
            summary ??= ModelSolver.Summarize(setup.System);
            return cache.Finish(model.With([statics]), summary, [result]);
        });
    }

    /// <summary>Frees the factor. Solutions and matrices that were returned stay valid.</summary>
    public void Dispose()
    {
        isDisposed = true;
        cache.Dispose();
    }

    /// <summary>The stiffness and the loads of every case, at rest.</summary>
    internal SolvedSystem Unsolved() => Use(setup =>
    {
        var (system, cases) = (setup.System, setup.Loads.Named(CaseNames.All(cache.Model, ofHeat: false)));
        CaseState AtRest(LoadSet loads) => new(system.Discretization, loads, new double[loads.Forces.Length]);
        return new SolvedSystem(analysis, system.Discretization, system.Constraints, system.Stiffness.Matrix)
        {
            Loads = [.. cases.Select(loads => (AtRest(loads), setup.Statics.RightHandSide(loads).Loads))],
        };
    });

    /// <summary>Does one piece of work, whose errors and warnings do not stay with the next.</summary>
    private T Use<T>(Func<Setup, T> work) =>
        ModelSolver.Guarded(() => cache.Context.Diagnostics.Provisionally(() => work(Setup)));
}
