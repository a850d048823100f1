using Germain.Assembly;
using Germain.Meshing;
using Germain.Modeling;
using Germain.Results;

namespace Germain;

/// <summary>The size of a model.</summary>
/// <param name="Nodes">The nodes that belong to the structure.</param>
/// <param name="Elements">The elements of members and regions.</param>
/// <param name="Equations">The unknowns that remain after supports and constraints.</param>
/// <param name="Mass">The whole mass.</param>
public sealed record ModelSummary(int Nodes, int Elements, int Equations, double Mass);

/// <summary>What checking a model finds, without solving it.</summary>
public sealed class ModelCheck
{
    internal ModelCheck(Discretization discretization, ModelSummary summary) =>
        (Discretization, Summary) = (discretization, summary);

    /// <summary>The model's size.</summary>
    public ModelSummary Summary { get; }

    /// <summary>The resultant of each structural load case and combination, with moments about the origin.</summary>
    public IReadOnlyDictionary<string, Wrench> LoadTotals { get; internal init; } = new Dictionary<string, Wrench>();

    /// <summary>What each load of each structural load case comes to.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<LoadResultant>> Loads { get; internal init; } =
        new Dictionary<string, IReadOnlyList<LoadResultant>>();

    /// <summary>An estimate of the memory that solving would need, in bytes.</summary>
    public long Memory { get; internal init; }

    /// <summary>Reasons to doubt the model.</summary>
    public IReadOnlyList<Problem> Warnings { get; internal init; } = [];

    /// <summary>What would be done on the user's behalf.</summary>
    public IReadOnlyList<Problem> Notes { get; internal init; } = [];

    internal Discretization Discretization { get; }

    internal Mesh Mesh => Discretization.Mesh;
}

/// <summary>The results of one analysis.</summary>
public abstract class AnalysisResult
{
    private Snapshot[]? snapshots;

    private protected AnalysisResult(Analysis analysis) => Analysis = analysis;

    /// <summary>The analysis that was asked for.</summary>
    public Analysis Analysis { get; }

    /// <summary>Its name.</summary>
    public string Name => Analysis.Name;

    /// <summary>How the results changed from mesh to mesh, when the model was refined.</summary>
    public ConvergenceStudy? Convergence { get; internal set; }

    /// <summary>Its cases, modes or kept time steps, in order, with their whole fields. A harmonic analysis keeps none.</summary>
    public IReadOnlyList<Snapshot> AllSnapshots => LazyInitializer.EnsureInitialized(ref snapshots, () => [.. ListSnapshots()]);

    /// <summary>The greatest <see cref="Problem.Coarseness"/> of its warnings.</summary>
    internal double Coarseness { get; set; }

    /// <summary>How many modes it found for itself to superpose or to damp.</summary>
    internal int ModesSuperposed { get; set; }

    /// <summary>Why it stopped short; null if it did not.</summary>
    internal string? Stop => (this as TransientResult)?.Failure ?? (this as StaticResult)?.Path?.Failure;

    internal abstract void Accept(ResultVisitor visitor);

    private protected abstract IEnumerable<Snapshot> ListSnapshots();
}

/// <summary>The results of every analysis of a model.</summary>
public sealed class Solution
{
    internal Solution(Mesh mesh, ModelSummary summary, IReadOnlyList<AnalysisResult> analyses) =>
        (Mesh, Summary, Analyses) = (mesh, summary, analyses);

    /// <summary>A copy of the model as it was solved.</summary>
    public Model Model { get => field ?? Mesh.Model; internal init; }

    /// <summary>The model's size.</summary>
    public ModelSummary Summary { get; }

    /// <summary>The results, in the order of the model's analyses.</summary>
    public IReadOnlyList<AnalysisResult> Analyses { get; }

    /// <summary>The position of every node of the mesh.</summary>
    public IReadOnlyList<Vec3> Points => Mesh.Points;

    /// <summary>Every element of the mesh: those of the regions, then those of the members.</summary>
    public IReadOnlyList<MeshCell> Cells => field ??= MeshCell.Of(Mesh);

    /// <summary>Reasons to doubt the results.</summary>
    public IReadOnlyList<Problem> Warnings { get; internal set; } = [];

    /// <summary>What was done on the user's behalf.</summary>
    public IReadOnlyList<Problem> Notes { get; internal set; } = [];

    internal Mesh Mesh { get; }

    /// <summary>The threads on which to work out and write its tables.</summary>
    internal Numerics.Execution Execution { get; init; } = Numerics.Execution.Serial;

    /// <summary>The matrices that were solved, when they were asked for.</summary>
    internal IReadOnlyList<SolvedSystem> Systems { get; init; } = [];

    /// <summary>The time spent in each phase.</summary>
    internal IReadOnlyDictionary<string, TimeSpan> Timings { get; init; } = new Dictionary<string, TimeSpan>();

    /// <summary>The results of the analysis with this name, or of the first that has results of this type.</summary>
    public T Get<T>(string? name = null)
        where T : AnalysisResult => Analyses.OfType<T>().FirstOrDefault(result => name is null || result.Name == name)
        ?? throw new KeyNotFoundException($"The solution has no {typeof(T).Name}{(name is null ? "" : $" named '{name}'")}.");

    /// <summary>One load case or combination, from the named analysis or the first that solved it.</summary>
    public CaseResult Case(string name, string? analysis = null) => Analyses.OfType<StaticResult>()
        .Where(result => analysis is null || result.Name == analysis)
        .Select(result => result.Cases.GetValueOrDefault(Argument.NotNull(name)))
        .FirstOrDefault(found => found is not null) ?? throw new KeyNotFoundException(
            $"The solution has no case named '{name}'.");

    /// <summary>The modes of the named modal analysis, or of the first.</summary>
    public IReadOnlyList<Mode> Modes(string? analysis = null) => Get<ModalResult>(analysis).Modes;
}
