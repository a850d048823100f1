using Germain.Elements;
using Germain.Meshing;
using Germain.Modeling;

namespace Germain.Assembly;

/// <summary>What an element is made for: a mesh part, with somewhere to send warnings.</summary>
internal sealed record PartContext(Mesh Mesh, MeshPart Part, Diagnostics Diagnostics)
{
    /// <summary>
    /// The temperature of each node, for constants that depend on it. It is read only when matrices are formed.
    /// </summary>
    public Lazy<double[]>? Temperatures { get; init; }

    public Region Region => Part.Region;

    public Section Section => Part.Region.Section;

    public ElementContext ForElement => new(Region, Part.Shape) { ModelSize = Mesh.Size, Temperatures = Temperatures };
}

/// <summary>An element that a region can ask for.</summary>
/// <param name="Name">Its name in the model file.</param>
/// <param name="Type">The regions that it serves.</param>
/// <param name="Shape">The cells that it fills.</param>
/// <param name="Create">
/// Makes it for a part, or throws a <see cref="ModelException"/> if the section or the cells do not suit it.
/// </param>
/// <param name="Integrations">The values that the region's <c>integration</c> may have.</param>
internal sealed record ElementKind(
    string Name, RegionType Type, CellShape Shape, Func<PartContext, RegionElement> Create, params Integration[] Integrations);

/// <summary>Every region element. For a region type, the first listed is the default, as is the first for each shape.</summary>
internal static class ElementCatalog
{
    /// <summary>Beyond this many times the model's size, a thickness leaves the shear to the round-off of the bending.</summary>
    private const double Thickest = 1e6;

    public static IReadOnlyList<ElementKind> All { get; } =
    [
        .. PlateElements.All,
        .. ShellElements.All,
        .. ContinuumElements.All,
    ];

    /// <summary>The shape of the cells with which a built-in geometry is filled.</summary>
    public static CellShape CellShapeOf(Region region) => Candidates(region)[0].Shape;

    public static RegionElement Create(PartContext context)
    {
        var (region, size, part) = (context.Region, context.Mesh.Size, context.Part);

        // Reading a thickness that varies checks it.
        var thickness = part.Nodes.Take(region.Section.VaryingThickness is null ? 1 : part.Nodes.Length)
            .Max(node => region.Section.ThicknessAt(context.Mesh.Points[node]));
        if (region.Type is RegionType.Plate or RegionType.Shell && thickness > Thickest * size)
        {
            throw new ModelException(
                FormattableString.Invariant(
                    $"Region '{region.Name}' has a thickness of {thickness:G3}, in a model of size {size:G3}. ")
                + "Check its exponent and its unit.",
                context.Section, "thickness");
        }

        return KindOf(context).Create(context);
    }

    /// <summary>The element that a part asks for, or the best for its cells.</summary>
    public static ElementKind KindOf(PartContext context)
    {
        var (region, shape) = (context.Region, context.Part.Shape.Kind);
        var kind = Candidates(region).Find(kind => kind.Shape == shape) ?? throw new ModelException(
            $"Region '{region.Name}' has {shape} cells, which '{region.Element}' does not fit. Leave 'element' out, " +
            "or mesh it again.",
            region, "element");
        if (region.Integration is { } integration && !kind.Integrations.Contains(integration))
        {
            var choices = string.Join(" or ", kind.Integrations).ToLowerInvariant();
            var remedy = kind.Integrations.Length == 0 ? "Remove 'integration'" : $"Use {choices}";
            throw new ModelException(
                $"Element '{kind.Name}' has no {integration.ToString().ToLowerInvariant()} integration. {remedy}.",
                region, "integration");
        }

        return kind;
    }

    private static List<ElementKind> Candidates(Region region)
    {
        var ofType = All.Where(kind => kind.Type == region.Type).ToList();
        var named = region.Element is null
            ? ofType
            : ofType.FindAll(kind => kind.Name.Equals(region.Element, StringComparison.OrdinalIgnoreCase));
        if (named.Count > 0)
            return named;
        var names = string.Join(", ", ofType.Select(kind => kind.Name).Distinct());
        throw new ModelException(
            $"Region '{region.Name}' cannot use element '{region.Element}'. Its type has: {names}.", region, "element");
    }
}
