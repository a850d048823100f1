using Germain.Assembly;
using Germain.Meshing;
using Germain.Numerics;
using Germain.Recovery;

namespace Germain.Formats.Deck;

/// <summary>A solution by the nodes and elements of its deck.</summary>
internal sealed class DeckSolution(DeckContent deck, Solution solution)
{
    private readonly Dictionary<Discretization, Smoother> smoothers = [];

    public Execution Execution => solution.Execution;

    public DeckContent Deck => deck;

    public Solution Solution => solution;

    public Mesh Mesh => solution.Mesh;

    /// <summary>The node of the solved mesh that each of the deck's became.</summary>
    public int[] NodeOf { get; } = solution.Mesh.Imports[deck.Mesh].NodeOfPoint;

    /// <summary>
    /// CalculiX takes loads on the whole ring of an axisymmetric model, but gives forces and volumes for two degrees of it.
    /// </summary>
    public double Sector { get; } = !deck.IsAbaqus && deck.Model.Regions.Any(region => region.Type == RegionType.Axisymmetric)
        ? 1 / 180.0
        : 1;

    /// <summary>The cell of a region that each element became.</summary>
    public CellRef?[] CellOf => field ??= FindCells();

    /// <summary>The steps that have results: all of them, unless one stopped short.</summary>
    public IEnumerable<Step> Steps => deck.Steps.Where(step => ResultOf(step) is not null);

    public AnalysisResult? ResultOf(Step step) => solution.Analyses.FirstOrDefault(result => result.Name == step.Name);

    /// <summary>The smoothing of a mode or a dynamic state, which takes no notice of line supports.</summary>
    public Smoother SmootherOf(Discretization discretization)
    {
        if (!smoothers.TryGetValue(discretization, out var smoother))
            smoothers[discretization] = smoother = new(new(discretization, new(discretization.Layout, [])), Execution);
        return smoother;
    }

    private CellRef?[] FindCells()
    {
        var cells = new CellRef?[deck.Mesh.CellCount];
        foreach (var (index, part) in Mesh.Parts.Index())
        {
            for (var cell = 0; cell < part.Count; cell++)
                cells[part.SourceCells[cell]] = new(index, cell);
        }

        return cells;
    }
}
