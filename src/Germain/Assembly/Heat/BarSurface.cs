using Germain.Elements;
using Germain.Meshing;
using Germain.Shapes;

namespace Germain.Assembly;

/// <summary>Where heat enters a member: all along it, or through the face of a free end.</summary>
/// <param name="Member">The member's index.</param>
/// <param name="Measure">The area or perimeter that is taken along it, or the area of the face.</param>
/// <param name="End">The node of the face; null along the member.</param>
internal sealed record BarSurface(int Member, double Measure, int? End = null)
{
    // Exact for a load of degree six.
    private const int Degree = 7;

    /// <summary>The members that a place names, or covers where it has nothing of a region.</summary>
    public static List<BarSurface> Along(Mesh mesh, Selection selection, HeatLoad load, Func<Member, double> measure)
    {
        var members = selection.NamesMembers || selection.Dimension == 0 ? selection.Members : [];
        if (selection.Dimension == 0)
            selection.RefusePartsOfMembers(mesh, load);
        if (members.Select(member => mesh.Members[member]).FirstOrDefault(meshed => !meshed.Conducts()) is { } insulator)
            throw new ModelException(
                $"Member '{insulator.Member.Name}' does not conduct heat. Give its material a 'conductivity'.", load, "at");
        return [.. members.Select(member => new BarSurface(member, measure(mesh.Members[member].Member)))];
    }

    /// <summary>The end faces at a place that is made of free ends of conducting members; otherwise none.</summary>
    public static List<BarSurface> Ends(Mesh mesh, Selection selection)
    {
        BarSurface? FaceAt(int node)
        {
            var bars = Locator.OnMembers(mesh, mesh.Points[node])
                .Select(at => (Index: at.Member, Meshed: mesh.Members[at.Member]))
                .Where(bar => bar.Meshed.Conducts() && bar.Meshed.Nodes.Contains(node)).ToList();
            return bars is [var (index, meshed)] && (meshed.Nodes[0] == node || meshed.Nodes[^1] == node)
                ? new(index, meshed.Member.ConductingArea(), node)
                : null;
        }

        if (selection is not { Members: [], Spans: [], Points: [], Dimension: 0 })
            return [];
        var faces = selection.Nodes.Select(FaceAt).OfType<BarSurface>().ToList();
        return faces.Count == selection.Nodes.Length ? faces : [];
    }

    public ElementBlock FilmOf(Mesh mesh, Convection load) => End is { } node
        ? new(new BarFilmElement(load.H * Measure, 1), [node], load)
        : new(new BarFilmElement(load.H * Measure, 2), mesh.Members[Member].Pairs(), load);

    public ElementBlock RadiatorOf(Mesh mesh, Radiation load)
    {
        var line = End is null ? ReferenceShapes.Line2 : null;
        var element = new RadiatorElement(Emission.Of(load, mesh.Model.Units), line, line?.Rule(Degree) ?? [], _ => Measure);
        return new(element, End is { } node ? [node] : mesh.Members[Member].Pairs(), load);
    }

    /// <summary>The terms of ∫ value N, each with its node.</summary>
    public IEnumerable<(int Node, double Heat)> Shares(Mesh mesh, Field value, HeatLoad load)
    {
        double ValueAt(Vec3 point) => Measure * PatchLoads.Finite(value.At(point), point, load);
        if (End is { } node)
            yield return (node, ValueAt(mesh.Points[node]));
        foreach (var pair in End is null ? mesh.Members[Member].Pairs().Chunk(2) : [])
        {
            var (start, span) = (mesh.Points[pair[0]], mesh.Points[pair[1]] - mesh.Points[pair[0]]);
            foreach (var (xi, weight) in ReferenceShapes.Line2.Rule(Degree))
            {
                var fraction = (1 + xi.X) / 2;
                var heat = weight * span.Length / 2 * ValueAt(start + fraction * span);
                yield return (pair[0], (1 - fraction) * heat);
                yield return (pair[1], fraction * heat);
            }
        }
    }
}
