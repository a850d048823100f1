using System.Runtime.CompilerServices;

namespace Germain.Modeling;

/// <summary>
/// Refuses what only a program can put in a model: a null where a value is needed, and a number that is no value of its
/// enumeration.
/// The other checks rely on it.
/// </summary>
internal static class ModelIntegrity
{
    public static void Check(Model model)
    {
        ArgumentNullException.ThrowIfNull(model);
        Present(model, model.Units);
        Present(model.Units, model.Units.Length);
        Present(model.Units, model.Units.Force);
        Defined(model, model.Solver);
        Each(model, model.Nodes, node => Present(node, node.Name));
        Each(model, model.Members, Check);
        Each(model, model.Regions, Check);
        Each(model, model.UserCells, UserCellValidation.CheckIntegrity);
        Each(model, model.Places, Check);
        Each(model, model.Supports, Check);
        Each(model, model.Springs, Check);
        Each(model, model.Dampers, damper => Present(damper, damper.First));
        Each(model, model.Masses, mass => Present(mass, mass.At));
        Each(model, model.Links, Check);
        Each(model, model.Ties, Check);
        Each(model, model.Contacts, ContactValidation.CheckIntegrity);
        Each(model, model.Bolts, ContactValidation.CheckIntegrity);
        Each(model, model.Equations, equation => Each(equation, equation.Terms, Check));
        Each(model, model.Cases, Check);
        Each(model, model.Combinations, Check);
        Each(model, model.Probes, Check);
        Each(model, model.Cuts, Check);
        Each(model, model.Paths, Check);
        Each(model, model.Storeys, storey => Present(storey, storey.Name));
        Each(model, model.Analyses, Check);
        if (model.Report is { } report)
            Check(report);
        foreach (var section in model.Sections)
            Each(section, section.Layers ?? [], layer => Present(layer, layer.Material), nameof(section.Layers));
        foreach (var tables in model.Materials.Select(material => material.TemperatureDependence).OfType<TemperatureDependence>())
            Each(tables, tables.Elastic?.Select(row => row.Constants) ?? [], path: nameof(tables.Elastic));
    }

    private static void Check(ReportSettings report)
    {
        Each(report, report.Notes);
        Each(report, report.Contents ?? [], path: nameof(report.Contents));
        Each(report, report.Cases);
        Each(report, report.Figures, figure =>
        {
            Present(figure, figure.Field);
            Defined(figure, figure.Envelope);
            Defined(figure, figure.Surface);
        });
    }

    private static void Check(Member member)
    {
        Present(member, member.Name);
        Present(member, member.Start);
        Present(member, member.End);
        Present(member, member.Section);
        Defined(member, member.Type);
        Defined(member, member.Joins);
        Defined(member, member.Only);
        Known(member, member.ReleaseStart);
        Known(member, member.ReleaseEnd);
    }

    private static void Check(Region region)
    {
        Present(region, region.Name);
        Present(region, region.Section);
        Present(region, region.Geometry);
        Defined(region, region.Type);
        Defined(region, region.Integration);
        if (region.Geometry is QuadrilateralGeometry quadrilateral)
            Present(quadrilateral, quadrilateral.Corners);
        if (region.Geometry is PolygonGeometry polygon)
            PolygonValidation.CheckIntegrity(polygon);
        if (region.Geometry is SurfaceGeometry surface)
            Present(surface, surface.Position);
        if (region.Geometry is not MeshGeometry imported)
            return;
        Present(imported, imported.Mesh);
        Each(imported.Mesh, imported.Mesh.Groups.Values);
    }

    private static void Check(PlaceDefinition definition)
    {
        Present(definition, definition.Name);
        Present(definition, definition.Place);
    }

    private static void Check(Support support)
    {
        Present(support, support.At);
        Defined(support, support.Fixity);
        Defined(support, support.Only);
        Known(support, support.Fix);
    }

    private static void Check(Spring spring)
    {
        Present(spring, spring.First);
        Present(spring, spring.Second);
        Defined(spring, spring.Only);
    }

    private static void Check(Tie tie)
    {
        Present(tie, tie.First);
        Present(tie, tie.Second);
    }

    private static void Check(RigidLink link)
    {
        Present(link, link.Master);
        Present(link, link.At);
    }

    private static void Check(EquationTerm term)
    {
        Present(term, term.At);
        Known(term, term.Freedom);
    }

    private static void Check(Combination combination)
    {
        Present(combination, combination.Name);
        Present(combination, combination.Factors);
    }

    private static void Check(Probe probe)
    {
        Present(probe, probe.Name);
        Present(probe, probe.At);
        Present(probe, probe.Value);
        Defined(probe, probe.Surface);
    }

    private static void Check(Cut cut)
    {
        Present(cut, cut.Name);
        Present(cut, cut.At);
    }

    private static void Check(ResultPath path)
    {
        Present(path, path.Name);
        Present(path, path.Line);
        Present(path, path.Value);
        Defined(path, path.Surface);
    }

    private static void Check(LoadCase loadCase)
    {
        Present(loadCase, loadCase.Name);
        Each(loadCase, loadCase.Loads, load => load.CheckIntegrity());
    }

    private static void Check(Analysis analysis)
    {
        Present(analysis, analysis.Name);
        Defined(analysis, analysis.Solver);
        Each(analysis, analysis.Supports, Check);
        analysis.CheckIntegrity();
    }

    public static void Present(object owner, object? value, [CallerArgumentExpression(nameof(value))] string path = "")
    {
        if (value is null)
            throw Fault(owner, path, "is null");
    }

    public static void Each<T>(
        object owner, IEnumerable<T>? items, Action<T>? check = null, [CallerArgumentExpression(nameof(items))] string path = "")
        where T : class
    {
        foreach (var item in items ?? throw Fault(owner, path, "is null"))
        {
            if (item is null)
                throw Fault(owner, path, "holds a null");
            check?.Invoke(item);
        }
    }

    public static void Defined(object owner, Enum? value, [CallerArgumentExpression(nameof(value))] string path = "")
    {
        if (value is not null && !Enum.IsDefined(value.GetType(), value))
            throw Fault(owner, path, $"is {value}, which is no {value.GetType().Name}");
    }

    public static void Known(object owner, Freedoms value, [CallerArgumentExpression(nameof(value))] string path = "")
    {
        if ((uint)value >> (FreedomSets.Warp + 1) != 0)
            throw Fault(owner, path, $"is {value}, which is no set of {nameof(Freedoms)}");
    }

    /// <summary>Names the property by its type, in place of the variable that the path starts with.</summary>
    private static ModelException Fault(object owner, string path, string fault) =>
        new($"{owner.GetType().Name}.{path.Split('.').Last(part => part != "Values").TrimEnd('?')} {fault}.", owner);
}
