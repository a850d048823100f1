using Germain.Elements;
using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>The elements of plate regions, and what they ask of a model.</summary>
internal static class PlateElements
{
    public static IEnumerable<ElementKind> All =>
    [
        .. ShellElements.Mitc(RegionType.Plate,
            context => Create(context, true, measure => new MitcElement(context.ForElement, measure, SurfaceStrains.Plate))),
        new("mindlin9", RegionType.Plate, CellShape.Quadrilateral9, CreateMindlin9, Integration.Selective, Integration.Reduced,
            Integration.Full),
        new("acm", RegionType.Plate, CellShape.Quadrilateral4, context => CreateKirchhoff(context, bicubic: false)),
        new("bfs", RegionType.Plate, CellShape.Quadrilateral4, context => CreateKirchhoff(context, bicubic: true)),
    ];

    private static RegionElement Create(PartContext context, bool shears, Func<SurfaceMeasure, SurfaceElement> bending)
    {
        SurfaceAdvice.OfOrientation(context);
        var stretches = Stretches(context);
        var measure = new PlateMeasure(new(context.ForElement, shears), stretches, shears);
        if (!stretches)
            return bending(measure);
        return new StretchingPlate(bending(measure), new(context.ForElement, measure, SurfaceStrains.Membrane));
    }

    /// <summary>
    /// Whether the plate has in-plane freedoms. It does in a space model, if its section can give it a membrane.
    /// </summary>
    private static bool Stretches(PartContext context)
    {
        var (model, region) = (context.Mesh.Model, context.Region);
        if (context.Mesh.Kind != FreedomSets.Space)
            return false;
        var isWarmed = ModelKind.IsWarmedPlate(model);
        var needsForces = isWarmed || ModelKind.NeedsMembraneForces(model);
        if (context.Section.Rigidity is not null && !(needsForces && IsUniformSheet(model)))
        {
            return needsForces
                ? throw new ModelException(
                    $"The forces in the plane of plate '{region.Name}' depend on its membrane stiffness, " +
                    "which rigidities do not give. " +
                    $"Give section '{context.Section.Name}' a 'material' and a 'thickness'.", region, "section")
                : false;
        }

        var reason = isWarmed ? "the temperature changes"
            : needsForces ? "an analysis depends on them"
            : ModelKind.IsCoupled(model) ? "a section that is offset or unsymmetric stretches as it bends"
            : "the model is three-dimensional";
        context.Diagnostics.Note(
            $"Plate '{region.Name}' also carries forces in its plane, because {reason}. It has the freedoms ux, uy and rz too.",
            region, "type");
        if (context.Section.Rigidity is not null)
        {
            context.Diagnostics.Note(
                $"Section '{context.Section.Name}' is given a membrane stiffness in proportion to its rigidities. " +
                "The displacements in its plane are nominal.", context.Section, "rigidity");
        }

        return true;
    }

    /// <summary>Whether nothing but one section and rigid, unmoved supports resists forces in the plane.</summary>
    private static bool IsUniformSheet(Model model) => model.Sections.Count() == 1 && model.Springs.Count == 0
        && model.Supports.Concat(model.Analyses.SelectMany(analysis => analysis.Supports))
            .All(support => support.Spring is not { } k || (k.Translation.X, k.Translation.Y, k.Rotation.Z) == (0, 0, 0))
        && !model.Cases.SelectMany(one => one.Loads).OfType<Settlement>().Any(moved => (moved.Freedom & FreedomSets.Plane) != 0);

    private static RegionElement CreateMindlin9(PartContext context)
    {
        var (region, integration) = (context.Region, context.Region.Integration ?? Integration.Selective);
        var lumpsEqually = context.Mesh.Model.Analyses.Any(one => one is ModalAnalysis { Mass: MassModel.LumpedEqual });
        if (integration != Integration.Full && lumpsEqually)
        {
            context.Diagnostics.Warn(
                $"Region '{region.Name}' has mindlin9 with 2x2 shear integration, " +
                "whose frequencies converge to a wrong limit with " +
                "'lumped-equal' mass. Use 'lumped' or 'consistent' mass, or element mitc9.", region, "element");
        }

        return Create(context, true, measure => new Mindlin9(measure, integration));
    }

    private static RegionElement CreateKirchhoff(PartContext context, bool bicubic)
    {
        var (mesh, part, region) = (context.Mesh, context.Part, context.Region);
        if (context.Section is { ShearFactor: not null } or { Rigidity.Sx: not null } or { Rigidity.Sy: not null })
        {
            context.Diagnostics.Warn(
                $"Element '{region.Element}' of region '{region.Name}' is thin, " +
                $"so the shear stiffness of section '{context.Section.Name}' has no effect. " +
                "Use mitc9 for a plate that deforms in shear.", region, "element");
        }

        Span<Vec3> buffer = stackalloc Vec3[4];
        for (var cell = 0; cell < part.Count; cell++)
        {
            var p = mesh.Gather(part.NodesOf(cell), buffer);
            var (a, b) = (p[1] - p[0], p[3] - p[0]);
            var slack = 1e-5 * Math.Min(a.Length, b.Length);
            if (!((p[2] - p[1] - b).Length <= slack && Math.Abs(a.Dot(b)) <= 1e-5 * a.Length * b.Length))
            {
                throw new ModelException(
                    $"Element '{region.Element}' needs rectangles, " +
                    $"and cell {part.Label(cell)} of region '{region.Name}', at {p[0]}, is not one. " +
                    "Use mitc9 or mitc4, which fit any quadrilateral.", region, "element");
            }

            if (bicubic)
                RequireParallelNeighbours(context, cell, a.Unit());
        }

        return Create(context, false, measure => new KirchhoffRectangle(measure, bicubic));
    }

    /// <summary>Cells that share a twist must measure it in the same axes.</summary>
    private static void RequireParallelNeighbours(PartContext context, int cell, Vec3 side)
    {
        var mesh = context.Mesh;
        foreach (var node in context.Part.NodesOf(cell))
        {
            foreach (var other in mesh.NodeCells[node])
            {
                var nodes = mesh.Parts[other.Part].NodesOf(other.Cell);
                var edge = mesh.Points[nodes[1]] - mesh.Points[nodes[0]];
                if (Math.Abs(side.Dot(edge) * side.Cross(edge).Z) > 1e-4 * edge.Dot(edge)
                    && string.Equals(mesh.Parts[other.Part].Region.Element, "bfs", StringComparison.OrdinalIgnoreCase))
                {
                    throw new ModelException(
                        $"The bfs cells at {mesh.Describe(node)} are not parallel, so they cannot share its twist. " +
                        "Use acm or mitc9.",
                        context.Region, "element");
                }
            }
        }
    }
}
