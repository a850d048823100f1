using Germain.Modeling;
using Germain.Recovery;
using Germain.Results;

namespace Germain.Accuracy;

/// <summary>How the next mesh is to be made.</summary>
/// <param name="Growth">About how many times as many cells it has.</param>
/// <param name="SizeAt">The sizes of an adaptive mesh; null if all are halved.</param>
internal sealed record MeshPlan(double Growth, Func<Vec3, double>? SizeAt = null)
{
    /// <summary>The same plan with all sizes a fifth smaller.</summary>
    public MeshPlan Finer() => new(Growth, point => 0.8 * SizeAt!(point));

    /// <summary>
    /// The imported mesh that can be made afresh from its geometry. It must be the only one and lie beside no grid, since they
    /// join by nodes that a new mesh would not have, and nothing may refer to its points or cells by number.
    /// </summary>
    public static MeshData? Remeshable(Model model)
    {
        var others = model.Regions.Select(region => region.Geometry).Where(geometry => geometry is not PolygonGeometry).ToList();
        var meshes = others.Select(geometry => geometry is MeshGeometry { Cells: null } imported ? imported.Mesh : null)
            .Distinct();
        return meshes.ToList() is [{ Remesher: not null } only] && model.Nodes.All(node => node.MeshPoint is null) ? only : null;
    }

    /// <summary>The best way that a model's regions allow.</summary>
    public static Refinement WayOf(Model model, bool remeshes, bool mayAdapt)
    {
        var afresh = model.Regions.Count(region => remeshes || region.Geometry is PolygonGeometry);
        return afresh == 0 ? Refinement.Nested
            : afresh == model.Regions.Count && mayAdapt ? Refinement.Adaptive : Refinement.Afresh;
    }

    /// <summary>Plans the mesh after a solved one.</summary>
    public static MeshPlan After(Solution last, IReadOnlyList<AnalysisHistory> histories, Refinement way)
    {
        if (way != Refinement.Adaptive)
            return new(Math.Pow(2, last.Mesh.Parts.Select(part => part.Shape.Dimension).DefaultIfEmpty(1).Max()));

        var wanted = histories.Zip(last.Analyses, (history, result) => result.AllSnapshots.Take(history.Modes.Wanted));
        List<EnergyError> errors =
            [.. wanted.SelectMany(all => all).Where(one => !one.IsSum && one.Frequency != 0).Select(one => one.Error!)];
        var corners = Creases.Of(last.Mesh, last.Execution).Where(crease => crease.Angle > Math.PI + crease.LeastCorner)
            .Select(crease => last.Mesh.Points[crease.Nodes[0]]);
        var singular = last.Analyses.OfType<StaticResult>().SelectMany(result => result.Cases.Values)
            .SelectMany(one => one.Singular.Value).Select(place => place.From);
        var points = histories.SelectMany(history => history.Readings).Where(one => !one.IsNodal).Select(one => one.At);

        // The cells' errors do not show where a wall buckles unseen, nor where modes that the mesh lacks would move.
        var halvesAll =
            histories.Any(history => history.Modes.LacksModes || history is { IsCoarse: true, Analysis: BucklingAnalysis });
        var sizes = new AdaptiveSizes(last.Mesh, errors, corners.Concat(singular), points.OfType<Vec3>().Distinct(), halvesAll);
        return new(sizes.Growth, sizes.Function());
    }
}
